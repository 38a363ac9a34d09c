import shutil

import pytest

from tests.docs.examples import ROOT, blocks, run_console


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not on PATH")
def test_the_examples_print_what_the_page_shows(address, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = blocks(ROOT / "docs" / "service.md")
    assert examples
    for _, text in examples:
        run_console(text.replace("http://127.0.0.1:8000", address))
