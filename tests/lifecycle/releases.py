"""The earlier releases, each built from its own commit."""
import os
import tempfile
from pathlib import Path

from support import PROJECT, command

COMMITS = dict(line.split() for line in (PROJECT / "sql/releases/commits").read_text().splitlines())


def built(version):
    """That release's checkout, kept under build/. It is not optimized, which would take longer than the tests run."""
    folder = PROJECT / "build/releases" / COMMITS[version]
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        unpacked = Path(tempfile.mkdtemp(dir=folder.parent))
        command("bash", "-o", "pipefail", "-c", 'git archive "$0" | tar -xC "$1"', COMMITS[version], unpacked,
                cwd=command("git", "rev-parse", "--show-toplevel", cwd=PROJECT).strip())
        unpacked.rename(folder)
    command("make", "-s", f"-j{len(os.sched_getaffinity(0))}", "-f", "Makefile",
            "-f", PROJECT / "scripts/precompiled/rules.mk", "EXTRA_CXXFLAGS=-O0 -g0 -w", cwd=folder, timeout=1800)
    return folder
