"""The Fit dock. Its figures are held to those of the algorithms, which have their own tests."""

import numpy as np
import pytest
from dock_support import SAMPLES, add_sample, click_with_dialog, finish_tasks, layers, restart
from fitting_support import OLD_ZONE, gnss_points, on_site
from qgis import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit
from window_support import assert_fits, click, messages, screenshot, settle, type_into, wait_until

from pulkovo.core.i18n import tr

SIMILARITY, DIGITAL, SITE = 3, 6, 7


def choose(dock, source, target):
    dock.source.layers.setLayer(source)
    dock.target.layers.setLayer(target)
    settle()


@pytest.fixture
def dock(plugin, iface):
    dock = plugin.interface.dock("fit")
    choose(dock, add_sample("common-sk42"), add_sample("common-gsk2011"))
    extent = dock.source.layer.extent()
    extent.scale(1.25)
    iface.mapCanvas().setExtent(extent)
    return dock


def grid_layer(name, count, shift):
    layer = QgsVectorLayer("Point?crs=EPSG:28407&field=name:string", name, "memory")
    places = np.random.default_rng(1).uniform((7390e3, 6160e3), (7430e3, 6200e3), (count, 2))
    places += shift
    features = [QgsFeature(layer.fields()) for _ in places]
    for number, (feature, place) in enumerate(zip(features, places)):
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        feature["name"] = str(number)
    layer.dataProvider().addFeatures(features)
    return QgsProject.instance().addMapLayer(layer)


def column(dock, index):
    model = dock.table.model()
    return [model.index(row, index).data() for row in range(model.rowCount())]


def click_cell(dock, row, index=0, offset=10):
    box = dock.table.visualRect(dock.table.model().index(row, index))
    position = QPoint(box.left() + offset, box.center().y())
    QTest.mouseClick(dock.table.viewport(), Qt.MouseButton.LeftButton, pos=position)


def by_algorithm(dock, name, **more):
    pair = {"SOURCE": dock.source.layer, "TARGET": dock.target.layer}
    return processing.run(f"pulkovo:{name}", {**pair, "OUTPUT": "TEMPORARY_OUTPUT", **more})


def selected_names(layer):
    return sorted(feature["name"] for feature in layer.selectedFeatures())


def save_as(button, path):
    def answer(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    click_with_dialog(button, answer)


def test_the_fit_dock_fits_the_screen(dock, iface):
    for side in (dock.source, dock.target):
        side.layer.renderer().symbol().setColor(QColor("white"))
    QgsProject.instance().setBackgroundColor(QColor("#f4f1e6"))
    click_cell(dock, 0)
    click_cell(dock, 2, 1)
    assert dock.result.flagged.any()
    assert_fits(iface, dock)
    screenshot(iface.mainWindow(), "fit")


@pytest.mark.parametrize(("model", "name"), [(0, "fithelmert"), (3, "fitplane"), (6, "fitmodel")])
def test_a_tick_refits_as_the_algorithm_does(dock, model, name):
    dock.model.setCurrentIndex(model)
    before, order, arrows = dock.result.statistics().plan_rms, column(dock, 0), dock.arrows.ends()
    assert before == pytest.approx(by_algorithm(dock, name)["RMS"], abs=1e-9)
    click_cell(dock, 0)
    after = dock.result.statistics().plan_rms
    assert after < before
    assert after == pytest.approx(by_algorithm(dock, name, EXCLUDE_NAMES=order[0])["RMS"], abs=1e-9)
    assert f"{after:.3f}" in dock.figures.text()
    assert column(dock, 0) == order
    assert np.nanmax(np.abs(dock.arrows.ends()[1] - arrows[1])) > 5
    click_cell(dock, 0)
    assert dock.result.statistics().plan_rms == before


def test_sorting_keeps_the_selection_and_rows_can_be_copied(dock):
    sizes = list(map(float, column(dock, 4)))
    assert sizes == sorted(sizes, reverse=True)
    click_cell(dock, 0, 1)
    worst = column(dock, 0)[0]
    dock.table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
    assert column(dock, 0) == sorted(column(dock, 0), key=int)
    assert [dock.points.names[index] for index in dock.table.selected_points()] == [worst]
    QTest.keyClick(dock.table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    cells = QApplication.clipboard().text().split("\t")
    assert (cells[0], float(cells[-1]), len(cells)) == (worst, sizes[0], 4)


def test_selection_follows_both_ways(dock):
    click_cell(dock, 3, 1)
    for side in (dock.source, dock.target):
        assert selected_names(side.layer) == [column(dock, 0)[3]]
    dock.target.layer.selectByExpression("name IN ('105', '120')")
    assert sorted(dock.points.names[i] for i in dock.table.selected_points()) == ["105", "120"]
    assert selected_names(dock.source.layer) == ["105", "120"]
    click(dock.role_buttons[1])
    assert dock.result.statistics(1).points == 2
    assert "check points" in dock.figures.text()


@pytest.mark.parametrize(
    ("code", "rotation"), [("EPSG:28407", 0), ("EPSG:4326", 0), ("EPSG:3857", 40)]
)
def test_arrows_start_at_the_points_and_show_the_direction(dock, iface, code, rotation):
    canvas, layer = iface.mapCanvas(), dock.target.layer
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(code))
    canvas.setRotation(rotation)
    index = int(dock.result.suspects[0])
    north, east, _ = dock.result.residuals[index]
    point = next(layer.getFeatures(f"name = '{dock.points.names[index]}'")).geometry().asPoint()
    settings = canvas.mapSettings()
    pixel = settings.mapToPixel().transform(settings.layerToMapCoordinates(layer, point))
    tail, tip = (ends[index] for ends in dock.arrows.ends())
    canvas.setRotation(0)
    assert abs(tail - complex(pixel.x(), pixel.y())) < 0.01
    bearing = np.degrees(np.arctan2((tip - tail).real, -(tip - tail).imag))
    # The meridian convergence here is just over 1°.
    assert abs((bearing - rotation - np.degrees(np.arctan2(east, north)) + 180) % 360 - 180) < 3
    assert abs(tip - tail) == pytest.approx(np.hypot(north, east) * dock.arrows.enlargement)


def test_an_edit_refits_and_keeps_the_ticks(dock):
    click_cell(dock, 0)
    layer = dock.target.layer
    layer.startEditing()
    layer.translateFeature(next(layer.getFeatures("name = '120'")).id(), 5, 0)
    wait_until(lambda: dock.result is not None)
    assert dock.points.names[dock.result.suspects[0]] == "120"
    assert (~dock.points.used).sum() == 1
    layer.rollBack()


def test_mistakes_are_marked_where_they_are(dock):
    type_into(dock.allowed_error.edit, "0,o7")
    assert dock.allowed_error.problem.isVisible()
    assert "0,o7" in dock.allowed_error.problem.text()
    assert dock.result is None
    assert not dock.outputs["save"].isEnabled()
    type_into(dock.allowed_error.edit, "-1")
    assert "from 0.0001 to 1000" in dock.allowed_error.problem.text()
    type_into(dock.allowed_error.edit, "2,5")
    assert not dock.allowed_error.problem.isVisible()
    assert not dock.result.flagged.any()
    dock.table.selectAll()
    click(dock.role_buttons[2])
    assert "Too few" in dock.problem.text()
    click(dock.role_buttons[0])
    assert dock.result is not None
    dock.source.fields.setField("check")
    settle()
    assert "no name occurs in both" in dock.problem.text()


def test_a_wrong_zone_is_pointed_out(dock):
    dock.source.layer.setCrs(QgsCoordinateReferenceSystem("EPSG:28408"))
    wait_until(lambda: "another zone" in dock.remarks.text())


def test_saving_the_file_the_report_and_the_layer(dock, tmp_path):
    from pulkovo.core.formats.transformation_file import read_transformation

    click_cell(dock, 0)
    save_as(dock.outputs["save"], tmp_path / "моя связь")
    stored = read_transformation(tmp_path / "моя связь.pulkovo.json")
    assert stored.operation == dock.result.transformation.operation
    assert stored.provenance["Excluded points"] == column(dock, 0)[0]
    assert stored.provenance["Source points"] == "common-sk42"
    save_as(dock.outputs["report"], tmp_path / "report.html")
    assert f"{dock.result.sigma:.4f}" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert len(list(tmp_path.iterdir())) == 2
    click(dock.outputs["layer"])
    assert layers()["Residuals"].featureCount() == len(dock.points)


def test_exporting_offers_the_fit_in_the_algorithms_dialog(dock):
    from pulkovo.core.formats.transformation_file import read_transformation

    offered = []

    def look(dialog):
        offered.append(dialog.createProcessingParameters()["TRANSFORMATION"])
        dialog.reject()

    click_with_dialog(dock.outputs["export"], look)
    assert read_transformation(offered[0]).operation == dock.result.transformation.operation


def test_using_a_model_in_the_project_lays_the_points_on_one_another(dock, iface):
    dock.model.setCurrentIndex(DIGITAL)
    click(dock.outputs["use"])
    assert "now uses" in messages(iface)[0]
    source, target = dock.source.layer, dock.target.layer
    old, new = (
        next(one.getFeatures("name = '120'")).geometry().asPoint() for one in (source, target)
    )
    transform = QgsCoordinateTransform(source.crs(), target.crs(), QgsProject.instance())
    assert transform.transform(old).distance(new) < 0.001


def test_settings_and_layers_are_remembered(dock, plugin):
    dock.model.setCurrentIndex(SIMILARITY)
    type_into(dock.allowed_error.edit, "0.2")
    restart(plugin)
    again = plugin.interface.dock("fit")
    wait_until(lambda: again.result is not None, 10)
    result = again.result
    assert (result.model.name, result.settings.allowed_error) == ("SIMILARITY", 0.2)


def test_a_reopened_project_gets_its_layers_back(dock, iface, tmp_path):
    project = QgsProject.instance()
    files = [str(SAMPLES / f"common-{name}.geojson") for name in ("sk42", "gsk2011")]
    project.removeAllMapLayers()
    choose(dock, *project.addMapLayers([QgsVectorLayer(path, path[-12:]) for path in files]))
    sigma = dock.result.sigma
    assert project.write(str(tmp_path / "job.qgs"))
    project.clear()
    assert dock.result is None
    assert iface.addProject(str(tmp_path / "job.qgs"))
    wait_until(lambda: dock.result is not None, 10)
    assert dock.result.sigma == sigma


def test_a_double_click_centres_the_point(dock, iface):
    click_cell(dock, 1, 1)
    centre = dock.table.visualRect(dock.table.currentIndex()).center()
    QTest.mouseDClick(dock.table.viewport(), Qt.MouseButton.LeftButton, pos=centre)
    (feature,) = dock.source.layer.selectedFeatures()
    assert iface.mapCanvas().center().distance(feature.geometry().asPoint()) < 200


def test_removing_a_layer_clears_the_fit(dock):
    QgsProject.instance().removeMapLayer(dock.target.layer)
    settle()
    assert (dock.target.layer, dock.result, dock.arrows.fit, column(dock, 0)) == (
        None,
        None,
        None,
        [],
    )
    assert dock.source.layer is not None


def test_many_points_are_fitted_in_the_background(dock):
    dock.model.setCurrentIndex(SIMILARITY)
    choose(dock, grid_layer("old", 2000, 0), grid_layer("new", 2000, 5))
    wait_until(lambda: dock.result is not None)
    click_cell(dock, 0)
    assert dock.background.busy
    click_cell(dock, 1)
    wait_until(lambda: dock.result is not None)
    assert dock.result.points.used.sum() == 1998
    assert dock.result.statistics().plan_rms < 1e-6


def test_closing_the_project_during_a_fit(dock, iface):
    dock.source.layers.setLayer(grid_layer("old", 5000, 0))
    dock.target.layers.setLayer(grid_layer("new", 5000, 5))
    QApplication.processEvents()
    assert dock.background.busy
    QgsProject.instance().clear()
    finish_tasks()
    assert (dock.result, column(dock, 0), dock.problem.text(), messages(iface)) == (
        None,
        [],
        "",
        [],
    )


def site_layers():
    old = gnss_points(7)
    new = on_site(old, OLD_ZONE) + np.random.default_rng(3).normal(0, 0.008, old.shape)
    new[1, 0] += 0.2
    new[4, 2] += 0.3
    for name, code, points in (("gnss", 4326, old), ("site", 28407, new)):
        layer = QgsVectorLayer(f"PointZ?crs=EPSG:{code}&field=name:string", name, "memory")
        for number, place in enumerate(points.tolist()):
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromWkt("PointZ({} {} {})".format(*place)))
            feature["name"] = f"{name[0].upper()}{number}"
            layer.dataProvider().addFeatures([feature])
        yield QgsProject.instance().addMapLayer(layer)


def test_a_site_is_calibrated_and_a_layer_converted(dock, iface):
    choose(dock, *site_layers())
    dock.model.setCurrentIndex(SITE)
    dock.pairing.setCurrentIndex(1)
    wait_until(lambda: dock.result is not None)
    assert dock.result.suspects.tolist() == np.flatnonzero(dock.result.flagged).tolist() == [1]
    assert np.flatnonzero(dock.result.flagged_in_height).tolist() == [4]
    iface.mapCanvas().setExtent(dock.target.layer.extent().buffered(500))
    click_cell(dock, column(dock, 0).index("G1"), 4)
    assert_fits(iface, dock)
    screenshot(iface.mainWindow(), "site")
    click_cell(dock, column(dock, 0).index("G4"), 3)
    assert not (dock.result.flagged | dock.result.flagged_in_height).any()
    uses = {"PAIRING": 1, "HEIGHT_ONLY_NAMES": "G1", "PLAN_ONLY_NAMES": "G4"}
    expected = by_algorithm(dock, "calibratesite", **uses)
    line = tr("Expected accuracy in height: {metres} m.")
    assert line.format(metres=f"{expected['HEIGHT_ACCURACY']:.3f}") in dock.figures.text()

    offered = {}

    def look(dialog):
        offered.update(dialog.createProcessingParameters())
        dialog.reject()

    iface.setActiveLayer(dock.source.layer)
    click_with_dialog(dock.outputs["convert"], look)
    converted = processing.run("pulkovo:transformlayer", {**offered, "OUTPUT": "memory:"})["OUTPUT"]
    point = next(converted.getFeatures()).geometry().vertexAt(0)
    truth = on_site(gnss_points(7), OLD_ZONE)[0]
    assert [point.x(), point.y(), point.z()] == pytest.approx(truth, abs=0.02, rel=0)


def test_keeping_the_fit_in_the_library(dock, iface):
    from pulkovo.processing.adapters.crs.library import library

    def name_it(dialog):
        dialog.setTextValue("Район 1")
        dialog.accept()

    click_with_dialog(dock.outputs["keep"], lambda dialog: dialog.reject())
    assert not library().entries()
    click_with_dialog(dock.outputs["keep"], name_it)
    entry = library().find("Район 1")
    assert entry.read().operation == dock.result.transformation.operation
    assert "kept in the library" in messages(iface)[0]
    library().remove(entry)
