"""Steps a second of the environments, beside a bare round trip to a JVM. `tools/bench` runs it."""

import itertools
import statistics
import subprocess
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any, cast

import gymnasium
import numpy as np

import beamhop
from beamhop._java import java_command

ROUNDS = 5
ROUND_SECONDS = 2.0
WARM_UP_SECONDS = 10.0
TOGETHER = 64

# cells.yaml carries 2 Gbit/s, with interference. The honeycomb has the default system and load.
SETTINGS: dict[str, tuple[str, dict[str, Any]]] = {
    "37 cells, the paper's load": (
        "scenarios/paper-stationary.yaml",
        {"planner": {"name": "cells", "cells": {"rings": 3}, "min_radius": None}},
    ),
    "37 cells, cells.yaml": ("scenarios/cells.yaml", {}),
}


def rate(step: Callable[[], object], seconds: float) -> float:
    started = time.perf_counter()
    count = 0
    while (elapsed := time.perf_counter() - started) < seconds:
        for _ in range(10):
            step()
        count += 10
    return count / elapsed


def in_turn(env: beamhop.HoppingEnv) -> list[Any]:
    """A cycle of round robin's actions, so that no policy's own time is measured."""
    env.reset(seed=1)
    actions = []
    for _ in range(10 * env.description["positions"]):
        actions.append(env.advice("round-robin"))
        env.step(actions[-1])
    return actions


def measure(name: str, scenario: str, keys: dict[str, Any], echo: Callable[[], object]) -> None:
    options: dict[str, Any] = {"scenario": scenario, "set": keys, "quiet": True}
    one = gymnasium.make("beamhop/Hopping-v0", **options)
    many = gymnasium.make_vec("beamhop/Hopping-v0", num_envs=TOGETHER, **options)
    cycle = in_turn(cast(beamhop.HoppingEnv, one.unwrapped))
    action = itertools.cycle(cycle).__next__
    actions = itertools.cycle([np.tile(each, (TOGETHER, 1)) for each in cycle]).__next__

    def step_one() -> None:
        if one.step(action())[3]:
            one.reset()

    one.reset(seed=1)
    many.reset(seed=1)
    steps = [echo, step_one, lambda: many.step(actions())]
    for step in steps[1:]:
        rate(step, WARM_UP_SECONDS)
    # A shared machine has slow spells, so all take turns, and each keeps its median.
    rounds = [[rate(step, ROUND_SECONDS) for step in steps] for _ in range(ROUNDS)]
    bare, single, batches = np.median(rounds, axis=0)
    resets = timeit.repeat(one.reset, number=1, repeat=21)
    one.close()
    many.close()
    print(f"{name}\n  bare round trip  {bare:8,.0f} a second")
    print(f"  one environment  {single:8,.0f} steps a second: {single / bare:.2f} of that")
    together = TOGETHER * batches
    print(
        f"  {TOGETHER} together      {together:8,.0f} steps a second: {together / single:.1f} times"
    )
    print(f"  reset            {1e3 * statistics.median(resets):8.1f} ms; the slowest", end=" ")
    print(f"{1e3 * max(resets):.1f} ms")


def main() -> None:
    """The bare round trip has the sizes of a step's request and reply, and no work."""
    with beamhop.HoppingEnv("scenarios/cells.yaml", quiet=True) as env:
        asked, answered = (12 + env.description[part]["bytes"] for part in ("action", "state"))
    source = Path(__file__).parents[1] / "java/org/beamhop/bench/Echo.java"
    command = [java_command()[0], str(source), str(asked), str(answered)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as jvm:
        requests, replies = jvm.stdin, jvm.stdout
        assert requests is not None and replies is not None
        request = bytes(asked)

        def echo() -> None:
            requests.write(request)
            replies.read(answered)

        rate(echo, 3)
        for name, (scenario, keys) in SETTINGS.items():
            measure(name, scenario, keys, echo)


if __name__ == "__main__":
    main()
