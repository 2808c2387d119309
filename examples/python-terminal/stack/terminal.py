"""The terminal as the shim sees it: it routes each input to its entity."""

import sys
from collections.abc import Callable
from contextlib import suppress

from port import Params, Port, Refused, need

from . import cmce, ss
from .bits import Malformed, Reader, field
from .calls import Call, Calls, State, choice
from .cmce import Down, Pdu
from .hold import Hold
from .mobility import Mobility

FIRST_SERVICE_PDU = 5  # The SS PDU types below it are rejects, which get no answer.


class Terminal:
    """A registered, idle terminal. It is a port.Stack."""

    def __init__(self, port: Port, setup: Params) -> None:
        self.calls = Calls(port, need(setup, "ssi", int))
        self.hold = Hold(self.calls)
        self.mobility = Mobility(self.calls, self.hold, need(setup, "mni", int), need(setup, "location_area", int))
        self.groups = [need(g, "gssi", int) for g in need(setup, "groups", list, []) if isinstance(g, dict)]
        self._requests: dict[str, Callable[[Call], None]] = {
            "TNCC-SETUP response": self.calls.respond,
            "TNCC-COMPLETE request": self.calls.answer,
            "TNCC-RELEASE request": self.calls.release,
            "TNSS-HOLD-INVOKE request": self.hold.invoke,
            "TNSS-HOLD-RETRIEVE request": self.hold.retrieve,
        }

    def primitive(self, name: str, params: Params) -> None:
        """Takes a request or a response from the user."""
        if name == "TNCC-SETUP request":
            try:
                self.calls.originate(params)
            except ValueError as error:
                raise Refused(error) from error
        elif name == "TNSS-HOLD-INTERROGATE request":
            self.hold.interrogate()
        elif name == "TNCC-TX request":
            if choice(params, "transmission", ("demand", "cease")):
                self.calls.cease(self._call(params))
            else:
                self.calls.demand(self._call(params))
        elif name in self._requests:
            self._requests[name](self._call(params))
        else:
            raise Refused(f"unknown primitive {name!r}")

    def control(self, name: str, params: Params) -> None:
        """Takes a change of cell."""
        if name not in ("roam", "migrate"):
            raise Refused(f"unknown control {name!r}")
        mni = need(params, "mni", int) if name == "migrate" else self.mobility.mni
        try:
            self.mobility.move(mni, need(params, "location_area", int))
        except ValueError as error:
            raise Refused(error) from error

    def air(self, ssi: int, bits: str) -> None:
        """Takes a downlink PDU. One that it cannot read, it ignores (14.5.6.5.1)."""
        if ssi != self.calls.ssi and ssi not in self.groups:
            return
        reader = Reader(bits)
        try:
            match reader.number(3):
                case cmce.CMCE:
                    self._receive(cmce.decode(reader), ssi)
                case cmce.MM:
                    self.mobility.receive_mm(reader)
                case cmce.MLE:
                    self.mobility.receive_mle(reader)
        except Malformed as error:
            print(f"ignored a PDU: {error}", file=sys.stderr)

    def _call(self, params: Params) -> Call:
        handle = need(params, "call", int)
        if handle not in self.calls.by_handle:
            raise Refused(f"there is no call {handle}")
        return self.calls.by_handle[handle]

    def _receive(self, pdu: Pdu, addressee: int) -> None:
        individual = addressee == self.calls.ssi
        if pdu.identifier == 0 and pdu.type in (Down.FACILITY, Down.INFO):
            self._receive_ss(None, pdu, individual)
            return
        call = self._find(pdu)
        if call is None and pdu.type is Down.SETUP:
            call = self.calls.offer(pdu, addressee)
        if call is None:
            if individual and pdu.type is not Down.RELEASE:
                self.calls.disown(pdu.identifier)
            return
        survives = self.hold.survives(call, pdu)
        self.hold.notify(call, pdu)
        self._receive_ss(call, pdu, individual)
        if not survives:
            self.calls.receive(call, pdu)

    def _find(self, pdu: Pdu) -> Call | None:
        """Finds a PDU's call. The first answer to U-SETUP gives that call its identifier."""
        calls = sorted(self.calls.by_handle.values(), key=lambda c: self.hold.status(c).invalid)
        found = [c for c in calls if c.identifier == pdu.identifier]
        if pdu.type in (Down.CALL_PROCEEDING, Down.ALERT, Down.CONNECT):
            found += [c for c in calls if c.identifier == 0 and c.state is State.CALLING]
        return found[0] if found else None

    def _receive_ss(self, call: Call | None, pdu: Pdu, individual: bool) -> None:
        for bits in pdu.ss_pdus:
            with suppress(Malformed):  # The carrier and the other SS PDUs still count.
                reject = self._take_ss(call, pdu.type, Reader(bits))
                if reject and individual and call is None:
                    self.calls.send(cmce.u_facility(reject))
                elif reject and individual and call and "cause" not in pdu.elements:
                    self.calls.inform(call, reject)

    def _take_ss(self, call: Call | None, carrier: Down, reader: Reader) -> str | None:
        """Acts on an SS PDU, and returns the generic reject that it is due (EN 300 392-9, 8.2)."""
        ss_type, pdu_type = reader.number(6), reader.number(5)
        if ss_type == ss.HOLD and self.hold.receive(call, carrier, pdu_type, reader):
            return None
        if pdu_type < FIRST_SERVICE_PDU:
            return None
        if ss_type == ss.HOLD:
            return ss.encode(ss.ACTION_NOT_SUPPORTED, field(pdu_type, 5))
        return ss.encode(ss.SERVICE_NOT_SUPPORTED, ss_type=ss_type)
