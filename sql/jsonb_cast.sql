-- The cast to jsonb writes the bytes that the server makes of the same text.
CREATE FUNCTION pg_temp.bytes(jsonb) RETURNS bytea LANGUAGE internal IMMUTABLE STRICT AS 'byteasend';

SELECT count(*) AS cases, count(*) FILTER (WHERE pg_temp.bytes(g::jsonb) <> pg_temp.bytes(g::json::text::jsonb)) AS wrong
FROM unnest(ARRAY[
  'POINT EMPTY', 'POINT(0 -0)', 'POINT(-1 10000)', 'SRID=3857;POINT Z (0.0001 -1234.5678 99990000.00009999)',
  'SRID=4326;LINESTRING(3.141592653589793 -2.718281828459045,0.5 123456789)',
  'POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))', 'GEOMETRYCOLLECTION EMPTY',
  'SRID=32614;GEOMETRYCOLLECTION(MULTIPOINT(1 2,3 4),GEOMETRYCOLLECTION(LINESTRING EMPTY,POINT(1.25 7)))',
  ST_Buffer(ST_Point(1, 2), 3, 20)]::geometry[]) shape, generate_series(-20, 20) e, ST_Scale(shape, 10 ^ e, 10 ^ e) g;

SELECT 'SRID=3857;MULTIPOINT(1e20 -0.00005,12345.678 0)'::geometry::jsonb;
