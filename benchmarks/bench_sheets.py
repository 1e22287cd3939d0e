"""The 1:100 000 sheets of the former USSR beside native:creategrid, and naming a million points."""

from __future__ import annotations

import itertools
import math
import tempfile
from typing import Any, Callable

import numpy as np
from harness import best_times, finish, report_ratio, size_factor
from headless import start_qgis

start_qgis()

import processing  # noqa: E402

from pulkovo.core.sheets.cover import sheets_at  # noqa: E402
from pulkovo.core.sheets.scales import scale_text  # noqa: E402


def grid(kind: str, output: Callable[[], str]) -> None:
    # A larger job takes a larger scale, which has four times the sheets, over part of the width.
    size = size_factor()
    steps = min(max(math.ceil(math.log(size, 4)), 0), 3)
    scale = (100_000, 50_000, 25_000, 10_000)[steps]
    east = 19 + 172 * size / 4**steps

    def own() -> Any:
        parameters = {"EXTENT": f"19,{east},41,82 [EPSG:4284]", "SCALE": f"1:{scale}"}
        return processing.run("pulkovo:sheetgrid", {**parameters, "OUTPUT": output()})

    count = own()["COUNT"]
    side = round(math.sqrt(count))

    def peer() -> Any:
        cells = {"TYPE": 2, "HSPACING": 1000, "VSPACING": 1000, "CRS": "EPSG:3857"}
        extent = f"0,{side * 1000},0,{side * 1000} [EPSG:3857]"
        return processing.run("native:creategrid", {**cells, "EXTENT": extent, "OUTPUT": output()})

    # A run pays for freeing the layer of the one before, so each is timed after its own kind.
    _, own_time, _, peer_time = best_times(own, own, peer, peer)
    title = f"sheetgrid, {count} sheets at {scale_text(scale)} to {kind}"
    report_ratio(title, own_time, f"native:creategrid of {side**2} cells", peer_time, 3)


def naming(scale: int) -> None:
    count = int(1_000_000 * size_factor())
    random = np.random.default_rng(1)
    latitude, longitude = random.uniform(41, 82, count), random.uniform(19, 191, count)
    numbers = random.integers(1, 145, count).tolist()
    own_time, peer_time = best_times(
        lambda: sheets_at(latitude, longitude, scale).names(),
        lambda: [f"N-37-{number}" for number in numbers],
    )
    title = f"naming {count} points at {scale_text(scale)}"
    report_ratio(title, own_time, "formatting as many strings", peer_time, 3)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        numbers = itertools.count()
        grid("a GeoPackage", lambda: f"{folder}/{next(numbers)}.gpkg")
    grid("a temporary layer", lambda: "memory:")
    for scale in (1_000_000, 300_000, 100_000, 10_000, 2_000):
        naming(scale)
    finish()


if __name__ == "__main__":
    main()
