"""Reduces a picture to 255 colours and transparency."""

from __future__ import annotations

import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array
from qgis.PyQt.QtCore import QBuffer, QIODevice
from qgis.PyQt.QtGui import QColor, QImage

from ....core.arrays import Array, Progress
from ....core.formats.geopackage import quoted
from .files import write_failure

#: The index of transparent pixels.
CLEAR = 255
_PNG = b"\x89PNG"


class Palette:
    """At most 255 `colours` (n, 3)."""

    def __init__(self, colours: Array) -> None:
        #: All 256 entries, as red, green, blue and alpha.
        self.entries = [(*colour, 255) for colour in colours.tolist()]
        self.entries += [(255, 255, 255, 255)] * (CLEAR - len(colours)) + [(255, 255, 255, 0)]
        # The nearest entry to each colour of 64 levels a channel.
        levels = np.arange(2, 256, 4, dtype=np.int32)[:, None]
        red, green, blue = ((levels - channel.astype(np.int32)) ** 2 for channel in colours.T)
        others = green[:, None] + blue
        self._nearest = np.array([(others + one).argmin(axis=-1) for one in red], dtype=np.uint8)

    @classmethod
    def of_sample(cls, sample: Array, count: int = CLEAR) -> Palette:
        """The `count` colours that suit a picture (3, rows, columns), by median cut."""
        dataset, table = gdal_array.OpenArray(sample), gdal.ColorTable()
        gdal.ComputeMedianCutPCT(*map(dataset.GetRasterBand, (1, 2, 3)), count - 2, table)
        found = [table.GetColorEntry(index)[:3] for index in range(table.GetCount())]
        return cls(np.array([*found, (0, 0, 0), (255, 255, 255)]))

    def indexes(self, bands: Array) -> Array:
        """The entry for each pixel of red, green, blue and alpha (4, rows, columns)."""
        return np.where(bands[3] > 0, self._nearest[tuple(bands[:3] >> 2)], np.uint8(CLEAR))

    def repacked(self, png: bytes, quality: int | None) -> bytes:
        """A PNG file in these colours; or as JPEG, if it is opaque and a `quality` is given."""
        image = QImage.fromData(png).convertToFormat(QImage.Format.Format_RGBA8888)
        width, height = image.width(), image.height()
        pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
        bands = np.moveaxis(pixels.reshape(height, width, 4), -1, 0)
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        if quality is not None and bands[3].all():
            saved = image.save(buffer, "JPG", quality)
        else:
            data = self.indexes(bands).tobytes()
            indexed = QImage(data, width, height, width, QImage.Format.Format_Indexed8)
            indexed.setColorTable([QColor(*entry).rgba() for entry in self.entries])
            saved = indexed.save(buffer, "PNG")
        return bytes(buffer.data()) if saved else png


def repack_tiles(path: Path, palette: Palette, quality: int | None, progress: Progress) -> None:
    """Reduce the PNG tiles of a GeoPackage, MBTiles or KMZ file to a palette.

    With a `quality`, the opaque tiles of a database become JPEG instead. In full colour, the few
    tiles along a sheet's edge would outweigh all the JPEG tiles inside it.
    """
    if zipfile.is_zipfile(path):
        _index_archive(path, palette, progress)
        return
    try:
        _repack_database(path, palette, quality, progress)
    except sqlite3.Error as error:
        raise write_failure(str(error)) from error


def _index_archive(path: Path, palette: Palette, progress: Progress) -> None:
    loose = path.replace(path.with_name(f"{path.name}.loose"))
    with (
        zipfile.ZipFile(loose) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as result,
    ):
        names = source.namelist()
        for number, name in enumerate(names):
            progress(number / len(names))
            data = source.read(name)
            result.writestr(name, palette.repacked(data, None) if data.startswith(_PNG) else data)
    loose.unlink()


def _repack_database(path: Path, palette: Palette, quality: int | None, progress: Progress) -> None:
    with closing(sqlite3.connect(path)) as database:
        table = "tiles"
        if path.suffix.lower() == ".gpkg":
            (name,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
            table = quoted(name)
        pngs = f"SELECT rowid FROM {table} WHERE substr(tile_data, 1, 4) = ?"  # nosec B608
        read = f"SELECT tile_data FROM {table} WHERE rowid = ?"  # nosec B608
        write = f"UPDATE {table} SET tile_data = ? WHERE rowid = ?"  # nosec B608
        rows = database.execute(pngs, (_PNG,)).fetchall()
        for number, row in enumerate(rows):
            progress(number / len(rows))
            (data,) = database.execute(read, row).fetchone()
            database.execute(write, (palette.repacked(data, quality), *row))
        database.commit()
        database.execute("VACUUM")
