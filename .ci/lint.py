#!/usr/bin/env python3
"""Runs clang-tidy on every source file, tests included, or on those under the folders given.

Nearly all of clang-tidy's time goes on Qt's and the standard library's headers, so files that share their compiler flags
and their area are checked together as one translation unit. A batch that does not compile as one (two files use one
private name) is halved. A batch that passed is skipped until it, or a header that it includes, changes.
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
                          f"--header-filter=^{re.escape(str(ROOT))}/(core|widgets|app|tests)/", str(unit), "--", "-w", *flags]
    compiles: bool = len(files) == 1 or subprocess.run(
        ["clang++", "-fsyntax-only", "-w", *flags, str(unit)], capture_output=True, check=False).returncode == 0
    if compiles:
        result = subprocess.run(command, capture_output=True, text=True, check=False)
        complaints: str = "" if result.returncode == 0 else result.stdout or result.stderr or f"clang-tidy died on {files}\n"
    else:
        complaints = check(files[:len(files) // 2], flags) + check(files[len(files) // 2:], flags)
    unit.unlink()
    if not complaints:
        (PASSED / key).touch()
    return complaints


def batches(folders: list[Path]) -> dict[tuple[tuple[str, ...], tuple[str, ...]], list[Path]]:
    found: dict[tuple[tuple[str, ...], tuple[str, ...]], list[Path]] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        path = Path(entry["file"])
        if BUILD in path.parents or not any(folder == path or folder in path.parents for folder in folders):
            continue
        parts: tuple[str, ...] = path.relative_to(ROOT).parts
        area: tuple[str, ...] = parts[:3] if parts[:2] in (("tests", "core"), ("tests", "benchmarks")) else parts[:2]
        found.setdefault((area, flags_of(entry["command"])), []).append(path)
    return found


def main() -> int:
    for folder in (PASSED, BUILD / "lint"):
        folder.mkdir(parents=True, exist_ok=True)
    work = sorted(batches([Path(name).resolve() for name in sys.argv[1:]] or [ROOT]).items(), key=lambda b: -len(b[1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        complaints: str = "".join(pool.map(lambda batch: check(sorted(batch[1]), batch[0][1]), work))
    print(complaints + f"clang-tidy: {sum(len(files) for _, files in work)} files, {'FAILED' if complaints else 'clean'}")
    return int(bool(complaints) or not work)


if __name__ == "__main__":
    sys.exit(main())
