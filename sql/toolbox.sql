-- Likeness, farthest points, medians, small edits, filters, summaries, pipelines and catalog helpers.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set ECHO none
\i sql/support/plans.sql
\set ECHO all

-- Fréchet distance
\set straight '''LINESTRING(0 0,100 0)'''
SELECT fraction, round(ST_FrechetDistance(:straight, 'LINESTRING(0 0,50 50,100 0)', fraction)::numeric, 4) FROM unnest('{-1,0,0.4,0.5}'::float8[]) fraction;
SELECT ST_FrechetDistance(:straight, ST_Reverse(:straight)), ST_FrechetDistance(:straight, 'POINT EMPTY');
SELECT ST_FrechetDistance(:straight, :straight, 2);
SELECT ST_FrechetDistance(:straight, :straight, 1e-9);

-- Farthest points in space
SELECT ST_3DMaxDistance(a, b), ST_AsText(ST_3DLongestLine(a, b)), ST_3DDFullyWithin(a, b, 7), ST_3DDFullyWithin(a, b, 6.9)
FROM unnest('{POINT(0 0 0):POINT(0 0):POINT Z EMPTY}'::geometry[]) a, geometry('LINESTRING(0 5 0,2 3 6)'::text) b;
SELECT ST_3DDFullyWithin('POINT(0 0 0)', 'POINT(0 0 0)', -1);
SELECT ST_3DMaxDistance('POINT(0 0 0)', ST_MakePoint(0, 0, 'NaN'));
CREATE TABLE masts AS SELECT ST_MakeLine(ST_MakePoint(x, y, 0), ST_MakePoint(x, y, 2)) AS geom FROM generate_series(0, 30) x, generate_series(0, 30) y;
CREATE INDEX ON masts USING gist (geom);
ANALYZE masts;
SELECT count(*), plan_of($$SELECT FROM masts WHERE ST_3DDFullyWithin(geom, 'POINT(9 9 0)', 3)$$) ~ 'Index Cond'
FROM masts WHERE ST_3DDFullyWithin(geom, 'POINT(9 9 0)', 3);

-- Geometric median. That of the triangle is its Fermat point, at 5 - 5 / sqrt(3).
SELECT ST_AsText(ST_GeometricMedian(g, 1e-14), 4)
FROM unnest('{MULTIPOINT(0 0,10 0,0 10):MULTIPOINT M(0 0 1,10 0 5,0 10 1):MULTIPOINT(0 0 0,0 0 1,0 0 9):MULTIPOINT EMPTY:POINT(1 2 3 4)}'::geometry[]) g;
SELECT ST_GeometricMedian('MULTIPOINT(0 0,10 0,0 10)', max_iter => 1, fail_if_not_converged => true);
SELECT ST_GeometricMedian('MULTIPOINT M(0 0 -1,1 1 1)');
SELECT ST_GeometricMedian('MULTIPOINT M(0 0 0,1 1 0)');
SELECT ST_GeometricMedian(:straight);

-- Extending. An untyped second argument of ST_Project is a distance over the globe.
SELECT ST_AsText(ST_LineExtend(g, 5, 10))
FROM unnest('{LINESTRING(0 0 1 2,0 0 1 2,0 10 3 6):LINESTRING(1 1,1 1):LINESTRING EMPTY}'::geometry[]) g;
SELECT ST_LineExtend(:straight, -1);
SELECT ST_LineExtend('LINESTRING(0 0,1e308 0)', 1e308);
SELECT ST_AsText(ST_Project(ST_MakePoint(0, 0, 1), b, 10)) FROM unnest('{POINT(3 4 2):POINT(3 4):POINT(0 0 5):POINT EMPTY}'::geometry[]) b;
SELECT pg_typeof(ST_Project(p, '1000', 1)), pg_typeof(ST_Project(p, p, 1)), pg_typeof(ST_Project(p::geography, p::geography, 1)) FROM ST_Point(0, 0) p;

-- Filters
SELECT ST_AsText(ST_FilterByM(g, 2, 5)), ST_AsText(ST_FilterByM(g, NULL, 2, true))
FROM unnest('{LINESTRING M(0 0 1,1 1 2,2 2 3):MULTIPOINT M(0 0 1,1 1 9):POLYGON M((0 0 1,9 0 5,9 9 5,0 9 5,0 0 1)):POINT(1 2)}'::geometry[]) g;
SELECT ST_FilterByM(:straight, 2, 1);
SELECT ST_AsText(ST_RemoveSmallParts('MULTIPOLYGON(((0 0,9 0,9 9,0 0),(5 1,6 1,6 4,5 1)),((20 0,23 0,23 2,20 0)))', width, height))
FROM (VALUES (1, 2), (2, 2), (1, 3), (10, 0)) least(width, height);
SELECT ST_AsText(ST_RemoveIrrelevantPointsForView(g, 'BOX(4 4,6 6)'))
FROM unnest('{LINESTRING(0 0 1,1 0 2,5 5 3,9 9 4,9 8 5):POLYGON((0 0,5 0,9 0,9 9,0 9,0 0),(1 1,2 1,2 2,1 1)):LINESTRING(0 0,9 0):POINT(0 0)}'::geometry[]) g;

-- Wrapping and cleaning
SELECT ST_AsText(ST_Normalize(ST_WrapX(g, 5, 10)))
FROM unnest('{MULTIPOINT(4 0,5 0):LINESTRING M(0 0 0,10 0 4):POLYGON((0 0,10 0,10 1,0 1,0 0)):MULTILINESTRING((0 0,6 0),(7 0,8 0))}'::geometry[]) g;
SELECT ST_WrapX(:straight, 'NaN', 1);
SELECT ST_GeometryType(ST_CleanGeometry(g))
FROM unnest('{POLYGON((0 0,2 2,2 0,0 2,0 0)):POLYGON((0 0,2 0,2 2,3 3,2 2,0 0)):LINESTRING(0 0,0 0):CIRCULARSTRING(0 0,1 1,2 0)}'::geometry[]) g;

-- Storage
SELECT ST_Summary('SRID=3857;GEOMETRYCOLLECTION M(POINT M EMPTY,MULTIPOLYGON M(((0 0 1,1 0 1,1 1 1,0 0 1))),CIRCULARSTRING M(0 0 1,1 1 1,2 0 1))'::geometry);
SELECT ST_Summary('POINT(0 0 1)'::geography);
SELECT ST_AsText(ST_QuantizeCoordinates('POINT(1.23456789 1.23456789 1.23456789 NaN)', 1, prec_z => 2147483647));
SELECT ST_QuantizeCoordinates('POINT(1 1)', NULL);

-- Pipelines
\set utm '''+proj=utm +zone=31 +ellps=WGS84'''
SELECT ST_TransformPipeline(g, :utm, 32631) = ST_Transform(g, 32631),
       ST_AsEWKT(ST_SnapToGrid(ST_InverseTransformPipeline(ST_Transform(g, 32631), :utm), 1e-7))
FROM geometry('SRID=4326;LINESTRING(2 49 5 6,3 50 7 8)'::text) g;
SELECT ST_TransformPipeline('POINT(0 0)', 'EPSG:4326');
SELECT ST_TransformPipeline('POINT(0 0)', '');
SELECT ST_TransformPipeline('POINT(0 0)', 'urn:ogc:def:ellipsoid:EPSG::7030');
SELECT ST_InverseTransformPipeline('POINT(0 0)', '+proj=affine +s11=0 +s22=0');

-- A changed row is heeded at once, also for the systems that do without PROJ.
BEGIN;
SELECT round(ST_X(ST_Transform(ST_Point(90, 0, 4326), 3857)));
UPDATE spatial_ref_sys SET srtext = NULL, proj4text = '+proj=webmerc +datum=WGS84 +x_0=1000' WHERE srid = 3857;
SELECT round(ST_X(ST_Transform(ST_Point(90, 0, 4326), 3857)));
ROLLBACK;
SELECT round(ST_X(ST_Transform(ST_Point(90, 0, 4326), 3857)));

-- PROJ's database
SELECT auth_name, auth_srid, srname, left(srtext, 15), ST_AsEWKT(point_sw), ST_AsEWKT(point_ne) FROM postgis_srs('epsg', '4326');
SELECT (SELECT count(*) FROM postgis_srs('EPSG', '1')), (SELECT count(*) FROM postgis_srs_codes('nobody')),
       (SELECT count(*) FROM postgis_srs_search('SRID=4326;POINT EMPTY')), get_proj4_from_srid(1);
SELECT auth_srid FROM postgis_srs_search('SRID=3857;POINT(1000000 6000000)') WHERE auth_srid IN ('3857', '32632', '32633');

-- Catalog helpers
SELECT name, ordinates, postgis_type_name(name, ordinates), postgis_type_name(name, ordinates, false)
FROM (VALUES ('point', 2), ('POINTM', 3), ('TinZM', 4), ('GEOMETRY', 3), ('POINTM', 2), ('circle', 2)) given(name, ordinates);
CREATE TABLE "odd ""name" ("the geom" geometry CHECK (ST_SRID("the geom") = 3857) CHECK (ST_NDims("the geom") = 2), typed geometry(Point, 4326));
INSERT INTO "odd ""name" VALUES ('SRID=3857;LINESTRING(0 1,2 3)');
SELECT postgis_constraint_srid('public', 'odd "name', c), postgis_constraint_dims('public', 'odd "name', c),
       postgis_constraint_type('public', 'odd "name', c), ST_FindExtent('odd "name', c), postgis_constraint_srid('public', 'none', c)
FROM unnest('{the geom,typed}'::text[]) c;
SELECT ST_FindExtent('public', 'masts', 'geom) FROM masts; --');

DROP TABLE masts, "odd ""name";
DROP FUNCTION plan_of, digest_of;
