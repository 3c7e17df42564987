"""Reduces a rule's outcome on every row to the governing one per element or location."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from kaidah.engine import groups, spans
from kaidah.engine.outcomes import FAIL, INCOMPLETE, NOT_APPLICABLE, NOWHERE, PASS, Outcome, judge
from kaidah.engine.program import Rule
from kaidah.engine.spans import Array, spread
from kaidah.engine.table import Alternatives
from kaidah.engine.table_scope import TableScope

_LONG = 50_000  # rows


class Verdicts(NamedTuple):
    """One item per verdict: its element, its row in the rule's level, and its outcome."""

    elements: Array
    rows: Array
    outcome: Outcome


NO_VERDICTS = Verdicts(np.zeros(0, int), np.zeros(0, int), Outcome(*(p[:0] for p in NOWHERE)))


def _settle(scope: TableScope, outcome: Outcome, alternatives: Alternatives) -> Outcome:
    """Guesses at one row that disagree give a failure only if they all fail."""
    group, outcome = alternatives.group, outcome.unless(outcome.status == NOT_APPLICABLE, NOWHERE)

    def across(ufunc: np.ufunc, values: Array, start: float) -> Array:
        return np.asarray(groups.reduce_groups(ufunc, values, group, group.max() + 1, start)[group])

    score = outcome.status + outcome.severity()
    kindest = groups.first_greatest(spread(-score, len(group)), group, group.max() + 1)[group]
    disputed = across(np.maximum, score, -np.inf) - across(np.minimum, score, np.inf) > 1e-12
    if not spans.some(disputed):
        return outcome
    best = Outcome(*(spans.pick(part, kindest) for part in outcome))
    status = np.where(best.status == FAIL, FAIL, INCOMPLETE)
    why = outcome.why | scope.reason(alternatives.missing)
    return outcome.unless(disputed, best._replace(status=status, why=why))


def location_level(scope: TableScope, level: str | None) -> str | None:
    """The level that names the location of a level's rows, if any does."""
    above = scope.element.ancestors[level] if level else ()
    located = [n for n in scope.element.parents if n in above and scope.table.levels[n].locations]
    return located[-1] if located else None


def find_verdicts(
    scope: TableScope, rule: Rule, per_location: bool = False, asked: frozenset[str] = frozenset()
) -> Verdicts:
    if per_location:
        return _verdicts(scope, rule, asked, per_location)
    return scope.once(_verdicts, rule, asked)


def _in_turn(scope: TableScope, rules: Sequence[Rule]) -> Iterator[Rule]:
    """On a long table, a value is let go unless the next rule reads it too."""
    long = {name for name, level in scope.table.levels.items() if level.size > _LONG}
    if not long:
        yield from rules
        return
    for rule, following in zip_longest(rules, rules[1:]):
        yield rule
        for definition in rule.reads - following.reads if following else rule.reads:
            if definition.node.level in long:
                scope.let_go(definition)


def governing_verdicts(
    scope: TableScope, rules: Sequence[Rule], asked: frozenset[str]
) -> dict[Rule, Verdicts]:
    return {rule: scope.once(_verdicts, rule, asked) for rule in _in_turn(scope, rules)}


def new_troubles(
    scope: TableScope, rules: Sequence[Rule], asked: frozenset[str]
) -> Iterator[tuple[Rule, Verdicts]]:
    """The verdicts of the rules that are not remembered, and that fail or are open on some row."""
    for rule in _in_turn(scope, [r for r in rules if not scope.remembers(_verdicts, r, asked)]):
        outcome = _on_rows(scope, rule, asked)
        if spans.some(outcome.status >= INCOMPLETE):
            yield rule, _governing(scope, rule, outcome, scope.element.level)


def _on_rows(scope: TableScope, rule: Rule, asked: frozenset[str]) -> Outcome:
    outcome = judge(scope, rule, asked=() if rule.spec.asks_for else asked)
    if outcome is NOWHERE or not scope.size(rule.level):
        return NOWHERE
    alternatives = scope.table.levels[rule.level].alternatives
    return _settle(scope, outcome, alternatives) if alternatives else outcome


def _verdicts(
    scope: TableScope, rule: Rule, asked: frozenset[str], per_location: bool = False
) -> Verdicts:
    if (outcome := _on_rows(scope, rule, asked)) is NOWHERE:
        return NO_VERDICTS
    level = scope.element.level
    if per_location:
        level = scope.element.join(level, location_level(scope, rule.level)) or level
    return _governing(scope, rule, outcome, level)


def _governing(scope: TableScope, rule: Rule, outcome: Outcome, level: str) -> Verdicts:
    """The worst of the rule's rows under each row of a level."""
    status, why = outcome.status, outcome.why
    if level == rule.level:
        rows = scope.index(level, level)
    else:
        among, rank = scope.groups(level, rule.level), outcome.status
        status = spread(among.extreme(np.maximum, rank, 0), among.size)
        if spans.some(why):
            why = among.reasons(why * (rank >= INCOMPLETE))
            # An incomplete check carries the worst ratio found so far, on any row.
            rank = np.where((rank == PASS) & among.on_rows(status == INCOMPLETE), INCOMPLETE, rank)
        else:
            why = spans.KNOWN
        score = np.rint((rank + rank + outcome.severity()) * 1e11)  # so that noise breaks no tie
        rows = among.first_greatest(score)
    (kept,) = spread(status, len(rows)).nonzero()
    rows, count = rows[kept], len(kept)
    status, why = [part.repeat(count) if len(part) == 1 else part[kept] for part in (status, why)]
    ratio, demand, capacity, branch = [
        part.repeat(count) if len(part) == 1 else part[rows]
        for part in (outcome.ratio, outcome.demand, outcome.capacity, outcome.branch)
    ]
    own = scope.element.level
    elements = kept if level == own else scope.index(own, level)[kept]
    return Verdicts(elements, rows, Outcome(status, ratio, demand, capacity, why, branch))
