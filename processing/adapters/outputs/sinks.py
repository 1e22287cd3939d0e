"""Receivers of features that say so when a feature cannot be written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QDataStream, QTemporaryFile

from ....core.errors import PulkovoError
from ....core.height_system import HeightSystem
from ....core.i18n import tr
from ..crs.layer_heights import remember_in_geopackage
from ..gdal_calls import quiet, recorded_failures
from ..tables.wkb import from_wkb
from .proofs import incomplete, prove_features

#: Sees, and may mend, each batch of features on its way into a sink.
Inspector = Callable[[Sequence[QgsFeature]], None]


class Sink:
    """A QGIS feature sink. Without one it stands for an optional output that is not wanted.

    If it writes the file `path`, `finish` reads that back.
    """

    def __init__(self, sink: QgsFeatureSink | None = None, path: Path | None = None) -> None:
        self._sink, self._path = sink, path
        self.wanted = sink is not None
        self.count = 0
        self.inspectors: list[Inspector] = []
        #: What Z means, for a GeoPackage to remember.
        self.heights: HeightSystem | None = None

    @property
    def geopackage(self) -> Path | None:
        """The new file, if it is a GeoPackage that may be filled directly after `close`."""
        direct = self._path is not None and not self.inspectors
        return self._path if direct and str(self._path).lower().endswith(".gpkg") else None

    def add_features(self, features: Sequence[QgsFeature]) -> None:
        """Write features whose attributes are already plain Python values."""
        self.count += len(features)
        for inspect in self.inspectors:
            inspect(features)
        self._write(features)

    def add(self, geometry: QgsGeometry | None, attributes: Iterable[Any]) -> None:
        """Write one feature; see `make_feature`."""
        self.add_features([make_feature(geometry, attributes)])

    def finish(self) -> None:
        """Finish writing, and prove the result whole. Nothing earlier is replaced yet."""
        if self._sink is not None and not self._sink.flushBuffer():
            raise unwritable(self._sink.lastError())
        with recorded_failures() as failures:
            self._sink = None
        if self._path is not None:
            if failures:
                raise incomplete(self._path.name)
            self._remember(self._path)
            prove_features(self._path, self.count)

    def commit(self) -> None:
        """Put in place a result that is no file of its own."""

    def discard(self) -> None:
        """Drop what was not committed."""
        self.close()

    def close(self) -> None:
        """Let go of the file: QGIS closes it when the last reference goes."""
        with quiet():
            self._sink = None

    def _remember(self, path: Path, table: str = "") -> None:
        if self.heights is not None and not remember_in_geopackage(path, table, self.heights):
            raise incomplete(path.name)

    def _write(self, features: Sequence[QgsFeature]) -> None:
        if self._sink is None:
            return
        # Some drivers log a failed write, and go on.
        with recorded_failures() if self._path else nullcontext([]) as failures:
            if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                failures.insert(0, self._sink.lastError())
        if failures:
            raise unwritable(failures[0])


class SpooledSink(Sink):
    """Holds features in a temporary file, so that a database is touched only by a finished run."""

    def __init__(self, fields: QgsFields, open_sink: Callable[[], QgsFeatureSink]) -> None:
        super().__init__()
        self.wanted = True
        self._fields, self._open_sink = fields, open_sink
        self._file = QTemporaryFile()
        self._file.open()
        self._stream = QDataStream(self._file)

    def finish(self) -> None:
        whole = self._stream.status() == QDataStream.Status.Ok and self._file.flush()
        if not whole or not self._file.seek(0):
            raise incomplete(self._file.fileName())

    def commit(self) -> None:
        self._sink = self._open_sink()
        for geometry, values in self._spooled():
            feature = QgsFeature(self._fields)
            feature.setGeometry(from_wkb(geometry))
            feature.setAttributes(values)
            super()._write([feature])
        super().finish()

    def _spooled(self) -> Iterator[tuple[bytes, list[Any]]]:
        """The WKB and the attributes of each feature, after `finish`."""
        while not self._stream.atEnd():
            yield self._stream.readBytes(), self._stream.readQVariantList()

    def _write(self, features: Sequence[QgsFeature]) -> None:
        for feature in features:
            self._stream.writeBytes(feature.geometry().asWkb().data())
            self._stream.writeQVariantList(feature.attributes())


def make_feature(geometry: QgsGeometry | None, attributes: Iterable[Any]) -> QgsFeature:
    """A feature. numpy scalars, which QGIS drops in silence, become plain; NaN becomes NULL."""
    feature = QgsFeature()
    if geometry is not None:
        feature.setGeometry(geometry)
    plain = (v.item() if isinstance(v, (np.generic, np.ndarray)) else v for v in attributes)
    feature.setAttributes([None if isinstance(v, float) and v != v else v for v in plain])
    return feature


def has_real_z(geometry: QgsGeometry) -> bool:
    """Whether a geometry has heights. Formats that force a Z fill it with zeros."""
    with_z = not geometry.isEmpty() and geometry.constGet().is3D()
    return with_z and any(abs(one.z()) > 0 for one in geometry.vertices())


def unwritable(reason: str) -> PulkovoError:
    """The error for an output that QGIS refuses to create or to fill."""
    text = tr(
        "The output cannot take the features. Either the disk is full, or the format cannot hold "
        "them. Try a GeoPackage. {reason}"
    )
    return PulkovoError(text.format(reason=reason[:500]))
