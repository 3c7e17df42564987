"""The work behind each route. Arguments and results are plain, to cross between processes."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import orjson

from kaidah import workflow
from kaidah.basics.errors import Fault, InputError
from kaidah.basics.language import Language
from kaidah.checking.comparison import CompareOptions
from kaidah.checking.rulebook import Rulebook
from kaidah.clauses import describing
from kaidah.clauses.finding import evaluate_clause, find_clause
from kaidah.readers.importing import Source
from kaidah.readers.plain import read_plain
from kaidah.report.wording import ratio_text, word

_PLAIN_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?([eE][-+]?\d+)?")


def check(
    rulebook: Rulebook, sources: Sequence[Source], options: workflow.CheckOptions
) -> list[bytes]:
    return workflow.check_sources(sources, options, rulebook).parts


def compare(
    rulebook: Rulebook, sources: Sequence[Source], combinations: str | None, options: CompareOptions
) -> bytes:
    return orjson.dumps(workflow.compare_sources(sources, combinations, options, rulebook))


def import_files(
    rulebook: Rulebook, sources: Sequence[Source], combinations: str | None, lang: Language
) -> bytes:
    return orjson.dumps(workflow.import_valid(sources, combinations, rulebook, lang)._asdict())


def template(
    rulebook: Rulebook, sources: Sequence[Source], combinations: str | None, *filling: bool
) -> bytes:
    given = [source for source in sources if source.name or source.data]
    return workflow.template_for(given, combinations, rulebook, *filling).workbook


def list_rules(
    rulebook: Rulebook, standard: str | None, element: str | None, q: str | None, lang: Language
) -> bytes:
    return orjson.dumps(describing.list_rules(rulebook, standard, element, q, lang))


def describe_clause(
    rulebook: Rulebook, standard: str, clause: str, element: str | None, lang: Language
) -> bytes:
    found = find_clause(rulebook, standard, clause, element)
    return orjson.dumps(describing.describe_clause(rulebook, found, element, lang))


def check_clause(
    rulebook: Rulebook, standard: str, clause: str, body: bytes, element: str | None, lang: Language
) -> bytes:
    found = find_clause(rulebook, standard, clause, element)
    return orjson.dumps(evaluate_clause(rulebook, found, read_plain(body), element, lang))


def _value_in_link(text: str) -> Any:
    if text.casefold() in ("true", "false"):
        return text.casefold() == "true"
    return float(text) if _PLAIN_NUMBER.fullmatch(text) else text


def check_clause_by_link(
    rulebook: Rulebook,
    standard: str,
    clause: str,
    pairs: Sequence[tuple[str, str]],
    element: str | None,
    lang: Language,
    format: str,
) -> bytes:
    if twice := [name for name, count in Counter(name for name, _ in pairs).items() if count > 1]:
        raise InputError(*(Fault(name, "is given twice") for name in twice))
    given = {name: _value_in_link(text) for name, text in pairs}
    found = find_clause(rulebook, standard, clause, element)
    result = evaluate_clause(rulebook, found, given, element, lang)
    if format == "json":
        return orjson.dumps(result)
    # A cell shows nothing else, so a number must mean what it seems to.
    ratios = [check["ratio"] for check in result["checks"] if check["status"] == result["status"]]
    if result["status"] == "incomplete" or not any(each is not None for each in ratios):
        return word(result["status"], lang).encode()
    return ratio_text(max(each or 0 for each in ratios), lang, 3).encode()
