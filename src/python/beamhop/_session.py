"""What all the environments share: episodes in one JVM, as arrays with a row for each satellite."""

import warnings
from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypedDict, Unpack

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from beamhop._arguments import FileName, as_list, flags, scenario_file
from beamhop._errors import BadInput
from beamhop._records import ActionRecord, StateRecord
from beamhop._wire import Connection

if TYPE_CHECKING:
    import pandas as pd

_RESET_OPTIONS = ("out", "force", "trace")

# The columns of `baselines`, by the fields of the summary that they hold.
_BASELINE_COLUMNS = {
    "scheduler": "scheduler",
    "seed": "seed",
    "reward": "reward",
    "summary.wait_ms.mean": "wait_ms",
    "summary.wait_ms.p99": "p99_ms",
    "summary.analytic_ms.bound": "bound_ms",
    "summary.loss": "loss",
    "summary.undelivered": "undelivered",
    "summary.throughput_mbps": "throughput_mbps",
    "summary.radiated_w": "radiated_w",
    "summary.fairness": "fairness",
    "summary.stable": "stable",
}


class EnvOptions(TypedDict, total=False):
    """What every environment takes. They are the flags of `beamhop serve`."""

    set: Mapping[str, Any] | None
    action: Literal["positions", "scores"]
    power: bool
    gains: bool
    max_positions: int | None
    drop_price: str | None
    plugin: FileName | Iterable[FileName] | None
    threads: int | None
    quiet: bool


class Session:
    """So many episodes of a scenario, stepped together."""

    def __init__(self, scenario: FileName, environments: int, options: EnvOptions) -> None:
        for name in options.keys() - EnvOptions.__optional_keys__:
            raise TypeError(f"a beamhop environment takes no argument {name!r}")
        self._connection = Connection(
            [scenario_file(scenario), *flags(environments=environments, **options)]
        )
        self.description = self._connection.description
        self.action = ActionRecord(self.description["action"])
        self.state = StateRecord(self.description["state"])
        self.satellites: list[list[str]] = []
        self.summaries: list[dict[str, Any]] = []
        self.records = np.zeros(0, self.state.dtype)

    def reset(self, seeds: list[int], options: Mapping[str, Any] | None) -> None:
        request: dict[str, Any] = {"seeds": seeds}
        for name, value in (options or {}).items():
            if name not in _RESET_OPTIONS:
                warnings.warn(
                    f"reset ignores the option {name!r}; it knows {_RESET_OPTIONS}.", stacklevel=3
                )
            elif name == "out" and value is not None:
                # The JVM stays in the folder that it was started in.
                request[name] = [Path(folder).expanduser().absolute() for folder in as_list(value)]
            elif value is not None:
                request[name] = value if name == "force" else as_list(value)
        text, data = self._connection.request(b"INIT", request)
        self.satellites = text["satellites"]
        self.summaries = []
        self.records = np.frombuffer(data, self.state.dtype)

    def step(self, actions: bytes) -> None:
        text, data = self._connection.request(b"STEP", None, actions)
        self.summaries = text.get("summaries", [])
        self.records = np.frombuffer(data, self.state.dtype)

    def advice(self, scheduler: str | None) -> Any:
        """The actions that a scheduler would take now, with a row for each satellite."""
        _, data = self._connection.request(b"HINT", {"scheduler": scheduler})
        return self.action.decode(data)

    def action_masks(self) -> NDArray[np.bool_]:
        """For each satellite, every beam's choices in one row. A beam may always stay dark."""
        if not isinstance(self.action.space, spaces.MultiDiscrete):
            raise BadInput("masks are for actions of positions alone, with no power shares.")
        if not self.satellites:
            raise BadInput("no episode is under way. Reset first.")
        mask = self.records["observation.mask"]
        choices = np.ones((len(mask), mask.shape[1] + 1), np.bool_)
        choices[:, :-1] = mask
        return np.tile(choices, self.description["beams"])

    def close(self) -> None:
        self._connection.close()

    def baselines(self, seeds: Any, schedulers: Any) -> "pd.DataFrame":
        import pandas as pd

        wanted = {"seeds": seeds, "schedulers": schedulers}
        request = {name: as_list(value) for name, value in wanted.items() if value is not None}
        if not all(request.values()):
            raise BadInput("the seeds or the schedulers are an empty list. Give some, or None.")
        text, _ = self._connection.request(b"BASE", request)
        frame = pd.json_normalize(text["baselines"])[list(_BASELINE_COLUMNS)]
        frame = frame.rename(columns=_BASELINE_COLUMNS)
        return frame.astype(dict.fromkeys(frame.columns[2:-1], float))


class SessionOwner:
    """What every environment offers beyond the Gymnasium or PettingZoo API."""

    _session: Session

    @property
    def description(self) -> dict[str, Any]:
        """Facts of the scenario, such as `beams`, `positions`, `steps` and `schedulers`."""
        return self._session.description

    def baselines(
        self,
        seeds: int | Iterable[int] | None = None,
        schedulers: str | Iterable[str] | None = None,
    ) -> "pd.DataFrame":
        """A row for each scheduler on each seed, with its reward, its waits and the bound."""
        return self._session.baselines(seeds, schedulers)


def baselines(
    scenario: FileName,
    seeds: int | Iterable[int] | None = None,
    schedulers: str | Iterable[str] | None = None,
    **options: Unpack[EnvOptions],
) -> "pd.DataFrame":
    """A row for each scheduler on each seed, with its reward, its waits and the bound.

    Without them, it takes the scenario's seed, and all the built-in schedulers.
    """
    with closing(Session(scenario, 1, options)) as session:
        return session.baselines(seeds, schedulers)


def draw_seed(random: np.random.Generator) -> int:
    """The seed of an episode that was given none."""
    return int(random.integers(2**31))
