"""The one way through: a document goes in, and a report comes out."""

import hashlib
import json
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from itertools import compress
from typing import Any, Literal, cast, get_args

import numpy as np
import orjson

from kaidah.basics.errors import Fault, InputError, quoted
from kaidah.basics.language import Language, Text
from kaidah.basics.limits import limits_in_force
from kaidah.basics.version import __version__
from kaidah.checking.claims import Claims
from kaidah.checking.element_checks import ElementChecks
from kaidah.checking.element_reports import NOTHING_CHECKED, ElementWriter
from kaidah.checking.questions import Questions
from kaidah.checking.remarks import naming, warnings_of
from kaidah.checking.rulebook import Rulebook
from kaidah.checking.selection import select_terms, selected_rules, selected_specs
from kaidah.checking.signoffs import Signatures
from kaidah.checking.supposing import first_answers, supposed
from kaidah.checking.tally import Tally, status_of
from kaidah.checking.trials import presume_survival, try_doubted_cases, try_peaks
from kaidah.checking.unread import unread_keys
from kaidah.document.design import Design
from kaidah.document.schedule.cells import Filled
from kaidah.elements.registry import table_builder
from kaidah.elements.validation import ELEMENT_LISTS, validate_document
from kaidah.engine import spans
from kaidah.engine.memory import Memory
from kaidah.engine.outcomes import PASS, STATUSES
from kaidah.engine.program import Rule
from kaidah.forces.rows import split_step
from kaidah.report.checks import CheckWriter
from kaidah.report.encoding import json_parts
from kaidah.report.evidence import sayings, sources_of
from kaidah.report.schema import Check, ElementReport, Remedy, Report, Status
from kaidah.report.steps import Calculations

Detail = Literal["summary", "checks", "full"]
_FEW_MEMBERS, _FEW_ROWS = 12, 400


def check_option(name: str, value: object, allowed: Any) -> None:
    if value not in get_args(allowed):
        listed = ", ".join(get_args(allowed))
        raise InputError(Fault(name, f"expected one of {listed}, not {quoted(value)}"))


def sha256_of(raw: Any) -> str:
    try:
        data = orjson.dumps(raw, option=orjson.OPT_SORT_KEYS)
    except orjson.JSONEncodeError:
        data = orjson.dumps(
            json.loads(json.dumps(raw, default=str), parse_int=str), option=orjson.OPT_SORT_KEYS
        )
    return hashlib.sha256(data).hexdigest()


def _likeness(raw: Any, design: Design) -> list[Hashable]:
    """Keys of earlier documents to start from: with the same sections, else with the same types.

    Only small documents have them, since design programs send a member again on every change.
    """
    members = design.document.members
    if not 0 < len(members) <= _FEW_MEMBERS or sum(len(m.forces.at) for m in members) > _FEW_ROWS:
        return []
    sizes = (level.size for scope in design.scopes for level in scope.table.levels.values())
    if max(sizes) > _FEW_ROWS * 3:
        return []
    sections = sha256_of([raw.get("sections"), [each.get("section") for each in raw["members"]]])
    types = design.run.program, *design.section_types.values()
    return [(types, sections), types]


class Evaluation:
    """A document with the verdicts of its rules. Any number of reports can be drawn from it.

    `only` narrows the elements that a report lists, never its verdict. Unless `strict`, claims are
    left out and `select` may name rules that these editions lack. `sha256` is for a document
    whose force rows can be read only once: it is asked as soon as they have been.
    """

    def __init__(
        self,
        raw: Any,
        rulebook: Rulebook,
        select: str | Iterable[str] | None = None,
        only: str | Iterable[str] | None = None,
        strict: bool = True,
        sha256: Callable[[], str] | None = None,
    ) -> None:
        self.raw, self.rulebook, self.select = raw, rulebook, select_terms(select)
        self.only = None if only is None else [only] if isinstance(only, str) else [*map(str, only)]
        self.valid = validate_document(raw, rulebook.catalogue)
        self._sha256 = sha256 and sha256()
        program = rulebook.program(self.valid.editions)
        chosen = None if self.select is None else selected_specs(program, self.select, strict)
        self.design = Design(self.valid, program, table_builder)
        self._signatures = Signatures(self.valid.document.signoffs)
        self.schedule: Sequence[Filled] = ()  # the one that the document was read from
        self.combinations: str | None = None  # the patterns that it was imported with
        self._chosen = chosen
        self.remedies: dict[str, Remedy] = {}  # by member id
        with spans.strict_arithmetic():
            self._likeness = _likeness(raw, self.design)
            memory = rulebook.memories.find(self._likeness)
            self.tallies = self._tallies(self.design, self._signatures, memory)
            self._warn()
            self._claims = Claims(self.tallies if strict else [], self.valid.reading.units)
        self._refuse_unknown_ids()

    def _tallies(
        self, design: Design, signatures: Signatures, memory: Memory | None
    ) -> list[Tally]:
        presume_survival(design)
        if memory:
            design.run.recall(memory)
        try_doubted_cases(design, self._chosen)
        try_peaks(design, self._chosen)
        return [
            Tally.of(scope, selected_rules(scope.program, self._chosen), signatures)
            for scope in design.scopes
            if scope.table.reported
        ]

    @cached_property
    def questions(self) -> Questions:
        with spans.strict_arithmetic():
            questions = Questions(self.design, self.tallies)
            if first := questions.inputs & first_answers().keys():
                ahead = Design(supposed(self.valid, first), self.design.run.program, table_builder)
                signatures = Signatures(self.valid.document.signoffs)
                tallies = self._tallies(ahead, signatures, self.design.run.memory())
                questions.keep(first, Questions(ahead, tallies))
                ahead.close()
        return questions

    def close(self) -> None:
        """Frees the tables at once. No report can be drawn afterwards."""
        self.design.close()

    def _warn(self) -> None:
        """Runs before anything but a rule has read an input. What `select` skips is not idle."""
        if self.select is None:
            self.design.warn(*unread_keys(self.design.run.scopes), *self._signatures.idle())
        for tally in self.tallies:
            self.design.warn(*warnings_of(tally.scope))
        self._warn_of_unused_cases()
        self._warn_of_unused_sections()
        self.design.warn(*self.rulebook.warnings)
        for spec in (rule.spec for rule in self.rules_used if rule.spec.confirmations):
            self.design.warn(*(naming([spec.name], each) for each in sayings(spec, False)))

    def _refuse_unknown_ids(self) -> None:
        if self.only is None:
            return
        ids = {name for tally in self.tallies for name in tally.scope.table.ids}
        if unknown := [name for name in self.only or [""] if name not in ids]:
            raise InputError(
                *(Fault("only", f"no element has the id {quoted(n)}") for n in unknown)
            )

    def listed(self, tally: Tally) -> spans.Array:
        """Flags the elements that `only` asks for."""
        if self.only is None:
            return np.ones(tally.size, bool)
        return np.isin(np.array(tally.scope.table.ids, object), self.only)

    @property
    def listed_count(self) -> int:
        return sum(int(self.listed(tally).sum()) for tally in self.tallies if tally.verdicts)

    def _warn_of_unused_cases(self) -> None:
        names = self.valid.reading.case_names
        used = {*names, *(split_step(name)[0] for name in names)}
        used.update(
            part for case in self.valid.document.cases.values() for part in case.factors or ()
        )
        if unused := ", ".join(name for name in self.valid.document.cases if name not in used):
            self.design.warn(
                Text(
                    f"No member's force row uses these cases: {unused}.",
                    f"Kasus berikut tidak dipakai baris gaya komponen mana pun: {unused}.",
                )
            )

    def _warn_of_unused_sections(self) -> None:
        document = self.valid.document
        used = {each.section for each in document.members if isinstance(each.section, str)}
        if unused := [name for name in document.sections if name not in used]:
            text = Text(
                "No member has this section, so it is not checked.",
                "Tidak ada komponen yang memakai penampang ini, sehingga tidak diperiksa.",
            )
            self.design.warn(naming(unused, text))

    @cached_property
    def rules_used(self) -> list[Rule]:
        """Those that gave a verdict."""
        return [rule for tally in self.tallies for rule in tally.pooled.rules]

    def _standards(self) -> list[str]:
        ran = {rule.spec.edition for rule in self.rules_used if rule.spec.edition.year}
        return [str(edition) for edition in (*self.valid.named, *sorted(ran - {*self.valid.named}))]

    def _in_order(self, elements: list[ElementReport]) -> list[ElementReport]:
        """Members as the document lists them, then everything else."""
        places = {member.id: n for n, member in enumerate(self.valid.document.members)}
        kinds = {tally.scope.element.report_as for tally in self.tallies if tally.is_of_members}
        return sorted(
            elements, key=lambda e: places[e["id"]] if e["type"] in kinds else len(places)
        )

    def _elements(
        self, tally: Tally, writer: CheckWriter, checks: list[list[Check]]
    ) -> list[ElementReport]:
        reports = ElementWriter(tally, writer).reports(checks)
        for row, claims in self._claims.of(tally, writer.lang):
            reports[row]["claims"] = claims
        for report in reports if self.remedies and tally.is_of_members else ():
            if remedy := self.remedies.get(report["id"]):
                report["remedy"] = remedy
        return reports

    def report_json(self, detail: Detail, lang: Language) -> tuple[Status, list[bytes]]:
        """The report's status and the parts of its JSON, sooner than by encoding `report`."""
        report = self._report(detail, lang, for_json=True)
        return report["status"], json_parts(report)

    def report(self, detail: Detail = "checks", lang: Language = "en") -> Report:
        return self._report(detail, lang, for_json=False)

    def with_steps(self, element: ElementReport, check: Check, calculations: Calculations) -> Check:
        """A governing verdict of a report, with the steps that `detail=full` gives it."""
        tally, number = self.place_of(element)
        rule = next(each for each in tally.verdicts if each.spec.name == check["rule"])
        elements, rows, outcome = tally.verdicts[rule]
        (at,) = np.flatnonzero(elements == number)
        with spans.strict_arithmetic():
            steps = calculations.behind(tally.scope, rule, int(outcome.branch[at]), int(rows[at]))
        return cast(Check, check | steps)

    def place_of(self, element: ElementReport) -> tuple[Tally, int]:
        return self._places[element["type"], element["id"]]

    @cached_property
    def _places(self) -> dict[tuple[str, str], tuple[Tally, int]]:
        return {
            (tally.scope.element.report_as, name): (tally, number)
            for tally in self.tallies
            for number, name in enumerate(tally.scope.table.ids)
        }

    def _report(self, detail: Detail, lang: Language, for_json: bool) -> Report:
        check_option("detail", detail, Detail)
        check_option("lang", lang, Language)
        if worked := detail == "full":
            count = self.listed_count
            limits_in_force().enforce("worked_elements", count, "detail", "elements in full detail")
        units = self.valid.reading.units
        writer = CheckWriter(self.rulebook.catalogue, units, lang)
        elements: list[ElementReport] = []
        totals = np.zeros(len(STATUSES), np.intp)
        checked: Counter[str] = Counter()
        any_asked, each_passes_something = False, True
        with spans.strict_arithmetic():
            for tally in self.tallies:
                counts = tally.counts
                totals += counts.sum(axis=0)
                # With `select`, an element that no chosen rule applies to is not asked about.
                asked = (counts.sum(axis=1) > 0) | (self.select is None)
                checked[tally.scope.element.report_as] += int(counts.any(axis=1).sum())
                any_asked |= bool(asked.any())
                each_passes_something &= bool(counts[asked, PASS].all())
                if (shown := asked & self.listed(tally)).any():
                    source, flags = ElementChecks(tally, writer, detail), shown if worked else None
                    checks = source.for_json() if for_json and not worked else source.plain(flags)
                    elements += compress(self._elements(tally, writer, checks), shown)
        if self._likeness and detail != "full":
            self.rulebook.memories.keep(self._likeness, self.design.run.memory())
        status = status_of(totals)
        if status == "pass" and not each_passes_something:
            status = "incomplete"
        warnings = [*self.design.warnings, *([] if any_asked else [NOTHING_CHECKED])]
        summary: Any = {
            s: int(totals[STATUSES.index(s)]) for s in ("pass", "fail", "incomplete", "review")
        }
        document = self.valid.document
        not_given = [part for part in (*ELEMENT_LISTS, "building") if not getattr(document, part)]
        project = {key: text for key, text in document.project or () if text}
        return {
            "status": status,
            "summary": summary,
            "scope": {"checked": dict(+checked), "not_given": not_given},
            "signoffs": self._signatures.listed(lang),
            "questions": self.questions.written(self.schedule, units, lang),
            "name": document.name,
            **({"project": project} if project else {}),  # type: ignore[typeddict-item]
            "standards": self._standards(),
            "select": self.select,
            **({} if self.only is None else {"only": self.only}),  # type: ignore[typeddict-item]
            "units": {
                key: getattr(units, key).name for key in ("length", "force", "moment", "stress")
            },
            "provenance": {
                "version": __version__,
                "rules_sha256": self.rulebook.specs.sha256,
                "input_sha256": self._sha256 or sha256_of(self.raw),
                **({"combinations": self.combinations} if self.combinations else {}),  # type: ignore[typeddict-item]
            },
            "sources": sources_of(sorted(set().union(*(rule.sources for rule in self.rules_used)))),
            "warnings": [warning.say(lang) for warning in warnings],
            "elements": self._in_order(elements),
        }
