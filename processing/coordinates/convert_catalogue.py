"""pulkovo:convertcatalogue."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.formats.catalogue import Catalogue
from ...core.formats.catalogue_columns import is_ellipsoidal
from ...core.formats.catalogue_conversion import convert_catalogue
from ...core.formats.catalogue_writer import CatalogueFormat
from ...core.formats.document import Cell
from ...core.formats.text import unguarded_text
from ...core.heights.passage import Passage, height_accuracy_text
from ...core.i18n import mark, tr
from ...core.projection.diagnosis import foreign_eastings
from ...core.step import Space
from ..adapters.crs.operations import declare_operation
from ..adapters.crs.passages import chosen_passage, declare_heights, source_heights
from ..adapters.crs.plausibility import CoordinateCheck
from ..adapters.tables.catalogue_output import (
    declare_angles,
    declare_catalogue,
    declare_decimals,
    declare_dialect,
    declare_title,
    operation_facts,
    system_facts,
    write_catalogue,
)
from ..adapters.tables.catalogues import (
    catalogue_check,
    catalogue_filter,
    catalogue_heights,
    chosen_catalogue,
    declare_reading,
    report_bad_rows,
    warn_of_repeated_names,
)
from ..adapters.tables.geometries import beyond_zone_text
from ..algorithm import Algorithm
from ..job import Job
from ..parameters import Parameters
from .catalogue_points import write_points

_LISTED = 20


class ConvertCatalogue(Algorithm):
    identifier = "convertcatalogue"
    title = mark("Convert a coordinate catalogue")
    keywords = mark(
        "convert coordinates, conversion, transform, recalculate, catalogue, list, points, CSV, "
        "Excel, GNSS, GPS, WGS 84, WGS84, SK-42, SK-63, SK-95, GSK-2011, UCS-2000, MSK, "
        "Baltic heights"
    )
    description = mark(
        "Converts a catalogue of points from one coordinate system to another, from a file to a "
        "file. It reads text files and workbooks, and writes text, a workbook, a PDF, a page to "
        "print or a DXF drawing. Names, further columns and the order of the rows are kept.\n\n"
        "To turn GNSS heights into Baltic ones, choose ellipsoidal heights in “Source heights” and "
        "Baltic 1977 in “Target heights”. For centimetre accuracy, give a site calibration as the "
        "transformation file. Leave a system empty for a site grid that has no CRS.\n\n"
        "The separator, the encoding and the columns are guessed, and the log says how. X is the "
        "northing, unless the header says otherwise. A bad row is left out and reported with its "
        "line number, and the other rows are converted. The limit is 128 MB."
    )
    converted_output = "POINTS"

    def declare(self, add: Parameters) -> None:
        add.file("INPUT", tr("Catalogue"), catalogue_filter())
        hint = tr("Leave it empty for a site grid that has no CRS.")
        add.crs("SOURCE_CRS", tr("Source CRS"), optional=True, hint=hint)
        add.crs("TARGET_CRS", tr("Target CRS"), optional=True, hint=hint)
        declare_heights(add)
        declare_operation(add)
        add.switch("SIDE_BY_SIDE", tr("Put the old coordinates beside the new ones"))
        declare_reading(add)
        declare_dialect(add, advanced=True)
        declare_angles(add, "OUTPUT_ANGLES")
        declare_decimals(add)
        declare_title(add)
        label = tr("In a workbook, put the title and the systems above the table")
        add.switch("HEADING", label, True, advanced=True)
        CoordinateCheck.declare(add)
        declare_catalogue(add)
        add.sink("POINTS", tr("Points"), "point", optional=True)
        add.number_result("SKIPPED_COUNT", tr("Number of skipped rows"))
        add.report()

    def execute(self, job: Job) -> dict[str, Any]:
        check = catalogue_check(job, "SOURCE_CRS")
        if not (check.crs.isValid() and job.given("TARGET_CRS")) and not job.given(
            "TRANSFORMATION"
        ):
            raise InputError(
                tr("Choose both coordinate systems, or give a transformation file for a site grid.")
            )
        found = chosen_catalogue(job, check, job.stage(0, 0.5), _reads_ellipsoidal(job, check))
        # Only now is the place known, which chooses the zone of a system that is named without one.
        target_crs = job.crs("TARGET_CRS")
        chosen = source_heights(job, check)
        # A calibration has its own name for the site's heights.
        by_file = chosen is None and job.given("TRANSFORMATION")
        own = None if by_file else catalogue_heights(job, found, chosen)
        passage = chosen_passage(job, check, target_crs, own, bool(np.isfinite(found.z).any()))
        start, end = passage.source, passage.target
        check.inspect(found.x, found.y, found.z, lambda i: found.names[i] or str(found.lines[i]))
        _check_heights(job, found, passage)

        result = convert_catalogue(_with_empty_columns(found), passage, job.stage(0.5, 0.6))
        report_bad_rows(job, result)
        warn_of_repeated_names(job, result)
        if foreign_eastings(end.projection, result.x).any():
            job.warn(beyond_zone_text())
        style = CatalogueFormat(
            end.space,
            job.integer("DECIMALS"),
            job.choice("OUTPUT_ANGLES", [True, False]),
            tuple(result.extra_titles),
            start.space if job.switch("SIDE_BY_SIDE") else None,
        )
        facts, rows = _facts(passage, result), _rows(job, result, style)
        write_catalogue(job, style, rows, end, facts, job.switch("HEADING"))
        if job.outputs.wanted("POINTS"):
            write_points(job, "POINTS", result, target_crs, end, job.stage(0.9, 1))
        job.info(tr("Points converted: {count}.").format(count=len(result.names)))
        return {"SKIPPED_COUNT": len(result.bad_rows)}


def _reads_ellipsoidal(job: Job, check: CoordinateCheck) -> bool:
    """Which of two columns of heights to take. A calibration starts from the receiver's own."""
    heights = source_heights(job, check)
    if heights is None:
        return job.given("TRANSFORMATION") and check.system.space is Space.GEODETIC
    return heights.is_ellipsoidal


def _with_empty_columns(catalogue: Catalogue) -> Catalogue:
    """A column that has only a title, such as one for remarks, survives too."""
    columns = catalogue.layout.columns
    titled = (i for i, title in enumerate(columns.titles) if title and i not in columns.used)
    return replace(catalogue, extras={**{index: {} for index in titled}, **catalogue.extras})


def _check_heights(job: Job, catalogue: Catalogue, passage: Passage) -> None:
    if passage.source.space is Space.GEOCENTRIC or not passage.converts_z:
        return
    columns, heights = catalogue.layout.columns, passage.source.heights
    title = columns.titles[columns.height] if columns.titles and columns.height is not None else ""
    if heights is not None and not heights.is_ellipsoidal and is_ellipsoidal(title):
        text = tr(
            "The column “{title}” seems to hold ellipsoidal heights, but is read as {heights}."
        )
        job.warn(text.format(title=title, heights=heights.title))
    missing = int(np.isnan(catalogue.z).sum())
    if missing and passage.target.space is Space.GEOCENTRIC:
        text = tr("Rows without a height: {count}. They are taken on the ellipsoid, at height 0.")
        job.warn(text.format(count=missing))


def _facts(passage: Passage, result: Catalogue) -> list[tuple[str, str]]:
    levelled = bool(np.isfinite(result.z).any())
    facts = system_facts(passage.target, levelled)
    facts += operation_facts(passage.source, passage.operation)
    first = passage.source.heights
    if levelled and passage.converts_z and first is not None:
        accuracy = height_accuracy_text(passage.operation)
        facts.append((tr("Heights converted from"), f"{first.title}. {accuracy}"))
    if result.bad_rows:
        lines = [str(row.line) for row in result.bad_rows[: _LISTED + 1]]
        shown = ", ".join(lines[:_LISTED]) + ("…" if len(lines) > _LISTED else "")
        facts.append((tr("Lines of the source left out"), shown))
    return facts


def _rows(job: Job, result: Catalogue, style: CatalogueFormat) -> Iterator[list[Cell]]:
    old = CatalogueFormat(style.old or style.space, style.decimals, style.sexagesimal)
    others = [result.extras[index] for index in sorted(result.extras)]
    new, written = np.column_stack([result.x, result.y, result.z]), result.written.T
    for index, (name, line) in enumerate(zip(result.names, result.lines.tolist())):
        if not index % 4096:
            job.progress(0.6 + 0.3 * index / len(new))
        before = old.cells(name, *written[index].tolist()) if style.old else [name]
        extras = (unguarded_text(column.get(line, "")) or None for column in others)
        yield [*before, *style.cells(name, *new[index].tolist())[1:], *extras]
