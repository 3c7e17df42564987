"""The building. Its table always exists, because every element links to it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from kaidah.document.design import Design
from kaidah.document.directions import DIRECTIONS
from kaidah.elements.building.schema.building import IRREGULARITIES, Building, Systems
from kaidah.elements.building.tables.directions import direction_columns
from kaidah.elements.building.tables.stated import building_of
from kaidah.engine.table import Coded, Column, Level, Link, Table

_BY_DIRECTION = {
    "system": "system",
    "rho": "redundancy",
    "analysed_period": "period",
    "static_base_shear": "static_base_shear",
    "dynamic_base_shear": "dynamic_base_shear",
    "modal_mass": "modal_mass",
    "frame_share": "frame_share",
    "plane_share": "plane_share",
}


def _listed(records: Sequence[Any], key: str) -> Level:
    paths = [f"building.{key}[{number}]" for number in range(len(records))]
    return Level.of(records, paths, building=np.zeros(len(records), np.intp))


def _own_level(building: Building, meets_liquefiable: bool, second_order: bool) -> Level:
    systems, declared = building.system or Systems(), building.irregularities
    facts = {
        "mixed_systems": systems.x != systems.y,
        "listed_storeys": len(building.storeys),
        "listed_layers": len(building.site.layers) if building.site else 0,
        "listed_modes": len(building.modal_periods),
        "piles_meet_liquefiable_soil": meets_liquefiable,
        "seismic_described": bool(building.site or building.system or building.risk_category),
        "wind_described": building.wind is not None,
        "second_order_forces": second_order,
        **{f"declared_{kind}": kind in (declared or ()) for kind in IRREGULARITIES},
    }
    level = Level.of([building], ["building"])
    level.columns = {name: Column([fact]) for name, fact in facts.items()}
    site_class = building.site and building.site.site_class
    level.columns["declared_site_class"] = Column([site_class], lambda _: "building.site.class")
    level.columns["irregularities_declared"] = Column(
        [None if declared is None else True], lambda _: "building.irregularities"
    )
    return level


def _mode_pairs(building: Building) -> Level:
    periods = np.sort(building.modal_periods)
    level = _listed(periods[1:].tolist(), "modal_periods")
    level.columns = {"longer_period": Column(periods[1:]), "shorter_period": Column(periods[:-1])}
    return level


def _table(building: Building, *facts: bool) -> Table:
    direction = Level.at_locations("building", 1, DIRECTIONS)
    direction.columns |= direction_columns([building], ["building"], _BY_DIRECTION)
    uses = _listed(building.live_loads, "live_loads")
    names = [load.name or load.use for load in building.live_loads]
    uses.locations = Coded(np.arange(len(names)), names)
    floor, axis = np.divmod(np.arange(len(building.storeys) * len(DIRECTIONS)), len(DIRECTIONS))
    return Table(
        ids=["building"],
        levels={
            "building": _own_level(building, *facts),
            "direction": direction,
            "floor": _listed(building.storeys, "storeys"),
            "floor_direction": Level(len(floor), {"floor": floor, "direction": axis}),
            "layer": _listed(building.site.layers if building.site else [], "site.layers"),
            "mode_pair": _mode_pairs(building),
            "floor_use": uses,
        },
        links={"storey": Link(np.arange(len(floor)))},
    )


@cache
def _undescribed(*facts: bool) -> Table:
    return replace(_table(Building(), *facts), reported=False)


def build(design: Design) -> Table:
    layers = (vars(each).get("layers") or () for each in design.document.foundations)
    meets_liquefiable = any(layer.soil == "liquefiable" for own in layers for layer in own)
    facts = meets_liquefiable, design.document.analysis in ("second_order", "direct")
    if (building := building_of(design)) is None:
        return _undescribed(*facts).copy()
    return replace(_table(building, *facts), notes={0: design.notes_on(building)})
