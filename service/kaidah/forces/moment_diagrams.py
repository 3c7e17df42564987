"""What the rows of each case show about its moment diagram. NaN where they do not show it."""

from typing import NamedTuple

import numpy as np

from kaidah.engine.groups import reduce_groups
from kaidah.engine.spans import Array
from kaidah.engine.table import Column, Table

_END_REACH = 0.1  # of the length: analysis programs start their stations at the support's face
_SLACK = 0.005  # of the length
_NOISE = 0.02  # of the greatest force in the case
_QUARTERS = {"M_A": 0.25, "M_B": 0.5, "M_C": 0.75}


class _Cases(NamedTuple):
    """Reduces rows to their cases."""

    of_row: Array
    size: int

    def most(self, values: Array, counted: Array | None = None) -> Array:
        values = values if counted is None else np.where(counted, values, -np.inf)
        return reduce_groups(np.maximum, values, self.of_row, self.size, -np.inf)

    def least(self, values: Array, counted: Array | None = None) -> Array:
        values = values if counted is None else np.where(counted, values, np.inf)
        return reduce_groups(np.minimum, values, self.of_row, self.size, np.inf)


def _moment_near(cases: _Cases, x: Array, moment: Array, place: float) -> Array:
    """The greater of the two moments that bracket a place, if they lie close enough together."""
    before, after = cases.most(x, x <= place + _SLACK), cases.least(x, x >= place - _SLACK)
    between = (x >= np.minimum(before, after)[cases.of_row]) & (
        x <= np.maximum(before, after)[cases.of_row]
    )
    return np.where(after - before <= 0.25 + _SLACK, cases.most(moment, between), np.nan)


class _Ends(NamedTuple):
    """For each row: whether it is its case's first station or its last, and how far between."""

    is_first: Array
    is_last: Array
    along: Array


def _end_ratio(cases: _Cases, ends: _Ends, moment: Array, shear: Array) -> Array:
    """M1/M2, positive in double curvature, where nothing loads the span."""
    start, end = cases.most(moment, ends.is_first), cases.most(moment, ends.is_last)
    line = start[cases.of_row] + (end - start)[cases.of_row] * ends.along
    peak = np.maximum(np.abs(start), np.abs(end))
    straight = cases.most(np.abs(moment - line)) <= _NOISE * peak
    unloaded = cases.most(shear) - cases.least(shear) <= _NOISE * cases.most(np.abs(shear))
    return np.where(straight & unloaded, -start * end / peak**2, np.nan)


def add_moment_diagrams(table: Table) -> None:
    rows, case, member = (table.levels[name] for name in ("row", "case", "member"))
    cases, owner = _Cases(rows.parents["case"], case.size), case.parents["member"]

    def column(name: str) -> Array:
        return np.asarray(rows.columns[name].values)

    lengths = np.array([each.length or np.nan for each in member.records])
    with np.errstate(all="ignore"):
        x = np.where(column("located"), column("station") / lengths[owner][cases.of_row], np.nan)
        first, last = cases.least(x), cases.most(x)
        whole = np.asarray(case.columns["concurrent"].values) & (first <= _END_REACH)
        whole &= last >= 1 - _END_REACH
        first, last = first[cases.of_row], last[cases.of_row]
        ends = _Ends(x == first, x == last, (x - first) / (last - first))
        moment = np.abs(column("Mux"))
        peak = cases.most(moment)
        found = {name: _moment_near(cases, x, moment, at) for name, at in _QUARTERS.items()}
        covered = whole & (peak > 0) & ~np.isnan(sum(found.values()))
        for name, values in (found | {"M_max": peak}).items():
            case.columns[name] = Column(np.where(covered, values, np.nan))
        for axis, shear_name in (("x", "Vuy"), ("y", "Vux")):
            ratio = _end_ratio(cases, ends, column(f"Mu{axis}"), column(shear_name))
            case.columns[f"end_ratio_{axis}"] = Column(np.where(whole, ratio, np.nan))
        start, end = cases.most(moment, ends.is_first), cases.most(moment, ends.is_last)
        case.columns["one_end_free"] = Column((start <= _NOISE * peak) != (end <= _NOISE * peak))
