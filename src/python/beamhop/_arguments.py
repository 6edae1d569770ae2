"""Turns Python values into the words of a command line."""

import datetime
import json
import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from beamhop._errors import BadInput
from beamhop._java import BUNDLE

FileName: TypeAlias = str | os.PathLike[str]


def scenario_file(scenario: FileName) -> str:
    """A scenario's file. One that comes with beamhop is found by its name from any folder."""
    path = Path(scenario)
    if not path.is_absolute() and not path.exists():
        for shipped in (BUNDLE / path, BUNDLE / "scenarios" / path):
            if shipped.is_file() and shipped.is_relative_to(BUNDLE / "scenarios"):
                print(f"Note: {path} is not here, so beamhop's own is used.", file=sys.stderr)
                return str(shipped)
    return file_name(path)


def file_name(file: FileName) -> str:
    """A name that no command takes for a flag, or for standard input."""
    name = os.fspath(file)
    return f".{os.sep}{name}" if name.startswith("-") else name


def flags(**options: Any) -> list[str]:
    """A flag for each option that is given. Lists and mappings repeat their flag."""
    words = []
    for option, value in options.items():
        flag = "--" + option.replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, Mapping):
            words += [f"{flag}={key}={_text(item)}" for key, item in value.items()]
        elif value is not None and value is not False:
            words += [f"{flag}={_text(item)}" for item in as_list(value)]
    return words


def as_list(value: Any) -> list[Any]:
    """The items of a collection; anything else counts as a list of itself."""
    several = isinstance(value, Iterable) and not isinstance(value, str | Mapping)
    return list(value) if several else [value]


def _text(value: Any) -> str:
    """Text is passed as if it were typed, and all else as JSON, which is YAML."""
    if isinstance(value, str | os.PathLike):
        return str(os.fspath(value))
    return json.dumps(value, ensure_ascii=False, default=plain)


def plain(value: Any) -> Any:
    """What JSON can hold of a value that it does not know."""
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return list(value)
    raise BadInput(f"{value!r} cannot be a scenario's value. Give text, such as '10 ms'.")
