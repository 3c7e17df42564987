"""Section strength by strain compatibility. The rules supply every constant.

`toward` is the side that is compressed, in degrees from +x: 90 for a positive Mux, 270 for a
negative one, 0 and 180 for Muy.
"""

import numpy as np

from kaidah.engine.solver import Between, Objects, solver
from kaidah.engine.spans import Array
from kaidah.mechanics.biaxial import Loads, ray_ratios
from kaidah.mechanics.rc_section import RcSection
from kaidah.mechanics.strain import Materials, State, StrainModel
from kaidah.mechanics.uniaxial import at_axial, axial_at_greatest_moment, moment_toward


@solver()
def strain_model(
    section: RcSection,
    block_stress: float,
    beta1: float,
    eps_cu: float,
    fy: float,
    Es: float,
    phi_c: float,
    phi_t: float,
    eps_c: float,
    eps_t: float,
) -> StrainModel:
    """Phi is `phi_c` up to a net tensile strain of `eps_c`, and `phi_t` from `eps_t`."""
    materials = Materials(block_stress, beta1, eps_cu, fy, Es, phi_c, phi_t, eps_c, eps_t)
    return StrainModel(section, materials)


@solver(signed=True)
def moment_at_axial(model: Objects, P: Array, toward: Array) -> Array:
    """Phi Mn where phi Pn is P, or 0 if the section cannot carry P.

    It is negative where unequal bars need a moment of the other sign to carry P at all.
    """

    def moment(state: State, direction: Array) -> Array:
        found = moment_toward(state, direction)
        return np.where(np.isnan(found), 0.0, found)

    return at_axial(moment, *model, P, np.radians(toward))


@solver()
def greatest_moment_between(model: Objects, P_least: Array, P_most: Array, toward: Array) -> Array:
    """The greatest moment, that way or the opposite, over a range of P. Phi must be constant."""
    lopsided = np.array([not each.section.is_doubly_symmetric for each in model.items])
    opposite = np.flatnonzero(lopsided[model.codes])
    rows = np.concatenate([np.arange(len(toward)), opposite])
    codes, angle = model.codes[rows], np.radians(np.concatenate([toward, toward[opposite] + 180]))
    P = np.clip(axial_at_greatest_moment(model.items, codes, angle), P_least[rows], P_most[rows])
    found = np.zeros(len(toward))
    np.fmax.at(found, rows, at_axial(moment_toward, model.items, codes, P, angle))
    return found


@solver()
def neutral_axis_at_axial(model: Objects, P: Array, toward: Array) -> Array:
    return at_axial(lambda state, _: state.c, *model, P, np.radians(toward))


@solver(signed=True)
def tensile_strain_at_axial(model: Objects, P: Array, toward: Array) -> Array:
    return at_axial(lambda state, _: state.tensile_strain, *model, P, np.radians(toward))


def _loads(*forces: Between) -> Loads:
    return Loads(np.array([force.lo for force in forces]), np.array([force.hi for force in forces]))


@solver()
def ray_ratio(model: Objects, P: Between, Mx: Between, My: Between) -> Array:
    """Demand over capacity along the ray to the design surface, before any cap on P."""
    return ray_ratios(model.items, model.codes, _loads(P, Mx, My))


@solver(grows_with=("Mx_least", "My_least"))
def governing_ray_ratio(
    model: Objects,
    P: Between,
    Mx: Between,
    My: Between,
    Mx_least: Array,
    My_least: Array,
    P_most: Array,
    group: Array,
) -> Array:
    """As `ray_ratio`, on a surface cut off at `P_most`, and quick on many rows.

    Each moment in turn is also raised to its least, with either sign. The greatest ratio of each
    `group` of rows is exact; the others are estimates that lie below it.
    """
    return ray_ratios(
        model.items,
        model.codes,
        _loads(P, Mx, My),
        least_moments=np.array([Mx_least, My_least]),
        group=group.astype(np.intp),
        floor=np.maximum(P.lo, 0) / P_most,
    )
