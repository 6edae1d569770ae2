import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from conftest import SHORT, assert_ends, jvms_of

import beamhop

LONG = "{'duration': '7 d', 'orbit.kind': 'stationary'}"
PROGRAMS = {
    "run": f"beamhop.run('paper.yaml', set={LONG}, out='out', progress=say)",
    "temporary": f"beamhop.run('paper.yaml', set={LONG}, progress=say)",
    "idle": "env = beamhop.HoppingEnv('cells.yaml'); say(); time.sleep(600)",
    "busy": "env = beamhop.HoppingEnv('cells.yaml', set={'duration': '1 d'})\n"
    "say(); env.baselines()",
}


def start():
    before = set(jvms_of())
    env = beamhop.HoppingEnv("paper.yaml", set=SHORT)
    env.reset(seed=1, options={"out": "out"})
    (jvm,) = set(jvms_of()) - before
    return env, jvm


def test_closing_ends_the_jvm_and_leaves_no_files():
    env, jvm = start()
    env.close()
    env.close()
    assert jvm not in jvms_of()
    assert not list(Path().iterdir())
    with pytest.raises(beamhop.SimulatorError, match="closed"):
        env.reset()


def test_so_does_forgetting_the_environment():
    env, jvm = start()
    del env
    assert_ends(jvm)


def test_a_dead_jvm_raises_an_error():
    env, jvm = start()
    os.kill(jvm, signal.SIGKILL)
    with pytest.raises(beamhop.SimulatorError, match="signal 9"):
        env.step([0, 1, 2, 3])


def test_a_jvm_that_dies_during_a_run_raises_an_error():
    def kill(_):
        for jvm in jvms_of():
            os.kill(jvm, signal.SIGKILL)

    with pytest.raises(beamhop.SimulatorError, match="signal 9"):
        beamhop.run("paper-stationary.yaml", set={"duration": "1 d"}, progress=kill)


def test_no_port_is_opened():
    env, jvm = start()
    held = {link.readlink().name for link in Path(f"/proc/{jvm}/fd").iterdir()}
    env.close()
    for table in Path("/proc/net").glob("[tu][cd]p*"):
        for line in table.read_text().splitlines()[1:]:
            assert f"socket:[{line.split()[9]}]" not in held
    assert any(name.startswith("pipe:") for name in held)


def test_a_forked_child_neither_uses_nor_ends_its_parents_jvm():
    env, _ = start()
    child = os.fork()
    if child == 0:
        try:
            env.step([0, 1, 2, 3])
        except beamhop.SimulatorError:
            env.close()
            os._exit(0)
        os._exit(1)
    assert os.waitpid(child, 0)[1] == 0
    assert env.step([0, 1, 2, 3])[4]["repaired"] == 0
    env.close()


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("program", PROGRAMS)
def test_neither_a_jvm_nor_a_file_outlives_python(program, ending):
    opening = (
        "import beamhop, signal, time\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "def say(*_): print(flush=True)\n"
    )
    with subprocess.Popen(
        [sys.executable, "-c", opening + PROGRAMS[program]],
        stdout=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(Path.cwd())},
    ) as python:
        python.stdout.readline()
        (jvm,) = jvms_of(python.pid)
        time.sleep(0.2)
        python.send_signal(ending)
        assert_ends(jvm)
    assert not list(Path().iterdir())
