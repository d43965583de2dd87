-- A large argument is fetched once in a statement, even if it is larger than the cache.
CREATE TABLE large (id int, geom geometry);
INSERT INTO large SELECT n, ST_Buffer(ST_Point(n, 0), 100, 2000) FROM generate_series(1, 8) n;

-- How many times the blocks of its values were read, for 20 probes of each.
CREATE FUNCTION pg_temp.fetches(values_used int, cache_size text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
  chunks oid := (SELECT reltoastrelid FROM pg_class WHERE oid = 'large'::regclass);
  before bigint;
BEGIN
  PERFORM set_config('spatial.cache_size', '0', true), set_config('spatial.cache_size', cache_size, true);
  before := pg_stat_get_xact_blocks_fetched(chunks);
  FOR probe IN 1..20 LOOP
    ASSERT (SELECT count(*) FROM large WHERE id <= values_used AND ST_NPoints(geom) = 8001) = values_used;
  END LOOP;
  RETURN round((pg_stat_get_xact_blocks_fetched(chunks) - before) / (values_used * pg_relation_size(chunks) / 8192 / 8.0));
END $$;

SELECT pg_temp.fetches(2, '0') >= 20 AS without_a_cache;
SELECT pg_temp.fetches(2, '16kB') <= 2 AS above_its_size;
-- Each takes a little over 128 kB, and is charged no more.
SELECT pg_temp.fetches(8, '1MB') <= 2 AS within_its_size;

-- Compressed values take another way in.
ALTER TABLE large ALTER geom SET STORAGE extended;
INSERT INTO large SELECT 0, ST_MakeLine(ST_Point(n % 7, n % 11)) FROM generate_series(1, 100000) n;
SELECT pg_column_compression(geom) IS NOT NULL AS is_compressed, ST_NPoints(geom), ST_AsText(ST_EndPoint(geom))
FROM large WHERE id = 0;

-- A new SRID changes nothing else, whether the value is packed, plain, compressed in its row or outside it.
INSERT INTO large SELECT -size, ST_MakeLine(ST_Point(n % 7, n % 11))
FROM unnest(ARRAY[2, 50, 500]) size, generate_series(1, size) n GROUP BY size;
SELECT count(*), bool_and(ST_SetSRID(geom, 4326) = ST_GeomFromWKB(ST_AsBinary(geom), 4326)) AS is_relabelled,
  bool_and(ST_SetSRID(geom, 0) = geom) AS is_kept
FROM large;
DROP TABLE large;
