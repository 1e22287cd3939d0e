"""An operation as a function of one point, without arrays: PROJ's steps, and the bundled geoid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import Callable, Optional

from ....core.heights.geoid import BundledGeoid
from ....core.operation import Operation
from ....core.step import Space, Step, undirected
from ....core.steps.affine import PlaneAffine
from ....core.steps.foreign_projection import ForeignProjection
from ....core.steps.geocentric import ToGeocentric
from ....core.steps.geoid_heights import GeoidHeights
from ....core.steps.heights import HeightOffset
from ....core.steps.helmert import Helmert
from ....core.steps.inclined_plane import InclinedPlane
from ....core.steps.partial import HeightsOnly, PositionsOnly
from ....core.steps.transverse_mercator import TransverseMercator
from ..gdal_calls import pipeline_transformation

Point = tuple[float, float, float]
#: Gives a point that is not finite where it fails.
PointChain = Callable[[float, float, float], Point]
_Part = Optional[PointChain]

#: These have no holes in their domains, so a few points speak for a whole square.
SMOOTH = (
    TransverseMercator,
    ToGeocentric,
    Helmert,
    ForeignProjection,
    PlaneAffine,
    HeightOffset,
    InclinedPlane,
)
_FAILED = (math.nan,) * 3


def point_chain(steps: Sequence[Step]) -> PointChain | None:
    """The steps as one function; None if one of them needs arrays. It is not for two threads."""
    parts: list[_Part] = []
    for smooth, run in groupby(steps, lambda step: isinstance(undirected(step), SMOOTH)):
        alike = tuple(run)
        parts += _by_proj(Operation(alike)) if smooth else map(_by_itself, alike)
    found = [part for part in parts if part is not None]
    if len(found) < len(parts):
        return None
    return found[0] if len(found) == 1 else partial(_in_turn, found)


def exact_pipeline(operation: Operation) -> str:
    """The operation's pipeline, with seven parameters in a form that PROJ inverts exactly."""
    text = operation.pipeline()
    for step in map(undirected, operation.steps):
        if isinstance(step, Helmert):
            text = text.replace(step.proj()[0], step.proj_affine())
    return text


def _by_proj(operation: Operation) -> list[_Part]:
    if not any(step.proj() for step in operation.steps):
        return []
    proj = pipeline_transformation(exact_pipeline(operation))
    return [None if proj is None else proj.TransformPoint]


def _by_itself(step: Step) -> _Part:
    inner = undirected(step)
    if isinstance(inner, GeoidHeights) and isinstance(inner.geoid, BundledGeoid):
        return partial(_over_geoid, inner.geoid.at_point, -1 if inner is step else 1)
    if not isinstance(inner, (HeightsOnly, PositionsOnly)) or Space.GEOCENTRIC in step.spaces:
        return None
    steps = (inner.operation if inner is step else inner.operation.inverse()).steps
    while isinstance(inner, HeightsOnly) and steps and not steps[-1].changes_z:
        steps = steps[:-1]
    chain = point_chain(steps)
    if chain is None:
        return None
    if isinstance(inner, HeightsOnly):
        return lambda x, y, z: (x, y, chain(x, y, z)[2])
    return partial(_positions, chain, inner is not step)


def _in_turn(parts: list[PointChain], x: float, y: float, z: float) -> Point:
    for part in parts:
        x, y, z = part(x, y, z)
        if not math.isfinite(x + z):
            return _FAILED
    return x, y, z


def _over_geoid(
    geoid: Callable[[float, float], float], sign: int, x: float, y: float, z: float
) -> Point:
    return x, y, z + sign * geoid(x, y)


def _positions(chain: PointChain, backward: bool, x: float, y: float, z: float) -> Point:
    """As `PositionsOnly`, whose way back takes two passes."""
    height = 2 * z - chain(x, y, z)[2] if backward else z
    if not math.isfinite(height):
        return _FAILED
    x, y, _ = chain(x, y, height)
    return x, y, z
