#!/usr/bin/python3
"""Run the manual's SQL, compare what it prints with what the pages show, and follow their links.

usage: docs.py [--draw] [PAGE...]

--draw writes each figure again, where otherwise it is compared.
The PG* variables name a throwaway server. docs/developing.md says how to write an example.
"""
import difflib
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

PROJECT = Path(__file__).resolve().parent.parent
README = PROJECT / "README.md"
REFERENCE = PROJECT / "docs/reference"

BLOCK = re.compile(r"(?:<!-- (?P<marker>tested in|quoted from) (?P<file>\S+) -->\n)?"
                   r"^(?P<indent> *)```(?P<language>\w*)\n(?P<code>.*?)^ *```\n", re.M | re.S)
SHOWN_TABLE = re.compile(r"\s*```text\n(.*?)```", re.S)
SHOWN_FIGURE = re.compile(r"\s*!\[[^]]*\]\(([^)]+\.svg)\)")
SHOWN_ROWS = re.compile(r"^(?:-- .*\n)+\Z", re.M)

AS_TABLE = "\\pset format aligned\n\\pset tuples_only off\n\\pset footer off"
AS_ROWS = "\\pset format unaligned\n\\pset tuples_only on\n\\pset fieldsep ' | '"
SEPARATOR = "==== next example"
# The comment of an overload that only casts. A loop makes most of them, so the reference does not list each.
COMPANION = "reads the [a-z]+ as geo"


class Example(NamedTuple):
    place: str
    sql: str
    style: str = AS_ROWS
    shown: str | None = None
    figure: Path | None = None


def psql(database, script):
    """In the folder where `make demo` leaves its user."""
    return subprocess.run(["psql", "-Xq", "-v", "ON_ERROR_STOP=1", database], input=script, encoding="utf-8",
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, cwd=PROJECT / "examples",
                          env=os.environ | {"PGCLIENTENCODING": "UTF8"})


def administer(database, script):
    done = psql(database, script)
    if done.returncode != 0:
        sys.exit(done.stdout)


def blocks(page):
    text = page.read_text()
    for block in BLOCK.finditer(text):
        yield f"{page.relative_to(PROJECT)}:{text.count(chr(10), 0, block.start('code'))}", block, text[block.end():]


def unindented(block):
    return re.sub(f"(?m)^{block['indent']}", "", block["code"])


def examples(page):
    for place, block, following in blocks(page):
        if block["language"] != "sql" or block["marker"]:
            continue
        sql = unindented(block)
        if table := SHOWN_TABLE.match(following):
            yield Example(place, sql, AS_TABLE, table[1])
        elif figure := SHOWN_FIGURE.match(following):
            yield Example(place, sql, figure=page.parent / figure[1])
        elif rows := SHOWN_ROWS.search(sql):
            yield Example(place, sql, shown=re.sub("(?m)^-- ", "", rows[0]))
        else:
            yield Example(place, sql)


def lines(text):
    return [line.rstrip() for line in text.splitlines() if line.strip()]


def example_faults(series, draw):
    """Runs the examples in order, in one session of a new database."""
    starts_empty = any("CREATE EXTENSION spatial" in example.sql for example in series)
    administer("postgres", f"CREATE DATABASE app TEMPLATE {'template0' if starts_empty else 'demo'}")
    done = psql("app", "".join(f"\\echo {SEPARATOR}\n{example.style}\n"
                               f"\\set ON_ERROR_STOP {'ERROR:' not in (example.shown or '')}\n{example.sql}"
                               for example in series))
    administer("postgres", "DROP DATABASE app WITH (FORCE)")

    results = list(zip(series, done.stdout.split(SEPARATOR)[1:]))
    if done.returncode != 0 or len(results) != len(series):
        example, printed = results.pop()
        yield f"{example.place}: the page stopped here:{printed}"
    for example, printed in results:
        if example.figure and draw:
            example.figure.write_text(printed.lstrip())
        elif example.figure and not (example.figure.exists() and example.figure.read_text() == printed.lstrip()):
            yield f"{example.place}: the figure differs: run `make figures`, and look at it"
        elif example.shown is not None and lines(example.shown) != lines(printed):
            difference = difflib.unified_diff(lines(example.shown), lines(printed), "shown", "printed", lineterm="")
            yield "\n".join([f"{example.place}: the output differs", *list(difference)[:40]])


def block_faults(page):
    """Code that would escape every test."""
    for place, block, _ in blocks(page):
        if not block["language"]:
            yield f"{place}: the block does not name its language"
        elif block["marker"] and not (PROJECT / block["file"]).is_file():
            yield f"{place}: there is no {block['file']}"
        elif block["marker"] == "quoted from" and unindented(block) not in (PROJECT / block["file"]).read_text():
            yield f"{place}: {block['file']} no longer has these lines"
        elif block["language"] in ("python", "js", "ts") and page.parent.name != "clients" and not block["marker"]:
            yield f"{place}: only the programs in docs/clients/ are run"


def prose(page):
    return BLOCK.sub("", page.read_text())


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", re.sub(r"\]\(.*?\)", "", heading)).lower().replace(" ", "-") for heading in headings}


def links(page):
    """Those within the project, each as a file and an anchor."""
    for link in re.findall(r"\]\(([^):\s]+)\)", prose(page)):
        path, _, anchor = link.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def index_of(page):
    """The nearest README.md beside or above it, other than itself."""
    return next(index for folder in page.parents if (index := folder / "README.md") != page and index.exists())


def link_faults(page):
    for target, anchor in sorted(set(links(page))):
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"{page.relative_to(PROJECT)}: broken link to {os.path.relpath(target, PROJECT)}#{anchor}"
    if page.is_relative_to(PROJECT / "docs") and page not in dict(links(index_of(page))):
        yield f"{index_of(page).relative_to(PROJECT)} does not list {page.relative_to(PROJECT)}"


def reference_faults():
    """The generator reads the install files as text, so the server's catalog says whether it missed anything."""
    for script in "reference.py", "before_moving.py":
        generator = subprocess.run([PROJECT / "scripts" / script, "--check"], stderr=subprocess.PIPE, text=True)
        if generator.returncode != 0:
            yield generator.stderr
    listed = re.findall(rf"(?m)^- `(?:aggregate |window )?\"?(\w+)\"?\((?!.*\n  {COMPANION})",
                        "".join(page.read_text() for page in REFERENCE.glob("*.md")).lower())
    functions = psql("demo", f"""{AS_ROWS}
        SELECT proname, count(*) FROM pg_proc WHERE pronamespace = 'public'::regnamespace
          AND coalesce(obj_description(oid, 'pg_proc'), '') !~* '^(Internal: |{COMPANION})' GROUP BY 1;""")
    for name, count in (row.split(" | ") for row in functions.stdout.splitlines()):
        if listed.count(name) != int(count):
            yield f"the reference has {listed.count(name)} of the {count} forms of {name}"


def main():
    pages = [Path(name).resolve() for name in sys.argv[1:] if name != "--draw"] or [
        README, PROJECT / "CHANGELOG.md", PROJECT / "examples/README.md", *sorted(PROJECT.glob("docs/**/*.md"))]
    administer("postgres", "CREATE DATABASE demo; CREATE ROLE web")
    administer("demo", "\\i demo.sql")

    # The reference's many pages share a database.
    series = {}
    for page in pages:
        series.setdefault(REFERENCE if page.parent == REFERENCE else page, []).extend(examples(page))
    faults = [fault for some in series.values() if some for fault in example_faults(some, "--draw" in sys.argv)]
    faults += [fault for page in pages for check in (block_faults, link_faults) for fault in check(page)]
    faults += reference_faults()

    print(*faults, f"{sum(map(len, series.values()))} examples on {len(pages)} pages, {len(faults)} faults", sep="\n")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
