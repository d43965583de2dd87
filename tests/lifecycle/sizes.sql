-- The bytes for each row that docs/scaling.md works from: scripts/server run psql -Xqf tests/lifecycle/sizes.sql
CREATE EXTENSION spatial;
SET seed = 0;

CREATE FUNCTION pg_temp.measure(shape text, rows integer, OUT heap bigint, OUT built bigint, OUT grown bigint,
                                OUT globe bigint) LANGUAGE plpgsql AS $$
BEGIN
  CREATE TEMP TABLE t (region integer, id bigint, geom geometry);
  CREATE INDEX grown ON t USING gist (geom);
  EXECUTE format('INSERT INTO t SELECT 1, n, %s FROM (SELECT n, ST_Point(random() * 40, random() * 40, 4326) AS at
                  FROM generate_series(1, %s) n) places', shape, rows);
  CREATE INDEX built ON t USING gist (geom);
  CREATE INDEX globe ON t USING gist ((geom::geography));
  SELECT pg_table_size('t') / rows, pg_relation_size('built') / rows, pg_relation_size('grown') / rows,
         pg_relation_size('globe') / rows INTO heap, built, grown, globe;
  DROP TABLE t;
END $$;

SELECT name, measure.*
FROM (VALUES ('point', 'at', 200000),
             ('ring of 9 vertices', 'ST_Buffer(at, 0.001, 2)', 100000),
             ('ring of 201 vertices', 'ST_Buffer(at, 0.001, 50)', 10000)) shapes (name, shape, rows),
     pg_temp.measure(shape, rows);
