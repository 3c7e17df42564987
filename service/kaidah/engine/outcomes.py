"""Decides a rule on every row. This is the one place where a pass is granted."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kaidah.basics.language import Text
from kaidah.engine import spans
from kaidah.engine.nodes import NO_SINGLE_BRANCH, Node, branch_conditions
from kaidah.engine.program import Requirement, Rule, RuleBranch
from kaidah.engine.scope import Scope
from kaidah.engine.spans import TOLERANCE, Array, Span, Value, parts

STATUSES = ("not_applicable", "pass", "review", "incomplete", "fail")
NOT_APPLICABLE, PASS, REVIEW, INCOMPLETE, FAIL = (np.int8(code) for code in range(5))

NEGATIVE_DEMAND = Text(
    "The demand is negative, so the rule's ratio has no meaning here.",
    "Nilai perlu negatif, sehingga rasio aturan ini tidak bermakna.",
)
_NO_NUMBER = spans.constant(np.nan)
_ZERO, _ONE = np.array(0.0), np.array(1.0)  # NumPy converts a Python number on each use
_ALMOST_ONE, _JUST_OVER_ONE = np.array(1 - TOLERANCE), np.array(1 + TOLERANCE)
_ALL_PASS = np.array([PASS])


class Outcome(NamedTuple):
    """Per row. `ratio` is NaN if there is none, and infinite for a zero capacity."""

    status: Array
    ratio: Array = _NO_NUMBER
    demand: Array = _NO_NUMBER
    capacity: Array = _NO_NUMBER
    why: Array = spans.KNOWN
    branch: Array = np.zeros(1, np.int16)

    @classmethod
    def of(cls, status: np.int8, why: Array = spans.KNOWN) -> "Outcome":
        return cls(np.array([status]), why=why)

    def severity(self) -> Array:
        """The ratio squeezed into 0..1, so that it can rank rows of one status."""
        return np.asarray(_ONE - _ONE / (_ONE + np.fmax(self.ratio, _ZERO)))

    def rank(self) -> Array:
        """As `severity`, with a failure above all else."""
        if self.status is _ALL_PASS:
            return self.severity()
        return np.asarray(2 * (self.status == FAIL) + self.severity())

    def unless(self, flags: Array, other: "Outcome") -> "Outcome":
        if not spans.some(flags):
            return self
        if spans.every(flags):
            return other
        pairs = zip(self, other, strict=True)
        return Outcome(*[a if a is b else spans.choose(flags, b, a) for a, b in pairs])

    def doubted(self, why: Array) -> "Outcome":
        """Incomplete wherever there is a reason for doubt."""
        return self._replace(status=np.where(why != 0, INCOMPLETE, self.status), why=self.why | why)


NOWHERE = Outcome.of(NOT_APPLICABLE)


def _ordinary(demand: Value, capacity: Value) -> tuple[Array, Array] | None:
    """Both, if they are known, no demand is negative, and every capacity is positive and finite."""
    if isinstance(demand, Span) or isinstance(capacity, Span) or not demand.size * capacity.size:
        return None
    weakest, strongest = capacity.item(capacity.argmin()), capacity.item(capacity.argmax())
    is_ordinary = demand.item(demand.argmin()) >= 0 and weakest > 0 and strongest < np.inf
    return (demand, capacity) if is_ordinary else None


def _status(ratio: Array, strict: bool) -> Array:
    exceeded = ratio >= _ALMOST_ONE if strict else ratio > _JUST_OVER_ONE
    return PASS + (FAIL - PASS) * exceeded if spans.some(exceeded) else _ALL_PASS


def _compare(scope: Scope, demand: Value, capacity: Value, strict: bool) -> Outcome:
    if known := _ordinary(demand, capacity):
        return Outcome(_status(ratio := np.divide(*known), strict), ratio, *known)
    # With an unknown at its most favourable: the least demand against the greatest capacity.
    (least, most, demand_why), (_, strength, capacity_why) = parts(demand), parts(capacity)
    why = demand_why | capacity_why
    negative = most < -TOLERANCE
    if spans.some(negative):
        why = why | scope.reason(NEGATIVE_DEMAND) * negative
    endless = strength == np.inf
    if spans.some(endless):
        why = why | spans.UNDEFINED * (endless & (capacity_why == 0))
    least = np.maximum(least, _ZERO)
    with np.errstate(invalid="ignore"):
        ratio = np.where(strength > _ZERO, least / strength, np.inf)
    status = _status(ratio, strict)
    if spans.some(why):
        status = np.where((why != 0) & (status != FAIL), INCOMPLETE, status)
        ratio = np.where((why != 0) & (ratio == 0), np.nan, ratio)
        least = np.where((demand_why != 0) & (least == 0) | negative, np.nan, least)
    return Outcome(status, ratio, least, strength, why)


@dataclass(slots=True)
class _Judge:
    scope: Scope
    rule: Rule

    def evaluate(self, node: Node) -> Value:
        value = node.evaluate(self.scope)
        return value if len(value) == 1 else self.scope.lift(value, node.level, self.rule.level)

    def requirement(self, need: Requirement) -> Outcome:
        if need.capacity:
            sides = self.evaluate(need.demand), self.evaluate(need.capacity)
            return _compare(self.scope, *sides, need.strict)
        surely, possibly, why = parts(self.evaluate(need.demand))
        return Outcome(np.where(surely, PASS, np.where(possibly, INCOMPLETE, FAIL)), why=why)

    def branch(self, branch: RuleBranch) -> Outcome:
        if branch.spec.review:
            return Outcome.of(REVIEW)
        if branch.spec.uncovered:
            return Outcome.of(INCOMPLETE, self.scope.reason(branch.spec.uncovered))
        worst, *others = map(self.requirement, branch.requirements)
        for other in others:
            status, why = np.maximum(worst.status, other.status), worst.why | other.why
            rank, other_rank = worst.rank(), other.rank()
            takes_over = (other_rank > rank) | np.isnan(worst.ratio) & (other_rank == rank)
            worst = worst.unless(takes_over, other)._replace(status=status, why=why)
        if owed := self.rule.spec.owed:
            unmet = worst._replace(status=np.array([INCOMPLETE]), why=self.scope.reason(owed))
            return worst.unless(worst.status == FAIL, unmet)
        return worst

    def branches(self) -> Outcome:
        branches = self.rule.branches
        if not branches[0].condition:
            return self.branch(branches[0])
        tests = [self.evaluate(branch.condition) for branch in branches if branch.condition]
        conditions, faulty = branch_conditions(tests, len(tests) < len(branches))
        fault = Outcome.of(INCOMPLETE, self.scope.reason(NO_SINGLE_BRANCH))
        best, why, doubt = fault, spans.KNOWN, spans.KNOWN
        reached, all_fail = spans.constant(False), spans.constant(True)
        for number, (branch, condition) in enumerate(zip(branches, conditions, strict=True)):
            _, possible, unsure = parts(condition)
            if spans.some(possible):
                outcome = self.branch(branch)._replace(branch=np.array([number], np.int16))
                kinder = ~reached | (outcome.severity() < best.severity())
                best = best.unless(possible & kinder, outcome)
                all_fail = all_fail & (~possible | (outcome.status == FAIL))
                why, doubt = why | outcome.why * possible, doubt | unsure
                reached = reached | possible
        # While the branch is unknown, the rule fails only if it fails on every one.
        best = best._replace(why=self.scope.hedged(why, doubt) | doubt).doubted(doubt * ~all_fail)
        return best.unless(faulty, fault)


def judge(
    scope: Scope, rule: Rule, assume_applies: bool = False, asked: Iterable[str] = ()
) -> Outcome:
    """The rule on each row of its level. Where it does not apply, its figures mean nothing.

    Rows whose applicability hangs on an input in `asked` are left out, because another rule asks
    for that input once.
    """
    on = _Judge(scope, rule)
    applies = on.evaluate(rule.applies)
    possible = spans.possibly(applies)
    if isinstance(applies, Span):
        for name in asked:
            possible = possible & ((applies.why & scope.reason(name)) == 0)
    if not spans.some(possible):
        return NOWHERE
    outcome = on.branches()
    if isinstance(applies, Span) and not assume_applies:
        doubt = applies.why * (outcome.status != REVIEW)
        outcome = outcome._replace(why=scope.hedged(outcome.why, doubt)).doubted(doubt)
    if rule.spec.advisory:
        outcome = outcome._replace(status=np.where(outcome.status > REVIEW, REVIEW, outcome.status))
    if spans.every(possible):
        return outcome
    why = outcome.why * possible if spans.some(outcome.why) else spans.KNOWN
    status, ratio, demand, capacity, _, branch = outcome
    return Outcome(status * possible, ratio, demand, capacity, why, branch)
