"""Run notebooks in the real kernel, and save their outputs if asked."""

import argparse
import re
import subprocess
import sys
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

from labtools.layout import COURSE, NOTEBOOKS, notebooks_in


class NotebookError(Exception):
    """A notebook could not be read, a cell failed, or something was printed on stderr."""


def first_error(notebook: nbformat.NotebookNode) -> str | None:
    """The failed cell and its message. The exception itself holds only the kernel's own stack."""
    for cell in notebook.cells:
        for out in cell.get("outputs", []):
            if out.output_type == "error":
                return re.sub(r"\x1b\[[0-9;]*m", "", "\n".join([cell.source, *out.traceback]))
    return None


def execute(notebook: nbformat.NotebookNode, folder: Path) -> nbformat.NotebookNode:
    """Run all cells, leaving nothing in the notebook that depends on the machine or the clock."""
    metadata = nbformat.from_dict(notebook.metadata)
    client = NotebookClient(
        notebook,
        kernel_name="java",
        timeout=600,
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(folder)}},
    )
    try:
        # The kernel logs to its own stderr, which is not the notebook's.
        client.execute(stderr=subprocess.DEVNULL)
    except CellExecutionError as error:
        raise NotebookError(first_error(notebook) or str(error)) from error
    except (CellTimeoutError, DeadKernelError) as error:
        raise NotebookError(str(error)) from error
    notebook.metadata = metadata
    for cell in notebook.cells:
        if cell.cell_type == "code":
            # A progress bar that has gone leaves an empty output, and only on a slow machine.
            cell.outputs = [out for out in cell.outputs if out.get("data") != {"text/plain": ""}]
            for out in cell.outputs:
                if out.get("name") == "stderr":
                    raise NotebookError(f"{cell.source}\nprinted on stderr:\n{out.text}")
    return notebook


def read(path: Path) -> nbformat.NotebookNode:
    try:
        notebook: nbformat.NotebookNode = nbformat.read(path, as_version=4)
    except (OSError, ValueError, AttributeError, nbformat.ValidationError) as error:
        raise NotebookError(f"It cannot be read as a notebook: {error}") from error
    return notebook


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--save", action="store_true")
    parser.add_argument("files", nargs="*", type=Path)
    arguments = parser.parse_args()
    # The assignments are kept without outputs, which would give their answers away in a diff.
    assignments = [] if arguments.save else notebooks_in(COURSE / "source")
    failed = 0
    for path in arguments.files or notebooks_in(NOTEBOOKS) + assignments:
        start = time.monotonic()
        try:
            notebook = execute(read(path), path.parent)
        except NotebookError as error:
            failed += 1
            print(f"FAILED {path.name}\n{error}", flush=True)
            continue
        if arguments.save:
            path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
        print(f"ok     {path.name} ({time.monotonic() - start:.0f} s)", flush=True)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
