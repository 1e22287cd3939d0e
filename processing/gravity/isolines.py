"""Isolines of a raster's first band."""

from __future__ import annotations

import math
from collections.abc import Generator
from contextlib import closing
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...core.arrays import Progress, part_of
from ...core.errors import LimitError, PulkovoError
from ...core.formats.staging import scratch_folder
from ...core.gravity.mapping import Relief
from ...core.gravity.quantities import Quantity
from ...core.i18n import tr
from ..adapters.gdal_calls import attempt
from ..adapters.rasters.files import gdal_progress
from ..adapters.rasters.writing import RasterWriter
from ..adapters.styles.gravity import isoline_style
from ..adapters.tables.features import make_fields
from ..adapters.tables.wkb import from_wkb
from ..job import Job
from .rasters import with_unit

LEVEL_LIMIT = 5000
ISOLINE_COLUMNS = [("value", float), ("quantity", str), ("major", bool)]
_INDEX_EVERY = 5
_SAMPLES_ALONG = 500


class Paper(NamedTuple):
    """A map's scale, and the height and width of a raster's cell on it, mm."""

    scale: float
    height: float
    width: float


def check_levels(span: float, interval: float) -> None:
    """Refuse an interval that is far too fine for the range of the values."""
    if span >= interval * LEVEL_LIMIT:
        text = tr("There would be over {limit} levels of isolines. Take a wider interval.")
        raise LimitError(text.format(limit=LEVEL_LIMIT))


def write_isolines(
    job: Job,
    raster: RasterWriter,
    crs: QgsCoordinateReferenceSystem,
    quantity: Quantity,
    paper: Paper,
    progress: Progress,
) -> None:
    """Write ISOLINES at INTERVAL, or at the interval of state maps if the map can hold it."""
    # Some versions of GDAL misread a tile that another thread is still compressing.
    raster.flush()
    if job.given("INTERVAL"):
        interval = job.number("INTERVAL")
    else:
        interval = _relief(raster.dataset, paper).interval(quantity.interval)
    text = tr("Isolines are drawn every {interval}.")
    job.highlight(text.format(interval=with_unit(f"{interval:g}", quantity)))
    check_levels(raster.summaries[0].high - raster.summaries[0].low, interval)
    fields = make_fields(ISOLINE_COLUMNS)
    sink = job.outputs.sink("ISOLINES", fields, QgsWkbTypes.Type.LineString, crs, isoline_style)
    with closing(isoline_rows(raster.dataset, quantity, interval, progress)) as rows:
        for geometry, values in rows:
            sink.add(geometry, values)


def isoline_rows(
    dataset: Any, quantity: Quantity, interval: float, progress: Progress
) -> Generator[tuple[QgsGeometry, list[Any]], None, None]:
    """The lines of a GDAL dataset, with the values of `ISOLINE_COLUMNS`."""
    with closing(traced(dataset, interval, progress)) as lines:
        for geometry, value in lines:
            level = round(value / interval)
            yield geometry, [round(level * interval, 9), quantity.name, level % _INDEX_EVERY == 0]


def traced(
    dataset: Any, interval: float, progress: Progress, zones: bool = False
) -> Generator[tuple[QgsGeometry, float], None, None]:
    """Lines with their levels, or the `zones` between them with their upper levels."""
    with scratch_folder() as folder:
        # On disk, the lines of a large raster take no memory.
        store = ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / "lines.gpkg"))
        try:
            kind = ogr.wkbMultiPolygon if zones else ogr.wkbLineString
            lines = store.CreateLayer("lines", None, kind, ["SPATIAL_INDEX=NO"])
            _trace(dataset, lines, interval, zones, part_of(progress, 0, 0.7))
            total = lines.GetFeatureCount()
            for number, line in enumerate(lines, 1):
                geometry = from_wkb(bytes(line.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR)))
                yield geometry, line.GetField(0)
                progress(0.7 + 0.3 * number / total)
        finally:
            # Windows cannot remove the folder while the file is open.
            store = None


def _relief(dataset: Any, paper: Paper) -> Relief:
    band, size = dataset.GetRasterBand(1), (dataset.RasterXSize, dataset.RasterYSize)
    stride = math.ceil(max(size) / _SAMPLES_ALONG)
    rows = []
    for row in range(0, size[1], stride):
        data = band.ReadRaster(0, row, size[0], 1, buf_type=gdal.GDT_Float64)
        rows.append(np.frombuffer(data)[::stride].copy())
        if len(rows) % 16 == 0:
            band.FlushCache()
    if np.isnan(rows).all():
        return Relief(0, 0, 0)
    return Relief.of(np.array(rows), stride * paper.height, stride * paper.width)


def _trace(dataset: Any, lines: Any, interval: float, zones: bool, progress: Progress) -> None:
    lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    lines.StartTransaction()
    options = [f"LEVEL_INTERVAL={interval!r}", "NODATA=nan"]
    options += ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0"] if zones else ["ELEV_FIELD=0"]
    band = dataset.GetRasterBand(1)
    with gdal_progress(progress) as callback:

        def step(fraction: float, *unused: Any) -> int:
            if round(fraction * band.YSize) % 256 == 0:
                band.FlushCache()
            return callback(fraction)

        if attempt(gdal.ContourGenerateEx, band, lines, options=options, callback=step) != 0:
            text = tr("GDAL could not trace the isolines. {reason}")
            raise PulkovoError(text.format(reason=gdal.GetLastErrorMsg()))
    lines.CommitTransaction()
