#!/usr/bin/env python3
"""Remakes the manual's pictures and its table of commands from the built programs. Run ./run build first."""
import os
import subprocess
import tempfile
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
PROGRAMS: Path = ROOT / "build/bin"
MARKER: str = "<!-- tools/update_manual.py writes the rest of this page. -->\n"
TAB_BY_WORKSPACE: dict[str, list[str]] = {"overview": [], "outages": [], "ruc": [], "curves": ["--tab", "2"], "dispatch": [],
                                          "day-ahead": [], "settlement": [], "trainer": ["--tab", "2"]}


def write_commands() -> None:
    page: Path = ROOT / "docs/cli.md"
    table: str = subprocess.run([PROGRAMS / "nodaldesk-cli", "describe", "markdown"], check=True, capture_output=True, text=True).stdout
    page.write_text(page.read_text(encoding="utf-8").split(MARKER)[0] + MARKER + "\n" + table, encoding="utf-8")


def write_pictures() -> None:
    (ROOT / "docs/images").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        for workspace, tab in TAB_BY_WORKSPACE.items():
            subprocess.run([PROGRAMS / "nodaldesk", "--workspace", workspace, *tab, "--size", "1366x768", "--screenshot",
                            ROOT / f"docs/images/{workspace}.png"], check=True, env={**os.environ, "XDG_CONFIG_HOME": home})


if __name__ == "__main__":
    write_commands()
    write_pictures()
