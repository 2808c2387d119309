"""Registration and call restoration after a change of cell, EN 300 392-2, 16.4 and 14.5.1.2.4."""

from . import cmce
from .bits import Reader, field, optional
from .calls import Call, Calls, State
from .hold import Hold

LOCATION_UPDATE_DEMAND, LOCATION_UPDATE_ACCEPT = 2, 5  # MM PDU types
RESTORE, RESTORE_FAIL = 4, 5  # MLE PDU types
SERVICE_RESTORATION = 4  # added to the location update types 0, roaming, and 1, migrating
T306 = 6_000  # also within the range of T307


class Mobility:
    """Where the terminal is registered."""

    def __init__(self, calls: Calls, hold: Hold, mni: int, area: int) -> None:
        self.calls, self.hold = calls, hold
        self.home, self.mni, self.area = mni, mni, area
        self._old_cell = ""  # as U-RESTORE gives it
        self._to_restore: list[Call] = []

    def move(self, mni: int, area: int) -> None:
        """Registers in another area or network."""
        migrating = mni != self.mni
        old, new = cell(self.mni, self.area), cell(mni, area)
        differing = ["1" + was if was != now else "0" for was, now in zip(old, new)]
        self._old_cell = "0" if old == new else "1" + "".join(differing)
        self.mni, self.area = mni, area
        kind = migrating + (SERVICE_RESTORATION if self.calls.by_handle else 0)
        itsi = [field(self.calls.ssi, 24), field(self.home, 24)] if migrating else ["", ""]
        type1 = field(LOCATION_UPDATE_DEMAND, 4) + field(kind, 3) + "00"  # no LA appended, no ciphering
        self.calls.send(field(cmce.MM, 3) + type1 + optional(["", "", "", *itsi], {}))
        self.hold.move(migrating)

    def receive_mm(self, reader: Reader) -> None:
        """Restores the calls that are not on hold, once registered."""
        if reader.number(4) == LOCATION_UPDATE_ACCEPT and self._old_cell:
            held = self.hold.held()
            self._to_restore = [c for c in self.calls.by_handle.values() if c not in held]
            self._restore_next()

    def receive_mle(self, reader: Reader) -> None:
        """Acts on the answer to U-RESTORE."""
        kind = reader.number(3)
        if not self._to_restore:
            return
        call = self._to_restore[0]
        if kind == RESTORE_FAIL:
            self._lose(call)
        elif kind == RESTORE:
            reader.take(1)  # the O-bit
            self.calls.receive(call, cmce.decode(reader))
            self._finish(call)

    def _restore_next(self) -> None:
        self._to_restore = [c for c in self._to_restore if c.state is State.ACTIVE]
        if not self._to_restore:
            self._old_cell = ""
            return
        call = self._to_restore[0]
        transmit = bool(call.duplex) or call.transmitting
        sdu = cmce.u_call_restore(call.identifier, transmit, call.other_party, call.service)
        self.calls.send(field(cmce.MLE, 3) + field(RESTORE, 3) + self._old_cell + sdu)
        self.calls.port.clock.start("T306", T306, lambda: self._lose(call))

    def _lose(self, call: Call) -> None:
        self.calls.end(call)
        self._finish(call)

    def _finish(self, call: Call) -> None:
        self.calls.port.clock.stop("T306")
        self._to_restore = [c for c in self._to_restore if c is not call]
        self._restore_next()


def cell(mni: int, area: int) -> tuple[str, str, str]:
    """Encodes the country code, network code and location area of a cell."""
    extension = field(mni, 24)
    return extension[:10], extension[10:], field(area, 14)
