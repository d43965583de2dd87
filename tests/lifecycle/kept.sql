-- The table and indexes whose files are in samples/*/kept.tar.xz, and the rows that they hold: enough for two levels.
CREATE VIEW fresh AS
SELECT id, geom, CASE WHEN id > 4 THEN geom::geography END AS geog,
       ST_MakeBox2D(ST_Point(0.1, -id), ST_Point(id, 7)) AS flat,
       ST_3DMakeBox(ST_PointZ(0.1, -id, 2, 4326), ST_PointZ(id, 7, 3, 4326)) AS solid,
       format('SPHEROID["figure",%s,298.25]', 6378000 + id % 3)::spheroid AS figure
FROM generate_series(1, 400) id,
     LATERAL (VALUES (id * 37 % 340 - 169.9, id * id % 160 - 79.9)) place (x, y),
     geometry(CASE
       WHEN id = 1 THEN 'POINT(NaN 1)'
       WHEN id = 2 THEN 'LINESTRING(1 2,NaN 7,3 4)'
       WHEN id = 3 THEN 'LINESTRING(-Infinity 1,Infinity 1)'
       WHEN id = 4 THEN NULL
       WHEN id % 100 = 5 THEN 'POLYGON EMPTY'
       WHEN id % 100 = 6 THEN (
         SELECT 'LINESTRING(' || string_agg(format('%s %s', x + n * 0.1, y + n % 3), ',' ORDER BY n) || ')'
         FROM generate_series(1, 70) n)
       WHEN id % 4 = 0 THEN format('POLYGON((%1$s %2$s,%3$s %2$s,%1$s %4$s,%1$s %2$s))', x, y, x + 5, y + 5)
       WHEN id % 4 = 1 THEN format('POINT ZM(%s %s %s %s)', x, y, id, -id)
       ELSE format('POINT(%s %s)', x, y) END) geom;

-- A TOAST pointer would hold an OID, so the values stay in their rows.
CREATE TABLE kept (LIKE fresh) WITH (toast_tuple_target = 8160);
CREATE INDEX kept_plane ON kept USING gist (geom);
CREATE INDEX kept_all_axes ON kept USING gist (geom gist_geometry_ops_nd);
CREATE INDEX kept_globe ON kept USING gist (geog);
CREATE INDEX kept_geometry_btree ON kept (geom);
CREATE INDEX kept_geography_btree ON kept (geog);
CREATE INDEX kept_geometry_hash ON kept USING hash (geom);
CREATE INDEX kept_geography_hash ON kept USING hash (geog);
