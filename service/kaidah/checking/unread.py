"""Names the keys that a document states and that no rule read."""

from collections.abc import Iterator, Sequence
from typing import Any

from kaidah.basics.language import Text
from kaidah.checking.remarks import naming
from kaidah.engine.specs import InputSpec
from kaidah.engine.table import Level
from kaidah.engine.table_scope import TableScope


def _keys_in(record: Any) -> set[str]:
    return getattr(record, "model_fields_set", set())


def _is_stated(record: Any, steps: Sequence[str]) -> bool:
    """Null, zero and false say that there is none, which needs no check."""
    for step in steps:
        if step not in _keys_in(record):
            return False
        record = getattr(record, step)
    return bool(getattr(record, "present", record))


def _counts_as_read(scope: TableScope, spec: InputSpec, level: Level) -> bool:
    # A table that has a column of its own for an input has read the key itself.
    return spec.name in level.columns or spec.may_go_unread or scope.has_read(spec.name)


def _keyed_inputs(scope: TableScope) -> Iterator[tuple[InputSpec, Level]]:
    for spec in scope.program.inputs:
        level = scope.table.levels.get(spec.level or scope.element.level)
        if level and len(level.records):
            yield spec, level


def _may_leave_one_unread(scope: TableScope) -> bool:
    """Looks at the stated keys alone, which are few."""
    return any(
        not _counts_as_read(scope, spec, level)
        and any(_is_stated(record, spec.key.split(".")) for record in level.records)
        for name, under in scope.program.inputs_under.items()
        if (level := scope.table.levels.get(name))
        for key in set().union(*map(_keys_in, level.records))
        for spec in under.get(key, ())
    )


def unread_keys(scopes: Sequence[TableScope]) -> Iterator[Text]:
    """A key counts as read if any rule read it, or a part of it, on the same kind of record."""
    if not any(map(_may_leave_one_unread, scopes)):
        return
    read: set[tuple[type, str]] = set()
    others = {}
    stated: dict[int, set[str]] = {}  # by any record of a level
    for scope in scopes:
        for spec, level in _keyed_inputs(scope):
            key = type(level.records[0]), spec.key
            if _counts_as_read(scope, spec, level):
                read.add(key)
            else:
                others[key] = level
    for (kind, name), level in others.items():
        steps = name.split(".")
        if id(level) not in stated:
            stated[id(level)] = set().union(*map(_keys_in, level.records))
        if steps[0] not in stated[id(level)]:
            continue
        places = [
            path
            for record, path in zip(level.records, level.paths, strict=True)
            if _is_stated(record, steps)
        ]
        if places and not any(
            each is kind and (f"{key}.".startswith(f"{name}.") or name.startswith(f"{key}."))
            for each, key in read
        ):
            text = Text(
                f"`{name}` is given, but no check that applies reads it.",
                f"`{name}` diberikan, tetapi tidak dibaca oleh pemeriksaan yang berlaku.",
            )
            yield naming(list(dict.fromkeys(places)), text)
