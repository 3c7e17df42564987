"""Arithmetic on values that may be unknown.

A known value is a plain array. Where an input is missing, the value is a `Span`: the bounds that
it must lie within, and a bit for each reason why. Bounds are what let a check fail even though
something is unknown. For a condition, `lo` means "surely" and `hi` means "possibly".

NaN is never stored. Evaluation runs with NumPy raising on an invalid operation, and such a result
becomes an unbounded span, so no comparison can read it as false.
"""

from collections.abc import Callable
from math import copysign
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
TOLERANCE = 1e-9
KNOWN: Array = np.zeros(1, np.uint64)
UNDEFINED: Array = np.ones(1, np.uint64)  # bit 0 of every scope
_FEW = 40  # items, which Python reads sooner than NumPy starts
_MANY = 4000


class Span(NamedTuple):
    lo: Array
    hi: Array
    why: Array


# An array of one item stands for that item on every row.
Value: TypeAlias = Array | Span
Bounds: TypeAlias = tuple[Array, Array]


def strict_arithmetic() -> np.errstate:
    return np.errstate(invalid="raise", divide="ignore", over="ignore", under="ignore")


def constant(number: float | bool) -> Array:
    return np.array([number], bool if isinstance(number, bool) else float)


def some(flags: Array) -> bool:
    return any(flags.tolist()) if len(flags) < _FEW else bool(np.count_nonzero(flags))


def every(flags: Array) -> bool:
    return all(flags.tolist()) if len(flags) < _FEW else bool(flags.all())


def settled(condition: Value) -> bool | None:
    """A condition's answer, if that is known and the same on every row."""
    if isinstance(condition, Span):
        return True if every(condition.lo) else None if some(condition.hi) else False
    count = sum(condition.tolist()) if len(condition) < _FEW else np.count_nonzero(condition)
    return True if count == len(condition) else None if count else False


def bits_of(array: Array) -> Array:
    return array.view(f"u{array.itemsize}")


def condensed(array: Array) -> Array:
    """One item, if all are the same."""
    if len(array) < 2 or array[:1].tobytes() != array[-1:].tobytes():
        return array
    bits = bits_of(array)
    return array if some(bits != bits[0]) else array[:1].copy()


def choose(flags: Array, a: Array, b: Array) -> Array:
    """`np.where`, which on many mixed rows loses most of its time to mispredicted branches."""
    if len(flags) < _MANY or a.dtype != b.dtype or a.dtype == object:
        return np.where(flags, a, b)
    chosen: Array = (bits_of(a) ^ bits_of(b)) * flags
    chosen ^= bits_of(b)
    return chosen.view(a.dtype)


def is_single(value: Value) -> bool:
    if type(value) is Span:
        return len(value.lo) == len(value.hi) == len(value.why) == 1
    return len(value) == 1


def bit(position: int) -> Array:
    return np.array([1 << position], np.uint64 if position < 64 else object)


def parts(value: Value) -> Span:
    return value if type(value) is Span else Span(value, value, KNOWN)  # type: ignore[arg-type]


def span(lo: Array, hi: Array, why: Array) -> Value:
    """Bounds that meet are a known value, whatever was missing on the way."""
    why = why * (lo != hi)
    return Span(lo, hi, why) if some(why) else lo


def unknown(why: Array, lo: float | bool = -np.inf, hi: float | bool = np.inf) -> Span:
    return Span(constant(lo), constant(hi), why)


def without_nan(lo: Array, hi: Array, why: Array) -> Value:
    lost = np.isnan(lo) | np.isnan(hi)
    if some(lost):
        lo, hi = np.where(lost, -np.inf, lo), np.where(lost, np.inf, hi)
        why = why | UNDEFINED * (lost & (why == 0))
    return span(lo, hi, why)


def pick(array: Array, rows: Array) -> Array:
    return array if len(array) == 1 else array[rows]


def spread(array: Array, size: int) -> Array:
    if len(array) == size:
        return array
    # A view costs more than a short copy.
    return array.repeat(size) if len(array) == 1 and size < 1000 else np.broadcast_to(array, size)


def take(value: Value, rows: Array) -> Value:
    if isinstance(value, Span):
        return Span(pick(value.lo, rows), pick(value.hi, rows), pick(value.why, rows))
    return pick(value, rows)


def _operation(exact: Callable[..., Array], bounds: Callable[..., Bounds]) -> Callable[..., Value]:
    def apply(*values: Value) -> Value:
        if type(values[0]) is not Span and type(values[-1]) is not Span:
            try:
                return exact(*values)
            except FloatingPointError:
                pass
        operands = [parts(value) for value in values]
        why = operands[0].why | operands[-1].why
        with np.errstate(invalid="ignore"):
            lo, hi = bounds(*operands)
            point, known = exact(*(operand.lo for operand in operands)), why == 0
            return without_nan(np.where(known, point, lo), np.where(known, point, hi), why)

    return apply


def _hull(*corners: Array) -> Bounds:
    a, b, c, d = corners
    return (
        np.minimum(np.minimum(a, b), np.minimum(c, d)),
        np.maximum(np.maximum(a, b), np.maximum(c, d)),
    )


def _product(a: Span, b: Span) -> Bounds:
    corners = [x * y for x in a[:2] for y in b[:2]]
    # An unknown is finite, so zero times its infinite bound is zero.
    return _hull(*(np.where(np.isnan(corner), 0.0, corner) for corner in corners))


def _quotient(a: Span, b: Span) -> Bounds:
    crosses = (b.lo < 0) & (b.hi > 0) | (b.lo == 0) & (b.hi == 0)
    lo = np.where(b.hi == 0, -np.inf, 1 / b.hi)
    hi = np.where(b.lo == 0, np.inf, 1 / b.lo)
    lo, hi = _product(a, Span(lo, hi, b.why))
    return np.where(crosses, -np.inf, lo), np.where(crosses, np.inf, hi)


def magnitude_bounds(a: Span) -> Bounds:
    return np.maximum(np.maximum(a.lo, -a.hi), 0.0), np.maximum(-a.lo, a.hi)


def _power(a: Span, b: Span) -> Bounds:
    lo, hi = _hull(*(x**y for x in magnitude_bounds(a) for y in b[:2]))
    sound = (a.lo >= 0) | (b.lo == b.hi) & (b.lo % 2 == 0)
    return np.where(sound, lo, -np.inf), np.where(sound, hi, np.inf)


def _rising(function: Callable[[Array], Array], least: float = -np.inf) -> Callable[..., Value]:
    return _operation(function, lambda a: (function(np.maximum(a.lo, least)), function(a.hi)))


def _within(function: Callable[[Array], Array], limit: float) -> Callable[..., Value]:
    return _operation(function, lambda _: (constant(-limit), constant(limit)))


add = _operation(np.add, lambda a, b: (a.lo + b.lo, a.hi + b.hi))
subtract = _operation(np.subtract, lambda a, b: (a.lo - b.hi, a.hi - b.lo))
multiply = _operation(np.multiply, _product)
divide = _operation(np.divide, _quotient)
power = _operation(np.power, _power)
negate = _operation(np.negative, lambda a: (-a.hi, -a.lo))
minimum = _operation(np.minimum, lambda a, b: (np.minimum(a.lo, b.lo), np.minimum(a.hi, b.hi)))
maximum = _operation(np.maximum, lambda a, b: (np.maximum(a.lo, b.lo), np.maximum(a.hi, b.hi)))

# Angles are in degrees, as the standards give them.
FUNCTIONS: dict[str, Callable[..., Value]] = {
    "abs": _operation(np.abs, magnitude_bounds),
    "sign": _rising(np.sign),
    "sqrt": _rising(np.sqrt, 0.0),
    "exp": _rising(np.exp),
    "log": _rising(np.log, 0.0),
    "floor": _rising(lambda x: np.floor(x + TOLERANCE)),
    "ceil": _rising(lambda x: np.ceil(x - TOLERANCE)),
    "atan": _rising(lambda x: np.degrees(np.arctan(x))),
    "sin": _within(lambda x: np.sin(np.radians(x)), 1.0),
    "cos": _within(lambda x: np.cos(np.radians(x)), 1.0),
    "tan": _within(lambda x: np.tan(np.radians(x)), np.inf),
}


def interpolate(x: Value, xs: Array, ys: Array) -> Value:
    """Linear between the points, and level beyond the ends."""
    if not isinstance(x, Span):
        return np.asarray(np.interp(x, xs, ys))
    reached = np.interp(np.clip(xs, x.lo[:, None], x.hi[:, None]), xs, ys)
    return span(reached.min(axis=1), reached.max(axis=1), x.why)


def look_up(code: Value, cells: Array) -> Value:
    """The cell for each code of a choice."""
    if not isinstance(code, Span):
        return cells[code.astype(np.intp)]
    codes = np.clip(np.arange(len(cells)), code.lo[:, None], code.hi[:, None])
    reached = cells[codes.astype(np.intp)]
    return span(reached.min(axis=1), reached.max(axis=1), code.why)


def _below(a: Array, b: Array) -> Array:
    # Rounding must not move a value across a limit: 2/3 * 0.3 is not below 0.2.
    if len(b) == 1:
        below: Array = a < (limit := b.item()) * (1 - copysign(TOLERANCE, limit))
    elif len(a) == 1:
        below = b > (limit := a.item()) * (1 + copysign(TOLERANCE, limit))
    else:
        below = a < b * (1 - np.copysign(TOLERANCE, b))
    return below


def less(a: Value, b: Value) -> Value:
    if not isinstance(a, Span) and not isinstance(b, Span):
        return _below(a, b)
    a, b = parts(a), parts(b)
    return span(_below(a.hi, b.lo), _below(a.lo, b.hi), a.why | b.why)


def logical_not(a: Value) -> Value:
    return Span(~a.hi, ~a.lo, a.why) if isinstance(a, Span) else ~a


def _logical(
    combine: Callable[[Array, Array], Array], neutral: bool
) -> Callable[[Value, Value], Value]:
    def apply(a: Value, b: Value) -> Value:
        if isinstance(a, Span) or isinstance(b, Span):
            a, b = parts(a), parts(b)
            return span(combine(a.lo, b.lo), combine(a.hi, b.hi), a.why | b.why)
        # NumPy is thirty times slower at pairing one flag with many than many with many.
        if len(a) == 1 and a.item() is neutral:
            return b
        return a if len(b) == 1 and b.item() is neutral else combine(a, b)

    return apply


logical_and = _logical(np.logical_and, True)
logical_or = _logical(np.logical_or, False)

COMPARISONS: dict[str, Callable[[Value, Value], Value]] = {
    "<": less,
    ">": lambda a, b: less(b, a),
    "<=": lambda a, b: logical_not(less(b, a)),
    ">=": lambda a, b: logical_not(less(a, b)),
    "!=": lambda a, b: logical_or(less(a, b), less(b, a)),
    "==": lambda a, b: logical_not(logical_or(less(a, b), less(b, a))),
}


def where(condition: Value, a: Value, b: Value) -> Value:
    """`a` where the condition holds, else `b`. The side not taken is not missed."""
    if not (isinstance(condition, Span) or isinstance(a, Span) or isinstance(b, Span)):
        return choose(condition, a, b)
    (surely, possibly, doubt), a, b = parts(condition), parts(a), parts(b)
    lo = np.where(surely, a.lo, np.where(possibly, np.minimum(a.lo, b.lo), b.lo))
    hi = np.where(surely, a.hi, np.where(possibly, np.maximum(a.hi, b.hi), b.hi))
    return span(lo, hi, doubt | a.why * possibly | b.why * ~surely)


def surely(condition: Value) -> Array:
    return condition.lo if isinstance(condition, Span) else condition


def possibly(condition: Value) -> Array:
    return condition.hi if isinstance(condition, Span) else condition
