"""The force rows of many members as flat columns, and what is known about their cases."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kaidah.basics.language import Text
from kaidah.document.bases import Member
from kaidah.document.cases import GRAVITY_KINDS, LOAD_KINDS, SEISMIC_KINDS, LoadCase
from kaidah.document.design import Design
from kaidah.document.forces import COMPONENTS, ForceRows
from kaidah.engine.spans import Array, every
from kaidah.forces.case_factors import stated_terms

_STEP = re.compile(r"(.*?)[ _:/-]*\(?(?<![a-z])(max|min)\)?", re.IGNORECASE | re.DOTALL)
_UNLISTED = LoadCase()
_LONG = 2000  # rows


class CaseInfo(NamedTuple):
    name: str | None
    kind: str = "strength"
    seismic: bool | None = None
    concurrent: bool = True


def _is_zero(values: Array) -> bool:
    """As most of a beam's components are. `np.zeros` gives such a long column without memory."""
    return not (values[:1].any() or values.any())


def _joined(columns: list[Array]) -> Array:
    is_zero = len(columns[0]) > _LONG and all(map(_is_zero, columns))
    return np.zeros(sum(map(len, columns))) if is_zero else np.concatenate(columns)


@dataclass(frozen=True)
class Rows:
    member: Array
    case: Array  # into `cases`
    at: Array  # a distance, or one of the negative codes of document.forces
    forces: dict[str, Array]  # every component; NaN where it is needed and not given
    cases: Sequence[CaseInfo]

    def __len__(self) -> int:
        return len(self.member)

    def forces_at(self, rows: Array) -> dict[str, Array]:
        is_long = len(self) > _LONG
        return {
            name: np.zeros(len(rows)) if is_long and _is_zero(values) else values[rows]
            for name, values in self.forces.items()
        }

    def take(self, rows: Array) -> "Rows":
        forces = self.forces_at(rows)
        return Rows(self.member[rows], self.case[rows], self.at[rows], forces, self.cases)

    def plus(self, *others: "Rows") -> "Rows":
        """These rows and then the others, which share their list of cases."""
        parts = (self, *others)
        return Rows(
            cases=self.cases,
            member=np.concatenate([part.member for part in parts]),
            case=np.concatenate([part.case for part in parts]),
            at=np.concatenate([part.at for part in parts]),
            forces={n: _joined([part.forces[n] for part in parts]) for n in self.forces},
        )

    def where(self, flags: Array) -> "Rows":
        return self if every(flags) else self.take(flags.nonzero()[0])

    def of_kind(self, *kinds: str) -> "Rows":
        wanted = [case.kind in kinds for case in self.cases]
        if not any(wanted):
            return self.take(self.case[:0])
        return self if all(wanted) else self.where(np.array(wanted)[self.case])


def split_step(name: str | None) -> tuple[str | None, str]:
    """`COMB3 Max` as `COMB3` and `max`."""
    match = _STEP.fullmatch(name or "")
    return (match[1], match[2].lower()) if match and match[1] else (name, "")


def listed_name(design: Design, name: str | None) -> str:
    """`cases` may list `COMB3` for the rows of `COMB3 Max` and `COMB3 Min`."""
    return (name if name in design.document.cases else split_step(name)[0]) or ""


def holds_quake(design: Design, terms: Mapping[str, float]) -> bool | None:
    """What a combination's factors say, if they settle it."""
    kinds = {design.document.cases.get(part, _UNLISTED).kind for part in terms}
    if not kinds.isdisjoint(SEISMIC_KINDS):
        return True
    return False if kinds and kinds.issubset(LOAD_KINDS) else None


def is_in_doubt(design: Design, name: str, terms: Mapping[str, float]) -> bool:
    """Set aside by a guess, or by a label that its own load factors contradict."""
    cases = design.document.cases
    case = cases.get(name, _UNLISTED)
    if case.guessed:
        return case.kind != "strength"
    loads = [(cases.get(part, _UNLISTED).kind, abs(factor)) for part, factor in terms.items()]
    quake = max((factor for kind, factor in loads if kind in SEISMIC_KINDS), default=1.0)
    is_raised = any(factor > 1 and kind in GRAVITY_KINDS for kind, factor in loads)
    # A service combination raises dead load only for the vertical part of a reduced earthquake.
    return case.kind == "service" and is_raised and quake >= 1


def cases_in_doubt(design: Design) -> list[str]:
    stated = stated_terms(design.document.cases)
    names = dict.fromkeys(listed_name(design, name) for name in design.reading.case_names)
    return [name for name in names if is_in_doubt(design, name, stated.get(name, {}))]


def checked_kind(design: Design, name: str, terms: Mapping[str, float]) -> str:
    kind = design.document.cases.get(name, _UNLISTED).kind
    if kind == "overstrength" and holds_quake(design, terms) is False:
        _contradicted(design, name, "kind")
        return "strength"
    is_tried = design.trial == "doubted_cases" and is_in_doubt(design, name, terms)
    return "strength" if is_tried else kind


def _contradicted(design: Design, name: str, key: str) -> None:
    design.warn(
        Text(
            f"cases.{name}.{key} is contradicted by the case's factors, so the worse is taken.",
            f"cases.{name}.{key} bertentangan dengan faktor kasusnya, sehingga dipakai yang "
            "lebih berat.",
        )
    )


def described_cases(design: Design) -> list[CaseInfo]:
    listed, found = design.document.cases, []
    stated = stated_terms(listed)
    # The last case, which has no name, is for rows that stand in for missing ones.
    for name in (*design.reading.case_names, None):
        key = listed_name(design, name)
        case, terms = listed.get(key, _UNLISTED), stated.get(key, {})
        labels = {case.seismic, holds_quake(design, terms)} - {None}
        if len(labels) > 1:
            _contradicted(design, key, "seismic")
        seismic = labels.pop() if len(labels) == 1 else None
        concurrent = case.concurrent and all(listed.get(n, _UNLISTED).concurrent for n in terms)
        found.append(CaseInfo(name, checked_kind(design, key, terms), seismic, concurrent))
    return found


def _component(members: Sequence[Member], own: Sequence[ForceRows], name: str) -> Array:
    """Where a member lacks it, it is unknown if the member needs it, and else zero."""
    given = [rows.components.get(name) for rows in own]
    return np.concatenate(
        [
            np.full(len(rows.at), np.nan if name in member.needed_forces else 0.0)
            if values is None
            else values
            for member, rows, values in zip(members, own, given, strict=True)
        ]
    )


def gather(design: Design, members: Sequence[Member]) -> Rows:
    own = [member.forces for member in members]
    counts = [len(rows.at) for rows in own]
    named = set().union(*[rows.components for rows in own], *[m.needed_forces for m in members])
    return Rows(
        member=np.arange(len(members)).repeat(counts),
        case=np.concatenate([rows.case for rows in own]),
        at=np.concatenate([rows.at for rows in own]),
        forces={
            name: _component(members, own, name) if name in named else np.zeros(sum(counts))
            for name in COMPONENTS
        },
        cases=described_cases(design),
    )
