"""The everyday jobs: their dialogs, samples, results' names and messages."""

import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QScrollBar, QTextEdit
from window_support import click, screenshot, settle, wait_until

from pulkovo.plugin.jobs import JOBS, open_job, open_sample
from pulkovo.processing.adapters.resources import RESOURCES

BY_NAME = {job.algorithm: job for job in JOBS}


def finish(plugin, dialog):
    """Press Run, and give the message that follows."""
    plugin.interface.messages.clear()
    click(dialog.runButton())
    wait_until(lambda: dialog.wasExecuted() or "Execution failed" in log_of(dialog))
    assert dialog.wasExecuted(), log_of(dialog)
    settle()
    dialog.close()
    return plugin.interface.messages.item


def text_of(message):
    return message.widget().findChild(QLabel).text()


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def shown(dialog):
    values = {name: one.parameterValue() for name, one in dialog.mainWidget().wrappers.items()}
    dialog.close()
    return values


def layer_names():
    return sorted(layer.name() for layer in QgsProject.instance().mapLayers().values())


def test_the_menu_and_the_toolbar_begin_with_the_jobs(plugin):
    for holder in (plugin.interface.menu, plugin.interface.toolbar):
        assert holder.actions()[: len(JOBS)] == list(plugin.interface.jobs.values())
    assert not any(action.icon().pixmap(24).isNull() for action in plugin.interface.jobs.values())


@pytest.mark.parametrize("name", BY_NAME)
def test_a_sample_runs_as_it_opens_and_fits_the_screen(plugin, iface, name):
    dialog = open_sample(BY_NAME[name])
    settle()
    inputs = [one for one in dialog.algorithm().parameterDefinitions() if not one.isDestination()]
    assert sum(not one.flags() & one.Flag.FlagAdvanced for one in inputs) <= 7
    assert dialog.width() <= 1366
    bars = [
        b for b in dialog.findChildren(QScrollBar) if b.orientation() == Qt.Orientation.Horizontal
    ]
    wait_until(lambda: not any(bar.isVisible() for bar in bars), 5)
    screenshot(dialog, f"job-{name}")
    message = finish(plugin, dialog)
    assert layer_names() if message is None else text_of(message)
    screenshot(iface.mainWindow(), f"done-{name}")


def test_a_result_is_named_after_its_input_and_system_and_its_accuracy_is_shown(plugin):
    message = finish(plugin, open_sample(BY_NAME["transformlayer"]))
    assert layer_names() == ["parcels", "parcels — MSK-50 zone 2"]
    assert "Accuracy: " in text_of(message)
    assert "unofficial" in text_of(message)
    assert "Check a key" in [button.text() for button in message.findChildren(QPushButton)]


def test_rejected_rows_stay_in_the_message_bar_as_text(plugin, iface, tmp_path, monkeypatch):
    from pulkovo.processing.adapters.windows import open_algorithm

    (tmp_path / "a.csv").write_text("<b>,6181000.5,7413000.5\n<b>,6181000.5,7413000.5\nc,x,1\n")
    values = {"INPUT": str(tmp_path / "a.csv"), "SOURCE_CRS": "EPSG:28407"}
    dialog = open_algorithm("pulkovo:convertcatalogue", {**values, "TARGET_CRS": "EPSG:20907"})
    message, opened = finish(plugin, dialog), []
    assert "Warnings: 2. Bad rows skipped: 1." in text_of(message)
    assert message.duration() == 0
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    next(b for b in message.findChildren(QPushButton) if b.text() == "Open the result").click()
    assert "<b>," in Path(opened[0].toLocalFile()).read_text()


def test_a_job_opens_with_the_active_layer_and_the_last_choices(plugin, iface, tmp_path):
    job = BY_NAME["transformlayer"]
    dialog = open_sample(job)
    wrappers, context = dialog.mainWidget().wrappers, QgsProcessingContext()
    wrappers["SOURCE_CRS"].setParameterValue("EPSG:28407", context)
    wrappers["PARAMETERS"].setParameterValue("0 0 0", context)
    finish(plugin, dialog)
    path = shutil.copy(RESOURCES / "samples" / "sheets" / "roads.geojson", tmp_path)
    roads = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "zz roads"))
    values = shown(open_job(job, roads))
    assert (values["INPUT"], values["TARGET_CRS"].description()) == (roads.id(), "MSK-50 zone 2")
    # Neither the other layer's CRS nor a folded setting may follow to this layer.
    assert not values["SOURCE_CRS"]
    assert not values["PARAMETERS"]


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (json.dumps({"version": 1, "values": {"TARGET_CRS": "EPSG:20907"}}), "EPSG:20907"),
        (json.dumps({"version": 1, "values": {"TARGET_CRS": "MSK-0", "INPUT": "/gone"}}), None),
        (json.dumps({"version": 2, "values": {"TARGET_CRS": "EPSG:20907"}}), None),
        ("[1", None),
    ],
)
def test_a_stored_run_is_read_or_ignored(plugin, record, expected):
    QgsSettings().setValue("pulkovo/last_run/convertcatalogue", record)
    values = shown(open_job(BY_NAME["convertcatalogue"], None))
    assert (values["TARGET_CRS"] and values["TARGET_CRS"].authid()) == expected
    assert not values["INPUT"]


def test_help_opens_pages_on_disk_and_fits_the_screen(plugin, monkeypatch):
    opened, language = [], QgsApplication.locale()[:2]
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    for name in plugin.interface.actions:
        plugin.interface.dock(name).help.linkActivated.emit("help")
        plugin.interface.dock(name).hide()
    plugin.interface.menu.actions()[-1].trigger()
    listed = QgsApplication.processingRegistry().algorithmById("pulkovo:convertcatalogue")
    pages = [Path(url.toLocalFile()) for url in (*opened, QUrl(listed.helpUrl()))]
    assert [page.is_file() for page in pages] == [True] * (len(plugin.interface.actions) + 2)
    assert "calculator" in [page.stem for page in pages]
    for page in pages[-1:] if language == "uk" else pages:
        assert f'<html lang="{language}">' in page.read_text(encoding="utf-8")


def test_the_message_opens_a_resulting_folder_and_the_report(plugin, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    message = finish(plugin, open_sample(BY_NAME["transformfolder"]))
    for button in message.findChildren(QPushButton)[-2:]:
        button.click()
    folder, report = (Path(url.toLocalFile()) for url in opened)
    assert (folder / "roads.geojson").is_file()
    assert report.suffix == ".html"
