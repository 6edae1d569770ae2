import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[3]
PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]


def examples(page):
    return re.findall(r"(?s)```python\n(.*?)```", page.read_text())


@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.name)
def test_the_examples_of_a_page_run_in_order(page):
    path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    script = "\n".join(examples(page))
    subprocess.run([sys.executable, "-c", script], check=True, env={**os.environ, "PATH": path})


def test_no_page_installs_by_name():
    assert not [page for page in PAGES if re.search(r"install ['\"]?beamhop\b", page.read_text())]
