"""The loads that the customary names of cases stand for."""

import re
from functools import lru_cache

_LOADS = {
    "D": r"d|dl|dead|sdl|sidl|sdead|superdead|adl|sw|selfweight|mati|matitambahan|beratsendiri",
    "L": r"l|ll|live|hidup",
    "Lr": r"lr|llr|rooflive|liveroof|hidupatap",
    "R": r"rain|hujan",
    "W": r"(?:w|wl|wind|angin)[xy]?",
}
QUAKE_WORDS = r"gempa|quake|se?ism|spe[ck]"
_QUAKE_AXIS = re.compile(rf"(?:e|eq|q|s|rs|rsp|.*(?:{QUAKE_WORDS})[a-z]*?)([xy])[pn]?[0-9]?")
_LOAD_FACTOR = re.compile(r"(?<![0-9.,])(?:1[.,][2-6][0-9]*|0[.,]90?) ?[*x]? ?\(?[a-z]", re.I)
_COMBINATION = re.compile(r"(?<![a-z])(?:[ck]omb|u?dcon|u?dstl|uls|lrfd|ultim)", re.I)
_SERIES = re.compile(r"\(?([us])-?[0-9]{1,3}(?![0-9])", re.I)
# A hyphen before a lone x or y is part of a name, as in `EQ-X`.
_BETWEEN_TERMS = re.compile(r"[+±]|-(?![xy](?![a-z]))", re.I)
_TERM = re.compile(r"(?:.*[ :=])??([0-9]*[.,]?[0-9]+)?[ *(]*([a-z][a-z _-]*[0-9]?)[ )]*", re.I)
_MOST_CHARACTERS = 300


def has_load_factor(name: str) -> bool:
    return bool(_LOAD_FACTOR.search(name))


def series_of(name: str) -> str:
    """`U` for names such as `U6` or `(U6)-DLE`, and `S` for `S2`."""
    match = _SERIES.match(name)
    return match[1].upper() if match else ""


def names_a_combination(name: str) -> bool:
    return has_load_factor(name) or bool(_COMBINATION.search(name)) or series_of(name) == "U"


@lru_cache(maxsize=1024)
def load_named(name: str) -> str | None:
    letters = re.sub(r"[\W_]+", "", name[:_MOST_CHARACTERS].casefold())
    bare = re.sub(r"^beban|load$", "", letters)
    if axis := _QUAKE_AXIS.fullmatch(bare):
        return None if names_a_combination(name) or "+" in name else f"E{axis[1]}"
    return next((kind for kind, names in _LOADS.items() if re.fullmatch(names, bare)), None)


def terms_named(name: str) -> list[tuple[str | None, float]]:
    """`1.2D+L+0.3EX` as a kind and a factor for each term. None is a term that tells nothing."""
    matches = map(_TERM.fullmatch, filter(None, _BETWEEN_TERMS.split(name[:_MOST_CHARACTERS])))
    return [
        (load_named(each[2]), float((each[1] or "1").replace(",", "."))) if each else (None, 1.0)
        for each in matches
    ]


@lru_cache(maxsize=1024)
def names_no_quake(name: str) -> bool:
    """A sum such as `1.2D+1.6L`, each of whose terms is some other load."""
    kinds = {kind for kind, _ in terms_named(name)}
    return bool(kinds) and kinds <= _LOADS.keys()
