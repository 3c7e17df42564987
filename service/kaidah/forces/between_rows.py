"""What statics says of the forces between rows, which are only samples."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kaidah.document.bases import HORIZONTAL, Member
from kaidah.document.forces import ANYWHERE, BOTTOM, LEFT, MIDSPAN, RIGHT, SUPPORT, TOP
from kaidah.engine.groups import any_in_group, reduce_groups
from kaidah.engine.spans import Array, choose, some
from kaidah.forces.placing import Extents
from kaidah.forces.rows import Rows

_AXES = (("Mux", "Vuy"), ("Muy", "Vux"))
_LEAST_SHEAR = 50.0  # N: the last printed digit
_NOISE = 0.02
# Stations are dense if no further apart than programs print them: 0.5 m, or an eighth of the span.
_DENSE_GAP, _DENSE_SHARE = 510.0, 0.13
_SLIGHT, _SLIGHT_IF_DENSE = 0.005, 0.05  # of the member's greatest moment


class Peaks(NamedTuple):
    rows: list[Rows]  # each bounds the moments between two rows, or beyond the last
    unbounded: Array  # by member: a peak lies between its rows, and it has no length to bound it


class EdgeShears(NamedTuple):
    """By member: the least and the most that the shear can be where the support zones end."""

    least: Array
    most: Array


class _Edges(NamedTuple):
    """Where support zones end between two rows: the gap, how far in, and the rows' forces."""

    gaps: Array
    z: Array
    Ma: Array
    Mb: Array
    Va: Array
    Vb: Array
    are_statics: Array  # the rows are points of one diagram, and not the worst of each zone


def _flags(members: Sequence[Member], key: str) -> Array:
    return np.array([bool(vars(member).get(key)) for member in members])


def _reach(rows: Rows, members: Sequence[Member], extents: Extents) -> tuple[Array, Array]:
    """Where each member's span starts and ends. NaN if nothing tells."""
    start = np.fmax(extents.start_face, 0)
    clear = np.array([member.clear_length or np.nan for member in members])
    last = reduce_groups(np.maximum, rows.at, rows.member, len(members), 0.0)
    end = extents.length - np.fmax(extents.end_face, 0)
    end = np.where(np.isnan(end), np.fmax(clear, np.where(last > 0, last, np.nan)), end)
    return start, end


class Diagrams:
    """The located rows of each case in their order along the member, and the gaps between them.

    Shears may be typed as magnitudes, so only a change of sign is believed.
    """

    def __init__(self, rows: Rows, members: Sequence[Member], extents: Extents) -> None:
        self._members, self._zone, size = members, extents.zone, len(members)
        self._start, end = _reach(rows, members, extents)
        self._measured = end > self._start
        self._span = np.where(self._measured, end - self._start, 1.0)
        self._has_length = ~np.isnan(extents.length)
        everywhere = any_in_group(unplaced := rows.at == ANYWHERE, rows.member, size)

        rows = rows.where(~unplaced)
        if some(both := rows.at == SUPPORT):
            rows = rows.plus(replace(rows.where(both), at=np.full(both.sum(), RIGHT)))
        at, span = rows.at, self._span[rows.member]
        named = np.where(at == MIDSPAN, 0.5, (at == RIGHT) | (at == TOP))
        share = np.where(at >= 0, (at - self._start[rows.member]) / span, named)
        group = rows.member * len(rows.cases) + rows.case
        # Of several rows typed for one end, that with the greatest shear faces the span.
        shear = np.fmax(np.hypot(rows.forces["Vuy"], rows.forces["Vux"]), 0)
        nudge = 1e-5 * np.tanh(shear / 1e6) * (at < 0) * (1 - 2 * named)
        order = np.argsort(4.0 * group + (share + nudge).clip(-1, 2), kind="stable")
        self.rows, self._share, self._group = rows.take(order), share[order], group[order]
        self._x = self._share * span[order]

        central = abs(self._share - 0.5) < 0.15
        self._has_span_row = everywhere | any_in_group(central, self.rows.member, size)
        share, group = self._share, self._group
        (self._a,) = ((group[1:] == group[:-1]) & (share[1:] - share[:-1] > 1e-4)).nonzero()
        self._b = self._a + 1
        self._member, self._gap = self.rows.member[self._a], self._x[self._b] - self._x[self._a]
        self._acting = [name for name, values in self.rows.forces.items() if some(values)]

    def _ends(self, name: str) -> tuple[Array, Array]:
        return self.rows.forces[name][self._a], self.rows.forces[name][self._b]

    @cached_property
    def _at_stations(self) -> Array:
        return np.asarray((self.rows.at[self._a] >= 0) & (self.rows.at[self._b] >= 0))

    @cached_property
    def _dense(self) -> Array:
        span = self._span[self._member]
        is_near = self._gap <= np.maximum(_DENSE_GAP, _DENSE_SHARE * span)
        return np.asarray(self._at_stations & is_near)

    @cached_property
    def _uniform(self) -> Array:
        return np.asarray(_flags(self._members, "uniform_load")[self._member])

    def _turns(self, moment: str, shear: str) -> Array:
        """Whether the shear passes through zero in each gap."""
        Va, Vb = self._ends(shear)
        least, most = np.minimum(abs(Va), abs(Vb)), np.maximum(abs(Va), abs(Vb))
        turns = Va * Vb < 0
        if some(self._at_stations) or some(self._end_to_end):
            turns |= self._implies_a_turn(moment, least)
        return np.asarray(turns & (least > np.maximum(_NOISE * most, _LEAST_SHEAR)))

    @cached_property
    def _end_to_end(self) -> Array:
        return np.asarray((self._share[self._a] <= 0.25) & (self._share[self._b] >= 0.75))

    def _implies_a_turn(self, moment: str, least: Array) -> Array:
        """The moment changes too little for a shear that keeps its sign."""
        (Ma, Mb), member = self._ends(moment), self._member
        together = np.array([case.concurrent for case in self.rows.cases])[self.rows.case[self._a]]
        level = self._at_stations & together & (abs(Mb - Ma) < 0.9 * least * self._gap)
        spanning = np.array([each.locations == HORIZONTAL for each in self._members])[member]
        small = np.where(
            self._measured[member],
            abs(Ma) + abs(Mb) < 0.5 * least * self._gap,
            (spanning & (moment == "Mux")) | ((Ma == 0) & (Mb == 0)),
        )
        return np.asarray(np.where(self._end_to_end, small & ~self._has_span_row[member], level))

    def _bulge(self, moment: str) -> Array:
        """1 where the diagram lies above a gap's chord, by its neighbours' slopes; else -1."""
        Ma, Mb = self._ends(moment)
        slope, group = (Mb - Ma) / self._gap, self._group[self._a]
        before, after, (first,) = slope.copy(), slope.copy(), (group[1:] == group[:-1]).nonzero()
        before[first + 1], after[first] = slope[first], slope[first + 1]
        return np.asarray(1.0 - 2.0 * (choose(before == after, -(Ma + Mb), before - after) < 0))

    def _slack(self, moment: str) -> Array:
        values, size = np.fmax(abs(self.rows.forces[moment]), 0), len(self._members)
        return reduce_groups(np.maximum, values, self.rows.member, size, 0.0)

    def _peak(self, moment: str, shear: str, turns: Array) -> tuple[Array, Array]:
        """The bound in each gap, or NaN, and its distance from the gap's start."""
        sign, gap = self._bulge(moment), self._gap
        (ma, mb), (va, vb) = (sign * M for M in self._ends(moment)), map(abs, self._ends(shear))
        # The tangents at the two rows meet above the diagram, whatever loads the gap one way.
        z = ((mb - ma + vb * gap) / (va + vb)).clip(0, gap)
        peak = np.minimum(ma + va * z, mb + vb * (gap - z))
        if some(self._uniform):
            crest = gap * va / (va + vb)
            parabola = np.maximum(ma + va * crest / 2, mb + vb * (gap - crest) / 2)
            peak = np.where(self._uniform, np.minimum(peak, parabola), peak)
        slight = (
            np.where(self._dense, _SLIGHT_IF_DENSE, _SLIGHT) * self._slack(moment)[self._member]
        )
        counts = (
            turns & self._measured[self._member] & (peak > np.maximum(ma, mb, dtype=float) + slight)
        )
        return np.where(counts & (peak > 0), sign * peak, np.nan), z

    def _rows_in_gaps(self, gaps: Array, z: Array, moments: dict[str, Array]) -> Rows:
        """A row `z` into each of these gaps, with no shear. A moment that is NaN is not raised."""
        a, b, along = self._a[gaps], self._b[gaps], z / self._gap[gaps]
        found = self.rows.take(a)
        for name in {*self._acting, *moments}:
            first, own = found.forces[name], moments.get(name)
            between = first + along * (self.rows.forces[name][b] - first)
            value = between if own is None else np.where(np.isnan(own), between, own)
            found.forces[name] = value * (name[0] != "V")
        station = self._start[found.member] + self._x[a] + z
        at = np.where(self._has_length[found.member], station, MIDSPAN)
        return Rows(found.member, found.case, at, found.forces, found.cases)

    def _far_ends(self) -> list[Rows]:
        """Where each case has rows near one end only, its shear may last to the other."""
        if not some(self._measured & ~self._has_span_row):
            return []
        member, share, size = self.rows.member, self._share, len(self._members)
        near = [any_in_group(side, member, size) for side in (share < 0.5, share > 0.5)]
        has_gaps = np.bincount(self._member, minlength=size) > 0
        lone = ~(near[0] & near[1] & has_gaps) & ~self._has_span_row & self._measured
        chosen = np.flatnonzero((lone & ~_flags(self._members, "cantilever"))[member])
        found, at_start = self.rows.take(chosen), share[chosen] < 0.5
        if not len(found):
            return []
        rest = np.where(at_start, 1 - share[chosen], share[chosen]) * self._span[found.member]
        inside, grows = (share[chosen] % 1) > 0.05, np.zeros(len(chosen), bool)
        walls = np.array([each.stands_as_cantilever for each in self._members])
        inside |= walls[found.member] & ~at_start
        for moment, shear in _AXES:
            M, change = found.forces[moment], abs(found.forces[shear]) * rest
            # From an end the moment runs towards zero; from the span, or a wall's top, it may grow.
            far = np.where(M > 0, 1.0, -1.0) * (abs(M) + np.where(inside, change, -change))
            grows |= (greater := abs(far) > (1 + _SLIGHT) * self._slack(moment)[found.member])
            found.forces[moment] = np.where(greater, far, M)
        upright = np.array([each.locations != HORIZONTAL for each in self._members])[found.member]
        at = np.where(upright, np.where(at_start, TOP, BOTTOM), np.where(at_start, RIGHT, LEFT))
        return [replace(found, at=at).where(grows)]

    @cached_property
    def _edges(self) -> _Edges:
        assert self._zone is not None
        zone = np.where(self._measured & (self._zone < self._span / 2), self._zone, np.nan)
        z = np.array([zone, self._span - zone]).take(self._member, 1) - self._x[self._a]
        (found,) = ((z > 1) & (z < self._gap - 1)).ravel().nonzero()
        gaps = found - len(self._gap) * (found >= len(self._gap))
        a, b, M, V = self._a[gaps], self._b[gaps], self.rows.forces["Mux"], self.rows.forces["Vuy"]
        statics = self._at_stations[gaps] | self._changes_sign(V)[a]
        return _Edges(gaps, z.ravel()[found], M[a], M[b], V[a], V[b], statics)

    def _changes_sign(self, values: Array) -> Array:
        """For each row, whether its diagram has values of both signs."""
        group = np.zeros(len(values), np.intp)
        (self._group[1:] != self._group[:-1]).cumsum(out=group[1:])
        size = group[-1] + 1 if len(group) else 0
        signed = any_in_group(values > 0, group, size) & any_in_group(values < 0, group, size)
        return np.asarray(signed[group])

    def _hogging_at_edges(self) -> list[Rows]:
        """The span's top bars start where the support zone ends."""
        if self._zone is None:
            return []
        gaps, z, Ma, Mb, Va, Vb, are_statics = self._edges
        gap, bulges = self._gap[gaps], self._bulge("Mux")[gaps] > 0
        M = Ma + (Mb - Ma) * z / gap + bulges * abs(Va - Vb) * z * (gap - z) / (2 * gap)
        slight = _SLIGHT * self._slack("Mux")[self._member[gaps]]
        (hogs,) = (are_statics & ~self._dense[gaps] & (-slight > M)).nonzero()
        return [self._rows_in_gaps(gaps[hogs], z[hogs], {"Mux": M[hogs]})] if len(hogs) else []

    def peaks(self) -> Peaks:
        unbounded, moments, z = np.zeros(len(self._members), bool), {}, self._gap / 2
        bounded = np.zeros(len(z), bool)
        with np.errstate(all="ignore"):
            for moment, shear in reversed(_AXES):
                if shear in self._acting and some(turns := self._turns(moment, shear)):
                    unbounded[self._member[turns & ~self._measured[self._member]]] = True
                    moments[moment], place = self._peak(moment, shear, turns)
                    z = np.where(counts := ~np.isnan(moments[moment]), place, z)
                    bounded |= counts
            found = self._far_ends()
            if len(gaps := bounded.nonzero()[0]):
                moments = {name: values[gaps] for name, values in moments.items()}
                found.append(self._rows_in_gaps(gaps, z[gaps], moments))
            found += self._hogging_at_edges()
        return Peaks([each for each in found if len(each)], unbounded)

    def edge_shears(self) -> EdgeShears:
        with np.errstate(all="ignore"):
            gaps, z, Ma, Mb, Va, Vb, are_statics = self._edges
            gap, member, size = self._gap[gaps], self._member[gaps], len(self._members)
            # More change of moment than a straight shear gives: it stays high past the edge.
            fuller = are_statics & (abs(Mb - Ma) > 1.1 * gap * (abs(Va) + abs(Vb)) / 2)
            exact = self._dense[gaps] | self._uniform[gaps] & are_statics
            straight = abs(Va + (Vb - Va) * z / gap)
            bound = np.where(fuller & ~exact, np.maximum(abs(Va), abs(Vb)), straight)
            least, most = (
                reduce_groups(np.fmax, each, member, size, 0.0)
                for each in (straight * exact, bound)
            )
        return EdgeShears(least, most)
