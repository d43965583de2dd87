#!/usr/bin/python3
"""Check what `make dist` and `make deb` wrote to build/packages/, without installing it, and the alias's script."""
import io
import json
import re
import subprocess
import tarfile
import tempfile
import unittest
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
PACKAGES = PROJECT / "build/packages"
META = json.loads((PROJECT / "META.json").read_text())
VERSION = META["version"]
SQL_VERSION = re.search(r"default_version = '(.*)'", (PROJECT / "spatial.control").read_text())[1]


def output_of(*command):
    return subprocess.check_output(command, text=True)


def build_commands(folder):
    """Every command of a build from nothing, which fails if a file that the Makefile names is missing."""
    make = ["make", "-C", folder, "--no-print-directory", "--dry-run", "--always-make"]
    return set(output_of(*make, "install", "build/unit_tests").splitlines())


def package(pattern):
    [path] = PACKAGES.glob(f"postgresql-*-{pattern}_*.deb")
    return path


def contents(deb):
    """The package's files outside /usr/share/doc, and those inside, by their names."""
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(["dpkg-deb", "--fsys-tarfile", deb]))) as tar:
        files = {member.name: tar.extractfile(member).read() for member in tar if member.isfile()}
    return [{Path(path).name: data for path, data in files.items() if ("/share/doc/" in path) == is_doc}
            for is_doc in (False, True)]


class Packages(unittest.TestCase):
    def test_versions_agree(self):
        self.assertRegex(VERSION, rf"^{re.escape(SQL_VERSION)}\.(0|[1-9]\d*)$")
        self.assertEqual(META["provides"]["spatial"]["version"], VERSION)
        for deb in package("spatial"), package("alias"):
            self.assertEqual(output_of("dpkg-deb", "--field", deb, "Version").strip(), VERSION)

    def test_meta_has_what_pgxn_requires(self):
        self.assertRegex(VERSION, r"^\d+\.\d+\.\d+$")
        self.assertEqual(META["meta-spec"]["version"], "1.0.0")
        for key in "name", "abstract", "maintainer", "license":
            self.assertTrue(META[key])
        for key in "file", "docfile":
            self.assertTrue((PROJECT / META["provides"]["spatial"][key]).is_file())

    def test_archive_has_the_sources_and_nothing_built(self):
        with zipfile.ZipFile(PACKAGES / f"spatial-{VERSION}.zip") as archive, tempfile.TemporaryDirectory() as folder:
            archive.extractall(folder)
            [root] = Path(folder).iterdir()
            self.assertEqual(root.name, f"spatial-{VERSION}")
            self.assertEqual(build_commands(root), build_commands(PROJECT))
            for header in PROJECT.glob("src/**/*.h"):
                self.assertTrue((root / header.relative_to(PROJECT)).is_file(), header)
            self.assertEqual(json.loads((root / "META.json").read_text()), META)
            self.assertTrue(archive.getinfo(f"{root.name}/alias/manage").external_attr >> 16 & 0o100)
            self.assertEqual([name for name in archive.namelist() if re.search(r"\.(o|d|so)$|/build/", name)], [])

    def test_package_has_the_extension(self):
        files, docs = contents(package("spatial"))
        scripts = [PROJECT / f"sql/spatial--{SQL_VERSION}.sql", *PROJECT.glob("sql/spatial--*--*.sql"),
                   *PROJECT.glob("sql/releases/spatial--*.sql")]
        self.assertEqual(set(files), {"spatial.so", "spatial.control", *(script.name for script in scripts)})
        for script in scripts:
            self.assertEqual(files[script.name], script.read_bytes())
        self.assertLessEqual({"README.md", "NOTICE", "copyright", "install.md"}, set(docs))
        depends = output_of("dpkg-deb", "--field", package("spatial"), "Depends")
        self.assertRegex(depends, "postgresql-.*libproj.*libsimdjson")

    def test_alias_is_apart_and_conflicts_with_postgis(self):
        files, _ = contents(package("alias"))
        self.assertEqual(set(files), {path.name for path in PROJECT.glob("alias/postgis*")})
        self.assertIn("postgis-3-scripts", output_of("dpkg-deb", "--field", package("alias"), "Conflicts"))

    def test_alias_provides_what_pgrouting_needs_of_postgis(self):
        server = package("alias").name.partition("-spatial")[0]
        needed = set(re.findall(r"Depends: <?([\w-]*postgis[\w-]*)",
                                output_of("apt-cache", "depends", f"{server}-pgrouting")))
        provided = output_of("dpkg-deb", "--field", package("alias"), "Provides").strip().split(", ")
        self.assertEqual(set(provided), needed)


class Alias(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def manage(self, action):
        return subprocess.run([PROJECT / "alias/manage", action, self.folder], capture_output=True, text=True)

    def test_installs_over_itself_and_uninstalls(self):
        for action, count in ("install", 2), ("install", 2), ("uninstall", 0), ("uninstall", 0):
            self.manage(action).check_returncode()
            self.assertEqual(len(list(self.folder.iterdir())), count)

    def test_leaves_postgis_alone(self):
        control = self.folder / "postgis.control"
        control.write_text("real")
        refusal = self.manage("install")
        self.assertEqual(refusal.returncode, 1)
        self.assertIn("belongs to PostGIS", refusal.stderr)
        self.manage("uninstall").check_returncode()
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["real"])


if __name__ == "__main__":
    unittest.main()
