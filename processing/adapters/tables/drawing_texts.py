"""The texts of a DXF of 2007 or later. They are in UTF-8, but GDAL reads them in the code page."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import gdal

from ....core.arrays import Progress
from ..gdal_calls import attempt, configured

_RELEASE = re.compile(rb"\$ACADVER\s+1\s+AC(\d{4})")
_FIRST_IN_UTF8 = 1021


def drawing_texts(path: Path, progress: Progress) -> dict[int, dict[str, str]]:
    """The right value of each attribute that is not ASCII, by feature and by field."""
    if path.suffix.lower() != ".dxf" or not path.is_file():
        return {}
    with path.open("rb") as stream:
        release = _RELEASE.search(stream.read(4096))
    if release is None or int(release[1]) < _FIRST_IN_UTF8:
        return {}
    with configured(DXF_ENCODING="UTF-8"):
        dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    layer, found = dataset and dataset.GetLayer(0), {}
    while layer is not None and (feature := attempt(layer.GetNextFeature)) is not None:
        if not feature.GetFID() % 4096:
            progress(0)
        texts = {name: value for name, value in feature.items().items() if _is_national(value)}
        if texts:
            found[feature.GetFID()] = texts
    return found


def _is_national(value: object) -> bool:
    # Bytes that are not UTF-8 after all come as surrogates.
    return (
        isinstance(value, str) and not value.isascii() and not re.search("[\udc80-\udcff]", value)
    )
