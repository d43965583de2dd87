#!/usr/bin/python3
"""Draw each SVG figure of the manual with the query that is printed just above it.

usage: figures.py PAGE...

The PG* variables name a database that examples/demo.sql has been run on.
"""
import re
import subprocess
import sys
from pathlib import Path

FIGURE = re.compile(r"```sql\n([^`]*)```\s*!\[[^]]*\]\(([^)]+\.svg)\)")


def main() -> None:
    for page in map(Path, sys.argv[1:]):
        for query, image in FIGURE.findall(page.read_text()):
            drawn = subprocess.run(["psql", "-XAtc", query], stdout=subprocess.PIPE, check=True)
            (page.parent / image).write_bytes(drawn.stdout)


if __name__ == "__main__":
    main()
