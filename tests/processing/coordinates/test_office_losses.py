"""What a layer, a raster or a folder does not convert or keep is said. Values are typed ones."""

import numpy as np
import pytest
from fitting_support import gnss_points, on_site
from office_support import POINT, X, Y, reference, write_raster, write_vector
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer
from qgis_support import Log, features, make_layer, run, vertices

from pulkovo.core.formats.drawing import write_drawing
from pulkovo.core.heights.systems import BALTIC_1977
from pulkovo.processing.adapters.crs.layer_heights import layer_heights, remember_in_geopackage

POINT_Z = f"POINT Z ({X} {Y} 150)"
TO_BALTIC = {"SOURCE_HEIGHTS": 2, "TARGET_HEIGHTS": 3}
OWN_DATUM = "+proj=tmerc +lon_0=36.5 +x_0=50000 +ellps=krass +towgs84=25,-130,-80"


def convert(folder, log=None, **options):
    options = {"INPUT": folder / "old", "TARGET_CRS": "EPSG:28406", **options}
    return run("transformfolder", log, OUTPUT=folder / "new", **options)


def write_dem(path, west=X, north=Y, cell=10, code=28407):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 9, 9, 1, gdal.GDT_Float32)
    dataset.SetSpatialRef(reference(code))
    dataset.SetGeoTransform((west, cell, 0, north, 0, -cell))
    dataset.GetRasterBand(1).Fill(150)
    return path


def with_field(path, name):
    dataset = ogr.Open(str(path), 1)
    dataset.GetLayer(0).CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    return path


@pytest.mark.parametrize("asked", [TO_BALTIC, {"HEIGHTS": 1}, {}])
def test_files_that_keep_old_heights_are_named_in_every_run(tmp_path, asked):
    pytest.importorskip("ezdxf")
    old = tmp_path / "old"
    with_field(write_vector(old / "a.gpkg", [POINT]), "Отметка")
    with_field(write_vector(old / "b.shp", [POINT_Z]), "H")
    write_drawing(old / "c.dxf", [("1", X, Y, 150.0)])
    write_dem(old / "d.tif")
    write_raster(old / "map.tif")
    write_vector(old / "z.gpkg", [POINT_Z])
    for _ in range(2):
        log = Log()
        convert(tmp_path, log, SOURCE_CRS="EPSG:28407", TARGET_CRS="EPSG:32636", **asked)
        assert ("old heights: a.gpkg, b.shp, c.dxf, d.tif." in log.text) == bool(asked)
        for words in ("field “Отметка”", "field “H”", "in a drawing", "is a DEM"):
            assert (words in log.text) == bool(asked)


def test_a_calibration_takes_rasters_to_a_site_grid_and_says_that_heights_stay(tmp_path):
    points = gnss_points(6)
    source, target = (
        make_layer(
            "PointZ",
            crs,
            [("PointZ ({} {} {})".format(*p), str(n)) for n, p in enumerate(places)],
            ["name:string"],
        )
        for crs, places in (("EPSG:4326", points), (None, on_site(points)))
    )
    file = run("calibratesite", SOURCE=source, TARGET=target)["OUTPUT"]
    (tmp_path / "old").mkdir()
    write_dem(tmp_path / "old" / "dem.tif", 37.6 - 4.5e-5, 55.75 + 4.5e-5, 1e-5, 4326)
    log = Log()
    convert(tmp_path, log, TARGET_CRS=None, TRANSFORMATION=file)
    assert "old heights: dem.tif." in log.text
    new = gdal.Open(str(tmp_path / "new" / "dem.tif"))
    middle = gdal.ApplyGeoTransform(new.GetGeoTransform(), new.RasterXSize / 2, new.RasterYSize / 2)
    assert middle == pytest.approx(on_site(np.array([[37.6, 55.75, 0]]))[0, :2], abs=1)


def test_a_dem_does_not_pass_for_one_in_the_heights_of_the_target_crs(tmp_path):
    log = Log()
    run("transformraster", log, INPUT=write_dem(tmp_path / "a.tif"), TARGET_CRS="EPSG:4979")
    assert "values of the cells are not converted" in log.warnings[0]


def test_a_file_that_knows_its_heights_is_not_converted_twice(tmp_path):
    old, new, log = tmp_path / "old", tmp_path / "new", Log()
    write_vector(old / "gnss.gpkg", [POINT_Z])
    with_field(write_vector(old / "flat.gpkg", [POINT]), "h")
    write_vector(old / "levelled.gpkg", [POINT_Z])
    for name in ("flat", "levelled"):
        assert remember_in_geopackage(old / f"{name}.gpkg", name, BALTIC_1977)
    convert(tmp_path, log, **TO_BALTIC)
    assert vertices(new / "levelled.gpkg")[0][2] == 150
    assert 130 < vertices(new / "gnss.gpkg")[0][2] < 140
    assert "levelled.gpkg: It states its own heights" in log.text
    assert layer_heights(QgsVectorLayer(str(new / "flat.gpkg"))) == BALTIC_1977
    convert(tmp_path, OVERRIDE=True, **TO_BALTIC)
    assert vertices(new / "levelled.gpkg") == vertices(new / "gnss.gpkg")


def test_a_new_file_does_not_replace_the_result_of_its_namesake(tmp_path):
    write_vector(tmp_path / "old" / "a.kml", ["POINT (36.3 55.7)"], code=4326)
    (tmp_path / "old" / "list.csv").write_text("1,2,3")
    log = Log()
    convert(tmp_path, log, TARGET_CRS="МСК-50 зона 1")
    assert "are left out: list.csv." in log.text
    write_vector(tmp_path / "old" / "a.geojson", [POINT, POINT])
    for target in ("МСК-50 зона 1", "МСК-50 зона 2"):
        convert(tmp_path, TARGET_CRS=target)
        found = {path.name: len(features(path)) for path in (tmp_path / "new").glob("*.gpkg")}
        assert found == {"a.gpkg": 1, "a.geojson.gpkg": 2}


def test_mapinfo_tables_are_read_in_the_encodings_that_offices_have(tmp_path):
    old, log = tmp_path / "old", Log()
    old.mkdir()
    head = 'Version 300\nCharset "{}"\nCoordSys NonEarth Units "m" Bounds (0, 0) (1e7, 1e7)\n'
    rest = f"Columns 1\n Имя Char(20)\nData\nPoint {X} {Y}\n"
    charsets = {"cp1251": "Neutral", "utf-8": "Neutral", "cp866": "CodePage866"}
    for encoding, charset in charsets.items():
        (old / f"{encoding}.mif").write_text(head.format(charset) + rest, encoding=encoding)
        (old / f"{encoding}.mid").write_text('"Пункт"\n', encoding=encoding)
    convert(tmp_path, SOURCE_CRS="EPSG:28407")
    for encoding in charsets:
        assert features(tmp_path / "new" / f"{encoding}.mif")[0]["Имя"] == "Пункт"
    options = {"SOURCE_CRS": "EPSG:28407", "TARGET_CRS": "EPSG:28406", "OUTPUT": tmp_path / "a.tab"}
    run("transformlayer", INPUT=old / "cp1251.mif", **options)
    assert features(tmp_path / "a.tab")[0]["Имя"] == "Пункт"
    layer = QgsVectorLayer(str(old / "cp1251.mif"))
    run("transformlayer", log, INPUT=layer, **{**options, "OUTPUT": tmp_path / "b.tab"})
    assert "wrong encoding" in log.text


@pytest.mark.parametrize(("z", "lost"), [(150, True), (0, False)])
def test_mapinfo_says_that_it_drops_z(tmp_path, z, lost):
    log, layer = Log(), make_layer("PointZ", "EPSG:28407", [f"PointZ ({X} {Y} {z})"])
    run("transformlayer", log, INPUT=layer, TARGET_CRS="EPSG:28406", OUTPUT=tmp_path / "a.tab")
    assert ("MapInfo table has no Z" in log.text) == lost


@pytest.mark.parametrize(("crs", "lost"), [(OWN_DATUM, True), ("МСК-50 зона 1", False)])
def test_a_shapefile_says_that_it_drops_datum_parameters(tmp_path, crs, lost):
    path, logs = write_vector(tmp_path / "old" / "a.shp", [POINT]), (Log(), Log())
    convert(tmp_path, logs[0], TARGET_CRS=crs)
    run("transformlayer", logs[1], INPUT=path, TARGET_CRS=crs, OUTPUT=tmp_path / "b.shp")
    assert ["cannot hold the datum" in log.text for log in logs] == [lost, lost]
    assert (tmp_path / "new" / "a.prj").is_file()
