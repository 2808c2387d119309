package radio

import (
	"errors"
	"fmt"
	"os"

	"github.com/creack/pty"
	"golang.org/x/term"

	"github.com/tetratester/tetratester/internal/serialport"
)

// Cable is a pseudo-terminal that stands for a serial cable.
type Cable struct {
	// File is the equipment's end.
	*os.File
	// port stays open, or the equipment's end would fail whenever no program has it.
	port *os.File
}

// NewCable opens a pseudo-terminal, which Windows lacks.
func NewCable() (*Cable, error) {
	equipment, port, err := pty.Open()
	if err != nil {
		return nil, fmt.Errorf("no pseudo-terminal can be opened: %w", err)
	}
	c := &Cable{equipment, port}
	if _, err := term.MakeRaw(int(port.Fd())); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

// Device is the serial port for a program to open.
func (c *Cable) Device() string { return c.port.Name() }

// Free lets another program open the port, after one that did not close it.
func (c *Cable) Free() { serialport.Unclaim(c.port) }

// Close pulls the cable.
func (c *Cable) Close() error {
	err := c.File.Close()
	_, _ = c.port.WriteString("\r") // A Read that is waiting holds the file open.
	return errors.Join(err, c.port.Close())
}
