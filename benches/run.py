#!/usr/bin/env python3
"""Times whole processes on generated jobs: run.py JOISTCHECK [PEER [EARLIER]]

With PEER, the example built from benches/peer, it also compares five rules with the same five in Rego, on two jobs.
With EARLIER, another build of joistcheck, it times that on one of the jobs too.
It needs a Unix system, for the peak memory of a child process.
"""
import csv
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import varied
from drawing import write_plan
from page import time_answers
from varied import ROOT, table

RULES = ["osha/a8-field-bolting", "osha/b1-k-series-attachment", "osha/d1-midspan-erection-bridging",
         "sji/bridging-rows", "sji/span-limits"]
Row = dict[str, Any]
ERECTION_SPANS = {row[0]: row[2] for row in table("osha/tables/erection-spans.yaml")
                  if re.fullmatch(r"\d\dK\d+", row[0])}


def row_spans(designation: str) -> list[int]:
    depth, section = map(int, designation.split("K"))
    rows = (row for row in table("sji/tables/bridging-rows.yaml") if row[:2] == ["K", str(section)])
    return next([int(span) for span in row[5:]] for row in rows if row[3] == "~" or int(row[3]) <= depth <= int(row[4]))


def joists(count: int) -> list[Row]:
    """K-Series joists whose ends are alike. No two share both a designation and a span."""
    chance = random.Random(757)
    rows: dict[tuple[str, float], Row] = {}
    while len(rows) < count:
        designation = chance.choice(list(ERECTION_SPANS))
        depth = int(designation[:2])
        span = round(depth * chance.uniform(12, 24.2) * 8) / 8
        bridging = ["HW XB HW"] * 12 + ["HW HW XB HW HW"] * 4 + ["HW HW HW", "HW XB", "XB"]
        rows.setdefault((designation, span), {
            "Mark": f"J{len(rows) + 1}", "Designation": designation, "Span (in)": span, "Bay (in)": span + 4,
            "Spacing (ft)": chance.choice([4, 5, 6]), "panelized": "no", "bridging.rows": chance.choice(bridging),
            "ends.support": chance.choice(["steel"] * 4 + ["masonry"]),
            "ends.bolts.count": chance.choice([2, 2, 2, 2, 0]), "ends.bolts.diameter (in)": 0.5,
            "ends.welds.count": 2, "ends.welds.size (in)": 0.125,
            "ends.welds.length (in)": chance.choice([2.5] * 9 + [0.75]),
        })
    return list(rows.values())


def write_schedule(path: Path, rows: list[Row]) -> str:
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def for_peer(row: Row) -> Row:
    end = {"support": row["ends.support"], "bolts": {"count": row["ends.bolts.count"], "diameter_in": 0.5},
           "welds": {"count": 2, "size_in": 0.125, "length_in": row["ends.welds.length (in)"]}}
    return {"mark": row["Mark"], "designation": row["Designation"], "depth_in": int(row["Designation"][:2]),
            "span_in": row["Span (in)"], "bay_in": row["Bay (in)"], "panelized": False,
            "rows": row["bridging.rows"].split(), "ends": [end, end]}


def measure(commands: dict[str, list[str]], runs: int) -> None:
    """Runs the commands in turn, so that all meet the same load, and prints each one's medians."""
    samples: dict[str, list[tuple[float, float, float]]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            start = time.perf_counter()
            _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
            if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
                sys.exit(f"{name} did not run to its end")
            samples[name].append((time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    for name, taken in samples.items():
        wall, cpu, memory = map(statistics.median, zip(*taken))
        print(f"{name:<42} {wall:7.3f} s {cpu:7.3f} s of CPU {memory:6.0f} MB", flush=True)


def write_regular(folder: Path) -> tuple[str, list[str]]:
    """A schedule, and the peer's policy, tables and input."""
    rows = joists(10_000)
    tables = {"erection_span_ft": {name: int(span) for name, span in ERECTION_SPANS.items() if span != "NM"},
              "row_spans_ft": {name: row_spans(name) for name in ERECTION_SPANS}}
    (folder / "tables.json").write_text(json.dumps(tables))
    (folder / "joists.json").write_text(json.dumps({"joists": [for_peer(row) for row in rows]}))
    files = [str(ROOT / "benches/peer/joists.rego"), str(folder / "tables.json"), str(folder / "joists.json")]
    return write_schedule(folder / "joists.csv", rows), files


def write_varied(folder: Path) -> tuple[str, list[str]]:
    job = varied.joists(10_000, by_load=False)
    return varied.write_schedule(folder / "varied.csv", job), varied.write_for_peer(folder, job)


def write_by_load(folder: Path, count: int) -> str:
    return varied.write_yaml(folder / f"{count}.yaml", varied.joists(count, by_load=True))


def failures_agree(ours: list[str], theirs: dict[str, list[str]]) -> str:
    def output(command: list[str]) -> Any:
        return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)

    findings = output([*ours, "--format", "json"])["findings"]
    failures = {(finding["subject"], finding["rule"]) for finding in findings if finding["status"] == "fail"}
    for name, command in theirs.items():
        if differing := failures ^ set(map(tuple, output(command))):
            sys.exit(f"{name} differs on {len(differing)} failures, such as {min(differing)}")
    return f"all three report the same {len(failures)} failures"


def main(binary: str, peer: str | None = None, earlier: str | None = None) -> None:
    # A child starts with its parent's peak memory, so whatever is large is done in another process.
    with tempfile.TemporaryDirectory() as name, ProcessPoolExecutor(1) as aside:
        folder = Path(name)
        plans = {count: aside.submit(write_by_load, folder, count).result() for count in (400, 1_000, 10_000)}
        commands = {f"all packs, {count} marks": [binary, "check", plan] for count, plan in plans.items()}
        measure(commands | ({"the earlier build, 400 marks": [earlier, "check", plans[400]]} if earlier else {}), runs=7)
        measure({"all packs, 10000 marks, as JSON": [binary, "check", plans[10_000], "--format", "json"]}, runs=1)
        for bays, strips in [(12, 8), (40, 25)]:
            plan = aside.submit(write_plan, folder / f"{bays}.dxf", bays, strips).result()
            measure({f"all packs, a drawing of {(7 * bays + 1) * strips} joists": [binary, "check", plan]}, runs=3)
        for job, write, rules in [("varied", write_varied, varied.RULES), ("regular", write_regular, RULES)]:
            if peer:
                schedule, files = aside.submit(write, folder).result()
                ours = [binary, "check", schedule, "--only", ",".join(rules)]
                theirs = {f"{job} job, regorus, {mode}": [peer, mode, *files] for mode in ("interpreter", "vm")}
                print(aside.submit(failures_agree, ours, theirs).result())
                measure({f"{job} job, joistcheck": ours, **theirs}, runs=7)
        time_answers("an answer on the page, 400 marks", binary, [plans[400]])
        time_answers("an answer on the page, 680 drawn joists", binary, [str(folder / "12.dxf")])


if __name__ == "__main__":
    main(*sys.argv[1:]) if 1 < len(sys.argv) < 5 else sys.exit(__doc__)
