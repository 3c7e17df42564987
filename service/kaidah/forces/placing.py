"""Puts each force row at the start, the middle or the end of its member."""

from typing import NamedTuple

import numpy as np

from kaidah.document.forces import ANYWHERE, BOTTOM, LEFT, MIDSPAN, RIGHT, SUPPORT, TOP
from kaidah.engine.groups import reduce_groups
from kaidah.engine.spans import Array, choose, every, some
from kaidah.forces.rows import Rows

_SLACK = 0.5  # mm: a station this near the edge of a zone is checked on both sides
# A set of locations is the sum of their bits.
_START, _MIDDLE, _END = _BITS = np.array([1, 2, 4], np.uint8)
_NAMED = {
    ANYWHERE: _START | _MIDDLE | _END,
    SUPPORT: _START | _END,
    MIDSPAN: _MIDDLE,
    **dict.fromkeys((LEFT, BOTTOM), _START),
    **dict.fromkeys((RIGHT, TOP), _END),
}
_BY_CODE = np.array([_NAMED.get(-code, 0) for code in range(len(_NAMED) + 1)], np.uint8)


class Extents(NamedTuple):
    """For each member, in mm; NaN where it is not known."""

    length: Array
    start_face: Array  # from the start node
    end_face: Array  # from the end node
    zone: Array | None  # from each face; None for a member whose section never changes


class Placed(NamedTuple):
    """A row of `Rows` appears once for each location that it may lie at.

    They go by member, location and case name, so that ties do not depend on the input's order.
    """

    source: Array
    location: Array  # three for each member
    guessed: Array  # the row lies at only one of its locations, and it is not known which
    nearest: Array  # the location is a fair stand-in for a row given there
    at_start: Array
    at_end: Array
    station: Array


def _set_of(start: Array, middle: Array, end: Array) -> Array:
    return np.asarray(start * _START | middle * _MIDDLE | end * _END)


def _locate_stations(
    x: Array, member: Array, last: Array, extents: Extents
) -> tuple[Array, Array, Array]:
    """The locations that each station may lie at, whether that is a guess, and the nearest."""
    measured = ~np.isnan(extents.length)
    share = x / np.maximum(np.where(measured, extents.length, last), 1.0)[member]
    nearest = _set_of(share <= 0.25, (share > 0.25) & (share < 0.75), share >= 0.75)
    if extents.zone is None:
        return nearest, np.zeros(len(x), bool), nearest
    zone, length, measured = extents.zone[member], extents.length[member], measured[member]
    from_start = x - known_or_zero(extents.start_face)[member]
    from_end = length - x - known_or_zero(extents.end_face)[member]
    least = most = zone
    if not every(known := ~np.isnan(zone)):
        central = np.abs(from_start - from_end) <= 0.02 * length
        least, most = known_or_zero(zone), np.where(known, zone, np.where(central, 0.0, np.inf))
    start = (from_start <= most + _SLACK) & ~(from_start > from_end + _SLACK)
    end = ~(from_end > most + _SLACK) & ~(from_end > from_start + _SLACK)
    inside = np.fmin(from_start, from_end) < np.maximum(least - _SLACK, _SLACK)
    possible = _set_of(start, ~inside, end & (measured | ~inside))
    guessed = ~(known & measured) & (np.bitwise_count(possible) > 1)
    return possible, guessed, np.where(guessed, nearest, possible) if some(guessed) else possible


def known_or_zero(values: Array) -> Array:
    """`np.nan_to_num` takes several times as long on a few rows."""
    return np.where(np.isnan(values), 0.0, values)


def _sets(rows: Rows, extents: Extents) -> tuple[Array, Array, Array, Array]:
    """As `_locate_stations`, for any row, and then the ends of the member that it stands at."""
    possible = _BY_CODE[(-np.minimum(rows.at, 0.0)).astype(np.intp)]
    guessed, (stations,) = np.zeros(len(rows), bool), (rows.at >= 0).nonzero()
    if not len(stations):
        return possible, guessed, possible, possible
    x, member, size = rows.at[stations], rows.member[stations], len(extents.length)
    first = reduce_groups(np.minimum, x, member, size, np.inf)
    last = reduce_groups(np.maximum, x, member, size, 0.0)
    nearest, at_ends = possible.copy(), possible.copy()
    found = _locate_stations(x, member, last, extents)
    possible[stations], guessed[stations], nearest[stations] = found
    at_ends[stations] = found[2] & ((x == first[member]) * _START | (x == last[member]) * _END)
    return possible, guessed, nearest, at_ends


def _in_order(rows: Rows, possible: Array) -> tuple[Array, Array]:
    """Each row of `Placed`: its source, and which of the three locations it is at."""
    names = [case.name or "" for case in rows.cases]
    ranks = np.array(sorted(range(len(names)), key=names.__getitem__)).argsort()
    key = rows.member * (3 * len(ranks)) + ranks[rows.case]
    if every(np.bitwise_count(possible) == 1):
        third = possible >> 1
        source = (key + third * np.intp(len(ranks))).argsort(kind="stable")
        return source, third[source]
    source, third = (possible[:, None] & _BITS).nonzero()
    order = (key[source] + third * len(ranks)).argsort(kind="stable")
    return source[order], third[order].astype(np.uint8)


def place(rows: Rows, extents: Extents) -> Placed:
    possible, guessed, nearest, at_ends = _sets(rows, extents)
    source, third = _in_order(rows, possible)
    location, bit = rows.member[source] * 3 + third, _START << third
    at, at_an_end = rows.at[source], at_ends[source] & bit
    named_station = extents.length[:, None] * [0, 0.5, 1]
    named_station[:, 0] = 0
    return Placed(
        source,
        location,
        guessed[source],
        nearest[source] & bit != 0,
        at_an_end == _START,
        at_an_end == _END,
        choose(at >= 0, at, named_station.ravel()[location]),
    )
