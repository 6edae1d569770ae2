"""The `beamhop` command."""

import os
import subprocess
import sys

from beamhop._errors import SimulatorError
from beamhop._java import java_command


def main() -> None:
    try:
        command = java_command(f"-Dbeamhop.terminal={str(sys.stderr.isatty()).lower()}")
    except SimulatorError as error:
        sys.exit(f"beamhop: {error}")
    command += sys.argv[1:]
    if os.name == "posix":
        os.execv(command[0], command)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
