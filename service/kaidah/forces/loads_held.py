"""Which loads an element's rows hold. rules/sni1727/owed-loads.yaml says which they must."""

from collections.abc import Sequence
from enum import IntFlag
from functools import lru_cache

import numpy as np

from kaidah.document.cases import LOAD_KINDS, SEISMIC_KINDS
from kaidah.document.design import Design
from kaidah.engine.groups import any_in_group, reduce_groups
from kaidah.engine.spans import Array, some
from kaidah.engine.table import Column
from kaidah.forces.case_factors import stated_terms
from kaidah.forces.combining import Combined
from kaidah.forces.load_names import load_named, names_a_combination, terms_named
from kaidah.forces.rows import CaseInfo, Rows, listed_name

Parts = Sequence[tuple[str | None, float]]  # each load's kind, or None if unknown, and its factor


class Held(IntFlag):
    """The loads that a case may lead with."""

    quake_x = 1
    quake_y = 2
    wind = 4
    live = 8


_QUAKE, _NOTHING = Held.quake_x | Held.quake_y, Held(0)
_UNTOLD: Parts = ((None, 1.0),)
_LOADS = {load.name: load.value for load in Held}


@lru_cache(1024)
def _held(parts: Parts, seismic: bool | None) -> Held:
    kinds = {kind for kind, _ in parts}
    x, y = (sum(abs(factor) for k, factor in parts if k == kind) for kind in SEISMIC_KINDS)
    if (x or y) and seismic is not False:
        return Held(Held.quake_x * (x >= y) + Held.quake_y * (y >= x))
    if seismic:
        return _QUAKE
    if None in kinds:
        return Held.wind | Held.live | (_QUAKE if seismic is None else _NOTHING)
    if "W" in kinds:
        return Held.wind
    return _NOTHING if kinds.isdisjoint(("L", "Lr")) else Held.live


def held_by(design: Design, cases: Sequence[CaseInfo], combined: Combined | None = None) -> Array:
    """For each case: by its factors, else by its name if it is listed. Any other may hold all."""
    listed, stated = design.document.cases, stated_terms(design.document.cases)
    built = {each.name: each.terms for each in combined.cases} if combined else {}
    named = {name: terms_named(name) for name in listed if name not in stated}
    if design.document.building is None:
        # A member sent alone may come from a plane frame, whatever its earthquake is called.
        axes = {kind for parts in named.values() for kind, _ in parts} & {*SEISMIC_KINDS}
        for name, parts in named.items() if len(axes) == 1 else ():
            named[name] = [(None if kind in axes else kind, factor) for kind, factor in parts]

    def kind_of(part: str) -> str | None:
        kind = listed[part].kind if part in listed else None
        return kind if kind in LOAD_KINDS else None

    def of(case: CaseInfo) -> Held:
        name = listed_name(design, case.name)
        if name in built and name not in stated and combined and combined.lacks_gravity:
            return _NOTHING
        terms = stated.get(name) or built.get(name, {})
        parts = [(kind_of(part), factor) for part, factor in terms.items()]
        return _held(tuple(parts or named.get(name) or _UNTOLD), case.seismic)

    return np.array([of(case) for case in cases], np.intp)


def held_in_groups(held: Array, group: Array, size: int) -> Array:
    return reduce_groups(np.bitwise_or, held, group, size, 0)


def held_columns(prefix: str, held: Array) -> dict[str, Column]:
    return {f"{prefix}_with_{load}": Column(held & bit != 0) for load, bit in _LOADS.items()}


def listed_columns(design: Design, size: int) -> dict[str, Column]:
    kinds = {case.kind for case in design.document.cases.values()}
    facts = {"wind_has_case": "W" in kinds, "live_has_case": "L" in kinds}
    return {name: Column(np.full(size, fact)) for name, fact in facts.items()}


def untold_cases(design: Design, rows: Rows, paths: Sequence[str]) -> Column:
    """Unknown for an element with a case of no stated kind that may be an unfactored load.

    Checked alone, such a load is never added to the others.
    """
    listed = design.document.cases
    names = [listed_name(design, case.name) for case in rows.cases]
    told = [n in listed and bool({"kind", "factors"} & listed[n].model_fields_set) for n in names]
    loads = [None if is_told else load_named(n) for n, is_told in zip(names, told, strict=True)]

    def with_any(flags: Sequence[bool]) -> Array:
        if not any(flags):
            return np.zeros(len(paths), bool)
        return any_in_group(np.array(flags)[rows.case], rows.member, len(paths))

    unfactored = with_any([case.kind in LOAD_KINDS for case in rows.cases])
    dead_and_live = with_any([k == "D" for k in loads]) & with_any([k == "L" for k in loads])
    if not some(unfactored | dead_and_live):
        return Column(np.ones(len(paths)))
    named_as_load = np.array([load is not None for load in loads])
    unlisted = np.array([n not in listed and not names_a_combination(n) for n in names])
    untold = unfactored[rows.member] & (named_as_load | unlisted)[rows.case]
    untold |= dead_and_live[rows.member] & named_as_load[rows.case]
    case = np.full(len(paths), -1)
    case[rows.member[untold][::-1]] = rows.case[untold][::-1]

    def path(row: int) -> str:
        name = names[case[row]]
        return f"cases.{name}.kind" if name else f"{paths[row]}.forces.case"

    return Column(np.where(case < 0, 1.0, np.nan), path)
