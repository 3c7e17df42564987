"""What a unit tension in each brace puts on the beams and columns round it, by statics.

Beams are pinned at the columns, and half of a floor's force enters at each end of a beam.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import Any, NamedTuple, cast

import numpy as np

from kaidah.engine.spans import Array
from kaidah.engine.table import NONE, Column, Level, Link, Table

_NEAR = 60.0  # mm between points that are the same
_STEEP = 0.3  # rise over length, below which a brace lies in a roof or a floor
# Towards the bay's positive end or away from it, and before or after the struts have buckled.
_SWAYS = ((1, False), (1, True), (-1, False), (-1, True))


class _Effect(NamedTuple):
    """Of one brace on one member; or of all, as arrays."""

    member: Any
    plane: Any  # a column's axis, or a beam's end
    brace: Any
    leans: Any
    axial: Any
    moment: Any
    shear: Any
    is_propped: Any


class _Node(NamedTuple):
    """One end of a brace, in the brace's plane, with the pull on it."""

    brace: int
    leans: float
    axis: int
    in_plane: Array  # for each member
    places: Array  # of each member's ends, along the plane
    place: float
    z: float
    along: float
    down: float


class _Bays:
    def __init__(self, members: Sequence[Any], frames: Sequence[str | None]) -> None:
        unplaced = [(np.nan,) * 3] * 2
        self.ends = np.array([(m.start, m.end) if m.start and m.end else unplaced for m in members])
        self.roles = np.array([member.role for member in members])
        self.z = np.sort(self.ends[..., 2], axis=1)
        self.lengths = np.linalg.norm(self.ends[:, 1] - self.ends[:, 0], axis=1)
        is_flat = self.z[:, 1] - self.z[:, 0] < _STEEP * self.lengths
        is_seismic = np.array([frame != "gravity" for frame in frames])
        self.braces = np.flatnonzero((self.roles == "brace") & is_seismic & ~is_flat)
        self.are_known = bool(self.braces.size and np.isfinite(self.lengths[self.braces]).all())
        self.effects: list[_Effect] = []
        self.facts: dict[str, dict[int, Any]] = defaultdict(dict)
        self.facts["bay_is_listed"] = dict.fromkeys(np.flatnonzero(is_flat).tolist(), True)
        self._lines: dict[Any, dict[int, float]] = defaultdict(dict)
        for brace in self.braces.tolist() if self.are_known else ():
            self._add_brace(brace)
        for line in self._lines.values():
            share = sum(each for each in line.values() if each > 0) / sum(map(abs, line.values()))
            self.facts["lean_share"] |= dict.fromkeys(line, share)

    def _add_brace(self, brace: int) -> None:
        foot, top = sorted(self.ends[brace], key=lambda point: point[2])
        run = (top - foot)[:2]
        if (reach := float(np.hypot(*run))) < _NEAR:
            return
        axis = int(np.abs(run).argmax())
        leans = float(np.sign(run[axis]))
        along = run / reach * leans
        offsets = self.ends[..., :2] @ (-along[1], along[0])
        in_plane = (np.abs(offsets - offsets[brace, 0]) < _NEAR).all(axis=1)
        plane = brace, leans, axis, in_plane, self.ends[..., :2] @ along
        for here, there in ((foot, top), (top, foot)):
            pull = (there - here) / self.lengths[brace]
            is_held = self._add_node(
                _Node(*plane, here[:2] @ along, here[2], pull[:2] @ along, -pull[2])
            )
        # The lower half of an X ends on the upper half.
        goes_on = (np.linalg.norm(self.ends[self.braces] - top, axis=2) < _NEAR).sum() >= 4
        self.facts["bay_is_listed"][brace] = is_held or bool(goes_on)
        line = axis, round(offsets[brace, 0] / _NEAR), round(top[2] / _NEAR)
        self._lines[line][brace] = leans * reach / self.lengths[brace]

    def _add_node(self, node: _Node) -> bool:
        """Returns whether a beam between two columns is listed there."""
        columns = node.in_plane & (self.roles == "column") & (self.z[:, 0] < node.z - _NEAR)
        posts = node.places[columns & (self.z[:, 1] > node.z - _NEAR), 0]
        on_post = bool((np.abs(posts - node.place) < _NEAR).any())
        inside = node.place + 2 * _NEAR * np.sign(node.along) * on_post
        first = posts[posts < inside].max(initial=-np.inf)
        last = posts[posts > inside].min(initial=np.inf)
        level = node.in_plane & np.isin(self.roles, ("beam", "link"))
        within = (node.places > first - _NEAR) & (node.places < last + _NEAR)
        span = np.flatnonzero(level & (within & (np.abs(self.z - node.z) < _NEAR)).all(axis=1))
        if not np.isfinite(last - first):
            # Without both columns, what the brace does to these beams cannot be found.
            reach = np.sort(node.places[span], axis=1) - node.place
            met = span[(reach[:, 0] < _NEAR) & (reach[:, 1] > -_NEAR)]
            self.facts["is_unheld"] |= dict.fromkeys(met.tolist(), True)
            span = span[:0]
        loads = [(node.place, 1.0)] * on_post
        if span.size:
            share = (node.place - first) / (last - first)
            loads = loads or [(first, 1 - share), (last, share)]
            self._add_span(node, span.tolist(), last - first, round(share) if on_post else share)
        elif on_post:
            self.facts["meets_column_between_beams"][node.brace] = True
        for place, share in loads:
            under = columns & (np.abs(node.places[:, 0] - place) < _NEAR)
            own = node.axis, node.brace, node.leans, share * node.down, 0.0, 0.0, not on_post
            self.effects += [_Effect(column, *own) for column in np.flatnonzero(under).tolist()]
        return bool(span.size)

    def _add_span(self, node: _Node, span: list[int], length: float, share: float) -> None:
        is_inner = 0 < share < 1
        links = [each for each in span if self.roles[each] == "link"]
        if met := [
            n for n in links if np.abs(node.places[n] - node.place).min() < _NEAR and is_inner
        ]:
            leverage = length / (length - self.lengths[met[0]]) / abs(node.down)
            thrusts = dict.fromkeys(span, leverage * abs(node.along)) | {node.brace: leverage}
            for member, thrust in thrusts.items():
                if member != met[0]:
                    self.facts["link"][member] = met[0]
                    self.facts["thrust"][member] = max(thrust, self.facts["thrust"].get(member, 0))
            self.facts["bay_span"][met[0]] = length
        if links:
            return
        if is_inner:
            self.facts["in_v"] |= dict.fromkeys([*span, node.brace], True)
        bending = share * (1 - share) * length, max(share, 1 - share) * is_inner
        for beam, end in product(span, (0, 1)):
            axial = node.along * ((share == end) - 0.5)
            moment, shear = (node.down * each for each in bending)
            self.effects.append(
                _Effect(beam, end, node.brace, node.leans, axial, moment, shear, is_inner)
            )


def _levels_of(effects: Sequence[_Effect]) -> Table:
    found = _Effect(*np.array(effects, float).reshape(-1, len(_Effect._fields)).T)
    planes, plane = np.unique(
        np.asarray(2 * found.member + found.plane, np.intp), return_inverse=True
    )
    signs, buckled = np.array(_SWAYS).T
    effect, sway = np.divmod(np.arange(len(effects) * len(_SWAYS)), len(_SWAYS))
    order = np.argsort(plane[effect] * len(_SWAYS) + sway, kind="stable")
    effect, sway = effect[order], sway[order]
    each = _Effect(*np.asarray(found)[:, effect])
    acting = Level(len(effect), {"sway": plane[effect] * len(_SWAYS) + sway})
    acting.columns = {
        "brace_is_pulled": Column(each.leans * signs[sway] > 0),
        "brace_has_buckled": Column(buckled[sway] > 0),
        "brace_props": Column(np.asarray(each.is_propped) > 0),
        **{f"to_{name}": Column(getattr(each, name)) for name in ("axial", "moment", "shear")},
    }
    levels = {
        "plane": Level(len(planes), {"member": planes // 2}),
        "sway": Level(
            len(planes) * len(_SWAYS), {"plane": np.arange(len(planes)).repeat(len(_SWAYS))}
        ),
        "acting": acting,
    }
    return Table((), levels, {"brace": Link(np.asarray(each.brace, np.intp))})


@cache
def _no_effects() -> Table:
    return _levels_of(())


def add_braced_bays(table: Table) -> None:
    """The inputs of rules/elements/steel/braced_bay.yaml."""
    members = table.levels["member"]
    bays = _Bays(members.records, cast(list[str | None], members.columns["frame"].values))
    added = _levels_of(bays.effects) if bays.effects else _no_effects().copy()
    table.levels |= added.levels
    table.links |= added.links

    def column(name: str, otherwise: Any = None) -> Column:
        values = [bays.facts[name].get(row, otherwise) for row in range(members.size)]
        return Column(values, lambda row: f"{members.paths[row]}.start")

    met = {each.member for each in bays.effects} | {*bays.facts["link"], *bays.facts["is_unheld"]}
    is_placed = np.isfinite(bays.lengths) & ~np.array(column("is_unheld", False).values)
    members.columns |= {
        "bay_is_known": Column(is_placed & bays.are_known),
        "meets_brace": Column([row in met for row in range(members.size)]),
        "some_mechanism_is_stated": Column(
            [any(m.mechanism for m in members.records)] * members.size
        ),
        **{name: column(name) for name in ("lean_share", "bay_span", "thrust")},
        **{
            name: column(name, False)
            for name in ("in_v", "bay_is_listed", "meets_column_between_beams")
        },
    }
    table.links["link"] = Link(np.array(column("link", NONE).values, np.intp))
