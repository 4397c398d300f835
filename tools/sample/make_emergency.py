#!/usr/bin/env python3
"""Writes the grid, fleet, plans, outages and load of the bundled sample. Needs numpy.

Everything is synthetic: a spring heat wave in outage season, on a grid that has only Texas's outline and size.
The other scripts in this folder add offers and bids to what this one writes.
"""
import csv
import json
import math
import random
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import Iterable, NamedTuple, Sequence

import numpy as np

from sample_grid import ZONES, Bus, Line, make_buses, make_lines, rate_lines, write_network

FOLDER: Path = Path(__file__).resolve().parents[2] / "resources/samples/emergency"
FIRST_HOUR: datetime = datetime(2026, 4, 14)  # A Tuesday. Every other time here is in hours from this.
HOURS: int = 7 * 24
NOW, DECLARED, EMERGENCY = 11, -15, range(48 + 15, 48 + 21)
RESERVE_TARGET_MW: float = 4000
WORST_SHORTFALL_MW: float = 4200
DAILY_PEAK: list[float] = [0.86, 0.93, 1.0, 0.84, 0.76, 0.74, 0.80]
DAILY_WIND: list[float] = [0.42, 0.30, 0.20, 0.40, 0.48, 0.45, 0.38]
AS_PLAN_MW: dict[str, int] = {"regup": 500, "regdown": 400, "rrs": 2300, "ecrs": 1150, "nonspin": 2500}


class Kind(NamedTuple):
    tag: str
    count: int
    hsl_mw: float
    lsl_share: float
    ramp_share_per_min: float
    min_up_h: int
    min_down_h: int
    cold_start_h: float
    startup_per_mw: float
    energy_cost: float
    forced_outage_rate: float
    zones: tuple[int, ...]


KINDS: dict[str, Kind] = {
    "NUC": Kind("N", 4, 1250, 0.9, 0.002, 48, 48, 72, 0, 9, 0.02, (1, 5)),
    "CLLIG": Kind("L", 12, 820, 0.38, 0.008, 12, 10, 12, 95, 21, 0.06, (1, 2, 2, 5, 7)),
    "CCGT90": Kind("CC", 38, 700, 0.4, 0.025, 5, 4, 4, 48, 24, 0.04, (1, 1, 2, 4, 5, 5, 6, 7, 7)),
    "GSREH": Kind("ST", 16, 480, 0.25, 0.012, 8, 8, 9, 58, 38, 0.08, (1, 1, 2, 5, 5, 7)),
    "SCGT90": Kind("GT", 20, 260, 0.42, 0.08, 2, 2, 2, 32, 39, 0.06, (1, 3, 4, 5, 6, 7, 8)),
    "SCLE90": Kind("CT", 16, 80, 0.35, 0.15, 1, 1, 0.5, 28, 44, 0.07, (1, 3, 5, 6, 7)),
    "HYDRO": Kind("HY", 2, 190, 0.1, 0.2, 1, 1, 0.2, 2, 8, 0.02, (7,)),
    "WIND": Kind("WND", 22, 1050, 0, 1, 1, 1, 0, 0, 0, 0, (3, 4, 4, 6, 8, 8)),
    "PVGR": Kind("SOL", 14, 850, 0, 1, 1, 1, 0, 0, 0, 0, (3, 3, 5, 6, 8)),
    "PWRSTR": Kind("ESR", 6, 200, -1, 1, 1, 1, 0, 0, 0, 0.02, (1, 3, 5, 7)),
}


@dataclass
class Unit:
    name: str
    category: str
    qse: str
    bus: Bus
    hsl_mw: float
    cost: float
    self_committed: bool = False
    as_mw: float = 0
    forecast_mw: list[float] = field(default_factory=list)
    out: range = range(0)


@dataclass
class Outage:
    hours: range
    submitted: int
    unit: Unit | None = None
    branch: int | None = None
    type: str = "planned"
    status: str = "approved"
    mw: float | None = None
    exempt: bool = False
    can_be_delayed: bool = False
    linked: "Outage | None" = None
    name: str = ""


def stamp(hour: float) -> str:
    return (FIRST_HOUR + timedelta(hours=hour)).strftime("%Y-%m-%dT%H:%M")


Row = dict[str, str]


def read_table(name: str) -> list[Row]:
    with open(FOLDER / f"{name}.csv", newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def write_table(name: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    with open(FOLDER / f"{name}.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def renewable_share(category: str, hour: int, rng: random.Random) -> float:
    clock: float = hour % 24 + 0.5
    if category == "PVGR":
        return max(0.0, min(1.0, 1.25 * math.sin(math.pi * (clock - 7.2) / 13.2))) * rng.uniform(0.76, 0.84)
    level: float = float(np.interp(hour, range(18, HOURS, 24), DAILY_WIND))
    return level * (1 + 0.25 * math.cos(2 * math.pi * (clock - 2) / 24)) * rng.uniform(0.93, 1.07)


def make_fleet(buses: list[Bus], rng: random.Random) -> list[Unit]:
    fleet: list[Unit] = []
    for category, kind in KINDS.items():
        for i in range(kind.count):
            bus: Bus = rng.choice([b for b in buses if b.zone == kind.zones[i % len(kind.zones)]])
            number: int = 1 + sum(u.bus is bus and u.category == category for u in fleet)
            unit = Unit(f"{bus.name}_{kind.tag}{number}", category, f"QSE{rng.randint(1, 12):02}", bus,
                        round(kind.hsl_mw * rng.uniform(0.88, 1.12) / 5) * 5,
                        round(kind.energy_cost * rng.uniform(0.88, 1.15), 2))
            if category in ("WIND", "PVGR"):
                unit.forecast_mw = [round(unit.hsl_mw * renewable_share(category, t, rng)) for t in range(HOURS)]
            unit.self_committed = category in ("NUC", "CLLIG", "HYDRO", "WIND", "PVGR", "PWRSTR")
            fleet.append(unit)
    for unit in sorted((u for u in fleet if u.category == "CCGT90"), key=lambda u: u.cost)[:22]:
        unit.self_committed = True
    return fleet


def make_outages(fleet: list[Unit], lines: list[Line], rng: random.Random) -> list[Outage]:
    """Sixty, with at least one for every reason that the ODE can give for leaving an outage out."""
    pool: list[Unit] = [u for u in fleet if u.category in ("CLLIG", "CCGT90", "GSREH", "SCGT90")]
    rng.shuffle(pool)

    def long_ago() -> int:
        return -24 * rng.randint(4, 80) + rng.randint(8, 16)

    def through_emergency(length: int) -> range:
        start: int = rng.randint(max(45, EMERGENCY.stop + 1 - length), 56)
        return range(start, start + length)

    outages: list[Outage] = []
    for length in [20, 24, 30, 32, 36, 40, 44, 48, 60, 66, 72, 80, 90, 96, 110, 120, 144, 168, 200, 240, 336, 480]:
        outages.append(Outage(through_emergency(length), long_ago(), pool.pop(), can_be_delayed=True))
    derated: Unit = next(u for u in pool if u.category == "CLLIG")
    pool.remove(derated)
    outages.append(Outage(through_emergency(56), long_ago(), derated, mw=250, can_be_delayed=True))
    for _ in range(7):
        start: int = -rng.randint(2, 60)
        outages.append(Outage(range(start, rng.randint(90, 300)), start, pool.pop(), type="forced"))
    for _ in range(9):
        outages.append(Outage(range(-24 * rng.randint(2, 12), rng.randint(100, 500)), long_ago() - 400, pool.pop()))
    for _ in range(9):
        start = rng.randint(80, 140)
        outages.append(Outage(range(start, start + rng.choice([24, 48, 72, 120])), long_ago(), pool.pop()))
    outages.append(Outage(range(48, 48 + 24 * 26), -24 * 170, fleet[0]))
    outages += [Outage(through_emergency(n), long_ago(), pool.pop(), exempt=True) for n in (40, 100)]
    outages += [Outage(through_emergency(n), -rng.randint(8, 14), pool.pop(), status="received") for n in (30, 70, 130)]
    outages += [Outage(through_emergency(n), -rng.randint(8, 14), pool.pop(), type="maintenance") for n in (26, 50)]

    def spare_line(bus: Bus) -> int:
        """A line at the bus that has a twin, so that losing it cannot split the grid."""
        return next(i for i, line in enumerate(lines) if line.is_twin and bus in (line.start, line.end))

    with_line: list[Outage] = [o for o in outages[:22] if any(l.is_twin and o.unit.bus in (l.start, l.end) for l in lines)]
    outages += [Outage(o.hours, o.submitted, branch=spare_line(o.unit.bus), linked=o) for o in (with_line[0], with_line[-1])]
    free: list[int] = [i for i, l in enumerate(lines) if l.is_twin and i not in [o.branch for o in outages]]
    outages += [Outage(range(start, start + 30), long_ago(), branch=b) for start, b in zip((103, 127), rng.sample(free, 2))]

    outages.sort(key=lambda o: o.submitted)
    for number, outage in enumerate(outages):
        outage.name = f"OTG{101 + number}"
        if outage.unit and outage.status == "approved" and outage.mw is None:
            outage.unit.out = outage.hours
    for unit in [u for u in fleet if u.self_committed and u.category in ("CLLIG", "CCGT90") and not u.out][:12]:
        unit.as_mw = round(0.2 * unit.hsl_mw / 10) * 10
    return outages


def available_mw(fleet: list[Unit], outages: list[Outage], hour: int, delayed: bool) -> list[float]:
    mw: dict[str, float] = {u.name: u.forecast_mw[hour] if u.forecast_mw else u.hsl_mw for u in fleet}
    for o in outages:
        if o.unit and o.status == "approved" and hour in o.hours and not (delayed and o.can_be_delayed):
            mw[o.unit.name] -= o.mw or o.unit.hsl_mw
    return list(mw.values())


def make_load(fleet: list[Unit], outages: list[Outage]) -> list[float]:
    """Scaled so that the emergency's worst hour is short by WORST_SHORTFALL_MW."""
    clock: list[float] = [.66, .62, .60, .59, .59, .61, .65, .68, .70, .74, .79, .84,
                          .89, .93, .96, .99, 1, 1, .97, .92, .86, .79, .74, .69]
    shape: list[float] = [clock[t % 24] * float(np.interp(t, range(17, HOURS, 24), DAILY_PEAK)) for t in range(HOURS)]
    scale: float = min((sum(available_mw(fleet, outages, t, False)) - RESERVE_TARGET_MW + WORST_SHORTFALL_MW) / shape[t]
                       for t in EMERGENCY)
    return [scale * share for share in shape]


def injections(fleet: list[Unit], buses: list[Bus], available: list[float], load_mw: float) -> np.ndarray:
    """A merit-order dispatch, by bus, with every load scaled alike where it falls short."""
    net: np.ndarray = np.zeros(len(buses))
    left: float = load_mw
    for unit, mw in sorted(zip(fleet, available), key=lambda p: 99 if p[0].category == "PWRSTR" else p[0].cost):
        taken: float = min(left, max(0.0, mw - unit.as_mw))
        net[unit.bus.index] += taken
        left -= taken
    return net - (load_mw - left) * np.array([b.load_share for b in buses])


def cop_rows(unit: Unit) -> list[list[object]]:
    rows: list[list[object]] = []
    hours: range = range(min(0, unit.out.start), max(HOURS, unit.out.stop))
    for t in hours:
        runs: bool = unit.self_committed and 0 <= t < HOURS
        state: list[object] = ["OUT", "", ""] if t in unit.out else ["OFF"]
        if runs and t not in unit.out:
            state = ["ON", unit.forecast_mw[t] if unit.forecast_mw else "", unit.as_mw or ""]
        if rows and rows[-1][3:] == state:
            rows[-1][2] = stamp(t + 1)
        else:
            rows.append([unit.name, stamp(t), stamp(t + 1), *state])
    return [row for row in rows if row[3] != "OFF"]


def resource_row(unit: Unit) -> list[object]:
    kind: Kind = KINDS[unit.category]
    initial_h: int = unit.out.start - NOW if NOW in unit.out else 120 if unit.self_committed else -40
    return [unit.name, unit.qse, unit.bus.number, unit.category, unit.hsl_mw, round(unit.hsl_mw * kind.lsl_share),
            round(unit.hsl_mw * kind.ramp_share_per_min, 1), kind.min_up_h, kind.min_down_h, kind.cold_start_h,
            round(unit.hsl_mw * kind.startup_per_mw / 100) * 100, round(unit.cost * 1.12, 2),
            round(max(31.5, unit.cost * 1.25), 2), initial_h, kind.forced_outage_rate, unit.bus.name]


def main() -> None:
    rng = random.Random(930)
    buses: list[Bus] = make_buses(rng)
    lines: list[Line] = make_lines(buses)
    fleet: list[Unit] = make_fleet(buses, rng)
    outages: list[Outage] = make_outages(fleet, lines, rng)
    load_mw: list[float] = make_load(fleet, outages)
    rate_lines(buses, lines, [(injections(fleet, buses, available_mw(fleet, outages, t, delayed), load_mw[t]),
                               frozenset(o.branch for o in outages if o.branch is not None and t in o.hours))
                              for t in range(HOURS) for delayed in (False, True)])

    write_network(FOLDER / "network.m", buses, lines, max(load_mw))
    write_table("coordinates", "bus lat lon name", ([b.number, b.lat, b.lon, b.name] for b in buses))
    write_table("resources", "resource qse bus category hsl_mw lsl_mw ramp_mw_per_min min_up_h min_down_h cold_start_h"
                " startup_cost min_energy_cost moc initial_h forced_outage_rate site", map(resource_row, fleet))
    write_table("cop", "resource start end status hsl_mw as_mw", (row for unit in fleet for row in cop_rows(unit)))
    write_table("outages", "outage resource branch type status submitted start end mw linked_outage exempt", (
        [o.name, o.unit.name if o.unit else "", "" if o.branch is None else o.branch + 1, o.type, o.status,
         stamp(o.submitted), stamp(o.hours.start), stamp(o.hours.stop), o.mw or "", o.linked.name if o.linked else "",
         "yes" if o.exempt else ""] for o in outages))
    write_table("load", "start zone mw", ([stamp(t), number, round(load_mw[t] * zone.load_share)]
                                          for t in range(HOURS) for number, zone in ZONES.items()))
    write_table("as_plan", "start service mw", ([stamp(t), *entry] for t in range(HOURS) for entry in AS_PLAN_MW.items()))
    write_table("storage", "resource min_soc_mwh max_soc_mwh initial_soc_mwh efficiency", (
        [u.name, 0, 4 * u.hsl_mw, 3 * u.hsl_mw, 0.88] for u in fleet if u.category == "PWRSTR"))
    settings: dict[str, object] = {
        "name": "Spring heat wave (synthetic sample)",
        "description": "Every unit, line, outage, QSE and load here is invented. Only the outline and the size are Texas's.",
        "rules": "nprr930", "now": stamp(NOW), "reserve_target_mw": RESERVE_TARGET_MW, "fuel_index_price": 3.0,
        "emergency": {"declared": stamp(DECLARED), "start": stamp(EMERGENCY.start), "end": stamp(EMERGENCY.stop)},
        "ruc_penalties": {"balance": 20000, "overload": 4500}}
    (FOLDER / "case.json").write_text(json.dumps(settings, indent=2) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
