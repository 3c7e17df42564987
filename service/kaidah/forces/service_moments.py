"""A beam's moments in service at its ends and middle, from which its deflection is found."""

from collections.abc import Sequence

import numpy as np

from kaidah.document.design import Design, Listed
from kaidah.document.forces import LEFT, MIDSPAN, RIGHT, SUPPORT
from kaidah.engine.groups import reduce_groups
from kaidah.engine.spans import Array
from kaidah.engine.table import Column
from kaidah.forces.rows import Rows, listed_name

_PLACES = ("left", "midspan", "right")
_END_REACH, _MIDDLE_REACH = 0.15, 0.2  # of the length


def _by_place(rows: Rows, column: Array, lengths: Array, count: int) -> Array:
    """Places by members by cases: the outermost rows, and the greatest near the middle."""
    size, cell = len(lengths) * count, rows.member * count + column
    last = reduce_groups(np.maximum, rows.at, cell, size, 0.0)[cell]
    first = reduce_groups(np.minimum, np.where(rows.at < 0, np.inf, rows.at), cell, size, np.inf)
    share = np.where(rows.at < 0, np.nan, rows.at / np.fmax(lengths[rows.member], last.clip(1)))
    places = (
        np.isin(rows.at, (LEFT, SUPPORT)) | (rows.at == first[cell]) & (share <= _END_REACH),
        (rows.at == MIDSPAN) | (abs(share - 0.5) <= _MIDDLE_REACH),
        np.isin(rows.at, (RIGHT, SUPPORT)) | (rows.at == last) & (share >= 1 - _END_REACH),
    )
    found = []
    for there in places:
        moment = rows.forces["Mux"][there]
        most = reduce_groups(np.fmax, moment, cell[there], size, np.nan)
        least = reduce_groups(np.fmin, moment, cell[there], size, np.nan)
        found.append(np.where(-least > most, least, most).reshape(-1, count))
    return np.array(found)


def _sag(moments: Array) -> Array:
    """In proportion to the midspan deflection of a parabolic diagram."""
    return np.asarray(moments[0] + 10 * moments[1] + moments[2])


def service_moment_columns(
    design: Design, given: Rows, listed: Sequence[Listed]
) -> dict[str, Column]:
    """From dead and live cases; else all as live, from the worst service case of gravity loads."""
    cases, size = design.document.cases, len(listed)
    names = [
        name
        for name, case in cases.items()
        if case.kind in ("D", "L", "Lr") or case.kind == "service" and not case.guessed
    ]
    numbers = {name: number for number, name in enumerate(names)}
    own = [-1 if c.seismic else numbers.get(listed_name(design, c.name), -1) for c in given.cases]
    dead, live = np.full((2, len(_PLACES), size), np.nan)
    unsplit = np.zeros(size, bool)
    if max(own) >= 0 and ((column := np.array(own)[given.case]) >= 0).any():
        lengths = np.array([each.member.length or np.nan for each in listed])
        moments = _by_place(given.where(column >= 0), column[column >= 0], lengths, len(names))
        kinds = np.array([cases[name].kind for name in names])
        if (kinds == "D").any():
            dead, patterns = (
                moments[..., kinds == "D"].sum(axis=2),
                moments[..., np.isin(kinds, ("L", "Lr"))],
            )
            # Live load that would lift the beam is left off.
            live = (patterns * ~(_sag(patterns) * _sag(dead)[:, None] < 0)).sum(axis=2)
        if (service := moments[..., kinds == "service"]).size:
            worst = np.nan_to_num(abs(_sag(service)), nan=-1).argmax(axis=1)
            unsplit = np.isnan(_sag(dead + live))
            dead = np.where(unsplit, 0.0, dead)
            live = np.where(unsplit, service[:, np.arange(size), worst], live)
        whole = ~np.isnan(_sag(dead + live))
        unsplit, (dead, live) = unsplit & whole, np.where(whole, [dead, live], np.nan)
    return {"service_is_unsplit": Column(unsplit)} | {
        f"rows_{load}_{place}": Column(values)
        for load, moments in (("dead", dead), ("live", live))
        for place, values in zip(_PLACES, moments, strict=True)
    }
