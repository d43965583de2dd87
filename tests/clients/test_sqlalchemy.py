"""GeoAlchemy2 and GeoPandas."""
import json

import geopandas
import pytest
from geoalchemy2 import Geography, Geometry, WKTElement
from geoalchemy2.shape import from_shape, to_shape
from shapely.geometry import LineString, MultiPoint, Point, box
from sqlalchemy import Column, MetaData, Table, Text, create_engine, func, select
from sqlalchemy.orm import Session, declarative_base

from support import DEGREE, EXAMPLES

# GeoPandas uses SQLAlchemy's older style.
pytestmark = pytest.mark.filterwarnings("ignore::sqlalchemy.exc.RemovedIn20Warning")

Base = declarative_base()


class Lake(Base):
    __tablename__ = "lakes"
    name = Column(Text, primary_key=True)
    geom = Column(Geometry("POLYGON", 3857))


@pytest.fixture(scope="module")
def engine(db):
    return create_engine("postgresql://")


@pytest.fixture(scope="module")
def session(engine):
    Base.metadata.create_all(engine)
    with Session(engine) as session:
        session.add_all([Lake(name="string", geom="SRID=3857;POLYGON((0 0,2 0,2 2,0 2,0 0))"),
                         Lake(name="text", geom=WKTElement("POLYGON((2 0,5 0,5 2,2 2,2 0))", 3857)),
                         Lake(name="binary", geom=from_shape(box(10, 10, 11, 11), 3857))])
        session.commit()
        yield session


def test_models(db, session):
    assert db.column_type("lakes", "geom") == "geometry(Polygon,3857)"
    assert db.gist_classes("lakes") == ["gist_geometry_ops_2d"]
    stored = session.get(Lake, "binary").geom
    assert (to_shape(stored), stored.srid) == (box(10, 10, 11, 11), 3857)
    assert session.scalar(stored.ST_Area()) == 1


@pytest.mark.parametrize("condition, found", [
    (Lake.geom.ST_Contains("SRID=3857;POINT(1 1)"), ["string"]),
    (Lake.geom.ST_Touches(WKTElement("POINT(2 1)", 3857)), ["string", "text"]),
    (Lake.geom.ST_DWithin(from_shape(Point(14, 15), 3857), 5), ["binary"]),
    (Lake.geom.intersects(func.ST_MakeEnvelope(4, 1, 10, 10, 3857)), ["binary", "text"]),
    (func.ST_Area(Lake.geom) == 6, ["text"]),
])
def test_filters(session, condition, found):
    assert session.scalars(select(Lake.name).where(condition).order_by(Lake.name)).all() == found


def test_nearest_first(session):
    nearest = select(Lake.name).order_by(Lake.geom.distance_centroid("SRID=3857;POINT(9 9)"))
    assert session.scalars(nearest).all() == ["binary", "text", "string"]


def test_functions(session):
    grown = select(Lake.geom.ST_Buffer(1, "join=mitre")).where(Lake.name == "binary")
    assert to_shape(session.scalar(grown)).equals(box(9, 9, 12, 12))
    simple = func.ST_Simplify(WKTElement("LINESTRING(0 0,5 0.1,10 0)"), 1)
    assert to_shape(session.scalar(simple)) == LineString([(0, 0), (10, 0)])
    assert to_shape(session.scalar(func.ST_Union(Lake.geom))).equals(box(0, 0, 5, 2) | box(10, 10, 11, 11))


def test_dump(session):
    dump = func.ST_Dump(from_shape(MultiPoint([(1, 2), (3, 4)]), 3857))
    parts = session.execute(select(dump.path, dump.geom))
    assert [(path, to_shape(geom)) for path, geom in parts] == [([1], Point(1, 2)), ([2], Point(3, 4))]


def test_feature(session):
    feature = json.loads(session.scalar(select(func.ST_AsGeoJSON(Lake)).where(Lake.name == "string")))
    assert (feature["type"], feature["properties"]) == ("Feature", {"name": "string"})
    assert feature["geometry"]["coordinates"] == [[[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]]]


def test_reflection(db, engine):
    db.run("CREATE TABLE reflected (geom geometry(MultiPolygonZ, 2154))")
    kind = Table("reflected", MetaData(), autoload_with=engine).c.geom.type
    assert (kind.geometry_type, kind.srid, kind.dimension) == ("MULTIPOLYGONZ", 2154, 3)


@pytest.mark.parametrize("use_typmod", [True, False])
def test_managed_columns(db, engine, use_typmod):
    kind = Geometry("POINT", 4326, management=True, use_typmod=use_typmod)
    table = Table("managed", MetaData(), Column("geom", kind), Column("name", Text))
    listing = "SELECT type, srid, coord_dimension FROM geometry_columns WHERE f_table_name = 'managed'"
    table.create(engine)
    assert db.rows(listing) == [("POINT", 4326, 2)]
    table.drop(engine)
    assert db.rows(listing) == []


def test_geography(engine, session):
    ports = Table("ports", MetaData(), Column("geog", Geography("POINT", 4326)))
    ports.create(engine)
    session.execute(ports.insert(), [{"geog": "POINT(179.5 0)"}, {"geog": "POINT(0 0)"}])
    here = "SRID=4326;POINT(-179.5 0)"
    near = select(ports.c.geog, ports.c.geog.ST_Distance(here)).where(ports.c.geog.ST_DWithin(here, 200000))
    assert [(to_shape(geog), metres) for geog, metres in session.execute(near)] == [
        (Point(179.5, 0), pytest.approx(DEGREE))]


def test_geopandas(db, engine):
    rows = [line.split("\t") for line in (EXAMPLES / "countries.tsv").read_text().splitlines()]
    frame = geopandas.GeoDataFrame({"name": [row[0] for row in rows]},
                                   geometry=geopandas.GeoSeries.from_wkt([row[2] for row in rows]), crs=4326)
    frame[:100].to_postgis("countries", engine)
    frame[100:].to_postgis("countries", engine, if_exists="append")
    assert db.column_type("countries", "geometry") == "geometry(MultiPolygon,4326)"

    back = geopandas.read_postgis("SELECT *, ST_Area(geometry) AS size FROM countries", engine, "geometry")
    assert back.crs.to_epsg() == 4326
    assert dict(zip(back.name, back.geometry.to_wkb())) == dict(zip(frame.name, frame.geometry.to_wkb()))
    assert list(back["size"]) == pytest.approx([shape.area for shape in back.geometry])
    with pytest.raises(ValueError, match=r"target table \(EPSG:4326\)"):
        frame[:1].to_crs(3857).to_postgis("countries", engine, if_exists="append")


@pytest.mark.filterwarnings("ignore:Could not parse CRS")
def test_geopandas_without_a_crs(db, engine):
    geopandas.GeoDataFrame(geometry=[Point(1, 2, 3)]).to_postgis("plain", engine)
    assert db.values("SELECT ST_AsEWKT(geometry) FROM plain") == ["POINT(1 2 3)"]
