"""The forms of the load combinations, as the rule files list them."""

from functools import lru_cache

import numpy as np

from kaidah.document.design import Design
from kaidah.document.directions import DIRECTIONS
from kaidah.elements.listed import link_to_building
from kaidah.engine.table import Column, Level, Link, Table
from kaidah.forces.combination_form import ELEMENT


@lru_cache(16)
def _table(names: tuple[str, ...]) -> Table:
    direction = Level.at_locations("form", len(names), DIRECTIONS)
    return Table(
        ids=names,
        levels={"form": Level(len(names), columns={"form": Column(names)}), "direction": direction},
        links={
            "building": link_to_building(len(names)),
            "along": Link(np.arange(direction.size) % len(DIRECTIONS)),
        },
        reported=False,
    )


def build(design: Design) -> Table:
    return _table(design.run.program.element(ELEMENT).specs["form"].kind.choices).copy()
