import json

import pytest

from support import command
from town import PEN, SIZE, assert_shows

pytestmark = pytest.mark.usefixtures("sent")

MAP = """
MAP
  EXTENT 0.5 0.5 {last} {last}  # The middles of the corner pixels.
  SIZE {size} {size}
  IMAGETYPE png
  PROJECTION "init=epsg:3857" END
  WEB METADATA "ows_enable_request" "*" "ows_onlineresource" "http://localhost/" END END
  OUTPUTFORMAT NAME "geojson" DRIVER "OGR/GEOJSON" FORMATOPTION "STORAGE=stream" FORMATOPTION "FORM=SIMPLE" END
  SYMBOL NAME "dot" TYPE ellipse FILLED true POINTS 1 1 END END
  LAYER
    NAME "layer"
    STATUS on
    TYPE {kind}
    CONNECTIONTYPE postgis
    CONNECTION "{dsn}"
    DATA "{data}"
    PROJECTION "init=epsg:{srid}" END
    METADATA "gml_include_items" "name" "wfs_getfeature_formatlist" "geojson" END
    CLASS STYLE COLOR 0 0 0 {style} END END
  END
END
"""
STYLES = {"polygon": "", "line": f"WIDTH {PEN}", "point": f'SYMBOL "dot" SIZE {PEN}'}


@pytest.fixture
def write_map(town, tmp_path, monkeypatch):
    (tmp_path / "config").write_text(f'CONFIG ENV MS_MAP_PATTERN "^{tmp_path}/" END END')
    monkeypatch.setenv("MAPSERVER_CONFIG_FILE", str(tmp_path / "config"))

    def write(data, kind="polygon", srid=3857):
        path = tmp_path / "town.map"
        path.write_text(MAP.format(size=SIZE, last=SIZE - 0.5, dsn=town.dsn, data=data, kind=kind, srid=srid,
                                   style=STYLES[kind]))
        return path
    return write


@pytest.mark.parametrize("layer, kind, srid, data", [
    ("parks", "polygon", 3857, "geom FROM parks"),
    ("parks", "polygon", 4326,
     "geom FROM (SELECT id, ST_Transform(geom, 4326) AS geom FROM parks) AS query USING UNIQUE id USING SRID=4326"),
    ("ponds", "polygon", 3857, "geom FROM ponds USING UNIQUE id USING SRID=3857"),
    ("paths", "line", 3857, "geom FROM paths"),
    ("trees", "point", 4326,
     "geom FROM (SELECT id, geog::geometry AS geom FROM trees) AS query USING UNIQUE id USING SRID=4326"),
], ids=["table", "query", "curves", "lines", "geography"])
def test_draws(write_map, tmp_path, layer, kind, srid, data):
    command("map2img", "-m", write_map(data, kind, srid), "-o", tmp_path / "map.png")
    assert_shows(tmp_path / "map.png", layer)


@pytest.mark.parametrize("box, names", [
    ("0,0,15,15", ["Green"]), ("22,22,28,28", []), ("0,0,999,999", ["Far", "Green"])])
def test_serves_features(write_map, box, names):
    request = f"service=WFS&version=1.1.0&request=GetFeature&typename=layer&outputformat=geojson&bbox={box}"
    answer = command("mapserv", "-nh", f"QUERY_STRING=map={write_map('geom FROM parks')}&{request}")
    assert sorted(feature["properties"]["name"] for feature in json.loads(answer)["features"]) == names
