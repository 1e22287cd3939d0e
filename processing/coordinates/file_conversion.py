"""Converts one file of a folder or a project, keeping its format where that can hold the result."""

from __future__ import annotations

import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.arrays import Progress, part_of
from ...core.datums.recognition import is_unnamed
from ...core.errors import FormatError, InputError, OutputError, PulkovoError
from ...core.formats.conversion_record import FileOutcome
from ...core.formats.mapinfo_map import has_affine
from ...core.formats.sidecars import sidecars
from ...core.formats.staging import scratch_folder
from ...core.height_system import HeightSystem
from ...core.i18n import tr
from ..adapters.crs.kept_heights import dem_warning, height_fields, warn_of_height_fields
from ..adapters.crs.layer_heights import (
    HEIGHT_FIELD,
    KEY,
    layer_heights,
    needs_record,
    remember_in_layer,
)
from ..adapters.crs.operations import source_crs
from ..adapters.crs.passages import chosen_height_system, has_heights, parameter_heights
from ..adapters.crs.resolving import resolve, title_of
from ..adapters.crs.site_grid import is_undefined, known_or_local
from ..adapters.gdal_calls import attempt, configured, recorded_failures
from ..adapters.outputs.geopackage_copy import GeoPackageCopy, Table
from ..adapters.outputs.mapinfo_tables import MAPINFO_SUFFIXES
from ..adapters.outputs.proofs import incomplete
from ..adapters.outputs.shapefile_copy import convert_shapefile
from ..adapters.outputs.vector_formats import format_loss
from ..adapters.rasters.files import gdal_progress, open_raster
from ..adapters.rasters.grids import raster_crs
from ..adapters.rasters.heights import may_be_dem
from ..adapters.tables.conversions import Conversion, Tally, chosen_conversion
from ..adapters.tables.mapinfo_charset import choose_encoding
from ..adapters.tables.vector_files import check_vector_file, unreadable
from ..job import CancelledError
from .file_jobs import FileJob, FileJobs
from .file_kinds import Kind, kind_of

_KEPT_RASTERS = (".tif", ".tiff", ".img", ".png", ".jpg", ".jpeg", ".jp2", ".asc", ".gtx")


@dataclass
class Item:
    """A file, and its `name` in the converted folder.

    Parameters
    ----------
    crs : the CRSs that a project gives to its tables, by name; "" stands for the whole file.
    layer : features that are no plain file, which go to a GeoPackage.
    heights : the height systems that a project gives to its tables, named as in `crs`.
    """

    source: Path
    name: str
    crs: dict[str, QgsCoordinateReferenceSystem] = field(default_factory=dict)
    layer: QgsVectorLayer | None = None
    heights: dict[str, HeightSystem] = field(default_factory=dict)


class FileConversion:
    """The result reaches `folder` whole, or an error is raised. Other inputs have `taken` names."""

    def __init__(
        self, jobs: FileJobs, item: Item, folder: Path, taken: set[str], progress: Progress
    ) -> None:
        self._jobs, self._item, self._taken, self._progress = jobs, item, taken, progress
        self._folder, self._target = folder, folder / item.name
        self._notes: list[str] = []
        self._systems: list[str] = []
        self._lost_tables: list[str] = []
        self._features = self._rejected = 0
        self._keeps_heights = False

    def run(self) -> FileOutcome:
        """Convert the file."""
        item, kind = self._item, kind_of(self._item.source)
        check_vector_file(item.source, self._notes.append, part_of(self._progress, 0, 0))
        if item.layer is not None:
            status = self._by_features(item.layer, item.layer.crs())
        else:
            status = {
                Kind.GEOPACKAGE: lambda: self._geopackage(item.source),
                Kind.SHAPEFILE: self._shapefile,
                Kind.DRAWING: lambda: self._by_features(str(item.source), _no_crs()),
                Kind.VECTOR: self._vector,
                Kind.DATABASE: self._database,
                Kind.RASTER: self._raster,
                Kind.COPY: self._copy,
                Kind.OTHER: lambda: "ignored",
            }[kind]()
        result = "" if status == "ignored" else self._target.relative_to(self._folder).as_posix()
        return FileOutcome(
            item.name,
            "partly" if self._lost_tables else status,
            result,
            "; ".join(dict.fromkeys(self._systems)),
            self._features,
            self._rejected,
            tuple(dict.fromkeys(self._notes)),
            tuple(self._lost_tables),
            old_heights=self._keeps_heights and self._jobs.heights_asked,
        )

    def _copy(self) -> str:
        with self._jobs.part(self._progress) as job:
            path = job.outputs.stage(self._target)
            for one in (self._item.source, *sidecars(self._item.source)):
                shutil.copyfile(one, path.with_name(one.name))
        return "copied"

    def _shapefile(self) -> str:
        layer = _vector_layer(str(self._item.source))
        with self._jobs.part(self._progress, **self._input(layer, layer.crs())) as job:
            conversion, path = _conversion_of(job, layer), job.outputs.stage(self._target)
            tally = convert_shapefile(self._item.source, path, conversion, job.progress)
            if conversion.use_z and conversion.heights is not None:
                text = tr(
                    "This format cannot remember what Z is ({heights}), so you will have to say it "
                    "in later steps. A GeoPackage remembers it."
                )
                job.warn(text.format(heights=conversion.heights.title))
        self._count(job, tally)
        return "converted"

    def _vector(self) -> str:
        source, target = self._item.source, self._jobs.whole.crs("TARGET_CRS")
        if format_loss(source.name, target) or _open_vector(source).GetLayerCount() > 1:
            return self._database()
        layer = _vector_layer(str(source))
        crs = layer.crs()
        choose_encoding(layer, source)
        if source.suffix.lower() in MAPINFO_SUFFIXES and has_affine(source) and not self._item.crs:
            crs = _no_crs()
        return self._by_features(layer, crs) if layer.isSpatial() else self._copy()

    def _by_features(self, layer: QgsVectorLayer | str, own: QgsCoordinateReferenceSystem) -> str:
        given = self._input(layer, own)
        with self._jobs.part(self._progress, OUTPUT=str(self._target), **given) as job:
            results = job.algorithm.execute(job) or {}
        self._notes += job.notes
        self._features += results["COUNT"]
        self._rejected += results["REJECTED_COUNT"]
        return "converted"

    def _database(self) -> str:
        dataset = _open_vector(self._item.source)
        self._change_format(".gpkg")
        with scratch_folder() as folder:
            path = folder / self._target.name
            waiting = part_of(self._progress, 0, 0)
            with gdal_progress(waiting) as callback, recorded_failures() as failures:
                gdal.VectorTranslate(str(path), dataset, format="GPKG", callback=callback)
            if failures:
                raise unreadable(self._item.source, failures[0])
            return self._geopackage(path)

    def _geopackage(self, source: Path) -> str:
        with self._jobs.part(self._progress) as whole:
            path = whole.outputs.stage(self._target)
            copy = GeoPackageCopy(source, path)
            for index, table in enumerate(copy.tables):
                progress = part_of(
                    self._progress, *((index + n) / len(copy.tables) for n in (0, 1))
                )
                try:
                    convert = self._table if table.column else self._tiles
                    convert(source, path, copy, table, progress)
                except (CancelledError, OutputError):
                    raise
                except PulkovoError as error:
                    self._lost_tables.append(table.name)
                    if len(self._lost_tables) == len(copy.tables):
                        raise
                    text = tr("The table “{name}” is left out. {reason}")
                    self._notes.append(text.format(name=table.name, reason=error))
                    copy.drop(table)
            copy.prove()
        return "converted" if copy.tables else "copied"

    def _table(
        self, source: Path, path: Path, copy: GeoPackageCopy, table: Table, progress: Progress
    ) -> None:
        layer = _vector_layer(f"{source}|layername={table.name}")
        if table.view and self._lost_tables:
            raise InputError(tr("It is a view, and may show a table that was left out."))
        with self._jobs.part(progress, **self._input(layer, layer.crs(), table.name)) as job:
            conversion = _conversion_of(job, layer)
            tally = copy.convert(table, conversion, job.progress)
            _restate_metadata(layer, f"{path}|layername={table.name}", conversion)
        self._count(job, tally, f"{table.name}: " if len(copy.tables) > 1 else "")

    def _tiles(
        self, source: Path, path: Path, copy: GeoPackageCopy, table: Table, progress: Progress
    ) -> None:
        with scratch_folder(path.parent) as folder:
            name = f'GPKG:"{source}":{table.name}'
            self._warp(name, folder / "tiles.tif", progress, table.name)
            copy.drop(table)
            copy.add_raster(table.name, folder / "tiles.tif")

    def _raster(self) -> str:
        source = self._item.source
        dataset = open_raster(source)
        if dataset.GetGeoTransform(can_return_null=True) is None and not dataset.GetGCPCount():
            self._notes.append(tr("The picture is not georeferenced."))
            return "ignored"
        if source.suffix.lower() not in _KEPT_RASTERS:
            self._change_format(".tif")
        try:
            self._warp(str(source), self._target, self._progress)
        except (FormatError, OutputError):
            if self._target.suffix.lower() in (".tif", ".tiff"):
                raise
            self._change_format(".tif")
            self._warp(str(source), self._target, self._progress)
        return "converted"

    def _warp(self, source: str, target: Path, progress: Progress, table: str = "") -> None:
        dataset = open_raster(source)
        layer = _raster_layer(source, dataset)
        given = {"SOURCE_CRS": self._source_crs(raster_crs(layer, dataset), table)}
        if not self._jobs.whole.crs("TARGET_CRS").isValid():
            # Left empty, it would get the default of “Transform raster”.
            given["TARGET_CRS"] = known_or_local(_no_crs())
        with self._jobs.part(progress, True, INPUT=layer, OUTPUT=str(target), **given) as job:
            job.algorithm.execute(job)
            for world in sidecars(self._item.source):
                if (
                    world.suffix.lower().endswith(("w", ".wld"))
                    and target.name == Path(source).name
                ):
                    _write_world_file(job, target.with_name(world.name))
        self._notes += job.notes
        if may_be_dem(dataset) and self._jobs.heights_asked:
            self._keeps_heights = True
            self._notes.append(dem_warning())

    def _input(
        self, layer: QgsVectorLayer | str, own: QgsCoordinateReferenceSystem, table: str = ""
    ) -> dict[str, Any]:
        """The parameters that describe a layer in the CRS `own`, or a drawing by its path."""
        given = {"INPUT": layer, "SOURCE_CRS": self._source_crs(own, table)}
        if isinstance(layer, str):
            self._keeps_heights = True
            return given
        self._keeps_heights |= bool(height_fields(layer.fields()))
        if table in self._item.heights:
            remember_in_layer(layer, self._item.heights[table])
        whole, stated = self._jobs.whole, layer_heights(layer)
        if stated is None or not stated.stated or whole.switch("OVERRIDE"):
            return given
        # A file that is already in the target heights must not be converted once more.
        crs = own if _is_tied(own) or not whole.given("SOURCE_CRS") else whole.crs("SOURCE_CRS")
        chosen = chosen_height_system(whole, "SOURCE_HEIGHTS", resolve(crs))
        chosen = chosen or parameter_heights(whole, "SOURCE_CRS")
        if chosen is not None and not chosen.is_same(stated):
            text = tr("It states its own heights ({heights}), and they are used as the source.")
            self._notes.append(text.format(heights=stated.title))
            given["SOURCE_HEIGHTS"] = 0
            if _is_tied(own) and parameter_heights(whole, "SOURCE_CRS"):
                given["SOURCE_CRS"] = None
        return given

    def _source_crs(self, own: QgsCoordinateReferenceSystem, table: str = "") -> Any:
        """The value of SOURCE_CRS for a layer in the CRS `own`."""
        whole, value = self._jobs.whole, None
        assigned = self._item.crs.get(table, self._item.crs.get("", own))
        if assigned.isValid() and assigned != own:
            value = assigned
        crs = own if value is None else value
        if whole.given("SOURCE_CRS"):
            chosen = whole.crs("SOURCE_CRS")
            if whole.switch("OVERRIDE") or not _is_tied(crs) or resolve(crs) == resolve(chosen):
                value, crs = whole.parameters["SOURCE_CRS"], chosen
            else:
                text = tr("It states its own CRS, {crs}, so the source CRS was not applied to it.")
                self._notes.append(text.format(crs=title_of(crs)))
        if is_undefined(crs) and not whole.given("TRANSFORMATION"):
            text = tr("It states no CRS. Choose one in “{label}”, and run again.")
            raise InputError(text.format(label=whole.label("SOURCE_CRS")))
        self._systems.append(title_of(crs))
        return value

    def _change_format(self, suffix: str) -> None:
        text = tr("The result cannot be written as {old}, so it is written as {new}.")
        self._notes.append(text.format(old=self._target.suffix, new=suffix))
        namesakes = Path(self._item.name).with_suffix(suffix).as_posix().lower()
        stem = self._target.name if namesakes in self._taken else self._target.stem
        self._taken.add(namesakes)
        self._target = self._target.with_name(stem + suffix)

    def _count(self, job: FileJob, tally: Tally, prefix: str = "") -> None:
        self._notes += [prefix + note for note in (*job.notes, *tally.notes())]
        self._features += tally.count
        self._rejected += tally.lost


def _no_crs() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem()


def _is_tied(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether a CRS says where on the Earth its coordinates are."""
    system = resolve(crs)
    return system.conversion is not None and not is_unnamed(system.datum)


def _conversion_of(job: FileJob, layer: QgsVectorLayer) -> Conversion:
    own = layer_heights(layer)
    conversion = chosen_conversion(job, source_crs(job, layer.crs()), own, has_heights(layer))
    warn_of_height_fields(job, layer.fields(), conversion.use_z, has_heights(layer))
    return conversion._replace(heights=conversion.heights or own)


def _restate_metadata(layer: QgsVectorLayer, table: str, conversion: Conversion) -> None:
    """Keep a table's description, with its new CRS and heights."""
    metadata, heights = layer.dataProvider().layerMetadata(), conversion.heights
    crs = known_or_local(conversion.target_crs)
    described = bool(
        metadata.keywords() or metadata.history() or metadata.extent().spatialExtents()
    )
    metadata.removeKeywords(KEY)
    metadata.setCrs(crs)
    extent = metadata.extent()
    extent.setSpatialExtents([])
    metadata.setExtent(extent)
    layer.setMetadata(metadata)
    holds_heights = has_heights(layer) or layer.fields().lookupField(HEIGHT_FIELD) >= 0
    if heights is not None and holds_heights and needs_record(heights, crs):
        remember_in_layer(layer, heights)
    elif not described:
        return
    provider = QgsProviderRegistry.instance().providerMetadata("ogr")
    if not provider.saveLayerMetadata(table, layer.metadata())[0]:
        raise incomplete(layer.name())


def _vector_layer(source: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    path = Path(source.partition("|")[0])
    layer = QgsVectorLayer(source, path.name, "ogr", options)
    if not layer.isValid():
        raise unreadable(path)
    return layer


def _raster_layer(source: str, dataset: Any) -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    # QGIS would write its statistics beside the input. It then misses a CRS that is stored there.
    with configured(GDAL_PAM_ENABLED="NO"):
        layer = QgsRasterLayer(source, Path(source).name, "gdal", options)
    stored = dataset.GetSpatialRef()
    if stored is not None:
        layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(stored.ExportToWkt(["FORMAT=WKT2_2018"])))
    return layer


def _open_vector(path: Path) -> Any:
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR, open_options=["@WRITE_GFS=NO"])
    if dataset is None:
        raise unreadable(path, gdal.GetLastErrorMsg())
    return dataset


def _write_world_file(job: FileJob, destination: Path) -> None:
    """Programs that needed the input's world file will need the result's."""
    path = job.outputs.stage(destination)
    raster = path.with_name(Path(job.outputs.results["OUTPUT"]).name)
    x, a, b, y, d, e = open_raster(raster).GetGeoTransform()
    values = a, d, b, e, x + (a + b) / 2, y + (d + e) / 2
    path.write_text("".join(f"{value:.12f}\n" for value in values), encoding="ascii")
