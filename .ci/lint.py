#!/usr/bin/env python3
"""Runs clang-tidy on every source file, tests included, or on those under the folders given.

Nearly all of clang-tidy's time goes on Qt's and the standard library's headers, so each folder is checked as the one
translation unit that the release build makes of it. A unit that passed is skipped until it, or a header that it
includes, changes.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
BUILD: Path = ROOT / "build"
PASSED: Path = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "nodaldesk-lint"
INCLUDE: re.Pattern[str] = re.compile(r'^#include "([^"]+)"', re.MULTILINE)


def flags_of(command: str) -> tuple[str, ...]:
    """What decides how a file parses. Precompiled headers are the compiler's own, and are left out."""
    words: list[str] = shlex.split(command)
    return tuple(word for before, word in zip([""] + words, words)
                 if "-isystem" in (before, word) or word.startswith(("-D", "-I", "-std", "-fPI")))


@cache
def included_by(path: Path) -> tuple[Path, ...]:
    names: list[str] = INCLUDE.findall(path.read_text(encoding="utf-8"))
    return tuple(ROOT / name for name in names if (ROOT / name).is_file())


def fingerprint(files: list[Path]) -> str:
    reached: set[Path] = {ROOT / ".clang-tidy"}
    waiting: list[Path] = list(files)
    while waiting:
        if (path := waiting.pop()) not in reached:
            reached.add(path)
            waiting += included_by(path)
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in sorted(reached))).hexdigest()


def check(files: list[Path], flags: tuple[str, ...]) -> str:
    """Gives clang-tidy's complaints; empty if there are none."""
    key: str = fingerprint(files)
    if (PASSED / key).exists():
        return ""
    unit: Path = BUILD / "lint" / f"{key}.cpp"
    unit.write_text("".join(f'#include "{path}"\n' for path in files), encoding="utf-8")
    command: list[str] = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy",
                          f"--header-filter=^{re.escape(str(ROOT))}/(core|compat|widgets|app|tests)/", str(unit), "--", "-w", *flags]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    complaints: str = "" if result.returncode == 0 else result.stdout or result.stderr or f"clang-tidy died on {files}\n"
    unit.unlink()
    if not complaints:
        (PASSED / key).touch()
    return complaints


def units(folders: list[Path]) -> list[tuple[list[Path], tuple[str, ...]]]:
    """The project's own files in each translation unit of the build, with their flags; the largest first."""
    found: list[tuple[list[Path], tuple[str, ...]]] = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        path = Path(entry["file"])
        files: list[Path] = [file for file in (included_by(path) if path.parent.name == "units" else (path,))
                             if BUILD not in file.parents and any(folder in (file, *file.parents) for folder in folders)]
        if files:
            found.append((files, flags_of(entry["command"])))
    return sorted(found, key=lambda unit: -len(unit[0]))


def main() -> int:
    for folder in (PASSED, BUILD / "lint"):
        folder.mkdir(parents=True, exist_ok=True)
    work = units([Path(name).resolve() for name in sys.argv[1:]] or [ROOT])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        complaints: str = "".join(pool.map(lambda unit: check(*unit), work))
    print(complaints + f"clang-tidy: {sum(len(files) for files, _ in work)} files, {'FAILED' if complaints else 'clean'}")
    return int(bool(complaints) or not work)


if __name__ == "__main__":
    sys.exit(main())
