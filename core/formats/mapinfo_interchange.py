"""Checks a MIF and its MID. GDAL skips what it cannot read, and pairs objects with wrong rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..arrays import Progress, no_progress
from ..errors import FormatError
from ..i18n import tr
from .mapinfo_map import part_of_table

Lines = Iterator[tuple[int, str]]

_NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_NUMBERS = re.compile(rf"(?:{_NUMBER}(?:[ \t]+|$))*")
_WORD = re.compile(r"([a-zA-Z]+)[ \t]*")
_QUOTED = re.compile(r'"[^"]*"')
# How many numbers follow each word; the objects in `_LISTS` say so themselves.
_FIXED = {
    **{"none": 0, "point": 2, "line": 4, "rect": 4, "ellipse": 4},
    **{"text": 4, "roundrect": 5, "arc": 6},
}
_LISTS = ("pline", "region", "multipoint", "collection")
_CYRILLIC_UTF8 = re.compile("(?:[\xd0\xd1][\x80-\xbf]){3}")


@dataclass
class _Header:
    delimiter: str = "\t"
    cyrillic: bool = False
    #: The type of each column.
    columns: list[str] = field(default_factory=list)


def check_interchange(path: Path, progress: Progress = no_progress) -> list[str]:
    """Refuse a MIF whose objects or rows GDAL would lose or misread, and give any warnings."""
    lines = _lines(path, progress)
    header = _header(lines)
    objects = _Objects(path.name)
    for number, line in lines:
        objects.read(number, line.strip(" \t\x1a\0"))
    objects.close()
    table = part_of_table(path, ".mid")
    if table is None or not header.columns:
        return []
    rows = blank = 0
    warnings: list[str] = []
    for number, record in _records(_lines(table, progress)):
        # An empty line is a whole row only in a table of one column.
        is_row = rows < objects.count and (len(header.columns) == 1 or header.delimiter in record)
        if not (is_row or record.strip(" \t\x1a\0")):
            blank = blank or number
            continue
        if blank:
            raise _damaged(table.name, blank, tr("The line is empty."))
        _check_row(table.name, number, record, header)
        rows += 1
        if header.cyrillic and not warnings and _CYRILLIC_UTF8.search(record):
            text = tr(
                "{name} is saved in UTF-8, but its MIF says WindowsCyrillic, so its texts are "
                "garbled. Save it in Windows-1251, and run again."
            )
            warnings.append(text.format(name=table.name))
    if rows != objects.count:
        text = tr(
            "The number of objects in {name} is {objects}, but the number of rows in {table} is "
            "{rows}, so attributes would go to the wrong objects. Export the table again."
        )
        counts = {"objects": objects.count, "rows": rows}
        raise FormatError(text.format(name=path.name, table=table.name, **counts))
    return warnings


class _Objects:
    """Counts the objects, and sees that each has as many numbers as it announces."""

    def __init__(self, name: str) -> None:
        self.count = 0
        self._name, self._start = name, 0
        # What the open object still lacks: numbers, lists of vertices, and a collection's parts.
        self._numbers = self._lists = self._parts = 0
        self._sized, self._in_pairs = "", False

    def read(self, number: int, line: str) -> None:
        if not line or line[0] in '"(':
            return
        word = _WORD.match(line)
        if word:
            kind, line = word[1].lower(), line[word.end() :]
            if kind not in _FIXED and kind not in _LISTS:
                return
            line = self._open(number, kind, line)
        if not _NUMBERS.fullmatch(line):
            cells = re.split("[ \t]+", line)
            bad = next(cell for cell in cells if cell and not re.fullmatch(_NUMBER, cell))
            shown = bad[:80].encode("latin-1").decode("cp1251", "replace")
            reason = tr("“{text}” is not a number with a decimal point.").format(text=shown)
            raise _damaged(self._name, number, reason)
        cells = line.split()
        if not self._numbers and cells:
            self._read_size(number, cells)
        elif len(cells) > self._numbers or (self._in_pairs and len(cells) % 2):
            self.close()
        else:
            self._numbers -= len(cells)

    def close(self) -> None:
        if self._numbers or self._lists or self._sized:
            reason = tr("The object that begins here has the wrong number of coordinates.")
            raise _damaged(self._name, self._start, reason)

    def _open(self, number: int, kind: str, rest: str) -> str:
        self.close()
        self._start, self._in_pairs = number, kind in _LISTS
        if self._parts and kind != "collection":
            self._parts -= 1
        else:
            self.count += 1
        if kind in _FIXED:
            self._numbers = _FIXED[kind]
        elif rest.lower().startswith("multiple"):
            self._sized, rest = "region", rest[len("multiple") :].lstrip()
        elif kind in ("region", "collection"):
            self._sized = kind
        else:
            self._lists = 1
        return "" if kind == "text" and rest.startswith('"') else rest

    def _read_size(self, number: int, cells: list[str]) -> None:
        cell = " ".join(cells)
        if not (self._sized or self._lists) or not re.fullmatch("[0-9]{1,12}", cell):
            reason = tr("These numbers belong to no object. Check the lines above them.")
            raise _damaged(self._name, number, reason)
        elif self._sized == "collection":
            self._sized, self._parts = "", int(cell)
        elif self._sized:
            self._sized, self._lists = "", int(cell)
        else:
            self._lists, self._numbers = self._lists - 1, 2 * int(cell)


def _lines(path: Path, progress: Progress) -> Lines:
    # Latin-1 gives each byte as it is, whatever the code page.
    with path.open(encoding="latin-1") as stream:
        for number, line in enumerate(stream, 1):
            if not number % 65536:
                progress(0)
            yield number, line.rstrip("\n")


def _header(lines: Lines) -> _Header:
    header, wanted = _Header(), 0
    for _, line in lines:
        word, value, *_ = *re.split("[ \t]+", line.strip(" \t").lower(), maxsplit=1), ""
        if word and len(header.columns) < wanted:
            header.columns.append(value)
        elif word == "data":
            break
        elif word == "columns" and re.fullmatch("[0-9]{1,6}", value):
            wanted = int(value)
        elif word == "delimiter":
            header.delimiter = value.strip('"')[:1] or "\t"
        elif word == "charset":
            header.cyrillic = "windowscyrillic" in value
    return header


def _records(lines: Lines) -> Lines:
    """The rows of a MID. A text in quotes may run over several lines."""
    first, parts, quotes = 0, [], 0
    for number, line in lines:
        parts.append(line)
        first, quotes = first or number, quotes + line.count('"')
        if not quotes % 2 or len(parts) > 1000:
            yield first, " ".join(parts)
            first, parts, quotes = 0, [], 0
    if parts:
        yield first, " ".join(parts)


def _check_row(name: str, number: int, record: str, header: _Header) -> None:
    cells = _QUOTED.sub(lambda text: text[0].replace(header.delimiter, "\0"), record)
    values, wanted = cells.split(header.delimiter), len(header.columns)
    if len(values) < wanted or any(value.strip() for value in values[wanted:]):
        reason = tr("The number of values is {count}, but the MIF lists {columns} columns.")
        raise _damaged(name, number, reason.format(count=len(values), columns=wanted))
    for kind, value in zip(header.columns, values):
        if kind.startswith(("float", "decimal")) and re.search("[0-9][,\0][0-9]", value):
            shown = value.replace("\0", header.delimiter).strip('" ')[:80]
            reason = tr("“{text}” is not a number with a decimal point.").format(text=shown)
            raise _damaged(name, number, reason)


def _damaged(name: str, line: int, reason: str) -> FormatError:
    text = tr("{name}, line {line}: {reason} Correct the file, or export the table again.")
    return FormatError(text.format(name=name, line=line, reason=reason))
