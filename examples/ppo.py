"""Trains PPO to hop beams over 37 cells, and compares it with the built-in schedulers.

Install with `pip install ".[train]"`, and run `python examples/ppo.py`.
"""

from typing import Any

import gymnasium
import numpy as np
import torch
from gymnasium.wrappers import TransformObservation, TransformReward
from numpy.typing import NDArray
from stable_baselines3 import PPO
from stable_baselines3.common.env_util import make_vec_env

import beamhop

SCENARIO = "scenarios/cells.yaml"
STEPS = 250_000
TEST_SEEDS = [101, 102, 103]


def features(observation: dict[str, Any]) -> NDArray[np.float32]:
    """A number for each cell, which is near 0 for a usual backlog."""
    usual = 4 * np.sqrt(observation["rate"] * observation["rate"].mean())
    backlog = observation["backlog"].sum(axis=1)
    return np.asarray(np.minimum(backlog / usual, 4) - 0.7, np.float32)


def make_env(**keys: str) -> gymnasium.Env[Any, Any]:
    env = beamhop.HoppingEnv(SCENARIO, action="scores", set=keys, quiet=True)
    cells = gymnasium.spaces.Box(-1, 4, (env.description["positions"],))
    return TransformObservation(env, features, cells)


def train() -> PPO:
    def scaled() -> gymnasium.Env[Any, Any]:
        # A slot's reward is about -1,500 ms, and PPO learns best from rewards near 0.
        return TransformReward(make_env(warmup="0 s"), lambda reward: float(reward) / 500 + 3)

    model = PPO(
        "MlpPolicy",
        make_vec_env(scaled, n_envs=8),
        policy_kwargs={"net_arch": {"pi": [], "vf": [64, 64]}, "log_std_init": -1.5},
        gamma=0.7,
        gae_lambda=0.7,
        n_steps=256,
        batch_size=512,
        learning_rate=lambda left: 1e-3 * left,
        seed=1,
        device="cpu",
    )
    return model.learn(STEPS)


def test(model: PPO) -> None:
    with make_env() as env:
        for seed in TEST_SEEDS:
            observation, info = env.reset(seed=seed)
            while "summary" not in info:
                action, _ = model.predict(observation, deterministic=True)
                observation, _, _, _, info = env.step(action)
            wait = info["summary"]["wait_ms"]
            print(f"PPO, seed {seed}: wait {wait['mean']:.3f} ms, p99 {wait['p99']:.1f} ms")
    others = beamhop.baselines(SCENARIO, TEST_SEEDS, ["random", "round-robin", "min-wait"])
    print(
        others[["scheduler", "seed", "wait_ms", "p99_ms", "bound_ms", "stable"]].to_string(
            index=False
        )
    )


if __name__ == "__main__":
    torch.set_num_threads(1)
    test(train())
