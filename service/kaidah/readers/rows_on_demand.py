"""A JSON document whose force rows stay as text until their member is validated.

Only one member's rows are Python objects at a time, which halves a tower's memory. Whatever is
irregular, or might mean more than its value, is left to the ordinary reading.
"""

import hashlib
import re
import secrets
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from kaidah.basics.limits import limits_in_force
from kaidah.document.forces import UnreadRows
from kaidah.readers.plain import marks_in, nothing_is_lost, there_and_back
from kaidah.readers.row_counts import refuse_rows_ahead, rows_in_document

_ROWS_OPEN = re.compile(rb'"forces"\s*:\s*(?=\[\s*\{)')
_ANY_DEPTH = 255  # validation refuses a row that holds another object
_DIGESTED_AT_ONCE = 1 << 17  # bytes, which stay in the cache
_BRACE = np.array(ord("{"), np.uint8)


class IrregularError(Exception):
    pass


def _pieces(data: bytes) -> Iterator[memoryview]:
    """By turns, the text between lists of rows and such a list."""
    view, start = memoryview(data), 0
    while (found := _ROWS_OPEN.search(data, start)) and (end := data.find(b"]", found.end()) + 1):
        yield from (view[start : found.end()], view[found.end() : end])
        start = end
    yield view[start:]


class _Lists:
    """Reads the lists in their order, and follows the text that the whole would have had."""

    def __init__(self, data: bytes, lists: list[memoryview], between: list[bytes]) -> None:
        self._data, self._lists, self._between = data, lists, between
        self._read, self._waiting = 0, bytearray(between[0])
        self._hash, self._marks = hashlib.sha256(), marks_in(b"")

    def _digest(self) -> None:
        self._hash.update(self._waiting)
        self._marks += marks_in(self._waiting)
        self._waiting = bytearray()

    def read(self, number: int) -> Any:
        if number != self._read or not (found := there_and_back(self._lists[number], _ANY_DEPTH)):
            raise IrregularError
        self._read += 1
        self._waiting += found[1]
        self._waiting += self._between[self._read]
        if len(self._waiting) > _DIGESTED_AT_ONCE:
            self._digest()
        return found[0]

    def sha256(self) -> str:
        """Of the whole document with sorted keys, once it has been validated."""
        self._digest()
        if self._read < len(self._lists) or not nothing_is_lost(self._data, self._marks):
            raise IrregularError
        return self._hash.hexdigest()


class RowsOnDemand:
    def __init__(self, data: bytes) -> None:
        pieces, token = list(_pieces(data)), secrets.token_hex()
        texts, gap = pieces[1::2], f'"{token}"'.encode()
        rest = gap.join(pieces[::2])
        refuse_rows_ahead(rows_in_document(rest), "members")
        found = there_and_back(rest, limits_in_force().depth)
        if not (found and isinstance(found[0], dict)):
            raise IrregularError
        self.document: dict[str, Any] = found[0]
        members = self.document.get("members")
        members = members if isinstance(members, list) else []
        holders = [m for m in members if isinstance(m, dict) and m.get("forces") == token]
        if len(holders) != len(texts):
            raise IrregularError
        lists = _Lists(data, texts, bytes(found[1]).split(gap))
        for number, (member, text) in enumerate(zip(holders, texts, strict=True)):
            most = np.count_nonzero(np.frombuffer(text, np.uint8) == _BRACE)
            member["forces"] = UnreadRows(partial(lists.read, number), int(most))
        self.sha256 = lists.sha256
