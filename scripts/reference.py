#!/usr/bin/python3
"""Write docs/reference/ from the comments in sql/install/, a page for each file.

usage: reference.py [--check]

--check writes nothing, and fails if the pages are out of date. Either way, each name for users needs an example.
"""
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
FOLDER = PROJECT / "docs/reference"
NOTICE = "<!-- `make reference` writes this page from the comments in sql/install. -->"
INTRODUCTION = """# Reference

Each type, function, operator and view, by topic. psql shows the same texts, as in `\\df+ ST_Buffer`, `\\do+ &&` and
`\\dT+ geometry`. What has a comment that starts with "Internal" is not for use in queries, and is left out here."""

COMMENT = re.compile(r"""^COMMENT\ ON\ (?P<kind>OPERATOR\ CLASS|[A-Z]+)\ (?P<name>[^\s(]+) .*? \sIS\s+
                         (?:\$\$(?P<dollar_quoted>.*?)\$\$ | '(?P<quoted>(?:[^']|'')*)');""", re.M | re.S | re.X)
BRACKETS = r"\((?:[^()']|'[^']*'|\([^()]*\))*\)"


@dataclass(frozen=True)
class Topic:
    page: str
    title: str
    summary: str


@dataclass(frozen=True)
class Entry:
    topic: Topic
    kind: str
    name: str
    signature: str
    text: str
    examples: list[str]


def squeeze(text: str) -> str:
    return " ".join(text.split()).replace("( ", "(").replace(" )", ")")


def result_type(function: str, source: str) -> str:
    """Of the last function of that name."""
    return str(re.findall(r"RETURNS ((?:SETOF )?[\w\[\]]+)", source.rpartition(f"CREATE FUNCTION {function}")[2])[0])


def signature(kind: str, name: str, source: str) -> str:
    """Of what the last such CREATE in `source` makes."""
    statement = squeeze(source.rpartition(f"CREATE {kind} {name}")[2])
    arguments = re.match(BRACKETS, statement)
    if arguments and kind == "AGGREGATE":
        final = re.search(r"FINALFUNC = (\w+)", statement)
        result = result_type(final[1], source) if final else re.findall(r"STYPE = (\w+)", statement)[0]
        return f"aggregate {name}{arguments[0]} → {result}"
    if arguments and kind == "FUNCTION":
        return f"{'window ' if ' WINDOW ' in statement else ''}{name}{arguments[0]} → {result_type(name, source)}"
    if kind == "OPERATOR":
        left, right = re.findall(r"ARG = (\w+)", statement)[:2]
        return f"{left} {name} {right}"
    fields = re.match(f"AS ({BRACKETS})", statement)
    return f"{kind.lower()} {name}" + (f" {fields[1]}" if fields and kind == "TYPE" else "")


def read_entries(path: Path) -> Iterator[Entry]:
    source = path.read_text()
    title, _, summary = source.splitlines()[0].removeprefix("-- ").partition(": ")
    topic = Topic(path.stem.replace("_", "-") + ".md", title, summary[:1].upper() + summary[1:])
    for comment in COMMENT.finditer(source):
        kind, name = comment["kind"], comment["name"]
        text, *examples = (comment["dollar_quoted"] or comment["quoted"].replace("''", "'")).split("\nExample: ")
        if text.startswith("Internal: "):
            continue
        form = signature(kind, name, source[:comment.start()])
        yield Entry(topic, kind, name.strip('"'), form, squeeze(text), examples)


def read_names() -> list[list[Entry]]:
    """The entries of each name. The first gives the name its page: a type's own, or else that of a planar form."""
    names: dict[str, list[Entry]] = {}
    for path in sorted(PROJECT.glob("sql/install/*.sql"), key=lambda path: (path.name.startswith("geography"), path)):
        for entry in read_entries(path):
            entries = names.setdefault(entry.name.lower(), [])
            entries.insert(0 if entry.kind == "TYPE" else len(entries), entry)
    return list(names.values())


def is_operator(entry: Entry) -> bool:
    return entry.kind == "OPERATOR"


def link(entry: Entry) -> str:
    """An operator's heading has no anchor."""
    return f"[`{entry.name}`]({entry.topic.page}{'' if is_operator(entry) else '#' + entry.name.lower()})"


def example_lines(example: str) -> str:
    query, _, value = example.rpartition(" => ")
    statements = query.replace("; ", ";\n") if query.startswith("CREATE ") else query
    row = value.replace("|", " | ")
    return f"{'' if re.match('(SELECT|WITH|CREATE) ', query) else 'SELECT '}{statements};\n-- {row}"


def section(entries: list[Entry]) -> str:
    forms = [f"- `{entry.signature}`<br>\n  " + re.sub(r"([*<\\])", r"\\\1", entry.text) for entry in entries]
    examples = [f"```sql\n{example_lines(example)}\n```" for entry in entries for example in entry.examples]
    name = entries[0].name
    return "\n\n".join([f"## `{name}`" if is_operator(entries[0]) else f"## {name}", "\n".join(forms), *examples])


def pages(names: list[list[Entry]]) -> dict[str, str]:
    written = {}
    index = [INTRODUCTION]
    for topic in sorted({entry.topic for entries in names for entry in entries}, key=lambda topic: topic.title.lower()):
        own = [entries for entries in names if entries[0].topic == topic]
        others = [link(entries[0]) for entries in names
                  if entries not in own and any(entry.topic == topic for entry in entries)]
        see_also = ["These have forms for this topic too:\n" + ",\n".join(others) + "."] if others else []
        written[topic.page] = [f"# {topic.title}", f"{topic.summary} [All topics](README.md).", *see_also,
                               *map(section, own)]
        index += [f"## [{topic.title}]({topic.page})", topic.summary,
                  ",\n".join([link(entries[0]) for entries in own] + others)]
    written["README.md"] = index
    return {page: "\n\n".join([NOTICE, *parts]) + "\n" for page, parts in written.items()}


def main() -> None:
    names = read_names()
    wanted = pages(names)
    present = {path.name: path.read_text() for path in FOLDER.glob("*.md")}
    stale = sorted(page for page in wanted | present if wanted.get(page) != present.get(page))
    faults = [f"{entries[0].name} has no example" for entries in names
              if any(entry.kind in ("FUNCTION", "AGGREGATE", "OPERATOR") for entry in entries)
              and not any(entry.examples for entry in entries)]
    if sys.argv[1:] == ["--check"]:
        faults += [f"docs/reference/{page} is out of date: run `make reference`" for page in stale]
    elif sys.argv[1:]:
        sys.exit(__doc__)
    else:
        FOLDER.mkdir(exist_ok=True)
        for page in stale:
            if page in wanted:
                (FOLDER / page).write_text(wanted[page])
            else:
                (FOLDER / page).unlink()
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
