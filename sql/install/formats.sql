-- Other formats: GML, KML, SVG, X3D and degrees as text out, and geohashes and encoded polylines in and out.

CREATE FUNCTION ST_AsGML(version integer, geom geometry, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0,
    nprefix text DEFAULT NULL, id text DEFAULT NULL) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgml_version' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(integer, geometry, integer, integer, text, text) IS $$GML 2 or 3. NULL if empty.
The options are a sum of: 1 a long srsName, 32 only the envelope, and for version 3, 2 no srsDimension,
4 LineString for Curve, 16 latitude first. The namespace prefix is gml unless given.
Example: ST_AsGML(3, 'POINT(1 2)'::geometry, options => 2, nprefix => '') => <Point><pos>1 2</pos></Point>$$;

CREATE FUNCTION ST_AsGML(geom geometry, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(geometry, integer, integer) IS $$The same, in version 2.$$;

CREATE FUNCTION ST_AsGML(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgml_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(text) IS $$The same in version 2, for a geometry given as text.$$;

CREATE FUNCTION ST_AsKML(geom geometry, maxdecimaldigits integer DEFAULT 15, nprefix text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsKML(geometry, integer, text) IS $$A KML geometry, transformed to SRID 4326. NULL if empty.
Example: ST_AsKML('SRID=4326;POINT(1 2)'::geometry) => <Point><coordinates>1,2</coordinates></Point>$$;

CREATE FUNCTION ST_AsKML(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_askml_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsKML(text) IS $$The same, for a geometry given as text.$$;

CREATE FUNCTION ST_AsSVG(geom geometry, rel integer DEFAULT 0, maxdecimaldigits integer DEFAULT 15) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsSVG(geometry, integer, integer) IS $$SVG path data, or a point's attributes, with Y negated.
The moves are relative if rel is 1.
Example: ST_AsSVG('POLYGON((0 0,2 0,2 2,0 0))'::geometry) => M 0 0 L 2 0 2 -2 Z$$;

CREATE FUNCTION ST_AsSVG(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_assvg_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsSVG(text) IS $$The same, for a geometry given as text.$$;

CREATE FUNCTION ST_AsX3D(geom geometry, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsX3D(geometry, integer, integer) IS $$An X3D geometry node, or the bare numbers of a point or triangle.
The options are a sum of: 1 Y before X, 2 GeoCoordinate, which needs SRID 4326.
Example: ST_AsX3D('LINESTRING(1 2 3,4 5 6)') => <LineSet  vertexCount='2'><Coordinate point='1 2 3 4 5 6' /></LineSet>$$;

CREATE FUNCTION ST_AsLatLonText(geom geometry, tmpl text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsLatLonText(geometry, text) IS $$A point's latitude and longitude in degrees, minutes and seconds.
In the template, D, M and S stand for those, repeated for width and after a point for decimals. C is the hemisphere.
Example: ST_AsLatLonText('POINT(-3.25 52.51)', 'D M.MM C') => 52 30.60 N 3 15.00 W$$;

CREATE FUNCTION ST_GeoHash(geom geometry, maxchars integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeoHash(geometry, integer) IS $$The geohash of the centre of a geometry's box, in degrees.
Without maxchars it is that of a cell that holds the whole geometry: 20 characters for a point.
Example: ST_GeoHash('POINT(10.40744 57.64911)'::geometry, 6) => u4pruy$$;

CREATE FUNCTION ST_PointFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointFromGeoHash(text, integer) IS $$The centre of a geohash's cell, or of that of its first characters.
Example: ST_AsText(ST_PointFromGeoHash('u4pruy', 1)) => POINT(22.5 67.5)$$;

CREATE FUNCTION ST_GeomFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeomFromGeoHash(text, integer) IS $$A geohash's cell, or that of its first characters, as a polygon.
Example: ST_AsText(ST_GeomFromGeoHash('u')) => POLYGON((0 45,0 90,45 90,45 45,0 45))$$;

CREATE FUNCTION ST_Box2dFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_Box2dFromGeoHash(text, integer) IS $$A geohash's cell, or that of its first characters, as a box.
Example: ST_Box2dFromGeoHash('u') => BOX(0 45,45 90)$$;

CREATE FUNCTION ST_AsEncodedPolyline(geom geometry, nprecision integer DEFAULT 5) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEncodedPolyline(geometry, integer) IS $$A LineString or MultiPoint in degrees as an encoded polyline,
with that many decimals.
Example: ST_AsEncodedPolyline('SRID=4326;LINESTRING(1 2,4 5)') => _seK_ibE_}hQ_}hQ$$;

CREATE FUNCTION ST_LineFromEncodedPolyline(txtin text, nprecision integer DEFAULT 5) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromEncodedPolyline(text, integer) IS $$Reads an encoded polyline that has that many decimals.
Example: ST_AsEWKT(ST_LineFromEncodedPolyline('_seK_ibE_}hQ_}hQ')) => SRID=4326;LINESTRING(1 2,4 5)$$;
