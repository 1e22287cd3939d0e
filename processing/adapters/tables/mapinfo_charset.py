"""The encoding of a MapInfo table whose text GDAL does not decode."""

from __future__ import annotations

import re
from itertools import chain
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsVectorLayer

_CHARSET = re.compile(rb'(?i)charset\s+"?([\w-]+)')
_SAMPLED_ROWS = 10_000


def choose_encoding(layer: QgsVectorLayer, path: Path) -> None:
    """Set the encoding of the plugin's own `layer`, if `path` is a TAB or a MIF."""
    if path.suffix.lower() not in (".tab", ".mif"):
        return
    with path.open("rb") as stream:
        found = _CHARSET.search(stream.read(200))
    charset = found[1].lower() if found else b"neutral"
    if charset == b"codepage866":
        layer.setProviderEncoding("IBM866")
    elif charset == b"neutral":
        # QGIS writes UTF-8 under this name, and older programs write the system's code page.
        layer.setProviderEncoding("UTF-8")
        if not _is_utf8(layer):
            layer.setProviderEncoding("windows-1251")


def _is_utf8(layer: QgsVectorLayer) -> bool:
    """Whether the first text that is not ASCII was decoded."""
    rows = layer.getFeatures(QgsFeatureRequest().setLimit(_SAMPLED_ROWS))
    values = chain(layer.fields().names(), (value for row in rows for value in row.attributes()))
    first = next((one for one in values if isinstance(one, str) and not one.isascii()), None)
    return first is not None and "\ufffd" not in first
