"""Reads the catalogue that a user chooses, and says how it was understood."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ....core.angles import Packing
from ....core.arrays import Progress
from ....core.errors import FormatError, InputError
from ....core.formats.catalogue import (
    SIZE_LIMIT,
    Catalogue,
    Order,
    guess_separator,
    parse_catalogue,
    read_rows,
)
from ....core.formats.catalogue_columns import is_ellipsoidal
from ....core.formats.catalogue_conversion import without_marks
from ....core.formats.catalogue_file import bad_row_texts
from ....core.formats.catalogue_head import named_datum, named_heights
from ....core.formats.catalogue_layout import Reading
from ....core.formats.catalogue_placement import doubts, place_catalogue
from ....core.formats.table import Separator
from ....core.formats.text import read_text
from ....core.height_system import HeightSystem
from ....core.i18n import tr
from ....core.projection.key_names import naming_problem
from ....core.step import Space
from ....core.system import CoordinateSystem
from ...job import Job
from ...parameters import Parameters
from ..crs.named import is_own_name
from ..crs.places import place_of
from ..crs.plausibility import CoordinateCheck, advice
from ..crs.zone_choice import whole_system
from .spreadsheets import DRIVERS, Workbook

_LISTED = 10


def catalogue_filter() -> str:
    """The file dialog's filter."""
    return tr("Catalogues (*.csv *.txt *.tsv *.xlsx *.xls *.ods)")


def declare_reading(add: Parameters) -> None:
    """The advanced settings that override the guesses of `chosen_catalogue`."""
    folded: dict[str, Any] = {"advanced": True}
    orders = [tr("Guess"), tr("North first"), tr("East first")]
    add.choice("ORDER", tr("Order of the coordinates"), orders, **folded)
    separators = [tr("Guess"), *(tr(separator.value) for separator in Separator)]
    add.choice("SEPARATOR", tr("Separator"), separators, **folded)
    packings = [tr("Guess"), *(tr(packing.value) for packing in Packing)]
    hint = tr("How to read an angle that is written as one plain number.")
    add.choice("ANGLES", tr("Angles"), packings, hint=hint, **folded)
    folded["optional"] = True
    hint = tr("For example: name x y h. A dash marks a column with no special meaning.")
    add.text("COLUMNS", tr("Columns"), hint=hint, **folded)
    add.text("ENCODING", tr("Encoding, such as cp866"), **folded)
    add.text("SHEET", tr("Sheet of the workbook"), **folded)


def catalogue_check(job: Job, name: str) -> CoordinateCheck:
    """The check for a catalogue in the CRS of the parameter `name`.

    Of a regional system that is named without a zone, the zone with most rows is taken.
    """
    text = job.crs_text(name)
    zones = () if is_own_name(text) else whole_system(text)
    if not zones:
        return CoordinateCheck(job, job.crs(name))
    unlogged = Job(job.algorithm, job.parameters, job.context, None)
    found = _read(unlogged, job.required_file("INPUT"), Space.PLANE, Reading(), job.still_running)
    numbers = np.where(found.x >= 1e6, found.x // 1e6, found.zones)
    key = max(zones, key=lambda key: int((numbers == key.millions).sum()))
    if not (key.millions and (numbers == key.millions).any()):
        raise InputError(naming_problem(text))
    job.info(tr("Most rows are in {name}, so that zone is taken.").format(name=key.title))
    # Whatever reads the parameter later gets that zone too.
    job.parameters = {**job.parameters, name: key.name}
    return CoordinateCheck(job, job.crs(name))


def chosen_catalogue(
    job: Job, check: CoordinateCheck, progress: Progress, ellipsoidal: bool
) -> Catalogue:
    """The catalogue INPUT, with all its points in the CRS of `check`. See `report_bad_rows`.

    Of two columns of heights, it takes the `ellipsoidal` one or the other.
    """
    path, system = job.required_file("INPUT"), check.system
    reading = Reading(job.choice("ANGLES", [None, *Packing]), ellipsoidal)
    try:
        catalogue = _read(job, path, system.space, reading, progress)
    except FormatError as error:
        raise FormatError(f"{path.name}: {error}") from None
    _log_layout(job, catalogue, system)
    _log_heights(job, catalogue, reading)
    catalogue = without_marks(catalogue, job.warn)
    read_zones = not job.switch("ALLOW_OUTSIDE_ZONE")
    catalogue = place_catalogue(catalogue, system, read_zones, partial(advice, system))
    check.inspect_area(catalogue.x, catalogue.y, catalogue.z)
    points = catalogue.x, catalogue.y, catalogue.z
    job.place = place_of(system, *(one[:: len(one) // 1000 + 1] for one in points))
    if system.datum.links is None:
        check.system = job.placed(system)
    _log_points(job, catalogue)
    for text in doubts(catalogue, system):
        job.warn(text)
    return catalogue


def catalogue_heights(
    job: Job, catalogue: Catalogue, chosen: HeightSystem | None
) -> HeightSystem | None:
    """The `chosen` heights, or else those that the head of the file names."""
    named = named_heights(catalogue.preamble)
    if named is not None and chosen is None:
        job.info(tr("The file names its height system: {heights}.").format(heights=named.title))
    elif named is not None and chosen is not None and not named.is_same(chosen):
        text = tr("The file says that it has “{named}”, but they are read as “{chosen}”.")
        job.warn(text.format(named=named.title, chosen=chosen.title))
    return chosen or named


def _read(job: Job, path: Path, space: Space, reading: Reading, progress: Progress) -> Catalogue:
    columns, order = job.text("COLUMNS"), job.choice("ORDER", list(Order))
    if path.suffix.lower() in DRIVERS:
        workbook = Workbook(path)
        sheet = job.text("SHEET") or workbook.sheets[0]
        say = job.warn if len(workbook.sheets) > 1 and not job.given("SHEET") else job.info
        say(
            tr("Reading the sheet “{sheet}” of: {sheets}.").format(
                sheet=sheet, sheets=", ".join(workbook.sheets)
            )
        )
        return read_rows(workbook.rows(sheet), space, columns, order, False, reading)
    text, encoding = read_text(path, SIZE_LIMIT, job.text("ENCODING"))
    separator = job.choice("SEPARATOR", [None, *Separator])
    separator = separator or guess_separator(text, space, columns, reading)
    job.info(
        tr("Encoding: {encoding}. Separator: {separator}.").format(
            encoding=encoding, separator=tr(separator.value)
        )
    )
    return parse_catalogue(text, space, separator, columns, order, progress, reading)


def _log_layout(job: Job, catalogue: Catalogue, system: CoordinateSystem) -> None:
    columns = catalogue.layout.columns
    meanings = {
        Space.PLANE: [tr("X (north)"), tr("Y (east)")],
        Space.GEODETIC: [tr("Latitude"), tr("Longitude")],
        Space.GEOCENTRIC: ["X", "Y", "Z"],
    }[system.space]
    found = {
        columns.name: tr("Name"),
        columns.height: tr("Height"),
        columns.zone: tr("Zone"),
    }
    found.update(zip(columns.coordinates, meanings))
    job.info(
        tr("Points start on line {line}. Columns: {columns}.").format(
            line=catalogue.layout.first_line,
            columns=", ".join(f"{index + 1} = {found[index]}" for index in sorted(columns.used)),
        )
    )
    stated = named_datum(catalogue.preamble)
    if stated is not None and system.conversion is not None and not stated.is_same(system.datum):
        job.warn(
            tr("The file says that it is on {stated}, but the chosen CRS is on {chosen}.").format(
                stated=tr(stated.name), chosen=tr(system.datum.name)
            )
        )


def _log_heights(job: Job, catalogue: Catalogue, reading: Reading) -> None:
    columns = catalogue.layout.columns
    if columns.height is None or not columns.titles:
        return
    title = columns.titles[columns.height]
    job.info(tr("Heights are read from the column “{title}”.").format(title=title))
    if reading.ellipsoidal and is_ellipsoidal(title) is False:
        text = tr(
            "The CRS has ellipsoidal heights, but the column “{title}” seems to hold heights above "
            "sea level. If it does, choose a CRS without ellipsoidal heights."
        )
        job.warn(text.format(title=title))


def report_bad_rows(job: Job, catalogue: Catalogue) -> None:
    """Tell of the rows that are left out. A catalogue that has no others is an error."""
    rows, lines = catalogue.bad_rows, bad_row_texts(catalogue.bad_rows)
    if not rows:
        return
    if not catalogue.names:
        raise InputError("\n".join([*lines, tr("No row of the catalogue could be used.")]))
    job.warn(tr("Bad rows skipped: {count}.").format(count=len(rows)))
    for line in lines:
        job.feedback.pushWarning(line)
    job.report.add_heading(tr("Left out"))
    job.report.add_table([tr("Line"), tr("Text"), tr("Reason")], rows)


def _log_points(job: Job, catalogue: Catalogue) -> None:
    zones = Counter(catalogue.zones[np.isfinite(catalogue.zones)].astype(int).tolist())
    if zones:
        text = tr("Rows by zone: {zones}. All are placed in the zone of the CRS.")
        (job.warn if len(zones) > 1 else job.info)(text.format(zones=counts_by_zone(zones)))
    job.info(tr("Points read: {count}.").format(count=len(catalogue.names)))


def counts_by_zone(counts: Mapping[int, int]) -> str:
    """Such as “8 in zone 7, 2 in zone 8”."""
    text = tr("{count} in zone {zone}")
    return ", ".join(text.format(count=counts[zone], zone=zone) for zone in sorted(counts))


def warn_of_repeated_names(job: Job, catalogue: Catalogue) -> None:
    """Only the corners of boundaries have a reason to repeat."""
    repeated = [name for name, count in Counter(catalogue.names).items() if name and count > 1]
    if repeated:
        job.warn(
            tr("Names that occur more than once: {names}.").format(
                names=", ".join(repeated[:_LISTED])
            )
        )
