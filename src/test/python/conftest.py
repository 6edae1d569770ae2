import os
import time
from pathlib import Path

import pytest

# A short run of the paper's system, with a plan that changes under the agent.
SHORT = {"warmup": "0.05 s", "duration": "0.45 s", "replanning.period": "0.1 s"}


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def assert_ends(pid):
    """Waits far longer than it should ever take, so that a slow machine does not fail."""
    deadline = time.monotonic() + 60
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not is_running(pid)


def jvms_of(parent=None):
    """The running JVMs that a Python process has started."""
    mark = f"-Dbeamhop.parent={parent or os.getpid()}\0".encode()
    found = []
    for entry in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            if mark in entry.read_bytes():
                found.append(int(entry.parent.name))
        except OSError:
            continue
    return found


def measured(summary):
    """The figures that come from the packets, and not from what is known of the scheduler."""
    names = "packets wait_ms latency_ms dwell_ms revisit_ms utilisation fairness sinr_db radiated_w"
    return {name: summary[name] for name in names.split()}
