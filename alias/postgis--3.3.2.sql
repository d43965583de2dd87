-- An alias of the extension spatial, which holds every object.
\echo Use "CREATE EXTENSION postgis" to load this file. \quit

-- Creates spatial if it is absent, and makes the alias depend on it. The function is in pg_catalog because a superuser
-- calls it, and no ordinary role can put a look-alike there.
CREATE FUNCTION pg_catalog.spatial_require() RETURNS pg_catalog.void AS 'MODULE_PATHNAME' LANGUAGE c;
SELECT pg_catalog.spatial_require();
DROP FUNCTION pg_catalog.spatial_require();
