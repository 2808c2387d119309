package tester

import (
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

// scripted is a port that answers each write with its next batch.
type scripted struct{ batches [][]adapters.Message }

func (*scripted) Send(...adapters.Message) error { return nil }

func (*scripted) Close() error { return nil }

func (p *scripted) Receive(time.Time) (a adapters.Arrival, err error) {
	if len(p.batches) > 0 {
		a.Messages, p.batches = p.batches[0], p.batches[1:]
	}
	return a, nil
}

func hello(protocol int, clocks ...string) []adapters.Message {
	return []adapters.Message{{Op: adapters.OpHello, Protocol: protocol, Clocks: clocks}}
}

func TestConnectChoosesTheClock(t *testing.T) {
	for _, c := range []struct {
		hello       []adapters.Message
		asked, want string
	}{
		{hello(1, "real", "virtual"), "", "virtual"},
		{hello(1, "real"), "", "real"},
		{hello(1, "real", "virtual"), "real", "real"},
		{hello(1, "real"), "virtual", "does not offer the virtual clock"},
		{hello(1), "", "offers neither"},
		{hello(2, "real"), "", "speaks version 2"},
		{nil, "", `did not answer "hello" within 1s`},
	} {
		link, _, err := Connect(&scripted{[][]adapters.Message{c.hello}}, c.asked, time.Second)
		if err == nil && link.Clock() != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v, asked for %q: got %v, %v; want %q", c.hello, c.asked, link, err, c.want)
		}
	}
}

// frozen is a port whose process stands still through its first wait.
type frozen struct {
	scripted
	thawed bool
}

func (p *frozen) Receive(deadline time.Time) (adapters.Arrival, error) {
	if p.thawed {
		return p.scripted.Receive(deadline)
	}
	p.thawed = true
	time.Sleep(time.Until(deadline) + time.Minute)
	return adapters.Arrival{}, nil
}

func TestAMachineThatStoodStillGivesTheIUTItsTimeAgain(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		if _, _, err := Connect(&frozen{scripted: scripted{[][]adapters.Message{hello(1, "virtual")}}}, "", time.Second); err != nil {
			t.Error(err)
		}
	})
}

func TestVirtualTimeMustBeKept(t *testing.T) {
	for want, answer := range map[string][]adapters.Message{
		"does not let virtual time advance": {adapters.Idle(0)},
		"with the time 6s":                  {adapters.Idle(6 * time.Second)},
		"with the time 277777h":             {{Op: adapters.OpIdle, NowMS: new(1e18)}},
		`no "now_ms"`:                       {{Op: adapters.OpIdle}},
		"more than the limit":               slices.Repeat([]adapters.Message{{Op: adapters.OpAir}}, maxMessages+1),
	} {
		link, _, err := Connect(&scripted{[][]adapters.Message{hello(1, "virtual"), answer}}, "", time.Second)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := link.Wait(5 * time.Second); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
