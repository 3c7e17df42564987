"""Which columns have an end at which beams meet, and that no joint describes."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from kaidah.document.bases import Member, Point
from kaidah.document.design import Design, Listed
from kaidah.document.forces import ANYWHERE, LEFT, RIGHT, SUPPORT
from kaidah.engine.table import Column

_ROLES = dict.fromkeys(("rc_column", "encased_column", "filled_column"), "column")
_ROLES |= dict.fromkeys(("rc_beam", "composite_beam"), "beam")
_NEAR = 50.0  # mm between nodes that are the same
_PINNED = 0.02  # the share of a beam's greatest moment below which an end carries none
_DUCTILE = ("special", "intermediate")

Node = tuple[int, ...]


def _role(each: Listed) -> str | None:
    kind = each.section.type if each.section else ""
    return _ROLES.get(kind) or vars(each.member).get("role")


def _is_concrete(each: Listed) -> bool:
    return bool(each.section.type.startswith("rc_"))


def _node(point: Point) -> Node:
    return tuple(round(value / _NEAR) for value in point)


def _carries_moment(beam: Member, end: int) -> bool:
    at, moments = beam.forces.at, beam.forces.components.get("Mux")
    if moments is None:
        return True
    rows = np.isin(at, ((LEFT, RIGHT)[end], SUPPORT, ANYWHERE))
    if (stations := at[at >= 0]).size:
        rows |= at == (stations.min(), stations.max())[end]
    return not rows.any() or bool(abs(moments[rows]).max() > _PINNED * abs(moments).max())


class _Frame:
    def __init__(self, design: Design) -> None:
        self._document = design.document
        everyone = [each for each in design.by_id.values() if each.section]
        # A steel gravity beam forms no hinge. Concrete is cast into the joint in any case.
        beams = [
            each
            for each in everyone
            if _role(each) == "beam" and (_is_concrete(each) or self._frame(each) != "gravity")
        ]
        self._beam_ends: dict[Node, list[tuple[Listed, int]]] = defaultdict(list)
        for beam in beams:
            for end, point in enumerate((beam.member.start, beam.member.end)):
                if point:
                    self._beam_ends[_node(point)].append((beam, end))
        self._are_placed = bool(beams) and all(b.member.start and b.member.end for b in beams)
        columns = [each for each in everyone if _role(each) == "column"]
        self._feet = {ends[0] for each in columns if (ends := self._foot_and_top(each))}
        self._base = min((z for *_, z in self._feet), default=0)

        self._named: dict[tuple[str | None, bool], set[str]] = defaultdict(set)
        for joint in self._document.joints:
            self._named[joint.column_below, True].update(joint.members.values())
            self._named[joint.column_above, False].update(joint.members.values())
        joined = set().union(*self._named.values())
        loose = [b for b in beams if b.member.id not in joined and self._frame(b) != "gravity"]
        self._has_loose_beams = bool(loose)
        # Without places, ductile beams with no column of their kind must meet the other columns.
        kinds = {(_is_concrete(each), self._frame(each)) for each in columns}
        self._unheld = {(_is_concrete(each), self._frame(each)) for each in loose} - kinds
        self._loose_kinds = {(_is_concrete(each), self._frame(each)) for each in loose}

    def _frame(self, each: Listed) -> str | None:
        return each.member.frame or self._document.frame

    @staticmethod
    def _foot_and_top(each: Listed) -> list[Node]:
        start, end = each.member.start, each.member.end
        return sorted(map(_node, (start, end)), key=lambda node: node[2]) if start and end else []

    def lacks(self, column: Listed) -> tuple[bool, bool]:
        """Whether an end lacks its joint, and whether a beam that may be ductile meets it there."""
        name, ends = column.member.id, self._foot_and_top(column)
        named = [self._named.get((name, is_top), set()) for is_top in (False, True)]
        if ends and self._are_placed:
            frames = [
                self._frame(beam)
                for node, listed in zip(ends, named, strict=True)
                if node[2] > self._base
                for beam, end in self._beam_ends.get(node, ())
                if beam.member.id not in listed and _carries_moment(beam.member, end)
            ]
            lacking = bool(frames) or not (any(named) or ends[1] in self._feet)
        else:
            lacking = not (named[1] or named[0] and not self._has_loose_beams)
            own = {(_is_concrete(column), self._frame(column))} & self._loose_kinds
            frames = [frame for kind, frame in self._unheld | own if kind == _is_concrete(column)]
        return lacking, lacking and any(frame in (*_DUCTILE, None) for frame in frames)


def joint_columns(design: Design, listed: Sequence[Listed]) -> dict[str, Column]:
    """The inputs of rules/general/owed-joints.yaml, for members of one type."""
    is_column = [_role(each) == "column" for each in listed]
    found = [(False, False)] * len(listed)
    if any(is_column):
        frame = _Frame(design)
        pairs = zip(listed, is_column, strict=True)
        found = [frame.lacks(each) if counts else (False, False) for each, counts in pairs]
    frames = {design.document.frame, *(each.member.frame for each in design.by_id.values())}
    frames.discard("gravity")
    return {
        "lacks_joint": Column([lacking for lacking, _ in found]),
        "meets_frame_beam": Column([meets for _, meets in found]),
        "beams_follow_system": Column([not any(frames)] * len(listed)),
        "sent_alone": Column([len(design.by_id) == 1] * len(listed)),
    }
