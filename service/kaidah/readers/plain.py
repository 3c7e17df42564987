"""Reads JSON or YAML. A repeated key is refused, since one of its values would be lost."""

import json
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import orjson
from numpy.typing import NDArray

from kaidah.basics.errors import Fault, InputError, TooLargeError, UnreadableError
from kaidah.basics.limits import limits_in_force
from kaidah.basics.numerals import number_as_typed
from kaidah.basics.strict_yaml import YamlError, YamlTooLargeError, load_yaml, too_deep
from kaidah.readers.text import decode_text

_ORJSON_DEPTH = 255
_PIECE_BYTES = 1 << 20  # stays in the cache
# A name that looks like a fraction, or a document whose points may mark thousands.
_NEEDS_ITS_TEXT = re.compile(
    rb'"(?:[0-9]+\.[0-9]+"|(?:id|case|storey)"\s*:[\s\[]*[0-9]+\.|decimal"\s*:\s*",")'
)
_SLIPS = (
    (
        re.compile(r"^[ \t]*(?://|/\*)", re.MULTILINE),
        "; JSON has no comments, and YAML's start with #",
    ),
    (re.compile(r"^ *\t", re.MULTILINE), "; indent YAML with spaces, not tabs"),
)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        keys = [key for key, _ in pairs]
        seen: set[str] = set()
        key = next(key for key in keys if key in seen or seen.add(key))  # type: ignore[func-returns-value]
        name = found.get("id", found.get("case"))
        place = f"'{name}'" if isinstance(name, str | int) else f"with the keys {list(found)[:6]}"
        raise InputError(Fault(ascii(key)[1:-1], f"is given twice in the object {place!a:.200}"))
    return found


def _within_depth(value: Any, source: str) -> Any:
    level = [value]
    for _ in range(limits_in_force().depth):
        inside = (each.values() if isinstance(each, dict) else each for each in level)
        level = [child for each in inside for child in each if isinstance(child, dict | list)]
    if level:
        raise TooLargeError(Fault(source, too_deep()))
    return value


def marks_in(data: bytes | bytearray | memoryview) -> NDArray[np.intp]:
    """The numbers of colons and of zeros."""
    codes = np.frombuffer(data, np.uint8)
    if len(codes) > _PIECE_BYTES:
        starts = range(0, len(codes), _PIECE_BYTES)
        return np.asarray(sum(marks_in(codes[n : n + _PIECE_BYTES].data) for n in starts))
    return np.array([np.count_nonzero(codes == ord(":")), np.count_nonzero(codes == ord("0"))])


def there_and_back(data: bytes | memoryview, depth: int) -> tuple[Any, memoryview] | None:
    """The value, and its JSON with sorted keys. None if it is not JSON within that depth."""
    padding = max(_ORJSON_DEPTH - depth, 0)
    try:
        padded = value = orjson.loads(data)
        # So padded, a value that is nested too deeply fails to dump, and no walk is needed.
        for _ in range(padding):
            padded = [padded]
        dumped = memoryview(orjson.dumps(padded, option=orjson.OPT_SORT_KEYS))
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        return None
    return value, dumped[padding : len(dumped) - padding]


def nothing_is_lost(data: bytes, marks_after: NDArray[np.intp]) -> bool:
    """A repeated key loses a colon on the way back, and 5.10 a zero."""
    same_colons, same_zeros = marks_in(data) == marks_after
    escapes_a_colon = b"\\" in data and b"\\u003" in data
    return same_colons and not escapes_a_colon and (same_zeros or not _NEEDS_ITS_TEXT.search(data))


def read_clean_json(data: bytes) -> Any:
    """None if the text needs the slower, careful reading."""
    found = there_and_back(data, limits_in_force().depth)
    return found[0] if found and nothing_is_lost(data, marks_in(found[1])) else None


class Parsed(NamedTuple):
    value: Any
    is_json: bool
    is_settled: bool = False  # no number in it depends on how it was written


def read_plain(data: bytes | str, source: str = "", drops_blanks: bool = True) -> Any:
    """The value in JSON or YAML text. `source` names it in errors."""
    return _parse(data, source, float, drops_blanks).value


def read_as_typed(data: bytes, source: str = "") -> Parsed:
    """The same, with a `Numeral` for each number whose text may say more than its value."""
    return _parse(data, source, number_as_typed)


def _parse(
    data: bytes | str, source: str, fraction: Callable[[str], float], drops_blanks: bool = True
) -> Parsed:
    if isinstance(data, bytes) and (clean := read_clean_json(data)) is not None:
        return Parsed(clean, True, True)
    text = decode_text(data, source) if isinstance(data, bytes) else data.lstrip("\ufeff")
    if not text.strip():
        raise UnreadableError(Fault(source, "is empty"))

    def at(line: int) -> str:
        return f"{source}:{line}" if source else f"line {line}"

    not_json = None
    if text.lstrip()[0] in "{[":
        try:
            # This parser lets a bare NaN through, so that validation can name its path.
            value = json.loads(text, object_pairs_hook=_without_repeats, parse_float=fraction)
            return Parsed(_within_depth(value, source), True)
        except json.JSONDecodeError as error:
            cause = f"{error.msg}, column {error.colno}"
            if text[: error.pos].rstrip().endswith(",") and text[error.pos :][:1] in ("}", "]"):
                cause = "a comma stands before the closing bracket"
            not_json = Fault(at(error.lineno), f"not valid JSON: {cause}")
        except RecursionError:
            raise TooLargeError(Fault(source, too_deep())) from None
        except ValueError:
            raise UnreadableError(Fault(source, "holds a number that is too long")) from None
        # Broken JSON may happen to be YAML, with another meaning.
        if text.lstrip()[1:].lstrip().startswith('"'):
            raise UnreadableError(not_json)
    try:
        return Parsed(load_yaml(text, fraction=fraction, drops_blanks=drops_blanks), False)
    except YamlTooLargeError as error:
        raise TooLargeError(Fault(at(error.line), error.reason)) from None
    except YamlError as error:
        hint = next((words for slip, words in _SLIPS if slip.search(text)), "")
        fault = Fault(at(error.line), f"not valid JSON or YAML: {error.reason}{hint}")
        raise UnreadableError(fault) from None
