"""The levels that hold force rows: `row` and its `case`, `service_row`, `overstrength_row`."""

from collections.abc import Sequence
from functools import cache, partial

import numpy as np

from kaidah.document.design import Listed
from kaidah.document.forces import ANYWHERE, COMPONENTS, LEFT, MIDSPAN, RIGHT, SUPPORT
from kaidah.engine.groups import any_in_group
from kaidah.engine.spans import Array, some
from kaidah.engine.table import Alternatives, Coded, Column, Level
from kaidah.forces.load_names import names_no_quake
from kaidah.forces.placing import Extents, Placed, place
from kaidah.forces.rows import CaseInfo, Rows

_PLACE_CODES = np.array([LEFT, MIDSPAN, RIGHT])


def _stand_ins(rows: Rows, listed: Sequence[Listed], lacking: Array) -> Rows:
    """A row of unknown forces at each location that needs one and has none."""
    member, location = np.nonzero(lacking)
    forces = {}
    for name in COMPONENTS:
        unknown = [
            name in listed[m].member.needed_forces or name in listed[m].member.forces.components
            for m in member.tolist()
        ]
        forces[name] = np.where(np.array(unknown, bool), np.nan, 0.0)
    unnamed = np.full(
        len(member),
        next(n for n, c in enumerate(rows.cases) if c == (None, "strength", None, True)),
    )
    return Rows(member, unnamed, _PLACE_CODES[location], forces, rows.cases)


def _level(rows: Rows, placed: Placed, listed: Sequence[Listed], prefix: str, given: int) -> Level:
    # A path is made long afterwards, so it holds on to as few columns as it can.
    source, location, is_given = placed.source, placed.location, placed.source < given
    case, forces = rows.case[source], rows.forces_at(source)

    def path(name: str, row: int) -> str:
        member, where, _, _ = listed[location[row] // 3]
        if is_given[row]:
            return f"{where}.forces.{name}"
        place_name = member.locations[location[row] % 3]
        return f"{where}.forces" + (f"[at={place_name}]" if len(member.forces.at) else "")

    def by_case(flags: list[bool]) -> Column:
        return Column(np.array(flags, bool)[case])

    columns = {name: Column(forces[name], partial(path, name)) for name in COMPONENTS} | {
        "station": Column(placed.station, lambda row: f"{listed[location[row] // 3].path}.length"),
        "located": Column((rows.at != ANYWHERE)[source]),
        "at_both_ends": Column((rows.at == SUPPORT)[source]),
        "named_without_quake": by_case([names_no_quake(each.name or "") for each in rows.cases]),
        "at_start": Column(placed.at_start),
        "at_end": Column(placed.at_end),
        "may_be_seismic": by_case([each.seismic is not False for each in rows.cases]),
        "may_be_gravity": by_case([not each.seismic for each in rows.cases]),
    }
    level = Level(len(source), {"location": location})
    level.columns = {prefix + name: each for name, each in columns.items()} if prefix else columns
    level.cases = Coded(case, [each.name for each in rows.cases])
    if some(placed.guessed):
        group = np.where(placed.guessed, source, len(rows) + np.arange(len(source)))
        level.alternatives = Alternatives(group, "zone_length")
    return level


@cache
def _empty_level(prefix: str) -> Level:
    whole, real = np.zeros(0, np.intp), np.zeros(0)
    rows = Rows(whole, whole, real, dict.fromkeys(COMPONENTS, real), [CaseInfo(None)])
    return _level(rows, place(rows, Extents(real, real, real, None)), [], prefix, 0)


def _numbered(keys: Array, limit: int) -> tuple[Array, Array]:
    """The distinct keys, all below `limit`, and each key's place among them."""
    if limit > 4 * len(keys):
        return np.unique(keys, return_inverse=True)
    used = np.bincount(keys) > 0  # quicker than sorting, where most keys are used
    return used.nonzero()[0], (used.cumsum() - 1)[keys]


def side_levels(rows: Rows, listed: Sequence[Listed], extents: Extents) -> dict[str, Level]:
    levels = {}
    for kind in ("service", "overstrength"):
        if any(case.kind == kind for case in rows.cases):
            own = rows.of_kind(kind)
            levels[f"{kind}_row"] = _level(own, place(own, extents), listed, f"{kind}_", len(own))
        else:
            levels[f"{kind}_row"] = _empty_level(f"{kind}_").copy()
    return levels


def strength_levels(
    rows: Rows, listed: Sequence[Listed], extents: Extents, every_location: bool
) -> dict[str, Level]:
    levels = {}
    rows = rows.of_kind("strength")
    placed, given = place(rows, extents), len(rows)
    fair = placed.nearest if every_location else np.ones(1, bool)
    covered = any_in_group(fair, placed.location, 3 * len(listed)).reshape(-1, 3)
    lacking = ~covered if every_location else ~covered & ~covered.any(axis=1, keepdims=True)
    if some(lacking.ravel()):
        rows = rows.plus(_stand_ins(rows, listed, lacking))
        placed = place(rows, extents)
    count = len(rows.cases)
    pairs = (rows.member * count + rows.case)[placed.source]
    pairs, case = _numbered(pairs, len(listed) * count)
    level = levels["row"] = _level(rows, placed, listed, "", given)
    level.parents["case"] = case
    # Rows without a case's name cannot be told to belong together.
    together = np.array([case.concurrent and case.name is not None for case in rows.cases])
    owner, own = np.divmod(pairs, count)
    levels["case"] = Level(len(pairs), {"member": owner})
    levels["case"].columns["concurrent"] = Column(together[own])
    levels["case"].cases = Coded(own, [case.name for case in rows.cases])
    return levels
