"""The build step that puts the jar and the example scenarios into the wheel."""

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BuildJar(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if subprocess.run(_build_command(root), cwd=root, check=False).returncode != 0:
            raise SystemExit(
                "beamhop: the jar could not be built. That needs a JDK, version 17 or later, and "
                "Maven; a wheel that was built elsewhere needs neither."
            )
        # The jar has the `exact` planner's native solver for this platform only.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["tag"] = f"py3-none-{platform}"
        if version != "editable":
            build_data["force_include"] |= {
                "target/beamhop.jar": "beamhop/bundle/target/beamhop.jar",
                "scenarios": "beamhop/bundle/scenarios",
            }


def _build_command(root: Path) -> list[str]:
    """The launcher builds only if the jar is stale, but it needs bash."""
    if os.name == "posix":
        return ["bash", str(root / "beamhop"), "--version"]
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("beamhop: building needs Maven, and mvn is not on the PATH.")
    return [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "package"]
