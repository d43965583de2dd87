-- Likeness, farthest points, medians, filters, small edits and pipelines. race.py describes the form.
-- On some pairs of unlike lines, the peer's Fréchet distance is longer than the definition's.

-- setup
CREATE TABLE flights AS SELECT id, ST_Affine(ST_Force3D(geom), 1, 0, 0, 0, 1, 0, 0.3, -0.2, 0, 0, 0, 0) AS geom FROM tracks WHERE id <= 20000;
CREATE TABLE timed AS SELECT id, ST_AddMeasure(geom, 0, 100) AS geom FROM tracks;
CREATE TABLE twins AS SELECT id, geom AS a, ST_Translate(ST_Simplify(geom, 0.01), 0.003, 0.002) AS b FROM tracks WHERE id <= 20000;
CREATE TABLE voyages AS SELECT id, ST_Segmentize(geom, ST_Length(geom) / 1000) AS geom FROM tracks WHERE id <= 100;
CREATE TABLE crowds AS SELECT id, ST_Points(geom) AS geom FROM tracks WHERE id <= 10000;
CREATE TABLE pairs AS SELECT id, geom AS a, ST_Translate(geom, sin(id), cos(id)) AS b FROM points WHERE id <= 400000;

-- frechet_alike 1
SELECT sum(ST_FrechetDistance(a, b)) FROM twins;

-- frechet_unlike 1 0.01
SELECT sum(ST_FrechetDistance(a, ST_Reverse(b), 0.5)) FROM twins WHERE id <= 1000;

-- frechet_long 1
SELECT sum(ST_FrechetDistance(geom, ST_Translate(geom, 0.003, 0.002))) FROM voyages;

-- max_distance_3d 1
SELECT sum(ST_3DMaxDistance(a.geom, b.geom)) FROM flights a JOIN flights b ON b.id = a.id + 1 WHERE a.id <= 5000;

-- longest_line_3d 1
SELECT sum(ST_3DLength(ST_3DLongestLine(geom, ST_StartPoint(geom)))) FROM flights;

-- fully_within_3d 1
SELECT count(*) FILTER (WHERE ST_3DDFullyWithin(a.geom, b.geom, 20)) FROM flights a JOIN flights b ON b.id = a.id + 1 WHERE a.id <= 5000;

-- geometric_median 1 0.001
SELECT sum(ST_X(ST_GeometricMedian(geom))) FROM crowds;

-- transform_pipeline 1
SELECT sum(ST_Length(ST_TransformPipeline(geom, '+proj=utm +zone=14 +ellps=WGS84'))) FROM tracks WHERE id <= 2000;

-- summary 1
SELECT sum(length(ST_Summary(geom))) FROM tracks;

-- quantize 1
SELECT sum(ST_XMax(ST_QuantizeCoordinates(geom, 4))) FROM tracks;

-- filter_by_m 1
SELECT sum(ST_NPoints(ST_FilterByM(geom, 20, 70))) FROM timed;

-- wrap_lines 1 0.000001
SELECT sum(ST_Length(ST_WrapX(geom, -100, 360))) FROM tracks;

-- wrap_areas 1 0.000001
SELECT sum(ST_Area(ST_WrapX(geom, 20, 360))) FROM countries WHERE ST_IsValid(geom);

-- line_extend 1
SELECT sum(ST_Length(ST_LineExtend(geom, 0.1, 0.2))) FROM tracks;

-- project_past 1
SELECT sum(ST_X(ST_Project(a, b, 2))) FROM pairs;

-- clean_geometry 1
SELECT sum(ST_Area(ST_CleanGeometry(geom))) FROM discs;

-- mem_collect 1
SELECT sum(n) FROM (SELECT ST_NPoints(ST_MemCollect(geom)) AS n FROM tracks GROUP BY id / 20) groups;

-- remove_small_parts 1
SELECT sum(ST_NPoints(ST_RemoveSmallParts(geom, n * 0.1, n * 0.1))) FROM countries, generate_series(1, 10) n;

-- remove_small_lines 1
SELECT sum(ST_NPoints(ST_RemoveSmallParts(geom, 0.3, 0.3))) FROM tracks;

-- remove_out_of_view 1
SELECT sum(ST_NPoints(ST_RemoveIrrelevantPointsForView(geom, ST_Expand(ST_Point(n * 10, 50), 8)))) FROM countries, generate_series(1, 10) n;

-- remove_out_of_view_lines 1
SELECT sum(ST_NPoints(ST_RemoveIrrelevantPointsForView(geom, ST_Expand(ST_StartPoint(geom), 0.1)))) FROM tracks;

-- grid_cells 1
SELECT count(*) FROM ST_SquareGrid(1, ST_MakeEnvelope(0.5, 0.5, 600.5, 600.5));
