"""One run of an algorithm: its inputs, log, progress, report and outputs."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ..core.arrays import Progress, part_of
from ..core.errors import InputError, PulkovoError
from ..core.i18n import tr
from ..core.operation import Operation
from ..core.system import CoordinateSystem
from .adapters.compat import is_null
from .adapters.crs import crs_from_text, resolve, suspicions
from .adapters.outputs import Outputs
from .adapters.report import Report, accuracy_text, chain_text
from .adapters.styles import Style

if TYPE_CHECKING:
    from .algorithm import Algorithm

Option = TypeVar("Option")


class CancelledError(PulkovoError):
    """The user cancelled the run."""


class Job:
    """What `Algorithm.execute` works with. Readers give None or "" for an empty optional input."""

    def __init__(
        self,
        algorithm: Algorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.report = Report(algorithm.displayName())
        self.outputs = Outputs(algorithm, parameters, context, self.warn)

    @property
    def input_style(self) -> Style | None:
        """The style of the INPUT layer, if the algorithm `inherits_style`."""
        return self.algorithm.input_style

    def given(self, name: str) -> bool:
        """Whether a parameter has a value, its default included."""
        value = self.parameters.get(name)
        if is_null(value):
            value = self.algorithm.parameterDefinition(name).defaultValue()
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def label(self, name: str) -> str:
        """A parameter's name as the user sees it."""
        return str(self.algorithm.parameterDefinition(name).description())

    def read(self, kind: str, name: str, *extra: Any) -> Any:
        """A value through QGIS's `parameterAs<kind>`, for the kinds that have no method here."""
        reader = getattr(self.algorithm, f"parameterAs{kind}")
        return reader(self.parameters, name, self.context, *extra)

    def source(self, name: str = "INPUT") -> QgsProcessingFeatureSource:
        """Features; read them through `adapters.features`."""
        source = self.read("Source", name)
        if source is not None:
            self._note_layer(name, self.layer(name), source.sourceName())
        elif self.given(name):
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def layer(self, name: str) -> QgsMapLayer:
        """The layer behind a source or a raster, if there is one."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self.algorithm.parameterAsLayer({name: value}, name, self.context)

    def raster(self, name: str = "INPUT") -> QgsRasterLayer:
        layer = self.read("RasterLayer", name)
        if layer is not None:
            self._note_layer(name, layer, layer.name())
        elif self.given(name):
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        return layer

    def file(self, name: str) -> Path | None:
        if not self.given(name):
            return None
        path = Path(self.read("File", name))
        self.outputs.protect(str(path))
        self.report.add_input(self.label(name), path.name)
        return path

    def required_file(self, name: str) -> Path:
        path = self.file(name)
        if path is None:
            raise InputError(tr("Choose a file for “{label}”.").format(label=self.label(name)))
        return path

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS; it is invalid where an optional one is left empty."""
        value = self.parameters.get(name)
        if isinstance(value, str) and "+proj=" in value:
            return crs_from_text(value)
        crs = self.read("Crs", name)
        if isinstance(value, str) and value.strip() and not crs.isValid():
            raise InputError(tr("“{text}” is not a CRS that QGIS knows.").format(text=value[:200]))
        return crs

    def system(self, crs: QgsCoordinateReferenceSystem) -> CoordinateSystem:
        """Resolve a CRS, and warn of what looks wrong in it."""
        system = resolve(crs)
        for text in suspicions(system):
            self.warn(text)
        return system

    def choice(self, name: str, options: Sequence[Option]) -> Option:
        """The one of `options` that stands where the chosen label does."""
        index = self.read("Enum", name)
        labels = self.algorithm.parameterDefinition(name).options()
        self.report.add_input(self.label(name), labels[index])
        return options[index]

    def switch(self, name: str) -> bool:
        return bool(self.read("Boolean", name))

    def text(self, name: str) -> str:
        """A typed text, or the name of a chosen field."""
        return str(self.read("String", name)).strip() if self.given(name) else ""

    def number(self, name: str) -> float:
        """A number. Ask `given` first if it is optional."""
        value = float(self.read("Double", name))
        self.report.add_input(self.label(name), f"{value:.12g}")
        return value

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def info(self, text: str) -> None:
        """Tell the log and the report."""
        self.feedback.pushInfo(text)
        self.report.add_remark(text)

    def warn(self, text: str) -> None:
        """Warn in the log and at the top of the report, once."""
        if text not in self.report.warnings:
            self.feedback.pushWarning(text)
            self.report.warnings.append(text)

    def announce(self, operation: Operation) -> None:
        """Put an operation's chain and accuracy into the log and the report."""
        self.feedback.pushInfo(chain_text(operation))
        self.feedback.pushInfo(accuracy_text(operation))
        for step in operation.describe():
            if step.source:
                self.feedback.pushInfo(f"{step.title}: {step.source}")
            for note in step.notes:
                self.feedback.pushInfo(note)
        for note in operation.notes:
            self.feedback.pushInfo(note)
        self.report.add_operation(operation)

    def progress(self, fraction: float) -> None:
        """Show progress, 0 to 1, and stop the run if it was cancelled. It suits the core."""
        if not self.feedback.isCanceled():
            self.feedback.setProgress(100 * fraction)
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. Nothing was written."))

    def still_running(self, fraction: float) -> None:
        """Progress that leaves the bar where it is, and only lets the user cancel."""
        self.progress(self.feedback.progress() / 100)

    def stage(self, start: float, end: float) -> Progress:
        """Progress of one part of the work, which fills the bar from `start` to `end`."""
        return part_of(self.progress, start, end)

    def finish(self) -> dict[str, Any]:
        """Write the report and move all outputs into place."""
        if self.algorithm.parameterDefinition("REPORT") and self.given("REPORT"):
            self.outputs.file("REPORT").write_text(self.report.html(), encoding="utf-8")
        self.progress(1)
        return self.outputs.commit()

    def _note_layer(self, name: str, layer: QgsMapLayer, title: str) -> None:
        if layer is not None:
            self.outputs.protect(layer.source())
        self.report.add_input(self.label(name), title)
