-- Lines among lines: networks, strips beside them, and how they meet. race.py describes the form.

-- setup
CREATE TABLE crossings AS SELECT a.geom AS a, b.geom AS b FROM tracks a JOIN tracks b ON a.geom && b.geom AND a.id < b.id WHERE a.id <= 3000;
CREATE TABLE borders AS SELECT ST_Boundary(a.geom) AS a, ST_Boundary(b.geom) AS b
  FROM counties a JOIN counties b ON a.geom && b.geom AND a.id < b.id WHERE a.id <= 600;
CREATE TABLE simple_tracks AS SELECT geom FROM tracks WHERE id <= 1000 AND ST_IsSimple(geom);

-- relate_by_rule 1
SELECT count(DISTINCT ST_Relate(a, b, 2)) FROM borders;

-- crossing_direction 1 0.05
SELECT sum(abs(ST_LineCrossingDirection(a, b))) FROM crossings;

-- shared_paths 1
SELECT sum(ST_Length(ST_SharedPaths(a, b))) FROM borders;

-- equals_by_old_name 1
SELECT count(*) FROM counties WHERE Equals(geom, ST_Reverse(geom));

-- one_sided_buffer 1 0.01
SELECT sum(ST_Area(ST_Buffer(geom, 0.002, 'side=left'))) FROM simple_tracks;
