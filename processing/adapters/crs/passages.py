"""The parameters by which a user says what Z means, and the passage that they give."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.datums.datum import Datum
from ....core.datums.registry import WGS84
from ....core.errors import InputError
from ....core.height_system import HeightSystem
from ....core.heights.passage import HeightRule, Passage, passage_between
from ....core.heights.systems import HEIGHT_SYSTEMS
from ....core.i18n import tr
from ....core.system import CoordinateSystem
from ..rasters.grids import chosen_grid
from .heights import crs_heights, grid_heights
from .operations import announce, chosen_link

if TYPE_CHECKING:
    from ...job import Job
    from ...parameters import Parameters
    from ..tables.features import FeatureSource
    from .plausibility import CoordinateCheck


def height_labels() -> list[str]:
    """The options of a choice of heights; `heights_at` reads them."""
    own = [tr("As the CRS or the layer states"), tr("Ellipsoidal heights on the CRS's datum")]
    return own + [heights.title for heights in _listed()]


def heights_at(index: int, datum: Datum) -> HeightSystem | None:
    """The heights of an option of `height_labels`, for a CRS on `datum`."""
    return [None, HeightSystem.ellipsoidal(datum), *_listed()][index]


def declare_heights(add: Parameters, advanced: bool = False) -> None:
    """SOURCE_HEIGHTS, TARGET_HEIGHTS, HEIGHTS and GRID, which `chosen_passage` reads."""
    hint = tr("GNSS receivers give ellipsoidal heights; phones and drones usually give EGM96 ones.")
    add.choice(
        "SOURCE_HEIGHTS", tr("Source heights"), height_labels(), hint=hint, advanced=advanced
    )
    add.choice("TARGET_HEIGHTS", tr("Target heights"), height_labels(), advanced=advanced)
    rules = [
        tr("Keep Z, unless both the source and the target state their heights"),
        tr("Z is ellipsoidal, unless other heights are stated"),
        tr("Never change Z"),
    ]
    add.choice("HEIGHTS", tr("What to do with Z"), rules, advanced=True)
    hint = tr(
        "A raster of the quasigeoid, such as a fitted one. It turns ellipsoidal heights into "
        "normal ones, or back, in place of the bundled EGM2008."
    )
    add.raster("GRID", tr("Height grid"), optional=True, advanced=True, hint=hint)


def has_heights(source: FeatureSource) -> bool:
    """Whether the geometries of a source have Z, or may have it."""
    kind = source.wkbType()
    return bool(QgsWkbTypes.hasZ(kind) or kind == QgsWkbTypes.Type.Unknown)


def parameter_heights(job: Job, name: str) -> HeightSystem | None:
    """The heights that the CRS in a parameter states."""
    if not _has(job, name) or not job.given(name):
        return None
    return crs_heights(job.crs(name), job.crs_text(name))


def source_heights(
    job: Job, check: CoordinateCheck, own: HeightSystem | None = None
) -> HeightSystem | None:
    """What Z means in the input: as the user says, or else as the input itself does."""
    chosen = chosen_height_system(job, "SOURCE_HEIGHTS", check.system)
    return chosen or parameter_heights(job, "SOURCE_CRS") or own or crs_heights(check.crs)


def chosen_passage(
    job: Job,
    check: CoordinateCheck,
    target_crs: QgsCoordinateReferenceSystem,
    own: HeightSystem | None = None,
    has_z: bool = True,
) -> Passage:
    """The passage from the CRS of `check` to `target_crs`. The log and the report tell of it.

    It needs `declare_operation`; the parameters of `declare_heights` are read if they are there.

    Parameters
    ----------
    own : the heights of the input, from `layer_heights`. The user's choices come before them.
    has_z : whether the input has heights at all.
    """
    source, target = check.system, job.system(target_crs)
    asked = chosen_height_system(job, "TARGET_HEIGHTS", target)
    last = asked or parameter_heights(job, "TARGET_CRS") or crs_heights(target_crs)
    rule = job.choice("HEIGHTS", list(HeightRule)) if _has(job, "HEIGHTS") else HeightRule.AUTOMATIC
    grid = chosen_grid(job) if _has(job, "GRID") else None
    link = chosen_link(job, source, target, check)
    passage = passage_between(
        source.with_heights(source_heights(job, check, own)),
        target.with_heights(last),
        rule,
        link.transformation,
        link.direction,
        link.by_parameters,
        None if grid is None else grid_heights(grid),
        has_z,
    )
    if (
        asked is not None
        and passage.warning
        and not passage.converts_z
        and rule is not HeightRule.NEVER
    ):
        raise InputError(
            tr("Nothing states what kind of height Z is now. Choose it in “{label}”.").format(
                label=job.label("SOURCE_HEIGHTS")
            )
        )
    start, end = passage.source, passage.target
    if start.conversion is not None and not end.datum.is_same(start.datum):
        check.expect_within(end.datum.area, tr(end.datum.name))
    announce(job, passage.operation)
    if has_z:
        (job.highlight if passage.converts_z else job.info)(passage.remark)
    elif last is not None and not passage.converts_z:
        job.info(tr("The input has no Z, so there are no heights to convert."))
    if passage.warning:
        job.warn(passage.warning)
    if passage.converts_z:
        check.watch_heights(passage.operation)
    return passage


def _listed() -> list[HeightSystem]:
    return [HeightSystem.ellipsoidal(WGS84), *HEIGHT_SYSTEMS.values()]


def chosen_height_system(job: Job, name: str, system: CoordinateSystem) -> HeightSystem | None:
    """The heights chosen among `height_labels` for `system`; None for the first option."""
    index = job.choice(name, range(len(height_labels()))) if _has(job, name) else 0
    if index == 1 and system.conversion is None:
        raise InputError(
            tr("“{name}” has no ellipsoid. Choose other heights in “{label}”.").format(
                name=system.title, label=job.label(name)
            )
        )
    return heights_at(index, system.datum)


def _has(job: Job, name: str) -> bool:
    return job.algorithm.parameterDefinition(name) is not None
