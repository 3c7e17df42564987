"""Runs the rules of one element type, and counts their verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from kaidah.checking.signoffs import Signatures
from kaidah.engine import groups
from kaidah.engine.outcomes import FAIL, INCOMPLETE, PASS, REVIEW, STATUSES, Outcome
from kaidah.engine.program import Rule, RuleSet
from kaidah.engine.spans import Array
from kaidah.engine.table_scope import TableScope
from kaidah.engine.verdicts import (
    NO_VERDICTS,
    Verdicts,
    find_verdicts,
    governing_verdicts,
)
from kaidah.report.checks import UTILISING, numbers


class Pooled(NamedTuple):
    """The verdicts of several rules, end to end. `rule` holds each one's place in `rules`."""

    rules: Sequence[Rule]
    rule: Array
    elements: Array
    rows: Array
    outcome: Outcome

    @classmethod
    def of(cls, verdicts: Sequence[tuple[Rule, Verdicts]]) -> "Pooled":
        some = [(rule, each) for rule, each in verdicts if len(each.elements)]
        elements, rows, outcomes = zip(NO_VERDICTS, *(each for _, each in some), strict=True)
        return cls(
            [rule for rule, _ in some],
            np.repeat(np.arange(len(some)), [len(each) for each in elements[1:]]),
            np.concatenate(elements),
            np.concatenate(rows),
            Outcome(*map(np.concatenate, zip(*outcomes, strict=True))),
        )

    def take(self, chosen: Array) -> "Pooled":
        outcome = Outcome(*(part[chosen] for part in self.outcome))
        return Pooled(
            self.rules, self.rule[chosen], self.elements[chosen], self.rows[chosen], outcome
        )


@dataclass(eq=False)
class Tally:
    """The governing verdicts of one element type, before any is written out."""

    scope: TableScope
    verdicts: dict[Rule, Verdicts]
    asked: frozenset[str]
    signatures: Signatures

    @classmethod
    def of(cls, scope: TableScope, chosen: RuleSet, signatures: Signatures) -> "Tally":
        found = governing_verdicts(scope, chosen.rules, chosen.asked)
        if signatures.signoffs:
            found = {r: signatures.sign(scope, r, v, governing=True) for r, v in found.items()}
        return cls(scope, found, chosen.asked, signatures)

    @property
    def size(self) -> int:
        return len(self.scope.table.ids)

    @property
    def is_of_members(self) -> bool:
        return self.scope.element.report_as == "member" or "member" in self.scope.element.names

    @cached_property
    def pooled(self) -> Pooled:
        return Pooled.of(list(self.verdicts.items()))

    def per_location(self, rule: Rule) -> Verdicts:
        verdicts = find_verdicts(self.scope, rule, True, self.asked)
        return self.signatures.sign(self.scope, rule, verdicts, governing=False)

    @cached_property
    def counts(self) -> Array:
        """For each element, its number of verdicts of each status."""
        cells = self.pooled.elements * len(STATUSES) + self.pooled.outcome.status
        return np.bincount(cells, minlength=self.size * len(STATUSES)).reshape(-1, len(STATUSES))

    def governing(self) -> tuple[list[float | None], list[str | None]]:
        """Each element's greatest ratio, and its worst rule: a failure before any other."""
        outcome = self.pooled.outcome
        finite, is_judged = np.isfinite(outcome.ratio), outcome.status != REVIEW
        score = 2 * (outcome.status == FAIL) + outcome.severity() * finite
        score += 1e-15 * (outcome.status == INCOMPLETE)
        greatest = self._first(outcome.ratio, is_judged & finite)
        return self._ratios(greatest), self._names(self._first(score, is_judged))

    def utilisation(self) -> tuple[list[float | None], list[str | None]]:
        """Each element's greatest ratio of strength or serviceability, and that ratio's rule."""
        rules, rule, _, _, outcome = self.pooled
        counts = np.array([each.spec.concern in UTILISING for each in rules], bool)[rule]
        greatest = self._first(
            outcome.ratio, counts & (outcome.status != REVIEW) & np.isfinite(outcome.ratio)
        )
        return self._ratios(greatest), self._names(greatest)

    def _first(self, score: Array, among: Array) -> Array:
        """For each element, its first verdict with the greatest score; -1 if it has none."""
        (kept,) = among.nonzero()
        first = groups.first_greatest(score[kept], self.pooled.elements[kept], self.size)
        return np.concatenate([kept, [-1]])[first]

    def _ratios(self, verdicts: Array) -> list[float | None]:
        return numbers(np.concatenate([self.pooled.outcome.ratio, [np.nan]])[verdicts])

    def _names(self, verdicts: Array) -> list[str | None]:
        rules, rule = self.pooled.rules, self.pooled.rule
        return [None if n < 0 else rules[rule[n]].spec.name for n in verdicts.tolist()]


def status_of(counts: Array) -> Any:
    if counts[FAIL]:
        return "fail"
    return "incomplete" if counts[INCOMPLETE] or not counts[PASS] else "pass"
