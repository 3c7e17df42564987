"""Checks many changed copies of a section's members at once, each with its own joints."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from kaidah.basics.errors import InputError
from kaidah.basics.limits import limits_in_force
from kaidah.checking.evaluation import Evaluation
from kaidah.checking.tally import Tally, status_of
from kaidah.document.fields import read_id
from kaidah.elements.knobs import value_at
from kaidah.engine import spans
from kaidah.engine.outcomes import FAIL, INCOMPLETE
from kaidah.report.schema import Status

_WITHOUT_A_RATIO, _MOST_EXCESS = 1.0, 20.0
_SHARED_KEYS = ("standards", "units", "frame", "analysis", "steel_method", "cases", "detailing")
# Copies would all stand in one place, and be taken to meet.
_PLACES = ("start", "end", "storey")
_ROWS_AT_ONCE = 200_000


class Trial(NamedTuple):
    """A section, tried on some of the members that have it."""

    members: tuple[str, ...]
    section: dict[str, Any]
    with_joints: bool = False
    proposes: bool = False  # then a joint with no ties takes the column's, and its failures count


@dataclass
class Result:
    """`excess` sums how far each failure lies above 1, by element and rule. Its own are ''."""

    excess: dict[tuple[str, str], float] = field(default_factory=lambda: defaultdict(float))
    doubts: set[Any] = field(default_factory=set)  # why its members' checks are not settled
    members: dict[str, tuple[Status, float | None]] = field(default_factory=dict)
    joints: dict[str, Status] = field(default_factory=dict)


def end_ties(section: Any) -> Any:
    ties = (value_at(section, (zone, "ties")) for zone in ("top", "support", "all"))
    return next(filter(None, ties), None)


class Trials:
    def __init__(self, evaluation: Evaluation) -> None:
        self.rulebook, self.raw = evaluation.rulebook, evaluation.raw
        self.document, self._listed = evaluation.valid.document, evaluation.design.by_id
        self._numbers = {member.id: n for n, member in enumerate(self.document.members)}
        self.joints_of: dict[str, list[int]] = defaultdict(list)
        for number, joint in enumerate(self.document.joints):
            for name in joint.members.values():
                self.joints_of[name].append(number)

    def raw_section(self, member: str) -> Any:
        section = self.raw["members"][self._numbers[member]].get("section")
        if section is None or isinstance(section, dict):
            return section
        return next(s for n, s in self.raw["sections"].items() if read_id(n) == read_id(section))

    def _cast(self, trial: Trial) -> tuple[list[str], list[int]]:
        joints = sorted({n for name in trial.members for n in self.joints_of[name]})
        joints = joints if trial.with_joints else []
        others = (name for n in joints for name in self.document.joints[n].members.values())
        return [*dict.fromkeys([*trial.members, *others])], joints

    def _needs_forces(self, name: str, trial: Trial) -> bool:
        """A concrete joint reads its beams' bars, and not their rows."""
        own, other = self._listed[trial.members[0]].section, self._listed[name].section
        return not (trial.proposes and other and (own.type, other.type) == ("rc_column", "rc_beam"))

    def _copies(self, number: int, trial: Trial) -> tuple[list[Any], list[Any]]:
        """A copy's id is its trial's number, with its own number in its list."""
        (names, joined), changed = self._cast(trial), self._listed[trial.members[0]].section_path
        ids, members, joints = {name: f"{number} {self._numbers[name]}" for name in names}, [], []
        for name in names:
            left_out = _PLACES if self._needs_forces(name, trial) else (*_PLACES, "forces")
            raw = self.raw["members"][self._numbers[name]]
            copy = {key: value for key, value in raw.items() if key not in left_out}
            is_changed = self._listed[name].section_path == changed
            members.append(
                copy | {"id": ids[name]} | ({"section": f"~{number}"} if is_changed else {})
            )
        for n in joined:
            joint = self.document.joints[n]
            links = {
                "column_below": ids.get(joint.column_below or ""),
                "column_above": ids.get(joint.column_above or ""),
                "beams_along_h": [ids.get(name or "") for name in joint.beams_along_h],
                "beams_along_b": [ids.get(name or "") for name in joint.beams_along_b],
            }
            ties = end_ties(trial.section) if trial.proposes else None
            hoops = {"ties": ties} if ties else {}
            joints.append(hoops | self.raw["joints"][n] | links | {"id": f"{number} {n}"})
        return members, joints

    def _document(self, trials: Sequence[Trial]) -> dict[str, Any]:
        copies = [self._copies(number, trial) for number, trial in enumerate(trials)]
        sections = {f"~{number}": trial.section for number, trial in enumerate(trials)}
        return {key: self.raw[key] for key in (*_SHARED_KEYS, "building") if key in self.raw} | {
            "sections": (self.raw.get("sections") or {}) | sections,
            "members": [member for members, _ in copies for member in members],
            "joints": [joint for _, joints in copies for joint in joints],
        }

    def _note(self, tally: Tally, trials: Sequence[Trial], results: Sequence[Result]) -> None:
        scope, is_joint = tally.scope, tally.scope.element.report_as == "joint"
        owners, labels = [], []
        for copy, counts, ratio in zip(
            scope.table.ids, tally.counts, tally.governing()[0], strict=True
        ):
            number, place = map(int, copy.split())
            name = (self.document.joints if is_joint else self.document.members)[place].id
            is_own = trials[number].proposes if is_joint else name in trials[number].members
            if is_joint:
                results[number].joints[name] = status_of(counts)
            elif is_own:
                results[number].members[name] = status_of(counts), ratio
            owners.append(results[number])
            labels.append("" if is_own else f"{'joint' if is_joint else 'member'} {name}")
        for rule, verdicts in tally.verdicts.items():
            if not (verdicts.outcome.status >= INCOMPLETE).any():
                continue
            elements, _, outcome = tally.per_location(rule)
            for row in np.flatnonzero(outcome.status >= INCOMPLETE).tolist():
                result, label = owners[elements[row]], labels[elements[row]]
                if outcome.status[row] == FAIL:
                    above = min(outcome.ratio[row] - 1, _MOST_EXCESS)
                    result.excess[label, rule.spec.name] += above if above > 0 else _WITHOUT_A_RATIO
                if not (label or is_joint):
                    result.doubts.update(scope.reasons(int(outcome.why[row])))

    def _results(self, trials: Sequence[Trial]) -> list[Result | None]:
        """A change may be one that no document could hold, such as bars that overlap."""
        try:
            evaluation = Evaluation(self._document(trials), self.rulebook, strict=False)
        except InputError:
            halves = trials[: len(trials) // 2], trials[len(trials) // 2 :]
            return [r for half in halves for r in self._results(half)] if trials[1:] else [None]
        results = [Result() for _ in trials]
        for tally in evaluation.tallies:
            if tally.is_of_members or tally.scope.element.report_as == "joint":
                self._note(tally, trials, results)
        return [*results]

    def _batches(self, trials: Sequence[Trial]) -> Iterator[list[Trial]]:
        batch: list[Trial] = []
        rows = 0
        for trial in trials:
            batch.append(trial)
            for name in self._cast(trial)[0]:
                rows += 20 + len(self._listed[name].member.forces.at) * self._needs_forces(
                    name, trial
                )
            if rows > _ROWS_AT_ONCE:
                yield batch
                batch, rows = [], 0
        yield from [batch] if batch else []

    def run(self, trials: Sequence[Trial]) -> list[Result | None]:
        # The caller's limits are on what was sent, not on these copies.
        roomy = replace(limits_in_force(), rows=1 << 62, elements=1 << 62)
        with roomy.applied(), spans.strict_arithmetic():
            return [found for batch in self._batches(trials) for found in self._results(batch)]
