"""The PDUs of Call Hold (EN 300 392-12-12, 5.2) and the generic rejects (EN 300 392-9, 8.2)."""

from dataclasses import dataclass

from port import Params

from .bits import Malformed, Reader, field
from .cmce import DIGITS

HOLD = 12  # the SS type

SERVICE_NOT_SUPPORTED, ACTION_NOT_SUPPORTED, ISI_PROBLEM = 0, 1, 2
INTERROGATE, INTERROGATE_ACK, INVOKE, INVOKE_ACK, LOCATION_CHANGE = 5, 6, 7, 8, 9
RETRIEVE, RETRIEVE_ACK = 14, 15

# The primitives' causes, by the values of tables 19, 21 and 24.
INTERROGATION_CAUSES = {1: "not subscribed"}
INVOCATION_CAUSES = {1: "not subscribed", 3: "maximum reached"}
RETRIEVAL_CAUSES = {4: "call already cleared", 5: "protocol problem"}
ANY_REASON = "any reason"


@dataclass
class LocationChange:
    """Table 11: the new identifiers by the old, and those of lost calls."""

    changed: dict[int, int]
    lost: list[int]


def encode(pdu_type: int, body: str = "", ss_type: int = HOLD) -> str:
    """Encodes an SS PDU, with its O-bit."""
    return field(ss_type, 6) + field(pdu_type, 5) + body + "0"


def failure_cause(reader: Reader, width: int) -> int | None:
    """Reads the result of an ACK. It returns the failure cause, or None for success."""
    return None if reader.number(1) else reader.number(width)


def location_change(reader: Reader) -> LocationChange:
    """Reads the body of LOCATION CHANGE."""
    any_lost, any_changed = reader.number(1), reader.number(1)
    changed = {reader.number(14): reader.number(14) for _ in range(any_changed and reader.number(3))}
    lost = [reader.number(14) for _ in range(any_lost and reader.number(3))]
    return LocationChange(changed, lost)


def held_calls(reader: Reader) -> list[Params]:
    """Reads the list of INTERROGATE ACK, as the test port gives it to the user."""
    return [_held_call(reader) for _ in range(reader.number(3))]


def _held_call(reader: Reader) -> Params:
    call: Params = {"call_identifier": reader.number(14)}
    address_type = reader.number(3)  # table 16
    if address_type < 4:
        call["other_party_ssi"] = reader.number(24)
    if address_type in (1, 3):
        call["other_party_extension"] = reader.number(24)
    if address_type in (2, 3):
        digits = [reader.number(4) for _ in range(reader.number(5))]
        if any(digit >= len(DIGITS) for digit in digits):
            raise Malformed("a reserved digit")
        call["external_number"] = "".join(DIGITS[digit] for digit in digits)
    return call
