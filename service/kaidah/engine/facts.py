"""The parts of a table that a value can read, and how to tell that one is unchanged."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from kaidah.engine import spans
from kaidah.engine.table import Coded, Table

_LONG = 2000  # rows


class Fact(NamedTuple):
    """Something that a table says: an input's column, the rows of a level, or those of a link."""

    element: str
    kind: Literal["input", "level", "link"]
    name: str
    level: str = ""
    key: str = ""

    def stamp(self, table: Table) -> Any:
        """Plain data that is equal for two tables only if the fact is the same in both."""
        if self.kind == "input":
            return _stamp(table.levels[self.level].values(self.name, self.key))
        if self.kind == "link":
            return _stamp(table.links[self.name].rows)
        level = table.levels[self.name]
        parents = {name: _stamp(rows) for name, rows in level.parents.items()}
        guesses = level.alternatives
        return level.size, parents, guesses and (_stamp(guesses.group), guesses.missing)


class _Long:
    """A column that is compared where it lies, since a copy would cost its memory."""

    def __init__(self, bits: np.ndarray) -> None:
        self.bits = bits

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Long) and np.array_equal(self.bits, other.bits)


def _stamp(values: Sequence[Any] | np.ndarray | Coded) -> Any:
    if type(values) is not np.ndarray:
        return (_stamp(values.codes), list(values.labels)) if type(values) is Coded else values
    if values.dtype.hasobject:
        return values.tolist()
    # One item stands for that item on every row, however many rows there are.
    if len(values) > _LONG and len(values := spans.condensed(values)) > 1:
        return values.dtype, _Long(spans.bits_of(values))
    data = values.tobytes()
    first = data[: values.itemsize]
    return values.dtype, first if first * len(values) == data else data
