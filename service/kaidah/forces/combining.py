"""Replaces unfactored force rows by their combinations."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from kaidah.basics.errors import Fault, InputError
from kaidah.basics.language import Text
from kaidah.document.cases import COMBINED_KINDS, LOAD_KINDS, SEISMIC_KINDS, LoadCase
from kaidah.document.design import Design, Listed
from kaidah.document.forces import ANYWHERE, BOTTOM, LEFT, MIDSPAN, RIGHT, SUPPORT, TOP
from kaidah.engine.groups import any_in_group
from kaidah.engine.spans import Array
from kaidah.forces.case_factors import stated_terms, unfactored
from kaidah.forces.combinations import (
    Combination,
    Terms,
    Uses,
    lacking_combinations,
    member_uses,
)
from kaidah.forces.load_grid import Grid, compare_given, grid_of
from kaidah.forces.rows import CaseInfo, Rows, checked_kind, listed_name

MOST_ROWS = 8_000_000
_PLACE_NAMES = {LEFT: "left", MIDSPAN: "midspan", RIGHT: "right"}
_PLACE_NAMES |= {SUPPORT: "support", BOTTOM: "bottom", TOP: "top"}
_MOST_NAMED = 16
_BUILT = Text(
    "The standard's combinations are built from the unfactored cases, with 100 % + 30 % of "
    "earthquake. Adding cases holds for a linear analysis only.",
    "Kombinasi menurut standar disusun dari kasus beban tak terfaktor, dengan gempa 100 % + 30 %. "
    "Penjumlahan kasus hanya berlaku untuk analisis linear.",
)
_ALSO_BUILT = Text(
    "Service and overstrength combinations that the document lacks are built from its load cases.",
    "Kombinasi layan dan kuat lebih yang tidak ada dalam dokumen disusun dari kasus bebannya.",
)
_COMPUTED = Text(
    "The document's combinations that have no rows are computed from their factors. Adding cases "
    "holds for a linear analysis only.",
    "Kombinasi dalam dokumen yang tidak memiliki baris gaya dihitung dari faktornya. Penjumlahan "
    "kasus hanya berlaku untuk analisis linear.",
)
_AT_ODDS = Text(
    "The rows of some combination differ from the sum of its load cases, or miss one of their "
    "stations, so both are checked.",
    "Baris suatu kombinasi berbeda dari jumlah kasus bebannya, atau tidak ada pada salah satu "
    "stasiunnya, sehingga keduanya diperiksa.",
)
_PARTIAL = Text(
    "Some load cases have no rows, so only the combinations given check their effects.",
    "Sebagian kasus beban tidak memiliki baris gaya, sehingga pengaruhnya hanya diperiksa melalui "
    "kombinasi yang diberikan.",
)


class Holder(NamedTuple):
    """An element with force rows."""

    path: str  # of its rows
    components: Collection[str]  # that it gives or needs


@dataclass(frozen=True)
class Combined:
    rows: Rows
    loads: Mapping[str, LoadCase] = field(default_factory=dict)
    grid: Grid | None = None
    cases: Sequence[Combination] = ()  # the document's own, then those that it lacks
    factors: Array = field(default_factory=lambda: np.zeros((0, 0)))  # loads by `cases`
    gaps: dict[int, str] = field(default_factory=dict)  # by member: the path of what it lacks
    has_own: Array = field(default_factory=lambda: np.zeros(1, bool))  # gives strength rows too
    notes: dict[Text, set[int]] = field(default_factory=dict)  # each with its members
    lacks_gravity: bool = False  # some dead or live case has no rows, so what is built omits it


def factor_matrix(loads: Mapping[str, LoadCase], combinations: Sequence[Terms]) -> Array:
    return np.array([[terms.get(name, 0.0) for terms in combinations] for name in loads])


def _method(design: Design, listed: Sequence[Listed]) -> str:
    program = design.run.program.element(listed[0].section.element)
    return design.document.steel_method if "steel_design" in program.element.names else "LRFD"


def _own_combinations(design: Design, loads: Mapping[str, LoadCase]) -> list[Combination]:
    """Those that the document defines by its load cases alone."""
    cases = design.document.cases
    return [
        Combination(name, checked_kind(design, name, terms), terms)
        for name, terms in sorted(stated_terms(cases).items())
        if cases[name].kind in COMBINED_KINDS and terms and terms.keys() <= loads.keys()
    ]


def _numbers(among: Sequence[str], names: Sequence[str]) -> Array:
    numbers = {name: number for number, name in enumerate(among)}
    return np.array([numbers.get(name, -1) for name in names])


def _case_of(combination: Combination, loads: Mapping[str, LoadCase]) -> CaseInfo:
    parts = [loads[name] for name in combination.terms]
    seismic = any(part.kind in SEISMIC_KINDS for part in parts)
    return CaseInfo(combination.name, combination.kind, seismic, all(p.concurrent for p in parts))


def _product(
    grid: Grid, stations: Array, factors: Array, cases: Sequence[CaseInfo], made: Array
) -> Rows:
    """A row for each station and case; a Max and a Min row where forces do not act together.

    `made` flags, for each member, the cases to make.
    """
    some: Array = np.asarray(made.any(axis=0))
    factors, made, cases = factors[:, some], made[:, some], list(compress(cases, some))
    loose = np.array([not case.concurrent for case in cases], bool)
    named = [c if c.concurrent else c._replace(name=f"{c.name} Max") for c in cases]
    named += [c._replace(name=f"{c.name} Min") for c in cases if not c.concurrent]
    if len(stations) * len(named) > MOST_ROWS:
        cause = f"make more than {MOST_ROWS:,} combined rows; check the members in several parts"
        raise InputError(Fault("cases", cause))
    spread = np.abs(factors)
    matrix = np.block([[factors, factors[:, loose]], [spread, -spread[:, loose]]])
    forces = np.concatenate([grid.centre, grid.reach], axis=2)[:, stations] @ matrix
    station, case = np.repeat(stations, len(named)), np.tile(np.arange(len(named)), len(stations))
    columns = {name: values.ravel() for name, values in zip(grid.components, forces, strict=True)}
    rows = Rows(grid.member[station], case, grid.at[station], columns, named)
    return rows.where(np.hstack([made, made[:, loose]])[rows.member, case])


def _unknown_rows(grid: Grid, stations: Array, holders: Sequence[Holder], kind: str) -> Rows:
    member, forces = grid.member[stations], {}
    for name in grid.components:
        stated = np.array([name in each.components for each in holders])
        forces[name] = np.where(stated[member], np.nan, 0.0)
    case = np.zeros(len(member), np.intp)
    return Rows(member, case, grid.at[stations], forces, [CaseInfo(None, kind)])


def _joined(parts: Sequence[Rows]) -> Rows:
    cases: list[CaseInfo] = []
    shifted = []
    for part in parts:
        shifted.append(replace(part, case=part.case + len(cases), cases=cases))
        cases += part.cases
    return shifted[0].plus(*shifted[1:])


def _absence_paths(
    grid: Grid, wanted: Array, names: Sequence[str], holders: Sequence[Holder]
) -> dict[int, str]:
    stations = np.flatnonzero(wanted.any(axis=1))
    members, first = np.unique(grid.member[stations], return_index=True)
    paths = {}
    for member, station in zip(members.tolist(), stations[first].tolist(), strict=True):
        at = grid.at[station]
        where = "" if at == ANYWHERE else f", at={_PLACE_NAMES.get(at) or f'{at:g} mm'}"
        paths[member] = f"{holders[member].path}[case={names[wanted[station].argmax()]}{where}]"
    return paths


def _warn_of_built(design: Design, built: Sequence[Combination], kind: str) -> None:
    if names := [each.name for each in built if each.kind == kind]:
        more = f" (+{len(names) - _MOST_NAMED})" if len(names) > _MOST_NAMED else ""
        shown = "; ".join(names[:_MOST_NAMED]) + more
        design.warn(
            Text(
                "The standard needs these combinations and the document lacks them, so they are "
                f"built from its load cases: {shown}.",
                "Kombinasi berikut disyaratkan standar tetapi tidak ada dalam dokumen, sehingga "
                f"disusun dari kasus bebannya: {shown}.",
            )
        )


def combine_rows(design: Design, rows: Rows, holders: Sequence[Holder], uses: Uses) -> Combined:
    """What cannot be combined in full also gets a row of unknown forces, so it cannot pass."""
    loads, kinds = unfactored(design.document.cases), [*dict.fromkeys(kind for _, kind in uses)]
    names = [listed_name(design, case.name) for case in rows.cases]
    load, factored = _numbers(list(loads), names)[rows.case], rows.of_kind(*COMBINED_KINDS)
    grid = grid_of(rows.where(load >= 0), load[load >= 0], list(loads.values()))
    own = _own_combinations(design, loads)
    built = lacking_combinations(loads, uses, own)
    if any(each.kind == kinds[0] for each in own):
        _warn_of_built(design, built, kinds[0])
    combinations = [*own, *built]
    cases = [_case_of(each, loads) for each in combinations]
    factors = factor_matrix(loads, [each.terms for each in combinations])

    # An export may give combinations in full and only some of the cases behind them.
    has_own = any_in_group(np.array([True]), factored.of_kind(kinds[0]).member, len(holders))
    unused = np.array([name not in names for name in loads])
    excused = has_own[grid.member, None] & unused
    wanted = grid.absent & ~excused
    dead = np.array([case.kind == "D" for case in loads.values()])
    # Any other load may be absent from a real state, so a failure without it is a failure.
    weighed = np.asarray(~grid.absent[:, dead].any(axis=1) & dead.any())
    short = wanted.any(axis=1) | ~weighed & ~has_own[grid.member]

    # No row may bear the name of a combination whose earthquake, wind or stated part it lacks.
    lateral = np.array([case.kind in (*SEISMIC_KINDS, "W") for case in loads.values()])
    vital = (factors != 0) & (lateral[:, None] | (np.arange(len(cases)) < len(own)))
    made = ~(has_own[:, None] & vital[unused].any(axis=0))
    column = _numbers([each.name for each in own], names)[factored.case]
    given, agreeing = compare_given(grid, factors[:, : len(own)], factored, column, len(holders))
    made[:, : len(own)] &= ~agreeing
    made &= any_in_group(weighed, grid.member, len(holders))[:, None]
    parts = [factored, _product(grid, np.flatnonzero(weighed), factors, cases, made)]
    for kind in kinds:
        of_kind = [each for each in combinations if each.kind == kind]
        unsure = short | any(each.lacking for each in of_kind)
        if of_kind and unsure.any():
            parts.append(_unknown_rows(grid, np.flatnonzero(unsure), holders, kind))

    lacking = [path for each in built for path in each.lacking]
    lacking = lacking if dead.any() else ["cases[kind=D]"]
    gaps = dict.fromkeys(grid.member.tolist(), lacking[0]) if lacking else {}
    gaps |= _absence_paths(grid, wanted, list(loads), holders)
    of_own, of_built = made[:, : len(own)], made[:, len(own) :]
    main = np.array([each.kind == kinds[0] for each in built], bool)
    flags = {
        _BUILT: of_built[:, main].any(axis=1),
        _ALSO_BUILT: of_built.any(axis=1) & ~of_built[:, main].any(axis=1),
        _COMPUTED: (of_own & ~given).any(axis=1),
        _AT_ODDS: (of_own & given).any(axis=1),
        _PARTIAL: any_in_group(excused.any(axis=1) | ~weighed & ~short, grid.member, len(holders)),
    }
    notes = {note: set(np.flatnonzero(among).tolist()) for note, among in flags.items()}
    partial = bool((unused & ~lateral).any())
    rows = _joined(parts)
    return Combined(rows, loads, grid, combinations, factors, gaps, has_own, notes, partial)


def has_loads(rows: Rows) -> bool:
    is_load = [case.kind in LOAD_KINDS for case in rows.cases]
    return any(is_load) and bool(np.array(is_load)[rows.case].any())


def uncombined(rows: Rows) -> Combined:
    return Combined(rows.of_kind(*COMBINED_KINDS))


def combine(design: Design, rows: Rows, listed: Sequence[Listed]) -> Combined:
    """For the members of one type."""
    if not has_loads(rows):
        return uncombined(rows)
    holders = [
        Holder(f"{path}.forces", (*member.forces.components, *member.needed_forces))
        for member, path, _, _ in listed
    ]
    return combine_rows(design, rows, holders, member_uses(design, _method(design, listed)))
