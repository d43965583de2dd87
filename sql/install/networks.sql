-- Networks: lines that are cut where they meet, and keep their rows.

CREATE FUNCTION ST_NodeLines(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_NodeLines(geometry, float8) IS
$$A window function: the row's line as a MultiLineString, cut wherever any line meets it or ends within the tolerance.
Pieces that meet share their end exactly, and nothing moves further than the tolerance. Its time is quadratic where most
lines cross each other, or end within the tolerance of each other.
Example: SELECT max(ST_AsText(n)) FROM (SELECT ST_NodeLines(geom, 0.1) OVER () n FROM ST_Dump('MULTILINESTRING((9 0,0 0),(4 5,4 0.01))')) t => MULTILINESTRING((9 0,4 0),(4 0,0 0))$$;
