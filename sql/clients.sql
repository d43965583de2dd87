-- What clients send, above all those that tests/clients does not run. Every answer is the one that PostGIS gives.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY sqlstate
SET client_min_messages = warning;

-- Versions, as Django, martin, GDAL, QGIS and pg_tileserv read them
SELECT string_to_array(postgis_lib_version(), '.')::int[] >= '{3,1,0}';
SELECT pronamespace::regnamespace, postgis_version() FROM pg_proc WHERE proname = 'postgis_version';
SELECT postgis_geos_version() ~ '^\d+\.\d+', postgis_proj_version() ~ '^\d+\.\d+';
SELECT postgis_full_version() ~ 'POSTGIS="3\.\d+\.\d+ [^"]*"';

-- Types, relations and operator classes are found by name.
SELECT typname, typtype, (SELECT typdelim FROM pg_type a WHERE a.oid = t.typarray) FROM pg_type t
WHERE typname IN ('geometry', 'geography', 'box2d', 'box3d', 'spheroid', 'geometry_dump') ORDER BY 1;
SELECT relname, has_table_privilege('public', c.oid, 'SELECT'),
  string_agg(attname || ' ' || format_type(atttypid, atttypmod), ', ' ORDER BY attnum)
FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0
WHERE relname IN ('geometry_columns', 'geography_columns', 'spatial_ref_sys') GROUP BY 1, 2 ORDER BY 1;
-- ORMs would take any further table for the user's.
SELECT relname FROM pg_class c JOIN pg_depend ON (classid, objid, deptype) = (c.tableoid, c.oid, 'e') WHERE relkind NOT IN ('v', 'c');
SELECT opcintype::regtype::text, amname, opcdefault, CASE amname WHEN 'gist' THEN opcname END
FROM pg_opclass JOIN pg_am am ON am.oid = opcmethod
WHERE opcintype IN ('geometry'::regtype, 'geography'::regtype) AND amname IN ('gist', 'btree') ORDER BY 1, 2, 3;
SELECT castsource::regtype::text, string_agg(casttarget::regtype::text, ' ' ORDER BY casttarget::regtype::text)
FROM pg_cast WHERE castcontext = 'i' AND ARRAY[castsource, casttarget]::regtype[] && '{geometry,geography,box2d,box3d}'
  AND 'box'::regtype NOT IN (castsource, casttarget) GROUP BY 1 ORDER BY 1;
SELECT srid, left(srtext, 15) FROM spatial_ref_sys WHERE (auth_name, auth_srid) = ('EPSG', 3857);

-- Listing layers: QGIS, martin and Rails by the views, GDAL and pg_tileserv by the modifier
CREATE TABLE layers (bare geometry, unknown geometry(Geometry, -1), m geometry('pointm', 4326), z geometry(POINTZ, 4326),
  zm geometry(MultiPolygonZM, 3857), globe geography, place geography(PointZ));
SELECT format_type(atttypid, atttypmod), atttypmod, postgis_typmod_type(atttypmod), postgis_typmod_srid(atttypmod),
  postgis_typmod_dims(atttypmod)
FROM pg_attribute WHERE attrelid = 'layers'::regclass AND attnum > 0 ORDER BY attnum;
SELECT f_geometry_column, coord_dimension, srid, type
FROM (SELECT * FROM geometry_columns UNION SELECT * FROM geography_columns) c WHERE f_table_name = 'layers' ORDER BY 1;
DROP TABLE layers;

CREATE TABLE roads (id int, name text, geom geometry(Geometry, 4326), geog geography);
INSERT INTO roads VALUES (1, 'near', 'LINESTRING(0 0,1 0.01,2 0)'), (2, 'far', 'LINESTRING(-40 -40,-50 -40)');
UPDATE roads SET geog = geom;
CREATE INDEX ON roads USING gist (geom);

-- Untyped strings are geometry.
SELECT ST_AsText('point(1 2)'), ST_AsEWKT('point(1 2)'), ST_AsGeoJSON('point(1 2)'), ST_AsSVG('point(1 2)');
SELECT ST_AsGML('point(1 2)'), ST_AsKML('SRID=4326;point(1 2)');
SELECT ST_Area('POLYGON((0 0,2 0,2 2,0 0))'), ST_Length('LINESTRING(0 0,3 4)'), ST_AsText(ST_Centroid('LINESTRING(0 0,2 4)'));
SELECT ST_Area(ST_Buffer('POINT(0 0)', 1, 'endcap=square'))::real, ST_NPoints(ST_Buffer('POINT(0 0)', 1)), ST_NPoints(ST_Buffer('POINT(0 0)', 1, 2));
SELECT ST_Distance('POINT(0 0)', 'POINT(3 4)'), ST_DWithin('POINT(0 0)', 'POINT(3 4)', 5), ST_AsText(ST_Intersection('POINT(0 0)', 'POINT(0 0)'));
SELECT ST_Intersects('POINT(0 0)', 'POINT(0 0)'), ST_Covers('POINT(0 0)', 'POINT(0 1)'), ST_CoveredBy('POINT(0 0)', 'LINESTRING(0 0,1 1)');
SELECT ST_AsEWKT(ST_GeomFromGeoJSON('{"type":"Point","coordinates":[1,2,3]}')), ST_GeomFromGeoJSON(NULL) IS NULL;

-- GDAL
SELECT ST_SRID('POINT EMPTY'::geometry), ST_AsEWKT(GeomFromEWKT('SRID=4326;POINTM(1 2 3)'));
SELECT name FROM roads WHERE geom && ST_SetSRID('BOX3D(-1 -1, 1 1)'::box3d, -2);
SELECT ST_Extent(ST_GeomFromWKB(ST_AsBinary(geog))) FROM roads;

-- QGIS
SELECT DISTINCT ST_SRID(geom), GeometryType(geom), ST_Zmflag(geom) FROM roads;
SELECT DISTINCT upper(GeometryType(geog::geometry)), ST_SRID(geog::geometry), ST_Zmflag(geog::geometry) FROM roads;
SELECT ST_AsBinary(geom, 'NDR') = ST_AsBinary(geog, 'NDR') FROM roads WHERE geom && ST_MakeEnvelope(0, 0, 1, 1, 4326);
SELECT name FROM roads WHERE geog && ST_MakeEnvelope(-1, -1, 1, 1, 4326);
SELECT name FROM roads WHERE ST_Intersects(ST_CurveToLine(geom), ST_MakeEnvelope(0, 0, 1, 1, 4326));
SELECT ST_AsText(ST_SnapToGrid(geom, 0.5)), ST_AsText(ST_RemoveRepeatedPoints(geom, 1.5)),
  ST_AsText(ST_Simplify(geom, 0.5, true)), ST_AsText(ST_SimplifyPreserveTopology(geom, 0.5)) FROM roads WHERE id = 1;
SELECT ST_AsEWKT(ST_Multi(ST_GeomFromWKB(ST_AsBinary(geom)::bytea, 4326))) FROM roads WHERE id = 2;

-- Bounds, as QGIS and the tile servers ask for them
ANALYZE roads;
SELECT count(*) FROM pg_stats WHERE (tablename, attname) = ('roads', 'geom');
SELECT round(ST_XMin(box)), round(ST_YMin(box)), round(ST_XMax(box)), abs(round(ST_YMax(box)))
FROM ST_Transform(ST_SetSRID(ST_EstimatedExtent('public', 'roads', 'geom'), 4326), 4326) box;
SELECT ST_XMin(ST_Extent(geom)), ST_YMax(ST_Extent(geom)::geometry), ST_Extent(geog::geometry) FROM roads;

-- martin, pg_tileserv and pg_featureserv
SELECT ST_AsMVT(tile, 'roads', 4096, 'geom', 'id') FROM (
  SELECT ST_AsMVTGeom(ST_Transform(ST_CurveToLine(geom::geometry), 3857), ST_TileEnvelope(2, 1, 2), 4096, 64, true) AS geom, id, name
  FROM roads WHERE id = 2 AND geom && ST_Transform(ST_TileEnvelope(2, 1, 2, margin => 0.015625), 4326)) tile;
SELECT ST_AsMVT(tile, 'roads', 4096, 'geom') FROM (
  SELECT ST_AsMVTGeom(ST_Transform(ST_Force2D(geom), 3857), bounds, 4096, 256) AS geom, name
  FROM roads, ST_MakeEnvelope(-6e6, -6e6, -4e6, -4e6, 3857) bounds
  WHERE ST_Intersects(geom, ST_Transform(ST_Segmentize(ST_Expand(bounds, 1000), 5e5), 4326))) tile;
SELECT ST_AsGeoJSON(ST_Transform(geom, 4326), 1), to_json(geom) ->> 'type' FROM roads WHERE id = 1;

-- Django 4 and 5
SELECT ST_IsEmpty(geom), ST_NDims(geom), GeometryType(geog), ST_AsText(ST_ClosestPoint(geom, ST_GeomFromText('POINT(-45 0)', 4326))),
  ST_Within(geog::geometry, geom) FROM roads WHERE id = 2;
SELECT ST_AsText(ST_Rotate(p, pi() / 2), 9), ST_AsText(ST_Rotate(p, pi(), ST_Point(3, 3)), 9) FROM ST_Point(1, 2) p;
SELECT ST_AsText(ST_Collect(geom ORDER BY id) FILTER (WHERE id > 1)) FROM roads;

-- Rails
SELECT name FROM roads WHERE geom = ST_GeomFromEWKT('SRID=4326;LINESTRING(-40 -40,-50 -40)');
SELECT '0020000001000010e63ff00000000000004000000000000000'::geography(Point, 4326);

-- Hibernate
\set pair '(SELECT ST_MakeEnvelope(0, 0, 2, 2) a, ST_MakeEnvelope(1, 1, 3, 3) b) pair'
SELECT ST_GeometryType(a), ST_Dimension(a), ST_IsSimple(a), ST_Length(ST_Boundary(a)), ST_Area(ST_ConvexHull(a)), ST_Relate(a, b) FROM :pair;
SELECT ST_Equals(a, b), ST_Disjoint(a, b), ST_Intersects(a, b), ST_Touches(a, b), ST_Crosses(a, b), ST_Within(a, b),
  ST_Contains(a, b), ST_Overlaps(a, b) FROM :pair;
SELECT ST_Area(ST_Intersection(a, b)), ST_Area(ST_Union(a, b)), ST_Area(ST_Difference(a, b)), ST_Area(ST_SymDifference(a, b)) FROM :pair;
\set pair '(SELECT ''LINESTRING(0 0 0,0 1 0)''::geometry a, ''POINT(3 5 12)''::geometry b) pair'
SELECT a <-> b, a <#> b, a &&& b, a <<->> b FROM :pair;
SELECT 'LINESTRING M (0 0 0,10 0 10)'::geometry |=| 'LINESTRING M (10 3 0,0 3 10)'::geometry;

DROP TABLE roads;
