"""What the shim and a stack know of each other. Keep this file.

A PDU is a string of "0" and "1", from the MLE discriminator on.
"""

from collections.abc import Callable, Hashable
from typing import Any, Protocol, TypeVar

Params = dict[str, Any]
T = TypeVar("T")


class Refused(Exception):
    """The stack cannot act on a set-up, control or primitive. Never for a PDU."""


def need(params: Params, key: str, kind: type[T], default: T | None = None) -> T:
    """Returns a parameter of that JSON type. A null counts as absent."""
    value = default if params.get(key) is None else params[key]
    if not isinstance(value, kind) or type(value) is not kind:  # a bool is no int
        raise Refused(f"{key} is missing, or not of type {kind.__name__}")
    return value


class Clock:
    """The stack's only source of time, in milliseconds since the reset."""

    def __init__(self) -> None:
        self.now = 0
        self._timers: dict[Hashable, tuple[int, Callable[[], None]]] = {}

    def start(self, key: Hashable, ms: int, expire: Callable[[], None]) -> None:
        """Starts the timer named key, or starts it again."""
        self.stop(key)
        self._timers[key] = (self.now + ms, expire)

    def stop(self, key: Hashable) -> None:
        """Stops a timer, if it runs."""
        self._timers.pop(key, None)

    def next_due(self) -> int | None:
        """Returns the time of the next expiry."""
        return min((due for due, _ in self._timers.values()), default=None)

    def step(self, limit: int) -> bool:
        """Fires the next timer due by limit; if none is, moves to limit and is false."""
        due = self.next_due()
        if due is None or due > limit:
            self.now = max(self.now, limit)
            return False
        key = next(key for key, timer in self._timers.items() if timer[0] == due)
        self.now = due
        _, expire = self._timers.pop(key)
        expire()
        return True


class Port(Protocol):
    """What the shim gives a stack."""

    clock: Clock

    def send_air(self, ssi: int, bits: str) -> None:
        """Sends an uplink PDU from ssi."""

    def indicate(self, name: str, params: Params) -> None:
        """Gives the user an indication or a confirm."""


class Stack(Protocol):
    """What a stack gives the shim. Each reset makes a new one from (port, setup)."""

    def air(self, ssi: int, bits: str) -> None:
        """Takes a downlink PDU that is addressed to ssi."""

    def primitive(self, name: str, params: Params) -> None:
        """Takes a request or a response from the user."""

    def control(self, name: str, params: Params) -> None:
        """Takes a change of cell."""
