"""Turns outcomes into the checks of a report."""

import ast
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple, cast

import numpy as np

from kaidah.basics.language import Language, Text
from kaidah.basics.units import UnitSystem
from kaidah.engine.compiler import parse
from kaidah.engine.outcomes import PASS, REVIEW, STATUSES, Outcome
from kaidah.engine.program import Rule
from kaidah.engine.spans import Array, every
from kaidah.engine.specs import Branch, RuleSpec
from kaidah.engine.standards import Catalogue
from kaidah.report.evidence import confirmations_of, sayings
from kaidah.report.schema import Check, Concern

_NO_CAPACITY = Text("There is no capacity.", "Tidak ada kapasitas.")
UTILISING = ("strength", "serviceability")
_LIMITS: dict[type, Literal["upper", "lower"]] = {
    ast.Lt: "upper", ast.LtE: "upper", ast.Gt: "lower", ast.GtE: "lower",
}  # fmt: skip
# What is missing, and the messages, for a verdict's number and its bits of reasons.
Explain = Callable[[int, int], Iterable[str | Text]]


def numbers(values: Array) -> list[float | None]:
    """Rounded to 12 figures, so that noise does not show; null where there is no number."""
    finite = np.isfinite(values)
    safe = values if (is_whole := every(finite)) else np.where(finite, values, 0.0)
    places = 11 - np.floor(np.log10(np.abs(safe) + (safe == 0)))
    scale = 10.0 ** np.minimum(np.maximum(places, 0.0), 22.0)
    rounded = np.rint(safe * scale) / scale + 0.0
    if not is_whole:
        rounded = rounded.astype(object)
        rounded[~finite] = None
    return list(rounded.tolist())


def names_causes(outcome: Outcome) -> Array:
    """Flags the verdicts that say what is unknown."""
    return np.asarray((outcome.why != 0) & (outcome.status > PASS))


def _limit_of(spec: RuleSpec) -> Literal["upper", "lower"] | None:
    """None if the rule has limits of both kinds."""
    trees = [parse(branch.require.text) for branch in spec.branches if branch.require]
    parts = [p for tree in trees for p in (tree.values if isinstance(tree, ast.BoolOp) else [tree])]
    signs = [part.ops for part in parts if isinstance(part, ast.Compare)]
    kinds = {_LIMITS.get(type(each[0])) if len(each) == 1 else None for each in signs}
    return kinds.pop() if len(kinds) == 1 else None


class _Form(NamedTuple):
    """What all of a rule's checks share."""

    blank: Check
    factor: float
    branches: tuple[Branch, ...]


@lru_cache(4096)
def _form(spec: RuleSpec, superseded: frozenset[str], units: UnitSystem, lang: Language) -> _Form:
    check: Check = {
        "rule": spec.name,
        "standard": str(spec.edition),
        "clause": spec.clause or "",
        "title": spec.title.say(lang),
        "evidence": spec.evidence_level,
        "concern": cast(Concern, spec.concern),
        "status": "not_applicable",
        "ratio": None,
        "demand": None,
        "capacity": None,
        "unit": units.instead_of(spec.unit).name,
        "location": None,
        "case": None,
        "missing": [],
    }
    if spec.concern not in UTILISING and (limit := _limit_of(spec)):
        check["limit"] = limit
    if spec.edition.standard in superseded:
        check["superseded"] = True
    if differences := sayings(spec, agreeing=False):
        check["message"] = " ".join(each.say(lang) for each in differences)
    if spec.confirmations:
        check["confirmations"] = confirmations_of(spec)
    return _Form(check, units.instead_of(spec.unit).factor, spec.branches)


class CheckWriter:
    def __init__(self, catalogue: Catalogue, units: UnitSystem, lang: Language) -> None:
        self.units, self.lang = units, lang
        self._superseded = frozenset(
            n for n, each in catalogue.standards.items() if each.superseded
        )

    def write(
        self,
        rules: Sequence[Rule],
        rule: Array,
        outcome: Outcome,
        explain: Explain,
        locations: Sequence[str | None],
        cases: Sequence[str | None],
    ) -> list[Check]:
        """One check for each row of the outcome. `rule` holds each row's place in `rules`."""
        forms = [_form(each.spec, self._superseded, self.units, self.lang) for each in rules]
        factor, size = np.array([form.factor for form in forms])[rule], len(rule)
        sides = outcome.demand / factor, np.maximum(outcome.capacity, 0.0) / factor
        figures = numbers(np.concatenate([outcome.ratio, *sides]))
        columns = zip(
            rule.tolist(),
            outcome.branch.tolist(),
            map(STATUSES.__getitem__, outcome.status.tolist()),
            *(figures[n * size : (n + 1) * size] for n in range(3)),
            locations,
            cases,
            strict=True,
        )
        checks: list[Check] = []
        for n, branch, status, ratio, demand, capacity, location, case in columns:
            blank, _, branches = forms[n]
            check: Any = blank.copy()
            if "confirmations" in check:
                check["confirmations"] = confirmations_of(rules[n].spec)  # a caller may change it
            check["status"], check["ratio"], check["missing"] = status, ratio, []
            check["demand"], check["capacity"] = demand, capacity
            check["location"], check["case"] = location, case
            if (taken := branches[branch]).equation and status != "not_applicable":
                check["equation"] = taken.equation
            if taken.clause and ratio is not None:
                check["clause"] = taken.clause
            checks.append(check)
        rows = (outcome.status > PASS).nonzero()[0]
        whys = np.where(names_causes(outcome), outcome.why, 0)
        parts = (rule, outcome.branch, outcome.status == REVIEW, whys, np.isinf(outcome.ratio))
        for row, n, branch, is_review, why, is_endless in zip(
            rows.tolist(), *(part[rows].tolist() for part in parts), strict=True
        ):
            review = rules[n].branches[branch].spec.review or rules[n].spec.advisory
            causes = [review if is_review else None, *(explain(row, why) if why else ())]
            self._add_causes(checks[row], [*causes, _NO_CAPACITY] if is_endless else causes)
        return checks

    def _add_causes(self, check: Check, causes: list[str | Text | None]) -> None:
        check["missing"] = sorted({cause for cause in causes if isinstance(cause, str)})
        if messages := dict.fromkeys(c.say(self.lang) for c in causes if isinstance(c, Text)):
            check["message"] = " ".join([*messages, check.get("message", "")]).strip()
