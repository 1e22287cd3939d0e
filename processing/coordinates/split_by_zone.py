"""pulkovo:splitbyzone."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingParameterFolderDestination,
)

from ...core.arrays import Array
from ...core.i18n import mark, tr
from ...core.operation import Operation, impossible_degrees
from ...core.projection.regional import RegionalKey, keys_of, zones_of
from ...core.projection.zones import easting_zone, gauss_krueger, zone_number
from ...core.step import Space
from ...core.system import operation_between
from ..adapters.crs.lookup import crs_of
from ..adapters.crs.named import crs_named, is_own_name
from ..adapters.crs.operations import declare_source_crs, source_crs
from ..adapters.crs.plausibility import CoordinateCheck, misplaced
from ..adapters.crs.zone_choice import whole_system, zone_for
from ..adapters.outputs.sinks import Sink
from ..adapters.tables.catalogues import counts_by_zone
from ..adapters.tables.features import Batch, FeatureSource, Rejects, batches
from ..adapters.tables.geometries import transform_batch, transform_vertices
from ..adapters.tables.wkb import Vertices
from ..algorithm import Algorithm
from ..job import Job
from ..parameters import Parameters
from .zoning import (
    chosen_zoning,
    declare_regional,
    declare_zoning,
    middle_longitudes,
    nearest_zones,
    regional_zones,
)


class _Part(NamedTuple):
    path: Path
    operation: Operation
    sink: Sink
    check: CoordinateCheck


class SplitByZone(Algorithm):
    identifier = "splitbyzone"
    title = mark("Split layer by zone")
    keywords = mark("zone, split, Gauss-Krüger, separate")
    description = mark(
        "Writes one GeoPackage for each Gauss-Krüger zone that the layer reaches, projected into "
        "that zone on the layer's datum: zone_07.gpkg, zone_08.gpkg and so on.\n\n"
        "Features are not cut: each goes whole to the zone that holds its middle.\n\n"
        "With a regional system, such as MSK-50, each feature goes to the zone with the nearest "
        "central meridian. If the layer is already in an MSK but mixes coordinates of several "
        "zones, each feature goes to the zone whose number its easting begins with, and keeps its "
        "coordinates."
    )
    inherits_style = True

    def declare(self, add: Parameters) -> None:
        add.source("INPUT", tr("Input layer"))
        declare_source_crs(add)
        declare_zoning(add)
        declare_regional(add)
        add.switch("LOAD", tr("Add the layers to the project"), True)
        CoordinateCheck.declare(add)
        add.custom(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the zones")))
        self.addOutput(QgsProcessingOutputMultipleLayers("LAYERS", tr("Layers")))
        Rejects.declare(add)
        add.report()

    def execute(self, job: Job) -> dict[str, Any]:
        source = job.source()
        _take_mixed_source(job)
        check = CoordinateCheck(job, source_crs(job, source.sourceCrs()))
        width, style = chosen_zoning(job)
        folder = job.outputs.folder("OUTPUT")
        rejects = Rejects(job, source, check.crs)
        use_z = check.system.space is Space.GEOCENTRIC
        parts: dict[int, _Part] = {}
        zones, own = regional_zones(job), zones_of(check.system)
        mixed = bool(zones) and own == zones and _has_other_zones(job, source, check, zones)
        extended = job.switch("ALLOW_OUTSIDE_ZONE")
        if own and not (zones or extended) and _has_other_zones(job, source, check, own):
            zones, mixed = own, True
        if own and not zones:
            text = tr("The state zones are used. For the zones of {name}, give it in “{label}”.")
            job.info(
                text.format(name=next(iter(own.values())).family_title, label=job.label("SYSTEM"))
            )

        def zone_of(batch: Batch) -> Array:
            """−1 for a feature that has none."""
            if mixed:
                return _written_zones(batch, zones)
            middles = middle_longitudes(batch.geometries, check.system)
            known = np.nan_to_num(middles)
            numbers = nearest_zones(zones, known) if zones else zone_number(known, width)
            return np.where(np.isfinite(middles), numbers, -1)

        for batch in batches(source, job.progress):
            for number, members in _by_zone(batch, zone_of(batch), check, rejects):
                if number not in parts:
                    if zones:
                        crs = crs_named(zones[number].name, job.warn)
                    else:
                        crs = crs_of(gauss_krueger(check.system.datum, number, width, style))
                    start = CoordinateCheck(job, crs) if mixed else check
                    if not parts:
                        start.expect_region(job.system(crs))
                    parts[number] = _open(
                        job, source, start, folder / f"zone_{number:02d}.gpkg", crs
                    )
                part = parts[number]
                part.sink.add_features(
                    transform_batch(members, part.operation, part.check, rejects, use_z, job.warn)
                )

        for number, part in sorted(parts.items()):
            title = tr("Zone {number}").format(number=number)
            job.info(f"{title}: {part.path.name}, {part.sink.count}")
            if job.switch("LOAD") and job.context.project() is not None:
                job.outputs.load("LAYERS", str(part.path), title, job.input_style)
        if parts:
            counts = counts_by_zone({zone: part.sink.count for zone, part in parts.items()})
            job.info(tr("Features in each zone: {counts}.").format(counts=counts))
        else:
            job.warn(tr("No feature has a zone, so no layer was written."))
        layers = [str(part.path) for _, part in sorted(parts.items())]
        return {"LAYERS": layers, **rejects.finish(sum(p.sink.count for p in parts.values()))}


def _by_zone(
    batch: Batch, numbers: Array, check: CoordinateCheck, rejects: Rejects
) -> Iterator[tuple[int, Batch]]:
    placed = numbers >= 0
    for index in np.flatnonzero(~placed):
        rejects.add(batch.features[index], _no_zone(batch.geometries[index], check))
    for number in np.unique(numbers[placed]).tolist():
        members = np.flatnonzero(numbers == number)
        yield number, Batch(*([column[index] for index in members] for column in batch))


def _written_zones(batch: Batch, zones: dict[int, RegionalKey]) -> Array:
    """The zone that the first easting of each feature begins with; −1 if it is none of `zones`."""
    vertices, numbers = Vertices(batch.geometries), np.full(len(batch.geometries), -1)
    owners, first = np.unique(vertices.owner, return_index=True)
    millions = easting_zone(np.clip(np.nan_to_num(vertices.x[first]), 0, 1e9))
    numbers[owners] = np.where(np.isin(millions, list(zones)), millions, -1)
    return numbers


def _has_other_zones(
    job: Job, source: FeatureSource, check: CoordinateCheck, zones: dict[int, RegionalKey]
) -> bool:
    """Whether any easting begins with another of `zones` than the one of the layer's CRS."""
    own = {-1, *(key.millions for key in keys_of(check.system))}
    return any(
        set(_written_zones(batch, zones).tolist()) - own
        for batch in batches(source, job.still_running)
    )


def _take_mixed_source(job: Job) -> None:
    """Let SOURCE_CRS name a whole regional system for a layer that mixes its zones."""
    text = job.crs_text("SOURCE_CRS")
    zones = () if is_own_name(text) else whole_system(text)
    if zones and zone_for(job, "SOURCE_CRS", zones) is None:
        system = job.parameters["SYSTEM"] if job.given("SYSTEM") else text
        job.parameters = {**job.parameters, "SOURCE_CRS": zones[0].name, "SYSTEM": system}


def _no_zone(geometry: bytes, check: CoordinateCheck) -> str:
    vertices, operation = Vertices([geometry]), check.system.to_geodetic()
    if not vertices.x.size:
        return tr("The feature has no geometry.")
    failures = transform_vertices(vertices, operation, check.system, True).failures
    if not failures and misplaced(check.system, vertices.x).any():
        text = tr("The easting {easting} is outside the zone of {crs}.")
        return text.format(easting=f"{vertices.x[0]:.12g}", crs=check.system.title)
    return check.refusal(operation, *failures[0]) if failures else impossible_degrees()


def _open(
    job: Job,
    source: FeatureSource,
    check: CoordinateCheck,
    path: Path,
    crs: QgsCoordinateReferenceSystem,
) -> _Part:
    operation = operation_between(check.system, job.system(crs))
    if operation.accuracy != 0:
        job.announce(operation)
    sink = job.outputs.extra_sink(path, source.fields(), source.wkbType(), crs)
    return _Part(path, operation, sink, check)
