"""Runs the manual's examples, each page in an empty folder, and compares their output."""

import doctest
import re
import shutil

import duckdb
import pytest

import nbcfi_db
from tests.docs.examples import ROOT, blocks, run_console

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
# The service's page needs a server, and is run with that folder's tests.
WITH_EXAMPLES = [page for page in PAGES if blocks(page) and page.name != "service.md"]
LOOSE = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_the_examples_print_what_the_page_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if "sql" in dict(blocks(page)):
        shutil.copy(nbcfi_db.database_path(), "nbcfi.duckdb")
    names = {}
    with duckdb.connect() as connection:
        for language, text in blocks(page):
            if language == "console":
                run_console(text)
            elif language == "sql":
                assert connection.execute(text).fetchall(), text
            else:
                test = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0)
                assert (
                    not doctest.DocTestRunner(optionflags=LOOSE).run(test, clear_globs=False).failed
                )
                names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    for target, anchor in re.findall(
        r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")
    ):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [p.name for p in PAGES[1:] if f"({p.relative_to(ROOT).as_posix()})" not in readme] == []
