"""Where things are in the checkout."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS = ROOT / "notebooks"
SETUP = NOTEBOOKS / "setup.jsh"
COURSE = ROOT / "course"
TARGET = ROOT / "target"
JAR = TARGET / "patankar-all.jar"
VENV = ROOT / ".venv"


def notebooks_in(folder: Path) -> list[Path]:
    """Every notebook under a folder, in order, without Jupyter's hidden checkpoints."""
    return sorted(
        path
        for path in folder.rglob("*.ipynb")
        if not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )
