-- Geography's accessors, constructors and places along lines, and the calls without casts that they must leave alone.
\pset tuples_only on
\pset format unaligned

SELECT ST_X(p), ST_Y(p), ST_Z(p), ST_M(p), ST_IsEmpty(p), ST_GeometryType(p) FROM CAST('POINT(190 2 3 4)' AS geography) p;
SELECT ST_NPoints(g), ST_NumPoints(g), ST_NRings(g), ST_NumInteriorRings(g), ST_NumGeometries(g)
FROM unnest(ARRAY['POLYGON((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1))', '010200000001000000' || repeat('00', 16), 'MULTIPOINT(1 1,2 2)']::geography[]) g;
SELECT path, pg_typeof(geom), ST_AsEWKT(geom) FROM ST_Dump('SRID=4269;GEOMETRYCOLLECTION(POINT(1 2),MULTIPOINT(3 4))'::geography);
SELECT path, ST_AsText(geom) FROM ST_DumpPoints('LINESTRING(1 2,3 4)'::geography);

SELECT pg_typeof(ST_Collect(g)), ST_AsEWKT(ST_Collect(g ORDER BY n)), ST_AsEWKT(ST_MakeLine(g ORDER BY n)),
       ST_Collect(array_agg(g ORDER BY n)) = ST_Collect(g ORDER BY n), ST_MakeLine(array_agg(g ORDER BY n)) = ST_MakeLine(g ORDER BY n),
       ST_Intersects(ST_MakeLine(g ORDER BY n), 'POINT(180 0)')
FROM unnest(ARRAY['POINT(179 0)', NULL, 'POINT(-179 0)']::geography[]) WITH ORDINALITY AS t(g, n);
SELECT ST_MakeLine(g) FROM unnest(ARRAY['POINT(0 0)', 'POINT(180 0)', 'POINT(1 1)']::geography[]) g;
SELECT ST_Collect(g) FROM unnest(ARRAY['LINESTRING(0 0,180 0)']::geography[]) g;

-- Half of a meridian's quadrant ends at 45.1443 degrees on WGS 84.
SELECT ST_AsText(ST_LineInterpolatePoint(l, 0.5), 4), ST_AsText(ST_LineInterpolatePoint(l, 0.5, use_spheroid => false), 4),
       ST_AsText(ST_LineInterpolatePoints(l, 0.5, repeat => false), 4), ST_AsText(ST_LineInterpolatePoints(l, 0.4, false), 4),
       ST_AsText(ST_LineSubstring(l, 0.5, 1), 4), round(ST_LineLocatePoint(l, 'POINT(7 45)', false)::numeric, 6)
FROM CAST('LINESTRING M (7 0 0,7 90 10)' AS geography) l;
SELECT ST_AsText(ST_LineSubstring('MULTILINESTRING((170 0,-170 0),(0 0,20 0))'::geography, 0.25, 0.75), 6);
SELECT ST_LineInterpolatePoint('LINESTRING(0 0,180 0)'::geography, 0.5);
SELECT ST_LineInterpolatePoint('LINESTRING(0 0,1 0)'::geography, 2);
SELECT ST_LineLocatePoint('POINT(0 0)'::geography, 'POINT(0 0)');

SELECT ST_AsText(ST_ClosestPoint(a, b), 6), ST_AsText(ST_ShortestLine(b, a), 6)
FROM (VALUES ('LINESTRING(170 0,-170 0)'::geography, 'LINESTRING(180 -5,180 5)'::geography),
             ('POLYGON((0 80,120 80,-120 80,0 80))', 'POINT(5 89)'), ('POINT(179 1)', 'MULTIPOINT(170 1,-179 1)'),
             ('POINT(0 0)', 'POINT EMPTY')) AS t(a, b);

SELECT ST_AsText(ST_Project(p, geog_to => 'POINT(-170 0)'::geography, distance => 222638.98), 4), ST_Project(p, p, 5) IS NULL,
       ST_AsText(ST_Project(p, '222638.98', '0'), 4)
FROM CAST('POINT(179 0)' AS geography) p;
-- It sets out from the second point, whose Z it keeps.
SELECT ST_AsText(ST_Project(a, b, 500000), 5), ST_AsText(ST_Project(a, b, 0)), ST_AsText(ST_Project(b, b, 0))
FROM CAST('POINT Z(179 5 3)' AS geography) a, CAST('POINT Z(-170 9 8)' AS geography) b;
SELECT ST_LineInterpolatePoint(l, 0.5) IS NULL, ST_LineInterpolatePoints(l, 0.5) IS NULL
FROM CAST('LINESTRING EMPTY' AS geography) l;

-- The middle vertex is 110.6 m from the equator. The second line follows a great circle, though not a parallel.
SELECT ST_NPoints(ST_Simplify(l, 110)), ST_NPoints(ST_Simplify(l, 112)),
       ST_NPoints(ST_Simplify(ST_Segmentize('LINESTRING(-60 50,60 50)'::geography, 1e5), 0.01))
FROM CAST('LINESTRING(179 0,180 0.001,-179 0)' AS geography) l;
SELECT ST_Simplify(g, 1e6) IS NULL, ST_NPoints(ST_Simplify(g, 1e6, true)) FROM CAST('POLYGON((0 0,1 0,1 1,0 1,0 0))' AS geography) g;
SELECT ST_AsText(ST_Simplify('LINESTRING(0 0,90 0,180 0)'::geography, 1e6));
SELECT ST_Simplify('POINT(0 0)'::geography, -1);

-- Without a geography among its arguments, a call is planar.
SELECT ST_X('POINT(190 0)'), ST_X(wkb), ST_X('POINT(190 0)'::text), ST_X(point => 'POINT(190 0)'),
       ST_AsText(ST_ClosestPoint('LINESTRING(170 0,-170 0)', wkb)), ST_AsText(ST_MakeLine(wkb, wkb)),
       ST_AsText(ST_Collect(ARRAY[wkb])), (SELECT ST_AsText(ST_Collect(b)) FROM unnest(ARRAY[wkb, NULL]) b),
       (SELECT pg_typeof(geom) FROM ST_Dump('POINT(0 0)'))
FROM ST_AsBinary(ST_Point(190, 0)) AS wkb;
SELECT ST_AsText(ST_ClosestPoint('LINESTRING(170 0,-170 0)'::geography, ST_Point(-175, 5)), 6);

-- Maps: the shapes that each draws, and its size.
CREATE FUNCTION pg_temp.drawn(svg text) RETURNS text LANGUAGE sql
  RETURN concat_ws(' ', regexp_count(svg, '<path'), regexp_count(svg, '<circle'), substring(svg, 'viewBox="(.*?)"'),
                   substring(svg, '<title>(.*?)</title>'));
SELECT pg_temp.drawn(ST_AsSVGMap(g)), pg_temp.drawn(ST_AsSVGMap(ST_PlanarFromGeog(g), 42)),
       pg_temp.drawn(ST_AsSVGMap(g, true, NULL, 'BOX(170 -5,190 5)')), pg_temp.drawn(ST_AsSVGMap(g, 'far', NULL, 'BOX(0 0,20 10)')),
       pg_temp.drawn(ST_AsSVGMap(g, ST_AnnotationText('<b>'), 'fill: red'))
FROM CAST('POLYGON((178 -1,-178 -1,-178 1,178 1,178 -1))' AS geography) g;
SELECT pg_temp.drawn(ST_AsSVGMap(ST_Point(x, 0), NULL, NULL, ST_MakeEnvelope(0.5, -1, 4.5, 1))) FROM generate_series(0, 9) x;
SELECT pg_temp.drawn(ST_AsSVGMap('POINT(500 0)')), pg_temp.drawn(ST_AsSVGMap('POINT(500 0)', 'a')),
       pg_temp.drawn(ST_AsSVGMap(ST_AsBinary(ST_Point(500, 0))));
SELECT ST_AsSVGMap(1, 2);
SELECT ST_AsSVGMap(ST_Point(0, 0), 1, NULL, 'BOX(0 0,0 0)');

-- A gridSize does not turn a call on a geography into a planar one.
SELECT ST_UnaryUnion('LINESTRING(170 0,-170 0)'::geography, 0.1);
SELECT ST_Difference('LINESTRING(170 0,-170 0)'::geography, 'SRID=4326;LINESTRING(175 0,-175 0)', 0.1);
SELECT ST_SymDifference('LINESTRING(170 0,-170 0)'::geography, ST_Point(0, 0, 4326), gridSize => 0.1);

-- Beside the forms for geography, texts are geometries and a parameter is taken for one.
SELECT ST_AsText(ST_ClosestPoint(l, p)), ST_AsText(ST_ShortestLine(l, p)), ST_LineLocatePoint(l, p),
       ST_LineLocatePoint(l::geometry, p), ST_LineLocatePoint('LINESTRING(0 60,80 60)', 'POINT(20 70)')
FROM (VALUES ('LINESTRING(0 60,80 60)'::text, 'POINT(20 70)'::text)) t(l, p);
PREPARE located AS SELECT ST_LineLocatePoint(g, $1), ST_ClosestPoint(g, $2), ST_ShortestLine(g, $3)
FROM CAST('LINESTRING(0 0,1 1)' AS geometry) g;
SELECT parameter_types FROM pg_prepared_statements WHERE name = 'located';
