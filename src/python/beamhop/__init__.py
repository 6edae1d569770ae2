"""Beam hopping from LEO satellites: simulations as frames, and environments for agents.

All simulation, checking and defaults are in the Java program that this package carries.
"""

import gymnasium

from beamhop._commands import plan, replan, run, sweep, validate
from beamhop._errors import BadInput, SimulatorError
from beamhop._gym import HoppingEnv, HoppingVectorEnv
from beamhop._result import Result
from beamhop._session import baselines
from beamhop._zoo import ConstellationEnv, parallel_env

__all__ = [
    "BadInput",
    "ConstellationEnv",
    "HoppingEnv",
    "HoppingVectorEnv",
    "Result",
    "SimulatorError",
    "baselines",
    "parallel_env",
    "plan",
    "replan",
    "run",
    "sweep",
    "validate",
]

gymnasium.register(
    "beamhop/Hopping-v0",
    entry_point="beamhop:HoppingEnv",
    vector_entry_point="beamhop:HoppingVectorEnv",
)
