#!/usr/bin/env python3
"""Adds synthetic Three-Part Supply Offers, DAM bids, load shares and CRRs to the sample. Run make_emergency.py first.

Four retailers serve two zones each and buy less than their load a day ahead, which leaves work for RUC.
Wednesday afternoon then turns out cooler than forecast, so what RUC committed has to be made whole.
"""
import random
from collections import defaultdict
from datetime import datetime, timedelta

from make_emergency import FOLDER, Row, read_table, stamp, write_table

ZONES_OF: dict[str, tuple[str, str]] = {"REP1": ("1", "2"), "REP2": ("5", "4"), "REP3": ("7", "3"), "REP4": ("6", "8")}
HEDGED: dict[str, float] = {"REP1": 0.96, "REP2": 0.90, "REP3": 0.84, "REP4": 1.0}
EXPORTER: str = "BAYOU_WND1"  # Behind the grid's tightest pair of lines, which its PTP bid fills and its CRR oversells.
BID_HOURS: range = range(24, 96)  # Later days have no bids, and clear on the forecast.


def three_part_offers(fleet: list[Row], rng: random.Random) -> list[list[object]]:
    """One unit in five offers nothing, so that both sets of clawback factors are seen."""
    thermal: list[Row] = [u for u in fleet if u["category"] in ("CCGT90", "GSREH", "SCGT90", "SCLE90")]
    return [[u["resource"], round(float(u["startup_cost"]) * rng.uniform(0.9, 1), -2),
             f"{float(u['min_energy_cost']) * rng.uniform(0.96, 1):.2f}"] for i, u in enumerate(thermal) if i % 5 != 4]


def load_bids(load: list[Row]) -> list[list[object]]:
    buyer: dict[str, str] = {zone: qse for qse, zones in ZONES_OF.items() for zone in zones}
    rows: list[list[object]] = []
    for row in load:
        if stamp(BID_HOURS.start) <= row["start"] < stamp(BID_HOURS.stop):
            start: datetime = datetime.fromisoformat(row["start"])
            qse: str = buyer[row["zone"]]
            rows.append([f"L{row['zone']}-{start:%d%H}", qse, "energy_bid", row["start"], f"{start + timedelta(hours=1):%Y-%m-%dT%H:%M}",
                         round(float(row["mw"]) * HEDGED[qse]), 2000, f"LZ_{row['zone']}", "", "", "", ""])
    return rows


def trading_bids(hubs: list[str]) -> list[list[object]]:
    """Each day, one of every other kind."""
    rows: list[list[object]] = []
    for day in range(BID_HOURS.start, BID_HOURS.stop, 24):
        def add(name: str, qse: str, kind: str, hours: tuple[int, int], mw: int, price: float, point: str = "",
                sink: str = "", service: str = "", fixed: str = "", multi_hour: str = "") -> None:
            rows.append([f"{name}-{stamp(day)[8:10]}", qse, kind, stamp(day + hours[0]), stamp(day + hours[1]), mw, price,
                         point, sink, service, fixed, multi_hour])
        add("FLEX", "REP3", "energy_bid", (0, 24), 500, 27, "LZ_7")
        add("SMELTER", "REP2", "energy_bid", (0, 24), 300, 45, "LZ_5", fixed="yes", multi_hour="yes")
        add("VIRTUAL", "TRADER1", "energy_offer", (13, 21), 600, 42, hubs[0])
        add("PEAK", "TRADER2", "energy_offer", (6, 22), 250, 30, hubs[-1], multi_hour="yes")
        add("PTP-A", "TRADER1", "ptp", (0, 24), 200, 3, "LZ_8", "LZ_1")
        add("PTP-B", "TRADER2", "ptp", (12, 20), 150, 0.5, "LZ_4", "LZ_5", fixed="yes")
        add("PTP-WIND", "TRADER1", "ptp", (6, 22), 1200, 4, EXPORTER, "LZ_1")
        add("RRS-ONLY", "TRADER2", "as", (0, 24), 100, 6, service="rrs")
    return rows


def crrs(fleet: list[Row]) -> list[list[object]]:
    month: list[str] = ["2026-04-01", "2026-04-30"]
    coal: str = next(u["resource"] for u in fleet if u["category"] == "CLLIG")
    strips: list[list[object]] = [
        ["TRADER1", "OBL", "buy", "LZ_8", "LZ_1", "", *month, "PeakWD", 400, 1.85, "", 600, 1.85],
        ["TRADER2", "OPT", "buy", EXPORTER, "LZ_1", "", *month, "PeakWD", 3600, 0.62, "", 3600, 0.9],
        ["TRADER2", "OBL", "sell", "LZ_8", "LZ_1", "", *month, "PeakWD", 120, 1.85, "", 120, 1.5],
        ["REP2", "OBL", "buy", "LZ_5", "LZ_4", "", *month, "Off-peak", 75.5, -0.43, "", 75.5, 0.1],
        ["REP3", "OPT", "buy", "LZ_3", "LZ_7", "", *month, "PeakWE", 0, 2.1, "", 300, 1.2],
        ["TRADER1", "FGR", "buy", "", "", 12, *month, "PeakWD", 50, 0.28, "", 50, 0.35],
        ["REP4", "OPT", "pcrr", coal, "LZ_6", "", *month, "PeakWD", 180.4, 0.94, "CLLIG", "", ""]]
    return [[f"CRR{101 + i}", "2026-APR", *strip] for i, strip in enumerate(strips)]


def main() -> None:
    fleet: list[Row] = read_table("resources")
    load: list[Row] = read_table("load")
    hubs: list[str] = sorted({row["point"] for row in read_table("settlement_points") if row["type"] == "hub"})
    zone_mwh: dict[str, float] = defaultdict(float)
    for row in load:
        zone_mwh[row["zone"]] += float(row["mw"])
    write_table("three_part_offers", "resource startup_offer min_energy_offer", three_part_offers(fleet, random.Random(451)))
    write_table("dam_bids", "bid qse kind start end mw price point sink service fixed multi_hour", trading_bids(hubs) + load_bids(load))
    write_table("load_shares", "qse share", ([qse, f"{sum(zone_mwh[z] for z in zones) / sum(zone_mwh.values()):.4f}"]
                                             for qse, zones in ZONES_OF.items()))
    write_table("load_outturn", "start end share_of_forecast", [[stamp(33), stamp(36), 0.96], [stamp(36), stamp(48), 0.91]])
    write_table("crrs", "crr auction holder type side source sink flowgate first_day last_day time_of_use mw price"
                " technology bid_mw bid_price", crrs(fleet))


if __name__ == "__main__":
    main()
