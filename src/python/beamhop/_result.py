"""A folder of results, read into Python."""

import html
import json
import os
import re
import shutil
import tempfile
import weakref
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from beamhop._arguments import FileName
from beamhop._errors import BadInput

if TYPE_CHECKING:
    import pandas as pd

# Columns of users' own words, in which 007 and NA are names like any other.
_TEXT_COLUMNS = ("id", "user", "satellite", "cell", "name", "error", "warnings")

# The apostrophe that keeps a spreadsheet from taking a cell for a formula.
_GUARD = re.compile(r"^'(?='* *[=+\-@\t\r\n])")


class Result:
    """The results in a folder. In a notebook it shows its report.

    Attributes:
        folder: where the files are.
        summary: the content of `summary.json`.
        text: what the command printed, if it was run from here.
    """

    def __init__(self, folder: FileName, text: str = "") -> None:
        self.folder = Path(folder).expanduser().absolute()
        self.text = text
        self._temporary = False
        try:
            self.summary: dict[str, Any] = self._json("summary.json")
        except (OSError, ValueError) as error:
            raise BadInput(
                f"{folder} has no readable summary.json. Name a folder of beamhop's results."
            ) from error

    @property
    def tables(self) -> list[str]:
        """The names that `table` takes."""
        planned = ["positions"] if (self.folder / "plan.json").is_file() else []
        return sorted(file.stem for file in self.folder.glob("*.csv")) + planned

    def table(self, name: str) -> "pd.DataFrame":
        """One of the tables, such as `users`, `timeline` or `sweep`."""
        import pandas as pd

        if name not in self.tables:
            raise BadInput(f"there is no table {name}. Choose from {', '.join(self.tables)}.")
        if name == "positions":
            frame = pd.DataFrame(self._json("plan.json")["positions"])
            frame.insert(0, "position", frame.index + 1)
            return frame
        frame = pd.read_csv(
            self.folder / f"{name}.csv",
            dtype=dict.fromkeys(_TEXT_COLUMNS, str),
            keep_default_na=False,
            na_values=[""],
        )
        return frame.replace(_GUARD, "", regex=True)

    def save(self, folder: FileName) -> "Result":
        """Copies the files into a new folder, and returns the result that is there."""
        target = Path(folder).expanduser()
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise BadInput(f"{folder} is not empty. Name a new folder.")
        return Result(shutil.copytree(self.folder, target, dirs_exist_ok=True), self.text)

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy for another process takes temporary files along, since these will go."""
        if not self._temporary:
            return Result, (self.folder, self.text)
        files = filter(Path.is_file, self.folder.rglob("*"))
        contents = {file.relative_to(self.folder): file.read_bytes() for file in files}
        return _unpack, (contents, self.text)

    def __repr__(self) -> str:
        return self.text or f"Result({str(self.folder)!r})"

    def _repr_html_(self) -> str | None:
        report = self.folder / "report.html"
        if not report.is_file():
            return None
        page = html.escape(report.read_text(encoding="utf-8"))
        return (
            '<iframe title="beamhop report" sandbox="allow-scripts allow-downloads" '
            f'style="width: 100%; height: 720px; border: 0" srcdoc="{page}"></iframe>'
        )

    def _json(self, name: str) -> Any:
        return json.loads((self.folder / name).read_text(encoding="utf-8"))


def with_scratch(make: Callable[[Path], Result]) -> Result:
    """Lends `make` a temporary folder. If the result is in there, the folder lasts as it does."""
    scratch = Path(tempfile.mkdtemp(prefix="beamhop-"))
    try:
        result = make(scratch)
    except BaseException:
        shutil.rmtree(scratch, ignore_errors=True)
        raise
    if result.folder.is_relative_to(scratch):
        result._temporary = True
        weakref.finalize(result, _remove, scratch, os.getpid())
    else:
        shutil.rmtree(scratch, ignore_errors=True)
    return result


def _remove(scratch: Path, owner: int) -> None:
    """A forked copy of a result leaves the folder to its owner."""
    if os.getpid() == owner:
        shutil.rmtree(scratch, ignore_errors=True)


def _unpack(contents: dict[Path, bytes], text: str) -> Result:
    def write(folder: Path) -> Result:
        for name, content in contents.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        return Result(folder, text)

    return with_scratch(write)
