import warnings
from contextlib import closing

import gymnasium
import numpy as np
import pytest
from conftest import SHORT, measured
from gymnasium.utils.env_checker import check_env, data_equivalence
from pettingzoo.test import parallel_api_test, parallel_seed_test

import beamhop

ID = "beamhop/Hopping-v0"
BRIEF = {"warmup": "0 s", "duration": "0.2 s"}
FORMS = [
    {},
    {"action": "scores"},
    {"power": True, "gains": True},
    {"action": "scores", "power": True},
]


def make(scenario="paper.yaml", **options):
    return gymnasium.make(ID, scenario=scenario, **{"set": SHORT, **options})


def play(env, seed, policy, **reset):
    observation, _ = env.reset(seed=seed, options=reset)
    steps = []
    truncated = False
    while not truncated:
        observation, reward, terminated, truncated, info = env.step(policy(observation))
        assert not terminated
        steps.append({"reward": reward, **info})
    return steps


def total(steps, name):
    return sum(step[name] for step in steps)


@pytest.mark.parametrize("form", FORMS)
def test_check_env_passes(form):
    with make(**form) as env, warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(env.unwrapped, skip_render_check=True)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("scenario", "scheduler"), [("cells.yaml", "min-wait"), ("paper.yaml", "capacity-share")]
)
def test_playing_a_schedulers_choices_gives_its_figures(scenario, scheduler, form):
    with make(scenario, **form) as env:

        def follow(observation):
            action = env.unwrapped.advice(scheduler)
            assert action in env.action_space and observation in env.observation_space
            return action

        steps = play(env, 5, follow)
        baseline = env.unwrapped.baselines(5, scheduler).iloc[0]
    assert len(steps) == 250
    assert total(steps, "repaired") == 0
    assert total(steps, "reward") == pytest.approx(baseline["reward"], rel=1e-8)
    assert steps[-1]["summary"]["wait_ms"]["mean"] == baseline["wait_ms"]
    if not form:
        own = beamhop.run(scenario, set={**SHORT, "scheduler.name": scheduler}, seed=5)
        assert measured(steps[-1]["summary"]) == measured(own.summary)
        assert own.summary["analytic_ms"]["bound"] == baseline["bound_ms"]


def test_a_policy_on_the_observations_alone_can_be_longest_queue():
    def longest(observation):
        backlog = np.where(observation["mask"], observation["backlog"].sum(axis=1), -1)
        return np.argsort(-backlog, kind="stable")[:4]

    with make() as env:
        steps = play(env, 8, longest, out="episode")
    own = beamhop.run("paper.yaml", set={**SHORT, "scheduler.name": "longest-queue"}, seed=8)
    episode = beamhop.Result("episode")
    assert measured(steps[-1]["summary"]) == measured(own.summary)
    assert episode.summary == steps[-1]["summary"]
    assert episode.table("hopping").equals(own.table("hopping"))
    assert (episode.folder / "report.html").is_file()


def test_an_episodes_folder_is_where_python_is_now(tmp_path, monkeypatch):
    with make(set={**BRIEF, "duration": "10 ms"}) as env:
        (tmp_path / "later").mkdir()
        monkeypatch.chdir("later")
        play(env, 1, lambda _: [0, 1, 2, 3], out="episode")
    assert (tmp_path / "later/episode/summary.json").is_file()


def test_the_reward_is_made_of_the_parts_in_info():
    with make(set={**BRIEF, "queue.limit": 2}, drop_price="30 ms") as env:
        env.action_space.seed(1)
        steps = play(env, 2, lambda _: env.action_space.sample())
    summary = steps[-1]["summary"]
    assert total(steps, "dropped") == summary["packets"]["dropped"]["total"] > 0
    assert total(steps, "served_bits") == 12_000 * summary["packets"]["delivered"]
    assert total(steps, "power_w") / len(steps) == pytest.approx(summary["radiated_w"])
    assert steps[-1]["fairness"] == pytest.approx(summary["fairness"])
    assert total(steps, "repaired") > 0
    for step in steps:
        assert step["reward"] == pytest.approx(-step["wait_ms"] - 30 * step["dropped"])


def test_a_cell_has_the_row_of_its_number():
    with make("cells.yaml") as env:
        observation, _ = env.reset(seed=1)
        assert env.action_space.nvec.tolist() == [38] * 9
        assert env.unwrapped.action_masks().shape == (9 * 38,)
    cells = beamhop.run("cells.yaml", set=SHORT).table("cells")
    np.testing.assert_allclose(observation["place"][:, :2], cells[["lat", "lon"]], atol=1e-4)
    # 48.2 Mbit/s in packets of 1,500 bytes, over 2 ms.
    assert observation["rate"][0] == pytest.approx(48.2e6 / 12_000 * 0.002)


def test_overlapping_positions_fit_the_same_spaces():
    keys = {**SHORT, "planner.name": "overlapping", "scheduler.name": "min-wait", "users.count": 40}
    with make(set=keys) as env:
        steps = play(env, 4, lambda _: env.unwrapped.advice())
        assert "round-robin" not in env.unwrapped.description["schedulers"]
    own = beamhop.run("paper.yaml", set=keys, seed=4)
    assert measured(steps[-1]["summary"]) == measured(own.summary)


def test_bad_actions_are_refused_and_the_episode_goes_on():
    with make() as env:
        env.reset(seed=1)
        for action, message in [
            ([0, 1, 2], "shape"),
            ([0, 1, 2, 9999], "position 9999"),
            ([0, 1, 2, 0.5], "whole numbers"),
            ("abc", "not an array"),
            ([2**70] * 4, "not an array"),
            ([True] * 4, "whole numbers"),
        ]:
            with pytest.raises(beamhop.BadInput, match=message):
                env.step(action)
        assert env.step([0, 1, 2, 3])[4]["lit"].tolist() == [0, 1, 2, 3]
    with pytest.raises(beamhop.BadInput, match="parallel_env"):
        make("constellation.yaml")
    with pytest.raises(beamhop.BadInput, match=r"payload\.beams"):
        make(set={"payload.beams": 0})


@pytest.mark.parametrize("context", ["fork", "forkserver"])
def test_the_vector_form_steps_as_environments_in_separate_processes_do(context):
    options = {"num_envs": 3, "scenario": "paper.yaml", "set": {**BRIEF, "duration": "20 ms"}}
    with (
        closing(gymnasium.make_vec(ID, **options)) as together,
        closing(
            gymnasium.make_vec(
                ID, vectorization_mode="async", vector_kwargs={"context": context}, **options
            )
        ) as apart,
    ):
        assert isinstance(together, beamhop.HoppingVectorEnv)
        assert data_equivalence(together.reset(seed=7), apart.reset(seed=7), exact=True)
        together.action_space.seed(1)
        endings = 0
        for _ in range(25):
            actions = together.action_space.sample()
            *ours, info = together.step(actions)
            *theirs, other = apart.step(actions)
            assert data_equivalence(tuple(ours), tuple(theirs), exact=True)
            assert info.keys() == other.keys()
            if ours[3].all():
                endings += 1
                assert data_equivalence(
                    info["summary"]["wait_ms"]["mean"], other["summary"]["wait_ms"]["mean"]
                )
        assert endings == 2


def test_it_works_in_stable_baselines_subprocesses():
    vec_env = pytest.importorskip("stable_baselines3.common.vec_env")

    def one():
        return gymnasium.make("beamhop:" + ID, scenario="cells.yaml", set=BRIEF)

    with closing(vec_env.SubprocVecEnv([one, one])) as envs:
        envs.seed(3)
        envs.reset()
        for _ in range(100):
            _, _, dones, infos = envs.step(np.array(envs.env_method("advice")))
    assert dones.all()
    assert [info["summary"]["seed"] for info in infos] == [3, 4]


@pytest.mark.filterwarnings("ignore:reset ignores the option 'options'", "ignore:No agents present")
def test_parallel_api_test_passes():
    with closing(beamhop.parallel_env("constellation.yaml", set=BRIEF)) as env:
        parallel_api_test(env, num_cycles=120)
    parallel_seed_test(lambda: beamhop.parallel_env("constellation.yaml", set=BRIEF), 5)


def test_satellites_that_play_the_schedulers_choices_get_its_figures():
    keys = {"warmup": "0.1 s", "duration": "1.2 s", "users.count": 150}
    with closing(beamhop.parallel_env("constellation.yaml", set=keys)) as env:
        env.reset(seed=2)
        agents = list(env.agents)
        reward = 0
        while env.agents:
            _, rewards, _, truncations, infos = env.step(env.advice())
            reward += sum(rewards.values())
        baseline = env.baselines(2, "min-wait")
    own = beamhop.run("constellation.yaml", set=keys, seed=2)
    assert agents == own.table("satellites")["satellite"].tolist()
    assert all(truncations.values())
    assert measured(infos[agents[0]]["summary"]) == measured(own.summary)
    assert reward == pytest.approx(baseline["reward"][0], rel=1e-8)
