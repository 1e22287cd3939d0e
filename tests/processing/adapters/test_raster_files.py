"""Raster files that are cut short, as after a broken download or copy."""

import os

import numpy as np
import pytest
from osgeo import gdal, gdal_array
from qgis.core import QgsProcessingException
from qgis_support import run

SYSTEMS = {"SOURCE_CRS": "EPSG:4284", "TARGET_CRS": "EPSG:20907"}


def picture(path, **options):
    noise = np.random.default_rng(1).integers(0, 250, (400, 400), np.uint8)
    bounds = {"outputBounds": [37, 55.04, 37.04, 55], "outputSRS": "EPSG:4284"}
    gdal.Translate(str(path), gdal_array.OpenArray(noise), **bounds, **options)
    return path


@pytest.mark.parametrize("suffix", ["tif", "png", "jpg", "asc"])
def test_the_user_is_asked_for_a_whole_copy(tmp_path, suffix):
    thumbnail = {"creationOptions": ["EXIF_THUMBNAIL=YES"]} if suffix == "jpg" else {}
    path = picture(tmp_path / f"a.{suffix}", **thumbnail)
    os.truncate(path, path.stat().st_size * 2 // 3)
    cause = "a.jpg is cut short" if suffix == "jpg" else "part of the raster cannot be read"
    message = rf"{cause}\. Get a whole copy"
    with pytest.raises(QgsProcessingException, match=message):
        run("transformraster", INPUT=path, **SYSTEMS, OUTPUT=tmp_path / "b.tif")
    with pytest.raises(QgsProcessingException, match=message):
        run("cutrasterbysheets", INPUT=path, SCALE="1:10000", OUTPUT=tmp_path / "sheets")
    assert not (tmp_path / "b.tif").exists()


def test_a_jpeg_may_have_a_trailer(tmp_path):
    path = picture(tmp_path / "a.jpg")
    path.write_bytes(path.read_bytes() + bytes(100_000))
    run("transformraster", INPUT=path, **SYSTEMS, OUTPUT=tmp_path / "b.tif")
    assert gdal.Open(str(tmp_path / "b.tif")).ReadAsArray().max() > 200
