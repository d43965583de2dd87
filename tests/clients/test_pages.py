"""The programs and commands of docs/clients/, as they are printed."""
import os
import re
import shutil
import sys
from pathlib import Path

import pytest

from support import HERE, Database, command

PAGES = sorted(page for page in (HERE / "../../docs/clients").glob("*.md") if page.name != "README.md")
INTERPRETERS = {"sh": ["bash", "-eo", "pipefail"], "python": [sys.executable], "js": ["node", "--input-type=module"],
                "r": ["Rscript", "-"]}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_page(page, shapefile, tmp_path, monkeypatch):
    """A block that starts with a file's name is added to that file. One of text is what the last program printed."""
    shutil.copytree(shapefile.parent, tmp_path, dirs_exist_ok=True)
    shutil.copy(HERE / "village.osm", tmp_path / "region.osm")
    (tmp_path / "node_modules").symlink_to(HERE / "node/node_modules")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)

    printed = None
    with Database(os.environ["PGHOST"], "app", "spatial"):
        for language, code in re.findall(r"```(\w+)\n(.*?)```", page.read_text(), re.S):
            if named := re.match(r"# (\w\S*\.\w+)\n", code):
                with open(tmp_path / named[1], "a") as file:
                    file.write(code)
            elif language == "text":
                assert printed == code
            elif language != "sql":
                printed = command(*INTERPRETERS[language], input=code, cwd=tmp_path)
    assert printed is not None
