"""What the tests share. They run inside the environment that lab.py makes."""

import os
import re
import subprocess
import sys

import nbformat

from labtools.layout import ROOT

SETUP_CELL = "%load setup.jsh"


def notebook_of(*sources):
    kernel = {"name": "java", "language": "java", "display_name": "Java"}
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    return nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel})


def lab(*arguments, root=ROOT, **options):
    command = [sys.executable, root / "lab.py", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)


def without(*names):
    return {key: value for key, value in os.environ.items() if key not in names}


def snippets(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, flags=re.DOTALL)
