"""The PettingZoo environment, with an agent for each satellite."""

import copy
from collections.abc import Iterable
from typing import Any, Unpack

import numpy as np
from gymnasium import spaces
from gymnasium.utils import seeding
from numpy.typing import NDArray
from pettingzoo import ParallelEnv

from beamhop._arguments import FileName
from beamhop._errors import BadInput
from beamhop._records import row
from beamhop._session import EnvOptions, Session, SessionOwner, draw_seed

ByAgent = dict[str, Any]


class ConstellationEnv(SessionOwner, ParallelEnv[str, Any, Any]):
    """Every satellite that passes over the users is an agent from an episode's start to its end.

    `possible_agents` starts with those of the scenario's own seed. It grows if another seed places
    users where a further satellite sees them.
    """

    def __init__(self, scenario: FileName, **options: Unpack[EnvOptions]) -> None:
        self._session = Session(scenario, 1, options)
        self.metadata = {"name": "beamhop_constellation_v0", "render_modes": []}
        self.render_mode = None
        self.agents: list[str] = []
        self.possible_agents: list[str] = []
        self.observation_spaces: dict[str, spaces.Space[Any]] = {}
        self.action_spaces: dict[str, spaces.Space[Any]] = {}
        self._admit(self.description["satellites"])
        self._random, _ = seeding.np_random()

    def observation_space(self, agent: str) -> spaces.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.Space[Any]:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[ByAgent, ByAgent]:
        """Starts on the packets of `--seed`. With the option `out`, the episode writes a report."""
        if seed is None:
            seed = draw_seed(self._random)
        else:
            self._random, _ = seeding.np_random(seed)
        self._session.reset([seed], options)
        self.agents = list(self._session.satellites[0])
        self._admit(self.agents)
        observations = map(self._session.state.observation, self._session.records)
        return self._by_agent(observations), {agent: {"seed": seed} for agent in self.agents}

    def step(self, actions: ByAgent) -> tuple[ByAgent, ByAgent, ByAgent, ByAgent, ByAgent]:
        session = self._session
        if self.agents and (odd := actions.keys() ^ set(self.agents)):
            raise BadInput(f"give an action for each of env.agents, and no other; see {min(odd)}.")
        session.step(b"".join(session.action.encode(actions[agent]) for agent in self.agents))
        over = bool(session.summaries)
        ending = {"summary": session.summaries[0]} if over else {}
        outcome = (
            self._by_agent(map(session.state.observation, session.records)),
            self._by_agent(session.records["reward"].tolist()),
            dict.fromkeys(self.agents, False),
            dict.fromkeys(self.agents, over),
            self._by_agent(session.state.info(record) | ending for record in session.records),
        )
        if over:
            self.agents = []
        return outcome

    def advice(self, scheduler: str | None = None) -> ByAgent:
        """The actions that a scheduler would take now; by default, the scenario's own."""
        batch = self._session.advice(scheduler)
        return {agent: row(batch, index) for index, agent in enumerate(self.agents)}

    def action_masks(self) -> dict[str, NDArray[np.bool_]]:
        """For each agent, every beam's choices in one row."""
        return self._by_agent(self._session.action_masks())

    def close(self) -> None:
        self._session.close()

    def _by_agent(self, values: Iterable[Any]) -> ByAgent:
        return dict(zip(self._session.satellites[0], values, strict=True))

    def _admit(self, agents: list[str]) -> None:
        for agent in agents:
            if agent not in self.action_spaces:
                self.possible_agents.append(agent)
                self.observation_spaces[agent] = self._session.state.space
                self.action_spaces[agent] = copy.deepcopy(self._session.action.space)


def parallel_env(scenario: FileName, **options: Unpack[EnvOptions]) -> ConstellationEnv:
    """A PettingZoo parallel environment, with an agent for each satellite."""
    return ConstellationEnv(scenario, **options)
