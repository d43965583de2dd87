import pytest

from support import HERE, command


@pytest.mark.parametrize("orm", ["sequelize", "typeorm", "drizzle"])
def test_orm(db, orm):
    command("node", HERE / "node" / f"{orm}.js")


def test_typeorm_drops_its_schema_if_the_extension_has_another(db):
    db.run(f"""DROP EXTENSION spatial CASCADE;
               CREATE SCHEMA gis;
               CREATE EXTENSION spatial SCHEMA gis;
               ALTER DATABASE {db.name} SET search_path = "$user", public, gis""")
    command("node", HERE / "node/typeorm.js", "--drop-schema")
