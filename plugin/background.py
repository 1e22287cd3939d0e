"""Runs algorithms and computations as QGIS tasks, with progress and cancelling."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsTask,
)

from ..core.arrays import Progress
from ..core.errors import PulkovoError
from ..processing.adapters.gui_thread import sparing_gui_objects
from ..processing.job import CancelledError, too_late_to_cancel

# A task's thread may still use its context after its owner has gone.
_running: dict[QgsTask, tuple[Any, ...]] = {}
_CLOSING_MILLISECONDS = 5000


class _Feedback(QgsProcessingFeedback):
    speaks_itself = True

    def __init__(self) -> None:
        super().__init__()
        self.problems: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        # QGIS wraps the message of a Python algorithm's exception in a traceback.
        self.problems.append(error.rpartition("QgsProcessingException: ")[2].strip())

    def pushWarning(self, warning: str) -> None:
        self.problems.append(warning)


class _Computation(QgsTask):
    def __init__(self, title: str, work: Callable[[Progress], Any]) -> None:
        super().__init__(title)
        self._work = work
        self.result: Any = None
        self.error: Exception | None = None

    def run(self) -> bool:
        try:
            with sparing_gui_objects():
                self.result = self._work(self._progress)
        # QGIS would show any exception in a widget, which this thread must not make.
        except Exception as error:
            self.error = error
        return self.error is None

    def _progress(self, fraction: float) -> None:
        self.setProgress(100 * fraction)
        if self.isCanceled():
            raise CancelledError


class Background:
    """The tasks of one owner. Their errors go to `warn`; a cancelled task says nothing."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._tasks: set[QgsTask] = set()
        self._cancelled: set[QgsTask] = set()
        #: Is told a task's percentage, and 0 whenever `busy` may have changed.
        self.progressed: Callable[[float], None] = lambda percent: None
        #: Is told when the user cancels a task in QGIS's own list.
        self.stopped: Callable[[], None] = lambda: None

    @property
    def busy(self) -> bool:
        return bool(self._tasks)

    def run_algorithm(
        self,
        name: str,
        parameters: dict[str, Any],
        done: Callable[[dict[str, Any]], None] | None = None,
    ) -> None:
        """Run `pulkovo:<name>`. Outputs given as `into_project()` are added, styled."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"pulkovo:{name}")
        context, feedback = QgsProcessingContext(), _Feedback()
        context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        if task.isCanceled():  # It could not be prepared, and would never report.
            self._warn(" ".join(feedback.problems))
            return

        def executed(succeeded: bool, results: dict[str, Any]) -> None:
            wanted = self._release(task)
            if not wanted or feedback.isCanceled():
                if feedback.problems[-1:] == [too_late_to_cancel()]:
                    self._warn(feedback.problems[-1])
                elif wanted:
                    self.stopped()
                return
            for problem in feedback.problems[:3] if succeeded else feedback.problems[-1:]:
                self._warn(problem)
            if succeeded:
                load_results(context, feedback)
                if done is not None:
                    done(results)

        task.executed.connect(executed)
        self._start(task, algorithm, context, feedback)

    def compute(
        self,
        title: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], None],
        failed: Callable[[str], None] | None = None,
    ) -> None:
        """Run `work`, which must touch no layer or widget, and hand its result to `done`."""
        task = _Computation(title, work)

        def finished(succeeded: bool) -> None:
            if not self._release(task):
                return
            if succeeded:
                done(task.result)
            elif task.isCanceled() or task.error is None:
                self.stopped()
            elif isinstance(task.error, (PulkovoError, OSError, MemoryError)):
                (failed or self._warn)(str(task.error))
            else:
                raise task.error

        task.taskCompleted.connect(lambda: finished(True))
        task.taskTerminated.connect(lambda: finished(False))
        self._start(task)

    def cancel(self) -> None:
        """Cancel all tasks; their results will be ignored."""
        tasks, self._tasks = self._tasks, set()
        self._cancelled |= tasks
        for task in tasks:
            task.cancel()
        self.progressed(0)

    def close(self) -> None:
        """Cancel, and let the threads end before the code that they run is unloaded."""
        self.progressed, self._warn = lambda percent: None, lambda text: None
        self.cancel()
        for task in list(self._cancelled):
            if task.status() == QgsTask.TaskStatus.Running:
                task.waitForFinished(_CLOSING_MILLISECONDS)

    def _start(self, task: QgsTask, *keep: Any) -> None:
        _running[task] = keep
        self._tasks.add(task)
        task.progressChanged.connect(lambda percent: self.progressed(percent))
        QgsApplication.taskManager().addTask(task)
        self.progressed(0)

    def _release(self, task: QgsTask) -> bool:
        """Forget a finished task, and say whether its result is still wanted."""
        _running.pop(task, None)
        wanted = task in self._tasks
        self._tasks.discard(task)
        self._cancelled.discard(task)
        self.progressed(0)
        return wanted


def into_project(title: str = "", destination: str = QgsProcessing.TEMPORARY_OUTPUT) -> Any:
    """An output's value that has its layer added to the project."""
    definition = QgsProcessingOutputLayerDefinition(destination, QgsProject.instance())
    definition.destinationName = title
    return definition


def load_results(context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
    """Add the layers that a finished algorithm asked to load, and style them."""
    loaded = []
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
        if layer is not None:
            loaded.append((layer, details))
    # Rasters first, so that they hide no lines.
    for layer, details in sorted(loaded, key=lambda pair: not isinstance(pair[0], QgsRasterLayer)):
        layer.setName(details.name)
        context.project().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer) or layer)
        if details.postProcessor() is not None:
            details.postProcessor().postProcessLayer(layer, context, feedback)
