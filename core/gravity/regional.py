"""A regional quasigeoid from gravity anomalies and a DEM: remove, compute, restore."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Progress, no_progress, part_of
from ..errors import InputError, LimitError
from ..i18n import tr
from ..system import CoordinateSystem
from .chebyshev import Interval
from .convolution import box_mean, reach
from .field import GravityField
from .harmonics import MEAN_RADIUS
from .lattice import Lattice
from .raster import FieldRaster
from .reductions import bouguer_layer, offset_from_1971
from .stokes import StokesKernel, integrate
from .terrain import (
    CRUST_DENSITY,
    Source,
    block_means,
    ground_heights,
    refuse_beyond,
    sampled,
    terrain_correction,
)

#: The most cells in the result with the margin of the cap round it.
CELL_LIMIT = 6_000_000
#: No cap may reach beyond this latitude.
LATITUDE_LIMIT = 88
USUAL_KERNEL = StokesKernel(cap=1.0, degree=120)
#: A larger anomaly, in mGal, is in another unit or marks a gap.
LARGEST_ANOMALY = 1500
# The error of interpolating the model in height, as a share of its shortest wave.
_HEIGHT_TOLERANCE = 1e-4


class Coverage(NamedTuple):
    """How well the data cover a result.

    Attributes
    ----------
    margin : the narrowest band of anomalies round the result, in degrees of arc, up to the cap.
    gaps : the share of cells without an anomaly, within the bounds of the data.
    heights_missing : the share of cells with an anomaly but without a height.
    """

    margin: float
    gaps: float
    heights_missing: float


class RegionalField(NamedTuple):
    """ζ in metres and ξ and η in arcseconds on the terrain, indexed [band, row, column].

    Attributes
    ----------
    values : the result; NaN far from any anomaly.
    additions : the part of it that the anomalies add to the model.
    residuals : the anomalies less the model's, mGal, on the result's cells and the margin.
    terrain : the terrain correction on the result's cells, mGal.
    height_slope : how the residuals change with height over long waves, mGal/m.
    """

    values: Floats
    additions: Floats
    residuals: Floats
    terrain: Floats
    coverage: Coverage
    height_slope: float


@dataclass(frozen=True, eq=False)
class RegionalQuasigeoid:
    """A quasigeoid to be computed.

    Parameters
    ----------
    field : the global model, referred to the datum of the lattice.
    lattice : the geographic nodes of the result.
    anomalies, heights : mGal on the terrain, and its normal heights in metres.
    kernel : the cap, and the degrees that are left to the model.
    density : that of the terrain correction, g/cm³; 0 leaves it out.
    plate_density : that of the plate which Bouguer anomalies lack; 0 for free-air anomalies.
    system_1971 : whether the anomalies are those of the 1971 gravimetric system.
    """

    field: GravityField
    lattice: Lattice
    anomalies: Source
    heights: Source
    kernel: StokesKernel = USUAL_KERNEL
    density: float = CRUST_DENSITY
    plate_density: float = 0.0
    system_1971: bool = False

    def __post_init__(self) -> None:
        lattice, cap = self.lattice, self.kernel.cap
        if np.abs(lattice.y(np.array([0, lattice.rows - 1]))).max() + cap > LATITUDE_LIMIT:
            text = tr("The extent with its cap must stay below {limit}° of latitude.")
            raise LimitError(text.format(limit=LATITUDE_LIMIT))
        rows, columns = reach(lattice, cap)
        if min(rows, columns) < 3:
            raise InputError(
                tr("The cap must span at least three cells. Take a wider cap or a smaller step.")
            )
        wide = lattice.widened(rows, columns)
        if wide.rows * wide.columns > CELL_LIMIT:
            text = tr(
                "The extent with its cap holds {count} cells; the limit is {limit}. Take a larger "
                "step, a smaller cap or a smaller extent."
            )
            raise LimitError(text.format(count=wide.rows * wide.columns, limit=CELL_LIMIT))

    def compute(self, progress: Progress = no_progress) -> RegionalField:
        """Take the model off the anomalies, integrate the rest, and add the model back."""
        rows, columns = reach(self.lattice, self.kernel.cap)
        wide, inner = self.lattice.widened(rows, columns), np.s_[rows:-rows, columns:-columns]
        observed = self._observed(wide, part_of(progress, 0, 0.1))
        known = np.isfinite(observed)
        if not known[inner].any():
            raise InputError(tr("The raster of anomalies has no values within the extent."))
        heights, terrain = self._terrain(wide, part_of(progress, 0.1, 0.45))
        lacking = np.isnan(heights)
        if lacking[inner].all():
            raise InputError(tr("The DEM has no values within the extent."))
        coverage = _coverage(known, lacking, wide, inner, self.kernel.cap)
        # The model already holds the terrain down to half of its shortest wave.
        smooth = box_mean(heights, *reach(wide, 90 / self.field.model.bandwidth))
        heights = np.where(lacking, np.nan_to_num(smooth), heights)
        if self.plate_density:
            observed += np.where(lacking, np.nan, bouguer_layer(heights, self.plate_density))

        stage = part_of(progress, 0.45, 0.55)
        residuals = observed - _on_terrain(self.field, wide, ["anomaly"], heights, stage)[0]
        reduced, stage = np.nan_to_num(residuals + terrain), part_of(progress, 0.55, 0.8)
        additions = integrate(reduced, self.lattice, self.kernel, stage)
        # Stokes's integral of the terrain correction overshoots ζ by πGρh²/γ (Moritz).
        relief = np.where(known, np.nan_to_num(heights - smooth), 0)[inner]
        gravity = self.field.normal.gravity(self.lattice.y(np.arange(self.lattice.rows)))
        additions[0] -= bouguer_layer(relief, self.density) * relief / (2 * gravity[:, None])
        additions[:, np.isnan(box_mean(residuals, rows // 4, columns // 4)[inner])] = np.nan

        names, stage = ["zeta", "xi", "eta"], part_of(progress, 0.8, 1)
        values = _on_terrain(self.field, self.lattice, names, heights[inner], stage)
        values += additions
        slope = _slope(residuals, heights)
        return RegionalField(values, additions, residuals, terrain[inner], coverage, slope)

    def _observed(self, wide: Lattice, progress: Progress) -> Floats:
        size = self.anomalies.samples_along(wide)
        values = block_means(sampled(self.anomalies.at, wide.divided(size), progress), size)
        text = tr(
            "The anomaly {value} at latitude {latitude}°, longitude {longitude}° is impossible. "
            "Give anomalies in mGal, and mark gaps as no data."
        )
        refuse_beyond(LARGEST_ANOMALY, values, wide, text)
        if self.system_1971:
            values += offset_from_1971(wide.y(np.arange(wide.rows)), self.field.normal)[:, None]
        return values

    def _terrain(self, wide: Lattice, progress: Progress) -> tuple[Floats, Floats]:
        """Each cell's mean height and mean terrain correction."""
        size = self.heights.samples_along(wide)
        fine = wide.divided(size)
        heights = ground_heights(self.heights, fine, part_of(progress, 0, 0.3))
        if not self.density:
            return block_means(heights, size), np.zeros((wide.rows, wide.columns))
        correction = terrain_correction(heights, fine, self.density, part_of(progress, 0.3, 1))
        return block_means(heights, size), block_means(correction, size)


def _on_terrain(
    field: GravityField, lattice: Lattice, names: list[str], heights: Floats, progress: Progress
) -> Floats:
    """The model at normal heights. It is quick at constant heights, and smooth between them."""
    system = CoordinateSystem(field.datum)
    heights = heights + FieldRaster(field, system, lattice, ["zeta"]).array()[0]
    low, high = float(np.nanmin(heights)), float(np.nanmax(heights)) + 1
    phase, count = field.model.bandwidth * (high - low) / (2 * MEAN_RADIUS), 2
    while 2 * (phase / 2) ** count / math.factorial(count) > _HEIGHT_TOLERANCE:
        count += 1
    levels = Interval(low, high, count).nodes.tolist()
    result = np.zeros((len(names), *heights.shape))
    for number, level in enumerate(levels):
        stage = part_of(progress, number / count, (number + 1) / count)
        for tile in FieldRaster(field, system, lattice, names, level).tiles(stage):
            own = heights[tile.cells]
            factors = ((own - one) / (level - one) for one in levels if one != level)
            result[tile.cells] += tile.values * math.prod(factors)
    return result


def _coverage(
    known: Array, lacking: Array, wide: Lattice, inner: tuple[slice, slice], cap: float
) -> Coverage:
    rows, columns = np.flatnonzero(known.any(axis=1)), np.flatnonzero(known.any(axis=0))
    shares = [
        1 - max(used[0], size - 1 - used[-1]) / side.start
        for used, size, side in zip((rows, columns), (wide.rows, wide.columns), inner)
    ]
    within = known[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    margin = cap * max(float(min(shares)), 0)
    return Coverage(margin, float(np.mean(~within)), float(np.mean(lacking[known])))


def _slope(residuals: Floats, heights: Floats) -> float:
    """The slope through the origin; zero where the terrain is too low to show one."""
    known = np.isfinite(residuals)
    heights, residuals = heights[known], residuals[known]
    return float(heights @ residuals / (heights @ heights)) if np.mean(heights**2) > 100**2 else 0.0
