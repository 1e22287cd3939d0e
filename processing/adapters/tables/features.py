"""Reading features in batches and as arrays, and reporting those that cannot be processed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.arrays import Floats, Progress, no_progress
from ....core.errors import InputError
from ....core.formats.text import parse_number
from ....core.i18n import tr
from ..compat import is_null, make_field
from ..reports.report import ROW_LIMIT
from ..styles.layers import rejected_features
from .vector_files import partly_read

if TYPE_CHECKING:
    from ...job import Job
    from ...parameters import Parameters

_BATCH_FEATURES = 4096
_BATCH_BYTES = 4 * 2**20
_LOGGED_REJECTS = 10


class FeatureSource(Protocol):
    """Features with their layout: a layer, a source of Processing, or a table that we read."""

    def fields(self) -> QgsFields: ...

    def wkbType(self) -> Any: ...

    def sourceCrs(self) -> QgsCoordinateReferenceSystem: ...

    def sourceName(self) -> str: ...

    def featureCount(self) -> int: ...

    def getFeatures(self) -> Iterator[QgsFeature]: ...


class Batch(NamedTuple):
    """Features and the WKB of each; it is empty where a feature has no geometry."""

    features: list[QgsFeature]
    geometries: list[bytes]


class NamedPoint(NamedTuple):
    """A feature with its trimmed name, and its coordinates as `point_arrays` gives them."""

    feature: QgsFeature
    name: str
    x: float
    y: float
    z: float

    def check(self) -> bool:
        """Whether it has coordinates. A geometry that is no single point raises an error."""
        if math.isnan(self.x + self.y) and not self.feature.geometry().isEmpty():
            raise InputError(not_a_point())
        return not math.isnan(self.x)


def each_feature(source: FeatureSource) -> Iterator[QgsFeature]:
    """The features of a source or a layer. Invalid geometries pass: only their vertices matter."""
    if isinstance(source, QgsProcessingFeatureSource):
        skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return all_read(source.getFeatures(QgsFeatureRequest(), skip_checks), source.sourceName())
    if isinstance(source, QgsVectorLayer):
        return all_read(source.getFeatures(), source.sourceName())
    return iter(source.getFeatures())


def all_read(features: Iterator[QgsFeature], name: str) -> Iterator[QgsFeature]:
    """The features of a QGIS iterator, which would itself just end where its file is damaged."""
    while True:
        gdal.ErrorReset()
        feature = next(features, None)
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise partly_read(name, gdal.GetLastErrorMsg())
        if feature is None:
            return
        yield feature


def batches(
    source: FeatureSource, progress: Progress = no_progress, most: int = _BATCH_FEATURES
) -> Iterator[Batch]:
    """The features of a source or a layer, in batches of bounded size, at `most` this many."""
    total, done, size = max(source.featureCount(), 1), 0, 0
    batch = Batch([], [])
    for feature in each_feature(source):
        geometry = feature.geometry().asWkb().data()
        batch.features.append(feature)
        batch.geometries.append(geometry)
        size += len(geometry)
        if size >= max(_BATCH_BYTES, 128 * most) or len(batch.features) >= most:
            yield batch
            done += len(batch.features)
            progress(min(done / total, 1))
            batch, size = Batch([], []), 0
    if batch.features:
        yield batch
    progress(1)


def point_arrays(features: Iterable[QgsFeature]) -> Floats:
    """x, y and z of point features, shape (3, n).

    z is NaN where a point has none; all three are where a feature is not a single point
    (see `not_a_point`).
    """
    rows = []
    for feature in features:
        geometry = feature.geometry()
        single = not geometry.isEmpty() and geometry.constGet().nCoordinates() == 1
        point = geometry.vertexAt(0) if single else QgsPoint()
        rows.append((point.x(), point.y(), point.z()))
    return np.array(rows, dtype=np.float64).reshape(-1, 3).T


def named_points(
    source: FeatureSource, name_field: str, progress: Progress = no_progress
) -> Iterator[NamedPoint]:
    """Every feature of a source as a point with a name."""
    index = field_index(source, name_field)
    for batch in batches(source, progress):
        for feature, place in zip(batch.features, point_arrays(batch.features).T.tolist()):
            yield NamedPoint(feature, text_of(feature[index]).strip(), *place)


def not_a_point() -> str:
    """The reason for features to which `point_arrays` gives NaN."""
    return tr("The feature has no geometry, or is not a single point.")


def point_geometry(x: float, y: float, z: float | None = None) -> QgsGeometry:
    """A point, with a Z if one is given."""
    if z is None:
        return QgsGeometry(QgsPoint(float(x), float(y)))
    return QgsGeometry(QgsPoint(float(x), float(y), float(z), math.nan, QgsWkbTypes.Type.PointZ))


def field_index(source: FeatureSource, name: str) -> int:
    """Where a field is, in any case of its name; an error lists the fields there are."""
    index: int = source.fields().lookupField(name)
    if index < 0:
        raise InputError(
            tr("The layer “{layer}” has no field “{name}”. Its fields are: {fields}.").format(
                layer=source.sourceName(), name=name, fields=", ".join(source.fields().names())
            )
        )
    return index


def text_of(value: Any) -> str:
    """An attribute as text: "" for NULL, and a whole number without its `.0`."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_null(value) else str(value)


def number_of(value: Any) -> float:
    """An attribute as a number, even if it is stored as text; NaN for an empty one."""
    if isinstance(value, (int, float)):
        return float(value)
    return parse_number(text_of(value)) if text_of(value).strip() else math.nan


def make_fields(columns: Iterable[tuple[str, type]], after: QgsFields | None = None) -> QgsFields:
    """Fields from names and Python types. Behind the fields `after`, a taken name gets `_2`."""
    fields = QgsFields(after) if after is not None else QgsFields()
    for name, kind in columns:
        free, number = name, 1
        while free.lower() in (taken.lower() for taken in fields.names()):
            number += 1
            free = f"{name}_{number}"
        fields.append(make_field(free, kind))
    return fields


class Rejects:
    """The features that an algorithm leaves out: they go to REJECTED, the log and the report."""

    @staticmethod
    def declare(add: Parameters) -> None:
        add.sink("REJECTED", tr("Rejected features"), optional=True)
        add.number_result("REJECTED_COUNT", tr("Number of rejected features"))

    def __init__(
        self, job: Job, source: FeatureSource, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self._job = job
        self._name = source.fields().lookupField("name")
        self._listed: list[tuple[str, str]] = []
        self._sink = job.outputs.sink(
            "REJECTED",
            make_fields([("reason", str)], source.fields()),
            source.wkbType(),
            source.sourceCrs() if crs is None else crs,
            rejected_features,
        )

    @property
    def count(self) -> int:
        return self._sink.count

    def title(self, feature: QgsFeature) -> str:
        """A feature's id, and its name if it has one."""
        name = text_of(feature[self._name]) if self._name >= 0 else ""
        return f"{feature.id()} ({name})" if name else str(feature.id())

    def add(self, feature: QgsFeature, reason: str) -> None:
        """Keep a feature as it came, with the reason."""
        self._sink.add(feature.geometry(), [*feature.attributes(), reason])
        if len(self._listed) < ROW_LIMIT:
            self._listed.append((self.title(feature), reason))

    def finish(self, accepted: int) -> dict[str, Any]:
        """Tell the user, and give REJECTED_COUNT. A run that accepted nothing has failed."""
        count, job = self._sink.count, self._job
        lines = [feature_message(*row) for row in self._listed[:_LOGGED_REJECTS]]
        if count and not accepted and not self._sink.wanted:
            raise InputError(tr("No feature could be processed. {first}").format(first=lines[0]))
        if count:
            job.warn(
                tr(
                    "Features left out: {count}. The output “Rejected features” receives them, "
                    "each with the reason."
                ).format(count=count)
            )
            for line in lines:
                job.feedback.pushWarning(line)
            job.report.add_heading(tr("Left out"))
            job.report.add_table([tr("Feature"), tr("Reason")], self._listed)
        else:
            job.outputs.keep_out_of_project("REJECTED")
        return {"REJECTED_COUNT": count}


def feature_message(title: str, reason: str) -> str:
    """What is wrong with one feature."""
    return tr("Feature {feature}: {reason}").format(feature=title, reason=reason)
