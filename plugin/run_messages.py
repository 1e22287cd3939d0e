"""Shows what matters of a finished algorithm in the message bar."""

from __future__ import annotations

import html
import os
import textwrap
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ..core.i18n import tr

if TYPE_CHECKING:
    from ..processing.outcome import Outcome

# Files that another program opens. QGIS loads layers itself.
_DOCUMENTS = (".csv", ".txt", ".xlsx", ".ods", ".pdf", ".html", ".htm")
_SECONDS, _LONGEST = 30, 420


class RunMessages:
    """One message at a time, so that a batch of runs does not bury the map."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.item: Any = None
        self._buttons: Any = None

    def show(self, title: str, outcome: Outcome) -> None:
        """Warnings stay until they are closed."""
        self.clear()
        lines, bar = [*outcome.warnings, *outcome.highlights], self._iface.messageBar()
        if not lines:
            return
        # The bar shows the first warning and the figures; “Details” has the rest.
        brief = [*outcome.warnings[:1], *outcome.highlights]
        if len(outcome.warnings) > 1:
            brief.insert(0, tr("Warnings: {count}.").format(count=len(outcome.warnings)))
        # The bar's own text shows one line, and hides the rest behind a scroll bar.
        content, text = QWidget(), QLabel(f"<b>{html.escape(title)}.</b> {bar_text(_cut(brief))}")
        text.setWordWrap(True)
        column, self._buttons = QVBoxLayout(content), QHBoxLayout()
        column.setContentsMargins(0, 4, 0, 4)
        column.addWidget(text)
        column.addLayout(self._buttons)
        content.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.item = bar.createMessage(content)
        # QGIS takes the widget without telling Python, which would delete it.
        sip.transferto(content, self.item)
        self._button(tr("Details"), lambda: self._details(title, lines))
        if outcome.key is not None:
            from ..processing.adapters.crs.key_search import open_key_check

            self._button(tr("Check a key"), lambda: open_key_check(outcome.key))
        for label, path in _to_open(outcome.results):
            self._button(label, partial(_open, path))
        self._buttons.addStretch()
        levels = Qgis.MessageLevel
        level, seconds = (levels.Warning, 0) if outcome.warnings else (levels.Success, _SECONDS)
        bar.pushWidget(self.item, level, seconds)

    def clear(self) -> None:
        """Take the message away, if it is still there."""
        if self.item is not None and not sip.isdeleted(self.item):
            self._iface.messageBar().popWidget(self.item)
        self.item = None

    def _button(self, text: str, action: Callable[[], Any]) -> None:
        button = QPushButton(text)
        button.clicked.connect(lambda: action())
        self._buttons.addWidget(button)

    def _details(self, title: str, lines: list[str]) -> None:
        box = QMessageBox(self._iface.mainWindow())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(title)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText("\n\n".join(lines[:12]))
        if len(lines) > 12:
            box.setDetailedText("\n\n".join(lines[12:]))
        box.show()


def bar_text(text: str) -> str:
    """Plain text for the message bar. The tag keeps the bar from guessing at HTML."""
    return f"<span>{html.escape(text)}</span>"


def _cut(lines: list[str]) -> str:
    return textwrap.shorten(" ".join(lines), _LONGEST, placeholder="…")


def _open(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def _to_open(results: dict[str, Any]) -> list[tuple[str, str]]:
    """The label and the path of each button: for the main document or folder, and the report."""
    paths = {name: value for name, value in results.items() if value and isinstance(value, str)}
    found = []
    for path in (paths[name] for name in ("SHEET", "OUTPUT", "FOLDER") if name in paths):
        if path.lower().endswith(_DOCUMENTS) and os.path.isfile(path):
            found.append((tr("Open the result"), path))
        elif os.path.isdir(path):
            found.append((tr("Open the folder"), path))
    report = paths.get("REPORT", "")
    return found[:1] + ([(tr("Report"), report)] if os.path.isfile(report) else [])
