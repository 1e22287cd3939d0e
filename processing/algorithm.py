"""The base of every algorithm."""

from __future__ import annotations

import html
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.errors import PulkovoError
from ..core.formats.staging import write_failure
from ..core.i18n import tr
from .adapters.crs.named import is_name
from .adapters.gui_thread import sparing_gui_objects
from .adapters.outputs.input_files import is_file
from .adapters.styles.layers import Style, apply_on_load, style_of
from .adapters.tables.table_files import table_file
from .job import Job
from .listing import Listed
from .outcome import Outcome, conclude, outcome_of
from .parameters import Parameters


class Algorithm(Listed):
    """A subclass names itself, declares its parameters and does its work in `execute`.

    Outputs reach their destinations only if `execute` returns. A `PulkovoError` becomes the
    message that the user sees.
    """

    #: Plain text; an empty line parts paragraphs.
    description = ""
    #: Whether `Job.input_style` should hold the style of the INPUT layer.
    inherits_style = False
    #: The output that holds the input's data in another system, and is named after both.
    #: If the style is inherited, that is OUTPUT.
    converted_output = ""

    def __init__(self) -> None:
        super().__init__()
        self.input_style: Style | None = None
        self._styles: dict[str, Style] = {}
        self._outcome: Outcome | None = None

    def declare(self, add: Parameters) -> None:
        """Declare the parameters."""
        raise NotImplementedError

    def execute(self, job: Job) -> dict[str, Any] | None:
        """Do the work, off the GUI thread. Return only the results that are not destinations."""
        raise NotImplementedError

    def shortHelpString(self) -> str:
        # QGIS makes a paragraph of each line.
        return html.escape(tr(self.description), quote=False).replace("\n\n", "\n")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        # QGIS goes on to build its usual dialog, which then gets our buttons.
        from .dialogs import equip_dialogs_soon

        equip_dialogs_soon()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare(Parameters(self))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # We read some files that QGIS cannot, and the run says what is wrong with the others.
        stand_ins = {}
        for one in self.parameterDefinitions():
            value = parameters.get(one.name())
            if one.type() == "source" and (is_file(value) or table_file(value, None)):
                stand_ins[one.name()] = QgsVectorLayer("Point", "", "memory")
            elif one.type() == "raster" and is_file(value):
                stand_ins[one.name()] = QgsRasterLayer()
        accepted, reason = super().checkParameterValues({**parameters, **stand_ins}, context)
        return accepted, reason

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        # Only here, on the GUI thread, may a layer's style be read or a user CRS be added.
        job = Job(self, parameters, context, None)
        if self.inherits_style:
            self.input_style = style_of(job.layer("INPUT"))
        for parameter in self.parameterDefinitions():
            # The run itself reports a name that is wrong.
            with suppress(PulkovoError):
                if parameter.type() == "crs" and is_name(job.crs_text(parameter.name())):
                    job.crs(parameter.name())
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        try:
            with sparing_gui_objects():
                return self._run(Job(self, parameters, context, feedback))
        except PulkovoError as error:
            raise QgsProcessingException(str(error)) from None
        except OSError as error:
            raise QgsProcessingException(str(write_failure(error))) from None
        except MemoryError:
            message = tr("There is not enough memory. Split the job into smaller ones.")
            raise QgsProcessingException(message) from None

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        for destination, style in self._styles.items():
            apply_on_load(context, destination, style)
        if self._outcome is not None:
            conclude(self, self._outcome, context, feedback)
        return {}

    def _run(self, job: Job) -> dict[str, Any]:
        try:
            job.start()
            results = {**(self.execute(job) or {}), **job.finish()}
        except BaseException as error:
            job.outputs.discard(error)
            raise
        self._styles, self._outcome = job.outputs.styles, outcome_of(job, results)
        return results
