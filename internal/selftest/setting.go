package selftest

import (
	"fmt"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/scene"
	"github.com/tetratester/tetratester/internal/tester"
)

// setting is a conforming reference, and the stage that it is tested on.
type setting struct {
	// base is the profile before the variants changed it.
	base     *proforma.Profile
	variants []string
	stage    *scene.Stage
}

func newSetting(c *catalog.Catalog, base *proforma.Profile, variants []string) (*setting, error) {
	profile, err := reference.Declare(base, variants...)
	if err != nil {
		return nil, err
	}
	stage, err := c.Stage(profile)
	return &setting{base: base, variants: variants, stage: stage}, err
}

func builtinSettings(c *catalog.Catalog, variants []string) ([]*setting, error) {
	var settings []*setting
	for _, name := range proforma.Builtins() {
		profile, _ := proforma.Builtin(name)
		s, err := newSetting(c, profile, variants)
		if err != nil {
			return nil, err
		}
		settings = append(settings, s)
	}
	return settings, nil
}

func (s *setting) selects(k *catalog.Case) bool {
	for _, need := range k.Needs {
		if !need.Holds(s.stage.Profile) {
			return false
		}
	}
	return true
}

func firstSelecting(settings []*setting, k *catalog.Case) *setting {
	for _, s := range settings {
		if s.selects(k) {
			return s
		}
	}
	return nil
}

// connect returns a link to a new reference.
func (s *setting) connect() (tester.Link, error) {
	return connect(reference.Behaving(s.stage.Profile, s.variants))
}

func connect(iut adapters.IUT, err error) (tester.Link, error) {
	if err != nil {
		return nil, err
	}
	link, _, err := tester.Connect(&directPort{iut: iut}, adapters.ClockVirtual, time.Hour)
	return link, err
}

// directPort calls the IUT on the tester's own goroutine.
type directPort struct {
	iut    adapters.IUT
	unread []adapters.Message
}

func (p *directPort) Send(messages ...adapters.Message) (err error) {
	defer func() {
		if r := recover(); r != nil {
			p.unread, err = nil, fmt.Errorf("the reference panicked: %v", r)
		}
	}()
	for _, m := range messages {
		if sent := p.iut.Handle(m); p.unread == nil {
			p.unread = sent
		} else {
			p.unread = append(p.unread, sent...)
		}
	}
	return nil
}

func (p *directPort) Receive(time.Time) (adapters.Arrival, error) {
	arrival := adapters.Arrival{Messages: p.unread}
	p.unread = nil
	return arrival, nil
}

func (*directPort) Close() error { return nil }
