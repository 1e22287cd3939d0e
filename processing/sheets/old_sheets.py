"""The old material of a reissue: the given layers and the files of a folder."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.operation import Operation
from ...core.sheets.editions import year_of
from ...core.sheets.names import read_name
from ...core.sheets.planes import AnySheet, frame_system, link
from ...core.sheets.plans import Plan, plan_named
from ...core.sheets.reissue import Change
from ...core.system import CoordinateSystem
from ..adapters.crs.site_grid import is_undefined
from ..adapters.gdal_calls import attempt
from ..adapters.gui_thread import on_gui_thread
from ..adapters.styles.layers import Style, style_of
from ..adapters.tables.mapinfo_charset import choose_encoding
from ..adapters.tables.mixed_geometries import held_type, layers_by_kind
from ..adapters.tables.vector_files import check_vector_file
from ..job import Job

_RASTERS = (".tif", ".tiff", ".img", ".jp2")
_VECTORS = (".gpkg", ".shp", ".tab", ".mif", ".geojson")


class OldLayer(NamedTuple):
    """A layer with its CRS, its look, and the names of its file, itself and its subfolders.

    `raster` is GDAL's name of a raster. One from the folder has no `layer`, which would keep the
    file open and write its statistics beside it.
    """

    layer: Any
    raster: str
    crs: QgsCoordinateReferenceSystem
    system: CoordinateSystem
    style: Style | None
    names: tuple[str, ...]
    #: The type that holds all the geometries of a vector layer.
    kind: Any = None

    def operation(self, change: Change, target: CoordinateSystem) -> Operation:
        """To a system on the new datum. A layer that is there already does not move again."""
        if self._has_arrived(change):
            return link(self.system, target)
        return change.between(self.system, target)

    def to_old_frames(self, change: Change, like: AnySheet) -> Operation:
        """To the old frames' own coordinates."""
        frames = frame_system(like, change.old)
        if self._has_arrived(change):
            return change.between(frames, self.system).inverse()
        return link(self.system, frames)

    def _has_arrived(self, change: Change) -> bool:
        own, old, new = self.system, change.old, change.new
        return own == new != old or (
            own.datum.is_same(new.datum) and not own.datum.is_same(old.datum)
        )

    def is_named(self, sheet: AnySheet) -> bool:
        """Whether the layer, its file or its subfolder bears a sheet's name."""
        return any(named_like(name, sheet) == sheet for name in self.names)


def named_like(name: str, sheet: AnySheet) -> AnySheet | None:
    """The sheet of the same scale and numbering that a text names, if it names one."""
    if isinstance(sheet, Plan):
        return _or_none(lambda: plan_named(name, sheet.numbering, sheet.scale))
    return _or_none(lambda: read_name(name, sheet.scale)[0])


def old_layers(job: Job, old: CoordinateSystem) -> list[OldLayer]:
    """LAYERS, then what FOLDER holds. One without a CRS is in SOURCE_CRS, which is `old`."""
    layers = list(job.read("LayerList", "LAYERS"))
    styles = on_gui_thread(lambda: list(map(style_of, layers)), job.still_running)
    found = []
    for layer, style in zip(layers, styles):
        raster = isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
        if raster or (isinstance(layer, QgsVectorLayer) and layer.isSpatial()):
            found += _of_layer(job, old, layer, style)
        else:
            text = tr("The layer “{layer}” is left out: it is neither features nor a raster file.")
            job.warn(text.format(layer=layer.name()))
    folder = job.required_file("FOLDER") if job.given("FOLDER") else Path()
    for path in _files_in(job, folder) if job.given("FOLDER") else ():
        job.outputs.inputs.add_file(str(path))
        opened = list(_opened(job, old, path))
        if not opened:
            text = tr(
                "The file {name} is left out: it is neither a placed scan nor a vector layer."
            )
            job.warn(text.format(name=path.name))
        # Archives often keep each sheet's layers in a folder that is named for it.
        folders = path.relative_to(folder).parts[-2::-1]
        found += [one._replace(names=(*one.names, *folders)) for one in opened]
    if not found:
        raise InputError(
            tr("Give the old sheets: vector layers, placed scans or a folder of them.")
        )
    return found


def _or_none(read: Callable[[], AnySheet]) -> AnySheet | None:
    try:
        return read()
    except InputError:
        return None


def _files_in(job: Job, folder: Path) -> Iterator[Path]:
    """Subfolders are searched too, except the one for the results. New editions come first."""
    if not folder.is_dir():
        raise InputError(tr("There is no folder {path}.").format(path=folder))
    results = job.outputs.folder("OUTPUT").resolve()
    if results == folder.resolve():
        raise InputError(
            tr("The new sheets keep the old names, so choose another folder for them.")
        )
    for path in sorted(folder.rglob("*"), key=lambda path: _newest_first(path, folder)):
        job.still_running(0)
        suffix = path.suffix.lower()
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if suffix in _RASTERS + _VECTORS and not hidden and results not in path.resolve().parents:
            yield path


def _newest_first(path: Path, folder: Path) -> tuple[int, Path]:
    return -(year_of(str(path.relative_to(folder))) or 0), path


def _opened(job: Job, old: CoordinateSystem, path: Path) -> Iterator[OldLayer]:
    raster: Any = attempt(gdal.Open, str(path))
    if raster and raster.RasterCount and raster.GetGeoTransform(can_return_null=True):
        reference = raster.GetSpatialRef()
        wkt = reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference else ""
        crs, system = _crs_or(job, old, QgsCoordinateReferenceSystem.fromWkt(wkt))
        yield OldLayer(None, str(path), crs, system, None, (path.name, path.stem))
    check_vector_file(path, job.warn, job.still_running)
    tables: Any = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    for table in map(tables.GetLayer, range(tables.GetLayerCount())) if tables else ():
        layer = QgsVectorLayer(f"{path}|layername={table.GetName()}", table.GetName(), "ogr")
        if layer.isValid() and layer.isSpatial():
            choose_encoding(layer, path)
            yield from _of_layer(job, old, layer, style_of(layer))


def _of_layer(
    job: Job, old: CoordinateSystem, layer: QgsMapLayer, style: Style | None
) -> list[OldLayer]:
    """A layer, or a part of it for each kind of geometry if its file mixes them."""
    file = Path(layer.source().partition("|")[0])
    names = (file.name, file.stem) if layer.providerType() in ("gdal", "ogr") else ()
    raster = layer.source() if isinstance(layer, QgsRasterLayer) else ""
    whole = OldLayer(layer, raster, *_crs_or(job, old, layer.crs()), style, (*names, layer.name()))
    if raster:
        return [whole]
    kind = held_type(layer, layer, job.still_running)
    if kind != QgsWkbTypes.Type.Unknown:
        return [whole._replace(kind=kind)]
    parts = []
    for source in layers_by_kind(layer.source()):
        part = QgsVectorLayer(source, layer.name(), "ogr")
        part.setProviderEncoding(layer.dataProvider().encoding())
        kind = held_type(part, part, job.still_running)
        parts.append(whole._replace(layer=part, style=None, kind=kind))
    return parts


def _crs_or(
    job: Job, old: CoordinateSystem, crs: QgsCoordinateReferenceSystem
) -> tuple[QgsCoordinateReferenceSystem, CoordinateSystem]:
    return (job.crs("SOURCE_CRS"), old) if is_undefined(crs) else (crs, job.system(crs))
