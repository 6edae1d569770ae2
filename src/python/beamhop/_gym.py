"""The Gymnasium environments, for scenarios with one satellite."""

import operator
from collections.abc import Sequence
from typing import Any, Unpack

import gymnasium
import numpy as np
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space, create_empty_array
from numpy.typing import NDArray

from beamhop._arguments import FileName
from beamhop._errors import BadInput
from beamhop._records import row
from beamhop._session import EnvOptions, Session, SessionOwner, draw_seed

Observation = dict[str, Any]
Info = dict[str, Any]


def _open(scenario: FileName, count: int, render_mode: None, options: EnvOptions) -> Session:
    if render_mode is not None:
        raise TypeError("there is no render_mode; reset(options={'out': folder}) writes a report.")
    session = Session(scenario, count, options)
    if session.description["several_satellites"]:
        session.close()
        raise BadInput(
            f"{scenario} has several satellites, and Hopping-v0 flies one. Use "
            "beamhop.parallel_env, which has an agent for each."
        )
    return session


class HoppingEnv(SessionOwner, gymnasium.Env[Observation, Any]):
    """`beamhop/Hopping-v0`: a step is a slot, and an episode is a replication."""

    def __init__(
        self, scenario: FileName, render_mode: None = None, **options: Unpack[EnvOptions]
    ) -> None:
        self._session = _open(scenario, 1, render_mode, options)
        self.observation_space = self._session.state.space
        self.action_space = self._session.action.space

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, Info]:
        """Starts on the packets of `--seed`. With the option `out`, the episode writes a report."""
        super().reset(seed=seed)
        seed = draw_seed(self.np_random) if seed is None else seed
        self._session.reset([seed], options)
        return self._session.state.observation(self._session.records[0]), {"seed": seed}

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, Info]:
        session = self._session
        session.step(session.action.encode(action))
        record = session.records[0]
        info = session.state.info(record)
        over = bool(session.summaries)
        if over:
            info["summary"] = session.summaries[0]
        return session.state.observation(record), float(record["reward"]), False, over, info

    def advice(self, scheduler: str | None = None) -> Any:
        """The action that a scheduler would take now; by default, the scenario's own."""
        return row(self._session.advice(scheduler), 0)

    def action_masks(self) -> NDArray[np.bool_]:
        """Every beam's choices in one row, as MaskablePPO wants them."""
        masks: NDArray[np.bool_] = self._session.action_masks()[0]
        return masks

    def close(self) -> None:
        self._session.close()


class HoppingVectorEnv(SessionOwner, VectorEnv[Observation, Any, NDArray[Any]]):
    """Many of those in one JVM, on all cores. Their episodes end together."""

    def __init__(
        self,
        num_envs: int,
        scenario: FileName,
        render_mode: None = None,
        **options: Unpack[EnvOptions],
    ) -> None:
        self._session = _open(scenario, num_envs, render_mode, options)
        self.metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP, "render_modes": []}
        self.num_envs = num_envs
        self.single_observation_space = self._session.state.space
        self.single_action_space = self._session.action.space
        self.observation_space = batch_space(self.single_observation_space, num_envs)
        self.action_space = batch_space(self.single_action_space, num_envs)
        self._randoms = [seeding.np_random()[0] for _ in range(num_envs)]

    def reset(
        self,
        *,
        seed: int | Sequence[int | None] | None = None,
        options: dict[str, Any] | None = None,
    ) -> tuple[Observation, Info]:
        """Takes a seed for each, or one from which they count up."""
        if options and "reset_mask" in options:
            raise BadInput("these episodes start and end together. Reset them all.")
        if seed is None:
            seed = [None] * self.num_envs
        elif isinstance(seed, int | np.integer):
            super().reset(seed=int(seed))
            seed = range(seed, seed + self.num_envs)
        if len(seed) != self.num_envs:
            raise BadInput(f"there are {len(seed)} seeds. Give one, or {self.num_envs}.")
        seeds = []
        for index, own in enumerate(seed):
            if own is not None:
                self._randoms[index] = seeding.np_random(operator.index(own))[0]
            seeds.append(draw_seed(self._randoms[index]) if own is None else int(own))
        self._session.reset(seeds, options)
        info = self._for_all({"seed": np.array(seeds)})
        return self._session.state.observation(self._session.records), info

    def step(
        self, actions: Any
    ) -> tuple[Observation, NDArray[Any], NDArray[Any], NDArray[Any], Info]:
        """The step after an episode's last starts the next episode, and ignores its actions."""
        session = self._session
        never = np.zeros(self.num_envs, np.bool_)
        if session.summaries:
            observation, info = self.reset()
            return observation, np.zeros(self.num_envs), never, never.copy(), info
        session.step(session.action.encode(actions, (self.num_envs,)))
        info = self._for_all(session.state.info(session.records))
        for index, summary in enumerate(session.summaries):
            self._add_info(info, {"summary": summary}, index)
        return (
            session.state.observation(session.records),
            session.records["reward"].copy(),
            never,
            np.full(self.num_envs, bool(session.summaries)),
            info,
        )

    def advice(self, scheduler: str | None = None) -> Any:
        """The actions that a scheduler would take now; by default, the scenario's own."""
        if self._session.summaries:
            return create_empty_array(self.single_action_space, self.num_envs)
        return self._session.advice(scheduler)

    def action_masks(self) -> NDArray[np.bool_]:
        """For each environment, every beam's choices in one row."""
        return self._session.action_masks()

    def close_extras(self, **kwargs: Any) -> None:
        self._session.close()

    def _for_all(self, info: Info) -> Info:
        """Adds the marks by which Gymnasium says which environments have each key."""
        everyone = np.ones(self.num_envs, np.bool_)
        return info | {f"_{key}": everyone for key in info}
