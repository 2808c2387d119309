"""Call Hold at the served user and the affected user, EN 300 392-12-12, 5.4.1 and 5.4.4."""

from dataclasses import dataclass
from enum import Enum, auto

from port import Params, Refused

from . import cmce, ss
from .bits import Reader
from .calls import Call, Calls, State
from .cmce import Down, Pdu

# The timers of 5.7, in milliseconds. profile.yaml declares the same.
TIMERS = {
    "invocation": 8_500,
    "retrieval": 12_000,
    "migration": 21_000,
    "roaming": 16_000,
    "repeat": 9_000,
}
PUT_ON_HOLD, RETRIEVED = 11, 12  # notification indicator
SERVED_USER_MOVED = 17  # disconnect cause, reading G3
RETRIEVABLE, CONGESTION, IDENTIFIER_CHANGED = 0, 2, 3  # retrieval failure cause


class Step(Enum):
    """How far the served user has got with a call."""

    IDLE = auto()
    INVOKED = auto()
    HELD = auto()
    RETRIEVAL_DEFERRED = auto()  # until the call's identifier is known
    RETRIEVAL_REQUESTED = auto()
    RETRIEVAL_TO_REPEAT = auto()


# A deferred RETRIEVE may be the repeat of one whose answer is still to come.
UNANSWERED = (Step.RETRIEVAL_REQUESTED, Step.RETRIEVAL_DEFERRED)


@dataclass
class Status:
    """What Call Hold knows of one call."""

    step: Step = Step.IDLE
    retried: bool = False  # the one automatic repeat of this request is spent
    moved: bool = False  # the user has changed location with the call on hold
    resend: bool = False  # a RETRIEVE that times out is to be sent again
    unsettled: bool = False  # LOCATION CHANGE is awaited
    invalid: bool = False  # without it, the call is lost
    held_by_other: bool = False


class Hold:
    """The Call Hold entity of one terminal."""

    def __init__(self, calls: Calls) -> None:
        self.calls = calls
        self._status: dict[Call, Status] = {}
        self._interrogating = False

    def status(self, call: Call) -> Status:
        """Returns the status of a call."""
        return self._status.setdefault(call, Status())

    def held(self) -> list[Call]:
        """Returns the calls that the user has on hold."""
        return [c for c in self.calls.by_handle.values() if self.status(c).step not in (Step.IDLE, Step.INVOKED)]

    def invoke(self, call: Call) -> None:
        """Acts on INVOKE request. The limit on held calls is the SwMI's to enforce."""
        status = self.status(call)
        if call.group or call.state is not State.ACTIVE or status.step is not Step.IDLE:
            self.calls.tell(call, "TNSS-HOLD-INVOKE confirm", **outcome("invocation", "protocol problem"))
            return
        status.step, status.retried = Step.INVOKED, False
        self._send_invoke(call)

    def retrieve(self, call: Call) -> None:
        """Acts on RETRIEVE request."""
        if call not in self.held():
            raise Refused(f"call {call.handle} is not on hold")
        self.status(call).retried = False
        self._send_retrieve(call)

    def interrogate(self) -> None:
        """Acts on INTERROGATE request."""
        self._interrogating = True
        self.calls.send(cmce.u_facility(ss.encode(ss.INTERROGATE)))

    def move(self, migrating: bool) -> None:
        """Starts the wait for LOCATION CHANGE."""
        for call in self.held():
            status = self.status(call)
            status.moved = status.resend = status.unsettled = True
            status.invalid |= migrating
            self.calls.start(call, "move", TIMERS["migration" if status.invalid else "roaming"], self._move_expired)

    def notify(self, call: Call, pdu: Pdu) -> None:
        """Gives the affected user what a PDU has for it (5.4.4)."""
        status = self.status(call)
        notification = pdu.elements.get("notification")
        if notification in (PUT_ON_HOLD, RETRIEVED):
            status.held_by_other = notification == PUT_ON_HOLD
            self.calls.tell(call, f"TNSS-HOLD-INFORM {1 if status.held_by_other else 2} indication")
        if status.held_by_other and pdu.elements.get("cause") == SERVED_USER_MOVED:
            self.calls.tell(call, "TNSS-HOLD-INFORM 3 indication")

    def receive(self, call: Call | None, carrier: Down, pdu_type: int, body: Reader) -> bool:
        """Acts on an SS PDU, and tells whether it is one that a terminal takes."""
        if pdu_type <= ss.ISI_PROBLEM:
            self._rejected(call, "not supported" if pdu_type == ss.SERVICE_NOT_SUPPORTED else "protocol problem")
        elif pdu_type == ss.LOCATION_CHANGE:
            self._location_change(ss.location_change(body))
        elif pdu_type == ss.INTERROGATE_ACK:
            cause = named(ss.failure_cause(body, 1), ss.INTERROGATION_CAUSES)
            self._interrogated(cause, ss.held_calls(body))
        elif pdu_type == ss.INVOKE_ACK and call:
            self._invoked(call, named(ss.failure_cause(body, 2), ss.INVOCATION_CAUSES))
        elif pdu_type == ss.RETRIEVE_ACK and call:
            self._retrieve_ack(call, carrier, ss.failure_cause(body, 3))
        else:
            return pdu_type in (ss.INVOKE_ACK, ss.RETRIEVE_ACK)
        return True

    def survives(self, call: Call, pdu: Pdu) -> bool:
        """Tells whether a D-RELEASE only says that the call's identifier has changed."""
        stale = ss.encode(ss.RETRIEVE_ACK, f"0{IDENTIFIER_CHANGED:03b}")
        requested = self.status(call).step in UNANSWERED
        return requested and pdu.type is Down.RELEASE and stale in pdu.ss_pdus

    def _send_invoke(self, call: Call) -> None:
        self.calls.inform(call, ss.encode(ss.INVOKE))
        self.calls.start(call, "request", TIMERS["invocation"], self._invocation_expired)

    def _invocation_expired(self, call: Call) -> None:
        status = self.status(call)
        if status.retried or call.state is not State.ACTIVE:
            self._invoked(call, ss.ANY_REASON)
        else:
            status.retried = True
            self._send_invoke(call)

    def _invoked(self, call: Call, cause: str | None) -> None:
        status = self.status(call)
        if status.step is Step.INVOKED:
            self.calls.stop(call, "request")
            status.step = Step.IDLE if cause else Step.HELD
            status.moved = status.resend = False
            self.calls.tell(call, "TNSS-HOLD-INVOKE confirm", **outcome("invocation", cause))

    def _send_retrieve(self, call: Call) -> None:
        status = self.status(call)
        self.calls.stop(call, "request")
        if call.state is not State.ACTIVE:
            return
        if status.unsettled:  # It waits after roaming too (reading H17).
            status.step = Step.RETRIEVAL_DEFERRED
            return
        status.step = Step.RETRIEVAL_REQUESTED
        if call.duplex:
            self.calls.inform(call, ss.encode(ss.RETRIEVE))
        else:
            self.calls.demand(call, ss.encode(ss.RETRIEVE))
        self.calls.start(call, "request", TIMERS["retrieval"], self._retrieval_expired)

    def _retrieval_expired(self, call: Call) -> None:
        status = self.status(call)
        if status.resend:
            status.resend = False
            self._send_retrieve(call)
        else:
            self._retrieved(call, ss.ANY_REASON)

    def _retrieve_ack(self, call: Call, carrier: Down, cause: int | None) -> None:
        status = self.status(call)
        if status.step not in UNANSWERED:
            return
        kept = carrier not in (Down.DISCONNECT, Down.RELEASE)
        if cause == IDENTIFIER_CHANGED and carrier is not Down.DISCONNECT:
            if not status.unsettled:
                self.calls.start(call, "move", TIMERS["roaming"], self._move_expired)
            status.unsettled = status.invalid = True
            self._send_retrieve(call)
        elif cause in (RETRIEVABLE, CONGESTION) and kept and not status.retried:
            status.step, status.retried = Step.RETRIEVAL_TO_REPEAT, True
            self.calls.start(call, "request", TIMERS["repeat"], self._send_retrieve)
        else:
            self._retrieved(call, named(cause, ss.RETRIEVAL_CAUSES))

    def _retrieved(self, call: Call, cause: str | None) -> None:
        status = self.status(call)
        self.calls.stop(call, "request")
        status.step = Step.HELD if cause else Step.IDLE
        if not cause:
            self._settle(call)
        self.calls.tell(call, "TNSS-HOLD-RETRIEVE confirm", **outcome("retrieval", cause))

    def _rejected(self, call: Call | None, cause: str) -> None:
        if call is None:
            if self._interrogating:
                self._interrogated(cause, [])
        elif self.status(call).step is not Step.RETRIEVAL_REQUESTED:
            self._invoked(call, cause)
        elif self.status(call).moved:  # 5.4.1.2.2, note 1
            self.calls.end(call)
        else:
            self._retrieved(call, "protocol problem")

    def _interrogated(self, cause: str | None, calls: list[Params]) -> None:
        self._interrogating = False
        params = {**outcome("interrogation", cause), "number_of_calls_on_hold": len(calls), "calls": calls}
        self.calls.port.indicate("TNSS-HOLD-INTERROGATE ACK indication", params)

    def _location_change(self, change: ss.LocationChange) -> None:
        """Settles the calls that the PDU names; a later one may name the rest (reading H11)."""
        held = self.held()
        # An old identifier may equal the new one of a call that is settled already.
        by_old = {c.identifier: c for c in sorted(held, key=lambda c: self.status(c).unsettled)}
        for old, call in by_old.items():
            if old in change.lost:
                self.calls.end(call)
            elif old in change.changed:
                call.identifier = change.changed[old]
                self.status(call).resend = True
                self._settle(call)
            elif not change.lost and not change.changed:
                self._settle(call)

    def _move_expired(self, call: Call) -> None:
        if self.status(call).invalid:
            self.calls.end(call)
        else:
            self._settle(call)

    def _settle(self, call: Call) -> None:
        status = self.status(call)
        self.calls.stop(call, "move")
        status.unsettled = status.invalid = False
        if status.step is Step.RETRIEVAL_DEFERRED:
            self._send_retrieve(call)


def named(cause: int | None, names: dict[int, str]) -> str | None:
    """Returns the primitive's cause for a PDU's."""
    return None if cause is None else names.get(cause, ss.ANY_REASON)


def outcome(procedure: str, cause: str | None) -> Params:
    """Returns the result parameters of a primitive. No cause is success."""
    if cause is None:
        return {f"{procedure}_result": "successful"}
    return {f"{procedure}_result": "unsuccessful", f"{procedure}_failure_cause": cause}
