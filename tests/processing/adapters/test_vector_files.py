"""Damaged, mixed and oddly encoded vector files. Expected values are those put into each input."""

import json
import os
import shutil

import pytest
from qgis import core as qgis
from qgis.PyQt.QtCore import QDate
from qgis_support import Log, features, make_layer, run

SAME = {"SOURCE_CRS": "EPSG:28407", "TARGET_CRS": "EPSG:28407"}
SHAPES = (
    "Point Z (7378000 6102000 151.5)",
    "LineString Z (7378000 6102000 1, 7378100 6102000 2)",
    "Polygon Z ((7378000 6102000 0, 7378100 6102000 0, 7378100 6102100 0, 7378000 6102000 0))",
)


def cut_copy(folder, suffix, part):
    rows = [(f"LineString ({7413000 + n} 6181000, 7413100 6181100)", f"n{n}") for n in range(900)]
    lines = make_layer("LineString", "EPSG:28407", rows, ["name:string"])
    run("transformlayer", INPUT=lines, **SAME, OUTPUT=folder / "whole" / f"a.{suffix}")
    shutil.copytree(folder / "whole", folder / "cut")
    path = folder / "cut" / f"a.{part}"
    os.truncate(path, path.stat().st_size * 2 // 3)
    return folder / "cut" / f"a.{suffix}"


@pytest.mark.parametrize(
    "parts",
    [
        *("shp.shp", "shp.shx", "shp.dbf", "tab.map", "tab.dat", "tab.id", "mif.mif", "mif.mid"),
        *("dxf.dxf", "fgb.fgb", "gml.gml", "gpkg.gpkg", "geojson.geojson"),
    ],
)
def test_a_file_that_is_cut_short_stops_the_run(tmp_path, parts):
    path, clear = cut_copy(tmp_path, *parts.split(".")), "damaged|xport the table again|not a valid"
    with pytest.raises(qgis.QgsProcessingException, match=clear):
        run("transformlayer", INPUT=path, **SAME, OUTPUT=tmp_path / "result.gpkg")
    with pytest.raises(qgis.QgsProcessingException, match=f"No file could be converted.*({clear})"):
        run("transformfolder", INPUT=path.parent, **SAME, OUTPUT=tmp_path / "result")
    assert not (tmp_path / "result.gpkg").exists()


@pytest.mark.parametrize(
    ("name", "file"), [("transformlayer", "a.shp"), ("transformraster", "a.tif")]
)
def test_an_empty_file_is_not_called_missing(tmp_path, name, file):
    (tmp_path / file).touch()
    with pytest.raises(qgis.QgsProcessingException, match=f"The file {file} is empty"):
        run(name, INPUT=tmp_path / file, **SAME)


def mixed(path):
    values = {"fid": 7, "имя": "Берёзки", "day": "2020-05-14", "ok": True, "none": None}
    items = [
        {
            "type": "Feature",
            "properties": values,
            "geometry": json.loads(qgis.QgsGeometry.fromWkt(wkt).asJson()),
        }
        for wkt in SHAPES
    ]
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28407"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": items}))
    return path


def heights(found):
    return [v.z() for one in found for v in one.geometry().vertices() if abs(v.z()) > 0]


@pytest.mark.parametrize("output", ["", "b.gpkg", "table", "b.geojson", "b.gml", "b.sqlite"])
def test_mixed_geometries_keep_their_z_and_values(tmp_path, output):
    places = {"": "TEMPORARY_OUTPUT", "table": f"ogr:dbname='{tmp_path}/b.gpkg' table=\"t\" (geom)"}
    given = {
        "INPUT": mixed(tmp_path / "a.geojson"),
        "OUTPUT": places.get(output, tmp_path / output),
    }
    found = features(run("transformlayer", **given, **SAME)["OUTPUT"])
    assert heights(found) == [151.5, 1, 2]
    assert [one["имя"] for one in found] == ["Берёзки"] * 3
    if output != "b.gml":
        values = [found[0][name] for name in ("fid", "day", "ok", "none")]
        assert values == [7, QDate(2020, 5, 14), True, qgis.NULL]


def test_a_repeated_fid_reaches_a_table_of_a_geopackage(tmp_path):
    points = make_layer(
        "Point", "EPSG:28407", [("Point (7413000 6181000)", 7)] * 2, ["fid:integer"]
    )
    table = f"ogr:dbname='{tmp_path}/b.gpkg' table=\"t\" (geom)"
    found = features(run("transformlayer", INPUT=points, **SAME, OUTPUT=table)["OUTPUT"])
    assert [one["fid"] for one in found] == [7, 7]


def test_a_mixed_geopackage_keeps_its_keys(tmp_path):
    run("transformlayer", INPUT=mixed(tmp_path / "a.geojson"), **SAME, OUTPUT=tmp_path / "b.gpkg")
    layer = qgis.QgsVectorLayer(str(tmp_path / "b.gpkg"))
    assert layer.dataProvider().deleteAttributes([layer.fields().lookupField("fid")])
    assert layer.dataProvider().deleteFeatures([1])
    layer.updateFields()
    found = features(run("transformlayer", INPUT=layer, **SAME)["OUTPUT"])
    assert [one["fid_1"] for one in found] == [2, 3]
    assert heights(found) == [1, 2]


def test_a_format_without_z_for_mixed_geometries_says_so(tmp_path):
    log, source = Log(), mixed(tmp_path / "a.geojson")
    run("transformlayer", log, INPUT=source, **SAME, OUTPUT=tmp_path / "b.fgb")
    assert any("loses Z" in text for text in log.warnings)


def test_a_mixed_old_sheet_is_reissued_with_each_kind_as_it_is(tmp_path):
    (tmp_path / "old").mkdir()
    mixed(tmp_path / "old" / "plan.geojson")
    systems = {"SOURCE_CRS": "EPSG:4284", "TARGET_CRS": "EPSG:7683", "PRINT": False}
    folders = {"FOLDER": tmp_path / "old", "OUTPUT": tmp_path / "new"}
    run("reissuesheets", NAMES="N-37-27-В-в", **systems, **folders)
    (path,) = tmp_path.glob("new/*.gpkg")
    tables = [features(f"{path}|layername={name}") for name in ("plan", "plan_2", "plan_3")]
    assert [[one.geometry().constGet().dimension() for one in t] for t in tables] == [[2], [1], [0]]
    assert heights(tables[2] + tables[1]) == [151.5, 1, 2]


@pytest.mark.parametrize("release", ["R2000", "R2010"])
def test_the_cyrillic_of_a_drawing_reaches_a_layer(tmp_path, release):
    drawing = pytest.importorskip("ezdxf").new(release)
    drawing.encoding = "cp1251"
    drawing.modelspace().add_text(
        "Ивановка", dxfattribs={"insert": (7413001, 6181001), "layer": "Сёла"}
    )
    drawing.saveas(tmp_path / "a.dxf")
    (text,) = features(run("transformlayer", INPUT=tmp_path / "a.dxf", **SAME)["OUTPUT"])
    assert (text["Text"], text["Layer"]) == ("Ивановка", "Сёла")


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8"])
def test_a_mif_that_names_no_charset(tmp_path, encoding):
    head = (
        'Version 300\nCharset "Neutral"\nColumns 1\n name Char(20)\nData\nPoint 7413000 6181000\n'
    )
    (tmp_path / "a.mif").write_text(head)
    (tmp_path / "a.mid").write_text('"Берёзки"\n', encoding)
    (point,) = features(run("transformlayer", INPUT=tmp_path / "a.mif", **SAME)["OUTPUT"])
    assert point["name"] == "Берёзки"
