-- BRIN and SP-GiST, in the form of workloads.sql. No class may be slower than the peer's to build or to search.
-- `trace` is a million points in time order, along a path that winds across the US. `scatter` has them in no order.
-- Each class has a table of its own, so that a search can use no other index.
-- A search uses the index that the workload before it has built. The last workload fails if BRIN is too large.

-- setup
CREATE TABLE trace AS
SELECT id, geom, geom::geography AS geog
FROM generate_series(1, 1000000) id,
  ST_PointZM(-120 + id * 45e-6 + 0.2 * sin(id / 900.0), 39 + 8 * sin(id / 40000.0) + 0.2 * cos(id / 700.0),
             500 + 400 * sin(id / 5000.0), id, 4326) geom;
CREATE TABLE scatter AS SELECT id, ST_SetSRID(geom, 4326) AS geom FROM points;
CREATE TABLE probes AS
SELECT id, geom, geog, ST_Expand(ST_Force2D(geom), 0.05) AS tile, ST_Expand(geom, 0.05, 0.05, 20, 5000) AS block
FROM trace WHERE id % 500 = 0;
CREATE TABLE brin_2d AS SELECT id, ST_Force2D(geom) AS geom FROM trace;
CREATE TABLE brin_3d AS SELECT id, ST_Force3DZ(geom) AS geom FROM trace;
CREATE TABLE brin_4d AS SELECT id, geom FROM trace;
CREATE TABLE brin_globe AS SELECT id, ST_Force2D(geom)::geography AS geog FROM trace;
CREATE TABLE spgist_2d AS TABLE brin_2d;
CREATE TABLE spgist_3d AS TABLE brin_3d;
CREATE TABLE spgist_nd AS TABLE brin_4d;
CREATE TABLE spgist_globe AS TABLE brin_globe;
DROP TABLE trace;

-- brin_2d_build 1
DROP INDEX IF EXISTS brin_2d_index;
CREATE INDEX brin_2d_index ON brin_2d USING brin (geom);
SELECT 1;

-- brin_2d_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM brin_2d t WHERE t.geom && p.tile)) FROM probes p WHERE p.id % 10000 = 0;

-- brin_3d_build 1
DROP INDEX IF EXISTS brin_3d_index;
CREATE INDEX brin_3d_index ON brin_3d USING brin (geom brin_geometry_inclusion_ops_3d);
SELECT 1;

-- brin_3d_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM brin_3d t WHERE t.geom &&& p.block)) FROM probes p WHERE p.id % 10000 = 0;

-- brin_4d_build 1
DROP INDEX IF EXISTS brin_4d_index;
CREATE INDEX brin_4d_index ON brin_4d USING brin (geom brin_geometry_inclusion_ops_4d);
SELECT 1;

-- brin_4d_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM brin_4d t WHERE t.geom &&& p.block)) FROM probes p WHERE p.id % 10000 = 0;

-- brin_globe_build 1
DROP INDEX IF EXISTS brin_globe_index;
CREATE INDEX brin_globe_index ON brin_globe USING brin (geog);
SELECT 1;

-- brin_globe_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM brin_globe t WHERE ST_DWithin(t.geog, p.geog, 5000, false))) FROM probes p WHERE p.id % 200000 = 0;

-- spgist_2d_build 1
DROP INDEX IF EXISTS spgist_2d_index;
CREATE INDEX spgist_2d_index ON spgist_2d USING spgist (geom);
SELECT 1;

-- spgist_2d_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM spgist_2d t WHERE t.geom && p.tile)) FROM probes p;

-- spgist_2d_search_near 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM spgist_2d t WHERE ST_DWithin(t.geom, p.geom, 0.01))) FROM probes p;

-- spgist_3d_build 1
DROP INDEX IF EXISTS spgist_3d_index;
CREATE INDEX spgist_3d_index ON spgist_3d USING spgist (geom spgist_geometry_ops_3d);
SELECT 1;

-- spgist_3d_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM spgist_3d t WHERE t.geom &/& p.block)) FROM probes p;

-- spgist_nd_build 1
DROP INDEX IF EXISTS spgist_nd_index;
CREATE INDEX spgist_nd_index ON spgist_nd USING spgist (geom spgist_geometry_ops_nd);
SELECT 1;

-- spgist_nd_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM spgist_nd t WHERE t.geom &&& p.block)) FROM probes p WHERE p.id % 200000 = 0;

-- spgist_globe_build 1
DROP INDEX IF EXISTS spgist_globe_index;
CREATE INDEX spgist_globe_index ON spgist_globe USING spgist (geog);
SELECT 1;

-- spgist_globe_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM spgist_globe t WHERE ST_DWithin(t.geog, p.geog, 5000, false))) FROM probes p WHERE p.id % 200000 = 0;

-- spgist_scatter_build 1
DROP INDEX IF EXISTS scatter_index;
CREATE INDEX scatter_index ON scatter USING spgist (geom);
SELECT 1;

-- spgist_scatter_search 1 0.0001
SET LOCAL enable_seqscan = off;
SELECT sum((SELECT count(*) FROM scatter t WHERE t.geom && p.tile)) FROM probes p;

-- brin_under_a_hundredth_of_gist 1
CREATE INDEX tree ON brin_2d USING gist (geom);
CREATE TEMP TABLE sizes ON COMMIT DROP AS SELECT pg_relation_size('brin_2d_index') AS brin, pg_relation_size('tree') AS gist;
DROP INDEX tree;
SELECT 1 / (100 * brin < gist)::int FROM sizes;
