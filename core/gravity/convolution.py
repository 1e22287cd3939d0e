"""Sums over the neighbours of each cell of a geographic lattice, by the fast Fourier transform.

A kernel that depends on distance changes its shape in cells only slowly with latitude. So a strip
of rows is convolved with the kernels of a few latitudes, and each row interpolates between them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, Floats
from .chebyshev import Interval
from .harmonics import MEAN_RADIUS
from .lattice import Lattice

# Over one strip a cell's width changes by at most this share, and three kernels then leave 10⁻⁵.
_WIDTH_CHANGE, _KERNELS = 0.06, 3


class Neighbours(NamedTuple):
    """The cells round one cell, indexed [row, column] with that cell in the middle.

    Attributes
    ----------
    distance : along the sphere, m; infinite for the cell itself.
    north, east : the cosine and the sine of each one's azimuth.
    area : m².
    height, width : the sides of the middle cell, m.
    """

    distance: Floats
    north: Floats
    east: Floats
    area: Floats
    height: float
    width: float

    @classmethod
    def at(cls, latitude: float, lattice: Lattice, rows: int, columns: int) -> Neighbours:
        """Those within so many rows and columns of a cell at `latitude`."""
        step_y, step_x, own = np.radians([lattice.step_y, lattice.step_x, latitude])
        other = own - step_y * np.arange(-rows, rows + 1)[:, None]
        turn = step_x * np.arange(-columns, columns + 1)
        versine = np.cos(other) * (2 * np.sin(turn / 2) ** 2)
        north, east = np.sin(other - own) + np.sin(own) * versine, np.cos(other) * np.sin(turn)
        sine = np.hypot(north, east)
        distance = MEAN_RADIUS * np.arctan2(sine, np.cos(other - own) - np.cos(own) * versine)
        distance[rows, columns] = sine[rows, columns] = np.inf
        height, along = MEAN_RADIUS * step_y, MEAN_RADIUS * step_x
        area = height * along * np.cos(other)
        return cls(distance, north / sine, east / sine, area, height, along * math.cos(own))


def inner_zone(height: float, width: float) -> tuple[float, float]:
    """What sums over all other cells lack of the integrals of y²/l³ and of x²/l³, m.

    Together they are what a sum lacks of the integral of 1/l. They are found on a bell-shaped
    function, whose integrals are known, and make the sums right for any smooth field.

    >>> round(sum(inner_zone(1.0, 1.0)), 1)  # the lattice sum −4 ζ(1/2) β(1/2)
    3.9
    """
    size = 6 * max(height, width)
    y, x = (side * np.arange(-(n := math.ceil(4 * size / side)), n + 1) for side in (height, width))
    squares = np.add.outer(y * y, x * x)
    squares[squares == 0] = np.inf
    weights = np.exp(-squares / size**2) / (squares * np.sqrt(squares)) * (height * width)
    whole = math.pi**1.5 * size / 2
    return whole - float(weights.sum(axis=1) @ y**2), whole - float(weights.sum(axis=0) @ x**2)


def reach(lattice: Lattice, degrees: float) -> tuple[int, int]:
    """How many rows and columns an arc spans, on the lattice's shortest parallel."""
    edge = min(float(np.abs(lattice.y(np.array([0, lattice.rows - 1]))).max()), 89.0)
    sine = min(math.sin(math.radians(degrees)) / math.cos(math.radians(edge)), 1)
    across = math.degrees(math.asin(sine))
    return math.ceil(degrees / lattice.step_y), math.ceil(across / lattice.step_x)


def strips(lattice: Lattice, most: int) -> Iterator[slice]:
    """Runs of at most `most` rows, each narrow enough for `convolve`."""
    edge = float(np.abs(lattice.y(np.array([0, lattice.rows - 1]))).max())
    change = math.radians(lattice.step_y) * max(math.tan(math.radians(edge)), 0.5)
    count = math.ceil(lattice.rows / max(min(int(_WIDTH_CHANGE / change), most), 1))
    cuts = np.linspace(0, lattice.rows, count + 1).round().astype(int).tolist()
    return (slice(start, stop) for start, stop in zip(cuts, cuts[1:]))


def convolve(values: Floats, lattice: Lattice, kernels: Callable[[Neighbours], Floats]) -> Floats:
    """Σ kernel · value over the neighbours of each cell of `lattice`, indexed [band, row, column].

    `values` has equal margins on opposite sides of the lattice, as wide as the kernels reach. It
    and the kernels have a first axis of bands, and either may have one band for all.
    """
    rows, columns = (values.shape[1] - lattice.rows) // 2, (values.shape[2] - lattice.columns) // 2
    shape = _fast_size(values.shape[1]), _fast_size(values.shape[2])
    spectra = [np.fft.rfft2(band, shape) for band in values]
    latitude = lattice.y(np.arange(lattice.rows))
    half = lattice.step_y / 2
    interval = Interval(latitude[-1] - half, latitude[0] + half, _KERNELS)
    result = None
    for node, shares in zip(interval.nodes.tolist(), interval.weights(latitude).T):
        weights = kernels(Neighbours.at(node, lattice, rows, columns))
        if result is None:
            result = np.zeros((max(len(weights), len(values)), lattice.rows, lattice.columns))
        for band, total in enumerate(result):
            if band < len(weights):
                transfer = np.conj(np.fft.rfft2(weights[band], shape))
            kept = np.fft.ifft(spectra[band % len(spectra)] * transfer, axis=0)[: lattice.rows]
            total += shares[:, None] * np.fft.irfft(kept, shape[1])[:, : lattice.columns]
    return np.asarray(result)


def box_mean(values: Floats, rows: int, columns: int) -> Floats:
    """The mean within so many rows and columns of each cell, passing over NaN."""
    known = np.isfinite(values)
    counts = _box_sums(known.astype(np.int32), rows, columns)
    sums = _box_sums(np.where(known, values, 0.0), rows, columns)
    sums[counts == 0] = np.nan
    sums /= np.maximum(counts, 1)
    return sums


def _box_sums(values: Array, rows: int, columns: int) -> Array:
    """Overwrites `values`, since a raster of millions of cells can spare few copies."""
    for lines, half in ((values, rows), (values.T, columns)):
        running = lines.cumsum(axis=0, dtype=lines.dtype)
        whole = max(len(lines) - half, 0)
        lines[:whole], lines[whole:] = running[half:], running[-1]
        lines[half + 1 :] -= running[: max(whole - 1, 0)]
    return values


def _fast_size(count: int) -> int:
    """The least size from `count` on that the transform handles quickly."""
    odd = (1, 3, 5, 9, 15, 25, 27, 45, 75)
    return min(factor << max(math.ceil(math.log2(count / factor)), 0) for factor in odd)
