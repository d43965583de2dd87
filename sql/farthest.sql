-- The Fréchet distance, the farthest points in space, and the geometric median.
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
SELECT ST_AsText(ST_SnapToGrid(ST_GeometricMedian(g, 1e-14), 1e-4))
FROM unnest('{MULTIPOINT(0 0,10 0,0 10):MULTIPOINT M(0 0 1,10 0 5,0 10 1):MULTIPOINT(0 0 0,0 0 1,0 0 9):MULTIPOINT EMPTY:POINT(1 2 3 4)}'::geometry[]) g;
SELECT ST_GeometricMedian('MULTIPOINT(0 0,10 0,0 10)', max_iter => 1, fail_if_not_converged => true);
SELECT ST_GeometricMedian('MULTIPOINT M(0 0 -1,1 1 1)');
SELECT ST_GeometricMedian('MULTIPOINT M(0 0 0,1 1 0)');
SELECT ST_GeometricMedian(:straight);

DROP TABLE masts;
DROP FUNCTION plan_of, digest_of;
