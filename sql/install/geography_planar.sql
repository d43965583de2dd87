-- Between globe and map: conversions that keep the points of a shape, and searches by a box of degrees.

CREATE FUNCTION ST_GeogFromPlanar(geom geometry, tolerance float8 DEFAULT 10) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeogFromPlanar(geometry, float8) IS $$The same points on the globe, to within that many metres.
Edges are read as straight in longitude and latitude, and an area keeps its inside, whatever its size.
Example: ST_Intersects(ST_GeogFromPlanar(ST_MakeEnvelope(-120, -60, 120, 70)), 'POINT(-77 39)') => t$$;

CREATE FUNCTION ST_PlanarFromGeog(geog geography, tolerance float8 DEFAULT 10) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_PlanarFromGeog(geography, float8) IS $$A valid geometry with the same points, to within that many
metres: cut at longitude 180 and closed at the poles, as GeoJSON and tiles need it.
Example: ST_AsText(ST_PlanarFromGeog('LINESTRING(170 0,-170 0)')) => MULTILINESTRING((170 0,180 0),(-180 0,-170 0))$$;

CREATE FUNCTION spatial_window(geometry) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_window(geometry) IS 'Internal: what a geography is compared with for && on a geometry.';

-- The planner puts each body in the place of its operator, so these reach every index that && does.
CREATE FUNCTION spatial_overlaps(geography, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 && spatial_window($2);
COMMENT ON FUNCTION spatial_overlaps(geography, geometry) IS 'Internal: the operator &&.';
CREATE FUNCTION spatial_overlaps(geometry, geography) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN spatial_window($1) && $2;
COMMENT ON FUNCTION spatial_overlaps(geometry, geography) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = geometry, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geography, geometry) IS $$Whether the geography's geocentric box meets the one around both the
geometry's box of degrees and its shape on the globe. The degrees may pass the poles and 180.
Example: 'POINT(-170 89)'::geography && ST_MakeEnvelope(160, 80, 200, 95) => t$$;
CREATE OPERATOR && (LEFTARG = geometry, RIGHTARG = geography, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geometry, geography) IS $$The same with its operands swapped.$$;
