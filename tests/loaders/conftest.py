import shutil

import pytest

from loaders.build import CHECKOUT


@pytest.fixture
def data(tmp_path):
    """Copies the named annexes' folders, and gives the new data folder."""

    def copy(*annexes):
        root = tmp_path / "data"
        root.mkdir()
        for name in ("documents.toml", "glossary.csv"):
            shutil.copy(CHECKOUT / "data" / name, root)
        for annex in annexes:
            shutil.copytree(CHECKOUT / "data" / annex, root / annex)
        return root

    return copy
