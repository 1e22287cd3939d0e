"""The fitting algorithms in real QGIS, and their files in the tools that take them."""

import numpy as np
import pyproj
import pytest
from fitting_support import (
    by_proj,
    deformed,
    finland,
    network,
    stuttgart,
    with_heights,
    write_points,
)
from osgeo import gdal, osr
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QImage
from qgis_support import Log, features, make_layer, render, run, vertices

from pulkovo.core.formats.transformation_file import read_transformation

FITS = ["fithelmert", "fitplane", "fitmodel"]
OLD = network()
NEW = by_proj(deformed(OLD, 0.1))
INNER = np.random.default_rng(7).uniform(OLD[10], OLD[70], (30, 2))


def layer(points, crs, names=None, fields=(), columns=()):
    kind = "PointZ" if np.shape(points)[1] == 3 else "Point"
    texts = [f"{kind} ({' '.join(map(repr, point))})" for point in np.asarray(points).tolist()]
    names = names or [f"P{index}" for index in range(len(texts))]
    return make_layer(kind, crs, list(zip(texts, names, *columns)), ["name:string", *fields])


def fitted(algorithm, source=None, target=None, log=None, **options):
    source = layer(OLD, "EPSG:28407") if source is None else source
    target = layer(NEW, "EPSG:20907") if target is None else target
    options.setdefault("RESIDUALS", "TEMPORARY_OUTPUT")
    return run(algorithm, log, SOURCE=source, TARGET=target, **options)


def moved(points, source, target, path, **options):
    given = layer(points, source)
    output = run("transformlayer", INPUT=given, TARGET_CRS=target, TRANSFORMATION=path, **options)
    return np.array(vertices(output["OUTPUT"]))[:, : np.shape(points)[1]]


@pytest.mark.parametrize("algorithm", FITS)
@pytest.mark.parametrize("heights", [False, True])
def test_the_file_serves_other_crss_on_its_datums_forward_and_back(algorithm, heights):
    old = with_heights(OLD) if heights else OLD
    new = by_proj(old) + np.array([0, 0, 300])[: old.shape[1]]
    path = fitted(algorithm, layer(old, "EPSG:28407"), layer(new, "EPSG:20907"))["OUTPUT"]
    there = moved(INNER, "EPSG:28407", "EPSG:20908", path)
    assert np.abs(there - by_proj(INNER, 20908)).max() < 0.01
    assert np.abs(moved(there, "EPSG:20908", "EPSG:28407", path) - INNER).max() < 1e-5


@pytest.mark.parametrize("algorithm", ["fithelmert", "fitplane"])
@pytest.mark.parametrize("start", [28407, 4284, 20907, 20908])
def test_data_far_from_the_common_points_are_warned_of(algorithm, start):
    path, diagonal = fitted(algorithm)["OUTPUT"], np.hypot(*np.ptp(OLD, axis=0))
    for share, expected in (0.8, 0), (1.3, 1):
        points = np.vstack([INNER, (OLD[:, 0].mean(), OLD[:, 1].max() + share * diagonal)])
        if start == 4284:
            to_degrees = pyproj.Transformer.from_crs(28407, 4284, always_xy=True)
            points = np.column_stack(to_degrees.transform(*points.T))
        elif start != 28407:
            points = by_proj(points, start)
        log, end = Log(), "EPSG:20907" if start in (28407, 4284) else "EPSG:28407"
        moved(points, f"EPSG:{start}", end, path, log=log)
        warnings = [text for text in log.warnings if "farther from the common points" in text]
        assert len(warnings) == expected
        assert all("31" in text for text in warnings)


def test_ellipsoidal_heights_go_through_the_full_parameters():
    old, inner = with_heights(OLD), with_heights(INNER) * (1, 1, 10)
    layers = layer(old, "EPSG:28407"), layer(by_proj(old), "EPSG:20907")
    path = fitted("fithelmert", *layers)["OUTPUT"]
    assert (
        np.abs(moved(inner, "EPSG:28407", "EPSG:20907", path, HEIGHTS=1) - by_proj(inner)).max()
        < 1e-4
    )


@pytest.mark.parametrize("algorithm", FITS)
def test_rasters_move_as_points_do(algorithm, tmp_path):
    # Each pixel holds its own easting and northing, less those of the corner.
    corner, path = OLD[40].round(), fitted(algorithm)["OUTPUT"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "a.tif"), 40, 40, 2, gdal.GDT_Float64
    )
    dataset.SetGeoTransform((corner[0], 1, 0, corner[1], 0, -1))
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(28407)
    dataset.SetSpatialRef(reference)
    dataset.WriteArray(np.array(np.meshgrid(np.arange(40) + 0.5, -np.arange(40) - 0.5)))
    dataset = None
    options = {"TRANSFORMATION": path, "RESAMPLING": 1}
    there = run("transformraster", INPUT=tmp_path / "a.tif", TARGET_CRS="EPSG:20907", **options)
    back = run("transformraster", INPUT=there["OUTPUT"], TARGET_CRS="EPSG:28407", **options)
    for output, forward in ((there, True), (back, False)):
        result = gdal.Open(output["OUTPUT"])
        place = np.array([gdal.ApplyGeoTransform(result.GetGeoTransform(), 20.5, 20.5)])
        origin = corner + result.ReadAsArray()[None, :, 20, 20]
        expected = moved(origin, "EPSG:28407", "EPSG:20907", path) if forward else origin
        assert np.abs(place - expected).max() < 0.001


@pytest.mark.parametrize("algorithm", FITS)
def test_sheet_corrections_take_the_file_both_ways(algorithm):
    path, found = fitted(algorithm)["OUTPUT"], []
    for source, target in (("EPSG:4284", "EPSG:7683"), ("EPSG:7683", "EPSG:4284")):
        extent = f"37.69,37.7,55.71,55.72 [{source}]"
        options = {"SOURCE_CRS": source, "TARGET_CRS": target, "TRANSFORMATION": path}
        (sheet,) = features(
            run("sheetcorrections", EXTENT=extent, SCALE="1:10000", **options)["OUTPUT"]
        )
        found.append([sheet["dx"], sheet["dy"]])
    assert found[0] == pytest.approx((by_proj(OLD[[40]]) - OLD[40])[0, ::-1], abs=0.25)
    assert found[1] == pytest.approx(-np.array(found[0]), abs=0.005)


@pytest.mark.parametrize("crs", [None, "EPSG:4978"])
def test_stuttgart_with_or_without_a_crs(crs, tmp_path):
    old, new = stuttgart()
    report = tmp_path / "report.html"
    result = fitted("fithelmert", layer(old, crs), layer(new, "EPSG:4978"), REPORT=report)
    assert result["SIGMA"] == pytest.approx(0.0772, abs=5e-5)
    assert all(text in report.read_text() for text in ("641.880", "-0.9985", "5.5825", "<svg"))
    misses = np.linalg.norm(moved(old, crs, "EPSG:4978", result["OUTPUT"]) - new, axis=1)
    lengths = [np.hypot(f["plan"], f["up"]) for f in features(result["RESIDUALS"])]
    assert misses == pytest.approx(lengths, abs=1e-4)
    if crs is None:
        with pytest.raises(QgsProcessingException, match="Z is ellipsoidal"):
            moved(old, crs, "EPSG:4326", result["OUTPUT"])


def test_finnish_check_values_on_datums_without_links():
    old, new = finland()
    held = [index % 5 == 2 for index in range(len(old))]
    source = layer(old, "EPSG:2393", None, ["check:boolean"], [held])
    target = layer(new, "EPSG:3067")
    assert fitted("fitplane", source, target, MODEL=2)["RMS"] == pytest.approx(1.03, abs=0.005)
    result = fitted("fitmodel", source, target, CHECK_FIELD="check")
    assert result["CHECK_RMS"] == pytest.approx(0.09, abs=0.002)
    assert np.abs(moved(new[:2], "EPSG:3067", "EPSG:2393", result["OUTPUT"]) - old[:2]).max() < 1e-5


def test_a_blunder_is_flagged_drawn_red_and_excluded_only_on_request(tmp_path):
    target = layer(NEW + np.outer(np.arange(81) == 40, (0.6, 0.8)), "EPSG:20907")
    result = fitted("fitmodel", target=target)
    assert [f["name"] for f in features(result["RESIDUALS"]) if f["flagged"]] == ["P40"]
    there = moved(OLD[[40]], "EPSG:28407", "EPSG:20907", result["OUTPUT"])
    assert there[0] - NEW[40] == pytest.approx([0.6, 0.8], abs=1e-6)
    render([result["RESIDUALS"]], tmp_path / "map.png", (500, 500))
    image = QImage(str(tmp_path / "map.png"))
    colours = {(x, y): image.pixelColor(x, y) for x in range(180, 360) for y in range(140, 320)}
    red = np.array([place for place, c in colours.items() if c.red() - c.green() > 100])
    # The arrow points north-east: the image's y runs down.
    assert np.ptp(red[:, 1]) > 30
    assert np.corrcoef(red.T)[0, 1] < -0.7

    marks = ["bad centre" if index == 40 else "нет" for index in range(81)]
    source = layer(OLD, "EPSG:28407", None, ["off:string"], [marks])
    for options in ({"EXCLUDE_FIELD": "off"}, {"EXCLUDE_NAMES": " P40; "}):
        result = fitted("fitmodel", source, target, **options)
        point = features(result["RESIDUALS"])[40]
        assert (result["FLAGGED_COUNT"], point["role"]) == (0, "excluded")
        assert (point["north"], point["east"]) == pytest.approx((0.8, 0.6), abs=0.02)
    with pytest.raises(QgsProcessingException, match="not among the common points: P400"):
        fitted("fitmodel", EXCLUDE_NAMES="P400")


def test_weights_may_be_texts_with_decimal_commas():
    target = layer(by_proj(OLD[::8]) + np.outer(np.arange(11) == 4, (1, 0)), "EPSG:20907")
    weights = ["0,000001" if index == 4 else "1" for index in range(11)]
    source = layer(OLD[::8], "EPSG:28407", None, ["p:string"], [weights])
    result = fitted("fithelmert", source, target, WEIGHT_FIELD="p")
    assert features(result["RESIDUALS"])[4]["east"] == pytest.approx(1, abs=1e-3)


def test_whatever_finds_no_partner_is_listed(tmp_path):
    rows, log = [0, 8, 40, 72, 80, 20, 30, 50, 60, 70], Log()
    common = ["<b>1</b>", "2", "3", "4", "5"]
    source = layer(OLD[rows], "EPSG:28407", [*common, "М9", "0012", "twice", "twice", None])
    target = layer(NEW[rows], "EPSG:20907", [*common, "M9", "12", "twice", "alone", " 2 "])
    source.dataProvider().addFeatures(
        features(make_layer("Point", None, [(None, "void")], ["name:string"]))
    )
    result = fitted("fitplane", source, target, log, REPORT=tmp_path / "report.html")
    assert [f["name"] for f in features(result["RESIDUALS"])] == ["<b>1</b>", "3", "4", "5"]
    for text in ("“М9” ≠ “M9”, “0012” ≠ “12”", "alone", "(2, twice)", "without a name: 1", "void"):
        assert text in "\n".join(log.warnings)
    page = (tmp_path / "report.html").read_text()
    assert "&lt;b&gt;1" in page
    assert "<b>1" not in page


def test_centres_tell_the_points_of_one_station_apart():
    rows, names = [0, 8, 72, 40, 41], ["A", "B", "C", "Hill", "Hill"]
    source = layer(OLD[rows], "EPSG:28407", names, ["c:integer"], [[None, None, 1, 1, 2]])
    target = layer(NEW[[0, 8, 72, 41, 40]], "EPSG:20907", names, ["c:string"], [[*"   21"]])
    result = fitted("fitplane", source, target, SOURCE_CENTRE_FIELD="c", TARGET_CENTRE_FIELD="c")
    assert [f["name"] for f in features(result["RESIDUALS"])] == [*"ABC", "Hill / 1", "Hill / 2"]
    assert result["RMS"] < 0.2


@pytest.mark.parametrize("algorithm", [*FITS, "fitsheets"])
@pytest.mark.parametrize(
    ("points", "names", "cause"),
    [
        (NEW[:0], None, "no name occurs in both"),
        (NEW[:3], ["Р0", "Р1", "Р2"], "look alike"),
        (NEW[:1], None, "Too few"),
        (NEW[:, ::-1], None, "swapped"),
        (NEW[np.random.default_rng(1).permutation(81)], None, "mismatched"),
    ],
)
def test_bad_points_stop_the_run_and_leave_nothing(algorithm, points, names, cause, tmp_path):
    layers = {"SOURCE": layer(OLD, "EPSG:28407"), "TARGET": layer(points, "EPSG:20907", names)}
    with pytest.raises(QgsProcessingException, match=cause):
        run(algorithm, **layers, OUTPUT=tmp_path / "out.json", REPORT=tmp_path / "report.html")
    assert not list(tmp_path.iterdir())


def test_a_site_grid_without_a_crs_goes_there_and_back():
    site = (OLD - OLD[0]) @ [[0.6, -0.8], [0.8, 0.6]]
    path = fitted("fitplane", layer(site, None), layer(OLD, "EPSG:28407"))["OUTPUT"]
    assert np.abs(moved(site, None, "EPSG:28407", path) - OLD).max() < 1e-6
    assert np.abs(moved(OLD, "EPSG:28407", "", path) - site).max() < 1e-6


def test_with_one_crs_at_both_ends_the_file_goes_forward_and_says_so():
    path = fitted("fitplane", target=layer(OLD + 2, "EPSG:28407"))["OUTPUT"]
    log, ends = Log(), ("EPSG:28407", "EPSG:28407", path)
    assert moved(INNER, *ends, log=log) == pytest.approx(INNER + 2, abs=1e-6)
    assert "applied forward" in log.text
    assert moved(INNER, *ends, DIRECTION=2) == pytest.approx(INNER - 2, abs=1e-6)


def test_sheet_by_sheet_finds_each_blocks_own_parameters(tmp_path):
    # Two 1:200 000 sheets, parted by 38° E, of which the eastern has slipped 2 m north.
    west, east = network(4) - (10_000, 0), np.add(network(4, seed=2), (50_000, 0))
    old, new = np.vstack([west, east]), by_proj(np.vstack([west, np.add(east, (0, 2))]))
    layers = {
        "SOURCE": write_points(tmp_path / "old.geojson", [*old, (7_600_000, 6_170_000)], 28407),
        "TARGET": write_points(tmp_path / "new.geojson", [*new, (7_599_880, 6_169_900)], 20907),
    }
    log, folder = Log(), tmp_path / "Листы"
    result = run("fitsheets", log, **layers, SUPPORT=0, FOLDER=folder, REPORT=tmp_path / "a.html")
    first, second, lonely = features(result["OUTPUT"])
    assert [f["name"] for f in (first, second)] == ["N-37-II", "N-37-III"]
    assert (first["points"], first["support"]) == (16, 0)
    assert max(first["rms"], second["rms"]) < 1e-4
    assert "Too few" in lonely["remark"]
    assert lonely["name"] in log.warnings[-1]
    files = sorted(folder.iterdir())
    assert len(files) == 2
    there = read_transformation(files[1]).operation.forward(*east.T)
    assert np.abs(np.column_stack(there[:2]) - new[16:]).max() < 1e-4
    supported = features(run("fitsheets", **layers)["OUTPUT"])[0]
    assert supported["support"] > 0
    assert supported["rms"] > 0.05


@pytest.mark.parametrize("algorithm", ["fithelmert", "fitplane"])
@pytest.mark.parametrize("ends", [("EPSG:28407", "EPSG:20908"), ("EPSG:7683", "EPSG:4284")])
def test_the_log_says_where_a_fit_holds_in_either_direction(algorithm, ends):
    to_degrees = pyproj.Transformer.from_crs(28407, 4284, always_xy=True)
    longitude, latitude = to_degrees.transform(*OLD.T)
    far = layer([(7_600_000, 6_500_000) if ends[0] == "EPSG:28407" else (41, 58)], ends[0])
    log, path = Log(), fitted(algorithm)["OUTPUT"]
    run("transformlayer", log, INPUT=far, TARGET_CRS=ends[1], TRANSFORMATION=path)
    assert f"from {latitude.min():.3f}° to {latitude.max():.3f}° north" in log.text
    assert f"from {longitude.min():.3f}° to {longitude.max():.3f}° east" in log.text


@pytest.mark.parametrize("algorithm", ["fitplane", "fitmodel"])
def test_eastings_without_their_zone_number_are_warned_of(algorithm):
    log = Log()
    fitted(algorithm, layer(OLD - (7e6, 0), "EPSG:28407"), log=log)
    assert any("has no zone number" in text for text in log.warnings)
