# sf has two ways to a database: a DBI connection, and GDAL. The PG* variables name one that holds town.sql.
library(sf)
connection <- DBI::dbConnect(RPostgreSQL::PostgreSQL(), dbname = Sys.getenv("PGDATABASE"))
counties <- st_read(system.file("gpkg/nc.gpkg", package = "sf"), query = 'SELECT NAME AS name, geom FROM "nc.gpkg"')

check <- function(source, table) {
  st_write(counties, source, table, driver = "PostgreSQL", layer_options = "GEOMETRY_NAME=geom")
  back <- st_read(source, table)
  stopifnot(st_crs(back) == st_crs(4267),
            identical(st_coordinates(back[match(counties$name, back$name), ]), st_coordinates(counties)))

  # The server and sf's own engine agree on every county's neighbours.
  counted <- DBI::dbGetQuery(connection, sprintf(
    "SELECT a.name, count(*) FROM %s a JOIN %s b ON ST_Touches(a.geom, b.geom) GROUP BY 1", table, table))
  stopifnot(counted$count[match(counties$name, counted$name)] == lengths(st_touches(st_set_crs(counties, NA))))

  park <- st_read(source, query = "SELECT geom FROM parks WHERE ST_Intersects(geom, ST_Point(15, 15, 3857))")
  stopifnot(as.numeric(st_area(park)) == 1700, st_crs(park) == st_crs(3857))

  pond <- st_read(source, query = "SELECT geom FROM ponds WHERE name = 'Round'")
  stopifnot(st_as_text(pond$geom) == "CURVEPOLYGON (CIRCULARSTRING (10 70, 30 90, 50 70, 30 50, 10 70))")
}

check(connection, "by_dbi")
check("PG:", "by_gdal")
