from django.contrib.gis.db import models
from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("atlas", "0001_initial")]
    operations = [
        migrations.AlterField("Cable", "path", models.LineStringField(srid=3857, dim=3)),
        migrations.AlterField("Cable", "anchor", models.PointField(srid=3857, null=True)),
        migrations.AddField("Cable", "span", models.PolygonField(srid=3857, dim=3, null=True)),
    ]
