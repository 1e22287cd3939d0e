"""Background runs leave the objects of the GUI thread alone."""

import gc
import threading

from qgis.core import QgsApplication, QgsProcessingContext
from qgis_support import Log


def test_a_background_run_collects_no_older_garbage():
    threads, results = [], {}

    class ClosedDialog:
        def __del__(self):
            threads.append(threading.current_thread())

    class Collecting(Log):
        def pushInfo(self, text):
            results["collected"] = gc.collect()

    def work():
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("pulkovo:sheetframes")
        given = {"NAMES": "N-37-4", "OUTPUT": "memory:"}
        results["ok"] = algorithm.run(given, QgsProcessingContext(), Collecting())[1]

    worker = threading.Thread(target=work)
    gc.disable()
    try:
        dialog = ClosedDialog()
        dialog.cycle = dialog
        del dialog
        worker.start()
        worker.join()
        gc.collect()
    finally:
        gc.enable()
    assert results["ok"]
    assert "collected" in results
    assert threads == [threading.main_thread()]
