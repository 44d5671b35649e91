"""Export the notebooks, with their saved outputs, as linked HTML pages."""

import html
import re
from pathlib import Path
from urllib.parse import quote

import nbformat
from nbconvert import HTMLExporter

from labtools.execute import read
from labtools.layout import NOTEBOOKS, TARGET, notebooks_in


def export(destination: Path) -> Path:
    """Write a page for each notebook, and give the index that lists them."""
    exporter = HTMLExporter(exclude_input_prompt=True, exclude_output_prompt=True)
    entries = []
    for path in notebooks_in(NOTEBOOKS):
        notebook = read(path)
        page = path.relative_to(NOTEBOOKS).with_suffix(".html")
        heading = re.match(r"# (.*)", notebook.cells[0].source) if notebook.cells else None
        title = heading[1] if heading else path.stem
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                cell.source = re.sub(r"(\]\([^):]+)\.ipynb([)#])", r"\1.html\2", cell.source)
        home = "../" * (len(page.parts) - 1) + "index.html"
        notebook.cells.insert(0, nbformat.v4.new_markdown_cell(f"[All notebooks]({home})"))
        body, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": title}})
        (destination / page).parent.mkdir(parents=True, exist_ok=True)
        (destination / page).write_text(body, encoding="utf-8")
        entries.append(f'<li><a href="{quote(page.as_posix())}">{html.escape(title)}</a></li>')
    index = destination / "index.html"
    index.write_text(
        '<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>Patankar</title>\n'
        '<body style="font: 18px/1.8 sans-serif; max-width: 40em; margin: 3em auto">\n'
        "<h1>Patankar</h1>\n<p>The stability of modified Patankar schemes, step by step.</p>\n"
        "<ul>\n" + "\n".join(entries) + "\n</ul></body></html>\n",
        encoding="utf-8",
    )
    return index


if __name__ == "__main__":
    print(f"Wrote {export(TARGET / 'site')}")
