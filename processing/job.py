"""One run of an algorithm: its inputs, log, progress, report and outputs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRasterLayer,
)

from ..core.arrays import Progress, part_of
from ..core.datums.chain import link_remark
from ..core.datums.datum import Area
from ..core.errors import InputError, PulkovoError
from ..core.formats.text import LARGEST_NUMBER
from ..core.height_system import HeightSystem
from ..core.i18n import tr
from ..core.operation import Operation
from ..core.system import CoordinateSystem
from .adapters.compat import is_null
from .adapters.crs.extents import box_of
from .adapters.crs.layer_heights import field_heights, layer_heights
from .adapters.crs.library import transformation_path
from .adapters.crs.named import crs_named, is_name, is_own_name, key_remarks
from .adapters.crs.places import place_of_inputs
from .adapters.crs.resolving import crs_from_text, resolve, suspicions
from .adapters.crs.zone_choice import whole_system, zone_for
from .adapters.outputs.destinations import Outputs
from .adapters.outputs.input_files import file_of, is_file
from .adapters.reports.report import Report, accuracy_text, chain_text
from .adapters.styles.layers import Style
from .adapters.tables.features import FeatureSource
from .adapters.tables.sources import open_source
from .adapters.tables.vector_files import check_vector_file, unreadable

if TYPE_CHECKING:
    from .algorithm import Algorithm

Option = TypeVar("Option")
_NUMBER = re.compile(r"[-+]?(nan|inf|infinity|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)", re.IGNORECASE)


class CancelledError(PulkovoError):
    """The user cancelled the run."""


def too_late_to_cancel() -> str:
    """What a run says if it was cancelled while its results were being put in place."""
    return tr("The run was cancelled too late to stop it. All its results are written whole.")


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
        self._cancellable = True
        self._links_told: set[str] = set()
        #: What the message bar shows of the run.
        self.highlights: list[str] = []
        #: The CRSs of the unofficial keys that it used, by what is said of each.
        self.keys_used: dict[str, QgsCoordinateReferenceSystem] = {}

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

    def source(
        self, name: str = "INPUT", crs: QgsCoordinateReferenceSystem | None = None
    ) -> FeatureSource:
        """Features, in `crs` if that is valid; ask `given` first if they are optional."""
        source = open_source(self, name, crs)
        if source is None:
            raise self._unopened(name, self.algorithm.invalidSourceError(self.parameters, name))
        self.report.add_input(self.label(name), source.sourceName())
        if name == "INPUT" and self.algorithm.inherits_style:
            self.outputs.input_heights = self.heights(name)
        return source

    def layer(self, name: str) -> QgsMapLayer:
        """The layer behind a source or a raster, if there is one."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self.algorithm.parameterAsLayer({name: value}, name, self.context)

    def heights(self, name: str = "INPUT", field: str = "") -> HeightSystem | None:
        """What the Z of a source means, or its `field`, if its CRS or its metadata tell."""
        try:
            layer = self.layer(name)
            return field_heights(layer, field) if field else layer_heights(layer)
        except InputError as error:
            self.warn(tr("The layer's heights are taken as unknown. {reason}").format(reason=error))
            return None

    def raster(self, name: str = "INPUT") -> QgsRasterLayer:
        layer = self.read("RasterLayer", name)
        if layer is not None:
            self.report.add_input(self.label(name), layer.name())
        elif self.given(name):
            raise self._unopened(name, self.algorithm.invalidRasterError(self.parameters, name))
        return layer

    def file(self, name: str) -> Path | None:
        if not self.given(name):
            return None
        path = Path(self.read("File", name))
        self.report.add_input(self.label(name), path.name)
        # A transformation may be given by its name in the library.
        return transformation_path(self.read("File", name)) if name == "TRANSFORMATION" else path

    def required_file(self, name: str) -> Path:
        path = self.file(name)
        if path is None:
            raise InputError(tr("Choose a file for “{label}”.").format(label=self.label(name)))
        return path

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS, which may be given by a local system's name, such as `MSK-50 zone 2`.

        It is invalid where an optional one is left empty.
        """
        text = self.crs_text(name)
        if "+proj=" in text:
            return crs_from_text(text)
        if not is_name(text):
            crs = self.read("Crs", name)
            if crs.isValid() or not text:
                return crs
        zones = whole_system(text)
        zone = zone_for(self, name, zones) if zones and not is_own_name(text) else None
        crs = crs_named(zone.name if zone else text, self.warn)
        self._tell_of_key(crs)
        return crs

    def crs_text(self, name: str) -> str:
        """What is typed in a CRS parameter. It is empty for a CRS object or a layer's name."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value, _ = value.value(self.context.expressionContext())
        if not isinstance(value, str):
            return ""
        project = self.context.project()
        layers = project.mapLayersByName(value) if project else []
        return "" if any(layer.crs().isValid() for layer in layers) else value.strip()

    def system(self, crs: QgsCoordinateReferenceSystem) -> CoordinateSystem:
        """Resolve a CRS, and warn of what looks wrong in it."""
        system = resolve(crs)
        for text in suspicions(system):
            self.warn(text)
        self._tell_of_key(crs)
        if system.datum.links is not None:
            return system
        system = self.placed(system)
        # An algorithm that lets the user choose the link announces the whole chain itself.
        remark = "" if self.algorithm.parameterDefinition("LINK") else link_remark(system.datum)
        if remark and remark not in self._links_told:
            self._links_told.add(remark)
            self.info(remark)
        return system

    @cached_property
    def place(self) -> Area | None:
        """Where the data lie, if the inputs tell. An algorithm that knows better may set it."""
        return place_of_inputs(self)

    def placed(self, system: CoordinateSystem) -> CoordinateSystem:
        """A system whose datum will be linked by the best operation for `place`."""
        return system if system.conversion is None else system.at(self.place)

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

    def highlight(self, text: str) -> None:
        """As `info`, for what the user must see of the result without opening the log."""
        self.info(text)
        self.highlights.append(text)

    def warn(self, text: str) -> None:
        """Warn in the log and at the top of the report, once."""
        if text not in self.report.warnings:
            self.feedback.pushWarning(text)
            self.report.warnings.append(text)

    def announce(self, operation: Operation) -> None:
        """Put an operation's chain and accuracy into the log and the report."""
        self.feedback.pushInfo(chain_text(operation))
        self.feedback.pushInfo(accuracy_text(operation))
        self.highlights.insert(0, accuracy_text(operation))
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
        if self.feedback.isCanceled() and self._cancellable:
            raise CancelledError(tr("Cancelled. Nothing was written."))

    def still_running(self, fraction: float) -> None:
        """Progress that leaves the bar where it is, and only lets the user cancel."""
        self.progress(self.feedback.progress() / 100)

    def stage(self, start: float, end: float) -> Progress:
        """Progress of one part of the work, which fills the bar from `start` to `end`."""
        return part_of(self.progress, start, end)

    def commit_to_finishing(self) -> None:
        """The last chance to cancel, before a change that cannot be undone."""
        self.progress(1)
        self._cancellable = False

    def start(self) -> None:
        """Refuse impossible numbers and destinations, and learn which files are inputs."""
        self.progress(0)
        for parameter in self.algorithm.parameterDefinitions():
            name, kind = parameter.name(), parameter.type()
            if not self.given(name):
                continue
            if kind in ("source", "raster", "multilayer"):
                layers = (
                    self.read("LayerList", name) if kind == "multilayer" else [self.layer(name)]
                )
                for layer in filter(lambda layer: layer is not None, layers):
                    self.outputs.protect(layer)
                    path = file_of(layer)[0] if layer.providerType() == "ogr" else None
                    if path is not None:
                        check_vector_file(path, self.warn, self.still_running)
            elif kind == "file":
                self.outputs.inputs.add_file(self.read("File", name))
            elif not all(abs(value) < LARGEST_NUMBER for value in self._numbers(name, kind)):
                text = tr("“{label}” must be a finite number of a possible size.")
                raise InputError(text.format(label=self.label(name)))
        self.outputs.check_folders()

    def finish(self) -> dict[str, Any]:
        """Write the report and move all outputs into place."""
        if self.algorithm.parameterDefinition("REPORT") and self.given("REPORT"):
            self.outputs.file("REPORT").write_text(self.report.html(), encoding="utf-8")
        results = self.outputs.commit(lambda fraction: self.progress(1))
        if self.feedback.isCanceled():
            self.feedback.pushWarning(too_late_to_cancel())
        return results

    def _unopened(self, name: str, message: str) -> InputError:
        """QGIS's `message` says “not found” also of a file that is there."""
        value = self.parameters.get(name)
        return unreadable(Path(str(value))) if is_file(value) else InputError(message)

    def _tell_of_key(self, crs: QgsCoordinateReferenceSystem) -> None:
        standing, doubt = key_remarks(crs)
        if standing and standing not in self.keys_used:
            self.keys_used[standing] = crs
            self.info(standing)
        if doubt:
            self.warn(doubt)

    def _numbers(self, name: str, kind: str) -> list[float]:
        """The numbers in a parameter's value. QGIS lets `nan` pass any minimum and maximum."""
        if kind == "number":
            return [self.read("Double", name)]
        value = self.parameters.get(name)
        if kind in ("extent", "point") and isinstance(value, str):
            cells = value.partition("[")[0].split(",")
            return [float(cell) for cell in cells if _NUMBER.fullmatch(cell.strip())]
        if kind == "extent":
            return list(box_of(self.read("Extent", name)))
        return list(self.read("Point", name)) if kind == "point" else []
