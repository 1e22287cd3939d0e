"""A layer's way into another CRS, as the user chose it. Layers, folders and projects share it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Array
from ....core.errors import InputError
from ....core.formats.transformation_file import write_transformation
from ....core.height_system import HeightSystem
from ....core.i18n import tr
from ....core.operation import Operation
from ..crs.passages import chosen_passage
from ..crs.plausibility import CoordinateCheck
from .features import feature_message
from .geometries import Transformed, transform_checked
from .wkb import Vertices

if TYPE_CHECKING:
    from ...job import Job

_LISTED = 20


class Conversion(NamedTuple):
    """Z goes through the operation if `use_z`, and then belongs to the system `heights`."""

    check: CoordinateCheck
    operation: Operation
    target_crs: QgsCoordinateReferenceSystem
    warn: Callable[[str], None]
    use_z: bool = False
    heights: HeightSystem | None = None

    def transform(self, vertices: Vertices, title: Callable[[int], str]) -> Transformed:
        """Check and transform geometries; `title` names the feature of the one at an index."""
        return transform_checked(vertices, self.operation, self.check, self.use_z, title, self.warn)

    def refusal(self, point: tuple[float, float, float]) -> str:
        """The reason for one of the `Transformed.failures`."""
        return self.check.refusal(self.operation, *point)

    def move(self, points: Array) -> Array:
        """Transform points without heights, given as easting + i·northing."""
        result = self.operation.attempt(points.real, points.imag)
        return result.x + 1j * result.y


class Tally:
    """The features of a file that is converted in place, and those that lost their geometry."""

    def __init__(self) -> None:
        self.count = self.lost = 0
        self._listed: list[str] = []

    def lose(self, title: str, reason: str) -> None:
        """Count a feature that could not be transformed."""
        self.lost += 1
        if self.lost <= _LISTED:
            self._listed.append(feature_message(title, reason))

    def refuse_if_all_lost(self) -> None:
        """A file in which nothing could be transformed has failed."""
        if self.lost and not self.count:
            text = tr("No feature could be processed. {first}")
            raise InputError(text.format(first=self._listed[0]))

    def notes(self) -> list[str]:
        """What the user must know of the losses."""
        text = tr("Features that are left with their attributes but no geometry: {count}.")
        return [text.format(count=self.lost), *self._listed] if self.lost else []


def target_crs(job: Job) -> QgsCoordinateReferenceSystem:
    """TARGET_CRS, which only a transformation file to a site grid can do without."""
    crs = job.crs("TARGET_CRS")
    if not crs.isValid() and not job.given("TRANSFORMATION"):
        raise InputError(tr("Choose the target CRS."))
    return crs


def chosen_conversion(
    job: Job, crs: QgsCoordinateReferenceSystem, heights: HeightSystem | None, has_z: bool
) -> Conversion:
    """The conversion of a layer in `crs`; see `chosen_passage`. OPERATION receives its chain."""
    check, target = CoordinateCheck(job, crs), target_crs(job)
    passage = chosen_passage(job, check, target, heights, has_z)
    if job.algorithm.parameterDefinition("OPERATION") and job.outputs.wanted("OPERATION"):
        write_transformation(job.outputs.file("OPERATION"), passage.transformation())
    heights = passage.target.heights
    return Conversion(check, passage.operation, target, job.warn, passage.converts_z, heights)
