"""A valid document, as table builders see it."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from kaidah.basics.language import Text
from kaidah.document.bases import Member, Section
from kaidah.document.detailing import Detailing
from kaidah.document.reading import Reading
from kaidah.document.schema import DocumentFrame
from kaidah.engine.program import Program
from kaidah.engine.specs import Edition
from kaidah.engine.table import NONE, UNKNOWN, Link, PathOf, Table
from kaidah.engine.table_scope import Run, TableScope

Builder = Callable[["Design"], Table | None]
# Forces to check beside the stated ones: cases set aside in doubt, or bounds between rows.
Trial = Literal["doubted_cases", "peaks"]


@dataclass(frozen=True)
class ValidDocument:
    document: DocumentFrame
    reading: Reading
    named: tuple[Edition, ...]
    editions: frozenset[Edition]


class Listed(NamedTuple):
    member: Member
    path: str
    section: Any
    section_path: str


class Design:
    def __init__(
        self,
        valid: ValidDocument,
        program: Program,
        builder_of: Callable[[str], Builder | None],
    ) -> None:
        self.valid = valid
        self.trial: Trial | None = None
        self.shared: dict[str, Any] = {}  # what a builder leaves for the trial of peaks
        self.document, self.reading = valid.document, valid.reading
        self._builder_of = builder_of
        self._tables: list[Table] = []
        self.run = Run(program, self._build)
        self.warnings: dict[Text, None] = {}
        self._general_notes = self.document.detailing or Detailing()

    def trying(self, trial: Trial) -> "Design":
        twin = copy(self)
        twin.trial, twin.warnings, twin.shared = trial, {}, self.shared if trial == "peaks" else {}
        twin._tables = []
        vars(twin).pop("scopes", None)

        def build(element: str) -> Table | None:
            if trial == "peaks" and element not in self.shared:
                return getattr(self.run.scope(element), "table", None)
            return twin._build(element)

        twin.run = Run(self.run.program, build)
        return twin

    @cached_property
    def scopes(self) -> list[TableScope]:
        """Of every element type that the document has."""
        return list(filter(None, map(self.run.scope, self.run.program.element_names)))

    def _build(self, element: str) -> Table | None:
        if not (builder := self._builder_of(element)):
            origin = self.run.program.specs.elements[element].origin
            raise origin.error(f"documents have no element of the type '{element}'")
        if table := builder(self):
            self._tables.append(table)
        return table

    def close(self) -> None:
        """Frees the tables and values now, which costs less than the cycle collector's search."""
        for table in self._tables:
            table.clear()
        self.run.close()
        vars(self).pop("scopes", None)

    @cached_property
    def _members_by_type(self) -> dict[str | None, list[Listed]]:
        found: dict[str | None, list[Listed]] = {}
        for number, member in enumerate(self.document.members):
            section, path = self.document.section_of(member), f"members[{number}]"
            named = isinstance(member.section, str)
            where = f"sections.{member.section}" if named else f"{path}.section"
            listed = Listed(member, path, section, where)
            found.setdefault(section.element if section else None, []).append(listed)
        return found

    def members(self, section_type: str | None) -> list[Listed]:
        """The members of one section type, in the order of that type's table."""
        return self._members_by_type.get(section_type, [])

    @cached_property
    def by_id(self) -> dict[str, Listed]:
        return {each.member.id: each for some in self._members_by_type.values() for each in some}

    @cached_property
    def section_types(self) -> dict[str | None, str | None]:
        """By member id."""
        return {each.member.id: t for t, some in self._members_by_type.items() for each in some}

    def link_to_members(
        self, section_type: str, ids: list[str | None], path: PathOf | None = None
    ) -> Link:
        """A link to members by id. None is no member; one of another type is not known."""
        rows = {each.member.id: row for row, each in enumerate(self.members(section_type))}

        def why_unknown(row: int) -> str:
            listed = self.by_id[ids[row] or ""]
            return "" if listed.section else listed.section_path

        found = [NONE if name is None else rows.get(name, UNKNOWN) for name in ids]
        return Link(np.array(found, np.intp), path or why_unknown)

    def detailing_of(self, section: Section) -> Detailing:
        own: Detailing | None = getattr(section, "detailing", None)
        return own.over(self._general_notes) if own else self._general_notes

    def notes_on(self, *records: object) -> list[Text]:
        """The assumptions made while these sections or elements were read."""
        return [note for record in records for note in self.reading.notes.get(id(record), ())]

    def warn(self, *warnings: Text) -> None:
        self.warnings |= dict.fromkeys(warnings)
