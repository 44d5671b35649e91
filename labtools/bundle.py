"""Pack the jar and the notebooks into an archive that needs only a Java kernel."""

import zipfile
from pathlib import Path

from labtools.layout import JAR, NOTEBOOKS, ROOT, SETUP, TARGET, notebooks_in


def write() -> Path:
    archive = TARGET / "patankar.zip"
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as out:
        for path in (JAR, ROOT / "LICENSE", ROOT / "CITATION.cff"):
            out.write(path, f"patankar/{path.name}")
        for path in (SETUP, *notebooks_in(NOTEBOOKS)):
            out.write(path, f"patankar/{path.relative_to(NOTEBOOKS).as_posix()}")
    return archive
