from pathlib import Path

import nbcfi_db

SCRIPT = """\
from nbcfi_db import masonry, steel, timber
k2: float = timber.fire_k2(assembly="wall", cladding="F").value
ice: str = steel.ice_class(height=10).value
masonry.k(material="clay", unit_group=1)
timber.fire_k2(assembly="wall", cladding="Z")
timber.fire_k_s(50)
"""


def test_mypy_rejects_a_wrong_choice_in_a_users_script(python, tmp_path):
    (tmp_path / "user.py").write_text(SCRIPT)
    root = str(Path(nbcfi_db.__file__).parent.parent)
    options = (
        "--strict",
        "--follow-imports=silent",
        "--no-site-packages",
        "--ignore-missing-imports",
    )
    report = python("-m", "mypy", *options, "user.py", cwd=tmp_path, env={"MYPYPATH": root}).stdout
    assert [line.split(":")[1] for line in report.splitlines() if ": error:" in line] == ["5", "6"]
