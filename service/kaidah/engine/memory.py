"""What one run leaves for the next: each value, with the facts of the tables that it read.

A value is a function of those facts alone, so a later run takes over every value whose facts are
the same in its own tables, and works out the rest in the ordinary way. Each fact has a bit. When
it changes, that bit is marked stale and it gets another, so nothing has to be searched for.
"""

import threading
from collections import OrderedDict
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from kaidah.engine.facts import Fact
from kaidah.engine.scope import Reasons
from kaidah.engine.solver import ObjectStore

# Beyond these, a chain of memories has gathered too much to be worth copying.
_MOST_OBJECTS, _MOST_REASONS, _MOST_STALE = 300, 64, 100
Kept = tuple[Any, int]  # a result, and a bit for each fact that it read


class Memory(NamedTuple):
    facts: Mapping[Fact, int]  # each one's bit
    stamps: Mapping[Fact, Any]
    stale: int
    store: ObjectStore
    kept: Mapping[str, Mapping[Hashable, Kept]]  # by element type
    reasons: Mapping[str, Reasons]

    @property
    def is_light(self) -> bool:
        fits = all(len(each.bits) <= _MOST_REASONS for each in self.reasons.values())
        return fits and len(self.store.items) <= _MOST_OBJECTS

    def swept(self) -> "Memory":
        """Without the stale values, so that their bits are free again."""
        kept = {
            name: {key: each for key, each in values.items() if not each[1] & self.stale}
            for name, values in self.kept.items()
        }
        return self._replace(kept=kept, stale=0)


class Memories:
    """The latest memories under some keys. A key only picks a likely one: any would be right."""

    def __init__(self, most: int) -> None:
        self._most, self._lock = most, threading.Lock()
        self._latest: OrderedDict[Hashable, Memory] = OrderedDict()

    def find(self, keys: Sequence[Hashable]) -> Memory | None:
        with self._lock:
            return next(filter(None, map(self._latest.get, keys)), None)

    def keep(self, keys: Sequence[Hashable], memory: Memory) -> None:
        memory = memory.swept() if memory.stale.bit_count() > _MOST_STALE else memory
        is_light = memory.is_light
        with self._lock:
            for key in keys:
                self._latest.pop(key, None)
                if is_light:
                    self._latest[key] = memory
            while len(self._latest) > self._most:
                self._latest.popitem(last=False)
