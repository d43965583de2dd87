\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Measurements
SELECT ST_Area('POLYGON((1e15 1e15,1000000000000001 1e15,1e15 1000000000000001,1e15 1e15))'), ST_Length('POINT(0 0)');
SELECT ST_Area(ST_MakeEnvelope(0, 0, 'Infinity', 1));
SELECT ST_3DLength(ST_MakeLine(ST_MakePoint(0, 0, 0), ST_MakePoint(1, 1, 'NaN')));
SELECT degrees(ST_Azimuth(ST_Point(0, 0), ST_Point(-1, 0))), ST_Azimuth(ST_Point(1, 1), ST_Point(1, 1));
SELECT degrees(ST_Azimuth(ST_Point(-1e308, -1e308), ST_Point(1e308, 1e308)));
SELECT degrees(ST_Angle(ST_Point(0, 0, 3857), ST_Point(1, 0, 3857), ST_Point(1, 1, 3857)));
SELECT degrees(ST_Angle('LINESTRING(0 0,1 0)', 'LINESTRING(1 1,1 2)'));

-- Derived shapes
SELECT ST_AsEWKT(ST_Envelope('POINT(1 2 3)')), ST_AsEWKT(ST_Envelope('LINESTRING(0 1,0 0)')), ST_AsEWKT(ST_Envelope('POLYGON EMPTY'));
SELECT ST_AsEWKT(ST_Boundary('POINT(1 1)')), ST_AsEWKT(ST_Boundary('LINESTRING ZM(5 5 1 2,0 0 3 4)')), ST_AsEWKT(ST_Boundary('POLYGON EMPTY'));
SELECT ST_AsEWKT(ST_Boundary('GEOMETRYCOLLECTION(POINT(1 1),LINESTRING(0 0,1 1),POLYGON((0 0,1 0,1 1,0 0)))'));
SELECT ST_AsEWKT(ST_Boundary('SRID=3857;GEOMETRYCOLLECTION(POLYGON((0 0,1 0,1 1,0 0)),TRIANGLE((0 0,1 1,0 1,0 0)),LINESTRING(5 5,6 6))'));
SELECT ST_AsEWKT(ST_Boundary('GEOMETRYCOLLECTION(POLYGON((0 0,1 0,1 1,0 0)),POLYGON((1 1,2 1,2 2,1 1)))'));
SELECT ST_AsEWKT(ST_ConvexHull('MULTIPOINT Z(0 0 1,2 0 2,1 1 9,3 3 3,-1 2 4)')), ST_AsEWKT(ST_ConvexHull('MULTIPOINT(3 3,1 1,2 2)'));
SELECT ST_AsEWKT(ST_Centroid('POLYGON((0 0,4e150 0,4e150 4e150,0 4e150,0 0))')), ST_AsEWKT(ST_Centroid('POLYGON((0 0,2 2,4 4,0 0))'));
SELECT ST_AsEWKT(ST_PointOnSurface('POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,6 1,6 8,1 8,1 1))'));
SELECT ST_AsEWKT(ST_PointOnSurface('LINESTRING(0 0,1 1,2 2,9 9)')), ST_AsEWKT(ST_PointOnSurface('POLYGON((0 0,2 2,4 4,0 0))'));
SELECT ST_AsText(center), radius FROM ST_MinimumBoundingRadius('MULTIPOINT(-3 -4,3 -4,0 5,1 1)');
SELECT ST_AsEWKT(ST_MinimumBoundingCircle('MULTIPOINT(1 1,1 1)')), ST_AsEWKT(ST_MinimumBoundingCircle('POLYGON EMPTY'));
SELECT ST_MinimumBoundingCircle('LINESTRING(0 0,1 1)', 0);
SELECT ST_MinimumBoundingCircle('LINESTRING(0 0,1 1)', 2147483647);

-- Surfaces
SELECT ST_AsEWKT(ST_Boundary('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))'));
SELECT ST_NumPatches('MULTIPOLYGON EMPTY'), ST_PatchN('TIN(((0 0,2 0,2 2,0 0)))', 2);
SELECT ST_IsClosed(g), ST_IsValid(g), ST_NumGeometries(ST_BoundingPolygons(g, ST_PatchN(g, 1))), ST_Area(g)
FROM ST_GeomFromText('TIN(((0 0 0,0 1 0,1 0 0,0 0 0)),((0 0 0,1 0 0,0 0 1,0 0 0)),
  ((0 0 0,0 0 1,0 1 0,0 0 0)),((1 0 0,0 1 0,0 0 1,1 0 0)))') g;
SELECT ST_BoundingPolygons('TIN(((0 0,2 0,2 2,0 0)))', 'POLYGON((0 0,3 0,2 2,0 0))');
SELECT ST_IsValidReason('TRIANGLE((0 0 0,1 0 0,0 0 1,0 0 0))'), ST_IsValidReason('TRIANGLE((0 0 0,1 1 1,2 2 2,0 0 0))');
SELECT ST_IsValidReason('TRIANGLE((0 0 0,1 0 NaN,0 1 1,0 0 0))');
SELECT ST_IsValidReason('TRIANGLE((0 0 0,4 0 0,0 4 0,0 0 1))'), ST_IsValidReason('TRIANGLE M((0 0 0,4 0 0,0 4 0,0 0 1))');
SELECT ST_IsValidReason('TIN(((0 0,2 0,2 2,0 0)),((2 2,4 2,4 4,2 2)))');
SELECT ST_IsValidReason('TIN(((0 0,2 0,2 2,0 0)),((0 0,0 2,2 2,0 0)))');
SELECT ST_IsValidReason('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,3 1,0 0)))');
SELECT ST_IsValidReason('TIN(((0 0 0,1 0 0,0 1 0,0 0 0)),((1 0 0,0 0 0,0 0 1,1 0 0)),((1 0 0,0 0 0,0 -1 0,1 0 0)))');
SELECT ST_IsValidReason('MULTISURFACE(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))');
SELECT ST_IsValidReason('MULTISURFACE(((0 0 0,2 0 0,2 2 0,0 0 0)),((0 0 1,2 0 1,2 2 1,0 0 1)))');
