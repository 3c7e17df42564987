"""Beam sections from their dimensions and bar notation."""

import math

import numpy as np

from kaidah.document.bars import Bars
from kaidah.engine.solver import Objects, solver
from kaidah.engine.spans import Array
from kaidah.mechanics.beam_layout import Layout, place_in_layers
from kaidah.mechanics.biaxial import Loads, ray_ratios
from kaidah.mechanics.elastic_section import cracked_inertia, gross_inertia, upside_down
from kaidah.mechanics.rc_section import Bar, RcSection, rectangle
from kaidah.mechanics.strain import Materials, State, StrainModel
from kaidah.mechanics.uniaxial import at_axial, axial_at_greatest_moment, moment_toward


@solver()
def lay_out(bars: Bars, width: float, edge: float, gap: float, layer_gap: float) -> Layout:
    """`width` is inside the stirrups, and `edge` runs from the face to the first layer."""
    written = [[size.diameter for size in layer] for layer in bars.layers]
    return place_in_layers(written, width, edge, gap, layer_gap)


@solver()
def overflows(layout: Layout) -> bool:
    return layout.overflows


@solver()
def written_layers(layout: Layout) -> float:
    return layout.written_layers


@solver()
def centroid_depth(layout: Layout) -> float:
    """From the face to the centroid of its bars; 0 if it has none."""
    bars = layout.bars
    return sum(depth * area for _, depth, area in bars) / (sum(area for *_, area in bars) or 1)


@solver()
def stack_depth(layout: Layout) -> float:
    """From the face to the far side of its last layer; 0 if it has no bars."""
    return max((depth + max(diameters) for depth, diameters in layout.layers), default=0.0)


@solver()
def outer_bar_count(layout: Layout) -> float:
    return len(layout.outer)


@solver()
def outer_bar_pitch(layout: Layout) -> float:
    """The greatest distance between neighbouring centres; 0 with fewer than two bars."""
    centres = [x for x, _, _ in layout.bars[: len(layout.outer)]]
    return float(max(np.diff(centres), default=0.0))


@solver()
def outer_bar_gap(layout: Layout) -> float:
    return layout.gap(layout.outer)


@solver()
def least_bar_gap(layout: Layout) -> float:
    """The least clear space within any layer; infinite if there are no bars."""
    return min((layout.gap(layer.diameters) for layer in layout.layers), default=math.inf)


@solver()
def fullest_layer_count(layout: Layout) -> float:
    return max((len(layer.diameters) for layer in layout.layers), default=0)


@solver()
def rectangular_beam(b: float, h: float, top: Layout, bottom: Layout) -> RcSection | None:
    """None if the bars do not fit in the section."""
    upper = [Bar(x, h / 2 - depth, area) for x, depth, area in top.bars]
    lower = [Bar(x, depth - h / 2, area) for x, depth, area in bottom.bars]
    if min((bar.y for bar in upper), default=h / 2) <= max(
        (bar.y for bar in lower), default=-h / 2
    ):
        return None
    return RcSection.of(rectangle(b, h), [*upper, *lower])


@solver()
def with_slab_steel(section: RcSection, area: float, depth: float) -> RcSection:
    """Adds steel at a depth below the top face."""
    top = max(y for _, y in section.outline)
    return RcSection(section.outline, (*section.bars, Bar(0, top - depth, area)))


@solver()
def two_layer_beam(b: float, h: float, d: float, top: float, bottom: float) -> RcSection | None:
    """From the steel areas, each at a depth `d` from the far face."""
    bars = [Bar(0, side * (d - h / 2), area) for side, area in ((1, top), (-1, bottom)) if area]
    return RcSection.of(rectangle(b, h), bars) if b > 0 and h / 2 < d < h else None


@solver()
def with_flange(web: RcSection, width: float, thickness: float) -> RcSection | None:
    """A rectangle with a flange at its top. The slab keeps an L beam from bending sideways."""
    x, y = max(web.outline)
    if not 0 < thickness < 2 * y:
        return None
    right = [(x, -y), (x, y - thickness), (width / 2, y - thickness), (width / 2, y)]
    return RcSection.of([*right, *((-x, y) for x, y in reversed(right))], web.bars)


@solver()
def beam_gross_inertia(section: RcSection) -> float:
    return gross_inertia(section)


@solver()
def beam_cracked_inertia(section: RcSection, modular_ratio: float, sagging: bool) -> float:
    return cracked_inertia(section if sagging else upside_down(section), modular_ratio)


@solver()
def beam_tension_fibre(section: RcSection, sagging: bool) -> float:
    """From the centroid to the face in tension."""
    return max(-y if sagging else y for _, y in section.outline)


@solver()
def minor_bending_ratio(model: Objects, P: Array, Mx: Array, My: Array) -> Array:
    """As `ray_ratio`, but 0 on rows with no `My`, which are most of a beam's and cost nothing."""
    ratios, bent = np.zeros(len(My)), My != 0
    forces = np.array([P[bent], Mx[bent], My[bent]])
    ratios[bent] = ray_ratios(model.items, model.codes[bent], Loads(forces, forces))
    return ratios


@solver()
def unfactored_model(
    section: RcSection, block_stress: float, beta1: float, eps_cu: float, fy: float, Es: float
) -> StrainModel:
    """As `strain_model`, with phi at 1."""
    return StrainModel(section, Materials(block_stress, beta1, eps_cu, fy, Es, 1, 1, 0, 1))


@solver()
def beam_moment(model: Objects, toward: Array) -> Array:
    """The strength in pure bending: `toward` is 90 for sagging and 270 for hogging."""

    def moment(state: State, direction: Array) -> Array:
        return np.asarray(np.fmax(state.phi * state.Mx * np.sin(direction), 0))

    return at_axial(moment, *model, np.zeros(len(toward)), np.radians(toward))


@solver()
def greatest_moment_up_to(model: Objects, P: Array, toward: Array) -> Array:
    """The greatest strength at any compression up to `P`; 0 on rows with none, at no cost."""
    moments, pressed = np.zeros(len(P)), P > 0
    if pressed.any():
        codes, side = model.codes[pressed], np.radians(toward[pressed])
        axial = axial_at_greatest_moment(model.items, codes, side).clip(0, P[pressed])
        moments[pressed] = at_axial(moment_toward, model.items, codes, axial, side)
    return moments.clip(0)
