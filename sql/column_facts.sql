-- The names of types, and what the constraints and rows of a column given by name say.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

SELECT name, ordinates, postgis_type_name(name, ordinates), postgis_type_name(name, ordinates, false)
FROM (VALUES ('point', 2), ('POINTM', 3), ('TinZM', 4), ('GEOMETRY', 3), ('POINTM', 2), ('circle', 2)) given(name, ordinates);
CREATE TABLE "odd ""name" ("the geom" geometry CHECK (ST_SRID("the geom") = 3857) CHECK (ST_NDims("the geom") = 2), typed geometry(Point, 4326));
INSERT INTO "odd ""name" VALUES ('SRID=3857;LINESTRING(0 1,2 3)');
SELECT postgis_constraint_srid('public', 'odd "name', c), postgis_constraint_dims('public', 'odd "name', c),
       postgis_constraint_type('public', 'odd "name', c), ST_FindExtent('odd "name', c), postgis_constraint_srid('public', 'none', c)
FROM unnest('{the geom,typed}'::text[]) c;
SELECT ST_FindExtent('public', 'odd "name', 'typed) FROM pg_class; --');

DROP TABLE "odd ""name";
