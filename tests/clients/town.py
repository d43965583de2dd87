"""What a map of town.sql must show. It covers 0 to 100 metres each way, in as many pixels."""
import numpy
from PIL import Image
from shapely.geometry import LineString, Point, Polygon, box
from shapely.vectorized import contains

SIZE = 100
PEN = 8  # The width of a line, and of a point's dot.
BLUR = 1.5  # How far a renderer may move an edge.

SHAPES = {
    "parks": box(10, 10, 50, 40) - box(20, 20, 30, 30) | Polygon([(60, 10), (90, 10), (90, 50)]),
    "ponds": Point(30, 70).buffer(20) | Point(75, 60).buffer(15) & box(0, 60, 100, 100),
    "paths": LineString([(10, 10), (50, 10), (50, 90)]).buffer(PEN / 2),
    "trees": Point(30, 60).buffer(PEN / 2),
}


def assert_shows(picture, layer):
    """It is dark inside the layer's shape and light outside, except close to the edge."""
    with Image.open(picture) as image:
        dark = numpy.asarray(image.convert("L"))[::-1] < 128
    y, x = numpy.indices((SIZE, SIZE)) + 0.5
    inside = contains(SHAPES[layer].buffer(-BLUR), x, y)
    outside = ~contains(SHAPES[layer].buffer(BLUR), x, y)
    assert (dark[inside].mean(), dark[outside].sum()) == (1, 0)
