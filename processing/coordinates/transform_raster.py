"""pulkovo:transformraster."""

from __future__ import annotations

import tempfile
from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.fitting.coverage import cropped
from ...core.formats.pipeline_files import pipeline_with_files
from ...core.i18n import mark, tr
from ...core.step import Space
from ..adapters.operations import (
    chosen_operation,
    declare_operation,
    declare_source_crs,
    source_crs,
)
from ..adapters.plausibility import CoordinateCheck
from ..adapters.rasters import check_data_type, open_raster, run_gdal
from ..adapters.warp import margin_options, sample_points, target_grid, warp_options
from ..algorithm import Algorithm
from ..job import Job
from ..parameters import Parameters

_RESAMPLING = {
    "near": mark("Nearest neighbour"),
    "bilinear": mark("Bilinear"),
    "cubic": mark("Cubic"),
    "cubicspline": mark("Cubic spline"),
    "lanczos": mark("Lanczos"),
    "average": mark("Average"),
    "mode": mark("Most frequent value"),
}


class TransformRaster(Algorithm):
    identifier = "transformraster"
    title = mark("Transform raster")
    keywords = mark("reproject, warp, datum, SK-42, SK-95, GSK-2011, map, DEM")
    description = mark(
        "Warps a raster to another CRS by the same chain as “Transform layer”, at its own "
        "resolution. Nodata and palettes are kept, and pixel values are not converted: heights in "
        "a DEM stay as they are.\n\n"
        "Where the raster has no nodata value, the empty margins get an unused one or an alpha "
        "band. A raster with a palette is resampled by the nearest neighbour or the most frequent "
        "value only."
    )
    inherits_style = True

    def declare(self, add: Parameters) -> None:
        add.raster("INPUT", tr("Input raster"))
        declare_source_crs(add)
        add.crs("TARGET_CRS", tr("Target CRS"), "EPSG:7683")
        declare_operation(add, differential=False)
        add.choice("RESAMPLING", tr("Resampling"), [tr(label) for label in _RESAMPLING.values()])
        CoordinateCheck.declare(add)
        add.raster_output("OUTPUT", tr("Transformed"))
        add.report()

    def execute(self, job: Job) -> None:
        layer = job.raster()
        dataset = open_raster(layer.source())
        x, y = sample_points(dataset).reshape(2, -1)
        check = CoordinateCheck(job, source_crs(job, layer.crs()))
        target_crs = job.crs("TARGET_CRS")
        start, end = check.system, job.system(target_crs)
        if Space.GEOCENTRIC in (start.space, end.space):
            raise InputError(tr("A raster cannot be in a geocentric CRS."))
        operation = chosen_operation(job, start, end, check=check)
        check.inspect_extent(x, y)
        grid = target_grid(dataset, operation, start.space, end.space)

        resampling = job.choice("RESAMPLING", list(_RESAMPLING))
        if dataset.GetRasterBand(1).GetColorTable() and resampling not in ("near", "mode"):
            job.warn(tr("Palette indexes cannot be averaged: the nearest neighbour is used."))
            resampling = "near"
        margins = margin_options(dataset)
        # The input's style knows nothing of a new alpha band.
        path = job.outputs.raster("OUTPUT", None if "dstAlpha" in margins else job.input_style)
        if path.suffix.lower() == ".vrt":
            raise InputError(tr("A virtual raster cannot hold the result. Use .tif."))
        check_data_type(path, dataset)
        with tempfile.TemporaryDirectory() as folder:
            pipeline = pipeline_with_files(cropped(operation, x, y), Path(folder), "warp")
            run_gdal(
                gdal.Warp,
                path,
                dataset,
                job.progress,
                outputBounds=grid.bounds,
                width=grid.width,
                height=grid.height,
                resampleAlg=resampling,
                **warp_options(pipeline, check.crs, target_crs),
                **margins,
            )
        job.info(
            tr("Result: {width} × {height} pixels.").format(width=grid.width, height=grid.height)
        )
