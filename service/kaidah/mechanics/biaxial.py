"""Demand over capacity along the ray from the origin to the surface in P, Mx and My."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from kaidah.mechanics.ray_solve import exact_ratios
from kaidah.mechanics.roots import Floats, Rows
from kaidah.mechanics.strain import Batch, StrainModel, batches
from kaidah.mechanics.surface import Ray, Surfaces
from kaidah.mechanics.surface_table import SurfaceTable

_STENCIL = np.array([step for step in product((-1, 0, 1), repeat=3) if any(step)]).T
_SEARCH_SLACK = 0.998  # the search stops this near to the least ratio


class Loads(NamedTuple):
    """Bounds on P, Mx and My, with the rows along the last axis. They are equal where known."""

    lo: Floats
    hi: Floats


def _group_tops(values: Floats, group: Rows) -> Floats:
    tops = np.zeros(group.max() + 1)
    np.fmax.at(tops, group, values)
    return tops[group]


class _Solver:
    def __init__(self, batch: Batch) -> None:
        self.surfaces = Surfaces(batch)
        self.table = SurfaceTable(self.surfaces)

    def _exact(self, model: Rows, ray: Ray) -> Floats:
        return exact_ratios(self.surfaces, model, ray, *self.table.state(model, ray))

    def governing(self, model: Rows, loads: Floats, group: Rows, floor: Floats) -> Floats:
        """Solves each group's likeliest row, and then those that might still exceed it."""
        ray = self.surfaces.load(model, *loads)
        estimate, most = self.table.estimate(model, ray)
        ratio, sure = np.maximum(estimate, floor), floor.copy()
        open_rows = most > floor
        for wanted in (ratio >= _group_tops(ratio, group), True):
            rows = np.flatnonzero(open_rows & wanted & (most >= _group_tops(sure, group)))
            if len(rows):
                exact = np.maximum(self._exact(model[rows], ray.take(rows)), floor[rows])
                ratio[rows], sure[rows], open_rows[rows] = exact, exact, False
        return ratio

    def kindest(self, model: Rows, loads: Loads) -> Floats:
        """The loads within the bounds that have the least ratio, by a pattern search."""
        at = np.clip(0, *loads)
        best = self._exact(model, self.surfaces.load(model, *at))
        arms = np.array([np.ones(len(model)), self.surfaces.h[model], self.surfaces.b[model]])
        arms[1:] /= 4
        step = arms * np.abs(at / arms).max(axis=0) / 2
        usable = ((_STENCIL[..., None] == 0) | (loads.lo < loads.hi)[:, None]).all(axis=0)
        way, row = np.nonzero(usable)
        for _ in range(24):
            trial = at[:, row] + _STENCIL[:, way] * step[:, row]
            trial = trial.clip(loads.lo[:, row], loads.hi[:, row])
            ratio = self._exact(model[row], self.surfaces.load(model[row], *trial))
            before = best.copy()
            np.fmin.at(best, row, ratio)
            won = (ratio == best[row]) & (ratio < before[row] * (1 - 1e-9))
            at[:, row[won]] = trial[:, won]
            step = np.where(best < before * (1 - 1e-4), step, step / 2)
        unmoved = (at == np.clip(0, *loads)).all(axis=0)
        return np.asarray(np.where(unmoved, at, at * _SEARCH_SLACK))

    def ratios(
        self, model: Rows, loads: Loads, least: Floats, group: Rows, floor: Floats
    ) -> Floats:
        at, symmetric = np.clip(0, *loads), self.surfaces.symmetric
        # Only on a symmetric section is a smaller moment always kinder.
        loose = (loads.lo < loads.hi)[: 1 if symmetric else 3].any(axis=0) & at.any(axis=0)
        if len(rows := np.flatnonzero(loose)):
            guess, _ = self.table.estimate(
                model[rows], self.surfaces.load(model[rows], *at[:, rows])
            )
            # The search is slow, and one row is enough to bound its group from below.
            at[:, rows], rows = 0, rows[guess >= _group_tops(guess, group[rows])]
            lo, hi = loads.lo[:, rows], loads.hi[:, rows]
            if symmetric:
                lo[1:] = hi[1:] = np.clip(0, lo[1:], hi[1:])
            at[:, rows] = self.kindest(model[rows], Loads(lo, hi))
        known = (loads.lo == loads.hi)[: 1 if symmetric else 3].all(axis=0)
        owners, variants = [np.arange(len(model))], [at]
        for axis, sign in product((1, 2), (1,) if symmetric else (1, -1)):
            owners.append(np.flatnonzero(known & (np.abs(at[axis]) < least[axis - 1])))
            variants.append(at[:, owners[-1]])
            variants[-1][axis] = sign * least[axis - 1, owners[-1]]
        owner = np.concatenate(owners)
        found = self.governing(model[owner], np.hstack(variants), group[owner], floor[owner])
        ratio = found[: len(model)].copy()
        np.maximum.at(ratio, owner[len(model) :], found[len(model) :])
        return ratio


def ray_ratios(
    models: Sequence[StrainModel],
    index: Rows,
    loads: Loads,
    least_moments: Floats | None = None,
    group: Rows | None = None,
    floor: Floats | None = None,
) -> Floats:
    """Each row's ratio against its model's design surface: at least `floor`.

    For loads that are not known, it is a lower bound. Only the greatest ratio in each `group` of
    one model's rows is exact; without groups, all are.
    """
    size = len(index)
    least = np.zeros((2, size)) if least_moments is None else least_moments
    group = np.arange(size) if group is None else group
    floor = np.zeros(size) if floor is None else floor
    ratios = np.empty(size)
    with np.errstate(all="ignore"):
        for batch, rows, model in batches(models, index, lambda s: s.is_doubly_symmetric):
            some = Loads(loads.lo.take(rows, 1), loads.hi.take(rows, 1))
            arguments = model, some, least.take(rows, 1), group[rows], floor[rows]
            ratios[rows] = batch.once(_Solver).ratios(*arguments)
    return ratios
