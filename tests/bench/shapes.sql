-- Triangles, hulls, clearance and empty circles of polygons. race.py describes the form.
-- Areas differ a little where corners tie, and radii by the searches' tolerance.

-- triangulate_counties 1
SELECT sum(ST_NumGeometries(ST_TriangulatePolygon(geom))) FROM counties;

-- triangulate_countries 1
SELECT sum(ST_NumGeometries(ST_TriangulatePolygon(geom))) FROM countries WHERE ST_NPoints(geom) < 800;

-- concave_hull_of_polygons 1 0.01
SELECT sum(ST_Area(ST_ConcaveHull(geom, 0.3))) FROM counties WHERE id <= 500 AND ST_NRings(geom) = 1;

-- outer_hull 1 0.0001
SELECT sum(ST_Area(ST_SimplifyPolygonHull(geom, 0.2))) FROM countries WHERE ST_NPoints(geom) < 5000;

-- inner_hull 1 0.0001
SELECT sum(ST_Area(ST_SimplifyPolygonHull(geom, 0.5, false))) FROM counties;

-- effective_areas 1 0.002
SELECT sum(ST_NPoints(ST_SetEffectiveArea(geom, 0.00001))) FROM tracks;

-- effective_areas_large 1 0.002
SELECT sum(ST_Area(ST_SetEffectiveArea(geom, 0.0005))) FROM countries;

-- clearance 1
SELECT sum(ST_MinimumClearance(geom)) FROM countries;

-- clearance_lines 1
SELECT sum(ST_Length(ST_MinimumClearanceLine(geom))) FROM tracks WHERE id <= 10000;

-- empty_circle 1 0.002
SELECT sum((ST_LargestEmptyCircle(geom)).radius) FROM tracks WHERE id <= 500;

-- empty_circle_in_boundary 1 0.002
SELECT sum((ST_LargestEmptyCircle(towns, 0.0001, geom)).radius)
FROM (SELECT c.geom, ST_Collect(t.geom) AS towns FROM counties c JOIN cities t ON ST_Intersects(c.geom, t.geom) WHERE c.id <= 500 GROUP BY c.id) s;

-- bent_spokes 1
SELECT ST_Length(ST_SimplifyPreserveTopology(ST_Collect(ST_Rotate('LINESTRING(0 0,500 0.01,1000 0)'::geometry, i * pi() / 1000) ORDER BY i), 3))
FROM generate_series(1, 2000) i;
