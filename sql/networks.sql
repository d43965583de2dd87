\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- A crossing, a near miss, an overshoot, and rows with nothing to node.
CREATE TEMP TABLE roads (id integer, geom geometry);
INSERT INTO roads VALUES (1, 'LINESTRING M(0 0 0,10 0 100)'), (2, 'LINESTRING Z(2 -2 0,2 2 8)'), (3, 'LINESTRING(4 5,4 0.001)'),
  (4, 'MULTILINESTRING((6 5,6 -0.001),(20 0,30 0))'), (5, NULL), (6, 'POINT EMPTY'), (7, 'LINESTRING(8 0,8 0)');
SELECT id, ST_AsText(ST_NodeLines(geom, 0.01) OVER ()) FROM roads ORDER BY id;
SELECT id, ST_AsText(ST_NodeLines(geom, 0) OVER ()) FROM roads WHERE id <= 4 ORDER BY id;
SELECT id, ST_NumGeometries(ST_NodeLines(geom, 0.01) OVER (PARTITION BY id % 2)) FROM roads WHERE id <= 4 ORDER BY id;
SELECT ST_AsEWKT(ST_NodeLines('SRID=3857;LINESTRING(0 0,4 0,4 4,2 4,2 0.001)', 0.01) OVER ());
SELECT ST_NodeLines(geom, -1) OVER () FROM roads;
SELECT ST_NodeLines(geom, 'NaN') OVER () FROM roads;
SELECT ST_NodeLines(geom, NULL) OVER () FROM roads;
SELECT ST_NodeLines('POINT(0 0)', 1) OVER ();
SELECT ST_NodeLines(ST_MakeLine(ST_Point(0, 0), ST_Point('NaN', 0)), 1) OVER ();

-- Connectors to the nearest point of a road all join it.
WITH road AS (SELECT 'LINESTRING(9.5013 47.1007,9.5377 47.1411,9.5791 47.1533)'::geometry AS geom),
lines AS (SELECT geom FROM road UNION ALL
  SELECT ST_MakeLine(p, ST_ClosestPoint(geom, p))
  FROM road, generate_series(1, 200) n, ST_Point(9.54 + sin(n) / 30, 47.13 + cos(n * 3) / 30) p)
SELECT tolerance, cardinality(ST_ClusterIntersecting(noded))
FROM (SELECT tolerance, ST_NodeLines(geom, tolerance) OVER (PARTITION BY tolerance) noded
      FROM lines, unnest('{0,1e-9}'::float8[]) tolerance) t GROUP BY 1 ORDER BY 1;

-- Routes of several parts
\set route '''MULTILINESTRING ZM(EMPTY,(0 0 0 0,10 0 0 1),(20 0 0 5,20 0 0 5),(20 0 0 5,20 0 10 6,30 0 10 7))''::geometry'
SELECT f, ST_AsText(ST_LineInterpolatePoint(:route, f)) FROM unnest('{0,0.25,0.5,0.75,1}'::float8[]) f;
SELECT ST_AsText(ST_3DLineInterpolatePoint(:route, 0.5)), ST_AsText(ST_Force2D(ST_LineInterpolatePoints(:route, 0.25)));
SELECT x, ST_LineLocatePoint(:route, ST_Point(x, 3)), ST_InterpolatePoint(:route, ST_Point(x, 3)) FROM unnest('{-1,5,14,25,40}'::float8[]) x;
SELECT ST_AsText(ST_LineInterpolatePoint('MULTILINESTRING((1 1,1 1),(2 2,2 2))'::geometry, f)) FROM unnest('{0,0.5,1}'::float8[]) f;
SELECT ST_AsText(ST_LineInterpolatePoint('MULTILINESTRING EMPTY'::geometry, 0.5));
SELECT ST_AsText(ST_LineInterpolatePoint(r, 0.75), 6), round(ST_LineLocatePoint(r, 'POINT(25 3)'::geography)::numeric, 6),
  round(ST_LineLocatePoint(r, 'POINT(14 0)'::geography)::numeric, 6)
FROM CAST('MULTILINESTRING((0 0,10 0),(20 0,30 0))' AS geography) r;
SELECT ST_LineInterpolatePoint('POLYGON((0 0,1 0,1 1,0 0))'::geometry, 0.5);
