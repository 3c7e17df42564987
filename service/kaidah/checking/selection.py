"""Chooses rules by id or by clause."""

import re
from collections.abc import Iterable, Sequence

from kaidah.basics.errors import Fault, InputError, quoted, suggestion
from kaidah.engine.program import ElementProgram, Program, RuleSet
from kaidah.engine.query_scope import Naming, names_behind
from kaidah.engine.specs import Named, RuleSpec

_TABLE = re.compile(r"^(table|tabel|t(?=[\s0-9])|pasal|section|clause|§)\s*")

# A case that is set aside in doubt bears on every rule, whichever are chosen.
ALWAYS_ASKED = "survives_doubted_cases"


def _folded(clause: str) -> str:
    return _TABLE.sub("", clause.strip().casefold()).rstrip(".")


def is_under(clause: str | None, prefix: str) -> bool:
    """Whether a clause, or any in a comma-separated list, is at or under another.

    `21.5` holds `21.5.3.2` and `21.5(a)`, but not `21.50`. `H` holds `H1.1`.
    """
    prefix = _folded(prefix)
    for each in map(_folded, (clause or "").split(",")):
        if prefix and each.startswith(prefix):
            following = each[len(prefix) : len(prefix) + 1]
            same_kind = following.isdigit() if prefix[-1].isdigit() else following.isalpha()
            if not same_kind:
                return True
    return False


def matches(spec: Named, term: str) -> bool:
    return spec.name == term.casefold() or is_under(spec.clause, term)


def select_terms(select: str | Iterable[str] | None) -> list[str] | None:
    if select is None:
        return None
    listed = [select] if isinstance(select, str) else list(select)
    terms = [term.strip() for each in listed for term in str(each).split(",") if term.strip()]
    if not terms:
        raise InputError(Fault("select", "names no rule or clause"))
    return terms


def selected_specs(program: Program, terms: Sequence[str], strict: bool = True) -> set[RuleSpec]:
    """If `strict`, a term that matches no rule is an error."""
    specs = [spec for spec in program.specs.rules if spec.edition in program.editions]
    chosen, faults = set(), []
    for term in terms:
        found = [spec for spec in specs if matches(spec, term)]
        chosen.update(found)
        if strict and not found:
            hint = suggestion(term, (spec.name for spec in specs))
            cause = f"{quoted(term)} matches no rule of the document's editions{hint}"
            faults.append(Fault("select", cause))
    if faults:
        raise InputError(*faults)
    return chosen


def selected_rules(element: ElementProgram, chosen: set[RuleSpec] | None) -> RuleSet:
    """The chosen rules, and those that ask for an input without which these cannot start."""
    if chosen is None:
        return element.all_rules
    specs = element.rule_specs
    conditions = [element.rule(s).applies for s in specs if s in chosen]
    needed = {*names_behind(conditions, Naming(element)), ALWAYS_ASKED}
    # An element type that only asks, such as a member with no section, could be anything.
    only_asks = all(spec.asks_for for spec in specs)
    return RuleSet(
        element.rule(s) for s in specs if s in chosen or s.asks_for in needed or only_asks
    )


def clause_order(clause: str | None) -> list[tuple[int, str]]:
    """A key that puts 9.5 before 10.2."""
    parts = re.findall(r"[0-9]+|[A-Za-z]+", (clause or "").split(",")[0])
    return [(int(part), "") if part.isdigit() else (0, part) for part in parts]
