"""Damage in a vector file that GDAL passes over in silence, giving fewer or wrong features."""

from __future__ import annotations

import re
import struct
from pathlib import Path
from typing import Callable

from ....core.arrays import Progress
from ....core.errors import FormatError
from ....core.formats.mapinfo_interchange import check_interchange
from ....core.formats.mapinfo_map import part_of_table
from ....core.i18n import tr

# What shows that a file is of its format, and how it then ends.
_ENDINGS = {
    ".dxf": (b"SECTION", rb"EOF|ENDSEC\s*\Z"),
    ".geojsonl": (b"{", rb"}\s*\Z"),
    ".geojsons": (b"{", rb"}\s*\Z"),
}


def check_vector_file(path: Path, warn: Callable[[str], None], progress: Progress) -> None:
    """Refuse a file that is cut short or contradicts itself."""
    suffix = path.suffix.lower()
    if not path.is_file():
        return
    if suffix == ".mif":
        for text in check_interchange(path, progress):
            warn(text)
    elif suffix in _ENDINGS:
        sign, ending = _ENDINGS[suffix]
        with path.open("rb") as stream:
            head = stream.read(4096)
            stream.seek(max(path.stat().st_size - 4096, 0))
            if sign in head and not re.search(ending, stream.read()):
                raise _cut_short(path)
    elif suffix == ".shp":
        table = part_of_table(path, ".dbf")
        if table is not None and records_in_dbf(table) < 0:
            raise _cut_short(table)
    elif suffix == ".tab":
        table, index = part_of_table(path, ".dat"), part_of_table(path, ".id")
        if table is None or not _is_native(path):
            return
        records = records_in_dbf(table)
        if records < 0:
            raise _cut_short(table)
        if index is not None and index.stat().st_size < 4 * records:
            raise _cut_short(index)


def records_in_dbf(path: Path) -> int:
    """The rows of a dBASE table, or of MapInfo's kind of it; -1 if the file lacks some."""
    with path.open("rb") as stream:
        records, start, length = struct.unpack("<4xIHH", stream.read(12).ljust(12, b"\xff"))
    return int(records) if 0 < start + records * length <= path.stat().st_size else -1


def unreadable(path: Path, reason: str = "") -> FormatError:
    """The error for a file that exists, but that GDAL cannot open."""
    if path.is_file() and not path.stat().st_size:
        return FormatError(tr("The file {name} is empty.").format(name=path.name))
    text = tr("Cannot read {name}. It may be damaged, or one of its files may be missing. {reason}")
    return FormatError(text.format(name=path.name, reason=reason[:300]).strip())


def partly_read(name: str, reason: str) -> FormatError:
    """The error for a layer of which some features cannot be read."""
    text = tr(
        "Some features of “{name}” cannot be read, because its file is damaged. Get a whole copy "
        "of it. To use what is left, export the layer to a new file in QGIS first. {reason}"
    )
    return FormatError(text.format(name=name, reason=reason[:300]).strip())


def _is_native(table: Path) -> bool:
    """A TAB may also describe a text file or a workbook, whose name may end in .dat."""
    with table.open("rb") as stream:
        return bool(re.search(rb"(?i)type\s+native\b", stream.read(4096)))


def _cut_short(path: Path) -> FormatError:
    return partly_read(path.name, tr("The file is cut short."))
