"""Builds help/, the manual that the plugin opens, from docs/ and the algorithms' own help.

The result is committed, so that a clone has its Help and the ZIP needs no generator.
"""

from __future__ import annotations

import argparse
import logging
import re
import shutil
import tempfile
from html import escape
from pathlib import Path
from typing import Any

from headless import ROOT, start_qgis
from markdown.extensions.toc import slugify_unicode
from mkdocs.commands.build import build as build_site
from mkdocs.config import load_config

DOCS, SITE = ROOT / "docs", ROOT / "help"
# The words round an algorithm's own texts: further reading, the three columns, and remarks.
_WORDS = {
    "en": ("Read more", "Parameter", "Meaning", "In scripts", "By default", "Advanced parameters"),
    "ru": (
        "Подробнее",
        "Параметр",
        "Пояснение",
        "В скриптах",
        "По умолчанию",
        "Дополнительные параметры",
    ),
    "uk": ("Докладніше", "Параметр", "Пояснення", "У скриптах", "Типово", "Додаткові параметри"),
}
# These pages name many algorithms in passing.
_GENERAL = {"README", "algorithms", "architecture", "benchmarks", "development", "files"}
_GENERAL |= {"formats", "limits", "changes", "glossary"}


def build(site: Path) -> None:
    """Write the whole manual into the folder `site`."""
    with tempfile.TemporaryDirectory() as scratch:
        pages = Path(shutil.copytree(DOCS, Path(scratch, "docs")))
        for language in _WORDS:
            _add_algorithms(pages, language)
        settings = Path(scratch, "mkdocs.yml")
        settings.write_text("site_name: Pulkovo\nuse_directory_urls: false\nplugins: []\n")
        config = load_config(
            str(settings),
            site_dir=str(site),
            theme={"name": None, "custom_dir": str(Path(__file__).with_name("manual_theme"))},
            markdown_extensions=[{"toc": {"slugify": _anchor}}, "sane_lists"],
        )
        config.theme.static_templates.clear()
        logging.getLogger("mkdocs").setLevel(logging.ERROR)
        build_site(config)


def topics(identifier: str, language: str = "en") -> list[Path]:
    """The pages that tell of an algorithm, the fullest first, and Russian ones for Russians."""
    counts = {
        page: len(re.findall(rf"[`:/]{identifier}\b", page.read_text(encoding="utf-8")))
        for page in sorted(DOCS.glob("*.md"))
        if page.stem not in _GENERAL
    }
    found = sorted((page for page in counts if counts[page]), key=lambda page: -counts[page])
    twins = ((DOCS / language / page.name, page) for page in found)
    pages = [own if own.exists() else page for own, page in twins]
    return sorted(pages, key=lambda page: page.parent == DOCS)[:4]


def _anchor(title: str, separator: str) -> str:
    """As GitHub makes it, so that one link serves both."""
    return separator.join(slugify_unicode(word, separator) for word in title.split(" "))


def _add_algorithms(pages: Path, language: str) -> None:
    provider = start_qgis().provider
    from pulkovo.plugin.translation import Translation

    folder = pages / ("" if language == "en" else language) / "algorithms"
    folder.mkdir(parents=True)
    translation = Translation(language)
    try:
        for listed in provider.algorithms():
            page = _algorithm_page(listed.create(), language)
            (folder / f"{listed.name()}.md").write_text(page, encoding="utf-8")
    finally:
        translation.close()


def _algorithm_page(algorithm: Any, language: str) -> str:
    more, *header, default, advanced = _WORDS[language]
    lines = [f"# {algorithm.displayName()}", ""]
    lines += [f"<p>{paragraph}</p>\n" for paragraph in algorithm.shortHelpString().split("\n")]
    up = "../" if language == "en" else "../../"
    links = (
        f"[{page.read_text(encoding='utf-8').splitlines()[0][2:]}]"
        f"({up}{page.relative_to(DOCS).as_posix()})"
        for page in topics(algorithm.name(), language)
    )
    lines += [f"{more}: {' · '.join(links)}", ""]
    main, further = [], []
    for one in algorithm.parameterDefinitions():
        row = _row("td", [escape(one.description()), _meaning(one, default), one.name()])
        (further if one.flags() & one.Flag.FlagAdvanced else main).append(row)
    for heading, rows in (("", main), (f"## {advanced}", further)):
        if rows:
            lines += [heading, "", "<table>", _row("th", header), *rows, "</table>", ""]
    return "\n".join([*lines, f"`pulkovo:{algorithm.name()}`", ""])


def _meaning(parameter: Any, default: str) -> str:
    """HTML: the hint, the options with their numbers for scripts, and the default."""
    text, value = escape(parameter.help()), parameter.defaultValue()
    if parameter.type() == "enum":
        options = "".join(f"<li>{escape(option)}</li>" for option in parameter.options())
        text += f'<ol start="0">{options}</ol>'
        value = parameter.options()[value] if isinstance(value, int) else value
    if isinstance(value, (str, int, float)) and not isinstance(value, bool) and value != "":
        text += f" {default}: {escape(str(value))}."
    return text.strip()


def _row(tag: str, cells: list[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{cell}</{tag}>" for cell in cells) + "</tr>"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.parse_args()
    build(SITE)
