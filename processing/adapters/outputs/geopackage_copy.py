"""Converts a copy of a GeoPackage in place, so that its keys, styles and relations all stay."""

from __future__ import annotations

import shutil
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Progress
from ....core.errors import FormatError
from ....core.formats.geopackage import HEADER_SIZES, quoted
from ....core.i18n import tr
from ..crs.resolving import wkt_of
from ..crs.site_grid import known_or_local
from ..gdal_calls import configured, recorded_failures, spatial_reference
from ..tables.conversions import Conversion, Tally
from ..tables.wkb import Vertices, in_native_order
from .proofs import incomplete, prove_features, prove_file

#: GDAL's settings for a staged file. It is thrown away if anything fails, so nothing needs to wait
#: for the disk; the cache, in MB, holds the spatial index while that is built.
STAGED_DATABASE = {"OGR_SQLITE_SYNCHRONOUS": "OFF", "OGR_SQLITE_CACHE": "32"}
_BATCH_BYTES, _MOST_ROWS = 4 * 2**20, 32768
_LITTLE_ENDIAN, _ENVELOPE, _EMPTY = 1, 2, 16
_NO_EXTENT: tuple[float | None, ...] = (None,) * 4
_STRAIGHT = ("LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON")


class Table(NamedTuple):
    """A table or a view with geometries, or a raster, which has no `column`."""

    name: str
    column: str
    kind: str
    view: bool


class GeoPackageCopy:
    """A private copy at `path`, such as one from `Staging`."""

    def __init__(self, source: Path, path: Path) -> None:
        self._path, self._name = path, source.name
        shutil.copyfile(source, path)
        # A file that is open in QGIS keeps its latest changes in a journal.
        if Path(f"{source}-wal").is_file():
            shutil.copyfile(f"{source}-wal", f"{path}-wal")
        self._numbers: dict[str, int] = {}
        with self._database() as database:
            database.execute("PRAGMA journal_mode = DELETE")
            rasters = "SELECT table_name, '', '', 0 FROM gpkg_contents WHERE data_type IN (?, ?)"
            rows = database.execute(rasters, ("tiles", "2d-gridded-coverage")).fetchall()
            if database.execute("PRAGMA table_info(gpkg_geometry_columns)").fetchall():
                rows += database.execute(
                    "SELECT table_name, column_name, upper(geometry_type_name), type = 'view' "
                    "FROM gpkg_geometry_columns JOIN sqlite_master "
                    "ON lower(name) = lower(table_name) ORDER BY type"
                ).fetchall()
        self.tables = [Table(*row) for row in rows]

    def convert(self, table: Table, conversion: Conversion, progress: Progress) -> Tally:
        """Transform a table. A row that fails keeps its attributes and loses its geometry."""
        number, tally = self._number_of(conversion.target_crs), Tally()
        if not table.view:
            self._through_gdal(lambda dataset: _set_index(dataset, table, False))
        with self._database() as database:
            box = (
                None
                if table.view
                else _rewrite(database, table, number, conversion, tally, progress)
            )
            key = number, table.name
            database.execute(
                "UPDATE gpkg_geometry_columns SET srs_id = ? WHERE table_name = ?", key
            )
            database.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?, srs_id = ? "
                "WHERE table_name = ?",
                (*(box or _NO_EXTENT), *key),
            )
        if not table.view:
            self._through_gdal(lambda dataset: _set_index(dataset, table, True))
            prove_features(self._path, tally.count, table.name)
        return tally

    def drop(self, table: Table) -> None:
        """Remove a table, which would otherwise pass for a converted one."""
        self._through_gdal(lambda dataset: dataset.ExecuteSQL(f"DELLAYER:{table.name}"))

    def add_raster(self, name: str, raster: Path) -> None:
        """Add a raster file as a table, with lossless tiles."""
        options = ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={name}"]
        with recorded_failures() as failures:
            source = gdal.Open(str(raster))
            if source.GetRasterBand(1).DataType == gdal.GDT_Byte:
                options.append("TILE_FORMAT=PNG")
            gdal.Translate(str(self._path), source, format="GPKG", creationOptions=options)
        if failures:
            raise FormatError(failures[0])

    def prove(self) -> None:
        """Check that the file is whole."""
        prove_file(self._path)
        with self._database() as database:
            pages, size = (
                database.execute(f"PRAGMA page_{n}").fetchone()[0] for n in ("count", "size")
            )
        if pages * size > self._path.stat().st_size:
            raise incomplete(self._name)

    def _number_of(self, crs: QgsCoordinateReferenceSystem) -> int:
        """The file's own number of a CRS. GDAL gives it one when a table is made in it."""
        wkt = wkt_of(known_or_local(crs))

        def register(dataset: Any) -> Any:
            options = ["SPATIAL_INDEX=NO", "OVERWRITE=YES"]
            dataset.CreateLayer("pulkovo_crs", spatial_reference(wkt), ogr.wkbPoint, options)
            dataset.FlushCache()
            query = "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = 'pulkovo_crs'"
            number = _value(dataset, query)
            dataset.ExecuteSQL("DELLAYER:pulkovo_crs")
            return number

        if wkt not in self._numbers:
            self._numbers[wkt] = self._through_gdal(register)
        return self._numbers[wkt]

    def _through_gdal(self, work: Callable[[Any], Any]) -> Any:
        with configured(**STAGED_DATABASE), recorded_failures() as failures:
            kinds = gdal.OF_VECTOR | gdal.OF_UPDATE
            dataset = gdal.OpenEx(str(self._path), kinds, allowed_drivers=["GPKG"])
            if dataset is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            result = work(dataset)
            del dataset
        if failures:
            raise incomplete(self._name)
        return result

    @contextmanager
    def _database(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self._path)) as database, database:
                database.execute("PRAGMA synchronous = OFF")
                yield database
        except sqlite3.Error as error:
            if "disk is full" in str(error) or "I/O" in str(error):
                raise incomplete(self._name) from error
            text = tr("{name} is not a valid GeoPackage. {reason}")
            raise FormatError(text.format(name=self._name, reason=error)) from error


def _value(dataset: Any, query: str) -> Any:
    result = dataset.ExecuteSQL(query)
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    try:
        row = result.GetNextFeature()
        if row is None:
            raise RuntimeError(query)
        return row.GetField(0)
    finally:
        dataset.ReleaseResultSet(result)


def _set_index(dataset: Any, table: Table, wanted: bool) -> None:
    names = ", ".join("'{}'".format(name.replace("'", "''")) for name in table[:2])
    if bool(_value(dataset, f"SELECT HasSpatialIndex({names})")) != wanted:
        _value(dataset, f"SELECT {'Create' if wanted else 'Disable'}SpatialIndex({names})")


def _rewrite(
    database: sqlite3.Connection,
    table: Table,
    number: int,
    conversion: Conversion,
    tally: Tally,
    progress: Progress,
) -> list[float] | None:
    """Transform every geometry, and give their extent."""
    name, column = quoted(table.name), quoted(table.column)
    database.execute("BEGIN")
    # They would call GDAL's functions, or record an edit of every row.
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND lower(tbl_name) = lower(?)",
        (table.name,),
    ).fetchall()
    for trigger, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(trigger)}")
    sizes = f"SELECT count({column}), total(length({column})) FROM {name}"  # nosec B608
    total, size = database.execute(sizes).fetchone()
    limit = int(min(max(_BATCH_BYTES * total / max(size, 1), 1), _MOST_ROWS))
    read = f"SELECT _rowid_, {column} FROM {name} WHERE _rowid_ >= ? AND {column} NOT NULL ORDER BY 1 LIMIT ?"  # nosec B608  # noqa: E501
    write = f"UPDATE {name} SET {column} = ? WHERE _rowid_ = ?"  # nosec B608
    first, boxes = -(2**63), []
    while rows := database.execute(read, (first, limit)).fetchall():
        ids, blobs = zip(*rows)
        vertices = _vertices(blobs, table)
        result = conversion.transform(vertices, lambda index, ids=ids: str(ids[index]))  # type: ignore[misc]
        bounds = vertices.bounds()[:, [0, 3, 1, 4]]
        new: list[Any] = _blobs(result.geometries, bounds, number, table.kind in _STRAIGHT)
        for index, point in result.failures.items():
            new[index], bounds[index] = None, np.nan
            tally.lose(str(ids[index]), conversion.refusal(point))
        database.executemany(write, zip(new, ids))
        tally.count += len(ids) - len(result.failures)
        boxes += [np.fmin.reduce(bounds)[::2], np.fmax.reduce(bounds)[1::2]]
        first = ids[-1] + 1
        progress((tally.count + tally.lost) / total)
    tally.refuse_if_all_lost()
    for _, statement in triggers:
        database.execute(statement)
    return [*np.fmin.reduce(boxes).tolist(), *np.fmax.reduce(boxes).tolist()] if boxes else None


def _vertices(blobs: tuple[bytes, ...], table: Table) -> Vertices:
    try:
        return Vertices(in_native_order([blob[HEADER_SIZES[blob[3]] :] for blob in blobs]))
    except (struct.error, IndexError, TypeError, ValueError, AttributeError, RuntimeError) as error:
        text = tr("The table “{name}” holds a damaged geometry.")
        raise FormatError(text.format(name=table.name)) from error


def _blobs(geometries: list[bytes], bounds: Any, number: int, envelopes: bool) -> list[bytes]:
    """Geometries under their headers. An arc may leave its vertices' box, so it has no envelope."""

    def header(flags: int) -> bytes:
        return struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flags, number)

    start = header(_ENVELOPE if envelopes else 0)
    if envelopes:
        boxes = np.ascontiguousarray(bounds, "<f8").view("V32").ravel().tolist()
        blobs = [start + box + data for box, data in zip(boxes, geometries)]
    else:
        blobs = [start + data for data in geometries]
    for index in np.flatnonzero(np.isnan(bounds[:, 0])):
        blobs[index] = header(_EMPTY) + geometries[index]
    return blobs
