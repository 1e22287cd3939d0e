"""Keeps on the GUI thread what belongs there, while work runs in the background."""

from __future__ import annotations

import gc
import threading
from collections.abc import Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.arrays import Progress
from ...core.errors import PulkovoError

Result = TypeVar("Result")
# A courier must outlive its delivery, even one that its sender no longer waits for.
_under_way: set[QObject] = set()
_workers: list[object] = []
_workers_lock = threading.Lock()


class _Courier(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work = work
        self.future: Future[Any] = Future()

    @pyqtSlot()
    def deliver(self) -> None:
        if self.future.set_running_or_notify_cancel():
            try:
                self.future.set_result(self._work())
            except Exception as error:
                self.future.set_exception(error)
        _under_way.discard(self)


def is_gui_thread() -> bool:
    """Whether the caller runs on the GUI thread."""
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def on_gui_thread(work: Callable[[], Result], still_running: Progress) -> Result:
    """The result of `work`. Until the GUI thread has begun it, `still_running` may cancel it."""
    if is_gui_thread():
        return work()
    courier = _Courier(work)
    future: Future[Result] = courier.future
    courier.moveToThread(QCoreApplication.instance().thread())
    _under_way.add(courier)
    courier.sent.connect(courier.deliver, Qt.ConnectionType.QueuedConnection)
    courier.sent.emit()
    while not wait([future], 0.1).done:
        try:
            still_running(0)
        except PulkovoError:
            if future.cancel():
                raise
    return future.result()


@contextmanager
def sparing_gui_objects() -> Iterator[None]:
    """Keep Python's garbage collector off all objects that are older than this background work.

    It runs in whichever thread is busy. If it destroys a closed dialog's layers in ours, QGIS
    later crashes.
    """
    if is_gui_thread():
        yield
        return
    with _workers_lock:
        _workers.append(None)
        gc.freeze()
    try:
        yield
    finally:
        with _workers_lock:
            _workers.pop()
            if not _workers:
                gc.unfreeze()
