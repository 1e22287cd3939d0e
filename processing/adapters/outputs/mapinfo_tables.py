"""Writes MapInfo's TAB and MIF with their millimetres, their datum and their Cyrillic."""

from __future__ import annotations

import cmath
import math
import os
import re
import shutil
from array import array
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ....core.arrays import Progress, no_progress
from ....core.box import Box
from ....core.formats.mapinfo_grid import bounds_clause, grid_around
from ....core.formats.mapinfo_map import block_size, part_of_table, restore_looks
from ....core.formats.moving import Move, local_factors
from ....core.i18n import tr
from ..compat import is_null
from ..crs.mapinfo import NON_EARTH, coordsys_of, reference_of
from ..crs.resolving import resolve, title_of
from ..gdal_calls import attempt, recorded_failures
from .proofs import prove_features
from .sinks import SpooledSink, has_real_z, unwritable

MAPINFO_SUFFIXES = (".tab", ".mif")
# By Qt's numbers of the types; any other is a text.
_TYPES = {
    **dict.fromkeys((1, 2, 3, 4, 5), ogr.OFTInteger),
    **{6: ogr.OFTReal, 14: ogr.OFTDate, 15: ogr.OFTTime, 16: ogr.OFTDateTime},
}
_MOMENTS = {QDate: "yyyy/MM/dd", QTime: "HH:mm:ss.zzz", QDateTime: "yyyy/MM/dd HH:mm:ss.zzz"}
_LONGEST_TEXT, _WIDEST_DECIMAL = 254, 20
_LABEL = re.compile(r'LABEL\(t:"(.*)",a:([-\d.]+),s:([\d.]+)g', re.DOTALL)
# GDAL reads the height of a text as this share of its box, and writes it as the whole.
_LETTER_HEIGHT = 0.69


class MapInfoSink(SpooledSink):
    """Holds the features back, since a table's bounds come before its first object."""

    def __init__(
        self,
        path: Path,
        fields: QgsFields,
        crs: QgsCoordinateReferenceSystem,
        warn: Callable[[str], None],
    ) -> None:
        super().__init__(fields, lambda: None)
        self._table, self._crs, self._warn = path, crs, warn
        self._extent: list[float] = []
        self._rows = array("q")
        self._large: set[int] = set()
        self._has_z = False
        self._origin: tuple[Path, Move] | None = None
        self._progress: Progress = no_progress

    def keep_looks(self, origin: Path, move: Move, progress: Progress = no_progress) -> None:
        """Take styles and texts from the table that the features' ids refer to."""
        self._origin, self._progress = (origin, move), progress

    def finish(self) -> None:
        super().finish()
        box = Box(*self._extent or (0, 0, 0, 0))
        clause, grid = coordsys_of(self._crs, box), grid_around(box, self._crs.isGeographic())
        for text in table_warnings(self._crs, clause, grid.step):
            self._warn(text)
        if self._has_z:
            self._warn(
                tr(
                    "A MapInfo table has no Z, so only the heights in fields are kept. "
                    "A GeoPackage keeps Z."
                )
            )
        with recorded_failures() as failures:
            self._write_table(clause, grid.bounds)
        if failures:
            raise unwritable(failures[0])
        # GDAL writes the extension in small letters.
        os.replace(
            part_of_table(self._table, self._table.suffix.lower()) or self._table, self._table
        )
        if self._table.suffix.lower() == ".mif":
            line = f"CoordSys {clause} {bounds_clause(grid.bounds)}\n".encode()
            _edit_header(
                self._table, lambda head: re.sub(rb"(?m)^CoordSys.*\n", line, head, count=1)
            )
        elif self._origin and self._origin[0].suffix.lower() == ".tab":
            self._restore(*self._origin)
        prove_features(self._table, self.count)

    def commit(self) -> None:
        """The files move with the other staged ones."""

    def _write(self, features: Sequence[QgsFeature]) -> None:
        super()._write(features)
        for feature in features:
            self._rows.append(feature.id())
            if not feature.geometry().isEmpty():
                self._include(feature.geometry().boundingBox())
                self._has_z = self._has_z or has_real_z(feature.geometry())
            for index, value in enumerate(feature.attributes()):
                if isinstance(value, int) and abs(value) >= 2**31:
                    self._large.add(index)

    def _include(self, box: QgsRectangle) -> None:
        new = [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]
        old = self._extent or new
        self._extent = [*map(min, old[:2], new[:2]), *map(max, old[2:], new[2:])]

    def _write_table(self, clause: str, bounds: Box) -> None:
        as_text = self._table.suffix.lower() == ".mif"
        size = block_size(self._origin[0]) if self._origin else 512
        options = ["ENCODING=CP1251", "FORMAT=MIF" if as_text else f"BLOCKSIZE={size}"]
        dataset = ogr.GetDriverByName("MapInfo File").CreateDataSource(str(self._table), options)
        if dataset is None:
            raise unwritable(gdal.GetLastErrorMsg())
        options = ["ENCODING=CP1251", "BOUNDS=" + ",".join(map(repr, bounds))]
        layer = dataset.CreateLayer(self._table.stem, reference_of(clause), options=options)
        for index, field in enumerate(self._fields):
            layer.CreateField(self._definition(field, index in self._large))
        if not self._fields.count():
            layer.CreateField(ogr.FieldDefn("ID", ogr.OFTInteger))  # A table must have a column.
        numeric = {index for index, field in enumerate(self._fields) if field.isNumeric()}
        origin = attempt(ogr.Open, str(self._origin[0])) if self._origin else None
        for number, (row, (geometry, values)) in enumerate(zip(self._rows, self._spooled())):
            if not number % 1024:
                self._progress(number / self.count)
            feature = ogr.Feature(layer.GetLayerDefn())
            if geometry:
                shape = ogr.CreateGeometryFromWkb(geometry)
                feature.SetGeometry(None if shape.IsEmpty() else shape.GetLinearGeometry())
            for index, value in enumerate(values[: self._fields.count()]):
                if not is_null(value):
                    feature.SetField(index, self._plain(index, value))
                elif index in numeric:
                    numeric.remove(index)
                    text = tr("MapInfo has no empty numbers: those of the field “{name}” become 0.")
                    self._warn(text.format(name=self._fields[index].name()))
            before = attempt(origin.GetLayer(0).GetFeature, row) if origin and row > 0 else None
            if before is not None and self._origin:
                feature.SetStyleString(_moved_style(before, self._origin[1], as_text))
            if layer.CreateFeature(feature):
                raise unwritable(gdal.GetLastErrorMsg())

    def _definition(self, field: QgsField, large: bool) -> Any:
        kind = _TYPES.get(int(field.type()), ogr.OFTString)
        definition = ogr.FieldDefn(self._plain(-1, field.name()), kind)
        if kind == ogr.OFTString:
            definition.SetWidth(min(max(field.length(), 0) or _LONGEST_TEXT, _LONGEST_TEXT))
        elif kind == ogr.OFTInteger and large:
            definition.SetType(ogr.OFTReal)
            definition.SetWidth(_WIDEST_DECIMAL)
        elif kind == ogr.OFTReal and self._origin and field.length() > 0:
            definition.SetWidth(field.length())
            definition.SetPrecision(field.precision())
        return definition

    def _plain(self, index: int, value: Any) -> Any:
        """A value, or for the index -1 a field's name, as GDAL takes it."""
        if type(value) in _MOMENTS:
            return value.toString(_MOMENTS[type(value)])
        if isinstance(value, (int, float)):
            return float(value) if index in self._large else value + 0
        kept = str(value).encode("cp1251", "replace").decode("cp1251")
        if "\ufffd" in str(value):
            text = tr(
                "The layer is read in the wrong encoding, so some letters become “?”. Choose the "
                "right encoding in the layer's properties, and run again."
            )
            self._warn(text)
        elif kept != str(value):
            text = tr(
                "MapInfo's Cyrillic lacks some letters of the field “{name}”: they become “?”. "
                "A GeoPackage keeps them."
            )
            self._warn(text.format(name=self._fields[index].name() if index >= 0 else value))
        return kept

    def _restore(self, origin: Path, move: Move) -> None:
        saved = min(self._rows, default=0) > 0
        if saved and restore_looks(origin, self._table, self._rows, move):
            # Pens with widths in points came with this version.
            _edit_header(self._table, lambda head: head.replace(b"!version 300", b"!version 450"))
        elif self._extent:
            self._warn(
                tr(
                    "The table has multipoints, collections or unsaved objects, so its styles are "
                    "kept without halos, pointers of texts and widths in points."
                )
            )


def table_warnings(crs: QgsCoordinateReferenceSystem, clause: str, step: float) -> list[str]:
    """What a table with this `CoordSys`, on a grid of `step` metres, does not keep."""
    warnings = []
    if clause == NON_EARTH and resolve(crs).conversion is not None:
        text = tr(
            "MapInfo cannot describe {crs} in a way that QGIS also reads, so the table is marked "
            "as a plan without a projection (NonEarth). Its coordinates are correct."
        )
        warnings.append(text.format(crs=title_of(crs)))
    if step > 0.0012:
        text = tr(
            "The data are so wide that a MapInfo table rounds coordinates to {step} mm. "
            "A GeoPackage keeps them."
        )
        warnings.append(text.format(step=f"{1000 * step:.0f}"))
    return warnings


def _moved_style(feature: Any, move: Move, as_text: bool) -> str:
    style = feature.GetStyleString() or ""
    if isinstance(style, bytes):
        style = style.decode("cp1251", "replace")
    elif re.search("[\udc80-\udcff]", style):
        # A table that names no charset gives its bytes as they are.
        style = style.encode("utf-8", "surrogateescape").decode("cp1251", "replace")
    label = _LABEL.match(style)
    if label is None:
        return str(style)
    place = complex(*feature.GetGeometryRef().GetPoint_2D())
    factor = complex(local_factors(move, np.array([place]))[0])
    factor = factor if cmath.isfinite(factor) else 1
    angle = round(float(label[2]) + math.degrees(cmath.phase(factor)), 1) % 360
    height = float(label[3]) * abs(factor) / _LETTER_HEIGHT
    # GDAL does not escape the quotes that it writes into a MIF.
    words = label[1].replace('\\"', "'") if as_text else label[1]
    return f'LABEL(t:"{words}",a:{angle:.1f},s:{height:.12f}g{style[label.end() :]}'


def _edit_header(path: Path, edit: Callable[[bytes], bytes]) -> None:
    edited = path.with_name(f"{path.name}.edited")
    with path.open("rb") as source, edited.open("wb") as target:
        target.write(edit(source.read(4096)))
        shutil.copyfileobj(source, target)
    os.replace(edited, path)
