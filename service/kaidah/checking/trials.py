"""Tries forces that a design may have and does not state, and marks the elements that they harm."""

from collections.abc import Sequence

import numpy as np

from kaidah.basics.language import Text
from kaidah.checking.selection import ALWAYS_ASKED, selected_rules
from kaidah.document.design import Design, Trial
from kaidah.engine.outcomes import REVIEW
from kaidah.engine.program import Rule
from kaidah.engine.spans import Array
from kaidah.engine.specs import RuleSpec
from kaidah.engine.table import Column
from kaidah.engine.table_scope import TableScope
from kaidah.engine.verdicts import Verdicts, governing_verdicts, new_troubles
from kaidah.forces.rows import cases_in_doubt, listed_name

Chosen = set[RuleSpec] | None
Harmed = dict[int, str | None]  # each element, with the case that harms it


def _verdicts(scope: TableScope, chosen: Chosen) -> dict[Rule, Verdicts]:
    rules = selected_rules(scope.program, chosen)
    return governing_verdicts(scope, rules.not_asking, rules.asked)


def _harmed(scope: TableScope, usual: dict[Rule, Verdicts], chosen: Chosen) -> Harmed:
    found: Harmed = {}
    rules = selected_rules(scope.program, chosen)
    for rule, tried in new_troubles(scope, rules.not_asking, rules.asked):
        before = np.zeros(len(scope.table.ids))
        before[usual[rule].elements] = usual[rule].outcome.status
        worse = tried.outcome.status > np.maximum(before[tried.elements], REVIEW)
        cases = scope.table.levels[rule.level].cases
        for element, row in zip(tried.elements[worse].tolist(), tried.rows[worse], strict=True):
            found[element] = found.get(element) or cases and cases.labels[cases.codes[row]] or None
    return found


def _try(design: Design, kind: Trial, scopes: list[TableScope], chosen: Chosen) -> list[Harmed]:
    """For each scope, the elements on which a rule fails or is open only in the trial."""
    if not scopes:
        return []
    usual, trial = [_verdicts(scope, chosen) for scope in scopes], design.trying(kind)
    tried = [trial.run.scope(scope.element.name) for scope in scopes]
    trial.run.recall(design.run.memory())
    harmed = [_harmed(a, b, chosen) for a, b in zip(filter(None, tried), usual, strict=True)]
    trial.close()
    return harmed


def _scopes_with(design: Design, name: str) -> list[TableScope]:
    return [scope for scope in design.scopes if name in scope.program.specs]


def _own_flags(scope: TableScope, name: str) -> Array:
    return np.array(scope.table.levels[scope.element.level].columns[name].values)


def _unknown_where(blamed: Sequence[str]) -> Column:
    return Column([None if name else True for name in blamed], lambda n: f"cases.{blamed[n]}.kind")


def presume_survival(design: Design) -> None:
    """Gives each table that has force rows its input `survives_doubted_cases`, until the trial."""
    for scope in _scopes_with(design, ALWAYS_ASKED):
        scope.restate(ALWAYS_ASKED, _unknown_where([""] * len(scope.table.ids)))


def try_doubted_cases(design: Design, chosen: Chosen) -> None:
    """Makes `survives_doubted_cases` unknown for each element that such a case would harm."""
    if not (doubted := cases_in_doubt(design)):
        return
    scopes = _scopes_with(design, ALWAYS_ASKED)
    culprits: set[str] = set()
    for scope, found in zip(scopes, _try(design, "doubted_cases", scopes, chosen), strict=True):
        blamed = [""] * len(scope.table.ids)
        for element, case in found.items():
            name = listed_name(design, case)
            blamed[element] = name if name in doubted else doubted[0]
        scope.restate(ALWAYS_ASKED, _unknown_where(blamed))
        culprits.update(filter(None, blamed))
    if names := ", ".join(sorted(culprits)):
        design.warn(
            Text(
                f"These cases are set aside by a guess, or against their own factors, and would "
                f"fail some element as strength combinations: {names}. State each one's `kind`, "
                "without `guessed`.",
                f"Kasus berikut dikesampingkan berdasarkan dugaan, atau bertentangan dengan "
                f"faktornya, dan sebagai kombinasi kekuatan akan menggagalkan elemen: {names}. "
                "Nyatakan `kind` masing-masing, tanpa `guessed`.",
            )
        )


def try_peaks(design: Design, chosen: Chosen) -> None:
    """Sets `peak_unseen` on each member that the bounds between its rows would harm."""
    scopes = _scopes_with(design, "peak_unseen")
    scopes = [scope for scope in scopes if _own_flags(scope, "peak_between_rows").any()]
    for scope, harmed in zip(scopes, _try(design, "peaks", scopes, chosen), strict=True):
        if harmed:
            unseen = _own_flags(scope, "peak_unseen")
            unseen[list(harmed)] = True
            scope.restate("peak_unseen", Column(unseen))
    design.shared.clear()
