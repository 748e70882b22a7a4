"""Generates jobs in which designations, spans, units, rows and each end vary independently."""
import csv
import json
import random
import re
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
RULES = ["sji/span-limits", "sji/bridging-rows", "sji/end-anchorage", "sji/bottom-bearing", "sji/uplift-bridging"]
SIZES = ["L1x7/64", "L1-1/4x7/64", "L1-1/2x7/64", "L1-3/4x7/64", "L2x1/8"]
Json = dict[str, Any]


def table(path: str) -> list[list[str]]:
    """The cells of a rule table's rows, with those of a list in line with the rest."""
    rows = re.findall(r"^  - \[(.*)\]", (ROOT / "rules" / path).read_text("utf-8"), re.MULTILINE)
    return [[cell.strip(" []") for cell in row.split(",")] for row in rows]


def is_within(number: int, least: str, most: str) -> bool:
    return least == "~" or int(least) <= number <= int(most)


def sections() -> Json:
    """What the peer's policy needs to know of each standard joist, in inches."""
    bridged_as = {row[0]: int(row[1].split("K")[1]) for row in table("sji/tables/kcs.yaml")}
    listed = [(row[0], int(row[1]), int(number)) for row in table("common/tables/short-span-sections.yaml")
              if row[0] in ("K", "KCS") and row[-1] == "inf" for number in row[2:-1]]
    listed += [(row[0], int(row[1]), number) for row in table("common/tables/long-span-sections.yaml")
               if row[3] != "~" and int(row[1]) <= 72 for number in range(int(row[2]), int(row[3]) + 1)]
    counts, anchors = table("sji/tables/bridging-rows.yaml"), table("sji/tables/bearing-and-anchorage.yaml")
    known = {}
    for series, depth, number in listed:
        name, family = (f"{depth}{series}{number}", "K") if series[0] == "K" else (f"{depth}{series}{number:02}", "LH")
        spans = next(row[5:] for row in counts if row[0] == family
                     and is_within(bridged_as.get(name, number), row[1], row[2]) and is_within(depth, row[3], row[4]))
        anchor = next(row for row in anchors if row[1] == family and is_within(number, row[2], row[3]))
        # The heaviest sections take a grade of bolt, which these jobs do not state.
        if anchor[14] == "A307":
            known[name] = {"series": series, "depth": depth, "row_spans": [min(float(span), 999) * 12 for span in spans],
                           "weld_size": inches(anchor[10]), "weld_length": inches(anchor[11]), "bolt": inches(anchor[13])}
    return known


def inches(text: str) -> float:
    numerator, _, denominator = text.partition("/")
    return float(numerator) / float(denominator or 1)


def joists(count: int, by_load: bool) -> list[Json]:
    """Joists by their facts, with lengths in inches and `None` for what there is none of."""
    chance = random.Random(757)
    known = sections()
    names = list(known)

    def mostly() -> bool:
        return chance.random() < 0.8

    def end() -> Json:
        welds = {"count": 2 if mostly() else 1, "size": chance.choice([0.125, 0.125, 0.1875, 0.25, 0.25, 0.25]),
                 "length": chance.choice([1, 2, 2.5, 2.5, 2.5, 3])}
        bolts = {"count": 2 if mostly() else 1, "diameter": 0.75 if mostly() else 0.5}
        return {"support": "steel" if mostly() else "masonry", "bearing": "top-chord" if mostly() else "bottom-chord",
                "welds": welds if mostly() else None, "bolts": bolts if mostly() else None, "bolt_holes": mostly(),
                "diagonal_row": chance.random() < 0.5, "uplift_row": mostly(), "bottom_chord_restrained": mostly()}

    def joist(number: int) -> Json:
        name = chance.choice(names)
        series, depth = known[name]["series"], known[name]["depth"]
        if by_load:
            loads = f"{chance.randrange(220, 420, 5)}/{chance.randrange(100, 200, 5)}"
            name = f"{depth}{series.replace('KCS', 'K')}{loads}"
        span = round(depth * chance.uniform(12, 24.4))
        types = chance.choice([["XB"], ["XB", "HW"], ["XB", "XW", "HW", "HB"]])
        size = chance.choice(SIZES)
        return {"mark": f"J{number + 1}", "designation": name, "span": span, "bay": span + chance.choice([0, 0, 4, 6]),
                "spacing": chance.randrange(24, 110), "panelized": not mostly(), "column_joist": not mostly(),
                "net_uplift": chance.choice([None, None, "15 psf"]), "left_end": end(), "right_end": end(),
                "bridging": {"rows": chance.choices(types, k=chance.randint(1, 5)), "horizontal_size": size,
                             "diagonal_size": size, "terminus": chance.choice(["none", "other", "beam", "wall"]),
                             "connected_at_crossing": mostly(), "added_horizontal": False, "clips": mostly(),
                             "shown_on_drawing": mostly()}}

    return [joist(number) for number in range(count)]


def cells(facts: Json, chance: random.Random, parent: str = "") -> dict[str, str]:
    """Each fact as it would be typed, by its path."""
    typed: dict[str, str] = {}
    for key, value in facts.items():
        path = parent + key
        if isinstance(value, dict):
            typed |= cells(value, chance, f"{path}.")
        elif key in ("span", "bay", "spacing"):
            typed[path] = chance.choice([f"{value} in", f"{value // 12}'-{value % 12}\"", f"{value * 25.4:.1f} mm"])
        elif key in ("size", "length", "diameter"):
            typed[path] = f"{value} in"
        elif isinstance(value, list):
            typed[path] = " ".join(value)
        else:
            typed[path] = value if isinstance(value, str) else str(value).lower()
    return typed


def write_schedule(path: Path, job: list[Json]) -> str:
    chance = random.Random(757)
    rows = [cells(joist, chance) for joist in job]
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list({heading: None for row in rows for heading in row}))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def write_yaml(path: Path, job: list[Json]) -> str:
    chance = random.Random(757)
    with path.open("w") as file:
        file.write("format: 1\nproject: Varied\njoists:\n")
        for joist in job:
            facts = (f"{key}: {text}" for key, text in cells(joist, chance).items())
            file.write("  - " + "\n    ".join(facts) + "\n")
    return str(path)


def write_for_peer(folder: Path, job: list[Json]) -> list[str]:
    """The policy, its tables and its input."""
    tables, given = folder / "varied-tables.json", folder / "varied.json"
    tables.write_text(json.dumps({"sections": sections()}))
    given.write_text(json.dumps({"joists": job}))
    return [str(ROOT / "benches/peer/varied.rego"), str(tables), str(given)]
