"""The commands, each run in a JVM of its own."""

import io
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from tqdm import tqdm

from beamhop import _java
from beamhop._arguments import FileName, as_list, file_name, flags, scenario_file
from beamhop._errors import failure
from beamhop._result import Result, with_scratch

if TYPE_CHECKING:
    import pandas as pd

_PROGRESS = "progress="
_WHERE = "\nResults: "


class Options(TypedDict, total=False):
    """What every command takes. All but `progress` are the command line's flags."""

    set: Mapping[str, Any] | None
    seed: int | None
    replications: int | None
    threads: int | None
    plugin: FileName | Iterable[FileName] | None
    out: FileName | None
    force: bool
    quiet: bool
    progress: bool | Callable[[float], object]


def run(scenario: FileName, *, trace: Iterable[str] = (), **options: Unpack[Options]) -> Result:
    """Simulates a scenario. `trace` may name `packets` and `slots`."""
    return _execute(["run", scenario_file(scenario), *flags(trace=trace)], options)


def sweep(
    scenario: FileName, vary: Mapping[str, Any] | None = None, **options: Unpack[Options]
) -> "pd.DataFrame":
    """Runs every combination of the varied keys, and gives a row for each."""
    return _execute(["sweep", scenario_file(scenario), *_varied(vary)], options).table("sweep")


def validate(
    scenario: FileName, vary: Mapping[str, Any] | None = None, **options: Unpack[Options]
) -> Result:
    """Tests f(M) and its corrections against measurement."""
    return _execute(["validate", scenario_file(scenario), *_varied(vary)], options)


def replan(
    scenario: FileName,
    vary: Mapping[str, Any] | None = None,
    *,
    periods: Iterable[str] | None = None,
    target: Mapping[str, str] | Iterable[str] = (),
    **options: Unpack[Options],
) -> Result:
    """Sweeps the re-planning period, and recommends one. A target is as in `{"p99": "50 ms"}`."""
    listed = None if periods is None else ",".join(map(str, as_list(periods)))
    own = flags(periods=listed, target=target)
    return _execute(["replan", scenario_file(scenario), *_varied(vary), *own], options)


def plan(
    users: "FileName | pd.DataFrame",
    *,
    planner: str | None = None,
    min_radius: str | None = None,
    max_radius: str | None = None,
    time_limit: str | None = None,
    over: tuple[float, float] | None = None,
    column: Mapping[str, str | int] | None = None,
    **options: Unpack[Options],
) -> Result:
    """Places beam positions over the users of a file or a frame."""
    own = flags(
        planner=planner,
        min_radius=min_radius,
        max_radius=max_radius,
        time_limit=time_limit,
        over=None if over is None else ",".join(map(str, as_list(over))),
        column=column,
    )
    if isinstance(users, str | os.PathLike):
        return _execute(["plan", file_name(users), *own], options)

    def from_frame(scratch: Path) -> Result:
        file = scratch / "users.csv"
        users.to_csv(file, index=users.index.name is not None)
        return _execute_in(scratch, ["plan", str(file), *own], options)

    return with_scratch(from_frame)


def _varied(vary: Mapping[str, Any] | None) -> list[str]:
    return flags(vary={key: as_list(values) for key, values in (vary or {}).items()})


def _execute(arguments: list[str], options: Options) -> Result:
    return with_scratch(lambda scratch: _execute_in(scratch, arguments, options))


def _execute_in(scratch: Path, arguments: list[str], options: Options) -> Result:
    """Without `out`, the results go into the scratch folder."""
    for name in options.keys() - Options.__optional_keys__:
        raise TypeError(f"{arguments[0]}() got an unexpected keyword argument {name!r}")
    passed = {name: value for name, value in options.items() if name not in ("progress", "quiet")}
    if passed.get("out") is None:
        passed["out"] = scratch / "results"
    with tempfile.TemporaryFile() as output:
        process = _java.start(
            arguments + flags(**passed),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.PIPE,
            scratch=scratch,
        )
        with process:
            try:
                log = _follow(process, options)
                code = process.wait()
            finally:
                _java.stop(process)
        output.seek(0)
        text, published, folder = output.read().decode().replace("\r", "").rpartition(_WHERE)
    if not published:
        raise failure(code, log)
    if code != 0:
        # Some points of a sweep have failed, and the others are worth having.
        warnings.warn(str(failure(code, log)), stacklevel=2)
    else:
        sys.stderr.write(log)
    return Result(folder.removesuffix("\n"), text.strip())


def _follow(process: subprocess.Popen[bytes], options: Options) -> str:
    """Shows a command's progress and notes until it ends, and returns the rest of its log."""
    assert process.stderr is not None
    quiet = options.get("quiet", False)
    progress = options.get("progress", not quiet and _someone_watches())
    log = []
    with (
        io.TextIOWrapper(io.BufferedReader(process.stderr), "utf-8", "replace") as lines,  # type: ignore[type-var]
        tqdm(
            total=1000,
            disable=progress is not True,
            leave=False,
            bar_format="{percentage:3.0f}% |{bar}| {remaining} left",
        ) as bar,
    ):
        for line in lines:
            if line.startswith(_PROGRESS):
                thousandths = int(line.removeprefix(_PROGRESS))
                bar.update(thousandths - bar.n)
                if callable(progress):
                    progress(thousandths / 1000)
            elif not line.startswith("Note: "):
                log.append(line)
            elif not quiet:
                bar.write(line, file=sys.stderr, end="")
    return "".join(log)


def _someone_watches() -> bool:
    return sys.stderr.isatty() or "ipykernel" in sys.modules
