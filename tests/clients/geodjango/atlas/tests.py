"""Every lookup, function and aggregate of GeoDjango, for Django's own test runner."""
import json
import math

from django.contrib.gis.db import models
from django.contrib.gis.db.models import functions as fn
from django.contrib.gis.geos import GEOSGeometry, LineString, Point, Polygon
from django.contrib.gis.measure import D
from django.db import connection
from django.db.models import IntegerField
from django.db.models.functions import Cast
from django.test import TestCase

from .models import Cable, Place, Shape

# On WGS 84, in metres.
EQUATOR_DEGREE = 6378137 * math.pi / 180
MERIDIAN_DEGREE = 110574.38856
SPHERE_DEGREE = 6371008.7714 * math.pi / 180


def planar(wkt):
    return GEOSGeometry(wkt, srid=3857)


def box(*corners):
    return planar(Polygon.from_bbox(corners).wkt)


def names(rows):
    return {row.name for row in rows}


SQUARE = box(0, 0, 10, 10)
BOWTIE = planar("POLYGON((0 0,2 2,2 0,0 2,0 0))")
SHAPES = {
    "same": SQUARE,
    "inner": box(2, 2, 4, 4),
    "corner": box(0, 0, 5, 5),
    "outer": box(-5, -5, 15, 15),
    "astride": box(5, 5, 15, 15),
    "beside": box(10, 0, 20, 10),
    "road": planar("LINESTRING(-5 5,15 5)"),
    "edge": planar("LINESTRING(0 0,10 0)"),
    "west": planar("POINT(-3 5)"),
    "east": planar("POINT(14 5)"),
    "south": planar("POINT(5 -5)"),
    "north": planar("POINT(5 16)"),
}
MEETING = "same inner corner outer astride beside road edge"

# Lookup: its argument, and the shapes that it finds.
LOOKUPS = {
    "bbcontains": (SQUARE, "same outer"),
    "bboverlaps": (SQUARE, MEETING),
    "contained": (SQUARE, "same inner corner edge"),
    "overlaps_left": (SQUARE, "same inner corner edge west south north"),
    "overlaps_right": (SQUARE, "same inner corner astride beside edge east south north"),
    "overlaps_below": (SQUARE, "same inner corner beside road edge west east south"),
    "overlaps_above": (SQUARE, "same inner corner astride beside road edge west east north"),
    "left": (SQUARE, "west"),
    "right": (SQUARE, "east"),
    "strictly_below": (SQUARE, "south"),
    "strictly_above": (SQUARE, "north"),
    "same_as": (SQUARE, "same"),
    "exact": (SQUARE, "same"),
    "contains": (SQUARE, "same outer"),
    "contains_properly": (SQUARE, "outer"),
    "covers": (SHAPES["edge"], "same outer edge"),
    "coveredby": (SQUARE, "same inner corner edge"),
    "within": (SQUARE, "same inner corner"),
    "crosses": (SQUARE, "road"),
    "disjoint": (SQUARE, "west east south north"),
    "equals": (planar("LINESTRING(10 0,3 0,0 0)"), "edge"),
    "intersects": (SQUARE, MEETING),
    "overlaps": (SQUARE, "astride"),
    "touches": (SQUARE, "beside edge"),
    "relate": ((SQUARE, "FF2F11212"), "beside"),
    "dwithin": ((SQUARE, D(m=3)), MEETING + " west"),
    "distance_lt": ((SQUARE, D(m=4)), MEETING + " west"),
    "distance_lte": ((SQUARE, D(m=4)), MEETING + " west east"),
    "distance_gt": ((SQUARE, D(m=5)), "north"),
    "distance_gte": ((SQUARE, D(m=5)), "south north"),
}

PARIS = Point(2.35, 48.86, srid=4326)
BEND = planar("LINESTRING(0 0,3 4,3 9)")

# A function call, and what it gives.
VALUES = [
    (fn.AsGeoJSON(PARIS), '{"type":"Point","coordinates":[2.35,48.86]}'),
    (fn.AsGML(PARIS), '<gml:Point srsName="EPSG:4326"><gml:coordinates>2.35,48.86</gml:coordinates></gml:Point>'),
    (fn.AsGML(PARIS, version=3, precision=0),
     '<gml:Point srsName="EPSG:4326"><gml:pos srsDimension="2">2 49</gml:pos></gml:Point>'),
    (fn.AsKML(PARIS), "<Point><coordinates>2.35,48.86</coordinates></Point>"),
    (fn.AsSVG(BEND), "M 0 0 L 3 -4 3 -9"),
    (fn.AsSVG(BEND, relative=True), "M 0 0 l 3 -4 0 -5"),
    (fn.AsWKT(BEND), "LINESTRING(0 0,3 4,3 9)"),
    (fn.Azimuth(planar("POINT(0 0)"), planar("POINT(1 0)")), math.pi / 2),
    (fn.Centroid(SQUARE), planar("POINT(5 5)")),
    (fn.ForcePolygonCW(planar("POLYGON((0 0,1 0,1 1,0 0))")), planar("POLYGON((0 0,1 1,1 0,0 0))")),
    (fn.GeoHash(Point(-5.6, 42.6, srid=4326), precision=5), "ezs42"),
    (fn.GeometryDistance(SQUARE, planar("POINT(13 14)")), 5),
    (fn.IsValid(BOWTIE), False),
    (fn.LineLocatePoint(BEND, planar("POINT(3 4)")), 0.5),
    (fn.NumGeometries(planar("MULTIPOINT(0 0,1 1,2 2)")), 3),
    (fn.NumPoints(SQUARE), 5),
    (fn.Reverse(BEND), planar("LINESTRING(3 9,3 4,0 0)")),
    (fn.Scale(BEND, 2, 3), planar("LINESTRING(0 0,6 12,6 27)")),
    (fn.SnapToGrid(planar("POINT(1.3 2.6)"), 0.5), planar("POINT(1.5 2.5)")),
    (fn.SnapToGrid(planar("POINT(1.3 2.6)"), 0.5, 2), planar("POINT(1.5 2)")),
    (fn.SnapToGrid(planar("POINT(1.3 2.6)"), 1, 2, 0.25, 1), planar("POINT(1.25 3)")),
    (fn.Translate(BEND, 1, -1), planar("LINESTRING(1 -1,4 3,4 8)")),
]

# A function call, and the point set that it gives.
POINT_SETS = [
    (fn.Difference(SQUARE, box(5, 0, 15, 10)), box(0, 0, 5, 10)),
    (fn.Envelope(BEND), box(0, 0, 3, 9)),
    (fn.Intersection(SQUARE, box(5, 5, 15, 15)), box(5, 5, 10, 10)),
    (fn.MakeValid(BOWTIE), planar("MULTIPOLYGON(((0 0,1 1,0 2,0 0)),((2 2,1 1,2 0,2 2)))")),
    (fn.SymDifference(SQUARE, box(5, 0, 15, 10)), box(0, 0, 5, 10) | box(10, 0, 15, 10)),
    (fn.Union(SQUARE, box(5, 0, 15, 10)), box(0, 0, 15, 10)),
]


class Plane(TestCase):
    @classmethod
    def setUpTestData(cls):
        Shape.objects.bulk_create(Shape(name=name, geom=geom) for name, geom in SHAPES.items())

    def evaluate(self, call, name="same"):
        return Shape.objects.annotate(value=call).get(name=name).value

    def test_values_come_back(self):
        self.assertEqual({shape.name: shape.geom for shape in Shape.objects.all()}, SHAPES)

    def test_bulk_update(self):
        shape = Shape.objects.get(name="road")
        shape.geom = BEND
        Shape.objects.bulk_update([shape], ["geom"])
        self.assertEqual(Shape.objects.get(name="road").geom, BEND)

    def test_a_value_in_another_system_is_transformed(self):
        Shape.objects.create(name="degrees", geom=Point(1, 0, srid=4326))
        self.assertAlmostEqual(Shape.objects.get(name="degrees").geom.x, EQUATOR_DEGREE, 6)

    def test_lookups_with_and_without_the_index(self):
        self.assertLessEqual(connection.ops.gis_operators.keys(), LOOKUPS.keys())
        for scans in "on", "off":
            connection.cursor().execute(f"SET LOCAL enable_seqscan = {scans}")
            for lookup, (argument, found) in LOOKUPS.items():
                with self.subTest(lookup, scans=scans):
                    self.assertEqual(names(Shape.objects.filter(**{f"geom__{lookup}": argument})), set(found.split()))
        self.assertIn("atlas_shape_geom_id", Shape.objects.filter(geom__intersects=SQUARE).explain())

    def test_validity_lookup(self):
        Shape.objects.create(name="bowtie", geom=BOWTIE)
        self.assertEqual(names(Shape.objects.filter(geom__isvalid=False)), {"bowtie"})

    def test_functions(self):
        for call, expected in VALUES:
            with self.subTest(call.name):
                self.assertEqual(self.evaluate(call), expected)
        for call, expected in POINT_SETS:
            with self.subTest(call.name):
                self.assertTrue(self.evaluate(call).equals(expected))

    def test_measurements(self):
        self.assertEqual(self.evaluate(fn.Area("geom")).sq_m, 100)
        self.assertEqual(self.evaluate(fn.Perimeter("geom")).m, 40)
        self.assertEqual(self.evaluate(fn.Length("geom"), "road").m, 20)
        self.assertEqual(self.evaluate(fn.Distance("geom", planar("POINT(13 14)"))).m, 5)

    def test_wkb(self):
        self.assertEqual(bytes(self.evaluate(fn.AsWKB("geom"))), bytes(SQUARE.wkb))

    def test_geojson_options(self):
        written = json.loads(self.evaluate(fn.AsGeoJSON("geom", bbox=True, crs=True)))
        self.assertEqual((written["bbox"], written["crs"]["properties"]["name"]), ([0, 0, 10, 10], "EPSG:3857"))

    def test_bounding_circle(self):
        circle = self.evaluate(fn.BoundingCircle("geom"))
        self.assertTrue(circle.buffer(1e-9).covers(SQUARE))
        self.assertAlmostEqual(circle.area, 50 * math.pi, delta=0.1)

    def test_point_on_surface(self):
        horseshoe = SQUARE - box(2, 2, 8, 10)
        self.assertTrue(horseshoe.contains(self.evaluate(fn.PointOnSurface(horseshoe))))

    def test_memory_size(self):
        self.assertIn(self.evaluate(fn.MemSize("geom")), range(5 * 16, 10 * 16))

    def test_transform(self):
        self.assertAlmostEqual(self.evaluate(fn.Transform("geom", 4326), "east").x, 14 / EQUATOR_DEGREE, 12)

    def test_nearest_first(self):
        nearest = Shape.objects.order_by(fn.GeometryDistance("geom", planar("POINT(5 30)")))[:1]
        self.assertEqual(names(nearest), {"north"})

    def test_aggregates(self):
        self.assertEqual(Shape.objects.aggregate(it=models.Extent("geom"))["it"], (-5, -5, 20, 16))
        areas = Shape.objects.filter(name__in=["same", "inner", "beside"])
        self.assertTrue(areas.aggregate(it=models.Union("geom"))["it"].equals(box(0, 0, 20, 10)))
        points = Shape.objects.filter(name__in=["west", "east"])
        for aggregate, kind in (models.Collect, "MultiPoint"), (models.MakeLine, "LineString"):
            made = points.aggregate(it=aggregate("geom"))["it"]
            self.assertEqual((made.geom_type, sorted(made.coords)), (kind, [(-3, 5), (14, 5)]))
        self.assertIsNone(Shape.objects.filter(name="none").aggregate(it=models.Extent("geom"))["it"])


class Space(TestCase):
    @classmethod
    def setUpTestData(cls):
        Cable.objects.create(path=planar("LINESTRING(0 0 0,3 4 12)"),
                             span=planar("POLYGON((0 0 0,3 0 4,3 12 4,0 0 0))"))

    def evaluate(self, call):
        return Cable.objects.annotate(value=call).get().value

    def test_measurements(self):
        self.assertEqual(self.evaluate(fn.Length("path")).m, 13)
        self.assertEqual(self.evaluate(fn.Perimeter("span")).m, 5 + 12 + 13)
        self.assertEqual(Cable.objects.aggregate(it=models.Extent3D("path"))["it"], (0, 0, 0, 3, 4, 12))

    def test_edits(self):
        self.assertEqual(self.evaluate(fn.Translate("path", 1, 2, 3)).coords, ((1, 2, 3), (4, 6, 15)))
        self.assertEqual(self.evaluate(fn.Scale("path", 1, 2, 3)).coords, ((0, 0, 0), (3, 8, 36)))

    def test_planar_lookup(self):
        connection.cursor().execute("SET LOCAL enable_seqscan = off")
        self.assertEqual(Cable.objects.filter(span__intersects=box(2, 1, 9, 2)).count(), 1)
        self.assertEqual(Cable.objects.filter(span__intersects=box(0, 9, 1, 12)).count(), 0)


class Globe(TestCase):
    ORIGIN = Point(0, 0, srid=4326)

    @classmethod
    def setUpTestData(cls):
        for name, geom in {
            "east": Point(1, 0),
            "north": Point(0, 1),
            "dateline": Point(179.5, 0),
            "equator": LineString((10, 0), (12, 0)),
            "cell": Polygon.from_bbox((20, 0, 21, 1)),
        }.items():
            geom.srid = 4326
            Place.objects.create(name=name, geom=geom, geog=geom)

    def evaluate(self, call, name):
        return Place.objects.annotate(value=call).get(name=name).value

    def test_values_come_back(self):
        self.assertEqual(Place.objects.get(name="dateline").geog, Point(179.5, 0, srid=4326))

    def test_geometry_in_degrees_is_measured_in_metres(self):
        self.assertAlmostEqual(self.evaluate(fn.Distance("geom", self.ORIGIN), "north").m, SPHERE_DEGREE, 2)
        on_spheroid = fn.Distance("geom", self.ORIGIN, spheroid=True)
        self.assertAlmostEqual(self.evaluate(on_spheroid, "north").m, MERIDIAN_DEGREE, 2)
        self.assertAlmostEqual(self.evaluate(fn.Length("geom"), "equator").m, 2 * EQUATOR_DEGREE, 2)

    def test_distance_lookups_on_geometry(self):
        self.assertEqual(names(Place.objects.filter(geom__distance_lt=(self.ORIGIN, D(km=112)))), {"east", "north"})
        self.assertEqual(names(Place.objects.filter(geom__distance_lt=(self.ORIGIN, D(km=111), "spheroid"))), {"north"})

    def test_distance_lookups_and_orderings_use_the_index(self):
        connection.cursor().execute("SET LOCAL enable_seqscan = off; SET LOCAL enable_sort = off")
        here = Point(-179.5, 0, srid=4326)
        for field, options in ("geom", ()), ("geom", ("spheroid",)), ("geog", ()):
            with self.subTest(field, options=options):
                near = Place.objects.filter(**{f"{field}__distance_lte": (here, D(km=112), *options)})
                self.assertRegex(near.explain(), rf"Index Cond: \({field} ")
                self.assertEqual(names(near), {"dateline"})
                nearest = Place.objects.order_by(fn.Distance(field, here, spheroid=bool(options)))[:2]
                self.assertRegex(nearest.explain(), rf"Index Scan using .*\n *Order By: \({field} ")
                self.assertEqual([place.name for place in nearest], ["dateline", "cell"])

    def test_geography_measurements(self):
        across = fn.Distance("geog", Point(-179.5, 0, srid=4326))
        self.assertAlmostEqual(self.evaluate(across, "dateline").m, EQUATOR_DEGREE, 2)
        self.assertAlmostEqual(self.evaluate(fn.Length("geog"), "equator").m, 2 * EQUATOR_DEGREE, 2)
        self.assertAlmostEqual(self.evaluate(fn.Length("geog", spheroid=False), "equator").m, 2 * SPHERE_DEGREE, 2)
        self.assertAlmostEqual(self.evaluate(fn.Area("geog"), "cell").sq_m, 12308778361, delta=1)
        self.assertEqual(self.evaluate(Cast(fn.Perimeter("geog"), IntegerField()), "cell"), 443771)

    def test_geography_lookups(self):
        pacific = GEOSGeometry("SRID=4326;POLYGON((179 -1,-179 -1,-179 1,179 1,179 -1))")
        for scans in "on", "off":
            connection.cursor().execute(f"SET LOCAL enable_seqscan = {scans}")
            for lookup, argument, found in [
                ("bboverlaps", GEOSGeometry("SRID=4326;POLYGON((179 -1,181 -1,181 1,179 1,179 -1))"), "dateline"),
                ("intersects", pacific, "dateline"),
                ("coveredby", pacific, "dateline"),
                ("covers", Point(20.5, 0.5, srid=4326), "cell"),
                ("dwithin", (self.ORIGIN, D(km=111)), "north"),
                ("distance_gt", (self.ORIGIN, D(km=10000)), "dateline"),
            ]:
                with self.subTest(lookup, scans=scans):
                    self.assertEqual(names(Place.objects.filter(**{f"geog__{lookup}": argument})), {found})
            # Django sends a geometry, whose box of degrees runs from -179 to 179. The cast finds the rest.
            self.assertEqual(names(Place.objects.filter(geog__bboverlaps=pacific)), names(Place.objects.all()))

    def test_geography_cast_to_geometry(self):
        self.assertEqual(self.evaluate(fn.Centroid(Cast("geog", models.GeometryField())), "cell").coords, (20.5, 0.5))
