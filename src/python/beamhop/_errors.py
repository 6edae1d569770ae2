"""What can go wrong."""

_BAD_INPUT_EXIT = 2
_PREFIX = "beamhop: "


class BadInput(ValueError):
    """Input that cannot be used. The message is the one that the command line gives."""


class SimulatorError(RuntimeError):
    """Java is missing, or the simulator has failed or died."""


def failure(code: int, log: str) -> Exception:
    """The error for a simulator that ended with an exit code, after writing a log."""
    _, found, message = ("\n" + log).partition("\n" + _PREFIX)
    if code == _BAD_INPUT_EXIT and found:
        return BadInput(message.strip())
    ending = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
    return SimulatorError(f"the simulator {ending}. {(message if found else log[-2000:])}".strip())
