#!/usr/bin/env python3
"""Runs one folder of tests/cases: run_case.py NODALDESK_CLI FOLDER. tests/cases/README.md gives the format."""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

STEP_KEYS = {"run", "exit", "json", "out", "err", "not_out", "not_err", "tolerance", "note"}
SELECTOR = re.compile(r"\[([^\]]*)\]|([^.\[]+)")


def select(value: Any, path: str) -> Any:
    """A missing key or row is an error, and never a default."""
    for bracket, key in SELECTOR.findall(path):
        if "=" in bracket:
            wanted = [pair.split("=", 1) for pair in bracket.split(",")]
            value = [row for row in value if all(str(row[name]) == text for name, text in wanted)]
        elif bracket:
            value = value[int(bracket)] if isinstance(value, list) else value[bracket]
        else:
            value = [row[key] for row in value] if isinstance(value, list) else value[key]
    return value


def agrees(actual: Any, expected: Any, tolerance: float) -> bool:
    if isinstance(expected, dict):
        tests = {
            "at_least": lambda bound: actual >= bound - tolerance,
            "at_most": lambda bound: actual <= bound + tolerance,
            "count": lambda count: len(actual) == count,
            "sum": lambda total: agrees(sum(actual), total, tolerance),
            "max": lambda most: agrees(max(actual), most, tolerance),
            "min": lambda least: agrees(min(actual), least, tolerance),
            "contains": lambda part: part in actual,
            "lacks": lambda part: part not in actual,
        }
        return bool(expected) and all(tests[name](argument) for name, argument in expected.items())
    if isinstance(expected, list):
        return (isinstance(actual, list) and len(actual) == len(expected)
                and all(agrees(a, e, tolerance) for a, e in zip(actual, expected)))
    if type(expected) in (int, float):
        return type(actual) in (int, float) and abs(actual - expected) <= tolerance
    return actual == expected


def faults_of(step: dict[str, Any], done: subprocess.CompletedProcess[str]) -> list[str]:
    faults = [f"the step has an unknown key, {key}" for key in step.keys() - STEP_KEYS]
    if done.returncode != step.get("exit", 0):
        return [f"exit {done.returncode}, and not {step.get('exit', 0)}"]
    for stream, printed in (("out", done.stdout), ("err", done.stderr)):
        faults += [f"std{stream} lacks {text!r}" for text in step.get(stream, []) if text not in printed]
        faults += [f"std{stream} has {text!r}" for text in step.get("not_" + stream, []) if text in printed]
    for path, expected in step.get("json", {}).items():
        actual = select(json.loads(done.stdout), path)
        if not agrees(actual, expected, step.get("tolerance", 0.005)):
            faults.append(f"{path} is {actual}, and should be {expected}")
    return faults


def main(program: Path, folder: Path) -> int:
    check = json.loads((folder / "check.json").read_text(encoding="utf-8"))
    if not check.get("why") or not any(step.keys() - {"run", "note"} for step in check["steps"]):
        sys.exit("A case says why its values are right, and checks at least one.")
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(folder, scratch, dirs_exist_ok=True)
        for name, source in check.get("inputs", {}).items():
            copy = shutil.copytree if (folder / source).is_dir() else shutil.copyfile
            copy(folder / source, Path(scratch, name))
        for step in check["steps"]:
            command = [str(program), *shlex.split(step["run"]), *(["--json"] if "json" in step else [])]
            done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False,
                                  env=os.environ | {"XDG_CONFIG_HOME": str(Path(scratch, ".config"))})
            if faults := faults_of(step, done):
                print(step["run"], *faults, done.stdout[:3000], done.stderr[:3000], "Why: " + check["why"], sep="\n")
                return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2])))
