"""The catalogue of standards, and the choice of one edition of each."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from kaidah.basics.errors import quoted
from kaidah.basics.language import Text
from kaidah.engine.specs import Edition

_SPELLING = re.compile(r"(?:sni)?[\s_-]*(?:0\d[\s_.-]+)?(\d{4})(?:[\s:_./-]+(\d{4}))?")


@dataclass(frozen=True)
class Standard:
    name: str
    title: Text
    years: tuple[str, ...] = ("",)
    default: str | None = ""  # None: its rules run only when it is named
    follows: str | None = None
    superseded: bool = False
    adopts: tuple[str, ...] = ()  # the parent code of each year

    @property
    def editions(self) -> list[Edition]:
        return [Edition(self.name, year) for year in self.years]


@dataclass(frozen=True)
class Catalogue:
    standards: Mapping[str, Standard]

    @cached_property
    def editions(self) -> list[Edition]:
        return [edition for entry in self.standards.values() for edition in entry.editions]

    def matching(self, spelling: str) -> list[Edition]:
        """The editions meant by `SNI 2847:2013`, `sni2847-2013`, `SNI 03-2847-2013`, `2847`."""
        folded = spelling.strip().casefold()
        found = [e for e in self.editions if folded in (str(e).casefold(), e.slug)]
        if not found and (match := _SPELLING.fullmatch(folded)):
            number, year = match.groups()
            found = [
                edition
                for edition in self.editions
                if edition.standard.endswith(number) and year in (None, edition.year)
            ]
        if not found:
            known = ", ".join(map(str, self.editions))
            raise ValueError(f"unknown standard or edition {quoted(spelling)}; known: {known}")
        return found

    def find(self, spelling: str) -> Edition:
        found = self.matching(spelling)
        if len(found) > 1 or (found[0].year and found[0].year not in spelling):
            raise ValueError(f"name the edition: {' or '.join(map(str, found))}")
        return found[0]

    def complete(self, named: Iterable[Edition]) -> frozenset[Edition]:
        """The named editions, and the default of every other standard."""
        years: dict[str, str] = {}
        for standard, year in named:
            if years.setdefault(standard, year) != year:
                raise ValueError(f"{standard} is named as both {years[standard]} and {year}")
        for entry in self.standards.values():
            followed = years.get(entry.follows or "")
            year_or_none = followed if followed in entry.years else entry.default
            if year_or_none is not None:
                years.setdefault(entry.name, year_or_none)
        return frozenset(Edition(*item) for item in years.items())

    def around(self, edition: Edition, others: Iterable[Edition] = ()) -> frozenset[Edition]:
        """The editions under which one edition's rules are read on their own."""
        named = {other.standard: other for other in others} | {edition.standard: edition}
        leader = self.standards[edition.standard].follows
        if leader and edition.year in self.standards[leader].years:
            named.setdefault(leader, Edition(leader, edition.year))
        return self.complete(named.values())
