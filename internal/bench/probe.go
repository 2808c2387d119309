package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/attable"
	"github.com/tetratester/tetratester/internal/link"
	"github.com/tetratester/tetratester/internal/pei"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/split"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Grade says how a check came out.
type Grade string

// The grades. Only a Problem stops a run.
const (
	Good    Grade = "ok"
	Note    Grade = "note"
	Problem Grade = "PROBLEM"
)

// Check is one finding of a probe.
type Check struct {
	Grade         Grade
	Subject, Text string
}

const (
	// probePatience keeps a probe to seconds, unless a profile gives its own.
	probePatience = 3 * time.Second
	probePings    = 5
	// slowLink is a round trip that leaves timers in doubt.
	slowLink = 200 * time.Millisecond
)

// Probe checks each side of the bench, and makes no call. The profile is
// compared with the equipment only if declared is set. An error is bad usage.
func (b Bench) Probe(ctx context.Context, declared bool, report func(Check)) (err error) {
	if err := b.check(); err != nil {
		return err
	}
	if !declared {
		if b.Profile, err = b.Profile.With("pixit.link_timeout", probePatience.String()); err != nil {
			return err
		}
	}
	user, air, err := b.sides()
	if err != nil {
		return err
	}
	p := prober{Bench: b, declared: declared, report: report}
	clock := ""
	if air != nil {
		clock = adapters.ClockReal
	}
	if user != nil {
		p.side(ctx, b.IUT, user, clock)
	}
	if air != nil {
		p.side(ctx, b.Air, air, clock)
	} else if b.needsAir() {
		report(Check{Note, "air", "not checked; a run needs --air too"})
	}
	if b.needsAir() {
		p.operator()
	}
	return nil
}

func (b Bench) sides() (user, air split.Opener, err error) {
	if b.IUT == Reference {
		dial, err := b.Dialer()
		return split.Port(dial, b.patience()), nil, err
	}
	if user, err = b.userSide(); err == nil && b.Air != "" {
		air, err = b.airSide()
	}
	return user, air, err
}

type prober struct {
	Bench
	declared bool
	report   func(Check)
}

// discard is a sink for traffic, which a probe does not judge.
type discard struct{}

func (discard) Put(...adapters.Message) error { return nil }

func (discard) End(error) {}

func (p prober) side(ctx context.Context, url string, open split.Opener, clock string) {
	side, err := open(ctx, discard{})
	if err != nil {
		p.report(Check{Problem, url, advise(err)})
		return
	}
	defer side.Close()
	hello, err := side.Call(adapters.Message{Op: adapters.OpHello, Protocol: adapters.Protocol})
	if err == nil {
		err = link.CheckHello(hello, clock)
	}
	if err != nil {
		p.report(Check{Problem, url, advise(err)})
		return
	}
	name := cmp.Or(strings.TrimSpace(hello.Name+" "+hello.Version), "an IUT with no name")
	p.report(Check{Good, url, fmt.Sprintf("%s; clocks: %s", name, strings.Join(hello.Clocks, ", "))})
	if terminal, ok := side.(*pei.Terminal); ok {
		p.terminal(terminal)
	}
	p.report(roundTrip(side))
}

// advise adds to a test port's error what to do about it.
func advise(err error) string {
	switch text := err.Error(); {
	case errors.Is(err, syscall.ECONNREFUSED):
		return "connection refused: nothing listens there; start the IUT, and check the port number"
	case errors.Is(err, link.ErrNoAnswer):
		return "silence: " + text + "; is this the test port, and is no other tester connected?"
	case errors.Is(err, link.ErrHungUp):
		return text + ": is this the test port, and is no other tester connected?"
	default:
		return text
	}
}

func (p prober) terminal(t *pei.Terminal) {
	switch err := t.CheckIdentity(uint32(p.Profile.Int("pixit.parties.alice"))); {
	case t.ITSI.SSI == 0:
		p.report(Check{Note, "identity", "the terminal does not tell its ITSI; make sure that pixit.parties.alice is its SSI"})
	case err != nil && p.declared:
		p.report(Check{Problem, "identity", err.Error()})
	default:
		p.report(Check{Good, "identity", "ITSI " + t.ITSI.String()})
	}
	if place, err := t.Registration(); err != nil {
		p.report(Check{Problem, "registration", err.Error()})
	} else {
		p.report(Check{Good, "registration", place})
	}
}

func roundTrip(side split.Side) Check {
	const subject = "round trip"
	var worst time.Duration
	for range probePings {
		began := time.Now()
		if _, err := side.Call(adapters.Message{Op: adapters.OpPing}); err != nil {
			return Check{Problem, subject, advise(err)}
		}
		worst = max(worst, time.Since(began).Round(10*time.Microsecond))
	}
	if worst > slowLink {
		return Check{Note, subject, fmt.Sprintf("up to %v: timer cases on the real clock may be inconclusive", worst)}
	}
	return Check{Good, subject, fmt.Sprintf("up to %v", worst)}
}

// operator says what is left to a person, and whether there is one.
func (p prober) operator() {
	manual := "every step"
	if p.IUT != Operator {
		if manual = strings.Join(p.unmapped(), ", "); manual == "" || !p.declared {
			return
		}
	}
	check := Check{Note, "operator", "needed for " + manual}
	if p.Operator == nil {
		check.Text += "; with no terminal attached to standard input, those cases are inconclusive"
	}
	p.report(check)
}

// unmapped lists the primitives of the declared services that the table lacks.
func (p prober) unmapped() (names []string) {
	table := p.Profile.VendorTable()
	rules := slices.Concat(table.Commands, table.Results)
	for _, s := range attable.Signals(vocabulary.Tester | vocabulary.MS) {
		words := strings.Split(strings.ToLower(s.Name), "-")
		if len(words) < 2 || words[0] != "tnss" {
			continue
		}
		supported := "ms." + words[1] + ".supported"
		mapped := slices.ContainsFunc(rules, func(r *attable.Rule) bool { return r.Signal == s && !r.Operator })
		if !mapped && proforma.Known(supported) && p.Profile.Bool(supported) {
			names = append(names, s.Name)
		}
	}
	return names
}
