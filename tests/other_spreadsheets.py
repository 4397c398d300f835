#!/usr/bin/python3
"""Checks workbooks against three other programs: other_spreadsheets.py NODALDESK_CLI.

The sample is saved by openpyxl, XlsxWriter and LibreOffice, with real numbers, dates and percentages, and each must give
what its CSV files give. So must our own workbook, once LibreOffice has opened and saved it in Spanish. Needs Debian's
python3-openpyxl, python3-xlsxwriter, libreoffice-calc-nogui and locales.
"""
import csv
import json
import os
import re
import subprocess
import sys
import tempfile
from datetime import datetime
from pathlib import Path

import openpyxl
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

Value = str | float | datetime | None
Sheets = dict[str, list[list[Value]]]


def typed(text: str) -> Value:
    if re.fullmatch(r"\d{4}-\d\d-\d\dT.*", text):
        return datetime.fromisoformat(text).replace(tzinfo=None)
    return float(text) if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", text) else text or None


def sheets_of(case: Path) -> Sheets:
    sheets: Sheets = {"case": [], "network": [[line or None] for line in (case / "network.m").read_text().splitlines()]}
    for key, value in json.loads((case / "case.json").read_text()).items():
        pairs = [(f"{key}.{inner}", item) for inner, item in value.items()] if isinstance(value, dict) else [(key, value)]
        sheets["case"] += [[name, typed(str(item))] for name, item in pairs if item is not None]
    for table in case.glob("*.csv"):
        sheets[table.stem] = [[typed(text) for text in row] for row in csv.reader(table.read_text().splitlines())]
    return sheets


def is_percent(header: Value, value: Value) -> bool:
    return isinstance(value, float) and str(header).endswith("_percent")


def save_with_openpyxl(sheets: Sheets, path: Path, from_1904: bool) -> None:
    book = openpyxl.Workbook()
    book.active.sheet_state = "hidden"
    if from_1904:
        book.epoch = CALENDAR_MAC_1904
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                cell = sheet.cell(r + 1, c + 1, value)
                if is_percent(rows[0][c], value):
                    cell.value, cell.number_format = value / 100, "0%"
    book.active = 1
    book.save(path)


def save_with_xlsxwriter(sheets: Sheets, path: Path) -> None:
    with xlsxwriter.Workbook(path, {"default_date_format": "m/d/yy h:mm AM/PM"}) as book:
        percent, grouped = (book.add_format({"num_format": code}) for code in ("0.0%", "#,##0.00"))
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for r, row in enumerate(rows):
                for c, value in enumerate(row):
                    if is_percent(rows[0][c], value):
                        sheet.write(r, c, value / 100, percent)
                    else:
                        sheet.write(r, c, value, grouped if isinstance(value, float) else None)


def main(program: Path, folder: Path) -> int:
    subprocess.run(["localedef", "-i", "es_ES", "-f", "UTF-8", folder / "es_ES.UTF-8"], check=True)
    spanish = os.environ | {"LOCPATH": str(folder), "LC_ALL": "es_ES.UTF-8"}

    def run(*words: str | Path) -> None:
        subprocess.run(words, cwd=folder, env=spanish, check=True, stdout=subprocess.DEVNULL)

    run(program, "sample", "csv")
    run(program, "export", "csv", "ours.xlsx")
    sheets = sheets_of(folder / "csv")
    save_with_openpyxl(sheets, folder / "openpyxl.xlsx", from_1904=False)
    save_with_openpyxl(sheets, folder / "openpyxl-1904.xlsx", from_1904=True)
    save_with_xlsxwriter(sheets, folder / "xlsxwriter.xlsx")
    run("soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "xlsx",
        "--outdir", "libreoffice", *sorted(folder.glob("*.xlsx")))
    books = sorted(folder.rglob("*.xlsx"))
    faults = 0 if len(books) == 8 else 1
    for book in books:
        run(program, "export", book, book.with_suffix(""))
        differing = [file.name for file in (folder / "csv").iterdir()
                     if file.read_bytes() != (book.with_suffix("") / file.name).read_bytes()]
        print(book.relative_to(folder), "differs in " + ", ".join(differing) if differing else "is the same")
        faults += len(differing)
    return 1 if faults else 0


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(sys.argv[1]).resolve(), Path(scratch)))
