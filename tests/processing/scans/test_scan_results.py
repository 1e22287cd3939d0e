"""Formats, compression, seams in the result, square plans and unusual grids."""

import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pyproj
import pytest
import synthetic_sheets
from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis_support import Log, run
from scan_support import SAMPLES, SMALL, Raster, colours, small_sheet, stitched, write_image
from synthetic_sheets import SyntheticPlan

ZONE_7 = pyproj.Proj("EPSG:28407")
# EPSG:5044, which is within 0.2 m of the state chain.
TO_WGS84 = pyproj.Transformer.from_pipeline(
    "+proj=pipeline +step +proj=cart +ellps=krass +step +proj=helmert +x=23.57 +y=-140.95 +z=-79.8"
    " +ry=-0.35 +rz=-0.79 +s=-0.22 +convention=coordinate_frame +step +inv +proj=cart +ellps=WGS84"
).transform
LOCAL = "+proj=tmerc +lon_0=37.5 +x_0=30000 +y_0=-6170000 +ellps=krass +units=m +no_defs"
DOTS = [(37.6, 55.25), (37.9, 55.08)]


def dotted(sheet, points):
    """The sheet's picture with a black dot on a white square at each plane point."""
    picture = colours(sheet.image())
    for x, y in sheet.pixels(points):
        rows, columns = np.mgrid[-22:22, -22:22] + np.array([int(y), int(x)])[:, None, None]
        ink = np.exp(-((columns + 0.5 - x) ** 2 + (rows + 0.5 - y) ** 2) / 16)
        picture[:, rows, columns] = np.rint(255 * (1 - ink))
    return picture


@pytest.fixture(scope="module")
def scan(tmp_path_factory):
    sheet, path = small_sheet(), tmp_path_factory.mktemp("scan") / "n37-028.jpg"
    picture = dotted(sheet, [ZONE_7(*dot) for dot in DOTS])
    write_image(path, picture, "JPEG", creationOptions=["QUALITY=75"])
    return {"INPUT": path, "CORNERS": ",".join(map(str, sheet.corners.ravel()))}


def test_each_side_of_a_seam_lands_in_its_place(tmp_path):
    picture = dotted(
        small_sheet(), [ZONE_7(*dot) for dot in [*DOTS, (37.742, 55.2), (37.785, 55.2)]]
    )
    path = write_image(tmp_path / "n37-028.tif", stitched(picture, 0, 520, 2, 5)[0])
    raster = Raster(run("georeferencesheet", INPUT=path)["OUTPUT"])
    for dot in [*DOTS, (37.742, 55.2), (37.785, 55.2)]:
        assert raster.dot_error(*ZONE_7(*dot), reach=10) < 0.4
    assert raster.dataset.ReadAsArray()[3, 60:-60, 60:-60].min() == 255


@pytest.mark.parametrize(
    ("suffix", "driver", "place"),
    [
        (".gpkg", "GPKG", ZONE_7),
        (".mbtiles", "MBTiles", lambda *dot: pyproj.Proj("EPSG:3857")(*TO_WGS84(*dot))),
    ],
)
def test_field_formats(scan, tmp_path, suffix, driver, place):
    output = tmp_path / f"лист{suffix}"
    run("georeferencesheet", OUTPUT=output, **scan)
    raster = Raster(output)
    assert raster.dataset.GetDriver().ShortName == driver
    assert raster.dataset.GetRasterBand(1).GetOverviewCount() > 0
    assert max(raster.dot_error(*place(*dot), reach=10) for dot in DOTS) < 0.5
    assert (raster.alpha(*place(37.75, 55.002)), raster.alpha(*place(37.75, 54.998))) == (255, 0)
    assert {path.suffix for path in tmp_path.iterdir()} == {suffix, ".points"}


def test_each_tile_of_a_kmz_lies_where_its_box_says(scan, tmp_path):
    run("georeferencesheet", OUTPUT=tmp_path / "a.kmz", **scan)
    plain = Raster(run("georeferencesheet", TARGET_CRS="EPSG:4326", **scan)["OUTPUT"])
    assert plain.dot_error(*TO_WGS84(*DOTS[1]), reach=10) < 0.3
    with zipfile.ZipFile(tmp_path / "a.kmz") as archive:
        for tile in ("2/1/1", "2/2/2"):
            overlay = archive.read(f"{tile}.kml").decode().partition("<GroundOverlay>")[2]
            west, north = (float(re.search(f"<{k}>(.*?)<", overlay)[1]) for k in ("west", "north"))
            corner = plain.pixel(west, north)
            assert corner == pytest.approx(np.rint(corner), abs=0.05)
            green = gdal.Open(f"/vsizip/{tmp_path}/a.kmz/{tile}.jpg").ReadAsArray()[1]
            window = *np.rint(corner).astype(int).tolist(), *green.shape[::-1]
            assert np.corrcoef(plain.dataset.ReadAsArray(*window)[1].flat, green.flat)[0, 1] > 0.95


def test_like_the_scan_a_jpeg_keeps_its_size_and_its_transparency(scan, tmp_path):
    run("georeferencesheet", OUTPUT=tmp_path / "a.tif", COMPRESSION=1, **scan)
    assert (tmp_path / "a.tif").stat().st_size < 1.3 * scan["INPUT"].stat().st_size
    dataset = gdal.Open(str(tmp_path / "a.tif"))
    mask = dataset.GetRasterBand(1).GetMaskBand().ReadAsArray()
    assert (mask[0, 0], mask[400, 400]) == (0, 255)


def test_like_the_scan_a_palette_keeps_its_colours(tmp_path):
    path = small_sheet(kind="paletted").save(tmp_path / "n37-028")
    run("georeferencesheet", INPUT=path, OUTPUT=tmp_path / "a.tif", COMPRESSION=1)
    assert (tmp_path / "a.tif").stat().st_size < 1.6 * path.stat().st_size
    before, after = (
        gdal.Translate("", str(one), format="MEM", rgbExpand="rgb").ReadAsArray()[
            :, 200:800, 200:700
        ]
        for one in (path, tmp_path / "a.tif")
    )
    assert after.mean(axis=(1, 2)) == pytest.approx(before.mean(axis=(1, 2)), abs=4)


def test_a_lossless_cog(scan):
    raster = Raster(run("georeferencesheet", COG=True, **scan)["OUTPUT"])
    assert raster.dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") == "COG"
    assert raster.dot_error(*ZONE_7(*DOTS[0]), reach=10) < 0.3


@pytest.fixture(scope="module")
def plan():
    drawn = SyntheticPlan(SMALL, scale=500, line_width=0.25, waves=0.2)
    return drawn, dotted(drawn, [(34_330, 12_880)])


@pytest.mark.parametrize(
    ("name", "turns", "options"),
    [
        ("12+34;02 (1987)", 0, {}),
        ("6-В-2", 1, {"NUMBERING": 2, "ORIGIN": "16000 30000", "COLUMNS": 3, "NORTH": 2}),
    ],
)
def test_a_square_plan_is_placed_by_its_frame_and_crosses(plan, tmp_path, name, turns, options):
    path, log = (
        write_image(tmp_path / f"{name}.tif", np.rot90(plan[1], -turns, (1, 2)).copy()),
        Log(),
    )
    result = run("georeferencesheet", log, INPUT=path, SOURCE_CRS=LOCAL, **options)
    assert Raster(result["OUTPUT"]).dot_error(34_330, 12_880, reach=10) < 0.4
    assert len(Path(result["POINTS"]).read_bytes().splitlines()) > 30
    assert any("All square plans look alike" in warning for warning in log.warnings)


def test_a_square_plan_needs_its_system(scan):
    with pytest.raises(QgsProcessingException, match="Choose the sheet's own CRS"):
        run("georeferencesheet", INPUT=scan["INPUT"], NAME="12+34;02")


def test_an_unusual_grid_needs_its_step(tmp_path, monkeypatch):
    monkeypatch.setitem(synthetic_sheets.SCALES, 100_000, (12, 5000))
    sheet, log = small_sheet(), Log()
    path = sheet.save(tmp_path / "n37-028")
    result = run("georeferencesheet", log, INPUT=path, STEP=5000)
    assert np.abs(np.array(result["CORNERS"].split(","), float) - sheet.corners.ravel()).max() < 0.5
    assert not log.warnings
    with pytest.raises(QgsProcessingException, match="step of 5 m does not suit"):
        run("georeferencesheet", INPUT=path, STEP=5)


def test_a_sheet_with_the_grid_of_its_own_system(tmp_path, monkeypatch):
    own, log = pyproj.Proj(LOCAL), Log()
    monkeypatch.setattr(synthetic_sheets.pyproj, "Proj", lambda **zone: own)
    sheet = small_sheet()
    monkeypatch.undo()
    path = write_image(tmp_path / "n37-028.tif", dotted(sheet, [own(*DOTS[0])]))
    raster = Raster(run("georeferencesheet", log, INPUT=path, SOURCE_CRS=LOCAL)["OUTPUT"])
    assert raster.dot_error(*own(*DOTS[0]), reach=10) < 0.3
    assert not any("grid" in warning for warning in log.warnings)


def test_a_result_larger_than_gdals_cache_is_finished_and_whole(tmp_path):
    """It runs apart, since the fault is a hang. With room in the cache, GDAL gives the truth."""
    source, outputs = SAMPLES / "n37-027.jpg", [tmp_path / "roomy.tif", tmp_path / "tight.tif"]
    run("georeferencesheet", INPUT=source, OUTPUT=outputs[0])
    script = (
        "import os, sys; from qgis_support import run;"
        "run('georeferencesheet', INPUT=sys.argv[1], OUTPUT=sys.argv[2]); os._exit(0)"
    )
    environment = {**os.environ, "GDAL_CACHEMAX": "2", "PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", script, source, outputs[1]]
    subprocess.run(command, env=environment, timeout=120, check=True)
    roomy, tight = (gdal.Open(str(path)) for path in outputs)
    for share in (1, 2, 4):
        size = {"buf_xsize": roomy.RasterXSize // share, "buf_ysize": roomy.RasterYSize // share}
        assert np.array_equal(tight.ReadAsArray(**size), roomy.ReadAsArray(**size))
