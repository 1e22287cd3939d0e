"""pulkovo:exportfrombank."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.formats.catalogue_writer import CatalogueFormat, Dialect
from ...core.formats.document import Cell
from ...core.i18n import mark, tr
from ...core.step import Space
from ...core.survey.bank_points import FIELDS, BankPoints
from ..adapters.reports.document import SUFFIXES
from ..adapters.tables.catalogue_output import (
    declare_angles,
    declare_catalogue,
    declare_decimals,
    declare_dialect,
    declare_title,
    system_facts,
    write_catalogue,
)
from ..algorithm import Algorithm
from ..job import Job
from ..parameters import Parameters
from .common import declare_bank, degrees_of, placed_points, system_of


class ExportFromBank(Algorithm):
    identifier = "exportfrombank"
    title = mark("Export from a point bank")
    keywords = mark("point bank, catalogue, export, list, CSV, Excel, Pinnacle")
    description = mark(
        "Writes a catalogue of a point bank with its whole record, as text, a workbook, a PDF or a "
        "page to print. Text and workbooks can be loaded into a bank again. A DXF drawing and a "
        "Pinnacle table hold only the names, coordinates and heights."
    )

    def declare(self, add: Parameters) -> None:
        declare_bank(add)
        declare_dialect(add)
        declare_angles(add, "ANGLES")
        declare_decimals(add)
        declare_title(add, tr("With a title, a workbook also names the systems above its table."))
        declare_catalogue(add)
        add.number_result("COUNT", tr("Number of points"))

    def execute(self, job: Job) -> dict[str, Any]:
        catalogue, points = placed_points(job)
        system, output = system_of(catalogue), job.read("FileOutput", "OUTPUT").lower()
        names = [name for name in points.values if name not in ("name", "h")]
        space = system.space
        pinnacle = job.choice("FORMAT", list(Dialect)) is Dialect.PINNACLE
        if pinnacle and not output.endswith((*SUFFIXES, ".dxf")):
            latitude, longitude = degrees_of(points, system)
            points, space, names = (
                BankPoints(longitude, latitude, points.values),
                Space.GEODETIC,
                [],
            )
        # What is printed is read by people; the rest must be read back.
        printed = output.endswith((".pdf", ".html", ".htm"))
        titles = {field.name: tr(field.title) for field in FIELDS} if printed else {}
        style = CatalogueFormat(
            space,
            job.integer("DECIMALS"),
            job.choice("ANGLES", [True, False]),
            tuple(titles.get(name, name) for name in names),
        )
        facts = [(tr("Catalogue"), catalogue.path), *system_facts(system, "h" in points.values)]
        write_catalogue(
            job, style, _rows(job, points, style, names), system, facts, job.given("TITLE")
        )
        job.info(tr("Points written: {count}.").format(count=len(points)))
        return {"COUNT": len(points)}


def _rows(
    job: Job, points: BankPoints, style: CatalogueFormat, names: list[str]
) -> Iterator[list[Cell]]:
    places = points.x.tolist(), points.y.tolist(), points.numbers("h").tolist()
    labels = (name or index or "" for name, index in zip(points["name"], points["point_index"]))
    for row, (label, x, y, h, *others) in enumerate(
        zip(labels, *places, *(points[n] for n in names))
    ):
        if not row % 4096:
            job.progress(row / len(points))
        yield [*style.cells(label, x, y, h), *map(_cell, others)]


def _cell(value: Any) -> Cell:
    return value if value is None or isinstance(value, (str, float)) else str(value)
