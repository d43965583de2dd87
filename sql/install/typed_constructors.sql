-- Typed constructors: the standard's readers of WKT and WKB that give NULL for any other type.

CREATE FUNCTION ST_PointFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromText(text) IS $$Reads a Point from WKT. NULL for any other type.
Example: ST_AsText(ST_PointFromText('POINT(1 2)')) => POINT(1 2)$$;
CREATE FUNCTION ST_PointFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PointFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromWKB(bytea) IS $$Reads a Point from WKB. NULL for any other type.
Example: ST_AsText(ST_PointFromWKB(ST_AsBinary('POINT(1 2)'::geometry))) => POINT(1 2)$$;
CREATE FUNCTION ST_PointFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromText(text) IS $$Reads a LineString from WKT. NULL for any other type.
Example: ST_AsText(ST_LineFromText('LINESTRING(0 0,1 1)')) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineStringFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromText(text) IS $$Another name for ST_LineFromText.
Example: ST_AsText(ST_LineStringFromText('LINESTRING(0 0,1 1)')) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineStringFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromWKB(bytea) IS $$Reads a LineString from WKB. NULL for any other type.
Example: ST_AsText(ST_LineFromWKB(ST_AsBinary('LINESTRING(0 0,1 1)'::geometry))) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineStringFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromWKB(bytea) IS $$Another name for ST_LineFromWKB.
Example: ST_AsText(ST_LineStringFromWKB(ST_AsBinary('LINESTRING(0 0,1 1)'::geometry))) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineStringFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolyFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromText(text) IS $$Reads a Polygon from WKT. NULL for any other type.
Example: ST_AsText(ST_PolyFromText('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolygonFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromText(text) IS $$Another name for ST_PolyFromText.
Example: ST_AsText(ST_PolygonFromText('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolygonFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolyFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromWKB(bytea) IS $$Reads a Polygon from WKB. NULL for any other type.
Example: ST_AsText(ST_PolyFromWKB(ST_AsBinary('POLYGON((0 0,1 0,1 1,0 0))'::geometry))) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolyFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolygonFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromWKB(bytea) IS $$Another name for ST_PolyFromWKB.
Example: ST_AsText(ST_PolygonFromWKB(ST_AsBinary('POLYGON((0 0,1 0,1 1,0 0))'::geometry))) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolygonFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPointFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromText(text) IS $$Reads a MultiPoint from WKT. NULL for any other type.
Example: ST_AsText(ST_MPointFromText('MULTIPOINT((1 2))')) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MPointFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPointFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromText(text) IS $$Another name for ST_MPointFromText.
Example: ST_AsText(ST_MultiPointFromText('MULTIPOINT((1 2))')) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MultiPointFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPointFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromWKB(bytea) IS $$Reads a MultiPoint from WKB. NULL for any other type.
Example: ST_AsText(ST_MPointFromWKB(ST_AsBinary('MULTIPOINT((1 2))'::geometry))) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MPointFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPointFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromWKB(bytea) IS $$Another name for ST_MPointFromWKB.
Example: ST_AsText(ST_MultiPointFromWKB(ST_AsBinary('MULTIPOINT((1 2))'::geometry))) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MultiPointFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MLineFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromText(text) IS $$Reads a MultiLineString from WKT. NULL for any other type.
Example: ST_AsText(ST_MLineFromText('MULTILINESTRING((0 0,1 1))')) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MLineFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiLineStringFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromText(text) IS $$Another name for ST_MLineFromText.
Example: ST_AsText(ST_MultiLineStringFromText('MULTILINESTRING((0 0,1 1))')) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MultiLineStringFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MLineFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromWKB(bytea) IS $$Reads a MultiLineString from WKB. NULL for any other type.
Example: ST_AsText(ST_MLineFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 1))'::geometry))) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MLineFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiLineFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineFromWKB(bytea) IS $$Another name for ST_MLineFromWKB.
Example: ST_AsText(ST_MultiLineFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 1))'::geometry))) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MultiLineFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiLineStringFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromWKB(bytea) IS $$Another name for ST_MLineFromWKB.
Example: ST_AsText(ST_MultiLineStringFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 1))'::geometry))) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MultiLineStringFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPolyFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromText(text) IS $$Reads a MultiPolygon from WKT. NULL for any other type.
Example: ST_AsText(ST_MPolyFromText('MULTIPOLYGON EMPTY')) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MPolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPolygonFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromText(text) IS $$Another name for ST_MPolyFromText.
Example: ST_AsText(ST_MultiPolygonFromText('MULTIPOLYGON EMPTY')) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MultiPolygonFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPolyFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromWKB(bytea) IS $$Reads a MultiPolygon from WKB. NULL for any other type.
Example: ST_AsText(ST_MPolyFromWKB(ST_AsBinary('MULTIPOLYGON EMPTY'::geometry))) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MPolyFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPolyFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolyFromWKB(bytea) IS $$Another name for ST_MPolyFromWKB.
Example: ST_AsText(ST_MultiPolyFromWKB(ST_AsBinary('MULTIPOLYGON EMPTY'::geometry))) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MultiPolyFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolyFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPolygonFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromWKB(bytea) IS $$Another name for ST_MPolyFromWKB.
Example: ST_AsText(ST_MultiPolygonFromWKB(ST_AsBinary('MULTIPOLYGON EMPTY'::geometry))) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MultiPolygonFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_GeomCollFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromText(text) IS $$Reads a GeometryCollection from WKT. NULL for any other type.
Example: ST_AsText(ST_GeomCollFromText('GEOMETRYCOLLECTION EMPTY')) => GEOMETRYCOLLECTION EMPTY$$;
CREATE FUNCTION ST_GeomCollFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_GeomCollFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromWKB(bytea) IS $$Reads a GeometryCollection from WKB. NULL for any other type.
Example: ST_AsText(ST_GeomCollFromWKB(ST_AsBinary('GEOMETRYCOLLECTION EMPTY'::geometry))) => GEOMETRYCOLLECTION EMPTY$$;
CREATE FUNCTION ST_GeomCollFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromWKB(bytea, integer) IS $$The same, with that SRID.$$;
