-- Each operator class finds what a sequential scan finds, for each operator and predicate that it serves.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
SET jit = off;
SET spatial.enable_join = off;

SELECT amname, opcname, opcdefault, amvalidate(c.oid)
FROM pg_opclass c JOIN pg_am am ON am.oid = opcmethod
WHERE opcintype IN ('geometry'::regtype, 'geography'::regtype) AND amname IN ('brin', 'spgist', 'gist') ORDER BY 1, 2;

-- Shapes of every dimension on a small grid, so that many touch or coincide, with arcs and malformed paths. Geography
-- takes the kinds up to 10, distances are slow from 17 on, and exact functions refuse those from 20 on.
SELECT setseed(0.25);
CREATE TABLE kinds (kind, pattern) AS VALUES
  (1, 'POINT(%s %s)'), (2, 'POINT Z(%1$s %2$s %5$s)'), (3, 'POINT ZM(%1$s %2$s %5$s %6$s)'),
  (4, 'LINESTRING M(%1$s %2$s %5$s,%3$s %4$s %6$s)'), (5, 'LINESTRING ZM(%1$s %2$s %5$s 0,%3$s %4$s %6$s %5$s)'),
  (6, 'POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))'),
  (7, 'POLYGON Z((%1$s %2$s %5$s,%3$s %2$s %5$s,%3$s %4$s %6$s,%1$s %4$s %5$s,%1$s %2$s %5$s))'),
  (8, 'POINT Z(%1$s.00000001 %2$s %5$s.00000001)'), (9, 'POLYGON Z EMPTY'), (10, NULL),
  (13, 'CIRCULARSTRING ZM(%1$s %2$s %5$s 0,%3$s %2$s %6$s 1,%3$s %4$s %5$s %6$s)'),
  (14, 'CURVEPOLYGON(CIRCULARSTRING(%1$s %2$s,%3$s %4$s,%1$s %2$s))'),
  (15, 'LINESTRING(%1$s %2$s,%3$s %2$s,%3$s %4$s)'), (16, 'POINT(%s %s)'),
  (17, 'POINT Z(%se298 %se-300 -1e300)'), (18, 'LINESTRING(%se298 %s,-1e300 %se100)'),
  (20, 'POINT(Infinity %s)'), (21, 'LINESTRING Z(%s %s 1,NaN 3 2)'), (22, 'POINT(NaN %s)'),
  (23, 'POINT ZM(%s %s NaN Infinity)'), (24, 'LINESTRING Z(%s %s -Infinity,%s %s Infinity)'),
  (25, 'CIRCULARSTRING(%s %s,NaN 1,%s %s)');
CREATE FUNCTION random_shape(kind int) RETURNS geometry LANGUAGE sql AS $$
  SELECT CASE $1 WHEN 15 THEN ('010300000001000000' || substr(g::text, 11))::geometry  -- An open ring.
                 WHEN 16 THEN ('010200000001000000' || substr(g::text, 11))::geometry  -- A line of one point.
                 ELSE g END
  FROM kinds, (SELECT floor(random() * 16) - 6 AS x, floor(random() * 16) - 6 AS y, floor(random() * 5) - 2 AS z) corner,
    geometry(format(pattern, x, y, x + ceil(random() * 4), y + ceil(random() * 4), z, z + floor(random() * 3))) g
  WHERE kinds.kind = $1
$$;
CREATE TABLE shapes (
  id serial, kind int, g geometry, geog geography GENERATED ALWAYS AS (CASE WHEN kind <= 10 THEN g::geography END) STORED
) WITH (autovacuum_enabled = off, fillfactor = 10);
INSERT INTO shapes (kind, g)
SELECT kind, random_shape(kind) FROM generate_series(1, 13) n, kinds ORDER BY n > 1, kind;
CREATE TABLE queries AS SELECT * FROM shapes WHERE id <= (SELECT count(*) FROM kinds);

-- `serves` is the type that an index must hold for the condition to reach it.
CREATE TABLE conditions (serves, condition) AS
SELECT 'geometry', format('s.g %s q.g', op) FROM unnest('{&&,~,@,~=,<<,>>,<<|,|>>,&<,&>,&<|,|&>}'::text[]) op
UNION ALL
SELECT 'geometry', format('s.g %s q.g', op) FROM unnest('{&&&,~~,@@,~~=,&/&,@>>,<<@,~==}'::text[]) op
UNION ALL VALUES ('geometry', 'q.g @@ s.g'), ('geometry', 'q.g @>> s.g'), ('geometry', 's.g &&& q.g AND s.g &> q.g')
UNION ALL
SELECT 'geometry', format('s.kind < 20 AND q.kind < 20 AND ST_%s(s.g, q.g)', name)
FROM unnest('{Intersects,Contains,Within,Covers,CoveredBy,ContainsProperly,Touches,Crosses,Overlaps,Equals,
  Coincident,EqualsExact,OrderingEquals}'::text[]) name
UNION ALL
SELECT 'geometry', format('s.kind < 17 AND q.kind < 17 AND ST_%s', call)
FROM unnest(ARRAY['Contains(q.g, s.g)', 'DWithin(s.g, q.g, 2)', 'DFullyWithin(q.g, s.g, 5)', '3DDWithin(s.g, q.g, 1)',
                  '3DDWithin(q.g, s.g, 1e-8)', '3DIntersects(s.g, q.g)']) call
UNION ALL
SELECT 'geography', unnest(ARRAY['s.geog && q.geog', 'ST_Intersects(s.geog, q.geog)', 'ST_Covers(s.geog, q.geog)',
                                 'ST_CoveredBy(s.geog, q.geog)', 'ST_DWithin(q.geog, s.geog, 2e5, false)'])
UNION ALL VALUES ('geometry', 's.g IS NULL AND q.id = 1'), ('geography', 's.geog IS NULL AND q.id = 1');

CREATE FUNCTION answer(condition text, OUT plan text, OUT answer text[]) LANGUAGE plpgsql AS $$
DECLARE
  query text := format('SELECT array_agg(ARRAY(SELECT id FROM shapes s WHERE %s ORDER BY id)::text ORDER BY q.id)
                        FROM queries q', condition);
BEGIN
  EXECUTE 'EXPLAIN (FORMAT json) ' || query INTO plan;
  EXECUTE query INTO answer;
END $$;

-- The conditions that miss the index, or get another answer from it than `plain` has, once it is the table's only one.
CREATE FUNCTION failures(index regclass, OUT compared bigint, OUT failed text[]) LANGUAGE plpgsql
SET enable_seqscan = off AS $$
BEGIN
  EXECUTE (SELECT 'DROP INDEX ' || string_agg(indexrelid::regclass::text, ', ') FROM pg_index
           WHERE indrelid = 'shapes'::regclass AND indexrelid <> index);
  SELECT count(*), array_agg(condition) FILTER (WHERE plan !~ 'Index Cond' OR a.answer <> plain.answer)
  INTO compared, failed
  FROM plain, answer(condition) a
  WHERE serves IN (SELECT opcintype::regtype::text FROM pg_index, pg_opclass c
                   WHERE indexrelid = index AND c.oid = ANY (indclass));
  RAISE SQLSTATE 'UNDO0';
EXCEPTION WHEN SQLSTATE 'UNDO0' THEN
END $$;

CREATE FUNCTION verdict() RETURNS TABLE (index text, compared bigint, failed text[]) LANGUAGE plpgsql AS $$
BEGIN
  SET LOCAL enable_indexscan = off; SET LOCAL enable_bitmapscan = off;
  CREATE TEMP TABLE plain ON COMMIT DROP AS SELECT * FROM conditions, LATERAL (SELECT (answer(condition)).answer) a;
  RETURN QUERY SELECT 'finds nothing', 0::bigint, ARRAY[condition] FROM plain WHERE '{}' = ALL (answer);
  SET LOCAL enable_indexscan = on; SET LOCAL enable_bitmapscan = on;
  FOR index IN SELECT indexname FROM pg_indexes WHERE tablename = 'shapes' ORDER BY 1 LOOP
    RETURN QUERY SELECT index, * FROM failures(index::regclass);
  END LOOP;
END $$;

CREATE INDEX brin_2d ON shapes USING brin (g) WITH (pages_per_range = 1);
CREATE INDEX brin_3d ON shapes USING brin (g brin_geometry_inclusion_ops_3d) WITH (pages_per_range = 2);
CREATE INDEX brin_4d_and_globe ON shapes USING brin (id, g brin_geometry_inclusion_ops_4d, geog)
  WITH (pages_per_range = 1, autosummarize = off);
CREATE INDEX gist_2d_and_globe ON shapes USING gist (g, geog);
CREATE INDEX gist_nd ON shapes USING gist (g gist_geometry_ops_nd) WITH (fillfactor = 10, buffering = on);
CREATE INDEX spgist_2d ON shapes USING spgist (g);
CREATE INDEX spgist_3d ON shapes USING spgist (g spgist_geometry_ops_3d) WITH (fillfactor = 50);
CREATE INDEX spgist_nd ON shapes USING spgist (g spgist_geometry_ops_nd) INCLUDE (id, kind);
CREATE INDEX spgist_globe ON shapes USING spgist (geog);
SELECT * FROM verdict();

-- Rows change in place and fill the gaps that VACUUM leaves. Some ranges are summed up again, and some not at all.
DELETE FROM shapes WHERE id % 3 = 0 AND id NOT IN (SELECT id FROM queries);
UPDATE shapes SET g = random_shape(kind) WHERE id % 3 = 1 AND id NOT IN (SELECT id FROM queries);
VACUUM shapes;
SELECT count(brin_desummarize_range(index, page))
FROM unnest('{brin_2d,brin_3d,brin_4d_and_globe}'::regclass[]) index, generate_series(0, 30, 3) page;
SELECT sum(brin_summarize_range(index, page))
FROM unnest('{brin_2d,brin_3d,brin_4d_and_globe}'::regclass[]) index, generate_series(0, 30, 6) page;
INSERT INTO shapes (kind, g) SELECT kind, random_shape(kind) FROM generate_series(1, 5), kinds;
SELECT * FROM verdict();

-- The nearest rows come first, arcs too.
SET enable_seqscan = off;
SELECT bool_and(ARRAY(SELECT s.g <-> q.g FROM shapes s WHERE kind < 17 ORDER BY 1) =
                ARRAY(SELECT (s.g <-> q.g) + 0 FROM shapes s WHERE kind < 17 ORDER BY 1))
FROM queries q WHERE kind < 17;

DROP TABLE kinds, shapes, queries, conditions;
DROP FUNCTION random_shape, answer, failures, verdict;
