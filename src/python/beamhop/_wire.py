"""A JVM that serves episodes, and the messages of docs/wire.md."""

import contextlib
import io
import json
import os
import struct
import subprocess
import sys
import tempfile
import weakref
from collections.abc import Callable
from typing import IO, Any, cast

from beamhop import _java
from beamhop._arguments import plain
from beamhop._errors import BadInput, SimulatorError, failure

PROTOCOL = 1

_HEADER = struct.Struct("<4sII")
_REPLIES = (b"OPEN", b"DONE", b"FAIL")


class Connection:
    """Sends requests to `beamhop serve`. It ends the JVM when it is closed or collected."""

    def __init__(self, arguments: list[str]) -> None:
        # A file, since a pipe that nobody reads would fill up and stop the JVM.
        self._log = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115
        self._log_shown = 0
        self._owner = os.getpid()
        self._process = _java.start(
            ["serve", f"--protocol={PROTOCOL}", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
        )
        self._end = weakref.finalize(self, _end, self._process, self._log, self._owner)
        self._requests = cast(io.FileIO, self._process.stdin)
        self._replies = cast(io.FileIO, self._process.stdout)
        _java.widen(self._replies)
        self._header = bytearray(_HEADER.size)
        self.description, _ = self._exchange(b"", int)

    def request(
        self, kind: bytes, text: dict[str, Any] | None = None, data: bytes = b""
    ) -> tuple[dict[str, Any], bytearray]:
        """The text and the data of the reply to a request."""
        if not self._end.alive:
            raise SimulatorError("this environment is closed. Make a new one.")
        if os.getpid() != self._owner:
            raise SimulatorError("this environment belongs to another process. Make one in each.")
        encoded = json.dumps(text, default=plain).encode() if text else b""
        message = _HEADER.pack(kind, len(encoded), len(data)) + encoded + data
        return self._exchange(message, _figure if kind == b"STEP" else int)

    def close(self) -> None:
        self._end()

    def _exchange(
        self, request: bytes, parse_int: Callable[[str], float]
    ) -> tuple[dict[str, Any], bytearray]:
        try:
            while request:
                request = request[self._requests.write(request) :]
            kind, text_bytes, data_bytes = _HEADER.unpack(self._fill(self._header))
            if kind not in _REPLIES:
                raise SimulatorError(
                    "something else writes to the simulator's standard output. Look at "
                    "BEAMHOP_JAVA_OPTS and JAVA_TOOL_OPTIONS."
                )
            text = self._fill(bytearray(text_bytes)) if text_bytes else b""
            data = self._fill(bytearray(data_bytes))
        except (EOFError, OSError):
            raise self._death() from None
        except BaseException:
            # After Ctrl-C, requests and replies would be out of step.
            self.close()
            raise
        if not text:
            return {}, data
        sys.stderr.write(self._new_log())
        reply = json.loads(text, parse_int=parse_int)
        if kind == b"FAIL":
            raise BadInput(reply["message"])
        return reply, data

    def _fill(self, buffer: bytearray) -> bytearray:
        filled = self._replies.readinto(buffer) if buffer else 0
        while filled < len(buffer):
            count = self._replies.readinto(memoryview(buffer)[filled:])
            if not count:
                raise EOFError
            filled += count
        return buffer

    def _death(self) -> Exception:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(5)
        log = self._new_log()
        self.close()
        return failure(self._process.returncode, log)

    def _new_log(self) -> str:
        self._log.seek(self._log_shown)
        news = self._log.read()
        self._log_shown += len(news)
        return news.decode(errors="replace")


def _figure(digits: str) -> float:
    """Gymnasium's vectors give a figure the type that it has in their first environment.

    A loss of 0 there must not cut the other environments' losses to whole numbers.
    """
    return float(digits) if len(digits) < 16 else int(digits)


def _end(process: subprocess.Popen[bytes], log: IO[bytes], owner: int) -> None:
    """A forked copy of a connection leaves the JVM to its owner."""
    for stream in (process.stdin, process.stdout, log):
        if stream is not None:
            stream.close()
    if os.getpid() == owner:
        _java.stop(process)
