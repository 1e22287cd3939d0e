"""An algorithm's outputs, held back until the run has succeeded."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QTemporaryDir

from ....core.arrays import Progress, no_progress
from ....core.errors import InputError
from ....core.formats.staging import Staging
from ....core.height_system import HeightSystem
from ....core.i18n import tr
from ..compat import is_null
from ..crs.heights import crs_for
from ..crs.layer_heights import HEIGHT_FIELD, needs_record, remember_in_layer
from ..crs.resolving import title_of
from ..crs.site_grid import known_or_local
from ..styles.layers import Style
from ..tables.mixed_geometries import layers_by_kind
from .drawings import DrawingSink
from .geopackage_tables import TableSink
from .input_files import InputFiles, identity
from .mapinfo_tables import MAPINFO_SUFFIXES, MapInfoSink
from .mixed_files import TRANSLATED, MixedWriter, warn_of_lost_z
from .proofs import prove_file, prove_raster
from .sinks import Sink, SpooledSink, unwritable
from .vector_formats import CutValues, format_loss, layer_options

_PROVIDER = re.compile(r"\w{3,}:")


class Layout(NamedTuple):
    """All of a vector output but its features."""

    fields: QgsFields
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem
    renumber: bool


class Outputs:
    """Opens destinations by parameter name. A failed or cancelled run leaves none of them."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        warn: Callable[[str], None],
    ) -> None:
        self._warn = warn
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._sinks: list[Sink] = []
        self._rasters: list[Path] = []
        self._claimed: set[object] = set()
        self._staging = Staging()
        self._unsaved = False
        self._mixed: list[str] = []
        self.inputs = InputFiles()
        #: The heights of the input whose features the results repeat.
        self.input_heights: HeightSystem | None = None
        self.results: dict[str, Any] = {}
        self.styles: dict[str, Style] = {}

    def protect(self, layer: QgsMapLayer) -> None:
        """Refuse to overwrite the files of an input layer."""
        self.inputs.add_layer(layer)
        if isinstance(layer, QgsVectorLayer) and layer.isModified():
            self._unsaved = True

    def check_folders(self) -> None:
        """Fail before the work, and not after it, if a destination cannot be written."""
        for parameter in self._algorithm.destinationParameterDefinitions():
            destination = self._destination(parameter.name())
            if _is_temporary(destination) or _PROVIDER.match(destination):
                continue
            if parameter.type() == "folderDestination":
                self._staging.folder(destination)
            else:
                self._staging.path(destination)

    def wanted(self, name: str) -> bool:
        """Whether the user asked for an optional output."""
        return bool(self._destination(name))

    def sink(
        self,
        name: str,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        style: Style | None = None,
        renumber: bool = False,
        heights: HeightSystem | None = None,
    ) -> Sink:
        """A vector output. `renumber` says that one input feature may be written twice.

        If it has Z or the field h, it remembers `heights`, or without them `input_heights`.
        """
        value, destination = self._parameters.get(name), self._destination(name)
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        layout = self._layout(destination, fields, geometry_type, crs_for(crs, heights), renumber)
        if destination and geometry_type == QgsWkbTypes.Type.Unknown and _is_temporary(destination):
            # A layer in memory holds one kind of geometry.
            destination = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")

        def open_in_place() -> Any:
            opened, identifier = self._open(name, value, layout)
            if opened is not None:
                self._record(name, identifier, style)
            return opened

        uri = QgsDataSourceUri(destination.partition(":")[2])
        remapped = definition is not None and definition.useRemapping()
        final = ""
        if destination.startswith("ogr:"):
            self.inputs.refuse(uri.database(), uri.table())
        elif remapped:
            self.inputs.refuse(*destination.partition("|layername=")[::2])
        if _is_temporary(destination):
            sink = Sink(open_in_place())
        elif destination.startswith("ogr:") and _is_geopackage(uri) and not remapped:
            sink = self._table_sink(name, uri, layout)
            final = f"{uri.database()}|layername={uri.table()}"
        elif _PROVIDER.match(destination) or remapped:
            sink = SpooledSink(fields, open_in_place)
        else:
            options = definition.createOptions if definition else {}
            sink, final = self._file_sink(name, destination, layout, options)
        if final:
            self._record(name, final, style)
            if definition and definition.destinationProject:
                title = self._algorithm.parameterDefinition(name).description()
                self.load(name, final, definition.destinationName or title, style)
        if sink.wanted:
            self._remember(sink, layout, self.results.get(name, ""), heights)
        return self._keep(sink, layout, final)

    def extra_sink(
        self,
        destination: Path,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        heights: HeightSystem | None = None,
    ) -> Sink:
        """A vector file that no parameter names, such as one of many in a folder."""
        layout = self._layout(str(destination), fields, geometry_type, crs_for(crs, heights), False)
        # QGIS opens a file with options only for a parameter, and any one will do.
        name = next(p.name() for p in self._algorithm.parameterDefinitions() if p.type() == "sink")
        sink, final = self._file_sink(name, str(destination), layout, {})
        self._remember(sink, layout, final, heights)
        return self._keep(sink, layout, final)

    def raster(self, name: str, style: Style | None = None) -> Path:
        """The path to write a raster output to."""
        destination = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
        self._record(name, destination, style)
        return self.stage(destination, raster=True)

    def file(self, name: str, raster: bool = False) -> Path:
        """The path to write a file output to."""
        destination = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        self._record(name, destination, None)
        return self.stage(destination, raster)

    def folder(self, name: str) -> Path:
        """A folder output itself: pass each file meant for it through `stage`."""
        destination = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        self._record(name, destination, None)
        return Path(destination)

    def stage(self, destination: str | Path, raster: bool = False) -> Path:
        """The path to write a file to, which reaches `destination` when the run succeeds.

        A `raster` is read back first.
        """
        self.inputs.refuse(destination)
        if identity(destination) in self._claimed:
            raise InputError(
                tr("Two outputs go to {path}. Give each its own file.").format(path=destination)
            )
        self._claimed.add(identity(destination))
        path = self._staging.path(destination)
        if raster:
            self._rasters.append(path)
        return path

    def load(self, name: str, destination: str, title: str, style: Style | None = None) -> None:
        """Have QGIS add a file of the output `name` to the project when the run ends."""
        details = QgsProcessingContext.LayerDetails(title, self._context.project(), name)
        self._context.addLayerToLoadOnCompletion(destination, details)
        if style is not None:
            self.styles[destination] = style

    def keep_out_of_project(self, name: str) -> None:
        """Do not add an output to the project after all, such as one that stayed empty."""
        self._unload(self.results.get(name))

    def commit(self, progress: Progress = no_progress) -> dict[str, Any]:
        """Prove all outputs whole, put them in place, and give their places by parameter name.

        `progress` is the last chance to cancel.
        """
        for sink in self._sinks:
            sink.finish()
            progress(1)
        self._staging.check_room()
        for path in self._rasters:
            prove_raster(path, progress)
        for staged, destination in self._staging.moves():
            self.inputs.refuse(destination)
            if staged.suffix.lower() in (".pdf", ".xlsx", ".ods"):
                prove_file(staged)
        progress(1)
        self._staging.commit(self.inputs.holds, self._commit_tables)
        for source in self._mixed:
            self._load_each_kind(source)
        return self.results

    def discard(self, error: BaseException | None = None) -> None:
        """Drop whatever was not committed; see `Staging.discard`."""
        for sink in self._sinks:
            sink.discard()
        self._staging.discard(error)

    def _layout(
        self,
        destination: str,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        renumber: bool,
    ) -> Layout:
        if geometry_type != QgsWkbTypes.Type.NoGeometry:
            crs = known_or_local(crs)
            loss = format_loss(destination, crs)
            if loss:
                self._warn(loss)
        return Layout(fields, geometry_type, crs, renumber)

    def _open(
        self, name: str, target: Any, layout: Layout, path: str = "", keep_key: bool = True
    ) -> tuple[Any, str]:
        options = layer_options(path, layout.fields, keep_key and not self._unsaved)
        flags = QgsFeatureSink.SinkFlags()
        if layout.renumber and not any(option.startswith("FID=") for option in options):
            flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        arguments = {name: target}, name, self._context, *layout[:3], flags
        opened, identifier = self._algorithm.parameterAsSink(*arguments, {}, [], options)
        mixed = path and layout.geometry_type == QgsWkbTypes.Type.Unknown
        if mixed and identifier.partition("|")[0].lower().endswith(".gpkg"):
            del opened
            return MixedWriter(identifier, layout.fields, not layout.renumber), identifier
        return opened, identifier

    def _file_sink(
        self, name: str, destination: str, layout: Layout, options: dict[str, Any]
    ) -> tuple[Sink, str]:
        file = self.stage(destination)
        final = destination
        sink: Sink
        mixed = layout.geometry_type == QgsWkbTypes.Type.Unknown
        if file.suffix.lower() == ".dxf":
            return DrawingSink(file, layout.fields, title_of(layout.crs)), final
        if file.suffix.lower() in MAPINFO_SUFFIXES:
            sink = MapInfoSink(file, layout.fields, layout.crs, self._warn)
        elif file.suffix.lower() in TRANSLATED and mixed:
            scratch = QTemporaryDir()
            table = scratch.filePath("mixed.gpkg")
            writer, _ = self._open(name, table, layout._replace(renumber=False), table, False)
            writer.translate_to(file, scratch)
            sink = Sink(writer, file)
        else:
            staged = QgsProcessingOutputLayerDefinition(str(file))
            # The system's code page, which is QGIS's default, would turn some names into “?”.
            staged.createOptions = {"fileEncoding": "UTF-8", **options}
            try:
                opened, identifier = self._open(name, staged, layout, str(file))
            except QgsProcessingException as error:
                raise unwritable(str(error).replace(str(file), destination)) from None
            # QGIS may have added an extension or a layer's name.
            file = Path(identifier.partition("|")[0])
            sink, final = Sink(opened, file), str(Path(destination).parent / Path(identifier).name)
            if mixed and not isinstance(opened, MixedWriter):
                sink.inspectors.append(lambda batch: warn_of_lost_z(batch, self._warn))
        cut = CutValues(file.suffix, layout.fields, self._warn)
        if cut.possible:
            sink.inspectors.append(cut.inspect)
        return sink, final

    def _table_sink(self, name: str, uri: QgsDataSourceUri, layout: Layout) -> Sink:
        path, table = Path(uri.database()), uri.table()
        self._staging.path(path)

        def open_table(spare: str) -> Any:
            uri.setTable(spare)
            table = QgsProcessingOutputLayerDefinition(f"ogr:{uri.uri()}")
            # For a table, QGIS looks for the options here only.
            options = layer_options(str(path), layout.fields, not self._unsaved)
            table.createOptions = {"layerOptions": options}
            try:
                return self._open(name, table, layout, str(path))[0]
            except QgsProcessingException as error:
                raise unwritable(str(error)) from None

        return TableSink(layout.fields, path, table, open_table)

    def _keep(self, sink: Sink, layout: Layout, final: str) -> Sink:
        if self._unsaved:
            sink.inspectors.insert(0, lambda batch: _drop_placeholders(batch, layout.fields))
        if final and layout.geometry_type == QgsWkbTypes.Type.Unknown:
            self._mixed.append(final)
        self._sinks.append(sink)
        return sink

    def _remember(
        self, sink: Sink, layout: Layout, result: str, heights: HeightSystem | None
    ) -> None:
        heights = heights or self.input_heights
        kind = layout.geometry_type
        has_z = QgsWkbTypes.hasZ(kind) or kind == QgsWkbTypes.Type.Unknown
        if heights is None or not (has_z or layout.fields.lookupField(HEIGHT_FIELD) >= 0):
            return
        needed = needs_record(heights, layout.crs)
        if not (needed or heights.stated):
            return
        layer = self._context.temporaryLayerStore().mapLayer(result)
        if layer is not None:
            remember_in_layer(layer, heights)
        elif result.partition("|")[0].lower().endswith(".gpkg"):
            sink.heights = heights
        elif needed and QgsWkbTypes.hasZ(kind) and not isinstance(sink, MapInfoSink):
            text = tr(
                "This format cannot remember what Z is ({heights}), so you will have to say it "
                "in later steps. A GeoPackage remembers it."
            )
            self._warn(text.format(heights=heights.title))

    def _commit_tables(self) -> None:
        for sink in self._sinks:
            sink.commit()

    def _load_each_kind(self, destination: str) -> None:
        """QGIS draws one kind of geometry in a layer, so a mixed file becomes several layers."""
        details = self._unload(destination)
        if details is not None:
            for source, kind in layers_by_kind(destination).items():
                self.load(details.outputName, source, f"{details.name} ({kind})")

    def _unload(self, destination: str | None) -> Any:
        waiting = self._context.layersToLoadOnCompletion()
        details = waiting.pop(destination, None)
        if details is not None:
            self._context.setLayersToLoadOnCompletion(waiting)
        return details

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if is_null(value) else str(value)

    def _record(self, name: str, destination: str, style: Style | None) -> None:
        self.results[name] = destination
        if style is not None:
            self.styles[destination] = style


def _is_temporary(destination: str) -> bool:
    return destination in ("", QgsProcessing.TEMPORARY_OUTPUT) or destination.startswith("memory:")


def _is_geopackage(uri: QgsDataSourceUri) -> bool:
    return bool(uri.table()) and uri.database().lower().endswith(".gpkg")


def _drop_placeholders(features: Sequence[QgsFeature], fields: QgsFields) -> None:
    """Until a feature is saved, its key holds a word such as “Autogenerate” instead of a number."""
    numeric = [index for index, field in enumerate(fields) if field.isNumeric()]
    for feature in features:
        values = feature.attributes()
        for index in numeric:
            if index < len(values) and not isinstance(values[index], (int, float)):
                feature.setAttribute(index, None)
