"""The point bank in real QGIS. Sheets and indexes follow the SK-95 guide's example, M3701100."""

import shutil
import sqlite3
from contextlib import closing

import pyproj
import pytest
from examples_bank import SAMPLE
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer, edit
from qgis_support import Log, make_layer, run

from pulkovo.core.formats.point_bank import open_bank
from pulkovo.processing.adapters.crs.layer_heights import layer_heights
from pulkovo.processing.adapters.crs.named import crs_named
from pulkovo.processing.adapters.crs.resolving import resolve

ZONE_7 = pyproj.Proj("EPSG:28407")
FIELDS = [
    "Название:string",
    "Класс:string",
    "Центр:string",
    "H:string",
    "zeta:double",
    "Знак:string",
]
ROWS = [
    ((36.50, 51.90), "Ольховка", "1", "1", "201,35", 12.5, "сигнал"),
    ((36.5001, 51.90), "Ольховка", "1", "2,0", "201,10", 12.5, None),
    ((36.60, 51.50), "=Бугор", "1 кл.", None, None, None, None),
    ((36.90, 51.85), "Лог", "3", None, "188.2", 12.1, "пирамида"),
    ((37.50, 51.70), "Дальний", "2 разряд", None, "-", None, None),
]
INDEXES = ["M3701100", "M3701100", "M3701101", "M3701300", "M3702000"]
BALTIC = 3


def points(rows=ROWS, crs="EPSG:28407", place=ZONE_7):
    rows = [("POINT({} {})".format(*place(*degrees)), *rest) for degrees, *rest in rows]
    return make_layer("Point", crs, rows, FIELDS)


def shifted(*degrees):
    x, y = ZONE_7(*degrees)
    return x - 7_300_000, y - 5_700_000


def load(bank, name="M-37/СК-42", layer=None, log=None, **options):
    layer = points() if layer is None else layer
    return run("loadintobank", log, INPUT=layer, BANK=bank, CATALOGUE=name, **options)


def column(source, name):
    return [feature[name] or None for feature in QgsVectorLayer(source).getFeatures()]


def paths(bank):
    with open_bank(bank) as opened:
        return [catalogue.path for catalogue in opened.catalogues()]


@pytest.fixture
def bank(tmp_path):
    """The kept sample of version 1, which holds ROWS with Baltic heights."""
    return shutil.copy(SAMPLE, tmp_path / "банк пунктов.gpkg")


def test_a_new_bank_holds_the_record_and_plain_qgis_opens_it(tmp_path):
    source = load(tmp_path / "a.gpkg", HEIGHTS=BALTIC)["LAYER"]
    layer = QgsVectorLayer(source)
    assert (layer.crs().authid(), layer_heights(layer).reference) == ("EPSG:28407", "Baltic 1977")
    assert column(source, "point_index") == INDEXES
    assert column(source, "centre")[:2] == ["1", "2"]
    assert column(source, "h") == [201.35, 201.1, None, 188.2, None]
    assert column(source, "sheet") == ["M-37-I"] * 4 + ["M-37-II"]
    assert column(source, "Знак")[0] == "сигнал"
    assert tuple(next(layer.getFeatures()).geometry().asPoint()) == pytest.approx(
        ZONE_7(36.5, 51.9)
    )


def test_edits_in_qgis_reach_the_export_which_loads_again(bank, tmp_path):
    layer = QgsVectorLayer(f"{bank}|layername=M-37_СК-42")
    layer.dataProvider().createSpatialIndex()
    with edit(layer):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt("POINT(7340000 5740000)"))
        feature["name"], feature["point_index"] = "Новый", "0012"
        layer.addFeature(feature)
        layer.changeAttributeValue(1, layer.fields().lookupField("h"), 200.0)
    load(bank, layer=points([((36.7, 51.6), "Пятый", "1", None, None, None, None)]))
    for suffix in ("csv", "xlsx"):
        file = tmp_path / f"a.{suffix}"
        run("exportfrombank", BANK=bank, CATALOGUE="m-37\\ск-42", OUTPUT=file)
        again = load(tmp_path / "b.gpkg", suffix, file, CRS="EPSG:28407")["LAYER"]
        assert column(again, "point_index") == [*INDEXES, "0012", "M3701102"]
        assert column(again, "h")[:2] == [200, 201.1]
        assert column(again, "name")[2] == "=Бугор"
        assert QgsVectorLayer(again).fields().names() == layer.fields().names()
        assert QgsVectorLayer(again).getFeature(6).geometry().asPoint().x() == 7340000


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "already has 5 of these points: M3701100 / 1"),
        ({"CRS": "EPSG:20007"}, "Transform the points first"),
        ({"HEIGHTS": 1}, "is Baltic 1977 heights, and that of the points is Ellipsoidal"),
        ({"name": "M-37"}, "clashes with the catalogue"),
        ({"name": "new", "HEIGHT_FIELD": "Знак"}, "Point Ольховка: h"),
        ({"name": "new", "INDEX_FIELD": "Класс", "CENTRE_FIELD": "zeta"}, "same index and centre"),
        ({"name": "new", "log": Log(80)}, "Cancelled"),
    ],
)
def test_a_failed_load_changes_nothing(bank, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        load(bank, **options)
    assert bank.read_bytes() == SAMPLE.read_bytes()


def test_a_failed_first_load_leaves_no_file_and_other_files_are_not_touched(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        load(tmp_path / "a.gpkg", log=Log(80))
    assert not list(tmp_path.iterdir())
    (tmp_path / "a.gpkg").write_text("something else, of some length " * 40)
    with pytest.raises(QgsProcessingException, match="is not a point bank"):
        load(tmp_path / "a.gpkg")


def test_a_newer_bank_is_refused(bank):
    with closing(sqlite3.connect(bank)) as database, database:
        database.execute("UPDATE pulkovo_bank SET version = 2")
    with pytest.raises(QgsProcessingException, match="Update the plugin"):
        load(bank, "new")


@pytest.mark.parametrize(("existing", "height"), [(1, 5), (2, 188.2)])
def test_points_that_are_there_are_replaced_or_kept(bank, existing, height):
    changed = points([((36.90, 51.85), "Лог", "3", None, "5", None, None)])
    source = load(bank, layer=changed, EXISTING=existing)["LAYER"]
    heights = dict(zip(column(source, "name"), column(source, "h")))
    assert (len(column(source, "h")), heights["Лог"]) == (5, height)


@pytest.mark.parametrize(("crs", "name"), [(None, "Лог"), (None, None), ("EPSG:28407", None)])
def test_points_without_an_index_or_a_name_are_not_stored_twice(bank, crs, name):
    def given(height, *places):
        return points([(place, name, None, None, height, None, None) for place in places], crs)

    first = column(load(bank, "new", given("1", (36.1, 51), (36.2, 51)))["LAYER"], "point_index")
    again = given("2", (36.2, 51), (36.3, 51))
    with pytest.raises(QgsProcessingException, match="already has 1 of these points"):
        load(bank, "new", again)
    assert column(load(bank, "new", again, EXISTING=2)["LAYER"], "h") == [1, 1, 2]
    source = load(bank, "new", again, EXISTING=1)["LAYER"]
    assert column(source, "h") == [1, 2, 2]
    assert column(source, "point_index")[:2] == first


def test_a_station_keeps_its_index_across_datums_and_a_namesake_does_not_take_it(bank):
    # WGS 84 longitudes are 0.0018° less than those of SK-42 here.
    rows = [((36.8982, 51.85), "Лог", "3", *[None] * 4), ((36.7, 51.5), "=Бугор", "1", *[None] * 4)]
    source = load(bank, "GNSS", points(rows, "EPSG:4326", lambda *degrees: degrees))["LAYER"]
    assert column(source, "point_index") == ["M3701300", "M3701102"]


def test_transforming_moves_the_points_and_their_quasigeoid_heights(bank):
    given = {"BANK": bank, "CATALOGUE": "M-37/СК-42", "NEW_CATALOGUE": "M-37/WGS"}
    source = run("transforminbank", TARGET_CRS="EPSG:4326", **given)["LAYER"]
    # EPSG:5044, which is within 0.2 m of the state chain.
    east, north, rise = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=krass +step +proj=helmert +x=23.57 +y=-140.95 "
        "+z=-79.8 +ry=-0.35 +rz=-0.79 +s=-0.22 +convention=coordinate_frame "
        "+step +inv +proj=cart +ellps=WGS84"
    ).transform(36.5, 51.9, 0)
    layer = QgsVectorLayer(source)
    first = next(layer.getFeatures())
    assert tuple(first.geometry().asPoint()) == pytest.approx((east, north), abs=4e-6)
    assert (first["h"], first["zeta"]) == (201.35, pytest.approx(12.5 + rise, abs=0.3))
    assert layer_heights(layer).reference == "Baltic 1977"


def test_a_satellite_point_keeps_its_record_on_a_new_datum(tmp_path):
    position = pyproj.Transformer.from_pipeline("+proj=cart +ellps=WGS84").transform(
        36.5, 51.9, 200
    )
    names = ["geo_x", "geo_y", "geo_z", "vx", "vy", "vz", "epoch"]
    row = "POINT(36.5 51.9)", *position, -0.02, 0.01, 0.005, 2011.0
    layer = make_layer("Point", "EPSG:4326", [row], [f"{name}:double" for name in names])
    load(tmp_path / "a.gpkg", "GNSS", layer)
    given = {"BANK": tmp_path / "a.gpkg", "CATALOGUE": "GNSS", "TARGET_CRS": "EPSG:4284"}
    moved = QgsVectorLayer(
        run("transforminbank", NEW_CATALOGUE="new", **given)["LAYER"]
    ).getFeature(1)
    inverse = pyproj.Transformer.from_pipeline("+proj=pipeline +step +inv +proj=cart +ellps=krass")
    place = inverse.transform(*(moved[name] for name in names[:3]))[:2]
    assert place == pytest.approx(tuple(moved.geometry().asPoint()), abs=1e-6)
    assert [moved[name] for name in names[3:]] == pytest.approx(row[4:], abs=1e-6)
    log = Log()
    run("transforminbank", log, NEW_CATALOGUE="typed", PARAMETERS="1 2 3", **given)
    assert any("stay empty: Geocentric X" in warning for warning in log.warnings)


def test_catalogues_pair_by_index_and_centre_and_the_fit_serves_from_a_file(bank, tmp_path):
    rows = [(row[0], index, *row[2:]) for row, index in zip(ROWS, INDEXES)][::-1]
    site = load(bank, "site", points(rows, None, shifted), INDEX_FIELD="Название")["LAYER"]
    log, fit = Log(), tmp_path / "fit.pulkovo.json"
    run("fitplane", log, SOURCE=f"{bank}|layername=M-37_СК-42", TARGET=site, OUTPUT=fit)
    assert "paired by index and centre number" in log.text
    assert not any("Unmatched" in warning or "Duplicate" in warning for warning in log.warnings)
    given = {"BANK": bank, "CATALOGUE": "M-37/СК-42", "NEW_CATALOGUE": "fitted"}
    moved = QgsVectorLayer(run("transforminbank", TRANSFORMATION=fit, **given)["LAYER"])
    assert tuple(moved.getFeature(4).geometry().asPoint()) == pytest.approx(shifted(36.9, 51.85))


@pytest.fixture
def kept_fit():
    """A shift from zone 7 into a site grid, kept in the library."""
    rows = [(row[0], str(number), *row[2:]) for number, row in enumerate(ROWS)]
    site = points(rows, None, shifted)
    fields = {"SOURCE_NAME": "Название", "TARGET_NAME": "Название"}
    run("fitplane", SOURCE=points(rows), TARGET=site, LIBRARY_NAME="Площадка 7", **fields)
    yield "Площадка 7"
    run("removefromlibrary", NAME="Площадка 7")


def test_a_transformation_from_the_library_serves_both_ways(bank, kept_fit, tmp_path):
    given = {"BANK": bank, "TRANSFORMATION": kept_fit}
    site = run("transforminbank", CATALOGUE="M-37/СК-42", NEW_CATALOGUE="site", **given)
    back = run(
        "transforminbank", CATALOGUE="site", NEW_CATALOGUE="back", TARGET_CRS="EPSG:28407", **given
    )
    for result, place, sheet in ((site, shifted, None), (back, ZONE_7, "M-37-I")):
        point = QgsVectorLayer(result["LAYER"]).getFeature(4)
        assert tuple(point.geometry().asPoint()) == pytest.approx(place(36.9, 51.85), abs=1e-3)
        assert (point["point_index"], point["h"]) == ("M3701300", 188.2)
        assert (point["sheet"] or None) == sheet
    with pytest.raises(QgsProcessingException, match="in a site grid, so its sheets are unknown"):
        run("printbank", BANK=bank, CATALOGUE="site", COORDINATES=1, OUTPUT=tmp_path / "out")


def test_a_regional_system_comes_back_as_it_went_in(bank):
    given = {"BANK": bank, "CATALOGUE": "M-37/СК-42", "NEW_CATALOGUE": "МСК"}
    source = run("transforminbank", TARGET_CRS="МСК-46 зона 1", **given)["LAYER"]
    assert resolve(QgsVectorLayer(source).crs()) == resolve(crs_named("МСК-46 зона 1"))
    assert load(bank, "МСК", source, EXISTING=1)["COUNT"] == 5


def test_copying_renaming_and_deleting_folders(bank):
    copy = run("copyinbank", BANK=bank, CATALOGUE="M-37", NEW_CATALOGUE="Work/'; DROP")["LAYER"]
    run("copyinbank", BANK=bank, CATALOGUE="Work", NEW_CATALOGUE="Old", MOVE=True)
    assert paths(bank) == ["M-37/СК-42", "Old/'; DROP/СК-42"]
    assert column(copy, "point_index") == INDEXES
    with pytest.raises(QgsProcessingException, match=r"Points in all: 5\. Nothing is deleted yet"):
        run("deletefrombank", BANK=bank, CATALOGUE="Old")
    assert run("deletefrombank", BANK=bank, CATALOGUE="Old", CONFIRM=True)["COUNT"] == 5
    assert paths(bank) == ["M-37/СК-42"]
    assert not QgsVectorLayer(copy).isValid()


def test_a_catalogue_is_printed_for_each_sheet_in_its_own_zone(tmp_path):
    rows = [*ROWS, ((31.2, 62.1), "Северный", "2", *[None] * 4)]
    load(tmp_path / "a.gpkg", "all", points(rows, "EPSG:4284", lambda *degrees: degrees))
    run("printbank", BANK=tmp_path / "a.gpkg", CATALOGUE="all", FORMAT=3, OUTPUT=tmp_path / "out")
    pages = {path.stem: path.read_text(encoding="utf-8") for path in (tmp_path / "out").iterdir()}
    assert sorted(pages) == ["M-37-I", "M-37-II", "P-36-XIII_XIV"]
    places = [pages["M-37-I"].index(text) for text in ("M-37-2-А", "Ольховка", "M-37-2-Б", "Лог")]
    assert places == sorted(places)
    assert "zone 6" in pages["P-36-XIII_XIV"]
    assert f"{ZONE_7(36.9, 51.85)[0]:.2f}" in pages["M-37-I"]
    assert f"{pyproj.Proj('EPSG:28406')(31.2, 62.1)[0]:.2f}" in pages["P-36-XIII_XIV"]


def test_points_far_outside_the_target_datum_are_warned_of(tmp_path):
    bank, log = tmp_path / "bank.gpkg", Log()
    load(bank, "a", make_layer("Point", "EPSG:4326", ["POINT (-70 -30)"]))
    run("transforminbank", log, BANK=bank, CATALOGUE="a", NEW_CATALOGUE="b", TARGET_CRS="EPSG:4284")
    assert any("far outside the area of use" in text for text in log.warnings)
