"""From files to a finished output: what the command, the service and a portfolio all do."""

from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from kaidah.basics.collector import collector_paused
from kaidah.basics.errors import Fault, InputError, TooLargeError, UnreadableError
from kaidah.basics.language import Language, Text
from kaidah.basics.limits import limits_in_force
from kaidah.basics.phrasebook import say
from kaidah.checking.comparison import CompareOptions, compare_editions
from kaidah.checking.evaluation import Detail, Evaluation, check_option
from kaidah.checking.rulebook import Rulebook
from kaidah.document.fields import read_id
from kaidah.elements.validation import validate_document
from kaidah.readers.importing import Imported, Read, Source, read_files
from kaidah.readers.rows_on_demand import IrregularError, RowsOnDemand
from kaidah.readers.typed_documents import read_typed_document
from kaidah.report.schema import Comparison
from kaidah.writers.formats import Format, Output, write_report

if TYPE_CHECKING:
    from kaidah.readers.schedule.contents import Contents


class CheckOptions(NamedTuple):
    select: str | Sequence[str] | None = None
    detail: Detail = "checks"
    lang: Language = "en"
    format: Format = "json"
    combinations: str | None = None
    only: str | Sequence[str] | None = None
    remedies: bool = False


def source_at(path: Path) -> Source:
    try:
        limits_in_force().enforce("body_bytes", path.stat().st_size, str(path), "bytes")
        return Source(path.name, path.read_bytes())
    except OSError as error:
        raise UnreadableError(Fault(str(path), f"cannot be read: {error.strerror}")) from None


def _is_a_body(sources: Sequence[Source]) -> bool:
    """A request's body has no name, and is the document itself."""
    return len(sources) == 1 and not sources[0].name


def read_sources(sources: Sequence[Source], combinations: str | None) -> Read:
    if _is_a_body(sources):
        return Read(*read_typed_document(sources[0].data))
    limits = limits_in_force()
    limits.enforce("files", len(sources), "file", "files")
    return read_files(sources, combinations, limits.expanded_bytes)


def import_sources(sources: Sequence[Source], combinations: str | None = None) -> Imported:
    return Imported(*read_sources(sources, combinations)[:2])


def evaluate_document(
    document: Any,
    options: CheckOptions,
    rulebook: Rulebook,
    sha256: Callable[[], str] | None = None,
) -> Evaluation:
    check_option("lang", options.lang, Language)
    evaluation = Evaluation(document, rulebook, options.select, options.only, sha256=sha256)
    if options.remedies:
        from kaidah.checking.remedies import find_remedies

        evaluation.remedies = find_remedies(evaluation, options.lang)
    return evaluation


def evaluate_sources(
    sources: Sequence[Source], options: CheckOptions, rulebook: Rulebook, whole: bool = False
) -> Evaluation:
    """Remedies and proposals check the rows again, so they need the document `whole`."""
    is_alone = _is_a_body(sources) or len(sources) == 1 and not options.combinations
    is_json = is_alone and sources[0].data[:64].lstrip().startswith(b"{")
    if is_json and not (whole or options.remedies):
        try:
            body = RowsOnDemand(sources[0].data)
            return evaluate_document(body.document, options, rulebook, body.sha256)
        except TooLargeError:
            raise
        except (IrregularError, InputError):
            pass  # the ordinary reading has the last word on a fault
    document, warnings, schedule, _ = read_sources(sources, options.combinations)
    evaluation = evaluate_document(document, options, rulebook)
    evaluation.schedule = schedule
    evaluation.combinations = None if _is_a_body(sources) else options.combinations
    for warning in warnings:
        evaluation.design.warn(Text(warning, say(warning, "id")))
    return evaluation


@collector_paused()
def check_sources(sources: Sequence[Source], options: CheckOptions, rulebook: Rulebook) -> Output:
    with closing(evaluate_sources(sources, options, rulebook)) as evaluation:
        return write_report(evaluation, options.format, options.detail, options.lang)


def compare_sources(
    sources: Sequence[Source], combinations: str | None, options: CompareOptions, rulebook: Rulebook
) -> Comparison:
    document, warnings = import_sources(sources, combinations)
    comparison = compare_editions(document, options, rulebook)
    comparison["warnings"] += [say(each, options.lang) for each in warnings]
    return comparison


def import_valid(
    sources: Sequence[Source], combinations: str | None, rulebook: Rulebook, lang: Language = "en"
) -> Imported:
    """The merged document in the default units, refused here if a check would refuse it."""
    from kaidah.readers.default_units import in_default_units

    document, warnings = import_sources(sources, combinations)
    validate_document(document, rulebook.catalogue)
    return Imported(in_default_units(document, sources[0].name), [say(w, lang) for w in warnings])


class Template(NamedTuple):
    """A schedule workbook, and what a check of it would find."""

    workbook: bytes
    status: str | None = None
    questions: int = 0
    changed: Sequence[str] = ()  # sections with proposals or remedies
    unfilled: Sequence[str] = ()  # sections for which none was found


def _write_remedies(
    evaluation: Evaluation, contents: "Contents"
) -> tuple[Any, list[str], list[str]]:
    """Returns the changed document, and the sections with a remedy and without."""
    from kaidah.checking.remedies import find_remedies

    by_id, sections = evaluation.design.by_id, {}
    unfilled: dict[str, None] = {}
    for member, remedy in find_remedies(evaluation, "id").items():
        name, holds = by_id[member].member.section, by_id[member].section.type
        if not (isinstance(name, str) and remedy["found"]):
            unfilled[name if isinstance(name, str) else member] = None
        elif name not in sections:
            sections[name] = remedy["section"]
            for change in remedy["changes"]:
                remark = (
                    f"Perbaikan / remedy: {change['key']}, semula / was {change['before'] or '-'}"
                )
                contents.propose(holds, name, ("own", change["key"]), change["after"], remark)
    known = {read_id(name): each for name, each in (evaluation.raw.get("sections") or {}).items()}
    return evaluation.raw | {"sections": known | sections}, list(sections), list(unfilled)


def write_proposals(
    evaluation: Evaluation, contents: "Contents"
) -> tuple[Any, list[str], list[str]]:
    from kaidah.checking.remedies.proposing import propose_bars

    bars, ties, unfilled, document = propose_bars(evaluation)
    cells = [(name, ("own", key), value) for name in bars for key, value in bars[name].items()]
    for name, slot, value in (*cells, *((n, ("joint", "ties"), v) for n, v in ties.items())):
        holds = evaluation.valid.document.sections[name].type
        contents.propose(holds, name, slot, value, "Usulan / proposal")
    return document, [*dict.fromkeys([*bars, *ties])], unfilled


def template_for(
    sources: Sequence[Source],
    combinations: str | None,
    rulebook: Rulebook,
    propose: bool = False,
    remedies: bool = False,
) -> Template:
    """Keeps what any schedule among the files holds, and marks the cells that are still needed."""
    from kaidah.readers.default_units import in_default_units
    from kaidah.readers.schedule.contents import Contents
    from kaidah.readers.schedule.template import write_contents, write_template

    if not sources:
        return Template(write_template())
    document, _, schedule, other_sheets = read_sources(sources, combinations)
    evaluation = Evaluation(in_default_units(document, sources[0].name), rulebook)
    contents = Contents(evaluation.raw, schedule)
    changed: list[str] = []
    unfilled: list[str] = []
    for write in (write_proposals,) * propose + (_write_remedies,) * remedies:
        document, done, undone = write(evaluation, contents)
        evaluation = Evaluation(document, rulebook)
        changed += done
        unfilled += undone
    places = [asked.place for asked in evaluation.questions if asked.place]
    for place in places:
        contents.mark_needed(*place)
    status = evaluation.report("summary")["status"]
    return Template(write_contents(contents, other_sheets), status, len(places), changed, unfilled)
