"""The shapes that are sold by name."""

from functools import cache

from kaidah.basics.data_files import data_beside
from kaidah.mechanics.steel_shape import SteelShape, properties_of

SOLD = data_beside(__file__)
CHANNEL_TAPER = SOLD["channel"]["taper"]
_ROLLED = SOLD["rolled"]
_SIZES = {
    "I": _ROLLED["also_as_king_cross"] + _ROLLED["only_as_I"] + _ROLLED["never_called_H"],
    "king_cross": _ROLLED["also_as_king_cross"],
    "channel": SOLD["channel"]["sizes"],
}
NEVER_CALLED_H = {tuple(sizes[:2]) for sizes in _ROLLED["never_called_H"]}


def sizes_text(*sizes: float) -> str:
    return "x".join(f"{size:g}" for size in sizes)


def of_one_thickness(kind: str, h: float, b: float, t: float, lip: float = 0.0) -> SteelShape:
    """A formed shape's corners have an outer radius of 2t."""
    square = "SHS" if h == b else "RHS"
    prefix = {"angle": "L", "double_angle": "2L", "box": square, "lipped_channel": "CNP"}[kind]
    name = f"{prefix} {sizes_text(h, b, *[lip] * bool(lip), t)}"
    return SteelShape(kind, h, b, t, t, 0 if "angle" in kind else 2 * t, name=name, lip=lip)


@cache
def catalogue(kind: str) -> tuple[SteelShape, ...]:
    """The shapes of a kind, by depth."""
    if thin := SOLD["by_thickness"].get(kind.removeprefix("double_")):
        return tuple(
            of_one_thickness(kind, h, b, t, *lip) for h, b, *lip, ts in thin["sizes"] for t in ts
        )
    shapes, taper = [], CHANNEL_TAPER * (kind == "channel")
    for h, b, tw, tf, r in sorted(_SIZES.get(kind, ())):
        prefix = {"king_cross": "K", "channel": "UNP"}.get(kind, "H" if b >= h else "WF")
        name = f"{prefix} {sizes_text(h, b, tw, tf)}"
        shapes.append(SteelShape(kind, h, b, tw, tf, r, name=name, taper=taper))
    return tuple(shapes)


def weight_of(shape: SteelShape) -> float:
    return properties_of(shape).A


def shapes_by_weight(kind: str) -> list[SteelShape]:
    """The catalogue's shapes of a kind, lightest first. Each `name` is valid in a document."""
    return sorted(catalogue(kind), key=weight_of)
