"""Basic call control, EN 300 392-2 clause 14.5."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from port import Params, Port, Refused, need

from . import cmce
from .bits import field
from .cmce import Down, Pdu, Up

# Disconnect causes, table 14.55.
USER_REQUESTED, INVALID_IDENTIFIER, REJECTED, TIMER_EXPIRY = 1, 10, 11, 13

T301, T303, T308 = 30_000, 60_000, 7_000
# In seconds, by element value. Value 0 is T302's maximum, and no limit for T310.
SETUP_TIME_OUTS = (60, 1, 2, 5, 10, 20, 30, 60)
CALL_TIME_OUTS = (0, 30, 45, 60, 120, 180, 240, 300, 360, 480, 600, 720, 900, 1200, 1800, 0)

HOOK_METHODS = ("direct", "hook")
MODES = ("simplex", "duplex")
COMMUNICATION_TYPES = ("individual", "group")


class State(Enum):
    """The state of a basic call."""

    CALLING = auto()
    OFFERED = auto()
    ANSWERED = auto()
    ACTIVE = auto()
    DISCONNECTING = auto()
    IDLE = auto()


@dataclass(eq=False)
class Call:
    """A call. Its identifier is 0 until the SwMI gives it one."""

    handle: int
    state: State
    other_party: str
    service: int
    hook: int
    duplex: int
    identifier: int = 0
    owner: bool = False
    transmitting: bool = False
    time_out: int = 0

    @property
    def group(self) -> bool:
        """Tells whether the communication type is other than point-to-point."""
        return self.service & 0b1100 != 0


def choice(params: Params, key: str, names: tuple[str, ...]) -> int:
    """Returns the element value of a parameter that is given by name."""
    if params.get(key) not in names:
        raise Refused(f"{key} must be one of {', '.join(names)}")
    return names.index(params[key])


class Calls:
    """The calls of one terminal."""

    def __init__(self, port: Port, ssi: int) -> None:
        self.port, self.ssi = port, ssi
        self.by_handle: dict[int, Call] = {}
        self._next_handle = 2**31 - 1  # downwards, away from the tester's

    def send(self, bits: str) -> None:
        """Sends a PDU."""
        self.port.send_air(self.ssi, bits)

    def tell(self, call: Call, name: str, **params: object) -> None:
        """Gives the user a primitive about a call, less the parameters that are None."""
        given = {key: value for key, value in params.items() if value is not None}
        self.port.indicate(name, {"call": call.handle, **given})

    def start(self, call: Call, timer: str, ms: int, expire: Callable[[Call], None]) -> None:
        """Starts a timer that has no effect once the call has ended."""

        def guarded() -> None:
            if call.state is not State.IDLE:
                expire(call)

        self.port.clock.start((call, timer), ms, guarded)

    def stop(self, call: Call, timer: str) -> None:
        """Stops a timer of a call."""
        self.port.clock.stop((call, timer))

    def originate(self, params: Params) -> None:
        """Acts on TNCC-SETUP request."""
        handle = need(params, "call", int)
        if handle in self.by_handle:
            raise Refused(f"call {handle} exists")
        has_extension = params.get("called_party_extension") is not None
        extension = need(params, "called_party_extension", int) if has_extension else None
        communication = choice(params, "communication_type", COMMUNICATION_TYPES)
        call = Call(
            handle,
            State.CALLING,
            cmce.party(need(params, "called_party_ssi", int), extension),
            service=need(params, "circuit_mode", int, 0) << 5 | communication << 2,
            hook=choice(params, "hook_method", HOOK_METHODS),
            duplex=choice(params, "simplex_duplex", MODES),
        )
        type1 = (
            field(need(params, "area_selection", int, 0), 4)
            + f"{call.hook}{call.duplex}{field(call.service, 8)}0"  # 0 asks to transmit
            + field(need(params, "call_priority", int, 0), 4)
            + field(3 if need(params, "clir", bool, False) else 0, 2)
            + call.other_party
        )
        self.send(cmce.u_setup(type1, need(params, "external_number", str, "")))
        self.by_handle[handle] = call
        self.start(call, "set-up", T303, self._time_out)

    def offer(self, pdu: Pdu, addressee: int) -> Call:
        """Acts on the D-SETUP of a new call. It alerts without asking the user."""
        got = pdu.elements
        ssi, extension = got.get("party_ssi"), got.get("party_extension")
        other_party = cmce.party(ssi or 0, extension)
        call = Call(self._next_handle, State.OFFERED, other_party, got["service"], got["hook"], got["duplex"])
        self._next_handle -= 1
        call.identifier = pdu.identifier
        self.by_handle[call.handle] = call
        self.tell(
            call,
            "TNCC-SETUP indication",
            communication_type=COMMUNICATION_TYPES[call.group],
            hook_method=HOOK_METHODS[call.hook],
            simplex_duplex=MODES[call.duplex],
            calling_party_ssi=ssi,
            calling_party_extension=extension,
        )
        if call.group:
            call.other_party = cmce.party(addressee, None)
            self._activate(call, pdu)
        elif call.hook:
            self.send(cmce.call_pdu(Up.ALERT, call.identifier, f"1{call.duplex}"))
        return call

    def respond(self, call: Call) -> None:
        """Acts on TNCC-SETUP response."""
        if not call.hook:
            self.answer(call)

    def answer(self, call: Call) -> None:
        """Acts on TNCC-COMPLETE request."""
        if call.state is State.OFFERED:
            call.state = State.ANSWERED
            self.send(cmce.call_pdu(Up.CONNECT, call.identifier, f"{call.hook}{call.duplex}"))
            self.start(call, "set-up", T301, self._time_out)

    def demand(self, call: Call, ss_pdu: str = "") -> None:
        """Asks to transmit, in clear and at low priority."""
        self.send(cmce.call_pdu(Up.TX_DEMAND, call.identifier, "0000", ss_pdu))

    def cease(self, call: Call) -> None:
        """Stops transmitting."""
        call.transmitting = False
        self.send(cmce.call_pdu(Up.TX_CEASED, call.identifier))

    def inform(self, call: Call, ss_pdu: str) -> None:
        """Sends an SS PDU in U-INFO."""
        self.send(cmce.call_pdu(Up.INFO, call.identifier, "0", ss_pdu))

    def release(self, call: Call) -> None:
        """Acts on TNCC-RELEASE request."""
        self._disconnect(call, REJECTED if call.state is State.OFFERED else USER_REQUESTED)

    def end(self, call: Call, cause: int | None = None) -> None:
        """Forgets a call, and tells the user."""
        if call.state is not State.IDLE:
            call.state = State.IDLE
            del self.by_handle[call.handle]
            self.tell(call, "TNCC-RELEASE indication", disconnect_cause=cause)

    def disown(self, identifier: int) -> None:
        """Answers a PDU for a call that does not exist (14.5.6.5.2)."""
        self.send(cmce.call_pdu(Up.DISCONNECT, identifier, field(INVALID_IDENTIFIER, 5)))

    def receive(self, call: Call, pdu: Pdu) -> None:
        """Acts on a PDU of a known call."""
        got = pdu.elements
        if pdu.type is Down.DISCONNECT:
            self.send(cmce.call_pdu(Up.RELEASE, call.identifier, field(got["cause"], 5)))
        if pdu.type in (Down.DISCONNECT, Down.RELEASE):
            self.end(call, got["cause"])
        elif call.state in (State.CALLING, State.ANSWERED):
            self._proceed(call, pdu)
        elif call.state is State.ACTIVE and got.get("reset"):
            self._start_t310(call, pdu)
        call.identifier = got.get("new_identifier", call.identifier)
        call.owner = bool(got.get("owner", call.owner))
        if "grant" in got:
            call.transmitting = got["grant"] == 0
        if pdu.type in (Down.TX_GRANTED, Down.TX_INTERRUPT):
            self.tell(call, "TNCC-TX indication", transmission_grant=got["grant"])

    def _proceed(self, call: Call, pdu: Pdu) -> None:
        calling = call.state is State.CALLING
        call.identifier = pdu.identifier
        call.duplex = pdu.elements.get("duplex", call.duplex)
        if pdu.type is (Down.CONNECT if calling else Down.CONNECT_ACKNOWLEDGE):
            self._activate(call, pdu)
            self.tell(call, "TNCC-SETUP confirm" if calling else "TNCC-COMPLETE confirm")
        elif "setup_time_out" in pdu.elements:
            seconds = SETUP_TIME_OUTS[pdu.elements["setup_time_out"]]
            self.start(call, "set-up", 1000 * seconds, self._time_out)

    def _activate(self, call: Call, pdu: Pdu) -> None:
        call.state = State.ACTIVE
        self.stop(call, "set-up")
        self._start_t310(call, pdu)

    def _start_t310(self, call: Call, pdu: Pdu) -> None:
        call.time_out = pdu.elements.get("time_out", call.time_out)
        self.stop(call, "T310")
        if seconds := CALL_TIME_OUTS[call.time_out]:
            self.start(call, "T310", 1000 * seconds, self._time_out)

    def _time_out(self, call: Call) -> None:
        self._disconnect(call, TIMER_EXPIRY)

    def _disconnect(self, call: Call, cause: int) -> None:
        if call.group and call.state is State.ACTIVE and not call.owner:
            self.end(call, cause)
        elif call.state is not State.DISCONNECTING:
            call.state = State.DISCONNECTING
            self.send(cmce.call_pdu(Up.DISCONNECT, call.identifier, field(cause, 5)))
            self.start(call, "T308", T308, self.end)
