from django.contrib.gis.db import models


class Shape(models.Model):
    name = models.TextField()
    geom = models.GeometryField(srid=3857)


class Place(models.Model):
    """The same value as geometry in degrees, and as geography."""
    name = models.TextField()
    geom = models.GeometryField()
    geog = models.GeometryField(geography=True)


class Cable(models.Model):
    path = models.LineStringField(srid=3857, dim=3)
    anchor = models.PointField(srid=3857, null=True)
    span = models.PolygonField(srid=3857, dim=3, null=True)
