"""Proves a written file whole. On a full disk, QGIS and GDAL can report success for a stump."""

from __future__ import annotations

import re
import sqlite3
import zipfile
import zlib
from contextlib import closing
from pathlib import Path
from typing import Any

from osgeo import gdal

from ....core.arrays import Progress, no_progress
from ....core.errors import OutputError
from ....core.formats.geopackage import quoted
from ....core.i18n import tr
from ..gdal_calls import attempt, configured, recorded_failures
from ..tables.vector_files import records_in_dbf

# How a file of each text format ends.
_ENDINGS = {
    rb"%%EOF\s*": (".pdf",),
    rb"}\s*": (".geojson", ".json"),
    rb"</\w+:FeatureCollection>\s*": (".gml",),
    rb"</xs:schema>\s*": (".xsd",),
    rb"</kml>\s*": (".kml",),
    rb"</gpx>\s*": (".gpx",),
    rb"</PAMDataset>\s*": (".aux.xml",),
    rb"EOF\s*": (".dxf",),
    rb"COMMIT;\s*": (".sql",),
    rb"\n": (".csv", ".geojsonl", ".geojsons", ".mif", ".tab", ".gxt", ".asc", ".xyz"),
    rb"\]\s*": (".prj",),
    rb"IEND....": (".png",),
}
_ARCHIVES = (".xlsx", ".ods", ".kmz", ".zip")
_DATABASES = (".gpkg", ".sqlite", ".mbtiles")
# GDAL writes these but cannot read them back as they were written.
_WRITE_ONLY = (".sql", ".000", ".ili", ".itf", ".xtf", ".xml", ".txt", ".gxt")
_STRIP_PIXELS = 2**22


def prove_file(path: Path) -> None:
    """Check that a file which QGIS or GDAL wrote ends as its format does."""
    name, size = path.name.lower(), path.stat().st_size
    if name.endswith(_ARCHIVES):
        _require(_is_whole_archive(path), path)
    if name.endswith(_DATABASES):
        # A journal that outlives its writer holds changes that never reached the file.
        journals = (Path(f"{path}{ending}") for ending in ("-wal", "-journal"))
        _require(not any(one.exists() and one.stat().st_size for one in journals), path)
    if name.endswith((".shp", ".shx")):
        with path.open("rb") as stream:
            _require(2 * int.from_bytes(stream.read(28)[24:], "big") == size > 0, path)
    if name.endswith(".cpg"):
        _require(size > 0, path)
    for ending, suffixes in _ENDINGS.items():
        # A list of no features is an empty file, and an ASCII grid has a .prj of its own kind.
        if name.endswith(suffixes) and (size or ".geojsonl" not in suffixes):
            with path.open("rb") as stream:
                stream.seek(max(size - 256, 0))
                _require(re.search(ending + rb"\Z", stream.read(), re.DOTALL), path)


def prove_features(path: Path, count: int, table: str = "") -> None:
    """Check that a vector file, or one `table` of it, holds `count` features that can be read."""
    for one in path.parent.iterdir() if not table else ():
        if one.stem == path.stem and one.suffix.lower() in (path.suffix.lower(), *_parts(path)):
            prove_file(one)
        if one.stem == path.stem and one.suffix.lower() == ".dbf":
            _require(records_in_dbf(one) == count, path)
    if path.suffix.lower() in _ARCHIVES + _WRITE_ONLY:
        return
    if path.suffix.lower() == ".gpkg":
        found = _rows_in_geopackage(path, table)
    else:
        with recorded_failures() as failures:
            found = _read_features(path)
        found = -1 if failures and count else found
    # A drawing makes several entities of a feature with parts.
    _require(found >= count or (not count and path.suffix.lower() != ".gpkg"), path)


def prove_raster(path: Path, progress: Progress = no_progress) -> None:
    """Check that every pixel of a raster file is there."""
    for one in (path, Path(f"{path}.aux.xml")):
        if one.exists():
            prove_file(one)
    with recorded_failures() as failures, configured(GDAL_ERROR_ON_LIBJPEG_WARNING="YES"):
        dataset = _open(path, gdal.OF_RASTER)
        _require(dataset is not None and dataset.RasterCount, path)
        for number in range(1, dataset.RasterCount + 1):
            band = dataset.GetRasterBand(number)
            if dataset.GetDriver().ShortName == "GTiff":
                layers = [band, *map(band.GetOverview, range(band.GetOverviewCount()))]
                if band.GetMaskFlags() == gdal.GMF_PER_DATASET:
                    layers.append(band.GetMaskBand())
                _require(all(_has_its_blocks(one, path) for one in layers), path)
                if dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL":
                    break
            elif dataset.GetDriver().ShortName != "VRT":
                _read_pixels(band, path, progress)
    _require(not failures, path)


def incomplete(name: str) -> OutputError:
    """The error for a result that was not written whole."""
    return OutputError(
        tr(
            "{name} could not be written whole. The disk may be full, or the format may not hold "
            "this data. Free some space, or choose another disk or format. Earlier files are "
            "unchanged."
        ).format(name=name)
    )


def _require(holds: object, path: Path) -> None:
    if not holds:
        raise incomplete(path.name)


def _parts(path: Path) -> tuple[str, ...]:
    parts = {".shp": (".shx", ".dbf", ".prj", ".cpg"), ".gml": (".xsd",)}
    return parts.get(path.suffix.lower(), ())


def _is_whole_archive(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.testzip() is None and bool(archive.namelist())
    except (zipfile.BadZipFile, zlib.error, EOFError):
        return False


def _rows_in_geopackage(path: Path, table: str) -> int:
    """The rows of a table, or of the only one; -1 if it or its spatial index is unfinished."""
    try:
        with closing(sqlite3.connect(path)) as database:
            names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
            (name,) = [name for name in names if not table or name == table]
            (count,) = database.execute(f"SELECT count(*) FROM {quoted(name)}").fetchone()  # nosec B608
            # GDAL makes the index last of all, and the triggers last of the index.
            spatial = "SELECT count(*) FROM gpkg_geometry_columns WHERE table_name = ?"
            triggers = (
                "SELECT count(*) FROM sqlite_master WHERE tbl_name = ? AND name GLOB 'rtree_*'"
            )
            needed, made = (database.execute(q, (name,)).fetchone()[0] for q in (spatial, triggers))
            return int(count) if made or not needed else -1
    except (sqlite3.Error, ValueError):
        return -1


def _read_features(path: Path) -> int:
    dataset = _open(path, gdal.OF_VECTOR)
    if dataset is None:
        return -1
    count = 0
    try:
        for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
            # Without a filter, GDAL would give the count from the header and read nothing.
            layer.SetAttributeFilter("1 = 1")
            count += layer.GetFeatureCount()
    except RuntimeError:
        return -1
    return count


def _open(path: Path, kind: int) -> Any:
    try:
        return gdal.OpenEx(str(path), kind, open_options=["@WRITE_GFS=NO"])
    except RuntimeError:
        return None


def _has_its_blocks(band: Any, path: Path) -> bool:
    """A GeoTIFF lists where its blocks lie, which saves unpacking them all."""
    (width, height), size = band.GetBlockSize(), path.stat().st_size
    for row in range(-(-band.YSize // height)):
        for column in range(-(-band.XSize // width)):
            start, length = (
                int(band.GetMetadataItem(f"BLOCK_{what}_{column}_{row}", "TIFF") or 0)
                for what in ("OFFSET", "SIZE")
            )
            if not (start and length and start + length <= size):
                return False
    return True


def _read_pixels(band: Any, path: Path, progress: Progress) -> None:
    rows = max(1, _STRIP_PIXELS // band.XSize)
    for top in range(0, band.YSize, rows):
        progress(top / band.YSize)
        window = 0, top, band.XSize, min(rows, band.YSize - top)
        _require(attempt(band.ReadRaster, *window) is not None, path)
