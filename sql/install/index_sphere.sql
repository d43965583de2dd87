-- Index searches by distance on the globe: the planner writes these for ST_DistanceSphere and ST_DistanceSpheroid.

CREATE FUNCTION spatial_least_radius(geometry, use_spheroid boolean) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_least_radius(geometry, boolean) IS 'Internal: the fewest metres in a radian under its SRID.';
CREATE FUNCTION spatial_least_radius(geography, use_spheroid boolean) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_least_radius(geography, boolean) IS 'Internal: the fewest metres in a radian under its SRID.';

-- The spatial join takes its boxes from these.
CREATE FUNCTION spatial_geodetic(geometry, is_on_wgs84 boolean) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_geodetic(geometry, boolean) IS 'Internal: the geography that ST_DistanceSphere measures.';
CREATE FUNCTION spatial_wgs84_metres(metres float8, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_wgs84_metres(float8, float8) IS 'Internal: the most that a distance on a sphere can be on WGS 84.';

-- ST_DistanceSphere(a, b) < r searches an index on a for a &^& spatial_reach_degrees(b, r, the sphere's radius).
CREATE FUNCTION spatial_reach_degrees(geometry, metres float8, radius float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_reach_degrees(geometry, float8, float8) IS
  'Internal: a value whose box of degrees holds all that lies within a distance on the globe.';

CREATE FUNCTION geometry_meets_window(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_meets_window(geometry, geometry) IS 'Internal: the operator &^&.';
CREATE OPERATOR &^& (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_meets_window,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &^& (geometry, geometry) IS
$$Whether a shape on the globe with its vertices in the first box of degrees can meet the second box. An index is
searched with it for ST_DistanceSphere and ST_DistanceSpheroid.
Example: 'POINT(-179 0)'::geometry &^& 'LINESTRING(178 -1,182 1)' => t$$;

ALTER OPERATOR FAMILY gist_geometry_ops_2d USING gist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY gist_geometry_ops_nd USING gist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY spgist_geometry_ops_2d USING spgist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY spgist_geometry_ops_3d USING spgist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY spgist_geometry_ops_nd USING spgist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY brin_geometry_inclusion_ops_2d USING brin ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY brin_geometry_inclusion_ops_3d USING brin ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY brin_geometry_inclusion_ops_4d USING brin ADD OPERATOR 24 &^& (geometry, geometry);

CREATE FUNCTION geometry_box_angle(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_box_angle(geometry, geometry) IS 'Internal: the operator <^>.';
CREATE OPERATOR <^> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_box_angle);
COMMENT ON OPERATOR <^> (geometry, geometry) IS
$$No more than the angle in radians between shapes on the globe, going by their boxes of degrees, or NULL if one is
empty. An index is read in this order for ST_DistanceSphere and ST_DistanceSpheroid.
Example: round(degrees('POINT(179 0)'::geometry <^> 'POINT(-179 0)')) => 2$$;

CREATE FUNCTION geography_box_angle(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_box_angle(geography, geography) IS 'Internal: the operator <^>.';
CREATE OPERATOR <^> (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_box_angle);
COMMENT ON OPERATOR <^> (geography, geography) IS
$$No more than the angle in radians between the shapes, going by their geocentric boxes, or NULL if one is empty. An index
is read in this order for ST_Distance.
Example: round(degrees('POINT(179 0)'::geography <^> 'POINT(-179 0)')) => 2$$;

ALTER OPERATOR FAMILY gist_geometry_ops_2d USING gist ADD OPERATOR 25 <^> (geometry, geometry) FOR ORDER BY pg_catalog.float_ops;
ALTER OPERATOR FAMILY gist_geometry_ops_nd USING gist ADD OPERATOR 25 <^> (geometry, geometry) FOR ORDER BY pg_catalog.float_ops;
ALTER OPERATOR FAMILY gist_geography_ops USING gist ADD OPERATOR 25 <^> (geography, geography) FOR ORDER BY pg_catalog.float_ops;
