"""Elastic buckling of a lipped channel's cross-section, on its midline with square corners."""

from functools import lru_cache

import numpy as np

from kaidah.engine.solver import solver
from kaidah.mechanics.finite_strip import Array, buckling_factors
from kaidah.mechanics.steel_shape import SteelShape, properties_of, warping_of_lipped

_STRIPS = (2, 4, 8, 4, 2)  # lip, flange, web, flange, lip


def midline_of(shape: SteelShape) -> Array:
    b, y, tip = shape.b - shape.tw, (shape.h - shape.tw) / 2, shape.h / 2 - shape.lip
    corners = np.array([(b, tip), (b, y), (0, y), (0, -y), (b, -y), (b, -tip)])
    at, steps = np.cumsum((0, *_STRIPS)), np.arange(sum(_STRIPS) + 1)
    return np.stack([np.interp(steps, at, each) for each in corners.T], axis=1)


@lru_cache(256)
def _curve(shape: SteelShape, nu: float, action: int, shortest: float, longest: float) -> Array:
    """The stress is that at the fibre to which Sx or Sy refers."""
    nodes, own = midline_of(shape), properties_of(shape.unstated())
    to_lips = own.Iy / own.Sy
    sideways = (nodes[:, 0] + shape.tw / 2 - shape.b + to_lips) / to_lips
    stress = (np.ones(len(nodes)), nodes[:, 1] / (shape.h / 2), sideways, -sideways)[action]
    return buckling_factors(nodes, shape.tw, stress, np.geomspace(shortest, longest, 17), nu)


@solver()
def local_buckling_strain(shape: SteelShape, nu: float, action: float) -> float:
    """`action`: 0 is compression, 1 is Mx, 2 is My compressing the lips, and 3 the web."""
    sides = shape.h, shape.b
    return float(_curve(shape, nu, int(action), 0.3 * min(sides), 1.1 * max(sides)).min())


@solver()
def distortional_buckling_strain(
    shape: SteelShape, nu: float, action: float, length: float
) -> float:
    """The trough near a half wavelength, or where the curve has none, the value there."""
    curve = _curve(shape, nu, int(action), length / 1.6, length * 1.6)
    inner = curve[1:-1]
    troughs = inner[(inner < curve[:-2]) & (inner < curve[2:])]
    return float(troughs.min(initial=curve[len(curve) // 2]))


@solver()
def shape_lip(shape: SteelShape) -> float:
    return shape.lip


@solver()
def lipped_beta(shape: SteelShape) -> float:
    return abs(warping_of_lipped(shape).beta[0])
