"""A member's force rows, read a column at a time: no object is made per row."""

import struct
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Annotated, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import ValidationInfo

from kaidah.basics.errors import MOST_FAULTS, quoted, suggestion
from kaidah.basics.units import UnitSystem, find_unit
from kaidah.document.fields import Place, notation, read_id, read_quantity, refusal
from kaidah.document.reading import Reading, reading_of

COMPONENTS = {"Pu": "kN", "Mux": "kNm", "Muy": "kNm", "Vuy": "kN", "Vux": "kN", "Tu": "kNm"}
_UNITS = {name: find_unit(unit) for name, unit in COMPONENTS.items()}
_ALIASES = {"Mu": "Mux", "Vu": "Vuy"}
_KEYS = frozenset(["case", "at", *COMPONENTS, *_ALIASES])
_GREATEST = 1e9  # in kN or kNm

# `at` holds a distance from the start node, or one of these negative codes.
ANYWHERE, LEFT, MIDSPAN, RIGHT, SUPPORT, BOTTOM, TOP = -1.0, -2.0, -3.0, -4.0, -5.0, -6.0, -7.0
_PLACES = {
    **{"left": LEFT, "midspan": MIDSPAN, "right": RIGHT, "support": SUPPORT},
    **{"bottom": BOTTOM, "top": TOP},
    **{"kiri": LEFT, "lapangan": MIDSPAN, "kanan": RIGHT, "tumpuan": SUPPORT},
    **{"bawah": BOTTOM, "atas": TOP},
}
_ABSENT: Any = type("Absent", (), {})()
_NUMBERS = frozenset([int, float])
_LABELS = frozenset([int, float, str, type(None), type(_ABSENT)])


@dataclass(frozen=True, eq=False)
class ForceRows:
    case: NDArray[np.intp] = field(default_factory=lambda: np.zeros(0, np.intp))  # in the Reading
    at: NDArray[np.float64] = field(default_factory=lambda: np.zeros(0))
    components: dict[str, NDArray[np.float64]] = field(default_factory=dict)  # in N and Nmm
    as_columns: bool = False

    def place(self, row: int, key: str) -> Place:
        return (key, row) if self.as_columns else (row, key)


_NO_ROWS = ForceRows()


class UnreadRows(NamedTuple):
    """Stands for a list of rows that is still text."""

    read: Callable[[], Any]
    most: int  # rows that it may hold


@lru_cache(256)
def _scales(names: tuple[str, ...], units: UnitSystem) -> tuple[NDArray[Any], float]:
    """Each component's factor to internal units, and a bare number that is in range for all."""
    factors = [units.instead_of(_UNITS[name]).factor for name in names]
    limits = (
        _GREATEST * _UNITS[n].factor / factor for n, factor in zip(names, factors, strict=True)
    )
    return np.array(factors)[:, None], min(limits)


class _RowReader:
    def __init__(self, reading: Reading, as_columns: bool) -> None:
        self.reading, self.as_columns = reading, as_columns
        self.faults: list[tuple[Place, str]] = []

    def fault(self, row: int | None, key: str, cause: str) -> None:
        place: Place = (key,) if row is None else (key, row) if self.as_columns else (row, key)
        self.faults.append((place, cause))
        if len(self.faults) >= MOST_FAULTS:
            raise refusal(self.faults)

    def unknown_key(self, row: int | None, key: Any) -> None:
        self.fault(row, str(key), f"unknown key{suggestion(str(key), _KEYS)}")

    def columns_of_rows(self, rows: Sequence[Any]) -> dict[str, Sequence[Any]]:
        first = rows[0]
        regular = isinstance(first, dict) and first.keys() <= _KEYS
        try:
            if regular and len(set(map(len, rows))) == 1:
                return {key: [row[key] for row in rows] for key in first}
        except (KeyError, TypeError):
            pass
        if strays := [n for n, row in enumerate(rows) if not isinstance(row, dict)]:
            cause = "expected a row such as {case, at, Mux, Vuy}"
            raise refusal(((n,), cause) for n in strays[:MOST_FAULTS])
        keys = set().union(*rows)
        if not keys <= _KEYS:
            for number, row in enumerate(rows):
                for key in row:
                    if key not in _KEYS:
                        self.unknown_key(number, key)
        return {key: [row.get(key, _ABSENT) for row in rows] for key in sorted(keys & _KEYS)}

    def columns_of_lists(self, lists: dict[Any, Any]) -> dict[str, Sequence[Any]]:
        columns: dict[str, Sequence[Any]] = {}
        for key, values in lists.items():
            if key not in _KEYS:
                self.unknown_key(None, key)
            elif not isinstance(values, list | tuple):
                self.fault(None, key, "expected a list; for rows, make `forces` a list of objects")
            elif columns and len(values) != len(first := next(iter(columns.values()))):
                self.fault(None, key, f"has {len(values)} values, and the first list {len(first)}")
            else:
                columns[key] = values
        return columns

    def merge_aliases(self, columns: dict[str, Sequence[Any]]) -> dict[str, str]:
        """Moves `Mu` and `Vu` to their full names, and returns how each was written."""
        written = {}
        for alias, name in _ALIASES.items():
            if alias in columns and name in columns:
                pairs = list(zip(columns.pop(alias), columns[name], strict=True))
                for row, pair in enumerate(pairs):
                    if not any(value is _ABSENT for value in pair):
                        self.fault(row, alias, f"is another name for {name}; give one of them")
                columns[name] = [a if b is _ABSENT else b for a, b in pairs]
            elif alias in columns:
                columns[name], written[name] = columns.pop(alias), alias
        return written

    def _bare_numbers(self, columns: dict[str, Sequence[Any]]) -> NDArray[np.float64] | None:
        """A row for each column, if all hold bare numbers within range."""
        flat: list[Any] = []
        for values in columns.values():
            flat += values
        if not _NUMBERS.issuperset(map(type, flat)):
            return None
        try:
            numbers = np.frombuffer(struct.pack(f"{len(flat)}d", *flat))
        except (OverflowError, struct.error):
            return None
        (factors, limit), sizes = _scales(tuple(columns), self.reading.units), np.abs(numbers)
        in_range = sizes[sizes.argmax()] <= limit  # a NaN is the greatest
        return numbers.reshape(len(columns), -1) * factors if in_range else None

    def components(
        self, columns: dict[str, Sequence[Any]], written: dict[str, str]
    ) -> dict[str, NDArray[np.float64]]:
        given = {name: columns[name] for name in COMPONENTS if name in columns}
        if given and (block := self._bare_numbers(given)) is not None:
            return dict(zip(given, block, strict=True))
        return {n: self._component(n, written.get(n, n), values) for n, values in given.items()}

    def labels(
        self, key: str, values: Sequence[Any], read: Callable[[Sequence[Any]], NDArray[Any]]
    ) -> NDArray[Any]:
        """Most members list the same cases and places as the one before."""
        last, kinds, codes = self.reading.last_labels.get(key, (None, None, None))
        # Equal numbers may differ in kind: True equals 1.
        if codes is None or last != values or kinds != {str} and kinds != set(map(type, values)):
            codes = read(values)
            if not self.faults and (kinds := set(map(type, values))) in ({str}, {float}):
                self.reading.last_labels[key] = values, kinds, codes
        return codes

    def _component(self, name: str, key: str, values: Sequence[Any]) -> NDArray[np.float64]:
        unit, units = _UNITS[name], self.reading.units
        if (block := self._bare_numbers({name: values})) is not None:
            return block.ravel()
        numbers = np.zeros(len(values))
        for row, value in enumerate(values):
            try:
                if value is _ABSENT:
                    raise ValueError("is missing, and other rows give it; write 0 if it is zero")
                numbers[row] = read_quantity(value, unit, units, -_GREATEST, _GREATEST)
            except ValueError as error:
                self.fault(row, key, str(error))
        return numbers

    def _read_place(self, value: Any) -> float:
        if value is None or value is _ABSENT:
            return ANYWHERE
        if isinstance(value, str) and value.strip()[:1].isalpha():
            if place := _PLACES.get(value.strip().casefold()):
                return place
            listed = "left, midspan, right, support, bottom, top, or a distance"
            raise ValueError(f"expected {listed}, not {quoted(value)}{suggestion(value, _PLACES)}")
        return read_quantity(value, find_unit("mm"), self.reading.units, 0, 2e5)

    def places(self, values: Sequence[Any]) -> NDArray[np.float64]:
        known = self.reading.places
        try:
            if _LABELS.issuperset(map(type, values)):
                known.update({v: self._read_place(v) for v in set(values).difference(known)})
                return np.fromiter(map(known.__getitem__, values), float, len(values))
        except ValueError:
            pass
        return self._each_fault("at", values, self._read_place)

    def cases(self, values: Sequence[Any]) -> NDArray[np.intp]:
        names = self.reading.case_names

        def read(value: Any) -> str | None:
            return None if value is None or value is _ABSENT else read_id(value)

        try:
            kinds = set(map(type, values))
            if kinds == {str} and names.keys() >= set(values):
                return np.fromiter(map(names.__getitem__, values), np.intp, len(values))
            return np.array([names[read(value)] for value in values], np.intp)
        except ValueError:
            return self._each_fault("case", values, read)

    def _each_fault(self, key: str, values: Sequence[Any], read: Any) -> NDArray[Any]:
        for row, value in enumerate(values):
            try:
                read(value)
            except ValueError as error:
                self.fault(row, key, str(error))
        return np.zeros(len(values))


def read_forces(value: Any, info: ValidationInfo) -> ForceRows:
    value = value.read() if isinstance(value, UnreadRows) else value
    if not isinstance(value, list | tuple | dict | None):
        raise ValueError(f"expected a list of rows or an object of lists, not {quoted(value)}")
    if not value:
        return _NO_ROWS
    reader = _RowReader(reading_of(info), isinstance(value, dict))
    is_lists = isinstance(value, dict)
    columns = reader.columns_of_lists(value) if is_lists else reader.columns_of_rows(value)  # type: ignore[arg-type]
    size = len(next(iter(columns.values()), ())) if is_lists else len(value)
    rows = _NO_ROWS
    if size:
        written = reader.merge_aliases(columns)
        rows = ForceRows(
            reader.labels("case", columns.get("case") or [None] * size, reader.cases),
            reader.labels("at", columns.get("at") or [None] * size, reader.places),
            reader.components(columns, written),
            is_lists,
        )
    if reader.faults:
        raise refusal(reader.faults)
    return rows


def _schema() -> dict[str, Any]:
    meanings = {
        "case": "The combination or load case that the row belongs to.",
        "at": "left, midspan, right, bottom, top, support, or a distance from the start node.",
        "Pu": "Axial force, positive in compression.",
        "Mux": "Major-axis moment, positive when it compresses the top (+y) face.",
        "Muy": "Minor-axis moment, positive when it compresses the +x face.",
        "Vuy": "The shear that goes with Mux.",
        "Vux": "The shear that goes with Muy.",
        "Tu": "Torsion.",
        **{alias: f"Another name for {name}." for alias, name in _ALIASES.items()},
    }
    cells = {
        key: {"type": ["number", "string"], "description": meaning}
        | ({"x-unit": unit} if (unit := COMPONENTS.get(_ALIASES.get(key, key))) else {})
        for key, meaning in meanings.items()
    }
    lists = {key: {"type": "array", "items": cell} for key, cell in cells.items()}
    closed = {"type": "object", "additionalProperties": False}
    rows = {"type": "array", "items": closed | {"properties": cells}}
    return {"anyOf": [rows, closed | {"properties": lists}]}


Forces = Annotated[ForceRows, notation(read_forces, _schema())]
