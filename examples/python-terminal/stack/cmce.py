"""The CMCE PDUs of EN 300 392-2 clause 14.7."""

from dataclasses import dataclass
from enum import IntEnum

from .bits import Malformed, Reader, field, optional, sized

MM, CMCE, MLE = 1, 2, 5  # protocol discriminators
EXTERNAL_NUMBER, FACILITY = 2, 3  # type 3 element identifiers
DIGITS = "0123456789*#+"
SAME_SWMI = "00"  # routeing, EN 300 392-9 tables 2 and 4


class Up(IntEnum):
    """The uplink PDU types that this terminal sends."""

    ALERT = 0
    CONNECT = 2
    DISCONNECT = 4
    INFO = 5
    RELEASE = 6
    SETUP = 7
    TX_CEASED = 9
    TX_DEMAND = 10
    CALL_RESTORE = 14
    FACILITY = 16


class Down(IntEnum):
    """The downlink PDU types that it understands."""

    ALERT = 0
    CALL_PROCEEDING = 1
    CONNECT = 2
    CONNECT_ACKNOWLEDGE = 3
    DISCONNECT = 4
    INFO = 5
    RELEASE = 6
    SETUP = 7
    TX_CEASED = 9
    TX_CONTINUE = 10
    TX_GRANTED = 11
    TX_WAIT = 12
    TX_INTERRUPT = 13
    CALL_RESTORE = 14
    FACILITY = 16


# The type 1 elements after the call identifier, and the type 2 elements.
_GRANT = ("grant:2 permission:1 encryption:1 reserved:1", "notification:6 party_type:2")
LAYOUTS: dict[int, tuple[str, str]] = {
    Down.ALERT: ("setup_time_out:3 reserved:1 duplex:1 queued:1", "service:8 notification:6"),
    Down.CALL_PROCEEDING: ("setup_time_out:3 hook:1 duplex:1", "service:8 status:3 notification:6"),
    Down.CONNECT: (
        "time_out:4 hook:1 duplex:1 grant:2 permission:1 owner:1",
        "priority:4 service:8 temporary_address:24 notification:6",
    ),
    Down.CONNECT_ACKNOWLEDGE: ("time_out:4 grant:2 permission:1", "notification:6"),
    Down.DISCONNECT: ("cause:5", "notification:6"),
    Down.INFO: (
        "reset:1 poll:1",
        "new_identifier:14 time_out:4 setup_time_out:3 owner:1 modify:9 status:3"
        " temporary_address:24 notification:6 poll_percentage:6 poll_number:6",
    ),
    Down.RELEASE: ("cause:5", "notification:6"),
    Down.SETUP: (
        "time_out:4 hook:1 duplex:1 service:8 grant:2 permission:1 priority:4",
        "notification:6 temporary_address:24 party_type:2",
    ),
    Down.TX_CEASED: ("permission:1", "notification:6"),
    Down.TX_CONTINUE: ("continue:1 permission:1", "notification:6"),
    Down.TX_GRANTED: _GRANT,
    Down.TX_WAIT: ("permission:1", "notification:6"),
    Down.TX_INTERRUPT: _GRANT,
    Down.CALL_RESTORE: (
        "grant:2 permission:1 reset:1",
        "new_identifier:14 time_out:4 status:3 modify:9 notification:6",
    ),
}


@dataclass
class Pdu:
    """A downlink PDU. The identifier of D-FACILITY is 0."""

    type: Down
    identifier: int
    elements: dict[str, int]
    ss_pdus: list[str]


def decode(reader: Reader) -> Pdu:
    """Reads a downlink PDU, from its type on."""
    kind = reader.number(5)
    if kind == Down.FACILITY:
        return Pdu(Down.FACILITY, 0, {}, [reader.sized() for _ in range(reader.number(4))])
    if kind not in LAYOUTS:
        raise Malformed(f"unknown CMCE PDU type {kind}")
    pdu = Pdu(Down(kind), reader.number(14), {}, [])
    type1, type2 = LAYOUTS[kind]
    for element in type1.split():
        _read(reader, element, pdu)
    if reader.number(1):
        for element in type2.split():
            if reader.number(1):
                _read(reader, element, pdu)
        while reader.number(1):
            key, value = reader.number(4), reader.sized()
            if key == FACILITY:
                pdu.ss_pdus.append(value)
    return pdu


def _read(reader: Reader, element: str, pdu: Pdu) -> None:
    name, width = element.split(":")
    value = pdu.elements[name] = reader.number(int(width))
    if name == "party_type" and value in (1, 2):
        pdu.elements["party_ssi"] = reader.number(24)
        if value == 2:
            pdu.elements["party_extension"] = reader.number(24)


def party(ssi: int, extension: int | None) -> str:
    """Encodes a party type identifier and its address."""
    if extension is None:
        return field(1, 2) + field(ssi, 24)
    return field(2, 2) + field(ssi, 24) + field(extension, 24)


def call_pdu(kind: Up, identifier: int, type1: str = "", ss_pdu: str = "") -> str:
    """Encodes a PDU of a call, with its other type 1 elements and any SS PDU."""
    type2 = [""] if kind in (Up.ALERT, Up.CONNECT, Up.INFO) else []
    tail = optional(type2, {FACILITY: SAME_SWMI + ss_pdu if ss_pdu else ""})
    return field(CMCE, 3) + field(kind, 5) + field(identifier, 14) + type1 + tail


def u_setup(type1: str, number: str) -> str:
    """Encodes U-SETUP, with any external subscriber number."""
    if len(number) > 24 or not set(number) <= set(DIGITS):
        raise ValueError(f"{number!r} is not an external number")
    digits = "".join(field(DIGITS.index(digit), 4) for digit in number)
    return field(CMCE, 3) + field(Up.SETUP, 5) + type1 + optional([], {EXTERNAL_NUMBER: digits})


def u_facility(ss_pdu: str) -> str:
    """Encodes U-FACILITY with one SS PDU."""
    return field(CMCE, 3) + field(Up.FACILITY, 5) + SAME_SWMI + field(1, 4) + sized(ss_pdu) + "0"


def u_call_restore(identifier: int, transmit: bool, other_party: str, service: int) -> str:
    """Encodes U-CALL RESTORE as an SDU, so with no discriminator."""
    type1 = field(identifier, 14) + field(not transmit, 1) + other_party
    return field(Up.CALL_RESTORE, 5) + type1 + optional([field(service, 8)], {})
