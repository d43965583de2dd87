#!/usr/bin/python3
"""Print the script that upgrades a release's SQL objects to today's.

usage: upgrade.py RELEASED_SCRIPT TODAYS_SCRIPT HAND_WRITTEN_PART

It holds each statement of today's install script that the released one lacks, in today's order, so that an object comes
after those that it needs. One that changes a function, aggregate, view, rule or trigger replaces it. The hand-written
part comes last. A released statement may go, or change in any other way, only if that part has a line

    -- Takes the place of: THE STATEMENT'S FIRST WORDS

and then the statements of both scripts that start so are left to it.
"""
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(r"""(?P<ignored> --[^\n]* | \\echo[^\n]* | \s+ )
                       | (?P<tag>\$\w*\$) .*? (?P=tag) | [eE]'(?:[^'\\]|\\.|'')*' | '(?:[^']|'')*' | "[^"]*"
                       | \w+ | .""", re.S | re.X)
REPLACEABLE = ("FUNCTION", "PROCEDURE", "AGGREGATE", "VIEW", "RULE", "TRIGGER")


@dataclass(frozen=True)
class Statement:
    text: str
    tokens: tuple[str, ...]

    def is_replaceable(self) -> bool:
        return self.tokens[0] == "CREATE" and self.tokens[1] in REPLACEABLE

    def subject(self) -> tuple[str, ...]:
        """The tokens that say what it defines. A function's include the names and defaults of its arguments."""
        if self.tokens[0] == "COMMENT":
            return self.tokens[:self.tokens.index("IS")]
        if not self.is_replaceable():
            return self.tokens
        if self.tokens[1] in ("VIEW", "RULE", "TRIGGER"):
            return self.tokens[:3]
        depth = 0
        for count, token in enumerate(self.tokens, 1):
            depth += (token == "(") - (token == ")")
            if token == ")" and depth == 0:
                break
        return self.tokens[:count]


def statements(script: str) -> Iterator[Statement]:
    tokens: list[str] = []
    start = depth = 0
    for token in TOKEN.finditer(script):
        if token["ignored"]:
            continue
        if not tokens:
            start = token.start()
        tokens.append(token[0])
        # The body of a BEGIN ATOMIC has semicolons of its own.
        depth += (token[0] in ("ATOMIC", "CASE", "(")) - (token[0] in ("END", ")"))
        if token[0] == ";" and depth == 0:
            yield Statement(script[start:token.end()], tuple(tokens))
            tokens = []
    if tokens:
        sys.exit(f"This statement has no end: {script[start:start + 100]}")


def upgrade_script(released_script: str, todays_script: str, by_hand: str) -> str:
    taken = tuple(re.findall(r"^-- Takes the place of: (.*)", by_hand, re.M))
    released, todays = ({each.subject(): each for each in statements(script) if not each.text.startswith(taken)}
                        for script in (released_script, todays_script))
    if gone := [each.text.splitlines()[0] for subject, each in released.items() if subject not in todays]:
        sys.exit("\n".join(["These released statements are gone, or have changed and cannot be run again:", *gone]))

    steps = []
    for subject, statement in todays.items():
        if subject not in released:
            steps.append(statement.text)
        elif statement.tokens != released[subject].tokens:
            steps.append(statement.text.replace("CREATE", "CREATE OR REPLACE", statement.is_replaceable()))
    return "\n".join(["-- `make upgrade-script` writes this file from sql/releases, sql/install and sql/upgrade.",
                      r'\echo Use "ALTER EXTENSION spatial UPDATE" to load this file. \quit', "", *steps, "", by_hand])


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    print(upgrade_script(*(Path(name).read_text() for name in sys.argv[1:])), end="")
