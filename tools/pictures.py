"""Retakes the pictures of walk-throughs and docks in the QGIS window, in English and Russian."""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
import traceback
from itertools import product
from pathlib import Path
from typing import Any

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
_STARTUP = f"""
import sys
from qgis.PyQt.QtCore import QTimer
sys.path.append({str(Path(__file__).resolve().parent)!r})
import pictures
QTimer.singleShot(500, pictures.take)
"""
#: Each picture's algorithm, and its parameters if they are not those of the menu's sample.
WALKS: dict[str, tuple[str, dict[str, Any]]] = {
    "gnss": ("convertcatalogue", {}),
    "calibration": ("calibratesite", {}),
    "layer": ("transformlayer", {"INPUT": Path("parcels.geojson"), "TARGET_CRS": "EPSG:20907"}),
    "parcel": ("boundarycatalogue", {}),
    "traverse": ("computetraverse", {}),
    "corrections": (
        "sheetcorrections",
        {
            "EXTENT": "78.8,79.3,54.8,55 [EPSG:4284]",
            "SCALE": "1:25000",
            "SOURCE_CRS": "EPSG:4284",
            "TARGET_CRS": "EPSG:4200",
        },
    ),
    "scans": ("georeferencefolder", {}),
    "quasigeoid": (
        "gravityraster",
        {"SHEET": "K-38", "CRS": "EPSG:28408", "STEP": 0.5, "ISOLINES": "TEMPORARY_OUTPUT"},
    ),
}
#: The pictures of docks, each with the name under which the tests of the window save it.
DOCKS = {
    "calculator": "calculator",
    **{f"dock-{name}": name for name in ("sheets", "fit", "site", "gravity")},
}


def take_docks(language: str) -> None:
    """The tests already set each dock to work, so their pictures serve."""
    from qgis_window import WINDOW_TESTS, run_in_window

    with tempfile.TemporaryDirectory() as folder:
        os.environ["PULKOVO_SCREENSHOTS"] = folder
        tests = [WINDOW_TESTS, "-k", "(fits_the_screen or is_calibrated) and not test_jobs"]
        done = run_in_window(Path(folder), language, tests)
        if done.returncode:
            sys.exit(done.stdout[-3000:])
        for name, saved in DOCKS.items():
            _keep(Path(folder, f"{saved}-{language}.png"), _picture(name, language))


def take() -> None:
    """Runs inside QGIS, and ends it."""
    try:
        name = os.environ["PULKOVO_PICTURE"]
        _take(name, *WALKS[name])
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    os._exit(0)


def _take(name: str, algorithm: str, parameters: dict[str, Any]) -> None:
    from qgis.core import Qgis, QgsSettings
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import iface

    from pulkovo.plugin.jobs import JOBS, Job, open_sample

    QgsSettings().setValue("app/projections/promptWhenMultipleTransformsExist", False)
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1100, 700)
    own = Job("", "", algorithm, parameters)
    dialog = open_sample(own if parameters else next(j for j in JOBS if j.algorithm == algorithm))
    QTest.qWait(1000)
    _save(dialog, f"{name}-dialog")
    dialog.runButton().click()
    for _ in range(1200):
        if not dialog.wasExecuted():
            QTest.qWait(100)
    if not dialog.wasExecuted():
        raise RuntimeError(f"{algorithm} did not finish")
    dialog.close()
    QTest.qWait(300)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    layers = window.findChild(QDockWidget, "Layers")
    window.resizeDocks([layers], [270], Qt.Orientation.Horizontal)
    for item in iface.messageBar().items():
        if item.widget() is None and item.level() == Qgis.MessageLevel.Info:
            iface.messageBar().popWidget(item)
    QTest.qWait(300)
    # The message bar lies over the top of the map.
    extent = iface.mapCanvas().fullExtent()
    extent.scale(1.15)
    extent.setYMaximum(extent.yMaximum() + 0.5 * extent.height())
    iface.mapCanvas().setExtent(extent)
    iface.mapCanvas().refresh()
    QTest.qWait(2500)
    _save(window, f"{name}-result")


def _save(widget: Any, name: str) -> None:
    from qgis.core import QgsApplication

    path = _picture(f"walk-{name}", QgsApplication.locale())
    widget.grab().save(str(path))
    _keep(path, path)


def _picture(name: str, language: str) -> Path:
    return IMAGES / f"{name}{'-ru' if language == 'ru' else ''}.png"


def _keep(screenshot: Path, path: Path) -> None:
    from PIL import Image

    # A palette makes the file a third of the size, and the ZIP has a limit.
    Image.open(screenshot).convert("RGB").quantize(128, dither=0).save(path, optimize=True)


if __name__ == "__main__":
    from profiles import Profile

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"some of: docks, {', '.join(WALKS)}")
    parser.add_argument("--languages", nargs="+", default=["en", "ru"])
    arguments = parser.parse_args()
    for language, name in product(arguments.languages, arguments.names or ["docks", *WALKS]):
        if name == "docks":
            take_docks(language)
            continue
        with tempfile.TemporaryDirectory() as folder:
            done = Profile(Path(folder), language).window(_STARTUP, {"PULKOVO_PICTURE": name})
        if done.returncode:
            sys.exit(done.stderr[-3000:])
