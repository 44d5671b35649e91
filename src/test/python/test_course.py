"""The assignments through real nbgrader and the real kernel, from release to exported marks."""

import csv
import shutil

import nbformat
import pytest
from support import lab

from labtools.execute import read
from labtools.layout import COURSE, JAR

AUTOMATIC = {"1-patankar-step": 13, "2-stability-function": 12, "3-step-limit": 12, "4-model": 13}
FIRST = "1-patankar-step"

# A slip that passes the visible check where one exists, and the task that must pay for it.
SLIPS = {
    "1-patankar-step": ("p[i][j] / w[j]", "p[j][i] / w[j]", "stage-matrix-check", 4),
    "2-stability-function": ("1 / (2 * kappa)", "2 * kappa", "damping-check", 3),
    "3-step-limit": (
        "A.diag().elementMaxAbs()",
        "-A.get(A.getNumRows() - 1, A.getNumRows() - 1)",
        "disc-check",
        3,
    ),
    "4-model": ("(t[n] - t[n - 1])", "(t[1] - t[0])", "exposure-check", 4),
}
SINK_STEP = "return (y + dt * source) / (1 + dt * sink / y);"


def submit(course, student, name, change=None):
    """The released notebook, with the model answers pasted in and changed, if change is given."""
    notebook = read(course / "release" / name / f"{name}.ipynb")
    source = read(course / "source" / name / f"{name}.ipynb")
    for cell, model in zip(notebook.cells, source.cells, strict=True):
        if change and cell.metadata.nbgrader.solution:
            cell.source = model.source.replace(*change)
    folder = course / "submitted" / student / name
    folder.mkdir(parents=True)
    nbformat.write(notebook, folder / f"{name}.ipynb")
    return folder


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = tmp_path_factory.mktemp("my course")
    shutil.copytree(COURSE / "source", course / "source")
    shutil.copy(COURSE / "nbgrader_config.py", course)
    released = lab("--release", "--course", course)
    assert released.returncode == 0, released.stderr
    for name in AUTOMATIC:
        submit(course, "model", name, ("", ""))
        submit(course, "untouched", name)
        submit(course, "slip", name, SLIPS[name][:2])
    looping = SINK_STEP.replace("return", "while (dt > 0) {} return")
    submit(course, "a-looper", FIRST, (SINK_STEP, looping))
    submit(course, "a-quitter", FIRST, (SINK_STEP, "System.exit(0); return 0;"))
    (submit(course, "a-damaged", FIRST) / f"{FIRST}.ipynb").write_text("{", encoding="utf-8")
    # A submitted jar or set-up file must not be what grading runs on.
    for name in (JAR.name, "setup.jsh"):
        (course / "submitted" / "model" / FIRST / name).write_text("junk", encoding="utf-8")
    graded = lab("--grade", "--course", course)
    assert graded.returncode == 0, graded.stderr
    return course


def marks(course, student):
    with (course / "grades.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["student_id"] == student]
    assert {float(row["max_score"]) for row in rows} == {20}
    return {row["assignment"]: float(row["score"]) for row in rows}


@pytest.mark.parametrize("name", AUTOMATIC)
def test_the_student_version_is_complete_and_gives_nothing_away(course, name):
    folder = course / "release" / name
    assert {path.name for path in folder.iterdir()} == {f"{name}.ipynb", "setup.jsh", JAR.name}
    text = (folder / f"{name}.ipynb").read_text(encoding="utf-8")
    for secret in ("SOLUTION", "HIDDEN", "(1 point)", SLIPS[name][0]):
        assert secret not in text


@pytest.mark.parametrize("name", AUTOMATIC)
def test_an_untouched_notebook_compiles_and_is_not_done_yet(course, name):
    for cell in read(course / "autograded" / "untouched" / name / f"{name}.ipynb").cells:
        errors = [out.evalue for out in cell.get("outputs", []) if out.output_type == "error"]
        if cell.cell_type == "code" and cell.metadata.nbgrader.grade:
            assert len(errors) == 1
            assert "not done yet" in errors[0]
        else:
            assert errors == []


def test_the_model_earns_everything_and_an_untouched_notebook_nothing(course):
    assert marks(course, "model") == AUTOMATIC
    assert marks(course, "untouched") == dict.fromkeys(AUTOMATIC, 0)


def test_a_slip_loses_just_its_own_marks(course):
    assert marks(course, "slip") == {name: AUTOMATIC[name] - SLIPS[name][3] for name in AUTOMATIC}
    for name, (_, _, task, _) in SLIPS.items():
        cells = read(course / "autograded" / "slip" / name / f"{name}.ipynb").cells
        failed = {
            cell.metadata.nbgrader.grade_id: out.evalue
            for cell in cells
            for out in cell.get("outputs", [])
            if out.output_type == "error"
        }
        assert list(failed) == [task]
        assert "Hint" in failed[task]


def test_runaway_submissions_are_named_and_hold_nobody_up(course):
    lines = (course / "attention.txt").read_text(encoding="utf-8").splitlines()
    assert [line.split(",")[0] for line in lines] == ["a-damaged", "a-looper", "a-quitter"]
    assert "damaged" in lines[0].split(":", 1)[1]
    assert "endless loop" in lines[1]
    assert "kernel died" in lines[2]
    assert marks(course, "a-looper")[FIRST] == AUTOMATIC[FIRST] - 3
