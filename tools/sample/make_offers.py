#!/usr/bin/env python3
"""Adds synthetic energy and Ancillary Service offers, Non-Spin responsibilities and hubs to the bundled sample.

Run it after make_emergency.py. No price is above $2,000, so that every curve is valid under every rule set.
"""
import random
import re

from make_emergency import FOLDER, HOURS, Row, read_table, stamp, write_table

Curve = list[tuple[float, float]]

# The share of HSL offered for each service, and a typical price.
SERVICES: dict[str, dict[str, tuple[float, float]]] = {
    "CLLIG": {"regdown": (0.03, 4), "rrs": (0.15, 7), "ecrs": (0.08, 6), "nonspin": (0.2, 3)},
    "CCGT90": {"regup": (0.06, 7), "regdown": (0.06, 3), "rrs": (0.2, 6), "ecrs": (0.2, 5), "nonspin": (0.3, 2.5)},
    "GSREH": {"rrs": (0.2, 5), "ecrs": (0.1, 4), "nonspin": (0.3, 2)},
    "SCGT90": {"regup": (0.15, 8), "rrs": (0.2, 5), "ecrs": (0.5, 4), "nonspin": (0.55, 2)},
    "SCLE90": {"ecrs": (0.6, 4), "nonspin": (1, 3)},
    "HYDRO": {"regup": (0.3, 5), "regdown": (0.3, 2), "rrs": (0.2, 3), "ecrs": (0.5, 3)},
    "PWRSTR": {"regup": (0.5, 4), "regdown": (0.5, 2), "rrs": (1, 3), "ecrs": (0.5, 4)},
}
HUB_ZONES: dict[str, tuple[int, ...]] = {"HB_NORTH": (1,), "HB_HOUSTON": (5,), "HB_SOUTH": (6, 7), "HB_WEST": (3, 8)}


def thermal_curve(unit: Row, rng: random.Random) -> Curve:
    """Near cost for most of its range, and dearer for the last twentieth."""
    low, high, cost = float(unit["lsl_mw"]), float(unit["hsl_mw"]), float(unit["min_energy_cost"]) / 1.12
    top: float = rng.choice([1.5, 2, 3, 5]) * cost if unit["category"] != "NUC" else 1.2 * cost
    return [(low, 0.92 * cost), (round((low + 0.95 * high) / 2), cost), (round(0.95 * high), 1.15 * cost), (high, top)]


def energy_curve(unit: Row, number: int, rng: random.Random) -> Curve:
    """Some curves are missing or stop short, so that the sample has proxies to show."""
    high: float = float(unit["hsl_mw"])
    if unit["category"] == "WIND":
        return [] if number % 4 == 0 else [(0, -rng.uniform(18, 26)), (high, -rng.uniform(0, 8))]
    if unit["category"] == "PVGR":
        return [] if number % 4 == 0 else [(0, -rng.uniform(1, 4)), (high, 0)]
    if unit["category"] == "PWRSTR":
        discharge: float = rng.uniform(45, 110)
        return [(-high, rng.uniform(15, 19)), (0, rng.uniform(21, 24)), (0, discharge), (high, 3 * discharge)]
    curve: Curve = thermal_curve(unit, rng)
    return curve[1:3] if unit["category"] in ("CLLIG", "CCGT90") and number % 9 == 0 else curve


def hub_rows() -> list[list[object]]:
    text: str = (FOLDER / "network.m").read_text(encoding="utf-8")
    buses: list[list[str]] = [line.split() for line in re.split(r"mpc\.bus = \[|\];", text)[1].strip().splitlines()]
    return [[hub, "hub", bus[0]] for hub, zones in HUB_ZONES.items() for bus in buses if int(bus[6]) in zones]


def main() -> None:
    rng = random.Random(1268)
    fleet: list[Row] = read_table("resources")
    running: set[str] = {row["resource"] for row in read_table("cop") if row["status"] == "ON"}
    curves: dict[str, Curve] = {u["resource"]: energy_curve(u, number, rng) for number, u in enumerate(fleet)}

    scheduled: Row = [u for u in fleet if u["category"] == "NUC"][-1]
    curves[scheduled["resource"]] = []
    write_table("output_schedules", "resource start end mw", [[scheduled["resource"], stamp(0), stamp(HOURS), scheduled["hsl_mw"]]])

    on_call: list[Row] = [u for u in fleet if u["category"] == "SCLE90" and u["resource"] not in running][::3]
    for unit in on_call:
        curves[unit["resource"]] = [(float(unit["lsl_mw"]), 180), (float(unit["hsl_mw"]), rng.uniform(200, 400))]
    write_table("as_responsibilities", "resource service start end mw offline",
                ([u["resource"], "nonspin", stamp(0), stamp(HOURS), u["hsl_mw"], "yes"] for u in on_call))

    write_table("energy_offers", "resource mw price",
                ([name, f"{mw:g}", f"{price:.2f}"] for name, curve in curves.items() for mw, price in curve))
    write_table("as_offers", "resource service mw price offline", (
        [u["resource"], service, round(share * float(u["hsl_mw"])), f"{price * rng.uniform(0.7, 1.4):.2f}",
         "yes" if u["category"] == "SCLE90" and service == "nonspin" else ""]
        for u in fleet for service, (share, price) in SERVICES.get(u["category"], {}).items()))
    write_table("settlement_points", "point type bus", hub_rows())


if __name__ == "__main__":
    main()
