"""The data of one element type, as the engine reads it: levels of rows, with columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from kaidah.basics.language import Text
from kaidah.engine.spans import Array

NONE = -1  # in a link: there is no such element
UNKNOWN = -2  # in a link: it is not known, or is not of the link's element type

PathOf = Callable[[int], str]


class Coded(NamedTuple):
    """Text on many rows: row `i` holds `labels[codes[i]]`."""

    codes: Array
    labels: Sequence[str | None]


class Column(NamedTuple):
    """Values in internal units. None or NaN is missing, and `path` says where it belongs."""

    values: Sequence[Any] | Array | Coded
    path: PathOf | None = None


class Link(NamedTuple):
    rows: Array  # in the target's level, or NONE, or UNKNOWN
    path: PathOf | None = None


class Alternatives(NamedTuple):
    """Rows that are guesses at one real row, because the input `missing` would decide."""

    group: Array
    missing: str


@dataclass
class Level:
    """Rows at one level. An input with no column is read from `records` by its key."""

    size: int
    parents: dict[str, Array] = field(default_factory=dict)
    records: Sequence[Any] = ()
    paths: Sequence[str] = ()
    columns: dict[str, Column] = field(default_factory=dict)
    locations: Coded | None = None
    cases: Coded | None = None
    alternatives: Alternatives | None = None
    _read: dict[str, Sequence[Any]] = field(default_factory=dict)  # from the records, by key

    @classmethod
    def of(cls, records: Sequence[Any], paths: Sequence[str], **parents: Array) -> "Level":
        return cls(len(records), parents, records, paths)

    @classmethod
    def at_locations(cls, parent: str, count: int, names: Sequence[str]) -> "Level":
        """A row for each name, under each of the parent's rows, with the column `location`."""
        places = Coded(np.tile(np.arange(len(names)), count), names)
        parents = {parent: np.repeat(np.arange(count), len(names))}
        columns = {"location": Column(places)}
        return cls(count * len(names), parents, columns=columns, locations=places)

    def values(self, name: str, key: str) -> Sequence[Any] | Array | Coded:
        if name in self.columns:
            return self.columns[name].values
        if len(self.records) != self.size:
            raise LookupError(f"the table has no column or records for the input '{name}'")
        return self._under(key)

    def _under(self, key: str) -> Sequence[Any]:
        if (values := self._read.get(key)) is None:
            above, _, last = key.rpartition(".")
            holders = self._under(above) if above else self.records
            values = [None if each is None else getattr(each, last) for each in holders]
            self._read[key] = values
        return values

    def column(self, name: str, key: str) -> Column:
        if name in self.columns:
            return self.columns[name]

        def path(row: int) -> str:
            value, walked = self.records[row], [self.paths[row]]
            for step in key.split("."):
                if value is None:
                    break
                value = getattr(value, step)
                walked.append(step)
            return ".".join(filter(None, walked))

        return Column(self.values(name, key), path)

    def copy(self) -> "Level":
        """One to which columns can be added."""
        return replace(self, columns=dict(self.columns))


@dataclass
class Table:
    ids: Sequence[str]
    levels: dict[str, Level]
    links: dict[str, Link] = field(default_factory=dict)
    echoes: Sequence[dict[str, Any]] = ()  # keys that each element's report repeats
    notes: dict[int, list[Text]] = field(default_factory=dict)  # assumptions, by element
    reported: bool = True  # False if it exists only to be linked to

    def copy(self) -> "Table":
        """One that a builder can add to."""
        levels = {name: level.copy() for name, level in self.levels.items()}
        notes = {row: list(notes) for row, notes in self.notes.items()}
        return replace(self, levels=levels, links=dict(self.links), notes=notes)

    def clear(self) -> None:
        """Breaks the cycles of references that paths make."""
        for level in self.levels.values():
            level.columns.clear()
        self.levels.clear()
        self.links.clear()
