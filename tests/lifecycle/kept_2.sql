-- What the samples of format 2 add to kept.sql: curves and malformed paths among the rows, and BRIN and SP-GiST.
ALTER VIEW fresh RENAME TO plain_rows;
CREATE VIEW fresh AS
SELECT id, coalesce(curve, malformed, geom) AS geom, coalesce(malformed::geography, geog) AS geog, flat, solid, figure
FROM plain_rows,
     LATERAL (VALUES (id * 37 % 340 - 169.9, id * id % 160 - 79.9)) place (x, y),
     ST_Translate(CASE id % 10
       WHEN 7 THEN 'CIRCULARSTRING(0 0,1 2,4 0)'::geometry
       WHEN 8 THEN 'CURVEPOLYGON Z(CIRCULARSTRING(0 0 1,3 1 2,0 0 1))' END, x, y) curve,
     ST_Translate(CASE id % 10 WHEN 9 THEN path '[(0,0)]'::geometry END, x, y) malformed;

CREATE INDEX kept_plane_ranges ON kept USING brin (geom) WITH (pages_per_range = 1);
CREATE INDEX kept_globe_ranges ON kept USING brin (geog) WITH (pages_per_range = 1);
CREATE INDEX kept_plane_cells ON kept USING spgist (geom);
CREATE INDEX kept_all_axes_cells ON kept USING spgist (geom spgist_geometry_ops_nd);
CREATE INDEX kept_globe_cells ON kept USING spgist (geog);
