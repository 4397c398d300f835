#!/usr/bin/env python3
"""Fails when a folder includes a header from a folder that is not below it, when a study reads the fleet's tables for
itself, or when two types share a name."""
import re
import sys
from pathlib import Path

# Lowest first. Folders on one line are peers, and may not include each other.
LAYERS: list[str] = [
    "core/base",
    "core/model core/lp",
    "core/rules",
    "core/study",
    "core/fleet",
    "core/network core/scenario",
    "core/curves",
    "core/offers core/commitment",
    "core/market",
    "core/ruc core/sced core/dam core/settlement",
    "core/outage",
    "core/day",
    "core/training core/shift core/backtest",
    "core/catalog",
    "core/io",
    "core/session",
    "core/workflow",
    "widgets/common",
    "widgets/map widgets/data",
    "widgets/overview widgets/outages widgets/ruc widgets/curves widgets/dispatch widgets/dayahead widgets/settlement"
    " widgets/trainer widgets/help",
    "app/cli app/workstation app/solver",
]
ROOT: Path = Path(__file__).resolve().parent.parent
INCLUDE: re.Pattern[str] = re.compile(r'^#include "((?:core|widgets|app)/\w+)/', re.MULTILINE)
TYPE: re.Pattern[str] = re.compile(r"^(?:struct|class|enum class) (\w+)(?: final)? [:{]", re.MULTILINE)
# Importing, editing, validating and storing a case handle its rows as rows. All else asks the Fleet what they mean.
MAY_READ_FLEET_TABLES: tuple[str, ...] = ("core/model", "core/fleet", "core/scenario", "core/io", "core/session", "widgets/data")
FLEET_READ: re.Pattern[str] = re.compile(
    r"\b(?:rows|filed)<(?:CopEntry|Outage|OutageDelay|OutageMove|ReplacedStatus|RucInstruction|ApprovedDecommit|DamAward"
    r"|AsResponsibility|DispatchOverride|FuelPrice)>|(?:\.|->)train\b|\bgrid\.settings\.fuel|(?:\.|->)overlay\(\)")
NAMESPACE: re.Pattern[str] = re.compile(r"^(?:namespace ?([\w:]*) \{|\} // namespace.*)$", re.MULTILINE)


def sources() -> list[Path]:
    return sorted(p for top in ("core", "widgets", "app") for p in (ROOT / top).rglob("*") if p.suffix in (".cpp", ".h"))


def clashes() -> list[str]:
    """The linker merges the inline members of two types of one name without a word, and the program then crashes."""
    defined: dict[str, Path] = {}
    found: list[str] = []
    for path in sources():
        scope: list[str] = []
        for line in path.read_text(encoding="utf-8").splitlines():
            if edge := NAMESPACE.match(line):
                scope = scope[:-1] if edge[1] is None else scope + [edge[1]]
            elif (definition := TYPE.match(line)) and "" not in scope:
                name: str = "::".join(scope + [definition[1]])
                if defined.setdefault(name, path) != path:
                    found.append(f"{path.relative_to(ROOT)}: {name} is also in {defined[name].relative_to(ROOT)}")
    return found


def upward_includes() -> list[str]:
    height: dict[str, int] = {folder: i for i, line in enumerate(LAYERS) for folder in line.split()}
    found: list[str] = []
    for path in sources():
        name: Path = path.relative_to(ROOT)
        folder: str = "/".join(name.parts[:2])
        if folder not in height:
            found.append(f"{name}: {folder} has no place in LAYERS")
            continue
        for used in sorted(set(INCLUDE.findall(path.read_text(encoding="utf-8"))) - {folder}):
            if height.get(used, len(LAYERS)) >= height[folder]:
                found.append(f"{name}: includes {used}, which is not below {folder}")
    return found


def reads_past_the_fleet() -> list[str]:
    return [f"{path.relative_to(ROOT)}: {read} is for core/fleet alone. Ask Fleet or FuelPrices."
            for path in sources() if not str(path.relative_to(ROOT)).startswith(MAY_READ_FLEET_TABLES)
            for read in sorted(set(FLEET_READ.findall(path.read_text(encoding="utf-8"))))]


if __name__ == "__main__":
    sys.exit("\n".join(upward_includes() + reads_past_the_fleet() + clashes()) or 0)
