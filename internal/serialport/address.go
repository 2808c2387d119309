// Package serialport opens serial ports, says in a user's terms why it cannot,
// and carries the test port over one.
package serialport

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"
)

// Address is a serial port and its settings. The frame is always 8N1.
type Address struct {
	Device string
	Baud   int
	// RTSCTS holds each write back until the other end raises CTS.
	RTSCTS bool
}

// ParseAddress reads what follows a URL's "://", as in
// "/dev/ttyUSB0?baud=38400&flow=rtscts" or "COM3". Baud is the default rate.
func ParseAddress(text string, baud int) (Address, error) {
	device, query, _ := strings.Cut(text, "?")
	if strings.HasPrefix(device, "dev/") {
		device = "/" + device // The third slash is easily missed.
	}
	a := Address{Device: device, Baud: baud}
	settings, err := url.ParseQuery(query)
	if err != nil {
		return a, err
	}
	if device == "" {
		return a, fmt.Errorf("it names no device, such as /dev/ttyUSB0 or COM3")
	}
	for key := range settings {
		if err := a.set(key, settings.Get(key)); err != nil {
			return a, err
		}
	}
	return a, nil
}

func (a *Address) set(key, value string) (err error) {
	switch key {
	case "baud":
		if a.Baud, err = strconv.Atoi(value); err != nil || a.Baud < 50 || a.Baud > 12_000_000 {
			return fmt.Errorf("baud is %q, not a rate such as 38400", value)
		}
	case "flow":
		if a.RTSCTS = value == "rtscts"; !a.RTSCTS && value != "none" {
			return fmt.Errorf(`flow is %q, not "none" or "rtscts"`, value)
		}
	default:
		return fmt.Errorf(`there is no setting %q, only "baud" and "flow"`, key)
	}
	return nil
}
