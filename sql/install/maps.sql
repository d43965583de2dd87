-- Maps: annotation text, and SVG documents to look at.

CREATE TYPE annotation_text AS (
  value text, location geometry, leader_line geometry,
  font_family text, font_size float8, font_weight text, font_style text, fill text, stroke text, stroke_width float8,
  horizontal_alignment text, vertical_alignment text, rotation float8
);
COMMENT ON TYPE annotation_text IS $$Text placed at a point or along a line, with its style. An array of them is one
label, in which each element inherits what it leaves NULL from the one before.$$;

CREATE FUNCTION ST_AnnotationText(
  value text DEFAULT NULL, location geometry DEFAULT NULL, leader_line geometry DEFAULT NULL,
  font_family text DEFAULT NULL, font_size float8 DEFAULT NULL, font_weight text DEFAULT NULL,
  font_style text DEFAULT NULL, fill text DEFAULT NULL, stroke text DEFAULT NULL, stroke_width float8 DEFAULT NULL,
  horizontal_alignment text DEFAULT NULL, vertical_alignment text DEFAULT NULL, rotation float8 DEFAULT NULL
) RETURNS annotation_text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN ROW($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)::annotation_text;
COMMENT ON FUNCTION ST_AnnotationText IS $$An annotation from the fields that you name.
Example: (ST_AnnotationText('Rome', ST_Point(12.5, 41.9), font_size => 14)).font_size => 14$$;

CREATE FUNCTION ST_AnnotationEnvelope(annotation annotation_text, scale float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_AnnotationEnvelope(annotation_text, float8) IS $$A rectangle around the text and its leader
line, on a map with scale units to a pixel. NULL if it has no location.
Example: round(ST_XMax(ST_AnnotationEnvelope(ST_AnnotationText('Rome', ST_Point(0, 0)), 10))) => 390$$;

CREATE FUNCTION ST_AnnotationEnvelope(annotations annotation_text[], scale float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_annotationenvelope_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_AnnotationEnvelope(annotation_text[], float8) IS $$Around a whole label.$$;

CREATE FUNCTION ST_ValidityNotes(geom geometry) RETURNS annotation_text[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ValidityNotes(geometry) IS $$An annotation at each defect, for ST_AsSVGMap. None if it is valid.
Example: (ST_ValidityNotes('POLYGON((0 0,2 2,2 0,0 2,0 0))'))[1].value => Self-intersection$$;

CREATE FUNCTION spatial_map_add(internal, geometry) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add(internal, geometry) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add(internal, geometry, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add(internal, geometry, text) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add(internal, geometry, text, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add(internal, geometry, text, text) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text, text) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[]) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[]) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[], text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[], text) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_final(internal) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_map_final(internal) IS 'Internal: makes the result of ST_AsSVGMap.';

-- Hash aggregation checks its memory only as it starts a group. SSPACE, the size of a usual map, keeps it from
-- starting thousands while they are still small.
CREATE AGGREGATE ST_AsSVGMap(geom geometry) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry) IS $$An SVG document that shows all the rows, north up and fitted to them.
Example: SELECT left(ST_AsSVGMap(ST_Point(1, 2)), 4) => <svg$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, label text) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, text) IS $$With a label wherever one fits.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, label text, style text) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, text, text) IS $$With CSS for the geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotation annotation_text) (
  STYPE = internal, SFUNC = spatial_map_add_annotation, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text) IS $$With an annotation for each row.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotation annotation_text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_annotation, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text, text) IS $$With CSS for the geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotations annotation_text[]) (
  STYPE = internal, SFUNC = spatial_map_add_annotations, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text[]) IS $$With a label of several elements.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotations annotation_text[], style text) (
  STYPE = internal, SFUNC = spatial_map_add_annotations, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text[], text) IS $$With CSS for the geometry.$$;

-- The forms above match a geometry exactly, so they keep their calls. These take the rest.
CREATE FUNCTION spatial_map_add_any(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_any(internal, anyelement, anycompatible) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement, anycompatible) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text, box2d) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text, box2d) IS 'Internal: adds a row to ST_AsSVGMap.';

CREATE AGGREGATE ST_AsSVGMap(geog geography) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geography) IS $$Of geographies, with shapes across longitude 180 in one piece.$$;

CREATE AGGREGATE ST_AsSVGMap(shape anyelement, label anycompatible) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(anyelement, anycompatible) IS $$Of a geometry or a geography, with annotations or a label of any type.
Example: SELECT ST_AsSVGMap('POINT(1 2)'::geography, 42) LIKE '%>42</text>%' => t$$;

CREATE AGGREGATE ST_AsSVGMap(shape anyelement, label anycompatible, style text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(anyelement, anycompatible, text) IS $$With CSS for the shape.$$;

CREATE AGGREGATE ST_AsSVGMap(shape anyelement, label anycompatible, style text, viewport box2d) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(anyelement, anycompatible, text, box2d) IS $$Shows only what lies in a box.$$;

-- An untyped literal or a bytea would fit several of those. These read it as geometry.

CREATE AGGREGATE ST_AsSVGMap(geom bytea) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(bytea) IS $$Reads the bytea as geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text) IS $$Reads the text as geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom text, label text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, text) IS $$Reads the text as geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom text, label text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, text, text) IS $$Reads the text as geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom text, annotation annotation_text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, annotation_text) IS $$Reads the text as geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom text, annotation annotation_text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, annotation_text, text) IS $$Reads the text as geometry.$$;
