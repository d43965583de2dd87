\set square '''POLYGON((0 0,4 0,4 4,0 4,0 0))''::geometry'
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
CREATE FUNCTION pg_temp.show(g geometry) RETURNS text LANGUAGE sql RETURN ST_AsEWKT(ST_Normalize(g), 9);

-- The four operations on areas, and on a line and an area
SELECT pg_temp.show(r) FROM (VALUES ('POLYGON((2 2,6 2,6 6,2 6,2 2))'::geometry), ('LINESTRING(2 2,9 2)')) t(g),
  unnest(ARRAY[ST_Intersection(g, :square), ST_Union(g, :square), ST_Difference(g, :square), ST_SymDifference(g, :square)]) r;
SELECT pg_temp.show(ST_Intersection('MULTIPOLYGON(((1 1,2 1,2 2,1 1)),((4 1,5 1,4 2,4 1)),((4 4,5 4,5 5,4 4)))', :square));
SELECT pg_temp.show(ST_Difference('MULTIPOINT(1 1,4 4,9 9,9 9)', :square));
-- A point on a line that rounding bends is still on it.
SELECT pg_temp.show(ST_Intersection('LINESTRING(1 0,0 2,0 0,2 2)'::geometry, 'POINT(1.5 1.5)'));

-- Empty results
SELECT ST_AsText(r) FROM unnest(ARRAY[ST_Intersection('POINT(9 9)', :square), ST_Difference(:square, :square),
  ST_Intersection(:square, 'MULTIPOINT EMPTY'), ST_Union(ARRAY['POINT EMPTY', 'LINESTRING EMPTY']::geometry[])]) r;
SELECT ST_Union(g) IS NULL FROM (VALUES (NULL::geometry)) t(g);

-- Z and M
SELECT pg_temp.show(ST_Intersection('LINESTRING ZM(-4 2 0 10,12 2 16 90)', :square));
SELECT pg_temp.show(ST_Intersection('LINESTRING Z(0 0 0,2 2 2)'::geometry, 'POINT ZM(1 1 9 5)'));
SELECT pg_temp.show(ST_Union('LINESTRING Z(0 0 1,1 0 1)'::geometry, 'LINESTRING(1 0,2 0)'::geometry));

-- Precision
SELECT pg_temp.show(ST_Intersection('POLYGON((1 2,1 1,9 1,1 2))'::geometry, 'POLYGON((9 2,9 1,8 1,8 2,9 2))', 1));
SELECT pg_temp.show(ST_UnaryUnion('POLYGON((0 0,0.2 0,0.2 0.2,0 0))', 1));
SELECT ST_AsText(ST_ReducePrecision('MULTIPOINT(0.5 -0.5,-1.5 2.5)', 1)), ST_AsText(ST_ReducePrecision('POINT(0.95 2)', 0.3));
SELECT ST_AsText(ST_ReducePrecision('POINT(0.1 16777217)', 'single'));
SELECT ST_AsText(ST_ReducePrecision('POINT(0.26 1)', '0.1'));
SELECT ST_AsText(ST_ReducePrecision('POLYHEDRALSURFACE Z(((0 0 0,1.2 0 0,1.2 0 1,0 0 0)))', 1));
SELECT ST_ReducePrecision('POINT(1e300 0)', 'single');
SELECT ST_ReducePrecision('POINT(0 0)', 'half');
SELECT ST_ReducePrecision('POINT(0 0)', 'NaN'::float8);

-- The aggregate, in parallel too
CREATE TABLE cells AS SELECT ST_MakeEnvelope(x, y, x + 1.25, y + 1.25) g FROM generate_series(0, 29) x, generate_series(0, 29) y;
SET min_parallel_table_scan_size = 0;
SET parallel_setup_cost = 0;
SELECT count(set_config(name, 'on', false)) FROM pg_settings WHERE name IN ('force_parallel_mode', 'debug_parallel_query');
SELECT ST_Area(ST_Union(g)), ST_NRings(ST_Union(g)), ST_Area(ST_Union(g, 1)) FROM cells;
RESET ALL;
DROP TABLE cells;
SELECT ST_Union(g) FROM unnest(ARRAY['SRID=1;POINT(0 0)', 'POINT(0 0)']::geometry[]) g;

-- Repair
SELECT pg_temp.show(ST_MakeValid(g)), pg_temp.show(ST_MakeValid(g, 'method=structure')) FROM unnest(ARRAY[
  'POLYGON((0 0,4 0,6 0,4 0,4 4,0 0))', 'LINESTRING(1 1,1 1)', 'LINESTRING(0 0,NaN 1,2 2)',
  'MULTIPOLYGON(((0 0,9 0,9 9,0 0)),((5 2,7 2,7 4,5 2)))', 'MULTIPOLYGON(((0 0,4 0,4 4,0 0)),((0 0,4 0,4 4,0 0)))']::geometry[]) g;
SELECT pg_temp.show(ST_MakeValid('POLYGON((0 0,1 1,2 2,0 0))', 'method=structure keepcollapsed=true'));
SELECT ST_MakeValid(g) = g FROM (VALUES ('POLYGON Z((0 0 1,0 0 2,4 0 3,4 4 4,0 0 1))'::geometry)) t(g);
SELECT ST_MakeValid(:square, 'method=magic');

-- Linework
SELECT pg_temp.show(ST_Node('MULTILINESTRING((0 0,4 0),(2 0,6 0),(1 -1,1 1))'));
SELECT pg_temp.show(ST_Polygonize(g)) FROM unnest(ARRAY['LINESTRING(0 0,4 0,4 4,0 4,0 0,9 9)', 'POINT(1 1)']::geometry[]) g;
SELECT ST_Area(ST_BuildArea(ST_Collect(ST_Boundary(ST_Expand('POINT(0 0)'::geometry, r))))) FROM generate_series(1, 3) r;
SELECT ST_Area(ST_BuildArea(ST_Collect(ST_Boundary(ST_MakeEnvelope(x, y, x + 1, y + 1)))))
FROM generate_series(1, 3) x, generate_series(1, 3) y;
SELECT ST_Equals(ST_BuildArea(ST_Boundary(g)), g)
FROM (VALUES ('MULTIPOLYGON(((0 0,2 1,4 0,2 -2,0 0)),((0 0,2 2,4 0,2 4,0 0)))'::geometry)) t(g);
SELECT ST_BuildArea('LINESTRING(0 0,1 1)') IS NULL;
SELECT ST_AsText(ST_LineMerge(g)), ST_AsText(ST_LineMerge(g, true))
FROM (VALUES ('MULTILINESTRING((2 2,1 1),(0 0,1 1),(2 2,3 3))'::geometry)) t(g);
SELECT ST_BdPolyFromText('MULTILINESTRING((0 0,1 0,1 1,0 0),(5 5,6 5,6 6,5 5))', 0);
SELECT ST_BdMPolyFromText('MULTILINESTRING((0 0,1 0,1 1))', 0);

-- Cutting
SELECT ST_AsText(ST_Split('LINESTRING M(0 0 0,4 0 8,4 4 9)', 'MULTILINESTRING((1 -1,1 1),(4 0,5 -1),(4 4,5 5))'));
SELECT pg_temp.show(ST_Split(:square, 'MULTILINESTRING((1 -1,1 9),(3 2,9 2))'));
SELECT ST_AsText(ST_Split('LINESTRING Z(0 0 0,0 0 5,2 0 5)', 'POINT(1 0)'));
SELECT count(*) FROM (VALUES ('LINESTRING(-7 0.1,3 1)'::geometry)) t(line), generate_series(1, 99) n
WHERE ST_NumGeometries(ST_Split(line, ST_LineInterpolatePoint(line, n / 100.0))) = 2;
SELECT ST_Split(:square, 'POINT(1 1)');
SELECT ST_AsText(ST_ClipByBox2D('LINESTRING(-1 1,3 1,3 9,1 9,1 -1,4 -1,4 0,5 -1)', 'BOX(0 0,4 4)'::box2d));
SELECT ST_AsText(ST_ClipByBox2D(:square, 'BOX(4 0,9 9)'::box2d));
SELECT sum(ST_Area(g))::numeric(9, 6) = ST_Area(disc)::numeric(9, 6), max(ST_NPoints(g)) <= 10
FROM ST_Buffer('POINT(0 0)'::geometry, 5, 64) disc, ST_Subdivide(disc, 10) g GROUP BY disc;
SELECT ST_Subdivide(:square, 4);

-- Buffer styles
SELECT style, pg_temp.show(ST_SnapToGrid(ST_Buffer('LINESTRING(0 0,4 0,4 4)'::geometry, 1, style), 0.125)) FROM unnest(ARRAY[
  'quad_segs=1', 'endcap=flat join=mitre', 'ENDCAP = square, join=bevel', 'side=left', 'side=right join=miter']) style;
SELECT ST_XMax(ST_Buffer('LINESTRING(0 1,9 0,0 -1)'::geometry, 1, 'join=mitre mitre_limit=2'))::numeric(9, 6);
SELECT pg_temp.show(ST_Buffer(:square, d)) FROM unnest(ARRAY[0, -1, -2]) d;
SELECT pg_temp.show(ST_Buffer('SRID=3857;POINT Z(1 1 1)'::geometry, 1, 1));
SELECT ST_AsText(ST_OffsetCurve('LINESTRING(0 0,4 0,4 4)', d, 'join=mitre')) FROM unnest(ARRAY[1, -1, 9]) d;
SELECT style, ST_AsText(ST_OffsetCurve('LINESTRING(0 0,10 0,11 1)', 5, style), 4)
FROM unnest(ARRAY['quad_segs=1 join=mitre', 'quad_segs=0 join=bevel', 'quad_segs=2']) style;
SELECT pg_temp.show(ST_OffsetCurve(ST_Boundary(:square), 1));
SELECT ST_AsText(ST_OffsetCurve('LINESTRING(3 3,3 6,2 0,6 6)', 0.55), 4);
SELECT ST_AsText(ST_Envelope(ST_Buffer('LINESTRING(-1e308 0,1e308 0)'::geometry, 1e307, 'endcap=flat')));
SELECT ST_Area(ST_Buffer('LINESTRING(0 0,5e-324 5e-324)'::geometry, 1))::numeric(3, 2);
SELECT ST_Buffer(:square, 1, 'caps=round');
SELECT ST_Buffer(:square, 1, 'quad_segs=many');
SELECT ST_Buffer(:square, 1, 'round');
SELECT ST_Buffer(:square, 1, 2000000000);
SELECT ST_Buffer('POINT(1e308 0)'::geometry, 1e308);
