"""Finds what the families hold, so that a new element type or solver needs no central list."""

import importlib
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from kaidah.elements.knobs import Knob, Plan

_ELEMENTS = Path(__file__).parent


@cache
def _names(pattern: str) -> list[str]:
    paths = sorted(_ELEMENTS.glob(f"{pattern}.py"), key=lambda path: (path.name, path))
    parts = (path.relative_to(_ELEMENTS).with_suffix("").parts for path in paths)
    return [".".join((__package__, *each)) for each in parts]


def family_modules(part: str) -> list[ModuleType]:
    """Imports every module of each family's `schema` or `solvers`."""
    return [importlib.import_module(name) for name in _names(f"*/{part}/[!_]*")]


@cache
def _table_module(element: str) -> ModuleType | None:
    """The module that is named after an element type."""
    names = (*_names("*/tables/[!_]*"), *_names("[!_]*"))
    return next((importlib.import_module(n) for n in names if n.endswith(f".{element}")), None)


@cache
def table_builder(element: str) -> Callable[..., Any] | None:
    return getattr(_table_module(element), "build", None)


def interaction_forces(element: str) -> tuple[str, ...]:
    """The axial force and two moments that a type's interaction check reads, if it has one."""
    return getattr(_table_module(element), "INTERACTION_FORCES", ())


@cache
def knobs_by_type() -> dict[str, Callable[[Any], Iterable[Knob]]]:
    """By section type, from the `KNOBS` of each family that offers remedies."""
    return _gathered("knobs", "KNOBS")


@cache
def plans_by_type() -> dict[str, Callable[[Any], Iterable[Plan]]]:
    """By section type, from the `PLANS` of each family that proposes bars."""
    return _gathered("plans", "PLANS")


def _gathered(module: str, name: str) -> dict[str, Any]:
    found = (getattr(importlib.import_module(each), name) for each in _names(f"*/{module}"))
    return {key: value for own in found for key, value in own.items()}
