#!/usr/bin/env python3
"""The test port (docs/test-port.md) of a terminal. Keep this file.

It knows TCP, JSON and the two clocks, and nothing of TETRA. To attach your own
stack, give it the methods of port.Stack and change the import of Terminal.
"""

import argparse
import json
import select
import socket
import socketserver
import sys
import time
import traceback

from port import Clock, Params, Refused, Stack, need
from stack.terminal import Terminal

MAX_LINE = 65536
HELLO: Params = {
    "op": "hello",
    "protocol": 1,
    "name": "python-terminal",
    "version": "1.0",
    "clocks": ["virtual", "real"],
}


class Connection(socketserver.BaseRequestHandler):
    """Serves one tester with a stack of its own, and is that stack's Port."""

    request: socket.socket

    def setup(self) -> None:
        self.request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.stack: Stack | None = None
        self.clock = Clock()
        self.epoch: float | None = None  # of the real clock; None if virtual
        self.outbox: list[Params] = []

    def send_air(self, ssi: int, bits: str) -> None:
        """Sends a PDU, padded to whole octets."""
        octets = (len(bits) + 7) // 8
        data = int(bits.ljust(8 * octets, "0"), 2).to_bytes(octets)
        self.outbox.append({"op": "air", "ssi": ssi, "bits": len(bits), "hex": data.hex()})

    def indicate(self, name: str, params: Params) -> None:
        """Sends a primitive."""
        self.outbox.append({"op": "primitive", "name": name, "params": params})

    def handle(self) -> None:
        try:
            self._serve()
        except ConnectionError:
            pass  # The tester may hang up at any time.

    def _serve(self) -> None:
        unfinished = b""
        while True:
            readable, _, _ = select.select([self.request], [], [], self._until_next_timer())
            self._run_real_timers()
            if readable:
                data = self.request.recv(MAX_LINE)
                if not data:
                    return
                *lines, unfinished = (unfinished + data).split(b"\n")
                unfinished = unfinished[: MAX_LINE + 1]  # enough to know that it is too long
                for line in filter(bytes.strip, lines):
                    self._receive(line)
            self.request.sendall("".join(json.dumps(m) + "\n" for m in self.outbox).encode())
            self.outbox.clear()

    def _until_next_timer(self) -> float | None:
        due = self.clock.next_due()
        if self.epoch is None or due is None:
            return None
        return max(0.0, self.epoch + due / 1000 - time.monotonic())

    def _run_real_timers(self) -> None:
        if self.epoch is not None:
            now = int((time.monotonic() - self.epoch) * 1000)
            while self.clock.step(now):
                pass

    def _receive(self, line: bytes) -> None:
        op = None
        try:
            message = parse(line)
            op = need(message, "op", str)
            self._dispatch(op, message)
        except Refused as reason:
            answer = "unsupported" if op in ("reset", "control") else "refused"
            self.outbox.append({"op": answer, "reason": str(reason)})
        except Exception as bug:  # A bug in the stack costs one case, not the run.
            traceback.print_exc()
            self.outbox.append({"op": "refused", "reason": f"internal error: {bug!r}"})

    def _dispatch(self, op: str, message: Params) -> None:
        match op:
            case "hello":
                self.outbox.append(HELLO)
            case "ping":
                self.outbox.append({"op": "ok"})
            case "reset":
                self._reset(message)
            case "advance":
                self._advance(need(message, "to_ms", int))
            case "air":
                self._stack().air(need(message, "ssi", int), bits_of(message))
            case "primitive":
                self._stack().primitive(need(message, "name", str), params_of(message))
            case "control":
                self._stack().control(need(message, "name", str), params_of(message))
                self.outbox.append({"op": "ok"})
            case _:
                raise Refused(f"unknown op {op!r}")

    def _stack(self) -> Stack:
        if self.stack is None:
            raise Refused("no reset yet")
        return self.stack

    def _reset(self, message: Params) -> None:
        self.stack, self.clock = None, Clock()
        clock = need(message, "clock", str)
        if need(message, "role", str) != "ms":
            raise Refused("the only role is ms")
        if clock not in HELLO["clocks"]:
            raise Refused(f"unknown clock {clock!r}")
        self.epoch = time.monotonic() if clock == "real" else None
        self.stack = Terminal(self, need(message, "setup", dict))
        self.outbox.append({"op": "ok"})

    def _advance(self, to_ms: int) -> None:
        """Runs the timers up to to_ms, or to the first instant that sends."""
        if self.epoch is not None:
            raise Refused("the real clock cannot be advanced")
        sent = len(self.outbox)
        while self.clock.step(to_ms):
            if len(self.outbox) > sent:
                to_ms = self.clock.now
        self.outbox.append({"op": "idle", "now_ms": self.clock.now})


def parse(line: bytes) -> Params:
    """Returns the JSON object on a line."""
    if len(line) > MAX_LINE:
        raise Refused(f"a line is longer than {MAX_LINE} bytes")
    try:
        message = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise Refused(f"not JSON: {error}") from error
    if not isinstance(message, dict):
        raise Refused("not a JSON object")
    return message


def params_of(message: Params) -> Params:
    """Returns the parameters of a primitive or control, which may have none."""
    return need(message, "params", dict, {})


def bits_of(message: Params) -> str:
    """Returns the PDU of an air message, without its padding."""
    length = need(message, "bits", int)
    try:
        data = bytes.fromhex(need(message, "hex", str))
    except ValueError as error:
        raise Refused(f"hex: {error}") from error
    if length < 0 or len(data) != (length + 7) // 8:
        raise Refused(f"{len(data)} octets do not fit {length} bits")
    return "".join(f"{octet:08b}" for octet in data)[:length]


class Server(socketserver.ThreadingTCPServer):
    """Gives each connection a thread."""

    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 64


def main() -> None:
    """Listens on loopback until interrupted."""
    parser = argparse.ArgumentParser(description="A Call Hold terminal behind the test port.")
    parser.add_argument("--port", type=int, default=7500, help="0 picks a free one (default 7500)")
    port = parser.parse_args().port
    try:
        with Server(("127.0.0.1", port), Connection) as server:
            print(f"listening on tcp://127.0.0.1:{server.server_address[1]}", flush=True)
            server.serve_forever()
    except (OSError, OverflowError) as error:
        sys.exit(f"cannot listen on port {port}: {error}")
    except KeyboardInterrupt:
        pass


if __name__ == "__main__":
    main()
