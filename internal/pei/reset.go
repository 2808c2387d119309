package pei

import (
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/link"
)

// statePause is the time between looks at a terminal that is not yet ready.
const statePause = 200 * time.Millisecond

// ErrNotRegistered marks a terminal that is alive, but on no network.
var ErrNotRegistered = errors.New("the terminal is not registered")

// reset makes sure that the terminal is idle and registered. One that stays
// otherwise is an error, which calls for the bench's reset command.
func (t *Terminal) reset(setup *adapters.Setup) (adapters.Message, error) {
	if err := t.CheckIdentity(setup.SSI); err != nil {
		return adapters.Message{Op: adapters.OpUnsupported, Reason: err.Error()}, nil //nolint:nilerr // It is the answer.
	}
	configured, err := t.configure(setup)
	deadline := time.Now().Add(t.config.Patience / 2) // The tester's own patience must outlast this.
	if err == nil {
		err = t.clearCalls(deadline)
	}
	if err == nil {
		err = t.awaitRegistration(deadline)
	}
	t.locked(func() { t.calls, t.actions = nil, nil })
	return adapters.Message{Op: adapters.OpOK, Params: adapters.Params{link.Unseen: t.unseen(), link.Unconfigured: !configured}}, err
}

// CheckIdentity says if the terminal is known to have another SSI.
func (t *Terminal) CheckIdentity(ssi uint32) error {
	if t.ITSI.SSI != 0 && t.ITSI.SSI != int(ssi) {
		return fmt.Errorf("the terminal's SSI is %d, but the profile's pixit.parties.alice is %d", t.ITSI.SSI, ssi)
	}
	return nil
}

// configure sends the table's reset, and reports whether it had one that fits.
func (t *Terminal) configure(setup *adapters.Setup) (bool, error) {
	settings := maps.Clone(setup.Services)
	maps.DeleteFunc(settings, func(_ string, p adapters.Params) bool { return len(p) == 0 })
	m := adapters.Message{Name: attable.Reset.Name, Params: adapters.Params{}}
	if len(settings) > 0 {
		m.Params["services"] = settings
	}
	rules := t.config.Table.Commands.For(m)
	if len(rules) == 0 || rules[0].Operator {
		return false, nil
	}
	lines, err := rules[0].Write(m.Params)
	for i := 0; err == nil && i < len(lines); i++ {
		_, err = t.command(lines[i])
	}
	return true, err
}

// clearCalls hangs up until no call is left. At first there may be one that
// we have not heard of.
func (t *Terminal) clearCalls(deadline time.Time) error {
	if _, err := t.query("AT"); err != nil {
		return err
	}
	for attempt := 0; ; attempt++ {
		var up, dialling int
		t.locked(func() { up, dialling = t.calls.count() })
		switch {
		case up == 0 && (attempt > 0 || dialling == 0 && t.used):
			t.used = true
			return nil
		case attempt > 1 && time.Now().After(deadline):
			return fmt.Errorf("the terminal is not idle: ATH leaves %d of its calls up", up)
		case attempt > 0:
			time.Sleep(statePause)
		}
		if _, err := t.query("ATH"); err != nil {
			return err
		}
	}
}

func (t *Terminal) awaitRegistration(deadline time.Time) error {
	for {
		if _, err := t.Registration(); !errors.Is(err, ErrNotRegistered) || time.Now().After(deadline) {
			return err
		}
		time.Sleep(statePause)
	}
}

// unregistered words the other values of +CREG's status (6.17).
var unregistered = map[string]string{
	"0": "it is searching for a network", "2": "it finds no network",
	"3": "the network has rejected it", "4": "its state is unknown",
}

// Registration describes where the terminal is registered, or returns
// ErrNotRegistered with the cause.
func (t *Terminal) Registration() (string, error) {
	const directMode = "1"
	mode, err := t.query("AT+CTOM?")
	if err != nil {
		return "", err
	}
	if len(mode) > 0 && mode[0].Field(0) == directMode {
		return "", fmt.Errorf("%w: it is in direct mode; switch it to trunked mode", ErrNotRegistered)
	}
	reply, err := t.query("AT+CREG?")
	if len(reply) == 0 {
		return "not reported: the terminal has no +CREG", err
	}
	return readRegistration(reply[len(reply)-1])
}

func readRegistration(l at.Line) (string, error) {
	if cause := unregistered[l.Field(0)]; cause != "" {
		return "", fmt.Errorf("%w: %s; check the base station emulator, the RF cable and the terminal's network codes", ErrNotRegistered, cause)
	}
	place := "registered"
	if area, ok := l.Int(1); ok {
		place += fmt.Sprintf(" in location area %d", area)
	}
	if mni, ok := at.ParseMNI(l.Field(2)); ok {
		mcc, mnc := at.Identity{MNI: mni}.Network()
		place += fmt.Sprintf(" of the network %d-%d", mcc, mnc)
	}
	return place, nil
}
