"""How rasters, isolines and points of the gravity field look."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsBasicNumericFormat,
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsExpression,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.i18n import tr
from ....core.summary import Summary
from .layers import Style, label_settings, set_labels, survey_points
from .palette import RED

# Blue through cream to red: light enough for isolines and labels to be read on it.
_RAMP = ("#3d7ab8", "#8fbfdc", "#d9ebef", "#fdf6d8", "#f8cf8f", "#ea8f5a", "#c8483a")
_INK, _ARROW = "#3b3027", "#173f8a"


def colour_ramp(layer: QgsRasterLayer, summary: Summary) -> None:
    """A ramp over the bulk of the first band's values, so that a few peaks do not flatten it."""
    spread = 3 * summary.deviation
    low = float(max(summary.low, summary.mean - spread))
    high = max(float(min(summary.high, summary.mean + spread)), low + 1e-3)
    shares, colours = np.linspace(0, 1, len(_RAMP)).tolist(), [QColor(name) for name in _RAMP]
    ramp = QgsColorRampShader(low, high, _gradient())
    values = [low + share * (high - low) for share in shares]
    items = [ramp.ColorRampItem(v, colour, f"{v:.2f}") for v, colour in zip(values, colours)]
    ramp.setColorRampItemList(items)
    legend, numbers = QgsColorRampLegendNodeSettings(), QgsBasicNumericFormat()
    numbers.setNumberDecimalPlaces(2)
    legend.setNumericFormat(numbers)
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def _gradient() -> QgsGradientColorRamp:
    shares, colours = np.linspace(0, 1, len(_RAMP)).tolist(), [QColor(name) for name in _RAMP]
    stops = [QgsGradientStop(*stop) for stop in zip(shares, colours)][1:-1]
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops)


def zone_style(layer: QgsVectorLayer, step: float) -> None:
    """Pale tints for the field `zone`, which counts `step`s from zero. The highest comes first."""
    found = layer.uniqueValues(0) or {0}
    low, high, gradient, kinds = min(found), max(found), _gradient(), []
    for zone in range(high, low - 1, -1):
        colour = gradient.color(0.12 + 0.76 * (zone - low + 0.5) / (high - low + 1)).name()
        symbol = QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"})
        kinds.append(QgsRendererCategory(zone, symbol, f"{zone * step:g} … {(zone + 1) * step:g}"))
    layer.setRenderer(QgsCategorizedSymbolRenderer("zone", kinds))


def node_style(layer: QgsVectorLayer) -> None:
    """Dots labelled with the field `text`, in the quadrant that the field `quadrant` gives."""
    look = {"name": "circle", "size": "0.7", "color": "black", "outline_style": "no"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    settings = label_settings("text", 6.5, "black")
    plain = settings.format()
    plain.buffer().setEnabled(False)
    settings.setFormat(plain)
    settings.placement, settings.priority = QgsPalLayerSettings.Placement.OverPoint, 10
    properties, keys = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    properties.setProperty(keys.OffsetQuad, QgsProperty.fromField("quadrant"))
    away = "array(if(quadrant % 3, 0.7, -0.7), if(quadrant > 2, 0.4, -0.2))"
    properties.setProperty(keys.OffsetXY, QgsProperty.fromExpression(away))
    settings.setDataDefinedProperties(properties)
    set_labels(layer, settings)


def arrow_style(layer: QgsVectorLayer) -> None:
    """Lines with a head at their end."""
    symbol = QgsLineSymbol.createSimple({"line_color": _ARROW, "line_width": "0.3"})
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    look = {"name": "filled_arrowhead", "size": "2.6", "color": _ARROW, "outline_style": "no"}
    head.setSubSymbol(QgsMarkerSymbol.createSimple(look))
    symbol.appendSymbolLayer(head)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def isoline_style(layer: QgsVectorLayer) -> None:
    """Thin lines, every fifth one bolder, labelled along their course."""
    symbol = QgsLineSymbol.createSimple({"line_color": _INK, "line_width": "0.12"})
    symbol.setDataDefinedWidth(QgsProperty.fromExpression('if("major", 0.35, 0.12)'))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    settings = label_settings("value", 8, _INK)
    settings.repeatDistance = 150
    properties = settings.dataDefinedProperties()
    priority = QgsProperty.fromExpression('if("major", 7, 3)')
    properties.setProperty(QgsPalLayerSettings.Property.Priority, priority)
    settings.setDataDefinedProperties(properties)
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.placementFlags = QgsPalLayerSettings.LinePlacementFlags.OnLine
    settings.dist = 0
    set_labels(layer, settings)


def labelled(field: str, decimals: int) -> Style:
    """Points, or lines as they are, labelled with a number."""

    def style(layer: QgsVectorLayer) -> None:
        text = f"format_number({QgsExpression.quotedColumnRef(field)}, {decimals})"
        settings = label_settings(text, expression=True)
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            survey_points(layer)
        else:
            settings.placement = QgsPalLayerSettings.Placement.Line
        set_labels(layer, settings)

    return style


def benchmark_style(miss: str, flagged: str, decimals: int = 3) -> Style:
    """Benchmarks labelled with the field `miss`, and red where the field `flagged` is set."""

    def style(layer: QgsVectorLayer) -> None:
        labelled(miss, decimals)(layer)
        sound = layer.renderer().symbol().clone()
        wrong = sound.clone()
        wrong.setColor(QColor(RED))
        kinds = [
            QgsRendererCategory(0, sound, tr("Sound")),
            QgsRendererCategory(1, wrong, tr("Flagged")),
        ]
        test = f"if({QgsExpression.quotedColumnRef(flagged)}, 1, 0)"
        layer.setRenderer(QgsCategorizedSymbolRenderer(test, kinds))

    return style
