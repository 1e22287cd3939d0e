"""Writes several kinds of geometry into one layer. QGIS's own writer drops their Z and M."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsFields, QgsVectorFileWriter
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTemporaryDir, QTime

from ....core.i18n import tr
from ..compat import is_null
from ..gdal_calls import attempt, recorded_failures
from .sinks import has_real_z, unwritable

#: The formats that hold mixed geometries with their Z, other than GeoPackage.
TRANSLATED = (".geojson", ".json", ".geojsonl", ".geojsons", ".gml", ".kml", ".sqlite")


class MixedWriter:
    """Fills an empty table of a GeoPackage that QGIS has made. It serves as a QGIS sink."""

    def __init__(self, table: str, fields: QgsFields, keep_key: bool) -> None:
        path, _, name = table.partition("|layername=")
        self._dataset = attempt(gdal.OpenEx, path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if self._dataset is None:
            raise unwritable(gdal.GetLastErrorMsg())
        self._table = name or 0
        layer = self._dataset.GetLayer(self._table)
        self._columns = [layer.GetLayerDefn().GetFieldIndex(name) for name in fields.names()]
        self._key = fields.lookupField(layer.GetFIDColumn()) if keep_key else -1
        self._copy: tuple[Path, QTemporaryDir] | None = None
        self._error = ""
        self._dataset.StartTransaction()

    def translate_to(self, path: Path, scratch: QTemporaryDir) -> None:
        """The table lies in `scratch`, and goes to `path`, in that file's format, at the end."""
        self._copy = path, scratch

    def addFeatures(self, features: Sequence[QgsFeature], flags: Any = None) -> bool:
        layer = self._dataset.GetLayer(self._table)
        with recorded_failures() as failures:
            for feature in features:
                if layer.CreateFeature(self._converted(feature, layer)):
                    failures.append(gdal.GetLastErrorMsg())
                    break
        return self._succeeded(failures)

    def flushBuffer(self) -> bool:
        with recorded_failures() as failures:
            self._dataset.CommitTransaction()
            if self._copy is not None:
                path = self._copy[0]
                driver = QgsVectorFileWriter.driverForExtension(path.suffix[1:]) or "GeoJSON"
                gdal.VectorTranslate(str(path), self._dataset, format=driver, layerName=path.stem)
            self._dataset = None
        return self._succeeded(failures)

    def lastError(self) -> str:
        return self._error

    def _succeeded(self, failures: list[str]) -> bool:
        self._error = failures[0] if failures else ""
        return not failures

    def _converted(self, feature: QgsFeature, layer: Any) -> Any:
        result = ogr.Feature(layer.GetLayerDefn())
        if feature.hasGeometry():
            result.SetGeometryDirectly(ogr.CreateGeometryFromWkb(feature.geometry().asWkb().data()))
        for index, (column, value) in enumerate(zip(self._columns, feature.attributes())):
            if is_null(value):
                continue
            if index == self._key:
                result.SetFID(int(value))
            elif isinstance(value, QByteArray):
                result.SetFieldBinaryFromHexString(column, value.data().hex())
            elif column >= 0:
                result.SetField(column, _plain(value))
        return result


def warn_of_lost_z(features: Sequence[QgsFeature], warn: Callable[[str], None]) -> None:
    """Inspect the features of a mixed layer that goes to a format which has no Z for them."""
    if any(has_real_z(feature.geometry()) for feature in features):
        text = tr(
            "This format loses Z in a layer with several kinds of geometry. A GeoPackage keeps it."
        )
        warn(text)


def _plain(value: Any) -> Any:
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=str)
    return value + 0 if isinstance(value, (int, float)) else str(value)
