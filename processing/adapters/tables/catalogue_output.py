"""Writes a catalogue as text, a bare workbook, a document to hand in, or a drawing."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ....core.errors import InputError
from ....core.formats.catalogue_writer import CatalogueFormat, Dialect
from ....core.formats.document import Cell, Facts
from ....core.formats.drawing import write_drawing
from ....core.i18n import tr
from ....core.operation import Operation
from ....core.step import Space
from ....core.system import CoordinateSystem
from ...job import Job
from ...parameters import Parameters
from ..reports.document import SUFFIXES, Column, Document, Table, document_filter, write_document
from ..reports.report import accuracy_text, chain_text

TEXT_FILTER, DRAWING_FILTER = "CSV (*.csv);;TXT (*.txt)", "DXF (*.dxf)"


def declare_dialect(add: Parameters, advanced: bool = False, pinnacle: bool = True) -> None:
    """FORMAT, whose options stand in the order of `Dialect`."""
    labels = [tr("Commas"), tr("Semicolons and decimal commas, for Excel"), tr("Tabs")]
    if pinnacle:
        labels.append(tr("Pinnacle table"))
    add.choice("FORMAT", tr("Text format"), labels, advanced=advanced)
    if pinnacle:
        hint = tr("Exactly as in your Pinnacle library, such as SK-42 M37. By default, the datum.")
        label = tr("Name of the system in a Pinnacle table")
        add.text("PINNACLE_SYSTEM", label, optional=True, advanced=True, hint=hint)


def declare_angles(add: Parameters, name: str) -> None:
    """Whether angles are written sexagesimal, then decimal."""
    labels = [tr("Degrees, minutes and seconds"), tr("Decimal degrees")]
    add.choice(name, tr("Angles in the result"), labels, advanced=True)


def declare_decimals(add: Parameters, default: int = 3) -> None:
    label = tr("Decimal places of a metre")
    add.number("DECIMALS", label, default, 0, 6, integer=True, advanced=True)


def declare_title(add: Parameters, hint: str = "") -> None:
    add.text("TITLE", tr("Title of the document"), optional=True, advanced=True, hint=hint)


def declare_catalogue(add: Parameters) -> None:
    """OUTPUT, for `write_catalogue`."""
    filters = f"{TEXT_FILTER};;{document_filter()};;{DRAWING_FILTER}"
    add.file_output("OUTPUT", tr("Resulting catalogue"), filters)


def system_facts(system: CoordinateSystem, levelled: bool = False) -> list[tuple[str, str]]:
    """What the head of a document says of its coordinates, and of its heights if `levelled`."""
    if system.conversion is None:
        facts = [(tr("Coordinate system"), tr("a site grid"))]
    else:
        facts = [
            (tr("Coordinate system"), system.printed_title),
            (tr("Datum"), tr(system.datum.name)),
        ]
    if levelled and system.space is not Space.GEOCENTRIC:
        heights = system.heights
        stated = heights.title if heights is not None and heights.stated else tr("not stated")
        facts.append((tr("Height system"), stated))
    if system.space is Space.PLANE:
        definition = getattr(system.projection, "definition", "")
        axes = tr("X is the northing and Y is the easting, in metres")
        if re.search(r"\+units=(?!m\b)|\+to_meter=", definition):
            axes = tr("X is the northing and Y is the easting, in the units of the system")
        facts.append((tr("Axes"), axes))
    return facts


def operation_facts(source: CoordinateSystem, operation: Operation) -> list[tuple[str, str]]:
    """Where the coordinates came from, and how accurately."""
    lines = (text.partition(": ") for text in (chain_text(operation), accuracy_text(operation)))
    return [
        (tr("Converted from"), source.printed_title),
        *((a, b.rstrip(".")) for a, _, b in lines),
    ]


def write_catalogue(
    job: Job,
    style: CatalogueFormat,
    rows: Iterable[Sequence[Cell]],
    system: CoordinateSystem,
    facts: Facts,
    headed: bool,
) -> None:
    """Write rows from `style.cells` to OUTPUT. A workbook has its title and facts if `headed`."""
    path = job.outputs.file("OUTPUT")
    suffix = path.suffix.lower()
    if suffix == ".dxf":
        write_drawing(path, _drawn(style, rows), (), system.title, style.decimals)
    elif suffix not in SUFFIXES:
        dialect = job.choice("FORMAT", list(Dialect))
        named = " ".join(job.text("PINNACLE_SYSTEM").split()) if dialect is Dialect.PINNACLE else ""
        style.write(path, rows, dialect, named or system.datum.name)
    elif suffix in (".xlsx", ".ods") and not headed:
        table = Table([Column(column.title) for column in style.columns()], rows)
        write_document(path, Document(tables=[table], signed=False))
    else:
        title = job.text("TITLE") or tr("Catalogue of coordinates")
        write_document(path, Document(title, facts, [Table(style.columns(True), rows)]))


def _drawn(
    style: CatalogueFormat, rows: Iterable[Sequence[Any]]
) -> Iterator[tuple[str, float, float, float]]:
    if style.space is not Space.PLANE:
        raise InputError(tr("A drawing needs plane coordinates. Choose a projected system."))
    start = 1 if style.old is None else 4
    for row in rows:
        northing, easting, height = row[start : start + 3]
        yield row[0], easting, northing, math.nan if height is None else height
