"""Reads the names that engineers give to steel shapes, such as `WF 200.100.5,5.8`."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import product

from kaidah.basics.errors import quoted
from kaidah.basics.language import Text
from kaidah.basics.units import inches_in
from kaidah.elements.steel.schema.catalogue import (
    CHANNEL_TAPER,
    NEVER_CALLED_H,
    SOLD,
    catalogue,
    of_one_thickness,
    sizes_text,
    weight_of,
)
from kaidah.mechanics.steel_shape import SteelShape

_PREFIXES = {
    "I": ("wf", "iwf", "h", "i", "hbeam", "hb", "wideflange", "wfh"),
    "welded_I": ("wh", "bh", "pg", "welded", "weldedi"),
    "king_cross": ("k", "kc", "kingcross", "kx"),
    "channel": ("unp", "u", "c", "channel", "kanal", "kanalu"),
    "tee": ("t", "tee", "tbeam"),
    "angle": ("l", "siku", "angle"),
    "double_angle": ("2l", "2xl", "2siku", "dl", "doubleangle", "doublesiku", "sikuganda"),
    "lipped_channel": ("cnp", "lc", "kanalc", "lipchannel", "lippedchannel"),
    "flat_bar": ("pl", "fb", "flat", "flatbar", "plate", "plat", "pelat", "strip", "platstrip"),
    "rod": ("rod", "rb", "roundbar", "besibulat", "trekstang", "sagrod", "tierod", "m", "rodø"),
    "tube": ("rhs", "shs", "hss", "hollow", "holo", "tube"),
    "box": ("box", "kotak"),
    "pipe": ("pipe", "pipa", "chs", "ø", "pipeø", "pipaø"),
}
_FAMILIES = {prefix: family for family, prefixes in _PREFIXES.items() for prefix in prefixes}
_SIZES = {
    "angle": ("h x b x t", (3,)),
    "double_angle": ("h x b x t", (3,)),
    "lipped_channel": ("h x b x lip x t", (4,)),
    "flat_bar": ("h x t", (2,)),
    "rod": ("diameter", (1,)),
    "tube": ("h x b x t", (3,)),
    "box": ("h x b x t, or h x b x tw x tf", (3, 4)),
    "pipe": ("diameter x t", (2,)),
    "welded_I": ("h x b x tw x tf", (4,)),
}
_FLANGED = ("h x b x tw x tf", (4, 5))
_NAME = re.compile(r"((?:2(?=[ x*]*[ls]))?[^0-9]*)([0-9][0-9.,x* ]*?) *(?:mm)?")
_BY_INCH = re.compile(
    r"(?:pipa|pipe|chs)[ .ø]*([0-9½¼¾][0-9 ./,½¼¾-]*?) *(?:\"|''|”|″|inchi?|inci|in|dim)"
    r" *(?:(medium|sch\.? ?40)|(?:[x×]|t ?=?) *([0-9]{1,2}(?:[.,][0-9]{1,2})?) *(?:mm)?)?"
)
# A drawing's mark, such as B1, in front of the shape.
_MARK = re.compile(r"[a-z]{1,3}[-.]?[0-9]{1,2}[a-z]? *[ :=_-] *(?=2? ?[a-wyzø][^0-9]*[0-9])")
# Shapes that are sold and that no rule covers, or of a series that the catalogue lacks.
_OTHER_SHAPES = re.compile(
    r"honey ?comb|castel|kastel|cellular|queen ?cross|^(?:hco?|qc|z|znp|inp|ip[en]|he[abm]?"
    r"|up[en]|u[bc]|w|wt|hp|mc|pfc|(?:2|double) ?[x*]? ?(?:[uc](?:np)?|kanal))[ .*]*[0-9]"
)
_THICKEST_ROD = 50  # a greater Ø with no wall is a pipe's
_SIGNS = str.maketrans("×/-–—_∅", "******ø")
_NOMINAL = 0.035  # a trade name rounds the depth and width by up to this share
_NOMINAL_STEP = 25  # and to a multiple of this
_THIN_WALL = 6  # four equal plates no thicker than this are not welded into a box
Sizes = tuple[float, ...]


class UnsettledName(ValueError):
    """A name in common use that does not give a shape which can be checked."""

    def __init__(self, note: Text) -> None:
        self.note = note
        super().__init__(note.en)


def _unsettled(name: str, spelling: str) -> UnsettledName:
    return UnsettledName(
        Text(
            f"{name.strip()} does not settle the shape; write it as {spelling}.",
            f"{name.strip()} belum menentukan profil; tulis sebagai {spelling}.",
        )
    )


def _not_covered(name: str) -> UnsettledName:
    return UnsettledName(
        Text(
            f"{name.strip()} is not a shape that Kaidah covers by name. If it is a plain I or "
            "channel, give its sizes; otherwise check it elsewhere.",
            f"{name.strip()} bukan profil yang dicakup Kaidah menurut namanya. Jika berupa I atau "
            "kanal biasa, berikan ukurannya; jika bukan, periksa dengan cara lain.",
        )
    )


def is_thin_tube(h: float, b: float, tw: float, tf: float) -> bool:
    return tw == tf <= _THIN_WALL and 4 * tw < min(h, b)


def _readings(digits: str, family: str) -> list[Sizes]:
    """Every way to read the numbers, since a dot may part two sizes or mark a decimal."""
    words = re.split(r" *[x*] *| +", re.sub(r" *\. *", ".", digits))
    if len(words) > 1:
        spellings = [words]
    else:
        first, *rest = words[0].split(".")
        # Only a single digit can be a fraction, and the width is never one.
        marks = [
            " ." if len(word) == 1 and (number >= 2 or family == "pipe") else " "
            for number, word in enumerate(rest[:7])
        ]
        spellings = [
            (first + "".join(map("".join, zip(chosen, rest, strict=True)))).split(" ")
            for chosen in (product(*marks) if len(rest) < 8 else ())
        ]
    number = re.compile(r"[0-9]{1,4}([.,][0-9]{1,4})?")
    return [
        tuple(float(word.replace(",", ".")) for word in spelling)
        for spelling in spellings
        if all(map(number.fullmatch, spelling))
    ]


def _matches(shape: SteelShape, sizes: Sizes, slack: float) -> bool:
    own: Sizes = (shape.h, shape.b, shape.tw, shape.tf, shape.r)
    if shape.lip:
        is_wall = len(sizes) == 3 and sizes[2] < shape.lip / 2
        own = (*own[:2], *[shape.lip] * (not is_wall), shape.tw)
    allowed = [slack if size % _NOMINAL_STEP == 0 else 0 for size in sizes[:2]] + [0, 0, 0]
    return len(sizes) <= len(own) and all(
        abs(size - mine) <= share * mine
        for size, mine, share in zip(sizes, own, allowed, strict=False)
    )


def _ambiguous(name: str, candidates: Iterable[str]) -> ValueError:
    return ValueError(f"{quoted(name)} is ambiguous; write one of {', '.join(candidates)}")


def solid(kind: str, h: float, b: float) -> SteelShape:
    name = f"Rod {h:g}" if kind == "rod" else f"PL {sizes_text(h, b)}"
    return SteelShape(kind, h, b, b, b, name=name)


def _pipe(diameter: float, t: float) -> SteelShape:
    return SteelShape("pipe", diameter, diameter, t, t, name=f"Pipa {sizes_text(diameter, t)}")


def _from_sizes(family: str, sizes: Sizes) -> SteelShape:
    if family == "pipe":
        return _pipe(*sizes)
    if family in ("flat_bar", "rod"):
        return solid(family, max(sizes), min(sizes))
    if family in ("angle", "double_angle", "lipped_channel"):
        return of_one_thickness(family, sizes[0], sizes[1], sizes[-1], *sizes[2:-1])
    h, b, tw, tf, r = (*sizes, sizes[2], 0.0) if len(sizes) == 3 else (*sizes, 0.0)[:5]
    one_wall = len(sizes) == 3 and 4 * tw < min(h, b)
    if family == "tube" or (family == "box" and (one_wall or is_thin_tube(h, b, tw, tf))):
        return of_one_thickness("box", h, b, tw)
    # C 150x50x20x2.3 gives a lip and a wall, not a web and a flange.
    if family == "channel" and tw > 2 * tf:
        return of_one_thickness("lipped_channel", h, b, tf, tw)
    welded = family in ("I", "welded_I", "king_cross", "box") and not r
    taper = CHANNEL_TAPER if family == "channel" and tw != tf else 0.0
    return SteelShape(family.removeprefix("welded_"), h, b, tw, tf, r, welded, taper=taper)


def _pipe_by_inch(name: str, size: str, series: str | None, wall: str | None) -> SteelShape:
    listed = SOLD["pipe"][re.sub(r"\W", "", series or "thinnest")]
    sizes = {float(inches): pair for inches, pair in listed.items()}.get(inches_in(size) or 0)
    if not sizes:
        raise _unsettled(name, "Pipa 139.8x4.5 (diameter x t)")
    return _pipe(sizes[0], float(wall.replace(",", ".")) if wall else sizes[1])


def _with_equal_sides(sizes: Sizes) -> Sizes:
    """L 50x5 and SHS 100x4 name one side and the thickness."""
    return (sizes[0], *sizes) if len(sizes) == 2 and 4 * sizes[1] < sizes[0] else sizes


def _catalogued(prefix: str, family: str, readings: list[Sizes]) -> tuple[SteelShape, bool] | None:
    """Of several that fit, the lightest."""
    kinds = {"tube": ["box"], "box": []}.get(family, [family])
    kinds += ["lipped_channel"] * (prefix == "c")
    sold = [shape for kind in kinds for shape in catalogue(kind)]
    given = max(map(len, readings), default=0)
    if prefix.startswith("h") and given == 1:
        sold = [shape for shape in sold if (shape.h, shape.b) not in NEVER_CALLED_H]
    if prefix == "shs":
        sold = [shape for shape in sold if shape.h == shape.b]
    for slack in (0, _NOMINAL)[: 2 if family in ("I", "king_cross") else 1]:
        if found := [s for s in sold if any(_matches(s, sizes, slack) for sizes in readings)]:
            shape = min(found, key=weight_of)
            return shape, bool(slack) or given < shape.name.count("x") + 1
    return None


@lru_cache(256)
def shape_named(name: str) -> tuple[SteelShape, bool]:
    """The shape, and whether the name gives its sizes only roughly or in part."""
    text = " ".join(name[:100].casefold().split())
    if marked := _MARK.match(text):
        text = text[marked.end() :]
    if by_inch := _BY_INCH.fullmatch(text):
        return _pipe_by_inch(name, *by_inch.groups()), True
    if _OTHER_SHAPES.search(text):
        raise _not_covered(name)
    match = _NAME.fullmatch(text.translate(_SIGNS))
    prefix = re.sub(r"^profil|^besi(?!bulat)", "", re.sub(r"[ .*]", "", match[1])) if match else ""
    if not match or prefix not in _FAMILIES or len(name) > 100:
        examples = "WF 400x200x8x13, K 800x300, UNP 200x80x7.5x11, L 50x50x5, RHS 200x100x6"
        raise ValueError(f"{quoted(name)} is not a steel shape; write one such as {examples}")
    family = _FAMILIES[prefix]
    readings = _readings(match[2], family)
    if prefix == "ø" and [len(r) for r in readings] == [1] and readings[0][0] <= _THICKEST_ROD:
        family = "rod"
    if family in ("angle", "double_angle", "tube"):
        readings = [*map(_with_equal_sides, readings)]
    if found := _catalogued(prefix, family, readings):
        return found
    order, counts = _SIZES.get(family, _FLANGED)
    readings = [sizes for sizes in readings if len(sizes) in counts]
    if len(readings) > 1:
        raise _ambiguous(name, (f"{prefix.upper()} {sizes_text(*sizes)}" for sizes in readings))
    if not readings:
        raise ValueError(f"{quoted(name)} is not in the catalogue; give its sizes as {order}")
    if family == "pipe" and re.fullmatch(r"[0-9]+ *\. *[0-9]+", match[2]):
        raise _unsettled(name, "Pipa 139.8x4.5 (diameter x t)")
    shape = _from_sizes(family, readings[0])
    if prefix == "i" and shape.b <= SOLD["tapered_I"]["widest"]:
        shape = replace(shape, taper=SOLD["tapered_I"]["taper"])
    return shape, False
