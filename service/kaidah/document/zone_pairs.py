"""`D10-100/150`: one note for the hoops at the supports and at midspan."""

import re
from itertools import product
from typing import Any

from kaidah.basics.errors import quoted
from kaidah.document.fields import Place, refusal

_SPACING = r"\s*([0-9]+(?:[.,][0-9])?)\s*([cm]m)?\s*"
_PAIR = re.compile(rf"([^/]{{1,20}}[-‐‑‒–—−@]){_SPACING}/([^/]{{1,20}}[-‐‑‒–—−@])?{_SPACING}", re.I)
_ENDS = ("support", "left", "right", "bottom", "top")
_ZONES = (*_ENDS, "midspan", "all")


def _halves(value: Any) -> tuple[str, str] | None:
    if not isinstance(value, str) or "/" not in value or not (match := _PAIR.fullmatch(value)):
        return None
    hoop, first, unit, other_hoop, second, other_unit = match.groups()
    units = (unit or other_unit or "", other_unit or unit or "")
    spacings = [
        float(number.replace(",", ".")) * (10 if its.lower() == "cm" else 1)
        for number, its in zip((first, second), units, strict=True)
    ]
    if spacings[0] > spacings[1]:
        raise ValueError(
            f"{quoted(value)} is ambiguous: the supports' spacing comes first, but here it is the "
            "wider; swap the two, or give each zone its own"
        )
    return f"{hoop}{first} {units[0]}".strip(), f"{other_hoop or hoop}{second} {units[1]}".strip()


def _differ(one: Any, other: Any) -> bool:
    return "".join(str(one).upper().split()) != "".join(str(other).upper().split())


def with_pairs_split(section: dict[str, Any]) -> dict[str, Any]:
    """Each zone gets its half. The pair may stand under any zone."""
    found = dict(section)
    pairs: list[tuple[str, str, tuple[str, str]]] = []
    faults: list[tuple[Place, str]] = []
    for zone, key in product([zone for zone in _ZONES if zone in section], ("stirrups", "ties")):
        try:
            if isinstance(found.get(zone), dict) and (halves := _halves(found[zone].get(key))):
                pairs.append((zone, key, halves))
                found[zone] = {name: value for name, value in found[zone].items() if name != key}
        except ValueError as error:
            faults.append(((zone, key), str(error)))
    for zone, key, halves in pairs:
        zones = (zone if zone in _ENDS else "support", "midspan")
        for name, half in zip(zones, halves, strict=True):
            if isinstance(stated := found.get(name) or {}, dict):
                found[name] = stated = {key: half} | stated
                if zone != "all" and _differ(half, stated[key]):
                    cause = f"gives {half} for {name}, which has {quoted(stated[key])}; keep one"
                    faults.append(((zone, key), cause))
    if faults:
        raise refusal(faults)
    return found
