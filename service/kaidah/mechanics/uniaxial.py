"""A section's state at a given axial force, with the neutral axis held in one direction."""

from collections.abc import Callable, Sequence

import numpy as np

from kaidah.mechanics.roots import Floats, Rows, find_roots
from kaidah.mechanics.strain import (
    FEW_MODELS,
    LEAST_DEPTH,
    MOST_DEPTH,
    Batch,
    State,
    StrainModel,
    batches,
    slices,
)

_ROWS_WORTH_A_CURVE = 12
_NODES = np.linspace(0, 1, 5)
_FIT = np.linalg.inv(np.vander(_NODES))
_GOLDEN = (5**0.5 - 1) / 2


def _distinct(*columns: Rows | Floats) -> tuple[Rows, Rows]:
    """The first of each set of equal rows, and for every row the place of its set."""
    keys = np.column_stack(columns).astype(float).view(f"V{8 * len(columns)}").ravel()
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return first, inverse


def _bracketed(batch: Batch, model: Rows, axial: Floats, direction: Floats) -> State:
    def excess(depth: Floats, rows: Rows) -> Floats:
        state = batch.state(model[rows], direction[rows], depth)
        return np.asarray((state.phi * state.P - axial[rows]) / batch.force[model[rows]])

    ends = np.full(len(model), LEAST_DEPTH), np.full(len(model), MOST_DEPTH)
    return batch.state(model, direction, find_roots(excess, *ends, 1e-13))


def _polynomial(coefficients: Sequence[Floats] | Floats, t: Floats) -> Floats:
    total: Floats = coefficients[0] * t
    for coefficient in coefficients[1:-1]:
        total += coefficient
        total *= t
    total += coefficients[-1]
    return total


class _Curves:
    """Interaction curves in closed form, for many rows on one model and direction.

    Between two kinks, c times any part of the state is a polynomial in c of degree four at most,
    so five samples give it exactly.
    """

    def __init__(self, batch: Batch, model: Rows, direction: Floats) -> None:
        size = batch.size[model]
        kinks = np.vstack([batch.kinks(model, direction) / size, 0 * size, 0 * size + 2])
        kinks = np.sort(kinks.clip(1e-3, 2), axis=0).T
        curve, place = np.nonzero(np.diff(kinks) > 1e-9)
        self.start = kinks[curve, place] * size[curve]
        self.width = kinks[curve, place + 1] * size[curve] - self.start
        c = self.start + self.width * _NODES[:, None]
        each = np.tile(curve, len(_NODES))
        state = batch.state(model[each], direction[each], (c / (c + size[curve])).ravel())
        samples = State(*(part.reshape(c.shape) for part in state))
        self.fits = State(*(_FIT @ (part * c) for part in samples))
        # All the curves' axial forces on one rising scale, so that one search finds any piece.
        self.scale = 4 * np.abs(state.P).max()
        self.axial = samples.phi * samples.P
        keys = self.axial / self.scale + curve
        self.highest = np.maximum.accumulate(keys.max(axis=0))
        self.lowest = np.minimum.accumulate(keys.min(axis=0)[::-1])[::-1]
        self.rises = np.diff(self.axial, axis=0).min(axis=0) > 0

    def states(self, curve: Rows, axial: Floats) -> Floats:
        """NaN off the curve, and where it turns back so that the force is met more than once."""
        if np.ndim(curve) and len(curve) == 1:  # NumPy's scalars are far quicker than its arrays
            return self.states(curve[0], axial[0])[:, None]
        key, last = axial / self.scale + curve, len(self.start) - 1
        piece = np.minimum(np.searchsorted(self.highest, key), last)
        alone = (piece == last) | (key < self.lowest[np.minimum(piece + 1, last)])
        start, width, lo = self.start[piece], self.width[piece], self.axial[0][piece]
        P = [*self.fits.P.take(piece, axis=1)]
        slope = [4 * P[0], 3 * P[1], 2 * P[2], P[3]]
        phi_slope, phi_start = self.fits.phi[-2:].take(piece, axis=1)
        t = (axial - lo) / (self.axial[-1][piece] - lo)
        for _ in range(5):
            c, phi, force = start + width * t, phi_start + phi_slope * t, _polynomial(P, t)
            rate = phi_slope * force + phi * _polynomial(slope, t) - 2 * axial * c * width
            step = (phi * force - axial * c * c) / rate
            t = t - step
        found = alone & self.rises[piece] & (np.abs(step) < 1e-7) & (np.abs(t - 0.5) <= 0.5)
        c = np.where(found, start + width * t, np.nan)
        Mx, My = (_polynomial(fit.take(piece, axis=1), t) / c for fit in self.fits[1:3])
        strain = _polynomial(self.fits.tensile_strain[-2:].take(piece, axis=1), t) / c
        phi = (phi_start + phi_slope * t) / c
        return np.array(State(axial / phi, Mx, My, phi, c, strain))


def _every_way(models: Sequence[StrainModel], directions: Sequence[float]) -> tuple[Rows, Floats]:
    """Each model with each direction."""
    model, turn = np.divmod(np.arange(len(models) * len(directions)), len(directions))
    return model, np.array(directions)[turn]


def _all_curves(batch: Batch, *directions: float) -> _Curves:
    return _Curves(batch, *_every_way(batch.models, directions))


def _problems(model: Rows, direction: Floats) -> tuple[list[float], Rows]:
    """The distinct directions, and each row's place in `_every_way`."""
    directions = np.unique(direction) if len(direction) > 1 else direction
    problem = model * len(directions)
    if len(directions) > 4:
        return directions.tolist(), problem + directions.searchsorted(direction)
    for other in directions[1:]:  # quicker than a search, for the usual few
        problem += direction >= other
    return directions.tolist(), problem


def _solve(batch: Batch, model: Rows, axial: Floats, direction: Floats) -> Floats:
    found = np.full((len(State._fields), len(model)), np.nan)
    directions, problem = _problems(model, direction)
    if (count := len(directions) * len(batch.models)) <= 4 * FEW_MODELS:
        found = batch.once(_all_curves, *directions).states(problem, axial)
    elif count <= 4 * len(model):
        worthwhile = np.bincount(problem, minlength=count) >= _ROWS_WORTH_A_CURVE
        if worthwhile.any():
            owner, way = _every_way(batch.models, directions)
            curves = _Curves(batch, owner[worthwhile], way[worthwhile])
            curve = np.cumsum(worthwhile) - 1
            for some in slices(len(model), 8192):
                wanted = np.where(worthwhile[problem[some]], axial[some], np.nan)
                found[:, some] = curves.states(curve[problem[some]], wanted)
    rest = np.flatnonzero(np.isnan(found[0]))
    if len(rest):
        # Members that share a section often share a problem too.
        first, inverse = _distinct(model[rest], axial[rest], direction[rest])
        rows = rest[first]
        states = _bracketed(batch, model[rows], axial[rows], direction[rows])
        found[:, rest] = np.array(states)[:, inverse]
    return found


def at_axial(
    read: Callable[[State, Floats], Floats],
    models: Sequence[StrainModel],
    index: Rows,
    axial: Floats,
    direction: Floats,
) -> Floats:
    """`read(state, direction)` where phi P equals the axial force; NaN if it never does."""
    if not axial.any():
        # Most beams have no axial force, and so repeat a few problems.
        directions, problem = _problems(index, direction)
        if len(models) * len(directions) < len(index):
            every, way = _every_way(models, directions)
            return at_axial(read, models, every, np.zeros(len(every)), way)[problem]
    found = np.empty(len(index))
    with np.errstate(all="ignore"):
        for batch, rows, model in batches(models, index):
            own = direction[rows]
            found[rows] = read(State(*_solve(batch, model, axial[rows], own)), own)
    return found


def moment_toward(state: State, direction: Floats) -> Floats:
    """Phi times the moment that compresses the side at `direction`."""
    return np.asarray(state.phi * (state.Mx * np.sin(direction) + state.My * np.cos(direction)))


def _peak(batch: Batch, model: Rows, direction: Floats) -> Floats:
    def moment(depth: Floats) -> Floats:
        return moment_toward(batch.state(model, direction, depth), direction)

    # Golden-section search: `best` is the highest point so far, and `far` the further bound.
    near, far = np.full(len(model), LEAST_DEPTH), np.full(len(model), 0.5)
    best = far + _GOLDEN * (near - far)
    highest = moment(best)
    for _ in range(24):
        trial = far + _GOLDEN * (best - far)
        found = moment(trial)
        won = found > highest
        near, far = np.where(won, best, trial), np.where(won, far, near)
        best, highest = np.where(won, trial, best), np.maximum(found, highest)
    state = batch.state(model, direction, best)
    return np.asarray(state.phi * state.P)


def _all_peaks(batch: Batch, *directions: float) -> Floats:
    return _peak(batch, *_every_way(batch.models, directions))


def axial_at_greatest_moment(
    models: Sequence[StrainModel], index: Rows, direction: Floats
) -> Floats:
    """Phi P at the nose of the interaction curve, for a model whose phi is constant."""
    found = np.empty(len(index))
    for batch, rows, model in batches(models, index):
        directions, problem = _problems(model, direction[rows])
        found[rows] = batch.once(_all_peaks, *directions)[problem]
    return found
