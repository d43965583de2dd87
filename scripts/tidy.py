#!/usr/bin/python3
"""Run clang-tidy on C++ sources, from the project's root.

usage: tidy.py FILE...

Most of clang-tidy's time goes into the standard headers, so the sources of a
folder are checked as one translation unit. Those whose private names clash
with a neighbour's move to a further one.
"""
import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SERVER_HEADERS = subprocess.check_output([os.environ.get("PG_CONFIG", "pg_config"), "--includedir-server"], text=True)
# Compiler warnings are left to the build, which sees each source alone.
FLAGS = ["-std=c++20", "-w", "-Wno-register", "-ferror-limit=0", "-D_GNU_SOURCE",
         "-iquote", ".", "-iquote", "src", "-isystem", SERVER_HEADERS.strip()]


def run_on_unit(command: list[str], sources: list[str]) -> subprocess.CompletedProcess[str]:
    """Run `command`, in which "UNIT" stands for a file that includes all of `sources`."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{source}"\n' for source in sources)
        unit.flush()
        return subprocess.run([unit.name if word == "UNIT" else word for word in command] + FLAGS,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def units(sources: list[str]) -> list[list[str]]:
    """Divide sources into groups that each compile as one, or hold a single source."""
    if len(sources) == 1:
        return [sources]
    compiled = run_on_unit(["clang++-19", "-fsyntax-only", "UNIT"], sources)
    if compiled.returncode == 0:
        return [sources]
    at_fault = set(re.findall(r"^(?:\./)?(\S+):\d+:\d+: error:", compiled.stdout, re.MULTILINE))
    clashing = [source for source in sources[1:] if source in at_fault] or sources[len(sources) // 2:]
    return units([source for source in sources if source not in clashing]) + units(clashing)


def is_tidy(sources: list[str]) -> bool:
    checked = run_on_unit(["clang-tidy-19", "--quiet", "--config-file=.clang-tidy", "UNIT", "--"], sources)
    if checked.returncode != 0:
        print(checked.stdout, end="", flush=True)
    return checked.returncode == 0


def main() -> int:
    folders = defaultdict(list)
    for source in sys.argv[1:]:
        folders[Path(source).parent].append(source)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        divided = pool.map(units, sorted(folders.values(), key=len, reverse=True))
        verdicts = list(pool.map(is_tidy, [unit for folder in divided for unit in folder]))
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
