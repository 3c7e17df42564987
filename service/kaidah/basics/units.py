"""Units, and numbers written as text. Inside Kaidah everything is in N, mm and MPa."""

import math
import re
from typing import NamedTuple

from kaidah.basics.errors import quoted


class Unit(NamedTuple):
    name: str
    dimension: str
    factor: float  # one of this unit, in N, mm, seconds and degrees


_KGF = 9.80665
_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_FORCES = {
    "N": 1.0,
    "kN": 1e3,
    "MN": 1e6,
    "kg": _KGF,
    "kgf": _KGF,
    "t": 1e3 * _KGF,
    "tf": 1e3 * _KGF,
    "ton": 1e3 * _KGF,
    "tonf": 1e3 * _KGF,
    "lb": 4.4482216152605,
    "kip": 4448.2216152605,
}
_STRESSES = {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1.0, "GPa": 1e3, "psi": 6.894757293168e-3}
_POWERS = {1: "length", 2: "area", 3: "length^3", 4: "length^4", 6: "length^6"}
_FORCE_OVER = {1: "force per length", 2: "stress", 3: "unit weight"}


def _all_units() -> list[Unit]:
    units = [
        Unit("", "number", 1.0),
        Unit("%", "number", 0.01),
        Unit("s", "time", 1.0),
        Unit("deg", "angle", 1.0),
        Unit("g", "acceleration", 1.0),
        Unit("m/s", "speed", 1000.0),
        Unit("ksi", "stress", 6.894757293168),
        *(Unit(name, "stress", factor) for name, factor in _STRESSES.items()),
        *(Unit(name, "force", factor) for name, factor in _FORCES.items()),
    ]
    for length, size in _LENGTHS.items():
        powers = {power: length + (str(power) if power > 1 else "") for power in _POWERS}
        units += [Unit(powers[p], dimension, size**p) for p, dimension in _POWERS.items()]
        units += [
            Unit(f"{length}2/{per}", "area per length", size**2 / run)
            for per, run in _LENGTHS.items()
        ]
        for force, weight in _FORCES.items():
            units.append(Unit(force + length, "moment", weight * size))
            units.append(Unit(f"{force}{length}/{length}", "moment per length", weight))
            units.append(Unit(f"{force}{length}2", "flexural stiffness", weight * size**2))
            units += [
                Unit(f"{force}/{powers[p]}", dimension, weight / size**p)
                for p, dimension in _FORCE_OVER.items()
            ]
    return units


_SPELLING = str.maketrans("²³⁴⁶", "2346", " .-·*^\u00a0")
_UNITS = {unit.name.casefold(): unit for unit in _all_units()}
_UNITS |= {"°": _UNITS["deg"], "detik": _UNITS["s"], "kips": _UNITS["kip"]}


def find_unit(spelling: str) -> Unit:
    """The unit behind spellings such as `kN-m`, `KN.m` or `kg/cm²`."""
    try:
        return _UNITS[spelling.translate(_SPELLING).casefold()]
    except KeyError:
        raise ValueError(f"unknown unit {quoted(spelling)}") from None


_NUMBER = re.compile(r"([+-]?)\s*([0-9][0-9.,]*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?(.*)", re.S)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([.,])[0-9]{3})(?:\1[0-9]{3})*")
_DASHES = str.maketrans("\u2212\u2013\u2014", "---")


def _decimal_mark(digits: str) -> str:
    marks = [mark for mark in digits if mark in ".,"]
    if len(marks) == 1 and _GROUPED.fullmatch(digits):
        raise ValueError(
            f"'{digits}' is ambiguous: its mark may be a decimal or a thousands mark; "
            'set units.decimal to "." or ",", or write the number without it'
        )
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return marks[-1] if marks else "."


def split_quantity(text: str, decimal: str | None = None) -> tuple[float, str]:
    """The number and the unit's spelling in text such as `28679,85 kgm`."""
    match = _NUMBER.fullmatch(text.translate(_DASHES).strip())
    if not match:
        raise ValueError(f"{quoted(text)} is not a number")
    sign, digits, exponent, unit = match.groups()
    if unit.strip() == "-":
        raise ValueError(f"{quoted(text)} is not a number; a minus sign goes before the digits")
    whole, _, fraction = digits.partition(decimal or _decimal_mark(digits))
    if _GROUPED.fullmatch(whole):
        whole = re.sub("[.,]", "", whole)
    if not (whole + fraction).isdigit():
        reason = f" with '{decimal}' as the decimal mark" if decimal else ""
        raise ValueError(f"{quoted(text)} is not a number{reason}")
    return float(f"{sign}{whole}.{fraction}0{exponent or ''}"), unit.strip()


def to_internal(value: object, default: Unit, decimal: str | None = None) -> float:
    """A number in `default`, or text with its own unit, as a finite internal value."""
    unit = default
    if isinstance(value, str):
        number, spelling = split_quantity(value, decimal)
        unit = find_unit(spelling) if spelling else default
        if unit.dimension != default.dimension:
            raise ValueError(f"{quoted(value)} is a {unit.dimension}, not a {default.dimension}")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        number = float(value) if abs(value) < 1e30 else math.inf
    else:
        raise ValueError(f"expected a number, not {quoted(value)}")
    if not abs(number) < 1e30:
        raise ValueError(f"expected a finite number, not {quoted(value)}")
    # Rounding makes 0.35 m and 350 mm the same float.
    return number if unit.factor == 1 else float(f"{number * unit.factor:.14g}")


class UnitSystem(NamedTuple):
    """The units in which a document's bare numbers, and its report, are written."""

    length: Unit = _UNITS["mm"]
    force: Unit = _UNITS["kn"]
    moment: Unit = _UNITS["knm"]
    stress: Unit = _UNITS["mpa"]
    decimal: str | None = None

    def instead_of(self, unit: Unit) -> Unit:
        """What this system uses in place of a default unit. Others, such as kPa, stay."""
        match unit.name:
            case "mm":
                return self.length
            case "MPa":
                return self.stress
            case "kN":
                return self.force
            case "kNm":
                return self.moment
            case "mm2" | "mm3" | "mm4" | "mm6":
                return find_unit(self.length.name + unit.name[-1])
        return unit


_FRACTION_SIGNS = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4", ",": ".", "-": " "})
_INCHES = re.compile(r"([0-9]{1,2}(?:\.[0-9]{1,4})?)??(?:(?:^| +)([0-9]{1,2})/([1-9][0-9]?))?")


def inches_in(text: str) -> float | None:
    """A size as the trade writes it: 4, 1.5, 3/4, 1 1/2 or 1½."""
    if not (match := _INCHES.fullmatch(text.translate(_FRACTION_SIGNS).strip())):
        return None
    return float(match[1] or 0) + int(match[2] or 0) / int(match[3] or 1)
