"""The general notes that the families `anchored` and `stirruped` read."""

from functools import cache
from typing import Any

from kaidah.document.design import Design
from kaidah.document.detailing import Anchorage, Hook
from kaidah.document.fields import Model
from kaidah.engine.table import Column, Table

_BLOCKS: dict[str, type[Model]] = {"anchorage": Anchorage, "bar_hook": Hook, "stirrup_hook": Hook}


def _column(blocks: list[Any], key: str, path: str) -> Column:
    return Column([block and getattr(block, key) for block in blocks], lambda _: path)


def _columns(name: str, blocks: list[Any]) -> dict[str, Column]:
    keys = _BLOCKS[name].model_fields
    return {f"{name}_{key}": _column(blocks, key, f"detailing.{name}.{key}") for key in keys}


@cache
def _absent_from_one_section(name: str) -> dict[str, Column]:
    return _columns(name, [None])


def add_anchorage_notes(design: Design, table: Table) -> None:
    """Gives the level `section` a column such as `anchorage_lap` for each note."""
    level = table.levels["section"]
    notes = [design.detailing_of(record) for record in level.records]
    level.columns["splices"] = _column(notes, "splices", "detailing.splices")
    for name in _BLOCKS:
        blocks = [getattr(note, name) for note in notes]
        level.columns |= (
            _absent_from_one_section(name) if blocks == [None] else _columns(name, blocks)
        )
