package pei

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
)

// wakeTimeout is how long each of the first commands gets, which a radio may
// lose or refuse.
const wakeTimeout = 600 * time.Millisecond

// Equipment is what a terminal says of itself. Each part may be missing.
type Equipment struct {
	Maker, Model, Revision string
	// ITSI has the SSI 0 if it is unknown.
	ITSI at.Identity
}

// startUp never sends ATZ, which reboots some radios.
func (t *Terminal) startUp() error {
	if err := t.wake(); err != nil {
		return err
	}
	// The session copes with a terminal that refuses any of these.
	for _, setting := range []string{"ATE0", "ATV1", "AT+CMEE=1"} {
		if _, err := t.query(setting); err != nil {
			return err
		}
	}
	if _, err := t.command("AT+CTSP=2,0,0"); err != nil {
		return fmt.Errorf("no call would be reported to the tester: %w", err)
	}
	return t.identify()
}

func (t *Terminal) wake() (err error) {
	timeout := min(wakeTimeout, t.config.Patience)
	// owed is how long an attempt that went unanswered may yet be answered.
	var owed time.Duration
	for deadline := time.Now().Add(t.config.Patience); time.Now().Before(deadline); {
		switch _, err = t.session.Command("AT", timeout); {
		case err == nil:
			time.Sleep(owed)
			return nil
		case errors.Is(err, at.ErrSilent):
			owed = timeout
		case at.Refused(err):
			time.Sleep(timeout / 4)
		default:
			return err
		}
	}
	switch {
	case at.Refused(err):
		return err
	case t.session.Noisy():
		return errors.New("only noise comes back: the baud rate is probably wrong; try 9600, 38400 and 115200")
	}
	return errors.New("silence in answer to AT: check that the terminal is on, that the cable is a data cable " +
		"and not one for programming, and the baud rate and flow control")
}

// query returns the reply to the first command that the terminal does not
// refuse, or nothing if it refuses all.
func (t *Terminal) query(commands ...string) ([]at.Line, error) {
	for _, text := range commands {
		if reply, err := t.command(text); !at.Refused(err) {
			return reply, err
		}
	}
	return nil, nil
}

func (t *Terminal) identify() error {
	for i, part := range []*string{&t.Maker, &t.Model, &t.Revision} {
		name := []string{"+GMI", "+GMM", "+GMR"}[i]
		reply, err := t.query("AT"+name, "AT"+name+"?")
		if err != nil {
			return err
		}
		*part = freeText(reply, name)
	}
	reply, err := t.query("AT+CNUMF?", "AT+CNUM?")
	if t.ITSI = ownIdentity(reply); err != nil || t.ITSI.SSI != 0 && t.Maker != "" {
		return err
	}
	reply, err = t.query("ATI")
	t.readSummary(reply)
	return err
}

// freeText joins a reply's lines, which may or may not start with its name.
func freeText(reply []at.Line, name string) string {
	var parts []string
	for _, l := range reply {
		if l.Name != name {
			l.Value = l.Text
		}
		parts = append(parts, at.Unquote(l.Value))
	}
	return strings.Join(parts, " ")
}

// ownIdentity picks the ITSI from +CNUMF or +CNUM (6.11.4), whose further
// lines are gateways and groups. Radios give it the type 0 or 6.
func ownIdentity(reply []at.Line) at.Identity {
	for _, l := range reply {
		if id, ok := at.ParseIdentity(l.Field(1), at.TypeSSI); ok && slices.Contains([]string{"0", "6"}, l.Field(0)) {
			return id
		}
	}
	return at.Identity{}
}

// readSummary fills the gaps from the reply to ATI, which has no standard form.
func (e *Equipment) readSummary(reply []at.Line) {
	texts := map[string]*string{"MANUFACTURER": &e.Maker, "MODEL": &e.Model, "REVISION": &e.Revision}
	for _, l := range reply {
		if text := texts[l.Name]; text != nil {
			*text = cmp.Or(*text, l.Value)
		}
		if id, ok := at.ParseIdentity(l.Value, at.TypeSSI); ok && l.Name == "ITSI" {
			e.ITSI = cmp.Or(e.ITSI, id)
		}
	}
}

func (t *Terminal) hello() adapters.Message {
	params := adapters.Params{"maker": t.Maker, "model": t.Model}
	if t.ITSI.SSI != 0 {
		params["itsi"] = t.ITSI.String()
	}
	return adapters.Message{
		Op: adapters.OpHello, Protocol: adapters.Protocol, Clocks: []string{adapters.ClockReal},
		Name:    cmp.Or(strings.TrimSpace(t.Maker+" "+t.Model), "a terminal that does not name itself"),
		Version: t.Revision, Params: params,
	}
}
