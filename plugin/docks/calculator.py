"""The Calculator dock: two systems, and tabs that work between them."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QSizePolicy, QTabWidget

from ...core.i18n import tr
from .calculator_line import LineTab
from .calculator_point import PointTab
from .calculator_project import ProjectTab
from .calculator_systems import SystemsPanel
from .calculator_table import TableTab
from .dock import Dock


class CalculatorDock(Dock):
    manual = "calculator"

    def __init__(self, iface: Any) -> None:
        super().__init__(iface, "calculator")
        self.setMinimumWidth(420)
        self.systems = SystemsPanel(self)
        self.point = PointTab(self, self.systems)
        self.table = TableTab(self, self.systems)
        self.line = LineTab(self, self.systems)
        self.project = ProjectTab(self, self.systems)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.point, tr("Point"))
        self.tabs.addTab(self.table, tr("Table"))
        self.tabs.addTab(self.line, tr("Two points"))
        self.tabs.addTab(self.project, tr("Project"))
        # Tables and lists scroll, so the tabs take only the room that is left.
        self.tabs.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self.tabs.setMinimumHeight(self.tabs.minimumSizeHint().height())
        self.body.addWidget(self.systems)
        self.body.addWidget(self.remember("tab", self.tabs), 1)
        self.systems.update_chain()
