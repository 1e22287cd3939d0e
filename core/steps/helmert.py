"""The seven-parameter transformation (PZ-90.11 document, 3.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..angles import RHO
from ..arrays import Floats
from ..errors import InputError
from ..i18n import tr
from ..step import Block, Description, Space, Step, proj_parameters

#: PROJ inverts `helmert` by transposing, which is 0.15 mm off at this rotation, in arcseconds.
_LARGEST_PROJ_ROTATION = 1.0


class Convention(Enum):
    """The sign of the rotations."""

    COORDINATE_FRAME = "coordinate_frame"  # the state documents, MapInfo
    POSITION_VECTOR = "position_vector"  # PROJ's towgs84, the IERS


@dataclass(frozen=True)
class Helmert(Step):
    """A similarity of geocentric space, in the coordinate-frame convention, inverted exactly.

    Parameters
    ----------
    shift : ΔX, ΔY, ΔZ, m.
    rotation : ωx, ωy, ωz, arcseconds.
    scale : m, parts per million.
    source_name, target_name : the datums at its ends.
    reference : where the parameters come from.
    accuracy : RMS of the result, m, or None if unknown.
    note : what a user should know of that accuracy.
    epoch : the year at which the parameters hold, if they have one.
    rates : yearly change of the seven parameters, in their units; see `at`.
    """

    shift: tuple[float, float, float]
    rotation: tuple[float, float, float] = (0.0, 0.0, 0.0)
    scale: float = 0.0
    source_name: str = field(default="", compare=False)
    target_name: str = field(default="", compare=False)
    reference: str = field(default="", compare=False)
    accuracy: float | None = field(default=None, compare=False)
    note: str = field(default="", compare=False)
    epoch: float | None = None
    rates: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if not all(map(math.isfinite, self.parameters)) or abs(self.scale) >= 1e5:
            raise InputError(
                tr(
                    "The seven parameters must be finite numbers: shifts in metres, rotations in "
                    "arcseconds and the scale's difference from 1 in parts per million."
                )
            )

    @classmethod
    def from_parameters(
        cls, values: Sequence[float], convention: Convention = Convention.COORDINATE_FRAME
    ) -> Helmert:
        """From three shifts, or from all seven parameters in the stated convention.

        Ten values are a Molodensky-Badekas set: the seven, then X, Y and Z of the point about
        which it turns and scales. That is the same similarity with other shifts.
        """
        if len(values) == 10:
            step, pivot = cls.from_parameters(values[:7], convention), np.array(values[7:], float)
            x, y, z = (np.add(step.shift, pivot) - step.matrix @ pivot).tolist()
            return replace(step, shift=(x, y, z))
        if len(values) not in (3, 7):
            raise InputError(
                tr(
                    "Give three shifts, or seven parameters (ΔX ΔY ΔZ ωx ωy ωz m), or for "
                    "Molodensky-Badekas those seven and X Y Z of the centre of rotation. "
                    "Numbers found: {count}."
                ).format(count=len(values))
            )
        x, y, z, rx, ry, rz, scale = [*map(float, values), 0.0, 0.0, 0.0, 0.0][:7]
        if convention is Convention.POSITION_VECTOR:
            rx, ry, rz = 0 - rx, 0 - ry, 0 - rz
        return cls((x, y, z), (rx, ry, rz), scale)

    @property
    def parameters(self) -> tuple[float, ...]:
        """ΔX, ΔY, ΔZ, ωx, ωy, ωz and m."""
        return (*self.shift, *self.rotation, self.scale)

    @cached_property
    def matrix(self) -> Floats:
        """Rotation and scale together: all that a baseline vector takes (3.11)."""
        x, y, z = np.array(self.rotation) / RHO
        return (1 + self.scale * 1e-6) * np.array([[1, z, -y], [-z, 1, x], [y, -x, 1]])

    @cached_property
    def _inverse_matrix(self) -> Floats:
        return np.asarray(np.linalg.inv(self.matrix), dtype=np.float64)

    def at(self, epoch: float) -> Helmert:
        """The parameters carried to another year by their rates; without rates, the same step."""
        if not self.rates or self.epoch is None:
            return self
        years = epoch - self.epoch
        moved = self.from_parameters([p + r * years for p, r in zip(self.parameters, self.rates)])
        return replace(
            self, shift=moved.shift, rotation=moved.rotation, scale=moved.scale, epoch=epoch
        )

    @property
    def spaces(self) -> tuple[Space, Space]:
        return Space.GEOCENTRIC, Space.GEOCENTRIC

    def forward(self, block: Block) -> Block:
        return _affine(self.matrix, np.array(self.shift), block)

    def backward(self, block: Block) -> Block:
        return _affine(self._inverse_matrix, -self._inverse_matrix @ self.shift, block)

    def describe(self) -> Description:
        title = tr("Seven-parameter transformation")
        if self.source_name and self.target_name:
            title = f"{tr(self.source_name)} → {tr(self.target_name)}"
        parameters = [
            (tr("ΔX, ΔY, ΔZ, m"), _numbers(self.shift)),
            (tr("ωx, ωy, ωz, ″ (coordinate frame)"), _numbers(self.rotation)),
            (tr("Scale, ppm"), _numbers([self.scale])),
        ]
        if self.epoch is not None:
            parameters.append((tr("Epoch"), str(self.epoch)))
        notes = (tr(self.note),) if self.note else ()
        return Description(title, tuple(parameters), tr(self.reference), self.accuracy, notes)

    def describe_inverse(self) -> Description:
        if not (self.source_name and self.target_name):
            return super().describe_inverse()
        title = tr("{target} → {source} (the parameters of {source} → {target}, inverted)")
        return self.describe()._replace(
            title=title.format(source=tr(self.source_name), target=tr(self.target_name))
        )

    def proj(self) -> list[str]:
        if math.hypot(*self.rotation) > _LARGEST_PROJ_ROTATION:
            return [self.proj_affine()]
        x, y, z = self.shift
        rx, ry, rz = self.rotation
        numbers = proj_parameters(x=x, y=y, z=z, rx=rx, ry=ry, rz=rz, s=self.scale)
        return [f"+proj=helmert {numbers} +convention=coordinate_frame"]

    def proj_affine(self) -> str:
        """The step as PROJ's `affine`, which PROJ inverts exactly, and `helmert` only to 0.1 mm."""
        x, y, z = self.shift
        matrix = {f"s{i + 1}{j + 1}": float(v) for (i, j), v in np.ndenumerate(self.matrix)}
        return f"+proj=affine {proj_parameters(xoff=x, yoff=y, zoff=z, **matrix)}"


def combine(steps: Sequence[Step]) -> Helmert:
    """One set of parameters for a chain of Helmert steps and their inverses.

    Products of rotations are dropped: under 0.2 mm for rotations within 1″.
    """
    reach = 1e7
    block = Block(*np.hstack([np.zeros((3, 1)), reach * np.eye(3)]))
    for step in steps:
        block = step.forward(block)
    images = np.array([block.x, block.y, block.z])
    matrix = (images[:, 1:] - images[:, :1]) / reach
    factor = np.trace(matrix) / 3
    skew = (matrix - matrix.T) * (RHO / 2 / factor)
    return Helmert.from_parameters(
        [*images[:, 0], skew[1, 2], skew[2, 0], skew[0, 1], (factor - 1) * 1e6]
    )


def _affine(matrix: Floats, shift: Floats, block: Block) -> Block:
    x, y, z = block.x, block.y, block.z
    return Block(*(a * x + b * y + c * z + d for (a, b, c), d in zip(matrix, shift)))


def _numbers(values: Sequence[float]) -> str:
    return ", ".join(f"{value + 0:.10g}" for value in values)
