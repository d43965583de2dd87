SELECT ST_NPoints(ST_Buffer(ST_Point(0, 0), 1, 50000));
SHOW spatial.work_memory_limit;

-- Past the limit a call is refused, and gives back what it took.
SET spatial.work_memory_limit = '1MB';
SELECT ST_NPoints(ST_Buffer(ST_Point(0, 0), 1, 50000));
\echo :SQLSTATE
SELECT ST_NPoints(ST_Segmentize('LINESTRING(0 0,10000 0)'::geometry, 1));

-- Readers do not mistake it for bad input.
\set VERBOSITY sqlstate
SELECT ST_GeomFromText('MULTIPOINT(' || repeat('1 1,', 100000) || '1 1)');
SELECT ST_GeomFromGeoJSON('{"type":"MultiPoint","coordinates":[' || repeat('[1,1],', 100000) || '[1,1]]}');
SELECT ST_GeomFromWKB(decode('0102000000a0860100' || repeat('00', 1600000), 'hex'));
\set VERBOSITY default

-- The limit is on what is held at once. The cache of large values makes way.
RESET spatial.work_memory_limit;
CREATE TABLE long_lines AS
  SELECT ST_Segmentize(ST_MakeLine(ST_Point(0, n), ST_Point(5000, n)), 1) AS line FROM generate_series(1, 50) n;
SELECT sum(ST_Length(ST_Reverse(line))) FROM long_lines;
SET spatial.work_memory_limit = '1MB';
SELECT sum(ST_Length(ST_Reverse(line))) FROM long_lines;

-- A join works in batches instead.
SET work_mem = '1GB';
SELECT count(*) FROM long_lines a JOIN long_lines b ON ST_Intersects(a.line, b.line);
DROP TABLE long_lines;

-- Users cannot raise it.
CREATE ROLE regress_spatial_limited;
SET ROLE regress_spatial_limited;
SET spatial.work_memory_limit = '1TB';
RESET ROLE;
DROP ROLE regress_spatial_limited;
