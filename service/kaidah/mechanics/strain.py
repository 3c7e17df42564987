"""Strain compatibility with a rectangular stress block, on many rows at once.

A state is a direction and a depth. The direction is the angle, from +x towards +y, of the side
that is compressed. The depth runs from 0 (all in tension) to 1 (all in compression).
"""

import struct
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

import numpy as np

from kaidah.mechanics.rc_section import RcSection
from kaidah.mechanics.roots import Floats, Rows

T = TypeVar("T")
LEAST_DEPTH, MOST_DEPTH = 1e-9, 1 - 1e-9
_CELLS_PER_PASS = 1 << 16  # keeps the working arrays in cache
_MODELS_PER_BATCH = 1000  # bounds the memory of their tables
FEW_MODELS, _REMEMBERED_BATCHES, _KEPT_PER_BATCH = 6, 128, 16


class Materials(NamedTuple):
    block_stress: float
    block_share: float  # of the neutral-axis depth
    crushing_strain: float
    fy: float
    Es: float
    phi_compression: float
    phi_tension: float
    compression_strain: float  # the net tensile strains between which phi changes
    tension_strain: float


class StrainModel(NamedTuple):
    section: RcSection
    materials: Materials


class State(NamedTuple):
    """Nominal forces about the gross centroid, with compression positive."""

    P: Floats
    Mx: Floats
    My: Floats
    phi: Floats
    c: Floats
    tensile_strain: Floats


def _stacked(packed: Sequence[bytes], width: int) -> Floats:
    """Groups of points with `width` numbers each, as an array by number, point and group."""
    return np.frombuffer(b"".join(packed)).reshape(len(packed), -1, width).T.copy()


def _padded_bars(section: RcSection, count: int) -> bytes:
    """With bars of no area on the first. Without any, the centroid stands in for the deepest."""
    bars = section.packed[1]
    return bars + bars[:16].ljust(24, b"\0") * (count - len(bars) // 24)


class Batch:
    """Models of one size as arrays, with the models along the last axis."""

    def __init__(self, models: Sequence[StrainModel], bar_count: int) -> None:
        self.models = models
        self.x, self.y = _stacked([m.section.packed[0] for m in models], 2)
        bars = _stacked([_padded_bars(m.section, bar_count) for m in models], 3)
        self.bar_x, self.bar_y, self.area = bars
        self.diameter = np.sqrt(np.maximum(self.area, 1e-9) * 4 / np.pi)
        self.materials = _stacked([struct.pack("9d", *m.materials) for m in models], 9)[:, 0]
        self.size = 2 * np.hypot(self.x, self.y).max(axis=0)
        self.force = self.materials[0] * self.size**2 / 2  # of the order of the squash load
        self._kept: dict[Hashable, Any] = {}

    def once(self, work: Callable[..., T], *arguments: Hashable) -> T:
        """`work(batch, *arguments)`, kept for as long as the batch is."""
        if (found := self._kept.get(key := (work, arguments))) is None:
            if len(self._kept) >= _KEPT_PER_BATCH:
                self.forget()
            found = self._kept[key] = work(self, *arguments)
        return found

    def forget(self) -> None:
        """What is kept refers back to the batch, so neither would be freed."""
        self._kept.clear()

    def state(self, model: Rows, direction: Floats, depth: Floats) -> State:
        step = max(_CELLS_PER_PASS // (len(self.x) + len(self.area)), 64)
        if len(model) <= step:
            return self._state(model, direction, depth)
        found = np.empty((len(State._fields), len(model)))
        for some in slices(len(model), step):
            found[:, some] = self._state(model[some], direction[some], depth[some])
        return State(*found)

    def kinks(self, model: Rows, direction: Floats) -> Floats:
        """Each row's neutral-axis depths c, unsorted, between which its state is smooth."""
        _, share, crushing, fy, Es, _, _, strain_c, strain_t = self.materials[:, model]
        cos, sin = np.cos(direction), np.sin(direction)
        corners = self.x[:, model] * cos + self.y[:, model] * sin
        top = corners.max(axis=0)
        bars = top - self.bar_x[:, model] * cos - self.bar_y[:, model] * sin
        radius, yielding = self.diameter[:, model] / 2, fy / Es / crushing
        return np.vstack(
            [
                np.vstack([top - corners, bars - radius, bars + radius]) / share,
                bars / (1 + yielding),
                bars / np.maximum(1 - yielding, 1e-9),
                bars.max(axis=0) / (1 + np.array([strain_c, strain_t]) / crushing),
            ]
        )

    def _state(self, model: Rows, direction: Floats, depth: Floats) -> State:
        materials = self.materials.take(model, axis=1)
        stress, share, crushing, fy, Es, phi_c, phi_t, strain_c, strain_t = materials
        cos, sin = np.cos(direction), np.sin(direction)
        x, y = self.x.take(model, axis=1), self.y.take(model, axis=1)
        u, v = x * cos + y * sin, y * cos - x * sin
        top = u.max(axis=0)
        c = self.size[model] * depth / (1 - depth)
        edge = np.maximum(top - share * c, -2 * self.size[model])
        area, first_w, first_v = _clipped(u - edge, v)
        along, across = stress * (first_w + edge * area), stress * first_v

        x, y = self.bar_x.take(model, axis=1), self.bar_y.take(model, axis=1)
        # The arrays of bars by rows are most of the work, so they are changed in place.
        bar_u = x * cos
        bar_u += y * sin
        tensile = crushing * ((top - bar_u.min(axis=0)) / c - 1)
        force = bar_u - (top - c)
        force *= Es * crushing / c
        np.maximum(np.minimum(force, fy, out=force), -fy, out=force)
        # A bar displaces concrete gradually as the block's edge crosses it.
        displaced = np.subtract(bar_u, edge, out=bar_u)
        displaced /= self.diameter.take(model, axis=1)
        displaced += 0.5
        force -= np.multiply(displaced.clip(0, 1, out=displaced), stress, out=displaced)
        force *= self.area.take(model, axis=1)
        progress = np.clip((tensile - strain_c) / np.maximum(strain_t - strain_c, 1e-12), 0, 1)
        return State(
            P=stress * area + force.sum(axis=0),
            Mx=along * sin + across * cos + np.einsum("br,br->r", force, y),
            My=along * cos - across * sin + np.einsum("br,br->r", force, x),
            phi=phi_c + (phi_t - phi_c) * progress,
            c=c,
            tensile_strain=tensile,
        )


def _clipped(w: Floats, v: Floats) -> tuple[Floats, Floats, Floats]:
    """Area and first moments of a polygon's part with w > 0, by Green's theorem.

    The integrands vanish on the cut, so it needs no edges of its own.
    """
    w1, w2, v1, v2 = w[:-1], w[1:], v[:-1], v[1:]
    slope = np.divide(v2 - v1, w2 - w1, out=np.zeros_like(w1), where=w1 * w2 < 0)
    v1, v2 = v1 - np.minimum(w1, 0) * slope, v2 - np.minimum(w2, 0) * slope
    w1, w2, dv = np.maximum(w1, 0), np.maximum(w2, 0), v2 - v1
    return (
        ((w1 + w2) * dv).sum(axis=0) / 2,
        ((w1 * w1 + w1 * w2 + w2 * w2) * dv).sum(axis=0) / 6,
        ((w1 * (2 * v1 + v2) + w2 * (v1 + 2 * v2)) * dv).sum(axis=0) / 6,
    )


def slices(size: int, step: int) -> Iterator[slice]:
    return (slice(start, start + step) for start in range(0, size, step))


# A design program asks about the same few sections on every save.
_remembered_batch = lru_cache(_REMEMBERED_BATCHES)(Batch)


def batches(
    models: Sequence[StrainModel], index: Rows, kind: Callable[[RcSection], Hashable] = type
) -> Iterator[tuple[Batch, Rows, Rows]]:
    """Splits rows by their model's size and kind: a batch, its rows, and their models within it."""
    shapes: dict[tuple[int, int, Hashable], list[int]] = {}
    used = np.bincount(index).nonzero()[0].tolist()
    is_few = len(used) <= FEW_MODELS
    most_bars = max((len(models[n].section.bars) for n in used), default=0) if is_few else 0
    for number in used:
        section = models[number].section
        bar_count = -(-max(len(section.bars), most_bars, 1) // 8) * 8
        shapes.setdefault((bar_count, len(section.outline), kind(section)), []).append(number)
    for (bar_count, *_), alike in shapes.items():
        for some in slices(len(alike), _MODELS_PER_BATCH):
            numbers, within = alike[some], np.full(len(models), -1)
            within[numbers] = np.arange(len(numbers))
            rows, chosen = (within >= 0)[index].nonzero()[0], tuple([models[n] for n in numbers])
            batch = (_remembered_batch if is_few else Batch)(chosen, bar_count)
            yield batch, rows, within[index[rows]]
            if not is_few:
                batch.forget()
