from django.contrib.gis.db import models
from django.db import migrations


def model(table, **fields):
    return migrations.CreateModel(table, [("id", models.AutoField(primary_key=True)), *fields.items()])


class Migration(migrations.Migration):
    operations = [
        model("Shape", name=models.TextField(), geom=models.GeometryField(srid=3857)),
        model("Place", name=models.TextField(), geom=models.GeometryField(), geog=models.GeometryField(geography=True)),
        model("Cable", path=models.LineStringField(srid=3857), anchor=models.PointField(srid=3857, dim=3, null=True)),
    ]
