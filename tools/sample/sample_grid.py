"""The sample's synthetic 100-bus grid: buses scattered over eight regions, lines between neighbours, and ratings."""
import itertools
import math
import random
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np


class Zone(NamedTuple):
    buses: int
    load_share: float
    lat: float
    lon: float
    radius_degrees: float


ZONES: dict[int, Zone] = {
    1: Zone(20, 0.30, 32.5, -97.1, 1.05),  # North central
    2: Zone(9, 0.04, 31.9, -95.3, 0.90),  # East
    3: Zone(10, 0.09, 31.4, -102.7, 1.05),  # Far west
    4: Zone(8, 0.03, 33.5, -99.9, 0.95),  # North
    5: Zone(18, 0.27, 29.9, -95.7, 0.80),  # Coast
    6: Zone(10, 0.08, 27.4, -98.3, 0.95),  # South
    7: Zone(16, 0.16, 29.9, -98.1, 1.00),  # South central
    8: Zone(9, 0.03, 31.4, -100.2, 1.05),  # West
}
NAMES: list[str] = """
    ACACIA AGAVE ALDER AMBER ARROYO ASH ASPEN BADGER BASALT BAYOU BIRCH BISON BLUFF BOBCAT BRIAR BUTTE CACTUS CALICHE
    CEDAR CHALK CHERT CHOLLA CLOVER COMET COYOTE CRANE CURLEW CYPRESS DELTA DOGWOOD DOVE DUNE EBONY EGRET ELM FALCON FERN
    FINCH FLINT FOX GARNET GECKO GRAMA GROVE GULL GYPSUM HAWK HAZEL HERON HICKORY HOLLY IBIS IVY JASPER JAY JUNIPER
    KESTREL KITE LAGOON LARK LAUREL LUPINE LYNX MAPLE MARSH MESA MICA MYRTLE NOPAL OAK OCELOT ONYX OPAL OSPREY OTTER OWL
    PECAN PINE PLAYA PLOVER QUAIL QUARTZ RAVEN REDBUD RIDGE SAGE SEDGE SHALE SOTOL SPRUCE SUMAC SWIFT TEAL TERN THISTLE
    TOPAZ VIREO WILLOW WREN YUCCA""".split()


@dataclass(eq=False)
class Bus:
    index: int
    name: str
    zone: int
    lat: float
    lon: float
    load_share: float

    @property
    def number(self) -> int:
        return self.index + 1


@dataclass
class Line:
    start: Bus
    end: Bus
    is_twin: bool = False  # The second circuit between its buses.
    emergency_mw: float = 0

    @property
    def reactance_pu(self) -> float:
        return round(0.003 + 0.018 * distance(self.start, self.end), 4)


def distance(a: Bus, b: Bus) -> float:
    return math.hypot(a.lat - b.lat, 0.86 * (a.lon - b.lon))


def make_buses(rng: random.Random) -> list[Bus]:
    names: list[str] = rng.sample(NAMES, len(NAMES))
    buses: list[Bus] = []
    for number, zone in ZONES.items():
        weights: list[float] = [rng.uniform(0.4, 1.6) for _ in range(zone.buses)]
        while len(buses) < sum(z.buses for n, z in ZONES.items() if n <= number):
            angle, reach = rng.uniform(0, 2 * math.pi), zone.radius_degrees * math.sqrt(rng.random())
            placed: int = sum(b.zone == number for b in buses)
            bus = Bus(len(buses), names[len(buses)], number, round(zone.lat + reach * math.sin(angle), 3),
                      round(zone.lon + reach * math.cos(angle), 3), zone.load_share * weights[placed] / sum(weights))
            if all(distance(bus, other) > 0.2 for other in buses):
                buses.append(bus)
    return buses


def make_lines(buses: list[Bus]) -> list[Line]:
    """The Gabriel graph, which is connected and has no crossings; doubled between zones and at poorly linked buses."""
    pairs: list[tuple[Bus, Bus]] = [
        (a, b) for a, b in itertools.combinations(buses, 2)
        if all(distance(a, c) ** 2 + distance(b, c) ** 2 >= distance(a, b) ** 2 for c in buses)]
    degree: dict[Bus, int] = {bus: sum(bus in pair for pair in pairs) for bus in buses}
    lines: list[Line] = []
    for a, b in pairs:
        lines.append(Line(a, b))
        if a.zone != b.zone or min(degree[a], degree[b]) <= 2:
            lines.append(Line(a, b, is_twin=True))
    return lines


def rate_lines(buses: list[Bus], lines: list[Line], states: list[tuple[np.ndarray, frozenset[int]]]) -> None:
    """Rates each line above its worst N-1 flow in `states` (injections by bus, lines out), but for one tight path."""
    incidence: np.ndarray = np.zeros((len(lines), len(buses)))
    for i, line in enumerate(lines):
        incidence[i, line.start.index], incidence[i, line.end.index] = 1, -1
    worst: np.ndarray = np.zeros(len(lines))
    for out in {out for _, out in states}:
        weighted: np.ndarray = incidence * [[0 if i in out else 1 / line.reactance_pu] for i, line in enumerate(lines)]
        shift: np.ndarray = weighted @ np.linalg.pinv(incidence.T @ weighted)
        transfer: np.ndarray = shift @ incidence.T
        remainder: np.ndarray = 1 - np.diag(transfer)
        outage_factors: np.ndarray = transfer / np.where(remainder > 1e-6, remainder, np.inf)
        np.fill_diagonal(outage_factors, 0)
        for flow in (shift @ net for net, lines_out in states if lines_out == out):
            worst = np.maximum(worst, abs(flow[:, None] + outage_factors * flow).max(axis=1))
    # The busiest path out of the windy west is too small on the windiest nights, so that some limit binds.
    tight: Line = max((line for line in lines if (line.start.zone in (3, 4, 8)) != (line.end.zone in (3, 4, 8))),
                      key=lambda line: worst[lines.index(line)])
    for line, flow_mw in zip(lines, worst):
        margin: float = 0.8 if (line.start, line.end) == (tight.start, tight.end) else 1.3
        line.emergency_mw = max(900, math.ceil(margin * flow_mw / 50) * 50)


def write_network(path: Path, buses: list[Bus], lines: list[Line], peak_mw: float) -> None:
    text: list[str] = [
        "function mpc = network", "% A synthetic grid for the NodalDesk sample. It models no real equipment.",
        "mpc.version = '2';", "mpc.baseMVA = 100;", "% bus type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", "mpc.bus = [",
        *(f"\t{b.number} {1 if b.index else 3} {peak_mw * b.load_share:.1f} 0 0 0 {b.zone} 1 0 345 1 1.1 0.9;" for b in buses),
        "];", "mpc.gen = [", "];", "% from to r x b rateA rateB rateC ratio angle status angmin angmax", "mpc.branch = [",
        *(f"\t{l.start.number} {l.end.number} 0 {l.reactance_pu} 0 {round(0.9 * l.emergency_mw)} {l.emergency_mw} 0 0 0 1 -360 360;"
          for l in lines),
        "];", "mpc.bus_name = {", *(f"\t'{b.name}';" for b in buses), "};"]
    path.write_text("\n".join(text) + "\n", encoding="utf-8")
