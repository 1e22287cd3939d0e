"""Files that hold several kinds of geometry. QGIS gives their layer the type of the first one."""

from __future__ import annotations

from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ....core.arrays import Progress
from ....core.i18n import mark, tr
from ..gdal_calls import attempt
from ..outputs.input_files import file_of
from .features import FeatureSource, each_feature

_KINDS = {"Polygon": mark("polygons"), "LineString": mark("lines"), "Point": mark("points")}


def held_type(source: FeatureSource, layer: QgsVectorLayer, progress: Progress) -> Any:
    """The type of geometry that holds all the features that `source` takes from `layer`.

    It is Unknown if they are of several kinds.
    """
    if not _may_be_mixed(layer):
        return source.wkbType()
    return _common_type(each_feature(source), source.wkbType(), progress)


def _may_be_mixed(layer: QgsVectorLayer) -> bool:
    """Whether a layer's file declares no type of geometry."""
    path, table = file_of(layer)
    if layer.providerType() != "ogr" or path is None or not layer.isSpatial():
        return False
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR, open_options=["@WRITE_GFS=NO"])
    if dataset is None:
        return False
    number = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerId")
    found = attempt(dataset.GetLayer, table or number or 0)
    return found is not None and ogr.GT_Flatten(found.GetGeomType()) == ogr.wkbUnknown


def _common_type(features: Any, declared: Any, progress: Progress) -> Any:
    types = set()
    for index, feature in enumerate(features):
        if feature.hasGeometry():
            types.add(feature.geometry().wkbType())
        if not index % 4096:
            progress(0)
    if types <= {declared}:
        return declared
    flat = set(map(QgsWkbTypes.flatType, types))
    if len(flat) > 1:
        flat = set(map(QgsWkbTypes.multiType, flat))
    if len(flat) > 1:
        return QgsWkbTypes.Type.Unknown
    with_z, with_m = (any(map(has, types)) for has in (QgsWkbTypes.hasZ, QgsWkbTypes.hasM))
    return QgsWkbTypes.zmType(flat.pop(), with_z, with_m)


def layers_by_kind(source: str) -> dict[str, str]:
    """A layer's source and a title for each kind of geometry in a mixed file."""
    found = {}
    for name, title in _KINDS.items():
        # A filter must stay at the end of a source.
        start, *subset = source.partition("|subset=")
        part = f"{start}|geometrytype={name}{''.join(subset)}"
        layer = QgsVectorLayer(part)
        if next(iter(layer.getFeatures()), None) is not None:
            found[part] = tr(title)
    return found
