-- Coverages, and the window forms of clustering. race.py describes the form.
-- The counties are in metres here. Repair has left a few of them overlapping, so `tidy` is their cleaned form. In
-- `jittered` each has been moved and turned on its own. `dense` is a grid with wavy borders, and `lakes` are the holes
-- of one huge polygon, with that polygon.
-- The workloads named `..._holds` fail unless every row is kept and the result is a valid coverage.

-- setup
CREATE TABLE metric AS SELECT id, ST_SnapToGrid(ST_Scale(geom, 85000, 111000), 0.01) AS geom FROM counties;
CREATE TABLE tidy AS SELECT id, ST_CoverageClean(geom, 0, 1, 'MERGE_MIN_INDEX') OVER (ORDER BY id) AS geom FROM metric;
CREATE TABLE jittered AS SELECT id, ST_Translate(ST_Rotate(geom, sin(id * 3) / 1000, ST_PointN(ST_ExteriorRing(ST_GeometryN(geom, 1)), 1)), 60 * sin(id), 60 * cos(id * 7)) AS geom FROM metric;
CREATE TABLE dense AS SELECT id, ST_Translate(cell, x * 100, y * 100) AS geom
  FROM generate_series(0, 2499) id, LATERAL (SELECT id % 50, id / 50) AS p(x, y),
       (SELECT ST_MakePolygon(ST_MakeLine(ST_Point(CASE WHEN i <= 25 THEN i * 4 WHEN i <= 50 THEN 100 + w WHEN i <= 75 THEN 300 - i * 4 ELSE w END,
                                                   CASE WHEN i <= 25 THEN w WHEN i <= 50 THEN i * 4 - 100 WHEN i <= 75 THEN 100 + w ELSE 400 - i * 4 END) ORDER BY i))
        FROM generate_series(0, 100) i, LATERAL (SELECT CASE WHEN i <= 50 THEN i % 25 ELSE (100 - i) % 25 END) AS s(k),
             LATERAL (SELECT round((k * (25 - k) * sin(k * k) / 60)::numeric * 64)::float8 / 64) AS t(w)) AS c(cell);
CREATE TABLE lakes AS SELECT id, ST_Translate('POLYGON((0 0,4 -1,8 0,9 4,8 8,4 8.5,0 8,-0.5 4,0 0))', id % 50 * 12, id / 50 * 12) AS geom FROM generate_series(0, 2499) id;
INSERT INTO lakes SELECT -1, ST_MakePolygon(ST_ExteriorRing(ST_MakeEnvelope(-9, -9, 609, 609)), array_agg(ST_ExteriorRing(geom))) FROM lakes;

-- coverage_union 2
SELECT ST_Area(ST_CoverageUnion(geom)) FROM tidy;

-- coverage_union_dense 2
SELECT ST_Area(ST_CoverageUnion(geom)) FROM dense;

-- coverage_union_by_group 2
SELECT sum(ST_Area(g)) FROM (SELECT ST_CoverageUnion(geom) g FROM dense GROUP BY id / 250, id % 50 / 5) t;

-- coverage_union_lakes 2
SELECT ST_Area(ST_CoverageUnion(geom)) FROM lakes;

-- coverage_check 2
SELECT count(e) FROM (SELECT ST_CoverageInvalidEdges(geom) OVER () e FROM metric) t;

-- coverage_check_jittered 2
SELECT sum(ST_Length(e)) FROM (SELECT ST_CoverageInvalidEdges(geom) OVER () e FROM jittered) t;

-- coverage_check_gaps 2
SELECT sum(ST_Length(e)) FROM (SELECT ST_CoverageInvalidEdges(geom, 200) OVER () e FROM jittered) t;

-- coverage_simplify 2 0.001
SELECT sum(ST_NPoints(s)) FROM (SELECT ST_CoverageSimplify(geom, 3000) OVER (ORDER BY id) s FROM tidy) t;

-- coverage_simplify_inner 2 0.001
SELECT sum(ST_NPoints(s)) FROM (SELECT ST_CoverageSimplify(geom, 3, false) OVER () s FROM dense) t;

-- coverage_simplify_lakes 2 0.001
SELECT sum(ST_NPoints(s)) FROM (SELECT ST_CoverageSimplify(geom, 1.8) OVER () s FROM lakes) t;

-- coverage_clean 2
SELECT sum(ST_Area(c)) FROM (SELECT ST_CoverageClean(geom) OVER () c FROM metric) t;

-- coverage_clean_jittered 2 0.00001
SELECT sum(ST_Area(c)) FROM (SELECT ST_CoverageClean(geom, 500) OVER () c FROM jittered) t;

-- coverage_clean_snapped 2 0.0001
SELECT sum(ST_Area(c)) FROM (SELECT ST_CoverageClean(geom, 500, 150) OVER () c FROM jittered) t;

-- coverage_simplify_holds 2
WITH simple AS (SELECT ST_CoverageSimplify(geom, 3000) OVER (ORDER BY id) AS geom FROM tidy),
     checked AS (SELECT geom, ST_CoverageInvalidEdges(geom) OVER () AS faults FROM simple)
SELECT count(*) / (bool_and(faults IS NULL AND ST_IsValid(geom)) AND count(*) = count(nullif(ST_Area(geom), 0))
                   AND ST_NRings(ST_CoverageUnion(geom)) = (SELECT ST_NRings(ST_CoverageUnion(geom)) FROM tidy))::int FROM checked;

-- coverage_clean_holds 2
WITH clean AS (SELECT ST_CoverageClean(geom, 500, 150) OVER (ORDER BY id) AS geom FROM jittered),
     checked AS (SELECT geom, ST_CoverageInvalidEdges(geom) OVER () AS faults FROM clean)
SELECT count(*) / (bool_and(faults IS NULL AND ST_IsValid(geom)) AND count(*) = count(nullif(ST_Area(geom), 0)))::int FROM checked;

-- cluster_within_window 1
SELECT count(DISTINCT c) FROM (SELECT ST_ClusterWithinWin(geom, 0.1) OVER () c FROM cities WHERE id <= 30000) t;

-- cluster_intersecting_window 1
SELECT count(DISTINCT c) FROM (SELECT ST_ClusterIntersectingWin(geom) OVER () c FROM tracks WHERE id <= 10000) t;
