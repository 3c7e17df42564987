"""Writes each element's checks. Verdicts that read alike are written once."""

from itertools import pairwise
from typing import Any

import numpy as np

from kaidah.basics.language import Text
from kaidah.checking.signoffs import NOBODY
from kaidah.checking.tally import Pooled, Tally
from kaidah.engine import groups, spans
from kaidah.engine.outcomes import INCOMPLETE, NOT_APPLICABLE, REVIEW, Outcome
from kaidah.engine.program import Rule
from kaidah.engine.spans import Array
from kaidah.engine.table import Coded
from kaidah.engine.verdicts import Verdicts, location_level
from kaidah.report.checks import CheckWriter, names_causes
from kaidah.report.encoding import EncodedChecks, encoded
from kaidah.report.schema import Check
from kaidah.report.steps import Calculations

_FEW = 200


class _Labels:
    """Numbers the locations and cases of all levels in one list, with 0 for none."""

    def __init__(self) -> None:
        self._all: list[str | None] = [None]
        self._starts: dict[int, int] = {}

    def codes(self, coded: Coded, rows: Array) -> Array:
        start = self._starts.setdefault(id(coded), len(self._all))
        if start == len(self._all):
            self._all += coded.labels
        return np.asarray(coded.codes[rows] + start)

    def texts(self, codes: Array) -> list[str | None]:
        return list(map(self._all.__getitem__, codes.tolist()))


def _in_full(tally: Tally) -> Pooled:
    """Every location, and a verdict for each element that a rule does not apply to."""
    found: list[tuple[Rule, Verdicts]] = []
    for rule in tally.verdicts:
        verdicts = tally.per_location(rule)
        others = np.flatnonzero(np.bincount(verdicts.elements, minlength=tally.size) == 0)
        blank = Outcome(*(spans.spread(part, len(others)) for part in Outcome.of(NOT_APPLICABLE)))
        found += [(rule, Verdicts(others, others, blank)), (rule, verdicts)]
    return Pooled.of(found)


class ElementChecks:
    def __init__(self, tally: Tally, writer: CheckWriter, detail: str) -> None:
        self.size, self.scope, self.writer = tally.size, tally.scope, writer
        self.pooled = _in_full(tally) if detail == "full" else tally.pooled
        if detail == "summary":
            self.pooled = self.pooled.take(self.pooled.outcome.status >= INCOMPLETE)
        self._labels = _Labels()
        self._locations, self._cases = self._places()
        self._signoffs = tally.signatures.signoffs
        self._signers = self._signed(tally)

    def _signed(self, tally: Tally) -> Array:
        rules, rule, elements, _, outcome = self.pooled
        found = np.full(len(rule), NOBODY)
        for number, each in enumerate(rules if self._signoffs else ()):
            if (signers := tally.signatures.signers(self.scope, each)) is not None:
                chosen = (rule == number) & (outcome.status == REVIEW)
                found[chosen] = signers[elements[chosen]]
        return found

    def _places(self) -> Array:
        scope, levels, pooled = self.scope, self.scope.table.levels, self.pooled
        codes = np.zeros((2, len(pooled.rule)), np.intp)
        level_of = [rule.level for rule in pooled.rules]
        applies = pooled.outcome.status != NOT_APPLICABLE
        for level in dict.fromkeys(level_of):
            chosen = np.array([each == level for each in level_of])[pooled.rule] & applies
            rows, located = pooled.rows[chosen], location_level(scope, level)
            if located and (places := levels[located].locations):
                codes[0, chosen] = self._labels.codes(places, scope.index(located, level)[rows])
            if cases := levels[level].cases:
                codes[1, chosen] = self._labels.codes(cases, rows)
        return codes

    def _write(self, chosen: Array) -> list[Check]:
        scope, (rules, rule, elements, _, outcome) = self.scope, self.pooled.take(chosen)

        def explain(number: int, why: int) -> list[str | Text]:
            element, reasons = int(elements[number]), list(scope.reasons(why))
            own = [cause for each in reasons for cause in scope.explain(each, element)]
            return own or [cause for each in reasons for cause in scope.explain_by_others(each)]

        places = (self._labels.texts(codes[chosen]) for codes in (self._locations, self._cases))
        checks = self.writer.write(rules, rule, outcome, explain, *places)
        for number in np.flatnonzero((signers := self._signers[chosen]) != NOBODY).tolist():
            signoff = self._signoffs[signers[number]]
            checks[number]["signed"] = {"by": signoff.by, "reason": signoff.reason}
        return checks

    def _by_element(self, checks: Array) -> list[list[Any]]:
        elements = self.pooled.elements
        ordered = checks[np.argsort(elements, kind="stable")].tolist()
        ends = np.cumsum(np.bincount(elements, minlength=self.size)).tolist()
        return [ordered[start:end] for start, end in pairwise([0, *ends])]

    def plain(self, worked: Array | None = None) -> list[list[Check]]:
        """`worked` flags the elements that get calculation steps."""
        rules, rule, elements, rows, outcome = self.pooled
        checks = self._write(np.arange(len(rule)))
        if worked is not None:
            calculations = Calculations(self.writer.units, self.writer.lang)
            for n in np.flatnonzero(worked[elements] & (outcome.status != NOT_APPLICABLE)):
                branch, row = int(outcome.branch[n]), int(rows[n])
                checks[n].update(calculations.behind(self.scope, rules[rule[n]], branch, row))
        return self._by_element(np.fromiter(checks, object, len(checks)))

    def for_json(self) -> list[Any]:
        """Most checks repeat for every member of a section, so those are also encoded once."""
        rule, outcome = self.pooled.rule, self.pooled.outcome
        if len(rule) < _FEW:
            return self.plain()
        own = np.where(names_causes(outcome), np.arange(len(rule)), -1)
        figures = outcome.ratio, outcome.demand, outcome.capacity, self._signers
        first, same_as = groups.distinct_rows(
            rule, outcome.status, outcome.branch, own, self._locations, self._cases, *figures
        )
        checks = np.fromiter(map(encoded, self._write(first)), object, len(first))
        return list(map(EncodedChecks, self._by_element(checks[same_as])))
