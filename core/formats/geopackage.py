"""The little of the GeoPackage standard that a file of point tables needs, on plain SQLite."""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats

#: The length of a geometry's header by its flags, which tell the size of its envelope.
HEADER_SIZES = [8 + (0, 32, 48, 48, 64, 0, 0, 0)[flags >> 1 & 7] for flags in range(256)]
_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_SCHEMA = """
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT,
    definition_12_063 TEXT NOT NULL);
CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
CREATE TABLE gpkg_extensions (
    table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
INSERT INTO gpkg_extensions VALUES ('gpkg_spatial_ref_sys', 'definition_12_063', 'gpkg_crs_wkt',
    'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write')
"""
# The tables in which GDAL and QGIS keep notes on a table, and the column that names it.
_NOTES = {
    "gpkg_geometry_columns": "table_name",
    "gpkg_extensions": "table_name",
    "gpkg_ogr_contents": "table_name",
    "gpkg_data_columns": "table_name",
    "gpkg_metadata_reference": "table_name",
    "layer_styles": "f_table_name",
    "gpkg_contents": "table_name",
}


class Srs(NamedTuple):
    """A CRS: its name, its EPSG code or 0, and its WKT 1 and WKT 2, which may be empty."""

    name: str
    code: int
    wkt1: str
    wkt2: str


def quoted(name: str) -> str:
    """A table's or a column's name in SQL."""
    return '"{}"'.format(name.replace('"', '""'))


def start_geopackage(database: sqlite3.Connection) -> None:
    """Make an empty database a GeoPackage."""
    for statement in _SCHEMA.split(";"):
        database.execute(statement)
    database.executemany(
        "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL, 'undefined')",
        [
            ("Undefined Cartesian SRS", -1, "NONE", -1, "undefined"),
            ("Undefined geographic SRS", 0, "NONE", 0, "undefined"),
            ("WGS 84 geodetic", 4326, "EPSG", 4326, _WGS84),
        ],
    )


def serve_triggers(database: sqlite3.Connection) -> None:
    """Define the functions that the triggers of a spatial index call."""
    database.create_function("ST_IsEmpty", 1, lambda blob: math.isnan(point_of(blob)[0]))
    for name, axis in (("MinX", 0), ("MaxX", 0), ("MinY", 1), ("MaxY", 1)):
        database.create_function(f"ST_{name}", 1, lambda blob, axis=axis: point_of(blob)[axis])


def table_names(database: sqlite3.Connection) -> set[str]:
    """The names that are taken, in lower case."""
    return {name.lower() for (name,) in database.execute("SELECT name FROM sqlite_master")}


def add_point_table(
    database: sqlite3.Connection, table: str, srs: Srs, columns: Sequence[tuple[str, str]]
) -> None:
    """Create a table with the key `fid`, the point `geom`, and columns of these SQL types."""
    number = _number_of(database, srs)
    listed = ", ".join(f"{quoted(name)} {kind}" for name, kind in columns)
    key = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
    database.execute(f"CREATE TABLE {quoted(table)} ({key}, geom POINT, {listed})")
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) "
        "VALUES (?, 'features', ?, ?)",
        (table, table, number),
    )
    database.execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'POINT', ?, 0, 0)", (table, number)
    )


def drop_table(database: sqlite3.Connection, table: str) -> None:
    """Remove a table with its spatial index and all notes on it."""
    for name in (table, f"rtree_{table}_geom"):
        database.execute(f"DROP TABLE IF EXISTS {quoted(name)}")
    present = table_names(database)
    for notes, column in _NOTES.items():
        if notes in present:
            database.execute(f"DELETE FROM {notes} WHERE {column} = ?", (table,))  # nosec B608


def point_blobs(database: sqlite3.Connection, table: str, x: Floats, y: Floats) -> list[object]:
    """The geometries of points that are about to enter a table, whose extent grows to hold them."""
    query = "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
    (number,) = database.execute(query, (table,)).fetchone()
    records = np.empty(len(x), [("head", "V13"), ("x", "<f8"), ("y", "<f8")])
    records["head"] = np.void(struct.pack("<2sBBiBI", b"GP", 0, 1, number, 1, 1))
    records["x"], records["y"] = x, y
    placed = np.isfinite(x + y)
    if placed.any():
        box = [float(edge(v[placed])) for edge in (np.min, np.max) for v in (x, y)]
        database.execute(
            "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ','now'), "
            "min_x = min(ifnull(min_x, :a), :a), min_y = min(ifnull(min_y, :b), :b), "
            "max_x = max(ifnull(max_x, :c), :c), max_y = max(ifnull(max_y, :d), :d) "
            "WHERE table_name = :table",
            {**dict(zip("abcd", box)), "table": table},
        )
    blobs = records.view(f"V{records.itemsize}").tolist()
    return [blob if known else None for blob, known in zip(blobs, placed.tolist())]


def point_of(blob: object) -> tuple[float, float]:
    """x and y of a stored point; NaN for anything else."""
    if isinstance(blob, bytes) and len(blob) > 8 and len(blob) >= HEADER_SIZES[blob[3]] + 21:
        start = HEADER_SIZES[blob[3]]
        kind, x, y = struct.unpack_from("<Idd" if blob[start] else ">Idd", blob, start + 1)
        if kind % 1000 == 1:
            return x, y
    return math.nan, math.nan


def _number_of(database: sqlite3.Connection, srs: Srs) -> int:
    wkt1, wkt2 = srs.wkt1 or "undefined", srs.wkt2 or "undefined"
    query = "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE srs_id = ? OR definition_12_063 = ?"
    found = database.execute(query, (srs.code or None, srs.wkt2)).fetchone()
    if found:
        return int(found[0])
    (last,) = database.execute("SELECT max(srs_id) FROM gpkg_spatial_ref_sys").fetchone()
    number: int = srs.code or max(last + 1, 100_000)
    row = srs.name, number, "EPSG" if srs.code else "NONE", number, wkt1, wkt2
    database.execute("INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL, ?)", row)
    return number
