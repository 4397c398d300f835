#!/usr/bin/env python3
"""Remakes the manual's pictures and its generated pages from the built programs: update_manual.py [FOLDER OF PROGRAMS]."""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
PROGRAMS: Path = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "build/bin"
MARKER: str = "<!-- tools/update_manual.py writes the rest of this page. -->\n"
FORM_BY_PAGE: dict[str, str] = {"cli": "markdown", "tables": "tables", "parameters": "parameters", "glossary": "glossary"}
TAB_BY_WORKSPACE: dict[str, list[str]] = {"overview": [], "outages": [], "ruc": [], "curves": ["--tab", "2"], "dispatch": [],
                                          "day-ahead": [], "settlement": [], "trainer": ["--tab", "2"]}


def write_pages() -> None:
    for name, form in FORM_BY_PAGE.items():
        page: Path = ROOT / f"docs/{name}.md"
        text: str = subprocess.run([PROGRAMS / "nodaldesk-cli", "describe", form], check=True, capture_output=True, text=True).stdout
        page.write_text(page.read_text(encoding="utf-8").split(MARKER)[0] + MARKER + "\n" + text, encoding="utf-8")


def write_pictures() -> None:
    (ROOT / "docs/images").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        for workspace, tab in TAB_BY_WORKSPACE.items():
            subprocess.run([PROGRAMS / "nodaldesk", "--workspace", workspace, *tab, "--size", "1366x768", "--force", "--screenshot",
                            ROOT / f"docs/images/{workspace}.png"], check=True, env={**os.environ, "XDG_CONFIG_HOME": home})


if __name__ == "__main__":
    write_pages()
    write_pictures()
