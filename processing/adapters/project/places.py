"""Carries the places in a project into a new CRS: views, maps of layouts, notes and labels."""

from __future__ import annotations

import cmath
import re
import sqlite3
from contextlib import closing
from typing import Callable, Optional

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsUnitTypes
from qgis.PyQt.QtXml import QDomElement

from ....core.box import Box
from ....core.errors import FormatError
from ....core.formats.geopackage import quoted
from ....core.formats.moving import Move, local_factors
from ....core.formats.staging import scratch_folder
from ....core.i18n import tr
from ..crs.extents import box_of
from ..tables.wkb import Vertices, from_wkb
from .saved import SavedProject, children, crs_in

#: The way from a CRS to the new one, if there is one.
MoveFrom = Callable[[QgsCoordinateReferenceSystem], Optional[Move]]
_SIDES = ("xmin", "ymin", "xmax", "ymax")
_MAP_ITEM = "65639"
# Two plane systems whose scales differ less than this have the same metre.
_SAME_SCALE = 0.02
_STORED_X = re.compile(r"\w+_(position|origin|destination)x", re.IGNORECASE)


class ProjectPlaces:
    """What cannot be carried keeps its old CRS, so that QGIS still places it; `kept` counts it."""

    def __init__(
        self, project: SavedProject, crs: QgsCoordinateReferenceSystem, move_from: MoveFrom
    ) -> None:
        self._project, self._new, self._move_from = project, crs, move_from
        self._holder = project.document.documentElement().firstChildElement("projectCrs")
        self._old = crs_in(self._holder)
        self.kept = 0

    def carry(self) -> None:
        """Change the project's CRS, and all that depends on it."""
        project = self._project
        for canvas in project.elements("mapcanvas"):
            self._canvas(canvas)
        for view in (*project.elements("DefaultViewExtent"), *project.elements("PresetFullExtent")):
            if self._extent(view, crs_in(view)):
                project.set_crs(view, self._new)
        for item in project.elements("LayoutItem"):
            if item.attribute("type") == _MAP_ITEM:
                self._map(item)
        for mark in project.elements("Bookmark"):
            rectangle = QgsGeometry.fromWkt(mark.attribute("extent")).boundingBox()
            box = self._box(box_of(rectangle), crs_in(mark))
            if box is not None:
                mark.setAttribute("extent", QgsRectangle(*box).asWktPolygon())
                project.set_crs(mark, self._new)
        for note in project.elements("AnnotationItem"):
            fixed = note.attribute("mapPositionFixed") == "1"
            if fixed and self._set(note, self._moved_point(note, "mapPos{}", crs_in(note))):
                project.set_crs(note, self._new)
        for layer in (*project.elements("main-annotation-layer"), *project.elements("maplayer")):
            if layer.attribute("type") == "annotation":
                self._annotations(layer)
        project.set_crs(self._holder, self._new)

    def carry_labels(self, layers: dict[str, QgsCoordinateReferenceSystem]) -> None:
        """Move the labels and diagrams placed by hand in layers, given by id with the old CRS."""
        for name in [name for name in self._project.files if name.endswith(".qgd")]:
            with scratch_folder() as folder:
                path = folder / "labels.qgd"
                path.write_bytes(self._project.files[name])
                try:
                    with closing(sqlite3.connect(path)) as database, database:
                        for table, crs in layers.items():
                            self._labels(database, quoted(table), crs)
                except sqlite3.Error as error:
                    text = tr("Cannot read the project's positions of labels. {reason}")
                    raise FormatError(text.format(reason=error)) from error
                self._project.files[name] = path.read_bytes()

    def _labels(
        self, database: sqlite3.Connection, table: str, crs: QgsCoordinateReferenceSystem
    ) -> None:
        names = [row[1] for row in database.execute(f"PRAGMA table_info({table})")]
        for x in filter(_STORED_X.fullmatch, names):
            y, move = f"{x[:-1]}y", self._move_from(crs)
            if y not in map(str.lower, names) or move is None:
                continue
            query = f"SELECT _rowid_, {x} + 0.0, {y} + 0.0 FROM {table} WHERE {x} + {y} NOT NULL"  # nosec B608
            rows = database.execute(query).fetchall()
            places = move(np.array([complex(*row[1:]) for row in rows], complex))
            database.executemany(
                f"UPDATE {table} SET {x} = ?, {y} = ? WHERE _rowid_ = ?",  # nosec B608
                [(place.real, place.imag, row[0]) for place, row in zip(places.tolist(), rows)],
            )

    def _canvas(self, canvas: QDomElement) -> None:
        extent, holder = (
            canvas.firstChildElement("extent"),
            canvas.firstChildElement("destinationsrs"),
        )
        sides = [extent.firstChildElement(side) for side in _SIDES]
        box = self._box(Box(*(_number(side.text()) for side in sides)), crs_in(holder))
        if box is None:
            # The canvas takes the project's CRS whatever it says, and would open far from the data.
            canvas.parentNode().removeChild(canvas)
            return
        for side, value in zip(sides, box):
            self._project.set_text(side, repr(value))
        units = QgsUnitTypes.encodeUnit(self._new.mapUnits())
        self._project.set_text(canvas.firstChildElement("units"), units)
        self._project.set_crs(holder, self._new)

    def _map(self, item: QDomElement) -> None:
        holder = item.firstChildElement("crs")
        own = crs_in(holder)
        # A map in a CRS of its own, such as an overview of the country, stays in it.
        if own.isValid() and own != self._old:
            return
        if not self._extent(item.firstChildElement("Extent"), self._old):
            if holder.isNull():
                holder = item.appendChild(self._project.document.createElement("crs")).toElement()
            self._project.set_crs(holder, self._old)
            return
        for one in (holder, *children(item, "ComposerMapGrid")):
            if crs_in(one).isValid() and crs_in(one) == self._old:
                self._project.set_crs(one, self._new)

    def _annotations(self, layer: QDomElement) -> None:
        holder = layer.firstChildElement("srs")
        items, crs = list(children(layer.firstChildElement("items"))), crs_in(holder)
        changes = [self._moved_item(item, crs) for item in items]
        if all(changes):
            for item, change in zip(items, changes):
                self._set(item, change)
            self._project.set_crs(holder, self._new)
            forget_extent(layer)

    def _moved_item(self, item: QDomElement, crs: QgsCoordinateReferenceSystem) -> dict[str, str]:
        if item.hasAttribute("x"):
            return self._moved_point(item, "{}", crs)
        move, data = self._move_from(crs), QgsGeometry.fromWkt(item.attribute("wkt")).asWkb().data()
        if move is not None and data:
            vertices = Vertices([data])
            places = move(vertices.x + 1j * vertices.y)
            if np.isfinite(places).all():
                return {"wkt": from_wkb(vertices.rewritten(places.real, places.imag)[0]).asWkt()}
        self.kept += 1
        return {}

    def _moved_point(
        self, element: QDomElement, pattern: str, crs: QgsCoordinateReferenceSystem
    ) -> dict[str, str]:
        x, y = map(pattern.format, "xy" if pattern == "{}" else "XY")
        box = self._box(Box(*2 * [_number(element.attribute(name)) for name in (x, y)]), crs)
        return {} if box is None else {x: repr(box.west), y: repr(box.south)}

    def _extent(self, element: QDomElement, crs: QgsCoordinateReferenceSystem) -> bool:
        box = self._box(Box(*(_number(element.attribute(side)) for side in _SIDES)), crs)
        return self._set(element, dict(zip(_SIDES, map(repr, box or ()))))

    def _box(self, box: Box, crs: QgsCoordinateReferenceSystem) -> Box | None:
        """A view with the same centre, proportions and scale."""
        move, low, high = self._move_from(crs), complex(*box[:2]), complex(*box[2:])
        if move is not None:
            middle = np.array([(low + high) / 2])
            centre, scale = complex(move(middle)[0]), float(abs(local_factors(move, middle)[0]))
            # A map at 1:500 stays at 1:500.
            half = (high - low) / 2 * (1 if abs(scale - 1) < _SAME_SCALE else scale)
            if cmath.isfinite(centre + half):
                low, high = centre - half, centre + half
                return Box(low.real, low.imag, high.real, high.imag)
        self.kept += 1
        return None

    @staticmethod
    def _set(element: QDomElement, attributes: dict[str, str]) -> bool:
        for name, value in attributes.items():
            element.setAttribute(name, value)
        return bool(attributes)


def forget_extent(layer: QDomElement) -> None:
    """Have QGIS find a layer's extent anew."""
    for name in ("extent", "extent3D", "wgs84extent"):
        layer.removeChild(layer.firstChildElement(name))


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan
