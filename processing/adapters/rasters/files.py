"""Opening and warping rasters through GDAL."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ....core.arrays import Progress
from ....core.errors import FormatError, OutputError, PulkovoError
from ....core.formats.jpeg import is_cut_short
from ....core.i18n import tr
from ..gdal_calls import attempt, configured, recorded_failures

#: Creation options of every GeoTIFF that the plugin writes.
GEOTIFF_OPTIONS = ("TILED=YES", "COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER")
JPEG_QUALITY = 85
#: The threads for a GeoTIFF that is read while it is written, as it is for its overviews.
#: With more than one, GDAL 3.6.0 to 3.8.0 may hang or lose tiles.
REREAD_THREADS = "1" if 3060000 <= int(gdal.VersionInfo()) < 3080100 else "ALL_CPUS"


def open_raster(source: str | Path) -> Any:
    """A GDAL dataset, read-only."""
    dataset = attempt(gdal.Open, str(source))
    if dataset is None or not dataset.RasterCount:
        raise FormatError(
            tr("Cannot open {path} as a raster file. {reason}").format(
                path=source, reason=gdal.GetLastErrorMsg()
            )
        )
    # GDAL paints the missing part of a JPEG grey, and says nothing.
    if dataset.GetDriver().ShortName == "JPEG" and is_cut_short(Path(source)):
        text = tr("The file {name} is cut short. Get a whole copy of it.")
        raise FormatError(text.format(name=Path(source).name))
    return dataset


def driver_for(path: Path) -> str:
    """GDAL's name of the format that a file's extension asks for."""
    driver = QgsRasterFileWriter.driverForExtension(path.suffix) if path.suffix else "GTiff"
    if not driver:
        raise FormatError(
            tr("No raster format has the extension {suffix}. Use .tif.").format(suffix=path.suffix)
        )
    return str(driver)


def check_data_type(path: Path, dataset: Any) -> None:
    """Refuse a format that would clip a raster's values, as PNG does to heights."""
    driver = gdal.GetDriverByName(driver_for(path))
    kind = gdal.GetDataTypeName(dataset.GetRasterBand(1).DataType)
    if kind not in (driver.GetMetadataItem("DMD_CREATIONDATATYPES") or kind).split():
        raise FormatError(
            tr("{format} cannot hold values of the type {kind}. Use .tif.").format(
                format=path.suffix, kind=kind
            )
        )


@contextmanager
def gdal_progress(progress: Progress) -> Iterator[Callable[..., int]]:
    """A callback for GDAL. A cancellation cannot pass through C, so it is raised afterwards."""
    raised: list[PulkovoError] = []

    def callback(fraction: float, *unused: Any) -> int:
        try:
            progress(fraction)
        except PulkovoError as error:
            raised.append(error)
        return int(not raised)

    try:
        yield callback
    finally:
        if raised:
            raise raised[0]


def run_gdal(
    utility: Callable[..., Any],
    path: Path,
    source: Any,
    progress: Progress,
    finish: Callable[[Any], None] = lambda result: None,
    **options: Any,
) -> None:
    """Write a file by `gdal.Warp` or `gdal.Translate`, with progress and cancelling.

    `finish` gets the result before it is closed.
    """
    driver = driver_for(path)
    if driver == "GTiff":
        options.setdefault("creationOptions", list(GEOTIFF_OPTIONS))
    with gdal_progress(progress) as callback:
        result = attempt(utility, str(path), source, format=driver, callback=callback, **options)
        if result is None:
            raise write_failure()
        with recorded_failures() as failures:
            finish(result)
            result.FlushCache()
            del result
    if failures:
        raise write_failure(failures[0])


def write_photograph(path: Path, picture: Any, progress: Progress) -> None:
    """Write a picture whose last band is alpha with JPEG compression and a mask."""
    colours = list(range(1, picture.RasterCount))
    options = ["TILED=YES", "COMPRESS=JPEG", f"JPEG_QUALITY={JPEG_QUALITY}", "BIGTIFF=IF_SAFER"]
    if len(colours) == 3:
        options.append("PHOTOMETRIC=YCBCR")
    if driver_for(path) == "JPEG":
        options = [f"QUALITY={JPEG_QUALITY}"]
    bands = {"bandList": colours, "maskBand": picture.RasterCount}
    with configured(GDAL_TIFF_INTERNAL_MASK="YES"):
        run_gdal(gdal.Translate, path, picture, progress, creationOptions=options, **bands)


def write_failure(reason: str = "") -> PulkovoError:
    """The error for a raster that GDAL could not write, by default with its last message."""
    reason = reason or gdal.GetLastErrorMsg()
    # GDAL may give no reason for a damaged PNG. On a full disk it may fail to read its result back.
    if not reason or ("IReadBlock failed" in reason and "No space" not in reason):
        text = tr(
            "A part of the raster cannot be read. Get a whole copy of its file. If the file is "
            "whole, check the free space on the disk. {reason}"
        )
        return FormatError(text.format(reason=reason).strip())
    text = tr("GDAL could not write the raster. Check the free space on the disk. {reason}")
    return OutputError(text.format(reason=reason))
