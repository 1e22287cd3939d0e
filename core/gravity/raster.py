"""Rasters of the gravity field, tile by tile in bounded memory.

In any smooth CRS the field holds no waves shorter than the model's. So a tile that is finer than
those waves is computed at its Chebyshev nodes and filled in by two matrix products.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Callable, NamedTuple

import numpy as np

from ..arrays import Floats, Progress, no_progress, part_of
from ..errors import InputError
from ..i18n import tr
from ..step import Space
from ..system import CoordinateSystem
from .chebyshev import EvenInterval, Interval
from .field import GravityField
from .gridded_field import GriddedField
from .lattice import Lattice
from .reductions import STATE_DENSITY, bouguer_layer
from .synthesis import EXTRA_DEGREES

_TILE = 512
_POINTS_AT_ONCE = 300_000
# A tile whose last Chebyshev terms exceed this, in the units of its quantities, is not smooth:
# it holds a pole, say. It is computed at every cell instead.
_ROUGHNESS = 3e-4
_TERRAIN_SAMPLES = 8


class Tile(NamedTuple):
    """Values indexed [band, row, column], and the raster's row and column of the first."""

    row: int
    column: int
    values: Floats

    @property
    def cells(self) -> tuple[Any, slice, slice]:
        """The tile's index in a whole raster, with or without bands."""
        _, rows, columns = self.values.shape
        return ..., slice(self.row, self.row + rows), slice(self.column, self.column + columns)


class _Axis(NamedTuple):
    """A tile's side: `per_cell` samples in each cell, interpolated from any `nodes`."""

    cells: range
    per_cell: int
    nodes: Interval | None = None

    @property
    def samples(self) -> Floats:
        offsets = _gauss_rule(self.per_cell)[0] / 2
        return np.add.outer(np.array(self.cells), offsets).ravel()

    @property
    def places(self) -> Floats:
        return self.nodes.nodes if self.nodes else self.samples

    def matrix(self, density: Floats | float = 1.0) -> Floats | None:
        """What turns values at `places` into those of cells; None where they are the same."""
        matrix = self.nodes.weights(self.samples) if self.nodes else None
        if self.per_cell == 1:
            return matrix
        weights = np.tile(_gauss_rule(self.per_cell)[1], len(self.cells))
        means = np.repeat(np.eye(len(self.cells)), self.per_cell, axis=1) * weights * density
        means /= means.sum(axis=1, keepdims=True)
        return means if matrix is None else means @ matrix


@dataclass(frozen=True, eq=False)
class FieldRaster:
    """A raster to be computed.

    Parameters
    ----------
    field : the model, referred to the datum of `system`.
    system, lattice : the CRS and the cells in it.
    names : of the `QUANTITIES`, one for each band. In a raster of means the total deflection is
        that of the mean ξ and η.
    height : metres above the datum's ellipsoid; None for the level ellipsoid.
    terrain : gives normal heights, or NaN, at longitudes and latitudes; it replaces `height`.
    density : that of the Bouguer layer, g/cm³.
    """

    field: GravityField
    system: CoordinateSystem
    lattice: Lattice
    names: Sequence[str]
    height: float | None = None
    terrain: Callable[[Floats, Floats], Floats] | None = None
    density: float = STATE_DENSITY

    def __post_init__(self) -> None:
        if "bouguer" in self.names and self.terrain is None:
            raise InputError(tr("Bouguer anomalies need a DEM."))
        if self.lattice.means and self.system.space is not Space.GEODETIC:
            raise InputError(tr("Means over trapezia need a geographic CRS."))

    def tiles(self, progress: Progress = no_progress) -> Iterator[Tile]:
        """The raster in tiles. A cell that has no place on the Earth or no height is NaN."""
        done, total = 0, self.lattice.rows * self.lattice.columns
        for batch in self._batches():
            cells = sum(len(down.cells) * len(across.cells) for down, across in batch)
            stage = part_of(progress, done / total, (done + cells) / total)
            computed = self._evaluate(batch, part_of(stage, 0, 0.7))
            for number, ((down, across), values) in enumerate(zip(batch, computed), 1):
                if not _smooth(values, down, across):
                    down, across = down._replace(nodes=None), across._replace(nodes=None)
                    waiting = 0.7 + 0.3 * (number - 1) / len(batch)
                    (values,) = self._evaluate([(down, across)], part_of(stage, waiting, waiting))
                yield Tile(down.cells[0], across.cells[0], self._fill(values, down, across))
                stage(0.7 + 0.3 * number / len(batch))
            done += cells

    def array(self, progress: Progress = no_progress) -> Floats:
        """The whole raster in memory, indexed [band, row, column]."""
        result = np.empty((len(self.names), self.lattice.rows, self.lattice.columns))
        for tile in self.tiles(progress):
            result[tile.cells] = tile.values
        return result

    @property
    def _sources(self) -> list[str]:
        parts = (("xi", "eta") if name == "deflection" else (name,) for name in self.names)
        return list(dict.fromkeys(name for part in parts for name in part))

    def _batches(self) -> Iterator[list[tuple[_Axis, _Axis]]]:
        """Tiles that are evaluated together, and so share their Legendre sums."""
        lattice, points = self.lattice, 0
        per_row, per_column = self._per_cell(lattice.step_y), self._per_cell(lattice.step_x)
        batch: list[tuple[_Axis, _Axis]] = []
        for rows in _pieces(lattice.rows, max(_TILE // per_row, 1)):
            for columns in _pieces(lattice.columns, max(_TILE // per_column, 1)):
                down, across = self._thinned(_Axis(rows, per_row), _Axis(columns, per_column))
                count = len(down.places) * len(across.places)
                if batch and points + count > _POINTS_AT_ONCE:
                    yield batch
                    batch, points = [], 0
                batch.append((down, across))
                points += count
        yield batch

    def _per_cell(self, step: float) -> int:
        if not self.lattice.means:
            return 1
        # Gauss's rule needs half the nodes that interpolation does.
        count = Interval.resolving(0, math.radians(step), self.field.model.bandwidth).count // 2 + 1
        if isinstance(self.field, GriddedField):
            count = max(count, math.ceil(2 * step / self.field.grid.step))
        return min(max(count, _TERRAIN_SAMPLES if self.terrain else 2), _TILE)

    def _thinned(self, down: _Axis, across: _Axis) -> tuple[_Axis, _Axis]:
        """Give each side Chebyshev nodes, if these are fewer than its samples."""
        ends = [axis.samples[[0, -1]] for axis in (down, across)]
        longitude, latitude = np.radians(self._places(*(np.linspace(a, b, 9) for a, b in ends)))
        if self.terrain or isinstance(self.field, GriddedField) or np.isnan(latitude).any():
            return down, across
        cosine = np.cos(latitude)
        unit = np.array([cosine * np.cos(longitude), cosine * np.sin(longitude), np.sin(latitude)])
        sides = []
        for index, (axis, (low, high)) in enumerate(zip((down, across), ends)):
            arc = 8 * np.linalg.norm(np.diff(unit, axis=index + 1), axis=0).max()
            turn = 8 * np.abs(np.diff(np.exp(1j * longitude), axis=index)).max()
            phase = 1.02 * arc * self.field.model.bandwidth + turn * EXTRA_DEGREES
            if high > low and phase < 2 * len(axis.samples):
                nodes = EvenInterval.resolving(low, high, max(phase, 0.1) / (high - low))
                axis = axis._replace(nodes=nodes if nodes.count < len(axis.samples) else None)
            sides.append(axis)
        return sides[0], sides[1]

    def _places(self, rows: Floats, columns: Floats) -> Floats:
        """Longitudes and latitudes, indexed [0 or 1, row, column]."""
        x, y = self.lattice.x(columns), self.lattice.y(rows)[:, None]
        if self.system.space is Space.GEODETIC:
            x = x - 360 * np.round(x / 360)
        return np.array(self.system.to_geodetic().attempt(x, y)[:2])

    def _evaluate(self, batch: list[tuple[_Axis, _Axis]], progress: Progress) -> list[Floats]:
        places = [self._places(down.places, across.places) for down, across in batch]
        longitude, latitude = np.hstack([part.reshape(2, -1) for part in places])
        height = self.terrain(longitude, latitude) if self.terrain else self.height
        normal = self.terrain is not None
        names = ["anomaly" if name == "bouguer" else name for name in self._sources]
        values = self.field.values(names, latitude, longitude, height, normal, progress)
        if "bouguer" in self._sources and height is not None:
            values[self._sources.index("bouguer")] -= bouguer_layer(height, self.density)
        parts = np.split(values, np.cumsum([part[0].size for part in places])[:-1], axis=1)
        return [part.reshape(-1, *place.shape[1:]) for part, place in zip(parts, places)]

    def _fill(self, values: Floats, down: _Axis, across: _Axis) -> Floats:
        density: Floats | float = 1.0
        if self.lattice.means:
            ellipsoid, latitude = self.system.datum.ellipsoid, self.lattice.y(down.samples)
            density = ellipsoid.meridian_radius(latitude) * ellipsoid.parallel_radius(latitude)
        left, right = down.matrix(density), across.matrix()
        gaps = np.isnan(values).any(axis=0)
        values = np.nan_to_num(values)
        if left is not None:
            values = left @ values
        if right is not None:
            values = values @ right.T
        if gaps.any():
            shape = len(down.cells), down.per_cell, len(across.cells), across.per_cell
            values[:, gaps.reshape(shape).any(axis=(1, 3))] = np.nan
        found = dict(zip(self._sources, values))
        if "deflection" in self.names:
            found["deflection"] = np.hypot(found["xi"], found["eta"])
        return np.array([found[name] for name in self.names])


@lru_cache(maxsize=8)
def _gauss_rule(count: int) -> Floats:
    """Gauss's places within ±1, and their weights."""
    return np.array(np.polynomial.legendre.leggauss(count))


def _pieces(count: int, size: int) -> Iterator[range]:
    return (range(start, min(start + size, count)) for start in range(0, count, size))


def _smooth(values: Floats, down: _Axis, across: _Axis) -> bool:
    tails = [down.nodes.tail @ values] if down.nodes else []
    tails += [values @ across.nodes.tail.T] if across.nodes else []
    return all(np.abs(tail).max() <= _ROUGHNESS for tail in tails)
