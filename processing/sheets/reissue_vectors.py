"""Fills the frame of a new sheet from the vector layers of old ones."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...core.angles import wrap_longitude
from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.operation import Operation
from ...core.sheets.planes import AnySheet, frame_system, grid_system, outline
from ...core.sheets.reissue import Change
from ...core.step import Space
from ..adapters.crs.site_grid import known_or_local
from ..adapters.outputs.bulk import polygon_wkb
from ..adapters.outputs.proofs import prove_features
from ..adapters.outputs.sinks import Sink, unwritable
from ..adapters.outputs.vector_formats import layer_options
from ..adapters.sheets.frame_layers import frame_in
from ..adapters.styles.layers import Style
from ..adapters.tables.features import all_read, feature_message
from ..adapters.tables.geometries import transform_vertices
from ..adapters.tables.wkb import Vertices, from_wkb
from ..job import Job
from .cutting import Frame, coerce, piece_type
from .old_sheets import OldLayer, named_like

_BATCH = 4096
# How far the cut and a transformed edge may leave their true lines, m.
_SAG = 0.01
# A feature must reach this share of a side into an old sheet to show that the sheet is there.
_INSET = 1e-3


class Table(NamedTuple):
    """A table of a new sheet's GeoPackage, and the layers that go into it."""

    name: str
    layers: list[OldLayer]

    @property
    def style(self) -> Style | None:
        return self.layers[0].style


class OldVectors:
    """The vector layers of a reissue. Those of one name and layout become one table."""

    def __init__(
        self, job: Job, layers: Sequence[OldLayer], change: Change, like: AnySheet
    ) -> None:
        self._job, self._change, self._layers = job, change, layers
        groups: dict[object, Table] = {}
        for given in layers:
            layer = given.layer
            kind = QgsWkbTypes.multiType(given.kind)
            name = layer.name()
            if named_like(name, like) is not None:
                name = QgsWkbTypes.geometryDisplayString(layer.geometryType()).lower()
            key = name, kind, tuple((field.name(), field.type()) for field in layer.fields())
            if key not in groups:
                groups[key] = Table(_free_name(name, [table.name for table in groups.values()]), [])
            groups[key].layers.append(given)
        self._tables = list(groups.values())

    def without_features(self, sheet: AnySheet, old: Sequence[AnySheet]) -> list[AnySheet]:
        """The `old` sheets on which no layer has a feature."""
        return [one for one in old if not any(self._lies_on(g, one, sheet) for g in self._layers)]

    def is_given(self, old: AnySheet) -> bool:
        """Whether a sheet without features is there, and merely empty.

        It is if a layer is named for it, or if a layer of no one sheet reaches round its centre.
        """
        for given in self._layers:
            named = {named_like(name, old) for name in given.names} - {None}
            if old in named or (not named and self._reaches(given, old)):
                return True
        return False

    def write(self, sheet: AnySheet, crs: QgsCoordinateReferenceSystem, path: Path) -> list[Table]:
        """Write a GeoPackage with every table, in the sheet's plane `crs`."""
        plane = grid_system(sheet, self._change.new)
        frame = Frame(frame_in(sheet, self._change.new, plane, _SAG / sheet.scale))
        for table in self._tables:
            kinds = [piece_type(given.kind) for given in table.layers]
            kind = kinds[0] if len(set(kinds)) == 1 else QgsWkbTypes.multiType(kinds[0])
            sink = self._sink(path, table, kind, crs)
            try:
                for given in table.layers:
                    for features in self._within(given, sheet, frame):
                        coerce(features, kind, self._job.warn)
                        sink.add_features(features)
                sink.finish()
            finally:
                sink.close()
            prove_features(path, sink.count, table.name)
        return self._tables

    def _sink(
        self, path: Path, table: Table, kind: object, crs: QgsCoordinateReferenceSystem
    ) -> Sink:
        options, fields = QgsVectorFileWriter.SaveVectorOptions(), table.layers[0].layer.fields()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", table.name, "UTF-8"
        options.layerOptions = layer_options(str(path), fields, keep_key=False)
        if path.exists():
            actions = QgsVectorFileWriter.ActionOnExistingFile
            options.actionOnExistingFile = actions.CreateOrOverwriteLayer
        context = self._job.context.transformContext()
        writer = QgsVectorFileWriter.create(
            str(path), fields, kind, known_or_local(crs), context, options
        )
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise unwritable(writer.errorMessage())
        return Sink(writer)

    def _ring(self, given: OldLayer, to_frames: Operation, ring: Floats) -> QgsGeometry:
        """A ring, north and east in the frames' own coordinates, as a polygon in a layer's CRS."""
        x, y, _ = to_frames.inverse().attempt(*ring[::-1])
        if given.system.space is Space.GEODETIC:
            x = wrap_longitude(x, x[0])
        return from_wkb(polygon_wkb(x[None], y[None])[0] if np.isfinite(x).all() else b"")

    def _near(self, given: OldLayer, area: QgsGeometry) -> Iterator[QgsFeature]:
        if area.isNull():
            return
        box = area.boundingBox()
        box.scale(1.001)
        if given.system.space is Space.GEODETIC and max(-box.xMinimum(), box.xMaximum()) > 179:
            # Beside 180° a layer may write a longitude in either way.
            box.setXMinimum(-360)
            box.setXMaximum(360)
        near = given.layer.getFeatures(QgsFeatureRequest().setFilterRect(box))
        yield from all_read(near, given.layer.name())

    def _reaches(self, given: OldLayer, old: AnySheet) -> bool:
        x, y, _ = given.to_old_frames(self._change, old).inverse().attempt(*old.centre[::-1])
        return bool(given.layer.extent().contains(QgsPointXY(float(x), float(y))))

    def _lies_on(self, given: OldLayer, old: AnySheet, sheet: AnySheet) -> bool:
        self._job.still_running(0)
        centre = np.array(old.centre)[:, None]
        inner = centre + (outline(old, 32) - centre) * (1 - 2 * _INSET)
        area = self._ring(given, given.to_old_frames(self._change, sheet), inner)
        return any(area.intersects(feature.geometry()) for feature in self._near(given, area))

    def _within(self, given: OldLayer, sheet: AnySheet, frame: Frame) -> Iterator[list[QgsFeature]]:
        operation = given.operation(self._change, grid_system(sheet, self._change.new))
        to_frames = given.operation(self._change, frame_system(sheet, self._change.new))
        near = self._near(given, self._ring(given, to_frames, outline(sheet, 32)))
        while features := list(islice(near, _BATCH)):
            self._job.still_running(0)
            moved = transform_vertices(_bent(features, operation), operation, given.system)
            kept = []
            for index, (feature, data) in enumerate(zip(features, moved.geometries)):
                try:
                    if index in moved.failures:
                        raise InputError(operation.refusal(*moved.failures[index]))
                    pieces = frame.pieces(from_wkb(data))
                except InputError as error:
                    title = f"{feature.id()} ({given.layer.name()})"
                    self._job.warn(feature_message(title, str(error)))
                    continue
                for piece in pieces:
                    kept.append(QgsFeature(feature))
                    kept[-1].setGeometry(piece)
            yield kept


def _bent(features: Sequence[QgsFeature], operation: Operation) -> Vertices:
    """The vertices of features, with more of them on edges that the operation would bend."""
    geometries = [feature.geometry().asWkb().data() for feature in features]
    vertices = Vertices(geometries)
    given = np.array([vertices.x, vertices.y])
    ends = np.array(operation.attempt(*given)[:2])
    middles = np.array(operation.attempt(*(given[:, 1:] + given[:, :-1]) / 2)[:2])
    sags = np.hypot(*(middles - (ends[:, 1:] + ends[:, :-1]) / 2))
    lengths = np.hypot(*np.diff(given))
    # A sag of kilometres is a jump across 180°.
    bent = np.flatnonzero((sags > _SAG) & (sags < 1e5) & (np.diff(vertices.path) == 0))
    if not bent.size:
        return vertices
    steps = np.full(len(features), np.inf)
    np.minimum.at(steps, vertices.owner[bent], lengths[bent] * np.sqrt(_SAG / sags[bent]))
    for index in np.flatnonzero(np.isfinite(steps)).tolist():
        dense = features[index].geometry().densifyByDistance(float(steps[index]))
        geometries[index] = dense.asWkb().data()
    return Vertices(geometries)


def _free_name(name: str, taken: Sequence[str]) -> str:
    stem = (
        re.sub(r"^(gpkg|sqlite|rtree|layer_styles)", r"_\1", re.sub(r"\W+", "_", name)) or "layer"
    )
    names = (f"{stem}_{number}" if number > 1 else stem for number in range(1, len(taken) + 2))
    return next(free for free in names if free.lower() not in map(str.lower, taken))
