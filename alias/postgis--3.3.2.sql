-- An alias of the extension spatial, which holds every object.
\echo Use "CREATE EXTENSION postgis CASCADE" to load this file. \quit
