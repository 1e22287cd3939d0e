"""The examples in the README and the manual run, and their links lead somewhere."""

import doctest
import re
import shlex
import shutil
from pathlib import Path
from urllib.parse import unquote

import manual
import pytest
from headless import ROOT, start_qgis
from profiles import Profile
from qgis.PyQt.QtCore import QUrl
from reference import PAGE, reference_text
from translations import read_catalogue

PAGES = sorted([*ROOT.glob("README*.md"), *(ROOT / "docs").rglob("*.md")])


def pages_with(marker):
    found = [page for page in PAGES if marker in page.read_text(encoding="utf-8")]
    return pytest.mark.parametrize(
        "page", found, ids=lambda page: page.relative_to(ROOT).as_posix()
    )


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "resources" / "samples", tmp_path / "work" / "samples")
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "work"


@pages_with("```sh\nqgis_process run pulkovo:")
def test_commands(page, folder, tmp_path):
    profile = Profile(tmp_path / "profile")
    scripts = [text for text in blocks(page, "sh") if text.startswith("qgis_process run pulkovo:")]
    for line in "\n".join(scripts).replace("\\\n", " ").splitlines():
        words = shlex.split(line, comments=True)
        if words:
            assert words[0] == "qgis_process"
            done = profile.qgis_process(*words[1:], cwd=folder, capture_output=True)
            assert done.returncode == 0, f"{line}\n{done.stderr[-2000:]}"
            written = [word[len("OUTPUT=") :] for word in words if word.startswith("OUTPUT=")]
            assert all((folder / name).exists() for name in written)


@pages_with("```pycon")
def test_python_sessions(page, folder, monkeypatch):
    monkeypatch.chdir(folder)
    text = "\n".join(blocks(page, "pycon"))
    session = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    result = doctest.DocTestRunner().run(session)
    assert result.attempted
    assert not result.failed


@pages_with("](")
def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_reference_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == reference_text(), (
        "run tools/python tools/reference.py"
    )


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


def test_the_built_manual_is_up_to_date(tmp_path):
    manual.build(tmp_path)
    built, kept = files_in(tmp_path), files_in(manual.SITE)
    stale = sorted(str(name) for name in {*built, *kept} if built.get(name) != kept.get(name))
    assert stale == [], "run tools/python tools/manual.py"


def test_the_built_manual_has_no_broken_link_and_no_raw_markdown():
    faults = []
    for page in manual.SITE.rglob("*.html"):
        text = page.read_text(encoding="utf-8")
        for link in re.findall(r'(?:href|src)="(?!https?:)([^"]+)"', text):
            name, _, anchor = unquote(link).partition("#")
            target = page.parent / name if name else page
            if not target.exists() or (
                anchor and f'id="{anchor}"' not in target.read_text("utf-8")
            ):
                faults.append(f"{page.name}: {link}")
        prose = re.sub(r"<pre>.*?</pre>", "", text, flags=re.S)
        faults += [
            f"{page.name}: {raw}" for raw in re.findall(r"\|---.*|\n(?:- |\d\. |```).*", prose)
        ]
    assert faults == []


def test_every_algorithms_help_opens_its_page_which_leads_to_a_topic():
    for algorithm in start_qgis().provider.algorithms():
        page = Path(QUrl(algorithm.helpUrl()).toLocalFile())
        assert f"pulkovo:{algorithm.name()}" in page.read_text(encoding="utf-8")
    names = [algorithm.name() for algorithm in start_qgis().provider.algorithms()]
    assert [name for name in names if not manual.topics(name)] == []


TRANSLATED = sorted(page.name for page in (ROOT / "docs" / "ru").glob("*.md"))


@pytest.mark.parametrize("name", TRANSLATED)
def test_a_russian_page_has_only_the_figures_of_its_original(name):
    def figures(folder):
        text = (folder / name).read_text(encoding="utf-8")
        return set(re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d)", ".", text)))

    assert figures(ROOT / "docs" / "ru") - figures(ROOT / "docs") == set()


@pytest.mark.parametrize("name", TRANSLATED)
def test_translated_pages_quote_the_window_exactly(name):
    of_qgis = {"Pulkovo", "Plugins", "Run", "Модули", "Выполнить"}
    texts = read_catalogue("ru")
    for folder, known in ((ROOT / "docs", set(texts)), (ROOT / "docs" / "ru", set(texts.values()))):
        bold = re.findall(r"\*\*(.+?)\*\*", (folder / name).read_text(encoding="utf-8"), re.S)
        quoted = {label for text in bold for label in " ".join(text.split()).split(" → ")}
        assert quoted or name == "changes.md"
        assert quoted - known - of_qgis == set()


def test_every_page_is_in_the_index():
    for index in (ROOT / "docs" / "README.md", ROOT / "docs" / "ru" / "README.md"):
        listed = set(re.findall(r"\]\(([\w-]+\.md)", index.read_text(encoding="utf-8")))
        assert {page.name for page in index.parent.glob("*.md")} - listed == {"README.md"}
