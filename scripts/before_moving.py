#!/usr/bin/python3
"""Write the lists in docs/before-moving.sql, from the tables of docs/postgis.md and from the listing of the interface.

usage: before_moving.py [--check]

--check writes nothing, and fails if the lists are out of date. Either way, the page must not lack what is there.
"""
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
CHECK = PROJECT / "docs/before-moving.sql"
PAGE = (PROJECT / "docs/postgis.md").read_text()
INTERFACE = (PROJECT / "tests/lifecycle/interface.txt").read_text()

LISTS = re.compile(r"(-- From here to [^\n]*\n).*(-- End of the lists)", re.S)
NAME = re.compile(r"`(\w+(?:\([^`]*\))?)`")
TYPE = re.compile(r"(?:double precision|character varying|\S+)$")
# Types that are another under a second name, which keeps an overload from capturing older calls.
TWINS = {"spatial_waypoint": "geography", "spatial_planar_origin": "geometry", "spatial_planar_waypoint": "geometry"}


def table_under(heading: str) -> list[list[str]]:
    """The cells of the first table after that heading, without its head."""
    table = re.search(r"(?:^\|.*\n)+", PAGE.split(f"# {heading}\n")[1], re.M)
    assert table
    return [[cell.strip() for cell in row.strip("|").split(" | ")] for row in table[0].splitlines()[2:]]


def plain(markdown: str) -> str:
    return re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", markdown).replace("`", "")


def lacking() -> Iterator[tuple[str, str]]:
    for _, calls, instead in table_under("What we lack"):
        for call in NAME.findall(calls):
            yield call.lower().split("(")[0], plain(instead)


def differing() -> Iterator[tuple[str, ...]]:
    for calls, versions, difference, fix in table_under("Calls that answer otherwise"):
        word, _, version = versions.partition(" ")
        bound = "{" + version.replace(".", ",") + "}"
        for call in NAME.findall(calls):
            yield (call.lower().replace(", ", ",").replace("float8", "double precision"),
                   bound if word == "From" else "{0}", bound if word == "Before" else "{99}",
                   plain(difference), plain(fix))


def offered_functions() -> dict[str, list[str]]:
    """The types of the arguments of each way to call each name."""
    forms: dict[str, set[str]] = defaultdict(set)
    for name, listed in re.findall(r"^(?:function|aggregate|window) (\w+)\((.*)\) ->", INTERFACE, re.M):
        arguments = [argument.partition(" DEFAULT ") for argument in re.sub("'[^']*'", "", listed).split(", ")
                     if argument and not argument.startswith("OUT ")]
        types = [TWINS.get(declared := TYPE.findall(argument)[0], declared) for argument, _, _ in arguments]
        needed = sum(not has_default for _, has_default, _ in arguments)
        forms[name] |= {",".join(types[:count]) for count in range(needed, len(types) + 1)}
    return {name: sorted(each) for name, each in sorted(forms.items())}


def offered_objects() -> list[str]:
    """A table or a view has a type of its name."""
    names = re.findall(r"^((?:class|type|table|view|operator) \S+)", INTERFACE, re.M)
    return sorted({re.sub("^(table|view)", "type", name) for name in names})


def values(head: str, rows: Iterable[tuple[str, ...]]) -> str:
    lines = ("  (" + ", ".join("'" + cell.replace("'", "''") + "'" for cell in row) + ")" for row in rows)
    return f"), {head} AS (VALUES\n" + ",\n".join(lines) + "\n"


def main() -> None:
    functions = offered_functions()
    lists = "".join([values("differing (call, since, until, difference, fix)", differing()),
                     values("lacking (name, instead)", dict(lacking()).items()),
                     values("offered_objects (name)", ((name,) for name in offered_objects())),
                     values("offered_functions (name, forms)",
                            ((name, " | ".join(forms)) for name, forms in functions.items()))])
    present = CHECK.read_text()
    wanted = LISTS.sub(lambda match: match[1] + lists + match[2], present)
    faults = [f"docs/postgis.md says that we lack {call}" for _, calls, _ in table_under("What we lack")
              for call in NAME.findall(calls) if call.lower() in functions]
    if sys.argv[1:] == ["--check"]:
        faults += ["docs/before-moving.sql is out of date: run `make reference`"] * (wanted != present)
    elif sys.argv[1:]:
        sys.exit(__doc__)
    else:
        CHECK.write_text(wanted)
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
