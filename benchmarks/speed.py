"""Speed and memory, each as a ratio to a yardstick that is measured in the same run.

python benchmarks/speed.py [tower] [own] [workbook] [member] [rows] [scale] [command] [report]
    [memory]
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from http.client import HTTPConnection
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
import orjson
import psutil
from python_calamine import CalamineWorkbook

import kaidah
import peers
from kaidah.checking.rulebook import bundled_rulebook
from kaidah.readers.importing import Source
from kaidah.workflow import CheckOptions, check_sources
from load import EXAMPLES, Server, own_server
from tower import CASES, another, one_beam, one_column, one_steel_member, tower
from tower_workbook import tower_as_exported


def seconds(work: Callable[[], Any]) -> float:
    began = time.perf_counter()
    result = work()  # kept, so that freeing it is not timed
    spent = time.perf_counter() - began
    del result
    return spent


def medians(rounds: int, *works: Callable[[], Any]) -> list[float]:
    """In turns, so that a change in the machine's pace touches them all."""
    times = [[seconds(work) for work in works] for _ in range(rounds)]
    return [statistics.median(each) for each in zip(*times, strict=True)]


def show(name: str, ours: float, yardstick: float) -> None:
    print(f"{name}: {ours * 1e3:.4g} ms / {yardstick * 1e3:.4g} ms = {ours / yardstick:.2f}")


def caller(server: Server) -> Callable[..., bytes]:
    """The standard library's client, whose own cost is small."""
    connection = HTTPConnection(server.url.removeprefix("http://"), timeout=900)

    def call(path: str, body: bytes | None = None) -> bytes:
        if body and len(body) > 1e6:
            connection.close()  # the server may have dropped it during the yardstick
        connection.request("POST" if body else "GET", path, body)
        reply = connection.getresponse()
        assert reply.status == 200, reply.read()
        return reply.read()

    return call


def tower_over_http(own_sections: bool = False) -> None:
    name = "Tower, own sections" if own_sections else "Tower"
    body = json.dumps(tower(own_sections=own_sections)).encode()
    with own_server() as server:
        call = caller(server)
        first = seconds(lambda: call("/v1/check", body))
        works = lambda: call("/v1/check", body), lambda: json.loads(body)
        ours, loads = medians(3 if own_sections else 7, *works)
        print(f"{name}: {len(body) / 1e6:.0f} MB in, {len(works[0]()) / 1e6:.0f} MB out")
        show(f"{name}, first call / json.loads", first, loads)
        show(f"{name} / json.loads", ours, loads)
        print(
            f"{name}, peak of the server and its worker: {_peak_megabytes(server.process):.0f} MB"
        )


def _peak_megabytes(parent: psutil.Process) -> float:
    """The sum of each process's own peak, from Linux's /proc."""
    processes = [parent, *parent.children(recursive=True)]
    lines = (Path(f"/proc/{each.pid}/status").read_text().split("VmHWM:")[1] for each in processes)
    return sum(int(line.split()[0]) for line in lines) / 1e3


def _written(sources: list[Source], format: str = "json") -> int:
    """Checks, and writes the report as the command does. Returns its size."""
    parts = check_sources(sources, CheckOptions(format=format), bundled_rulebook()).parts
    with Path(os.devnull).open("wb") as file:
        file.writelines(parts)
    return sum(map(len, parts))


def workbook_in_process() -> None:
    workbook, drawings = tower_as_exported()
    files = [Source("tower.xlsx", workbook), Source("drawings.json", orjson.dumps(drawings))]

    def all_cells() -> list[Any]:
        book = CalamineWorkbook.from_filelike(BytesIO(workbook))
        return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]

    times = medians(3, lambda: _written(files), all_cells)
    show(f"Tower as a workbook of {len(workbook) / 1e6:.0f} MB / python-calamine", *times)


def member_over_http() -> None:
    contests = {
        "One beam, a known section": (one_beam(), False),
        "One beam, a new section": (one_beam(), True),
        "One biaxial column": (one_column(), False),
        "One steel member": (one_steel_member(), False),
    }
    with own_server() as server:
        call = caller(server)
        for name, (document, is_new) in contests.items():
            bodies = iter([orjson.dumps(another(document, n, is_new)) for n in range(1, 602)])
            first = seconds(lambda b=bodies: call("/v1/check", next(b)))
            works = lambda b=bodies: call("/v1/check", next(b)), lambda: call("/healthz")
            # Three calls in a row each, since the first after a change of work is the slower.
            times = medians(200, *(work for work in works for _ in range(3)))
            show(f"{name} / healthz", statistics.median(times[:3]), statistics.median(times[3:]))
            print(f"{name}, first call: {first * 1e3:.0f} ms")


def rows_in_process() -> None:
    whole = tower() | {"joints": []}
    beams, columns = ([m for m in whole["members"] if m["id"][0] == kind] for kind in "BK")
    contests = (
        ("mento / a beam row", beams, "beam-flexure,beam-shear"),
        ("concreteproperties / a column row", columns, "column-axial-flexure"),
    )
    yardsticks = peers.mento_row(beams[0]["forces"]), peers.concreteproperties_point()
    for (name, members, select), peer in zip(contests, yardsticks, strict=True):
        document = whole | {"members": members}
        for label, chosen in (("the same checks", select), ("all rules", None)):
            (spent,) = medians(5, lambda d=document, c=chosen: kaidah.check(d, select=c))
            show(f"{name}, {label}", peer, spent / (len(members) * 3 * CASES))


def _check_file(path: str) -> None:
    """In a process of its own, so that the peak is this check's."""
    kaidah.check(tower(0.01))
    body = Source("", Path(path).read_bytes())
    before = os.times().user
    spent = seconds(lambda: _written([body]))
    print(spent, os.times().user - before, _peak_megabytes(psutil.Process()))


def _write_tower(path: str, scale: str) -> None:
    Path(path).write_bytes(orjson.dumps(tower(float(scale))))


def ten_towers() -> None:
    limits = {"KAIDAH_MAX_ROWS": "6000000"}
    script, results = [sys.executable, __file__], dict[str, list[list[float]]]()
    with tempfile.TemporaryDirectory() as folder:
        for scale in ("1", "10"):
            subprocess.run([*script, "_write_tower", f"{folder}/{scale}", scale], check=True)
        # Means, and several short runs for each long one, so that both see the same drift.
        for scale in ("1", "1", "1", "10", "1", "1") * 3:
            arguments = [*script, "_check_file", f"{folder}/{scale}"]
            said = subprocess.check_output(arguments, env=os.environ | limits)
            results.setdefault(scale, []).append([*map(float, said.split())])
    one, ten = (np.mean(each, axis=0) for each in results.values())
    (time_1, user_1, peak_1), (time_10, user_10, peak_10) = one, ten
    show("Ten towers / one", time_10, time_1)
    show("Ten towers / one, outside the kernel", user_10, user_1)
    print(f"Ten towers / one, peak: {peak_10:.0f} MB / {peak_1:.0f} MB = {peak_10 / peak_1:.2f}")


def _python(*arguments: str) -> Callable[[], Any]:
    return lambda: subprocess.run([sys.executable, *arguments], capture_output=True)


def command() -> None:
    with tempfile.TemporaryDirectory() as folder:
        beam = Path(folder) / "beam.json"
        beam.write_bytes(orjson.dumps(one_beam()))
        files = beam, EXAMPLES / "hotel-jakarta.yaml"
        checks = [_python("-m", "kaidah", "check", str(file)) for file in files]
        imports, *spent = medians(9, _python("-c", "import fastapi, numpy"), *checks)
    for file, each in zip(files, spent, strict=True):
        show(f"kaidah check {file.name} / import fastapi, numpy", each, imports)


def office_report() -> None:
    """Whole processes, since typst remembers what it has set."""
    files = [str(EXAMPLES / "office" / name) for name in ("ekspor.xlsx", "tulangan.xlsx")]
    with tempfile.TemporaryDirectory() as folder:
        calls = (
            ["-m", "kaidah", "check", *files, "-o", f"{folder}/r.{s}"] for s in ("pdf", "json")
        )
        pdf, plain = medians(7, *(_python(*each) for each in calls))
    show("The office's PDF / its JSON report", pdf, plain)


def _write_report(path: str, format: str) -> None:
    size = _written([Source("", Path(path).read_bytes())], format)
    print(f"{_peak_megabytes(psutil.Process()):.0f} MB for a file of {size / 1e6:.1f} MB")


def memory_of_reports() -> None:
    script = [sys.executable, __file__]
    with tempfile.TemporaryDirectory() as folder:
        for members in (2112, 6000):
            subprocess.run(
                [*script, "_write_tower", f"{folder}/t", str(members / 6000)], check=True
            )
            for format in ("json", "html", "pdf", "xlsx"):
                print(f"Peak, {members} members as {format}: ", end="", flush=True)
                subprocess.run([*script, "_write_report", f"{folder}/t", format], check=True)


BENCHMARKS: dict[str, Callable[[], None]] = {
    "tower": tower_over_http,
    "own": lambda: tower_over_http(own_sections=True),
    "workbook": workbook_in_process,
    "member": member_over_http,
    "rows": rows_in_process,
    "scale": ten_towers,
    "command": command,
    "report": office_report,
    "memory": memory_of_reports,
}

if __name__ == "__main__":
    names = sys.argv[1:] or list(BENCHMARKS)
    if names[0].startswith("_"):
        parts = (_check_file, _write_tower, _write_report)
        {each.__name__: each for each in parts}[names[0]](*names[1:])
    else:
        for each in names:
            BENCHMARKS[each]()
