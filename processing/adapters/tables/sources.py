"""Opens the features of an input, with all of them and with the right values."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.errors import FormatError, InputError
from ....core.i18n import tr
from ..outputs.input_files import file_of
from .drawing_texts import drawing_texts
from .features import FeatureSource, each_feature
from .mapinfo_charset import choose_encoding
from .mixed_geometries import held_type
from .table_files import TableFile, TableSource, follows_settings, read_table, table_file

if TYPE_CHECKING:
    from ...job import Job


class _Restated:
    """A source with another CRS, a wider type of geometry or other texts than QGIS gives it."""

    def __init__(
        self,
        source: FeatureSource,
        crs: QgsCoordinateReferenceSystem,
        kind: Any,
        texts: dict[int, dict[str, str]],
    ) -> None:
        self._source, self._crs, self._kind, self._texts = source, crs, kind, texts

    def fields(self) -> QgsFields:
        return self._source.fields()

    def wkbType(self) -> Any:
        return self._kind

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def sourceName(self) -> str:
        return self._source.sourceName()

    def featureCount(self) -> int:
        return self._source.featureCount()

    def getFeatures(self) -> Iterator[QgsFeature]:
        for feature in each_feature(self._source):
            if QgsWkbTypes.isMultiType(self._kind) and feature.hasGeometry():
                geometry = QgsGeometry(feature.geometry())
                geometry.convertToMultiType()
                feature.setGeometry(geometry)
            for field, text in self._texts.get(feature.id(), {}).items():
                feature[field] = text
            yield feature


def open_source(
    job: Job, name: str, crs: QgsCoordinateReferenceSystem | None = None
) -> FeatureSource | None:
    """The features of a parameter; None if they cannot be opened. A valid `crs` replaces theirs."""
    value, layer = job.parameters.get(name), job.layer(name)
    layer = layer if isinstance(layer, QgsVectorLayer) else None
    own = layer.crs() if layer is not None else QgsCoordinateReferenceSystem()
    crs = crs if crs is not None and crs.isValid() else own
    if layer is not None and _is_bare_path(value):
        _warn_of_other_layers(job, layer)
    file = table_file(_plain(value), layer)
    table = _table_source(job, name, file, crs) if file is not None else None
    if table is not None:
        return table
    path = file_of(layer)[0] if layer is not None and layer.providerType() == "ogr" else None
    # A layer of the project is read as the user sees it.
    if path is not None and path.is_file() and _is_bare_path(value) and layer.project() is None:
        choose_encoding(layer, path)
    source = job.read("Source", name)
    if source is None or layer is None:
        return source
    kind = held_type(source, layer, job.still_running)
    texts = {} if path is None else drawing_texts(path, job.still_running)
    as_it_is = kind == source.wkbType() and crs is own and not texts
    return source if as_it_is else _Restated(source, crs, kind, texts)


def whole_file(job: Job, name: str) -> tuple[Path, str] | None:
    """The file and the table of a source, if GDAL alone would read the same features from them."""
    layer = job.layer(name)
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr":
        return None
    path, table = file_of(layer)
    numbered = not table and re.search(r"\|layerid=(?!0\b)", layer.source())
    if path is None or numbered or _differs_from_file(job.parameters.get(name), layer):
        return None
    return (path, table) if path.is_file() else None


def _table_source(
    job: Job, name: str, file: TableFile, crs: QgsCoordinateReferenceSystem
) -> TableSource | None:
    job.outputs.inputs.add_file(file.path)
    kinds = job.algorithm.parameterDefinition(name).dataTypes()
    wants_points = QgsProcessing.SourceType.TypeVectorPoint in kinds
    try:
        table = read_table(file, job.warn)
        if table is None or not follows_settings(file, table):
            return None
        source = TableSource(file, table, crs, wants_points, job.still_running)
    except InputError as error:
        raise FormatError(f"{file.path.name}: {error}") from None
    # Selections, filters, joins and unsaved edits exist in QGIS only. The rows are checked now.
    if file.layer is not None and _differs_from_file(job.parameters.get(name), file.layer):
        return None
    if source.columns is not None and not file.settings:
        titles = ", ".join(table.titles[index] for index in source.columns.coordinates)
        text = tr("{name}: the coordinates are read, north first, from the columns {columns}.")
        job.info(text.format(name=file.path.name, columns=titles))
    return source


def _differs_from_file(value: Any, layer: QgsVectorLayer) -> bool:
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly
        or value.featureLimit != -1
        or getattr(value, "filterExpression", "")
    ):
        return True
    added = layer.fields().count() != layer.dataProvider().fields().count()
    return bool(added or layer.isModified() or layer.subsetString())


def _warn_of_other_layers(job: Job, layer: QgsVectorLayer) -> None:
    path, table = file_of(layer)
    if table or path is None or layer.providerType() != "ogr" or "|layerid=" in layer.source():
        return
    parts = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    names = [part.name() for part in parts if part.name() != "layer_styles"]
    if len(names) > 1:
        text = tr(
            "{file} holds several layers: {names}. Only the first is read. For another, add it to "
            "the project, or write its name after the path, as in {example}"
        )
        example = f"{path.name}|layername={names[1]}"
        job.warn(text.format(file=path.name, names=", ".join(names[:20]), example=example))


def _is_bare_path(value: Any) -> bool:
    return isinstance(_plain(value), str) and "." in _plain(value)


def _plain(value: Any) -> Any:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value.source.staticValue()
    return value
