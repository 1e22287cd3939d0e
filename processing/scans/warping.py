"""Warps a placed scan, and writes it with transparency and overviews."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...core.arrays import Array, ArrayLike, Floats, Progress, part_of
from ...core.formats.staging import scratch_folder
from ...core.scans.target import Grid, Patch, Target
from ..adapters.gdal_calls import attempt, configured
from ..adapters.rasters.files import GEOTIFF_OPTIONS, REREAD_THREADS, gdal_progress, write_failure
from ..adapters.rasters.pictures import (
    TILE,
    Compression,
    Packing,
    build_overviews,
    picture_driver,
    write_picture,
)
from ..adapters.scans.image import ScanImage

#: GDAL's names of the resampling methods, in the order of the RESAMPLING parameter.
RESAMPLING = ("bilinear", "near", "cubic")
# With the predictor, the fastest level packs a scan as tightly as the usual one does without it.
_LOSSLESS = (*GEOTIFF_OPTIONS, "PREDICTOR=2", "ZLEVEL=1", f"NUM_THREADS={REREAD_THREADS}")
_COLOURS = ("PHOTOMETRIC=RGB", "ALPHA=YES")
_STRIP_PIXELS = 2**24
# A working copy of up to so many pixels is not compressed.
_LOOSE_PIXELS = 2**27


def write_scan(
    scan: ScanImage,
    target: Target,
    wkt: str,
    path: Path,
    resampling: str,
    packing: Packing,
    progress: Progress,
) -> None:
    """Warp a scan into the CRS `wkt`, strip by strip, keeping what the target's outline touches.

    The tie points are already in that CRS, so GDAL is asked for no change of datum. The outline is
    cut in the result's own pixels, which leaves no gap between neighbours of any resolution.
    """
    driver, grid = picture_driver(path), target.grid
    plain = packing.compression is Compression.LOSSLESS and not packing.cloud_optimised
    if driver == "GTiff" and plain:
        result = _create("GTiff", path, grid, 4, (*_LOSSLESS, *_COLOURS))
        _fill(result, scan, target, wkt, resampling, progress)
        return
    loose = ("TILED=YES",) if grid.width * grid.height <= _LOOSE_PIXELS else _LOSSLESS
    with scratch_folder(path.parent) as folder:
        result = _create("GTiff", folder / "warped.tif", grid, 4, (*loose, *_COLOURS))
        _fill(result, scan, target, wkt, resampling, part_of(progress, 0, 0.6))
        write_picture(path, result, packing, part_of(progress, 0.6, 1))
        del result


def _fill(
    result: Any, scan: ScanImage, target: Target, wkt: str, resampling: str, progress: Progress
) -> None:
    grid, patches = target.grid, target.parts or (Patch(*target[1:4]),)
    result.SetProjection(wkt)
    rows = max(1, _STRIP_PIXELS // grid.width // TILE) * TILE
    for top in range(0, grid.height, rows):
        strip = grid._replace(top=grid.top - top * grid.step_y, height=min(rows, grid.height - top))
        span = part_of(progress, *(0.75 * row / grid.height for row in (top, top + strip.height)))
        bands = _strip(scan, strip, patches, resampling, span)
        _succeed(attempt(result.WriteRaster, 0, top, strip.width, strip.height, bands.data) == 0)
    with configured(GDAL_NUM_THREADS=REREAD_THREADS):
        build_overviews(result, "AVERAGE", part_of(progress, 0.75, 1))
    attempt(result.FlushCache)
    _succeed(gdal.GetLastErrorType() < gdal.CE_Failure)


def _strip(
    scan: ScanImage, grid: Grid, patches: tuple[Patch, ...], resampling: str, progress: Progress
) -> Array:
    """Beyond the outline only alpha is cleared: black there would bleed into a JPEG's edge."""
    if len(patches) == 1:
        bands = _warp(scan, patches[0], grid, resampling, progress)
        bands[3] *= _mask(grid, patches[0].outline)
        return bands
    bands = np.full((4, grid.height, grid.width), 255, np.uint8)
    bands[3] = 0
    for index, patch in enumerate(patches):
        pixels = (patch.outline - (grid.left, grid.top)) / (grid.step_x, -grid.step_y)
        ends = [pixels.min(axis=0) - 1, pixels.max(axis=0) + 2]
        (left, top), (right, bottom) = np.clip(ends, 0, grid[4:]).astype(int).tolist()
        if left < right and top < bottom:
            origin = grid.left + left * grid.step_x, grid.top - top * grid.step_y
            window = Grid(*origin, grid.step_x, grid.step_y, right - left, bottom - top)
            span = part_of(progress, index / len(patches), (index + 1) / len(patches))
            own = _strip(scan, window, (patch,), resampling, span)
            np.copyto(bands[:, top:bottom, left:right], own, where=own[3] > 0)
    return bands


def polygon_wkt(ring: ArrayLike) -> str:
    """An open ring (n, 2) as a polygon."""
    points = np.asarray(ring).tolist()
    return "POLYGON (({}))".format(", ".join(f"{x!r} {y!r}" for x, y in [*points, points[0]]))


def _warp(scan: ScanImage, patch: Patch, grid: Grid, resampling: str, progress: Progress) -> Array:
    source, strip = scan.view(), _create("MEM", "", grid, 4)
    ties = zip(patch.ties.tolist(), patch.tie_pixels.tolist())
    source.SetGCPs([gdal.GCP(*place, 0, *pixel) for place, pixel in ties], "")
    options = {"tps": True, "resampleAlg": resampling, "dstAlpha": True, "warpMemoryLimit": 256}
    options.update(errorThreshold=0.125, srcAlpha=source.RasterCount == 4)
    # Left to guess the scale, GDAL takes a turned strip for a reduced one, and blurs it slowly.
    scale = ["XSCALE=1", "YSCALE=1"]
    options.update(warpOptions=[*scale, "NUM_THREADS=ALL_CPUS", "INIT_DEST=255,255,255,0"])
    with gdal_progress(progress) as callback:
        _succeed(attempt(gdal.Warp, strip, source, callback=callback, **options))
    return np.asarray(strip.ReadAsArray())


def _mask(grid: Grid, outline: Floats) -> Any:
    mask = _create("MEM", "", grid, 1)
    holder = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = holder.CreateLayer("outline")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt(polygon_wkt(outline)))
    layer.CreateFeature(feature)
    options = {"burn_values": [1], "options": ["ALL_TOUCHED=TRUE"]}
    _succeed(attempt(gdal.RasterizeLayer, mask, [1], layer, **options) == 0)
    return mask.ReadAsArray()


def _create(
    driver: str, path: str | Path, grid: Grid, bands: int, options: tuple[str, ...] = ()
) -> Any:
    size = grid.width, grid.height, bands
    create = gdal.GetDriverByName(driver).Create
    dataset = attempt(create, str(path), *size, gdal.GDT_Byte, list(options))
    _succeed(dataset is not None)
    dataset.SetGeoTransform((grid.left, grid.step_x, 0, grid.top, 0, -grid.step_y))
    return dataset


def _succeed(done: object) -> None:
    if not done:
        raise write_failure()
