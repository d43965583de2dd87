-- GML and KML input: geometries from XML.

CREATE FUNCTION ST_GeomFromGML(text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeomFromGML(text) IS $$Reads a geometry of GML 2 or 3, in the system that its srsName names.
A URN or an OGC URL means the authority's order of axes, which is often latitude first. Only links within the text are followed.
Example: ST_AsEWKT(ST_GeomFromGML('<Point srsName="urn:ogc:def:crs:EPSG::4326"><pos>52 13</pos></Point>')) => SRID=4326;POINT(13 52)$$;

CREATE FUNCTION ST_GeomFromGML(text, integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeomFromGML(text, integer) IS $$The same, but gives the result that SRID, without transforming it.$$;

CREATE FUNCTION ST_GMLToSQL(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromgml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GMLToSQL(text) IS $$SQL/MM's name for ST_GeomFromGML.
Example: ST_AsText(ST_GMLToSQL('<LineString><coordinates>1,2 3,4</coordinates></LineString>')) => LINESTRING(1 2,3 4)$$;

CREATE FUNCTION ST_GMLToSQL(text, integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromgml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GMLToSQL(text, integer) IS $$The same, but gives the result that SRID, without transforming it.$$;

CREATE FUNCTION ST_GeomFromKML(text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeomFromKML(text) IS $$Reads a KML geometry, or a Placemark or document that has just one. The SRID is 4326.
Example: ST_AsEWKT(ST_GeomFromKML('<Point><coordinates>13,52</coordinates></Point>')) => SRID=4326;POINT(13 52)$$;
