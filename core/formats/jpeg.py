"""Tells whether a JPEG file is whole."""

from __future__ import annotations

import mmap
from pathlib import Path

_SCAN, _END = 0xDA, b"\xff\xd9"


def is_cut_short(path: Path) -> bool:
    """Whether the picture lacks its end. The end of a thumbnail does not count."""
    if not path.is_file():
        return False
    with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as data:
        at = 2
        while at + 4 <= len(data) and data[at] == 0xFF and data[at + 1] != _SCAN:
            padding = data[at + 1] == 0xFF
            at += 1 if padding else 2 + int.from_bytes(data[at + 2 : at + 4], "big")
        return data.find(_END, at) < 0
