"""A report's JSON as parts to be joined. A check that many elements share is held once."""

from dataclasses import dataclass
from typing import Any

import orjson

from kaidah.report.schema import Check

_GAP = b"\0"  # which JSON never holds


def encoded(check: Check) -> bytes:
    return b"," + orjson.dumps(check)


@dataclass(slots=True)
class EncodedChecks:
    """Stands in a report for a list of checks."""

    parts: list[bytes]


def json_parts(report: Any) -> list[bytes]:
    lists, gap = [], orjson.Fragment(b"[" + _GAP + b"]")

    def set_aside(checks: EncodedChecks) -> orjson.Fragment:
        lists.append(checks.parts)
        return gap

    around = orjson.dumps(report, set_aside, orjson.OPT_PASSTHROUGH_DATACLASS)
    first, *texts = around.split(_GAP)
    parts = [first]
    for checks, text in zip(lists, texts, strict=True):
        parts += (checks[0][1:], *checks[1:], text) if checks else (text,)
    return parts
