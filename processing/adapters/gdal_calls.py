"""Calling GDAL, whichever way other plugins have set its process-wide error handling."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, Callable

import numpy as np
from osgeo import gdal, osr

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.i18n import tr


@contextmanager
def quiet() -> Iterator[None]:
    """Keep GDAL's messages off the console; `gdal.GetLastErrorMsg` still has the last one."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def recorded_failures() -> Iterator[list[str]]:
    """Collect GDAL's errors, also those of closing a file, which no call returns or raises."""
    failures: list[str] = []

    # GDAL passes no arguments if its message is not UTF-8, as when it quotes Windows-1251.
    def record(level: int | None = None, number: int = 0, message: str = "") -> None:
        if (gdal.GetLastErrorType() if level is None else level) >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(record)
    try:
        yield failures
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """Set GDAL's configuration options, for this thread only."""
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def attempt(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """The result of a GDAL call, or None where it fails, by raising or otherwise.

    `gdal.GetLastErrorMsg` then has the reason.
    """
    with quiet():
        try:
            return function(*arguments, **options)
        except RuntimeError as error:
            reason = str(error)
        # Where exceptions are on, `gdal.Warp` and its like clear the last error as they unwind.
        if gdal.GetLastErrorType() < gdal.CE_Failure:
            with suppress(RuntimeError):
                gdal.Error(gdal.CE_Failure, gdal.CPLE_AppDefined, reason)
    return None


def spatial_reference(definition: str) -> Any:
    """A CRS from WKT or a PROJ string, easting or longitude first."""
    reference = osr.SpatialReference()
    read = reference.ImportFromProj4 if definition.startswith("+") else reference.ImportFromWkt
    if attempt(read, definition) != 0:
        raise InputError(tr("“{text}” is not a CRS that QGIS knows.").format(text=definition[:200]))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def pipeline_transformation(pipeline: str) -> Any:
    """GDAL's transformation for a PROJ pipeline, or None if PROJ cannot run it."""
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(pipeline)
    return attempt(osr.CreateCoordinateTransformation, None, None, options)


def run_pipeline(pipeline: str, x: Floats, y: Floats) -> Floats:
    """Points through a PROJ pipeline, as an array (2, n); failed ones are infinite."""
    transformation = pipeline_transformation(pipeline)
    if transformation is None:
        raise InputError(tr("PROJ cannot run “{text}”.").format(text=pipeline))
    result = np.full((2, len(x)), np.inf)
    usable = np.isfinite(x + y)
    points = np.column_stack([x[usable], y[usable]]).tolist()
    if points:
        done = attempt(transformation.TransformPoints, points) or [
            attempt(transformation.TransformPoint, *point) or (np.inf,) * 3 for point in points
        ]
        result[:, usable] = np.array(done)[:, :2].T
    return result
