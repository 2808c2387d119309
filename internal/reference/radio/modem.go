package radio

import (
	"fmt"
	"io"
	"strings"

	"github.com/tetratester/tetratester/internal/at"
)

// modem is the state of the AT interface.
type modem struct {
	echo, numberedErrors, reportsCalls, rebooting bool
	// heard counts the commands since power-on.
	heard int
	// next holds the fields of the last +CTSDC.
	next at.Line
	// late is set while error 42 is owed.
	late bool
	// busy is set during a command. Held then keeps what it causes for after
	// its answer, and refused says that the terminal would not do it.
	busy, refused bool
	held          []string
}

// failure is the number of a +CME ERROR.
type failure int

func (f failure) Error() string { return fmt.Sprint("+CME ERROR: ", int(f)) }

// ServePEI answers AT commands on line until reading fails.
func (r *Radio) ServePEI(line io.ReadWriter) {
	stop := make(chan struct{})
	defer close(stop)
	go r.write(line, stop)
	for commands := at.Lines(line); commands.Scan(); {
		if text := strings.TrimSpace(commands.Text()); text != "" {
			r.answer(text)
		}
	}
}

func (r *Radio) answer(text string) {
	r.turn.Lock()
	defer r.turn.Unlock()
	awake := false
	r.locked(func() { awake = r.hear(text) })
	if !awake {
		return
	}
	reply, err := r.execute(text)
	r.locked(func() { r.conclude(text, reply, err) })
}

// hear starts a command, and reports whether it is to be carried out.
func (r *Radio) hear(text string) bool {
	m := &r.modem
	m.heard++
	m.rebooting = m.rebooting || r.has(rebootsOnATZ) && strings.EqualFold(text, "ATZ")
	switch {
	case m.rebooting, r.has(mute):
	case r.has(slowToWake) && m.heard == 1:
		r.say("+MCCFG: 0")
	case r.has(slowToWake) && m.heard == 2:
		r.say(failure(at.Syntax).Error())
	default:
		if m.echo {
			r.emit(text + "\r")
		}
		m.busy, m.refused = true, false
	}
	return m.busy
}

func (r *Radio) conclude(text string, reply []string, err error) {
	m := &r.modem
	var lines []string
	if m.late {
		lines = append(lines, failure(at.Busy).Error())
	}
	if lines = append(lines, reply...); r.has(shortMessages) && len(reply) > 0 {
		lines = append(lines, fmt.Sprintf("+CTSDSR: 13,9999,0,%d,0,16", r.setup.SSI), "8004")
	}
	if err == nil && m.refused {
		err = failure(at.NotAllowed)
	}
	r.say(append(append(lines, r.final(err)), m.held...)...)
	m.late = r.has(lateError) && err == nil && strings.HasPrefix(strings.ToUpper(text), "AT+CTS")
	m.busy, m.held = false, nil
}

func (r *Radio) final(err error) string {
	code, numbered := err.(failure) //nolint:errorlint // It is never wrapped.
	switch {
	case err == nil:
		return "OK"
	case !numbered || !r.modem.numberedErrors:
		return "ERROR"
	case r.has(oldFirmware) && code == at.NotAllowed:
		code = 515
	}
	return code.Error()
}

// refuse reports that the terminal would not act on a primitive. If it had
// put that off, the command has long had its OK.
func (r *Radio) refuse() {
	if r.modem.refused = true; !r.modem.busy {
		r.say(failure(at.Busy).Error())
	}
}

// report sends an unsolicited result of the call service.
func (r *Radio) report(line string) {
	switch m := &r.modem; {
	case !m.reportsCalls:
	case m.busy && !r.has(resultsFirst):
		m.held = append(m.held, line)
	default:
		r.say(line)
	}
}

func (r *Radio) say(lines ...string) {
	text := ""
	for _, line := range lines {
		if r.has(spaces) && !strings.Contains(line, `"`) {
			line = strings.ReplaceAll(line, ",", " , ")
		}
		text += "\r\n" + line + "\r\n"
	}
	r.emit(text)
}

func (r *Radio) emit(text string) {
	select {
	case r.output <- text:
	default: // A serial line that nobody reads loses data.
	}
}
