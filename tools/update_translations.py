#!/usr/bin/env python3
"""Brings translations/nodaldesk_es.ts up to date with the source, for editing in Qt Linguist.

With --check it changes nothing, and fails if a string is untranslated, or its placeholders (%1, %2...), markup or
menu mnemonic differ.
"""
import json
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as xml
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
CATALOGUE: Path = ROOT / "translations/nodaldesk_es.ts"
LUPDATE: str = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
CONTEXT: str = "nodal::Text"
PROSE_KEYS: set[str] = {"about", "title", "briefing", "notes", "text", "objectives", "tasks"}


def prose_in(value: object, is_prose: bool = False) -> list[str]:
    if isinstance(value, dict):
        return [text for key, item in value.items() for text in prose_in(item, key in PROSE_KEYS)]
    if isinstance(value, list):
        return [text for item in value for text in prose_in(item, is_prose)]
    return [value] if is_prose and isinstance(value, str) else []


def data_texts(data_files: list[Path]) -> str:
    """Rule sets and drills are data, which lupdate cannot read, so their prose is handed to it as source."""
    return "".join(f'QT_TRANSLATE_NOOP("{CONTEXT}", {json.dumps(text, ensure_ascii=False)});\n'
                   for path in data_files for text in prose_in(json.loads(path.read_text(encoding="utf-8"))))


def update(catalogue: Path, folders: list[Path], data_files: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # lupdate guesses a context from the enclosing namespace wherever it has not seen the class, so name it outright.
        for number, path in enumerate(sorted(p for folder in folders for p in folder.rglob("*") if p.suffix in (".cpp", ".h"))):
            source: str = re.sub(r'\bText::\s*tr\((?=\s*")', f'QCoreApplication::translate("{CONTEXT}", ', path.read_text(encoding="utf-8"))
            Path(scratch, f"{number:05}.cpp").write_text(re.sub(r"^#include .*", "", source, flags=re.MULTILINE), encoding="utf-8")
        Path(scratch, "data.cpp").write_text(data_texts(data_files), encoding="utf-8")
        subprocess.run([LUPDATE, "-silent", "-no-obsolete", "-locations", "none", "-target-language", "es",
                        *sorted(Path(scratch).iterdir()), "-ts", catalogue], check=True, stderr=subprocess.DEVNULL)


def marks(text: str) -> tuple[set[str], list[str], int]:
    """What a translation must keep: placeholders, tags, and having a mnemonic."""
    return set(re.findall(r"%\d+", text)), sorted(re.findall(r"</?\w[^>]*>", text)), len(re.findall(r"&(?!\w+;)\w", text))


def faults(catalogue: Path) -> list[str]:
    found: list[str] = []
    for message in xml.parse(catalogue).iter("message"):
        source: str = message.findtext("source", "")
        translation: xml.Element | None = message.find("translation")
        forms: list[str] = [] if translation is None else [f.text or "" for f in translation.findall("numerusform") or [translation]]
        if translation is None or translation.get("type") == "unfinished" or not all(forms):
            found.append(f"untranslated: {source}")
        elif any(marks(form) != marks(source) for form in forms):
            found.append(f"placeholders, markup or mnemonic differ: {source}")
    return found


def main() -> str | int:
    with tempfile.TemporaryDirectory() as scratch:
        catalogue: Path = Path(shutil.copy(CATALOGUE, scratch)) if "--check" in sys.argv else CATALOGUE
        update(catalogue, [ROOT / name for name in ("core", "widgets", "app")], sorted(ROOT.glob("resources/*/*.json")))
        return "\n".join(faults(catalogue)) or 0


if __name__ == "__main__":
    sys.exit(main())
