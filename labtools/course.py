"""Drive nbgrader: generate the student versions, or grade what came back."""

import shutil
import subprocess
import sys
from pathlib import Path

from labtools.environment import LabError, share_setup
from labtools.execute import NotebookError, read
from labtools.layout import JAR, notebooks_in


def nbgrader(course: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, "-m", "nbgrader", *arguments],
        cwd=course,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )


def must(course: Path, *arguments: str) -> None:
    result = nbgrader(course, *arguments)
    if result.returncode != 0:
        raise LabError(f"nbgrader {' '.join(arguments)} failed:\n{result.stderr}")


def folders(parent: Path) -> list[Path]:
    return sorted(path for path in parent.glob("[!.]*") if path.is_dir())


def release(course: Path) -> None:
    for source in folders(course / "source"):
        must(course, "generate_assignment", source.name, "--force")
        shutil.copy(JAR, course / "release" / source.name)
        print(f"Hand out {course / 'release' / source.name}")


def trouble(course: Path, submission: Path) -> str | None:
    """Grade one submission in a process of its own; say what the instructor must look at."""
    student, assignment = submission.parent.name, submission.name
    if not (course / "release" / assignment).is_dir():
        return "no assignment of this name was released; rename the folder, or run --release"
    names = [path.name for path in notebooks_in(course / "source" / assignment)]
    for name in names:
        try:
            read(submission / name)
        except NotebookError:
            return f"not graded: {name} is missing or damaged"
    # The submitted jar is left behind, so grading runs on the instructor's.
    ignored = "--CourseDirectory.ignore=['*.jar', '.ipynb_checkpoints', 'feedback']"
    result = nbgrader(course, "autograde", assignment, f"--student={student}", "--force", ignored)
    if result.returncode != 0:
        log = course / "logs" / f"{student}-{assignment}.txt"
        log.parent.mkdir(exist_ok=True)
        log.write_text(result.stderr, encoding="utf-8")
        cause = "the kernel died" if "DeadKernelError" in result.stderr else "nbgrader failed"
        return f"not graded: {cause}; see {log.relative_to(course)}"
    for name in names:
        for cell in read(course / "autograded" / student / assignment / name).cells:
            if any(out.get("ename") == "CellTimeoutError" for out in cell.get("outputs", [])):
                return "graded, but a cell ran out of time, perhaps in an endless loop"
    return None


def grade(course: Path) -> None:
    submissions = [work for student in folders(course / "submitted") for work in folders(student)]
    if not submissions:
        raise LabError(f"Nothing to grade. Put work in {course / 'submitted'}/STUDENT/ASSIGNMENT/.")
    attention = []
    for submission in submissions:
        fault = trouble(course, submission)
        line = f"{submission.parent.name}, {submission.name}: {fault or 'graded'}"
        print(line, flush=True)
        if fault:
            attention.append(line + "\n")
    must(course, "export", "--to=grades.csv")
    (course / "attention.txt").write_text("".join(attention), encoding="utf-8")
    print(f"Marks are in {course / 'grades.csv'}.")
    if attention:
        print(f"{len(attention)} need a look before you trust their marks; see attention.txt.")


def main(step: str, folder: str) -> None:
    course = Path(folder).resolve()
    if not (course / "nbgrader_config.py").exists():
        raise LabError(f"{course} has no nbgrader_config.py. Start from a copy of course/.")
    share_setup(course)
    (release if step == "release" else grade)(course)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except LabError as error:
        sys.exit(str(error))
