package serialport

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"syscall"
	"time"

	"go.bug.st/serial"
)

// ErrGone reports a port that was closed or has vanished, which look alike.
var ErrGone = errors.New("the serial port has gone: was its cable pulled?")

// How long a write waits for CTS, and how often it looks.
const (
	ctsTimeout = 2 * time.Second
	ctsPoll    = 2 * time.Millisecond
)

type port struct {
	serial.Port
	rtscts bool
}

// Open opens the port for this process alone, with DTR and RTS raised.
func (a Address) Open() (io.ReadWriteCloser, error) {
	release, free := reserve(a.Device)
	defer release()
	if !free {
		return nil, a.busy()
	}
	p, err := serial.Open(a.Device, &serial.Mode{BaudRate: a.Baud})
	if err != nil {
		return nil, a.explain(err)
	}
	if _, err := p.GetModemStatusBits(); err != nil && a.RTSCTS {
		_ = p.Close()
		return nil, fmt.Errorf("%s has no CTS line: leave out flow=rtscts", a.Device)
	}
	_ = p.ResetInputBuffer() // What is stale would be discarded later too.
	return &port{p, a.RTSCTS}, nil
}

func (a Address) busy() error {
	return fmt.Errorf("the port %s is busy: close the program that has it open, such as a terminal emulator or ModemManager", a.Device)
}

func (a Address) explain(err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist), is(err, serial.PortNotFound):
		others := "this computer lists no serial port"
		if ports, _ := serial.GetPortsList(); len(ports) > 0 {
			others = "this computer has " + strings.Join(ports, ", ")
		}
		return fmt.Errorf("no such port as %s: is the cable plugged in? (%s)", a.Device, others)
	case errors.Is(err, fs.ErrPermission), is(err, serial.PermissionDenied):
		return fmt.Errorf("permission denied for %s: join the group that owns it (often dialout), and log in again", a.Device)
	case is(err, serial.PortBusy):
		return a.busy()
	case is(err, serial.InvalidSerialPort), errors.Is(err, syscall.EISDIR):
		return fmt.Errorf("%s is not a serial port, or cannot run at %d baud", a.Device, a.Baud)
	}
	return fmt.Errorf("%s: %w", a.Device, err)
}

func is(err error, code serial.PortErrorCode) bool {
	var failure *serial.PortError
	return errors.As(err, &failure) && failure.Code() == code
}

func (p *port) Read(b []byte) (int, error) {
	n, err := p.Port.Read(b)
	if err != nil {
		return n, ErrGone
	}
	return n, nil
}

func (p *port) Write(b []byte) (written int, err error) {
	for written < len(b) {
		if err := p.awaitCTS(); err != nil {
			return written, err
		}
		n, err := p.Port.Write(b[written:])
		if written += n; err != nil && !errors.Is(err, syscall.EINTR) {
			return written, ErrGone
		}
	}
	return written, nil
}

// awaitCTS stands in for the driver's flow control, which the library turns off.
func (p *port) awaitCTS() error {
	for deadline := time.Now().Add(ctsTimeout); p.rtscts; time.Sleep(ctsPoll) {
		switch lines, err := p.GetModemStatusBits(); {
		case err != nil:
			return ErrGone
		case lines.CTS:
			return nil
		case time.Now().After(deadline):
			return errors.New("CTS stays low: the equipment is off, or the cable has three wires and needs flow=none")
		}
	}
	return nil
}
