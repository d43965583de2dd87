import pytest

from support import HERE, command


@pytest.mark.usefixtures("sent")
def test_sf(town):
    command("Rscript", HERE / "sf.R")
    assert town.column_type("by_gdal", "geom") == "geometry(MultiPolygon,4267)"
    for table in "by_gdal", "by_dbi":
        assert town.rows(f"SELECT ST_SRID(geom), count(*) FROM {table} GROUP BY 1") == [(4267, 100)]
