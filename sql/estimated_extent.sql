-- ST_EstimatedExtent without statistics, and of geography.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- An index of several levels, with rows that have no box or an endless one.
CREATE TABLE wells (id int, gone int, g geometry) WITH (autovacuum_enabled = off);
ALTER TABLE wells DROP gone;
CREATE INDEX by_place ON wells USING gist (g) WITH (fillfactor = 10);
SELECT ST_EstimatedExtent('wells', 'g');
INSERT INTO wells SELECT 0, unnest('{NULL:POINT EMPTY:POINT(Inf 1):POINT(NaN 1):LINESTRING(0 -Inf,5 5)}'::geometry[]);
SELECT ST_EstimatedExtent('wells', 'g');
INSERT INTO wells SELECT n, ST_MakePoint(n % 100, -n, 7) FROM generate_series(1, 2000) n;
REINDEX INDEX by_place;
SELECT ST_EstimatedExtent('wells', 'g'), ST_EstimatedExtent('wells', 'id');
DROP INDEX by_place;

-- Only a GiST index of the column itself, over all rows, will do.
CREATE INDEX ON wells USING gist (g) WHERE id < 9;
CREATE INDEX ON wells USING gist (ST_FlipCoordinates(g)) INCLUDE (g);
CREATE INDEX ON wells USING spgist (g);
CREATE INDEX ON wells USING brin (g);
SELECT ST_EstimatedExtent('wells', 'g');
CREATE INDEX ON wells USING gist (ST_FlipCoordinates(g), g gist_geometry_ops_nd) INCLUDE (id);
SELECT ST_EstimatedExtent('wells', 'g');

-- It takes the right to read the column, free of row security.
CREATE ROLE regress_surveyor;
SET ROLE regress_surveyor;
SELECT ST_EstimatedExtent('wells', 'g');
RESET ROLE;
GRANT SELECT (g) ON wells TO regress_surveyor;
SET ROLE regress_surveyor;
SELECT ST_EstimatedExtent('wells', 'g');
RESET ROLE;
ALTER TABLE wells ENABLE ROW LEVEL SECURITY;
SET ROLE regress_surveyor;
SELECT ST_EstimatedExtent('wells', 'g');
RESET ROLE;

-- Statistics come first.
ANALYZE wells;
INSERT INTO wells VALUES (0, 'POINT(500 500)');
SELECT ST_EstimatedExtent('wells', 'g');

-- Each partition gives what it has.
CREATE TEMP TABLE parted (id int, g geometry) PARTITION BY LIST (id);
CREATE TEMP TABLE part_1 PARTITION OF parted FOR VALUES IN (1);
CREATE TEMP TABLE part_2 (g geometry, id int);
ALTER TABLE parted ATTACH PARTITION part_2 FOR VALUES IN (2);
INSERT INTO parted VALUES (1, 'POINT(1 2)'), (2, 'POINT(3 4)');
ANALYZE part_1;
CREATE INDEX ON parted USING gist (g);
SELECT ST_EstimatedExtent('parted', 'g'), ST_EstimatedExtent('pg_temp', 'parted', 'g', true);

-- Geography, in degrees: from the index, and then from statistics. An arc bulges, and a ring may hold a pole.
CREATE FUNCTION rounded(b box2d) RETURNS text LANGUAGE sql STRICT RETURN
  ARRAY(SELECT round(bound::numeric, 2) FROM unnest(ARRAY[ST_XMin(b), ST_YMin(b), ST_XMax(b), ST_YMax(b)]) bound);
CREATE FUNCTION extents(shapes geography[], OUT indexed text, OUT sampled text) LANGUAGE plpgsql AS $$
BEGIN
  CREATE TEMP TABLE buoys AS SELECT unnest(shapes) AS g;
  CREATE INDEX by_place ON buoys USING gist (g);
  indexed := rounded(ST_EstimatedExtent('buoys', 'g'));
  DROP INDEX by_place;
  ANALYZE buoys;
  sampled := rounded(ST_EstimatedExtent('buoys', 'g'));
  DROP TABLE buoys;
END $$;
SELECT * FROM extents('{POINT(20 25):POINT(30 35):POINT EMPTY:NULL}');
SELECT * FROM extents('{POINT(170 -5):POINT(-175 5)}');
SELECT * FROM extents('{"LINESTRING(179 0,-179 0)"}');
SELECT * FROM extents('{"LINESTRING(-45 45,45 45)"}');
SELECT * FROM extents('{"POLYGON((0 -80,120 -80,-120 -80,0 -80))"}');
SELECT * FROM extents('{POINT EMPTY}');

DROP TABLE wells, parted;
DROP FUNCTION rounded, extents;
DROP ROLE regress_surveyor;
