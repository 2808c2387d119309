"""Bit strings, and the encoding rules of EN 300 392-2 annex E."""


class Malformed(Exception):
    """A received PDU does not follow its table."""


def field(value: int, width: int) -> str:
    """Encodes a number, most significant bit first."""
    if not 0 <= value < 1 << width:
        raise ValueError(f"{value} does not fit {width} bits")
    return f"{value:0{width}b}"


def sized(bits: str) -> str:
    """Puts the 11-bit length before a value."""
    return field(len(bits), 11) + bits


def optional(type2: list[str], type3: dict[int, str]) -> str:
    """Encodes a PDU from its O-bit on. An empty string is an absent element."""
    present = [field(key, 4) + sized(value) for key, value in sorted(type3.items()) if value]
    if not present and not any(type2):
        return "0"
    flagged = "".join("1" + value if value else "0" for value in type2)
    return "1" + flagged + "".join("1" + element for element in present) + "0"


class Reader:
    """Reads a bit string from the left."""

    def __init__(self, bits: str) -> None:
        self._rest = bits

    def take(self, width: int) -> str:
        """Returns the next bits."""
        if width > len(self._rest):
            raise Malformed(f"{width} bits wanted, {len(self._rest)} left")
        bits, self._rest = self._rest[:width], self._rest[width:]
        return bits

    def number(self, width: int) -> int:
        """Returns the next bits as a number."""
        return int(self.take(width), 2)

    def sized(self) -> str:
        """Returns a value that follows its 11-bit length."""
        return self.take(self.number(11))
