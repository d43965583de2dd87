-- What must read the same from the database of estate.sql after an upgrade: its rows, and searches through its indexes.
SET search_path = public, gis;
SELECT t FROM places t ORDER BY id;
SELECT t FROM shapes t ORDER BY id;
SELECT t FROM sundries t ORDER BY id;
SELECT t FROM spread_0 t ORDER BY id;
SELECT t FROM districts t ORDER BY id;
SELECT t FROM archive.places t ORDER BY id;
SELECT t FROM spatial_ref_sys t WHERE srid IN (2154, 4326, 910001) ORDER BY srid;

SET enable_seqscan = off;
SELECT id FROM places WHERE ST_DWithin(geom, ST_Point(10, 45, 4326), 1) ORDER BY id + 0;
SELECT id FROM near_rome ORDER BY id + 0;
SELECT id FROM places WHERE ST_Transform(geom, 910001) && ST_MakeEnvelope(0, 0, 1e5, 1e5, 910001) ORDER BY id + 0;
SELECT id FROM places WHERE geog = 'POINT(10 45)' ORDER BY id + 0;
SELECT id FROM shapes WHERE geom &&& 'POINT Z(0.5 0.5 0.5)' ORDER BY id + 0;
