"""How rule expressions call Python: for geometry and numerical solvers only."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from types import ModuleType
from typing import Any, NamedTuple, get_type_hints

import numpy as np

from kaidah.engine import spans
from kaidah.engine.groups import distinct_rows
from kaidah.engine.spans import Array, Span, Value, parts, spread
from kaidah.engine.specs import BOOLEAN, NUMBER, OBJECT, Kind

_FEW_ROWS, _REMEMBERED = 100, 1024


class Objects(NamedTuple):
    """An object on each row: row `i` holds `items[codes[i]]`, and no item is repeated."""

    items: Sequence[Any]
    codes: Array


class Between(NamedTuple):
    """A number that may be unknown: its bounds, which are equal where it is known."""

    lo: Array
    hi: Array


class ObjectStore:
    """Objects travel through expressions as their numbers in this store."""

    def __init__(self) -> None:
        self.items: list[Any] = []
        self._numbers: dict[Any, int] = {}

    def copy(self) -> "ObjectStore":
        twin = ObjectStore()
        twin.items, twin._numbers = self.items.copy(), self._numbers.copy()
        return twin

    def number(self, item: Any) -> float:
        if item is None:
            return np.nan
        number = self._numbers.setdefault(item, len(self.items))
        if number == len(self.items):
            self.items.append(item)
        return number

    def objects(self, numbers: Array) -> Objects:
        whole = numbers.astype(np.intp)
        used = np.bincount(whole) > 0
        items = [self.items[n] for n in used.nonzero()[0].tolist()]
        return Objects(items, (used.cumsum() - 1)[whole])


class _Frozen:
    """A vectorised solver's argument, as a key."""

    def __init__(self, argument: Array | Objects | Between) -> None:
        self.argument = argument
        if isinstance(argument, Objects):
            self.key: Any = (*argument.items, argument.codes.tobytes())
        else:
            self.key = np.asarray(argument, float).tobytes()

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Frozen) and self.key == other.key


# A design program asks about the same few sections on every save, so small calls are remembered.
@lru_cache(_REMEMBERED)
def _solved(function: Callable[..., Array], *arguments: _Frozen) -> Array:
    return function(*(each.argument for each in arguments))


@lru_cache(_REMEMBERED)
def _found(function: Callable[..., Any], *arguments: Any) -> Any:
    return function(*arguments)


def _kind_of(hint: Any) -> str:
    if hint in (float, int, float | None, Array, Between):
        return "number"
    return {bool: "boolean", str: "choice"}.get(hint, "object")


@dataclass(frozen=True)
class Solver:
    function: Callable[..., Any]
    parameters: Mapping[str, str]  # name -> the name of its kind
    returns: Kind
    vectorised: bool
    signed: bool
    grows_with: tuple[str, ...]
    bounded: tuple[str, ...]  # the parameters that take a Between

    @property
    def name(self) -> str:
        return self.function.__name__

    def __call__(
        self, arguments: Sequence[Value], kinds: Sequence[Kind], store: ObjectStore
    ) -> Value:
        """Solves the rows whose arguments are known, and bounds the rest."""
        why, usable, points = spans.KNOWN, spans.constant(True), []
        for name, argument in zip(self.parameters, arguments, strict=True):
            lo, hi, reasons = parts(argument)
            if isinstance(argument, Span):
                why = why | reasons
                if name in self.grows_with:
                    lo = np.clip(0.0, lo, hi)
                elif name not in self.bounded:
                    usable = usable & (reasons == 0)
            points.append((lo, hi) if name in self.bounded else (lo,))
        sizes = {len(why), *(len(end) for ends in points for end in ends)}
        (size,) = sizes - {1} or sizes

        def solved(rows: Array | slice) -> Array:
            picked = [[spread(end, size)[rows] for end in ends] for ends in points]
            columns = [Between(*ends) if ends[1:] else ends[0] for ends in picked]
            with np.errstate(all="ignore"):
                return np.asarray(self._solve(columns, kinds, store, size), float)

        if size and spans.every(usable):
            result = spread(solved(slice(None)), size)
        else:
            result, rows = np.full(size, np.nan), spread(usable, size)
            if spans.some(rows):
                result[rows] = solved(rows)
        unsolved = np.isnan(result)
        if not (spans.some(unsolved) or spans.some(why)):
            return result == 1 if self.returns == BOOLEAN else result
        why = why | spans.UNDEFINED * (unsolved & usable)
        if self.returns == BOOLEAN:
            return spans.span(result == 1, result != 0, why)
        lo = np.where(unsolved, -np.inf if self.signed else 0.0, result)
        return spans.span(lo, np.where(why != 0, np.inf, result), why)

    def _solve(
        self, columns: list[Any], kinds: Sequence[Kind], store: ObjectStore, size: int
    ) -> Any:
        pairs = list(zip(columns, kinds, strict=True))
        if self.vectorised:
            arguments = [store.objects(c) if k == OBJECT else c for c, k in pairs]
            if size <= _FEW_ROWS:
                return _solved(self.function, *map(_Frozen, arguments))
            return self.function(*arguments)
        lookups = [store.items if kind == OBJECT else kind.choices for kind in kinds]
        same_as: Array | slice = slice(None)
        if len(columns[0]) > _FEW_ROWS:
            first, same_as = distinct_rows(*columns)
            columns = [column[first] for column in columns]
        rows = list(zip(*(column.tolist() for column in columns), strict=True))
        results: dict[tuple[float, ...], Any] = dict.fromkeys(rows)
        solve = partial(_found, self.function) if len(results) <= _FEW_ROWS else self.function
        for row in results:
            found = solve(*[its[int(x)] if its else x for x, its in zip(row, lookups, strict=True)])
            results[row] = store.number(found) if self.returns == OBJECT else found
        return np.array([results[row] for row in rows], float)[same_as]


def solver(
    *, signed: bool = False, grows_with: tuple[str, ...] = ()
) -> Callable[[Callable[..., Any]], Solver]:
    """Makes a function callable from rules. Its annotations say what it takes.

    With `Array` and `Objects` parameters it gets all rows at once. With plain ones (float, bool,
    str for a choice, any hashable object) it is called once per distinct set of arguments, which
    suits sections but not force rows. NaN or None means that there is no answer.

    An unknown argument gives an unknown result: any number from zero up, or of either sign if
    `signed`. For an unknown argument named in `grows_with`, the result at that argument's least
    magnitude is kept as a lower bound. A vectorised solver may instead take a `Between`, and
    return its least result over the bounds.
    """

    def register(function: Callable[..., Any]) -> Solver:
        hints = get_type_hints(function)
        parameters = {n: _kind_of(hints[n]) for n in inspect.signature(function).parameters}
        returns = {"number": NUMBER, "boolean": BOOLEAN, "object": OBJECT}
        vectorised = hints["return"] == Array
        kind = returns[_kind_of(hints["return"])]
        bounded = tuple(name for name in parameters if hints[name] is Between)
        return Solver(function, parameters, kind, vectorised, signed, grows_with, bounded)

    return register


def solvers_in(modules: Iterable[ModuleType]) -> dict[str, Solver]:
    """Every solver in these modules, by name."""
    found: dict[str, Solver] = {}
    for module in modules:
        for value in vars(module).values():
            if isinstance(value, Solver) and found.setdefault(value.name, value) is not value:
                raise TypeError(f"two solvers are named {value.name}")
    return found
