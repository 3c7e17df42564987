"""Reductions from the rows of one level to the rows of a coarser one."""

import numpy as np

from kaidah.engine import spans
from kaidah.engine.spans import Array, Span, Value, parts, spread

_LOWEST = spans.constant(-np.inf)


def reduce_groups(ufunc: np.ufunc, values: Array, group: Array, size: int, start: float) -> Array:
    result = np.empty(size, values.dtype)
    result.fill(start)
    ufunc.at(result, group, spread(values, len(group)))
    return result


def any_in_group(flags: Array, group: Array, size: int) -> Array:
    result = np.zeros(size, bool)
    result[group if spans.every(flags) else group[spread(flags, len(group)).nonzero()]] = True
    return result


def _is_sorted(values: Array) -> bool:
    return spans.every(values[1:] >= values[:-1])


class Groups:
    """Rows, each in one of `size` groups.

    Most tables list their rows group by group. Such runs need no number for each row, and are
    reduced several times sooner.
    """

    def __init__(self, of_row: Array, size: int) -> None:
        self.size, self.rows = size, len(of_row)
        self._of_row: Array | None = of_row
        if 0 < size <= self.rows and _is_sorted(of_row):
            edges = of_row.searchsorted(np.arange(size + 1))
            self._starts, self._counts = edges[:-1], edges[1:] - edges[:-1]
            if spans.every(self._counts):
                self._of_row = None

    @property
    def of_row(self) -> Array:
        return self.on_rows(np.arange(self.size)) if self._of_row is None else self._of_row

    def on_rows(self, values: Array) -> Array:
        """Each group's value on each of its rows."""
        return values.repeat(self._counts) if self._of_row is None else values[self._of_row]

    def extreme(self, ufunc: np.ufunc, values: Array, start: float) -> Array:
        """For a reduction that a repeated value does not change. One item may stand for all."""
        if self._of_row is not None:
            return reduce_groups(ufunc, values, self._of_row, self.size, start)
        return values if len(values) == 1 else ufunc.reduceat(values, self._starts)

    def any(self, flags: Array) -> Array:
        if self._of_row is not None:
            return any_in_group(flags, self._of_row, self.size)
        return self.extreme(np.logical_or, flags, False)

    def reasons(self, why: Array) -> Array:
        return self.extreme(np.bitwise_or, why, 0) if spans.some(why) else spans.KNOWN

    def first_greatest(self, score: Array) -> Array:
        """For each group, its first row with the greatest score."""
        if self._of_row is not None:
            return first_greatest(spread(score, self.rows), self._of_row, self.size)
        if self.size == 1 or len(score) == 1:
            return self._starts + score.argmax()
        (rows,) = (score == self.on_rows(np.maximum.reduceat(score, self._starts))).nonzero()
        return np.asarray(rows[rows.searchsorted(self._starts)])


def first_greatest(score: Array, group: Array, size: int) -> Array:
    """For each group, its first row with the greatest score; -1 for a group with no rows."""
    if size == 1 and len(group):
        return np.array([score.argmax()])
    best = reduce_groups(np.maximum, score, group, size, -np.inf)
    rows = np.flatnonzero(score == best[group])
    first = reduce_groups(np.minimum, rows, group[rows], size, len(group))
    return np.where(first < len(group), first, -1)


def distinct_rows(*columns: Array) -> tuple[Array, Array]:
    """The first row of each distinct kind, in their order, and for every row its kind's number.

    Sorting by a hash is far faster than by the columns. A collision only splits a kind in two.
    """
    bits = [np.asarray(column, float).view(np.uint64) for column in columns]
    mixed = np.zeros(len(bits[0]), np.uint64)
    for column in bits:
        mixed = (mixed ^ column) * np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(32)
    order = np.argsort(mixed)
    starts = np.arange(len(order)) == 0
    for column in bits:
        starts[1:] |= np.diff(column[order]) != 0
    first = np.minimum.reduceat(order, starts.nonzero()[0])
    kind = np.empty(len(order), np.intp)
    kind[order] = first.argsort().argsort()[starts.cumsum() - 1]
    return np.sort(first), kind


def greatest(value: Value, counted: Value, groups: Groups, empty: Value) -> Value:
    def top(values: Array, among: Array) -> Array:
        values = values if spans.every(among) else spans.choose(among, values, _LOWEST)
        return groups.extreme(np.maximum, values, -np.inf)

    (lo, hi, why), (surely, possibly, doubt) = parts(value), parts(counted)
    result: Value = top(hi, possibly)
    found: Value = groups.any(surely)
    if isinstance(value, Span) or isinstance(counted, Span):
        why = groups.reasons(why * possibly | doubt)
        floor = np.where(found, top(lo, surely), -top(-lo, possibly))
        maybe = groups.any(possibly)
        result = spans.span(np.where(maybe, floor, result), spans.surely(result), why)
        found = spans.span(spans.surely(found), maybe, why)
    return result if spans.every(spans.surely(found)) else spans.where(found, result, empty)


def least(value: Value, counted: Value, groups: Groups, empty: Value) -> Value:
    return spans.negate(greatest(spans.negate(value), counted, groups, spans.negate(empty)))


def total(value: Value, counted: Value, groups: Groups) -> Value:
    lo, hi, why = parts(spans.where(counted, value, spans.constant(0.0)))
    with np.errstate(invalid="ignore"):
        lo, hi = (reduce_groups(np.add, end, groups.of_row, groups.size, 0) for end in (lo, hi))
    return spans.without_nan(lo, hi, groups.reasons(why))


def any_of(value: Value, counted: Value, groups: Groups) -> Value:
    both = spans.logical_and(value, counted)
    if not isinstance(both, Span):
        return groups.any(both)
    return spans.span(groups.any(both.lo), groups.any(both.hi), groups.reasons(both.why))


def all_of(value: Value, counted: Value, groups: Groups) -> Value:
    return spans.logical_not(any_of(spans.logical_not(value), counted, groups))


def running_sum(value: Value, group: Array, reverse: bool) -> Value:
    """Each row plus those before it in its group, or after it if `reverse`."""
    lo, hi, why = (np.array(spread(part, len(group))) for part in parts(value))
    order = np.argsort(group, kind="stable")[:: -1 if reverse else 1]
    with np.errstate(invalid="ignore"):
        for rows in np.split(order, np.flatnonzero(np.diff(group[order])) + 1):
            lo[rows], hi[rows] = np.cumsum(lo[rows]), np.cumsum(hi[rows])
            why[rows] = np.bitwise_or.accumulate(why[rows])
    return spans.without_nan(lo, hi, why)
