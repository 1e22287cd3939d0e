"""Replaces one table of a GeoPackage, which may be open and may hold other tables."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import QgsFeatureSink, QgsFields

from ....core.formats.geopackage import quoted
from ..gdal_calls import attempt, recorded_failures
from .proofs import incomplete, prove_features
from .sinks import SpooledSink


class TableSink(SpooledSink):
    """Writes a table under a spare name, and renames it once it is known to be whole.

    The spare name is always the same, so the next run overwrites what a crash left.
    """

    def __init__(
        self, fields: QgsFields, path: Path, table: str, open_table: Callable[[str], QgsFeatureSink]
    ) -> None:
        self._database, self._table, self._spare = path, table, f"{table}_pulkovo_unfinished"
        self._started = self._new_file = False
        super().__init__(fields, lambda: open_table(self._spare))

    def finish(self) -> None:
        super().finish()
        self._started, self._new_file = True, not self._database.exists()
        super().commit()
        self._remember(self._database, self._spare)
        prove_features(self._database, self.count, self._spare)

    def commit(self) -> None:
        dataset = self._open()
        if dataset is None:
            raise incomplete(self._database.name)
        rename = f"ALTER TABLE {quoted(self._spare)} RENAME TO {quoted(self._table)}"
        steps = (
            dataset.StartTransaction,
            lambda: _drop(dataset, self._table),
            lambda: dataset.ExecuteSQL(rename),
            dataset.CommitTransaction,
        )
        for step in steps:
            with recorded_failures() as failures:
                step()
            if failures:
                attempt(dataset.RollbackTransaction)
                raise incomplete(self._database.name)
        self._started = False

    def discard(self) -> None:
        self.close()
        if self._started and self._new_file:
            self._database.unlink(missing_ok=True)
        elif self._started and (dataset := self._open()) is not None:
            attempt(_drop, dataset, self._spare)
        self._started = False

    def _open(self) -> Any:
        return attempt(gdal.OpenEx, str(self._database), gdal.OF_VECTOR | gdal.OF_UPDATE)


def _drop(dataset: Any, table: str) -> None:
    for index in reversed(range(dataset.GetLayerCount())):
        if dataset.GetLayer(index).GetName().lower() == table.lower():
            dataset.DeleteLayer(index)
