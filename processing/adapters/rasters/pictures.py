"""Writes a colour picture with transparency in the formats that go to the field."""

from __future__ import annotations

import math
import uuid
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array

from ....core.arrays import Array, Progress, part_of
from ....core.errors import FormatError
from ....core.formats.staging import scratch_folder
from ....core.i18n import tr
from ..gdal_calls import attempt, recorded_failures
from .files import GEOTIFF_OPTIONS, JPEG_QUALITY, REREAD_THREADS, gdal_progress, write_failure
from .palettes import CLEAR, Palette, repack_tiles

#: GDAL's driver for each extension.
PICTURE_DRIVERS = {
    ".tif": "GTiff",
    ".tiff": "GTiff",
    ".gpkg": "GPKG",
    ".mbtiles": "MBTiles",
    ".kmz": "KMLSUPEROVERLAY",
}
#: The formats that allow only one CRS.
FIXED_CRS = {"MBTiles": "EPSG:3857", "KMLSUPEROVERLAY": "EPSG:4326"}
TILE = 256
_QUALITIES = (JPEG_QUALITY, 80, 70, 60, 50, 40)
# The colours of the partly transparent tiles among JPEG ones.
_EDGE_COLOURS = 64
_STRIP_PIXELS = 2**22


class Compression(Enum):
    LOSSLESS = "lossless"
    JPEG = "JPEG"
    PALETTE = "palette"


@dataclass(frozen=True, eq=False)
class Packing:
    """How a picture is stored.

    Parameters
    ----------
    cloud_optimised : whether a GeoTIFF is a COG. One with JPEG compression always is.
    bytes_per_pixel : what JPEG should aim at, overviews included; None for the usual quality.
    palette : at most 255 colours (n, 3); None to choose them from the picture.
    """

    compression: Compression = Compression.LOSSLESS
    cloud_optimised: bool = False
    bytes_per_pixel: float | None = None
    palette: Array | None = None


def picture_driver(path: Path) -> str:
    """GDAL's name of the format that a picture's extension asks for."""
    if path.suffix and path.suffix.lower() not in PICTURE_DRIVERS:
        raise FormatError(
            tr(
                "A map cannot be saved with the extension {suffix}. Use .tif, .gpkg, .mbtiles or "
                ".kmz."
            ).format(suffix=path.suffix)
        )
    return PICTURE_DRIVERS.get(path.suffix.lower(), "GTiff")


def write_picture(path: Path, picture: Any, packing: Packing, progress: Progress) -> None:
    """Copy a dataset of red, green, blue and alpha, with overviews, in the path's format.

    For MBTiles and KMZ the picture must already be in the format's `FIXED_CRS`.
    """
    driver, compression = picture_driver(path), packing.compression
    quality = _quality(picture, packing) if compression is Compression.JPEG else JPEG_QUALITY
    if driver != "GTiff":
        _write_tiles(driver, path, picture, compression, quality, part_of(progress, 0, 0.8))
        if compression is not Compression.LOSSLESS:
            lossy = quality if compression is Compression.JPEG else None
            repack_tiles(path, _palette(picture, packing), lossy, part_of(progress, 0.8, 1))
    elif compression is Compression.PALETTE:
        with scratch_folder(path.parent) as folder:
            indexed = _indexed(folder / "a.tif", picture, packing, part_of(progress, 0, 0.5))
            _cog(path, indexed, ["COMPRESS=DEFLATE"], part_of(progress, 0.5, 1))
            del indexed
    elif compression is Compression.JPEG:
        _cog(path, picture, ["COMPRESS=JPEG", f"QUALITY={quality}"], progress)
    else:
        _cog(path, picture, ["COMPRESS=DEFLATE", "PREDICTOR=YES"], progress)


def overview_levels(dataset: Any) -> list[int]:
    """The factors of the overviews, down to about one tile."""
    longest = max(dataset.RasterXSize, dataset.RasterYSize)
    return [2**k for k in range(1, 20) if longest > 2**k * TILE / 2] or [2]


def build_overviews(dataset: Any, resampling: str, progress: Progress) -> None:
    """Add overviews to a dataset that is open for writing."""
    with gdal_progress(progress) as callback:
        if attempt(dataset.BuildOverviews, resampling, overview_levels(dataset), callback) != 0:
            raise write_failure()


def _write_tiles(
    driver: str,
    path: Path,
    picture: Any,
    compression: Compression,
    quality: int,
    progress: Progress,
) -> None:
    # AUTO is JPEG, with PNG for the tiles that are partly transparent. MBTiles lacks it.
    tiles = "AUTO" if compression is Compression.JPEG and driver != "MBTiles" else "PNG"
    if driver == "KMLSUPEROVERLAY":
        options = [f"FORMAT={tiles}", f"NAME={path.stem}"]
        _copy(driver, path, _evenly_halved(picture), options, progress)
    else:
        level = 6 if compression is Compression.LOSSLESS else 1
        options = [f"TILE_FORMAT={tiles}", f"QUALITY={quality}", f"ZLEVEL={level}"]
        _copy(driver, path, picture, options, progress, overviews="AVERAGE")


def _cog(path: Path, picture: Any, options: list[str], progress: Progress) -> None:
    fixed = [f"BLOCKSIZE={TILE}", "RESAMPLING=AVERAGE", "BIGTIFF=IF_SAFER"]
    _copy("COG", path, picture, [*options, *fixed, f"NUM_THREADS={REREAD_THREADS}"], progress)


def _copy(
    driver: str,
    path: Path,
    picture: Any,
    options: list[str],
    progress: Progress,
    overviews: str = "",
) -> None:
    copy, share = gdal.GetDriverByName(driver).CreateCopy, 0.7 if overviews else 1
    with gdal_progress(part_of(progress, 0, share)) as callback:
        result = attempt(copy, str(path), picture, 0, options, callback)
        if result is None:
            raise write_failure()
    if overviews:
        build_overviews(result, overviews, part_of(progress, share, 1))
    with recorded_failures() as failures:
        result.FlushCache()
        del result
    if failures:
        raise write_failure(failures[0])


def _evenly_halved(picture: Any) -> Any:
    """The picture padded so that it halves into whole tiles: the KMZ driver drops a remainder."""
    size = picture.RasterXSize, picture.RasterYSize
    unit = 2 * overview_levels(picture)[-1]
    window = [0, 0, *(math.ceil(length / unit) * unit for length in size)]
    return attempt(gdal.Translate, "", picture, format="VRT", srcWin=window)


def _sample(picture: Any) -> Array:
    """Opaque squares from all over the picture, side by side, (3, rows, columns)."""
    width, height = picture.RasterXSize, picture.RasterYSize
    side = min(128, width, height)
    squares = [
        picture.ReadAsArray(int(left), int(top), side, side)
        for top in np.linspace(0, height - side, 9)
        for left in np.linspace(0, width - side, 9)
    ]
    return np.concatenate([one for one in squares if one[3].all()] or squares, axis=2)[:3]


def _quality(picture: Any, packing: Packing) -> int:
    """The best JPEG quality at which a sample stays within the wanted size."""
    if packing.bytes_per_pixel is None:
        return JPEG_QUALITY
    sample, name = _sample(picture), f"/vsimem/{uuid.uuid4().hex}.jpg"
    # Overviews add a third of the pixels, and are denser in detail.
    allowed = packing.bytes_per_pixel * sample[0].size / 1.4
    source, copy = gdal_array.OpenArray(sample), gdal.GetDriverByName("JPEG").CreateCopy
    for quality in _QUALITIES:
        if attempt(copy, name, source, 0, [f"QUALITY={quality}"]) is None:
            raise write_failure()
        size = gdal.VSIStatL(name).size
        gdal.Unlink(name)
        if size <= allowed:
            break
    return quality


def _indexed(path: Path, picture: Any, packing: Packing, progress: Progress) -> Any:
    """The picture as a file with a palette. Its overviews are averaged before they are indexed."""
    palette, table = _palette(picture, packing), gdal.ColorTable()
    for index, entry in enumerate(palette.entries):
        table.SetColorEntry(index, entry)
    size = picture.RasterXSize, picture.RasterYSize, 1, gdal.GDT_Byte
    options = [*GEOTIFF_OPTIONS, "ZLEVEL=1"]
    result = attempt(gdal.GetDriverByName("GTiff").Create, str(path), *size, options)
    if result is None:
        raise write_failure()
    result.SetGeoTransform(picture.GetGeoTransform())
    result.SetProjection(picture.GetProjection())
    band = result.GetRasterBand(1)
    band.SetColorTable(table)
    band.SetNoDataValue(CLEAR)
    build_overviews(result, "NONE", part_of(progress, 0, 0))
    levels = [band, *map(band.GetOverview, range(band.GetOverviewCount()))]
    for number, level in enumerate(levels):
        rows = max(1, (_STRIP_PIXELS >> 2 * number) // level.XSize)
        factor = picture.RasterYSize / level.YSize
        for top in range(0, level.YSize, rows):
            progress((number + top / level.YSize) / len(levels))
            count = min(rows, level.YSize - top)
            first, last = round(top * factor), round((top + count) * factor)
            window = 0, first, picture.RasterXSize, last - first
            read = {"buf_xsize": level.XSize, "buf_ysize": count}
            bands = attempt(picture.ReadAsArray, *window, resample_alg=gdal.GRIORA_Average, **read)
            if bands is None:
                raise write_failure()
            if attempt(level.WriteArray, palette.indexes(bands), 0, top) != 0:
                raise write_failure()
    return result


def _palette(picture: Any, packing: Packing) -> Palette:
    if packing.palette is not None:
        return Palette(packing.palette)
    count = _EDGE_COLOURS if packing.compression is Compression.JPEG else CLEAR
    return Palette.of_sample(_sample(picture), count)
