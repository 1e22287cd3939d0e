"""The files that a run reads, which no output may replace."""

from __future__ import annotations

import os
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry

from ....core.errors import InputError
from ....core.formats.sidecars import sidecars
from ....core.i18n import tr
from ..gdal_calls import attempt


class InputFiles:
    """Files, and tables within them. A file is known under any spelling of its path."""

    def __init__(self) -> None:
        self._tables: dict[object, set[str]] = {}
        self._sources: set[str] = set()

    def add_file(self, path: str | Path, table: str = "") -> None:
        """A whole file, or one table of it. SQLite ignores the case of a table's name."""
        self._tables.setdefault(identity(path), set()).add(table.casefold())

    def add_layer(self, layer: QgsMapLayer) -> None:
        """Every file that a layer is read from."""
        if layer.source() in self._sources:
            return
        self._sources.add(layer.source())
        path, table = file_of(layer)
        if path is not None:
            self.add_file(path, table)
            self._add_parts(str(path))
        for join in getattr(layer, "vectorJoins", list)():
            if join.joinLayer() is not None:
                self.add_layer(join.joinLayer())

    def holds(self, path: str | Path, table: str = "") -> bool:
        """Whether writing a file, or one table of it, would change an input."""
        tables = self._tables.get(identity(path), set())
        return bool(tables) and (not table or bool(tables & {"", table.casefold()}))

    def refuse(self, path: str | Path, table: str = "") -> None:
        """Raise an error if `holds`."""
        if self.holds(path, table):
            text = tr("The output would overwrite the input {path}. Choose another name.")
            raise InputError(text.format(path=path))

    def _add_parts(self, path: str) -> None:
        """Sidecars, and the members of a virtual dataset at any depth."""
        parts = [str(one) for one in sidecars(Path(path))]
        if path.lower().endswith(".vrt"):
            dataset = attempt(gdal.OpenEx, path)
            parts += (attempt(dataset.GetFileList) or []) if dataset is not None else []
        for part in parts:
            if identity(part) not in self._tables:
                self.add_file(part)
                self._add_parts(part)


def file_of(layer: QgsMapLayer) -> tuple[Path | None, str]:
    """The file behind a layer, if there is one, and the layer's name in it."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") or parts.get("dbname")
    return Path(path) if path else None, str(parts.get("layerName") or parts.get("table") or "")


def is_file(value: object) -> bool:
    """Whether a parameter's value is the path of an existing file."""
    return isinstance(value, str) and os.path.isfile(value)


def identity(path: str | Path) -> object:
    """What is equal for two paths of one file, also on a disk that ignores case."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        status = None
    # Some network disks number no files.
    if status is not None and status.st_ino:
        return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))
