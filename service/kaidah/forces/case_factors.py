"""What the factors that a document states say about its combinations."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from kaidah.basics.errors import Fault, InputError
from kaidah.document.cases import LOAD_KINDS, LoadCase


def unfactored(cases: Mapping[str, LoadCase]) -> dict[str, LoadCase]:
    return {name: cases[name] for name in sorted(cases) if cases[name].kind in LOAD_KINDS}


def stated_terms(cases: Mapping[str, LoadCase]) -> dict[str, dict[str, float]]:
    """Each combination's factors, with any combination that it names replaced by its own."""
    if not (graph := {name: case.factors for name, case in cases.items() if case.factors}):
        return {}
    try:
        order = [name for name in TopologicalSorter(graph).static_order() if name in graph]
    except CycleError as error:
        loop = error.args[1]
        cause = f"lead back to the same case: {' -> '.join(reversed(loop))}"
        raise InputError(Fault(f"cases.{loop[0]}.factors", cause)) from None
    found: dict[str, dict[str, float]] = {}
    for name in order:
        terms: dict[str, float] = {}
        for part, factor in graph[name].items():
            for load, inner in found.get(part, {part: 1.0}).items():
                terms[load] = terms.get(load, 0.0) + factor * inner
        found[name] = {load: factor for load, factor in terms.items() if factor}
    return found
