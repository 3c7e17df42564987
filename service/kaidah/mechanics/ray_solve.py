"""Finds exactly where rays meet their design surfaces."""

import numpy as np

from kaidah.mechanics.roots import Floats, Rows, find_roots
from kaidah.mechanics.strain import LEAST_DEPTH, MOST_DEPTH
from kaidah.mechanics.surface import FULL_TURN, Ray, Surfaces, wrapped

_TOLERANCE = 1e-10
_MOST_MISS = 1e-6  # a larger miss gives no answer rather than a wrong one
_NUDGE = 1e-7
_ASIDE, _SHALLOWER = np.array([[_NUDGE], [0]]), np.array([[1], [1 - _NUDGE]])
_GRID, _STARTS = np.arange(128) / 128, 16


def _miss(point: Ray, ray: Ray) -> Floats:
    turned = wrapped(point.bearing - ray.bearing) * (1 - np.abs(ray.height))
    return np.array([point.height - ray.height, turned])


def _newton(surfaces: Surfaces, model: Rows, ray: Ray, turn: Floats, depth: Floats) -> Floats:
    """The surface's distance along each ray, from a guess at its state. NaN if it strays."""
    reach, rows = np.full(len(model), np.nan), np.arange(len(model))
    at = np.array([turn, depth])
    step, best = np.zeros_like(at), np.full(len(model), np.inf)
    for _ in range(24):
        trial = at + step
        trial[1] = trial[1].clip(at[1] / 4, (3 + at[1]) / 4)
        # Two nudged states go along, for the slopes: one call costs less than two.
        thrice = np.concatenate([rows, rows, rows])
        states = np.concatenate([trial, trial + _ASIDE, trial * _SHALLOWER], axis=1)
        point = surfaces.point(model[thrice], *states)
        miss, aside, shallower = _miss(point, ray.take(thrice)).reshape(2, 3, -1).swapaxes(0, 1)
        size = np.abs(miss).sum(axis=0)
        done = size < _TOLERANCE
        reach[rows[done]] = point.length[: len(rows)][done]
        if done.all():
            break
        (a, c), (b, d) = (aside - miss) / _NUDGE, (miss - shallower) / (_NUDGE * trial[1])
        full = np.array([b * miss[1] - d * miss[0], c * miss[0] - a * miss[1]]) / (a * d - b * c)
        # A step that makes things worse is tried again, shorter.
        better = size < best
        step = np.where(better, full / np.maximum(np.abs(full[0]) / 0.25, 1), step / 3)
        at, best = np.where(better, trial, at), np.fmin(size, best)
        going = ~done & np.isfinite(step).all(axis=0)
        rows, at, step, best = rows[going], at[:, going], step[:, going], best[going]
        if not len(rows):
            break
    return reach


def _bracketed(surfaces: Surfaces, model: Rows, ray: Ray) -> Floats:
    """Slow and sure: height rises with the depth, and the bearing follows the turn."""

    def at_height(turn: Floats, rows: Rows) -> Ray:
        def above(depth: Floats, some: Rows) -> Floats:
            point = surfaces.point(model[rows[some]], turn[some], depth)
            return point.height - ray.height[rows[some]]

        depth = find_roots(above, np.full(len(rows), LEAST_DEPTH), np.full(len(rows), MOST_DEPTH))
        pole = np.where(ray.height[rows] < 0, LEAST_DEPTH, MOST_DEPTH)
        return surfaces.point(model[rows], turn, np.where(np.isnan(depth), pole, depth))

    def turned(turn: Floats, rows: Rows) -> Floats:
        # Measured from the turn, which the bearing stays close to, so that it never wraps.
        return turn + wrapped(at_height(turn, rows).bearing - turn) - ray.bearing[rows]

    turn = find_roots(turned, ray.bearing - FULL_TURN / 2, ray.bearing + FULL_TURN / 2, _TOLERANCE)
    point = at_height(np.nan_to_num(turn), np.arange(len(model)))
    return np.where(np.abs(_miss(point, ray)).sum(axis=0) <= _MOST_MISS, point.length, np.nan)


def _from_many_starts(surfaces: Surfaces, model: Rows, ray: Ray) -> Floats:
    """For a surface whose height turns back, as with a deep flange. The nearest sheet counts."""
    turn, depth = (part.ravel() for part in np.meshgrid(_GRID * FULL_TURN, 0.75 * _GRID**2 + 1e-4))
    starts = np.empty((len(model), _STARTS), np.intp)
    for number in np.unique(model):
        grid = surfaces.point(np.full(len(turn), number), turn, depth)
        for row in np.flatnonzero(model == number):
            miss = np.abs(_miss(grid, ray.take(np.array([row])))).sum(axis=0)
            starts[row] = np.argpartition(miss, _STARTS)[:_STARTS]
    rows, nodes = np.repeat(np.arange(len(model)), _STARTS), starts.ravel()
    reach = _newton(surfaces, model[rows], ray.take(rows), turn[nodes], depth[nodes])
    return np.asarray(np.fmin.reduce(reach.reshape(-1, _STARTS), axis=1))


def exact_ratios(surfaces: Surfaces, model: Rows, ray: Ray, turn: Floats, depth: Floats) -> Floats:
    """`turn` and `depth` are a guess at each ray's state."""
    at_pole = np.abs(ray.height) > 1 - _MOST_MISS / 100
    reach = np.full(len(model), np.nan)
    if len(rows := np.flatnonzero(at_pole)):
        pole = np.where(ray.height[rows] < 0, LEAST_DEPTH, MOST_DEPTH)
        reach[rows] = surfaces.point(model[rows], turn[rows], pole).length
    if len(rows := np.flatnonzero(~at_pole)):
        reach[rows] = _newton(surfaces, model[rows], ray.take(rows), turn[rows], depth[rows])
    for fallback in (_bracketed, _from_many_starts):
        if len(rows := np.flatnonzero(np.isnan(reach))):
            reach[rows] = fallback(surfaces, model[rows], ray.take(rows))
    return np.asarray(ray.length / reach)
