package serialport

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"io/fs"
	"net"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"go.bug.st/serial"

	"github.com/tetratester/tetratester/adapters"
)

func TestParseAddress(t *testing.T) {
	for text, want := range map[string]string{
		"/dev/ttyUSB0":                  "{/dev/ttyUSB0 9600 false} <nil>",
		"dev/ttyS1?flow=none":           "{/dev/ttyS1 9600 false} <nil>",
		"COM3?baud=38400&flow=rtscts":   "{COM3 38400 true} <nil>",
		"?baud=9600":                    "names no device",
		"COM3?baud=fast":                `baud is "fast"`,
		"COM3?flow=xonxoff":             `flow is "xonxoff"`,
		"/dev/ttyUSB0?speed=38400&a=%z": "invalid URL escape",
		"/dev/ttyUSB0?speed=38400":      `no setting "speed"`,
	} {
		if got := fmt.Sprintln(ParseAddress(text, 9600)); !strings.Contains(got, want) {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestAFailureToOpenIsPutInAUsersTerms(t *testing.T) {
	a := Address{Device: "/dev/x"}
	for want, cause := range map[string]error{
		"no such port": fs.ErrNotExist, "permission denied for /dev/x": fs.ErrPermission, "is busy": &serial.PortError{},
	} {
		if got := a.explain(cause).Error(); !strings.Contains(got, want) {
			t.Errorf("%v: got %s", cause, got)
		}
	}
}

// gated is a port whose CTS rises at a given time.
type gated struct {
	serial.Port
	rises   time.Time
	written time.Time
}

func (g *gated) GetModemStatusBits() (*serial.ModemStatusBits, error) {
	return &serial.ModemStatusBits{CTS: !time.Now().Before(g.rises)}, nil
}

func (g *gated) Write(b []byte) (int, error) {
	g.written = time.Now()
	return len(b), nil
}

func TestAWriteWaitsForCTS(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g := &gated{rises: time.Now().Add(3 * time.Second)}
		p := &port{g, true}
		if _, err := p.Write([]byte("AT\r")); err == nil || !strings.Contains(err.Error(), "CTS stays low") {
			t.Errorf("got %v", err)
		}
		if _, err := p.Write([]byte("AT\r")); err != nil || g.written.Before(g.rises) {
			t.Errorf("written at %v: %v", g.written, err)
		}
	})
}

func TestBootChatterIsIgnoredUpToTheHello(t *testing.T) {
	const hello = `{"op":"hello","protocol":1,"clocks":["real"]}` + "\r\n"
	for want, answers := range map[string][]string{
		"":                          {"\xff\x00boot {v1}\r\n" + strings.Repeat("#", 70000), `{"op":"hello","protocol":1}` + "\r\n", "$ " + hello + `{"op":"ok"}` + "\n"},
		`only "login:": check the`:  {"login:"},
		"silence for 3s: check the": nil,
	} {
		synctest.Test(t, func(t *testing.T) {
			near, board := net.Pipe()
			defer board.Close()
			go func() {
				for lines := bufio.NewScanner(board); lines.Scan(); {
					if lines.Text() != "" && len(answers) > 0 {
						_, _ = io.WriteString(board, answers[0])
						answers = answers[1:]
					}
				}
			}()
			port, err := awaitBoot(context.Background(), near, 3*time.Second)
			if (err == nil) != (want == "") || !strings.Contains(fmt.Sprint(err), want) {
				t.Fatalf("got %v, want %s", err, want)
			}
			if err == nil {
				if got, err := port.Receive(time.Now().Add(time.Second)); err != nil || got.Messages[0].Op != adapters.OpOK {
					t.Errorf("after the hello: %v, %v", got, err)
				}
			}
		})
	}
}
