"""The binary records of the wire format as NumPy arrays, and their Gymnasium spaces."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from beamhop._errors import BadInput


def _dtype(layout: dict[str, Any]) -> np.dtype[np.void]:
    fields = layout["fields"]
    return np.dtype(
        {
            "names": [field["name"] for field in fields],
            "formats": [
                (np.dtype(field["type"]).newbyteorder("<"), tuple(field["shape"]))
                for field in fields
            ],
            "offsets": [field["offset"] for field in fields],
            "itemsize": layout["bytes"],
        }
    )


def _box(field: dict[str, Any]) -> spaces.Box:
    return spaces.Box(field["low"], field["high"], tuple(field["shape"]), field["type"])


class StateRecord:
    """A satellite's reward, the parts of `info`, and its observation."""

    def __init__(self, layout: dict[str, Any]) -> None:
        self.dtype = _dtype(layout)
        by_name = {field["name"]: field for field in layout["fields"]}
        self._observed = _group(by_name, "observation.")
        self._informed = _group(by_name, "info.")
        self.space = spaces.Dict({key: _box(by_name[name]) for key, name in self._observed})

    def observation(self, records: Any) -> dict[str, Any]:
        """From one record, or with a row for each of an array of them."""
        return {key: records[name] for key, name in self._observed}

    def info(self, records: Any) -> dict[str, Any]:
        return {key: records[name] for key, name in self._informed}


def _group(names: Mapping[str, Any], prefix: str) -> list[tuple[str, str]]:
    return sorted((name.removeprefix(prefix), name) for name in names if name.startswith(prefix))


class ActionRecord:
    """A satellite's action. Scores and power shares make one flat box, which any learner takes."""

    def __init__(self, layout: dict[str, Any]) -> None:
        self._dtype = _dtype(layout)
        choice, *power = layout["fields"]
        self._entries: int = choice["shape"][0]
        self._width = self._entries
        self.space: spaces.Space[Any]
        self._number: np.dtype[Any]
        if choice["name"] == "scores":
            self._number = np.dtype("<f8")
            self._width *= len(layout["fields"])
            low = np.repeat([field["low"] for field in layout["fields"]], self._entries)
            self.space = spaces.Box(low.astype(np.float32), np.float32(choice["high"]))
        else:
            self._number = np.dtype("<i8")
            self.space = spaces.MultiDiscrete([choice["high"] + 1] * self._entries)
            if power:
                self.space = spaces.Dict({"positions": self.space, "power": _box(power[0])})

    def encode(self, action: Any, rows: tuple[int, ...] = ()) -> bytes:
        """The records of one action, or of so many rows of them."""
        if not isinstance(self.space, spaces.Dict):
            return self._numbers(action, self._number, rows).tobytes()
        if not isinstance(action, Mapping) or action.keys() != self.space.keys():
            raise BadInput("with power=True, an action is a dict of `positions` and `power`.")
        records = np.zeros(rows, self._dtype)
        for name in self.space:
            records[name] = self._numbers(action[name], self._dtype[name].base, rows)
        return records.tobytes()

    def decode(self, data: bytearray) -> Any:
        """Actions, with a row for each record."""
        if isinstance(self.space, spaces.Dict):
            records = np.frombuffer(data, self._dtype)
            return {name: records[name] for name in self.space}
        numbers = np.frombuffer(data, self._number).reshape(-1, self._width)
        return numbers.astype(self.space.dtype)

    def _numbers(self, values: Any, number: np.dtype[Any], rows: tuple[int, ...]) -> NDArray[Any]:
        shape = (*rows, self._width)
        try:
            given = np.asarray(values)
            numbers = given.astype(number, copy=False)
        except (TypeError, ValueError, OverflowError) as error:
            raise BadInput(f"the action is not an array of numbers of shape {shape}.") from error
        if given.shape != shape:
            raise BadInput(f"the action has the shape {given.shape}. Give it the shape {shape}.")
        whole = given.dtype.kind in "iu"
        if number.kind == "i" and not whole and (given.dtype == bool or (numbers != given).any()):
            raise BadInput("positions are whole numbers. To give scores, use action='scores'.")
        return numbers


def row(batch: Any, index: int) -> Any:
    """One action of a batch."""
    if isinstance(batch, dict):
        return {name: part[index] for name, part in batch.items()}
    return batch[index]
