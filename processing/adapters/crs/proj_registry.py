"""The links between datums that PROJ's registry holds, as steps of the core.

Only grids on the local disk count, so results do not depend on PROJ's network setting.
"""

from __future__ import annotations

import math
import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform, QgsProjUtils

from ....core.datums.datum import Area, Datum, plain_datum_name
from ....core.datums.links import Link
from ....core.datums.registry import find_record
from ....core.ellipsoid import Ellipsoid, recognise
from ....core.operation import Operation
from ....core.step import Space, Step
from ....core.steps.geocentric import ToGeocentric
from ....core.steps.geodetic_offset import GeodeticOffset
from ....core.steps.grid_shift import GridShift
from ....core.steps.helmert import Convention, Helmert
from ..gdal_calls import attempt, spatial_reference
from .grid_files import read_shift_grid

# The core keeps the longitude first and in degrees, and carries the height through every link.
_BOOKKEEPING = {"pipeline", "noop", "axisswap", "unitconvert", "push", "pop", "set"}
_METHODS = {"cart", "helmert", "molobadekas", "geogoffset", "hgridshift"}
_SEVEN = "x", "y", "z", "rx", "ry", "rz", "s"
_LONGEST_AREA_NAME = 90
# A datum's own name comes before aliases: national realisations of ETRS89 have that as theirs.
_DATUMS = """
    SELECT names.name, crs.auth_name, crs.code
    FROM (
        SELECT name, auth_name, code, 0 AS alias FROM geodetic_datum
        UNION ALL
        SELECT alt_name, auth_name, code, 1 FROM alias_name WHERE table_name = 'geodetic_datum'
    ) AS names
    JOIN geodetic_crs AS crs
        ON crs.datum_auth_name = names.auth_name AND crs.datum_code = names.code
    WHERE crs.type = 'geographic 2D'
    ORDER BY crs.auth_name != 'EPSG', crs.deprecated, names.alias,
        crs.name LIKE '%(lon-lat)', crs.code
"""


class _Named(NamedTuple):
    """What a link's first step says of it."""

    source: Datum
    target: Datum
    reference: str
    accuracy: float | None


def links_in_proj(source: Datum, target: Datum) -> Sequence[Link]:
    """PROJ's operations between two datums that are not ballpark ones, in PROJ's order."""
    if any(datum.links is None and find_record(datum.name) for datum in (source, target)):
        # A state datum whose links were taken away on purpose.
        return ()
    return _links(Datum(source.name, source.ellipsoid), Datum(target.name, target.ellipsoid))


def geographic_code(datum: Datum) -> str | None:
    """The registry's CRS in degrees on a datum, which is known by its name and its ellipsoid."""
    record = find_record(datum.name)
    if record is not None and record.datum.ellipsoid.matches(datum.ellipsoid, 0.001):
        return f"EPSG:{record.geographic}" if record.geographic else None
    for code in _geographic_codes().get(plain_datum_name(datum.name), ()):
        reference = _reference(code)
        if reference.IsGeographic() and _ellipsoid_of(reference).matches(datum.ellipsoid, 0.001):
            return code
    return None


def meridian_of(reference: Any) -> float:
    """The prime meridian of a GDAL CRS, in degrees from Greenwich."""
    return float(reference.GetAttrValue("PRIMEM", 1) or 0)


def _reference(code: str | None) -> Any:
    reference = osr.SpatialReference()
    attempt(reference.SetFromUserInput, code)
    return reference


def _from_greenwich(steps: list[dict[str, str]], start: float, end: float) -> list[dict[str, str]]:
    """Steps for longitudes from Greenwich, of a pipeline between CRSs with these meridians.

    PROJ writes a turn of longitudes as a `longlat` step. What the meridians do not explain of it
    is a true shift, such as the 10″ between Tokyo 1892 and its successors.
    """
    result, turn = [], -start
    for step in [*steps, None]:
        if step is not None and step["proj"] == "longlat":
            meridian = f"+proj=longlat +ellps=GRS80 +pm={step.get('pm', 0)}"
            turn += meridian_of(spatial_reference(meridian)) * (1 if "inv" in step else -1)
            continue
        turn += end if step is None else 0
        if abs(turn) > 1e-9:
            result.append({"proj": "geogoffset", "dlon": repr(3600 * turn)})
        result += [] if step is None else [step]
        turn = 0
    return result


@lru_cache(maxsize=512)
def _links(source: Datum, target: Datum) -> tuple[Link, ...]:
    codes = geographic_code(source), geographic_code(target)
    if None in codes:
        return ()
    ends = [QgsCoordinateReferenceSystem(code) for code in codes]
    if not all(end.isValid() for end in ends):
        return ()
    to_wgs84 = "EPSG:4326" in codes
    links = []
    for found in QgsDatumTransform.operations(*ends):
        steps = [step for step in _parsed(found.proj) if step["proj"] not in _BOOKKEEPING]
        steps = _from_greenwich(steps, *(meridian_of(_reference(code)) for code in codes))
        runnable = all(step["proj"] in _METHODS and "exact" not in step for step in steps)
        # The core itself joins two links at WGS 84, and keeps the state parameters in doing so.
        roundabout = not to_wgs84 and len(_codes(found)) > 1 and "WGS 84" in found.name
        if found.proj and runnable and not roundabout and "ballpark" not in found.name.lower():
            links.append(_link(found, steps, source, target))
    return tuple(links)


def _link(found: Any, steps: list[dict[str, str]], source: Datum, target: Datum) -> Link:
    box = found.bounds
    area = Area(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    where = found.areaOfUse.rstrip(".")
    where = where if len(where) <= _LONGEST_AREA_NAME else where[:_LONGEST_AREA_NAME] + "…"
    parts = [part for part in found.name.split(" + ") if not re.match("Conversion|axis", part)]
    name = (" + ".join(parts) or found.name).replace("Inverse of ", "")
    code = " + ".join(_codes(found)) or name
    accuracy = found.accuracy if found.accuracy >= 0 else None
    paths = {grid.shortName: _installed(grid) for grid in found.grids}
    named = _Named(source, target, f"{code}, {name}; {where}", accuracy)
    return Link(
        code,
        name,
        cache(partial(_operation, steps, paths, named)),
        accuracy,
        (area,) if area.size > 0 else (),
        where,
        tuple(grid.url or grid.shortName for grid in found.grids if not paths[grid.shortName]),
    )


def _codes(found: Any) -> list[str]:
    """The codes of an operation, without PROJ's marks such as INVERSE(EPSG)."""
    parts = [found] if found.code else found.operationDetails
    names = ((re.sub(r"^(\w+\()+|\)+$", "", part.authority), part.code) for part in parts)
    return [f"{authority}:{code}" for authority, code in names if code]


def _installed(grid: Any) -> Path | None:
    places = [Path(folder, grid.shortName) for folder in QgsProjUtils.searchPaths()]
    if grid.fullName and "://" not in grid.fullName:
        places.insert(0, Path(grid.fullName))
    return next((path for path in places if path.is_file()), None)


def _parsed(pipeline: str) -> Iterator[dict[str, str]]:
    for text in filter(str.strip, pipeline.split("+step")):
        yield dict(re.findall(r"\+(\w+)=?(\S*)", text))


def _operation(
    parsed: list[dict[str, str]], paths: dict[str, Path | None], named: _Named
) -> Operation:
    source, target = named.source.ellipsoid, named.target.ellipsoid
    if all(values["proj"] == "cart" for values in parsed):
        if not parsed and not source.matches(target, 0.001):
            return Operation((GeodeticOffset(reference=named.reference, accuracy=named.accuracy),))
        parsed = [{"proj": "cart"}, {"proj": "helmert"}, {"proj": "cart", "inv": ""}]
    steps: list[Step] = []
    unnamed = True
    for index, values in enumerate(parsed):
        backward = "inv" in values
        if values["proj"] == "cart":
            ends = {0: source, len(parsed) - 1: target}
            step: Step = ToGeocentric(ends.get(index) or _ellipsoid_in(values))
        else:
            step = _shift(values, paths, named.accuracy if unnamed else 0.0, named.reference)
            if isinstance(step, Helmert) and _is_only_shift(parsed):
                names = named.source.name, named.target.name
                start, end = names[::-1] if backward else names
                step = replace(step, source_name=start, target_name=end)
            unnamed = False
        steps.append(step.inverse() if backward else step)
    if steps[0].spaces[0] is Space.GEOCENTRIC:
        steps = [ToGeocentric(source), *steps, ToGeocentric(target).inverse()]
    return Operation(tuple(steps))


def _is_only_shift(parsed: list[dict[str, str]]) -> bool:
    return sum(values["proj"] != "cart" for values in parsed) == 1


def _shift(
    values: dict[str, str], paths: dict[str, Path | None], accuracy: float | None, reference: str
) -> Step:
    def numbers(*names: str) -> list[float]:
        return [float(values.get(name, 0)) for name in names]

    if values["proj"] == "geogoffset":
        north, east, up = numbers("dlat", "dlon", "dh")
        return GeodeticOffset(north, east, up, reference, accuracy)
    if values["proj"] == "hgridshift":
        path = paths.get(values["grids"]) or Path(values["grids"])
        return GridShift(read_shift_grid(path).grids, reference, accuracy)
    convention = Convention(values.get("convention", "coordinate_frame"))
    pivot = numbers("px", "py", "pz") if values["proj"] == "molobadekas" else []
    step = Helmert.from_parameters(numbers(*_SEVEN) + pivot, convention)
    if "t_epoch" in values:
        rates = Helmert.from_parameters(numbers(*(f"d{name}" for name in _SEVEN)), convention)
        step = replace(step, epoch=float(values["t_epoch"]), rates=rates.parameters)
    return replace(step, reference=reference, accuracy=accuracy)


def _ellipsoid_in(values: dict[str, str]) -> Ellipsoid:
    shape = (f"+{key}={value}" for key, value in values.items() if key not in ("proj", "inv"))
    return _ellipsoid_of(spatial_reference(" ".join(["+proj=longlat", *shape])))


def _ellipsoid_of(reference: Any) -> Ellipsoid:
    name, flattening = reference.GetAttrValue("SPHEROID") or "", reference.GetInvFlattening()
    return recognise(Ellipsoid(name, reference.GetSemiMajor(), flattening or math.inf))


@cache
def _geographic_codes() -> dict[str, list[str]]:
    """The geographic CRSs of each datum's name and alias. Neither QGIS nor GDAL lists them."""
    codes: dict[str, list[str]] = {}
    for folder in [*QgsProjUtils.searchPaths(), *osr.GetPROJSearchPaths()]:
        path = Path(folder, "proj.db")
        if not codes and path.is_file():
            with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as database:
                for name, authority, code in database.execute(_DATUMS):
                    codes.setdefault(plain_datum_name(name), []).append(f"{authority}:{code}")
    return codes
