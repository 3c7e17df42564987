"""Where in a schedule each key of a document is filled in."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from kaidah.document.schedule import layout
from kaidah.document.schedule.sheets import Column, Sheet

Slot = tuple[str, str]  # a column's scope and key


def column_letters(column: int) -> str:
    """From 0 for A."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


class FilledRow(NamedTuple):
    name: str
    line: int
    values: dict[Slot, Any]


@dataclass
class Filled:
    """One sheet as someone filled it in. The sheet of general items has one row, with no name."""

    sheet: Sheet
    title: str
    places: dict[Slot, int]  # each column's number from 0; on the general sheet, its line
    value_column: int = 1
    rows: list[FilledRow] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # any text above its headings

    @cached_property
    def _lines(self) -> dict[str, int]:
        """Each name's first line, once the sheet has been read."""
        return {row.name: row.line for row in reversed(self.rows)}

    def cell(self, name: str, slot: Slot) -> str | None:
        if slot not in self.places:
            return None
        if self.sheet is layout.GENERAL:
            return f"{column_letters(self.value_column)}{self.places[slot]}"
        line = self._lines.get(name)
        return f"{column_letters(self.places[slot])}{line}" if line else None


def as_in_a_template(sheet: Sheet, names: Iterable[str] = ()) -> Filled:
    """The places that a new template gives a sheet with these rows."""
    if sheet is not layout.GENERAL:
        places = {(each.scope, each.key): n for n, each in enumerate(sheet.columns, 1)}
        rows = [FilledRow(name, line, {}) for line, name in enumerate(names, layout.FIRST_LINE)]
        return Filled(sheet, sheet.name.id, places, rows=rows)
    groups = list(dict.fromkeys(each.group for each in sheet.columns))
    lines = {
        (each.scope, each.key): layout.FIRST_LINE + n + groups.index(each.group) + 1
        for n, each in enumerate(sheet.columns)
    }
    return Filled(sheet, sheet.name.id, lines)


_SHEETS: Mapping[str, Sheet] = {sheet.holds: sheet for sheet in layout.SHEETS}
_ZONES = {"all": "support", "left": "support", "right": "support"}


def columns_for(holds: str, scope: str, key: str) -> tuple[Sheet, list[Column]] | None:
    """The column that holds a key, or else the columns that hold its parts."""
    if not (sheet := _SHEETS.get(holds)):
        return None
    first, dot, rest = key.partition(".")
    key = _ZONES.get(first, first) + dot + rest
    own = [each for each in sheet.columns if each.scope == scope]
    found = [each for each in own if f"{key}.".startswith(f"{each.key}.")]
    found = found[-1:] or [each for each in own if each.key.startswith(f"{key}.")]
    return (sheet, found) if found else None
