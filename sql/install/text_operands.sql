-- Geometries beside text: the operators that keep LIKE and @@ from being ambiguous, since casts lead both ways.

CREATE FUNCTION spatial_like(geometry, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.textlike($1::pg_catalog.text, $2);
COMMENT ON FUNCTION spatial_like(geometry, text) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = geometry, RIGHTARG = text, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (geometry, text) IS $$LIKE, on the geometry's hex EWKB.$$;

CREATE FUNCTION spatial_like(text, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.textlike($1, $2::pg_catalog.text);
COMMENT ON FUNCTION spatial_like(text, geometry) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = text, RIGHTARG = geometry, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (text, geometry) IS $$LIKE, with the geometry's hex EWKB as the pattern.$$;

CREATE FUNCTION spatial_like(geometry, bytea) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.bytealike($1::pg_catalog.bytea, $2);
COMMENT ON FUNCTION spatial_like(geometry, bytea) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = geometry, RIGHTARG = bytea, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (geometry, bytea) IS $$LIKE, on the geometry's EWKB.$$;

CREATE FUNCTION spatial_like(bytea, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.bytealike($1, $2::pg_catalog.bytea);
COMMENT ON FUNCTION spatial_like(bytea, geometry) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = bytea, RIGHTARG = geometry, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (bytea, geometry) IS $$LIKE, with the geometry's EWKB as the pattern.$$;

CREATE FUNCTION spatial_within_nd(geometry, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 @@ $2::geometry;
COMMENT ON FUNCTION spatial_within_nd(geometry, text) IS 'Internal: the operator @@.';
CREATE OPERATOR @@ (LEFTARG = geometry, RIGHTARG = text, FUNCTION = spatial_within_nd);
COMMENT ON OPERATOR @@ (geometry, text) IS $$Reads the text as geometry.$$;

CREATE FUNCTION spatial_within_nd(text, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1::geometry @@ $2;
COMMENT ON FUNCTION spatial_within_nd(text, geometry) IS 'Internal: the operator @@.';
CREATE OPERATOR @@ (LEFTARG = text, RIGHTARG = geometry, FUNCTION = spatial_within_nd);
COMMENT ON OPERATOR @@ (text, geometry) IS $$Reads the text as geometry.$$;
