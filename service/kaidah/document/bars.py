"""Bar notation as drawings write it: `4D22/2D19`, `2Ø10-100`. Diameters are always in mm."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from typing import Annotated, Any, NamedTuple

from pydantic import ValidationInfo

from kaidah.basics.errors import quoted
from kaidah.basics.language import Text
from kaidah.basics.limits import limits_in_force
from kaidah.document.fields import Model, count, measure, needed, notation
from kaidah.document.reading import assume, reading_of

_SPELLING = str.maketrans(
    {**dict.fromkeys("‐‑‒–—−@", "-"), **dict.fromkeys("øØ∅⌀φΦϕɸфФ", "P"), ",": "."}
)
_SIZE = r"([DP])-?([0-9]{1,2}(?:\.[0-9])?)"
_GROUP = re.compile(rf"([0-9]{{1,4}})-?{_SIZE}")
SPACING = r"([0-9]{1,4}(?:\.[0-9]{1,2})?)(MM|CM)?"
_HOOPS = re.compile(rf"([0-9]{{1,2}})?-?{_SIZE}-{SPACING}")
_NO_HOOPS_CLOSER = 40  # mm; only a spiral is


class BarSize(NamedTuple):
    diameter: float
    plain: bool

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    def __str__(self) -> str:
        return f"{'Ø' if self.plain else 'D'}{self.diameter:g}"


@dataclass(frozen=True)
class Bars:
    """Layers of bars, outermost first. No layers means no bars."""

    layers: tuple[tuple[BarSize, ...], ...] = ()

    @property
    def sizes(self) -> list[BarSize]:
        return [size for layer in self.layers for size in layer]

    @property
    def count(self) -> int:
        return len(self.sizes)

    @property
    def present(self) -> bool:
        return self.count > 0

    def __str__(self) -> str:
        rows = ([f"{len([*same])}{size}" for size, same in groupby(row)] for row in self.layers)
        return "/".join(map("+".join, rows))

    @property
    def area(self) -> float:
        return sum(size.area for size in self.sizes)

    @property
    def least_diameter(self) -> float:
        return min((size.diameter for size in self.sizes), default=0.0)

    @property
    def greatest_diameter(self) -> float:
        return max((size.diameter for size in self.sizes), default=0.0)

    @property
    def plain(self) -> bool:
        return any(size.plain for size in self.sizes)


@dataclass(frozen=True)
class Hoops:
    """Stirrups or ties. A leg along h resists Vuy. No legs means that there are none."""

    diameter: float = 0.0
    plain: bool = False
    spacing: float = math.inf
    legs_along_b: int = 0
    legs_along_h: int = 0

    @property
    def present(self) -> bool:
        return self.legs_along_h > 0

    def __str__(self) -> str:
        size = BarSize(self.diameter, self.plain)
        return f"{self.legs_along_h}{size}-{self.spacing:g}" if self.present else ""

    @property
    def leg_area(self) -> float:
        return math.pi * self.diameter**2 / 4


def tidy_notation(value: Any, example: str) -> str:
    """Bar text without spaces, in capitals, with `P` for every plain-bar sign."""
    if not isinstance(value, str) or len(value) > 200:
        raise ValueError(f"expected text such as {example}, not {quoted(value)}")
    return _tidied(value)


@lru_cache(maxsize=512)
def _tidied(value: str) -> str:
    if re.search(r"[0-9]\s+[0-9]", value):
        raise ValueError(f"{quoted(value)} has two numbers with only a space between them")
    return "".join(value.translate(_SPELLING).upper().split())


def _size(mark: str, diameter: str) -> BarSize:
    if not 4 <= float(diameter) <= 60:
        raise ValueError(f"a bar's diameter lies between 4 and 60 mm, not {diameter}")
    return BarSize(float(diameter), mark == "P")


def read_size(value: Any) -> BarSize:
    if match := re.fullmatch(_SIZE, tidy_notation(value, "D13")):
        return _size(*match.groups())
    raise ValueError(f"{quoted(value)} is not a bar size such as D13 or Ø10")


@lru_cache(maxsize=512)
def _layers(text: str) -> Bars | None:
    layers = []
    for layer in text.split("/"):
        sizes = []
        for group in layer.split("+"):
            if not (match := _GROUP.fullmatch(group)) or not int(match[1]):
                return None
            sizes += [_size(match[2], match[3])] * int(match[1])
        layers.append(tuple(sizes))
    return Bars(tuple(layers))


def check_bar_count(count: int) -> None:
    if count > (most := limits_in_force().bars):
        raise ValueError(f"more than {most} bars; the limit is set by KAIDAH_MAX_BARS")


def read_bars(value: Any) -> Bars:
    bars = Bars() if value is None else _layers(tidy_notation(value, "6D22"))
    if bars is None:
        raise ValueError(
            f"{quoted(value)} is not bar notation such as 6D22, 3D22+2D19 or 4D22/2D22"
        )
    check_bar_count(sum(map(len, bars.layers)))
    return bars


Size = Annotated[BarSize, notation(lambda value, _: read_size(value), {"type": "string"})]


class HoopsInFull(Model):
    size: Size = needed("The bar's size.", "D13")
    spacing: Annotated[float, measure("mm", 25, 1500)] = needed("Centre to centre.", 100)
    legs_along_b: Annotated[int, count(1, 99)] = needed("Legs that run along b.", 3)
    legs_along_h: Annotated[int, count(1, 99)] = needed("Legs that run along h.", 4)


def read_spacing(
    number: str, unit: str | None, least: float, usual: float, info: ValidationInfo
) -> float:
    """Drawings give spacings in cm too. A bare one below the `usual` least is the wider reading."""
    spacing = float(number) * (10 if unit == "CM" else 1)
    if not least <= spacing <= 1500:
        hint = f'; if it is in cm, write "{number} cm"' if not unit and spacing < least else ""
        raise ValueError(f"the spacing is in mm, between {least:g} and 1500, not {spacing:g}{hint}")
    if unit or spacing >= usual or reading_of(info).in_spiral:
        return spacing
    assume(
        info,
        Text(
            f"A spacing of {number} is taken to be in cm; if it is not, write {number} mm.",
            f"Spasi {number} dianggap dalam cm; jika bukan, tulis {number} mm.",
        ),
    )
    return 10 * spacing


def read_hoops(value: Any, info: ValidationInfo) -> Hoops:
    if value is None:
        return Hoops()
    if isinstance(value, dict):
        full = HoopsInFull.model_validate(value, context=reading_of(info))
        return Hoops(*full.size, full.spacing, full.legs_along_b, full.legs_along_h)
    match = _HOOPS.fullmatch(tidy_notation(value, "2Ø10-100"))
    if not match or not (legs := int(match[1] or 2)):
        hint = "; only a beam's or a column's zones take two spacings" * ("/" in value)
        raise ValueError(f"{quoted(value)} is not notation such as 2Ø10-100 or D13-150{hint}")
    spacing = read_spacing(match[4], match[5], 25, _NO_HOOPS_CLOSER, info)
    return Hoops(*_size(match[2], match[3]), spacing, legs, legs)


# Null reads as none; the field's default, None, stands for not known.
BarsOrNone = Annotated[
    Bars | None, notation(lambda value, _: read_bars(value), {"type": ["string", "null"]})
]
HoopsOrNone = Annotated[Hoops | None, notation(read_hoops, {"type": ["string", "object", "null"]})]
