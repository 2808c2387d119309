// Package reference is a simulated terminal and SwMI behind the test port. It
// is written from the standards, and behaves as its profile declares.
//
// Packages ms and swmi are the basic call, and run on package sim. Each
// supplementary service is a package that hooks into both, and has a line in
// services.go.
package reference

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference/ms"
	"github.com/tetratester/tetratester/internal/reference/sim"
	"github.com/tetratester/tetratester/internal/reference/swmi"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Name is what the reference calls itself in its hello.
const Name = "tetratester reference"

// Role is a terminal or a SwMI. Its methods get only what fits the vocabulary.
type Role interface {
	HandleTraffic(adapters.Message)
	HandlePrimitive(name string, params adapters.Params) error
	HandleControl(name string, params adapters.Params) error
}

type iut struct {
	config sim.Config
	env    *sim.Env // nil until a reset succeeds, as is role
	role   Role
}

// New returns a reference with that profile and those legal variants. It does
// not review the profile. Some variants change it: test the result against the
// profile that Declare returns.
func New(profile *proforma.Profile, variants ...string) (adapters.IUT, error) {
	profile, err := Declare(profile, variants...)
	if err != nil {
		return nil, err
	}
	return Behaving(profile, variants)
}

// Behaving returns a reference with the habits of those variants, and with
// the profile as it stands, whatever the variants would declare.
func Behaving(profile *proforma.Profile, variants []string) (adapters.IUT, error) {
	return configured(sim.Config{Profile: profile, Habits: slices.Clone(variants)})
}

// Plain returns a reference with no variant, which notes in asked each habit
// that would have mattered.
func Plain(profile *proforma.Profile, asked map[sim.Habit]bool) (adapters.IUT, error) {
	return configured(sim.Config{Profile: profile, Asked: asked})
}

func configured(config sim.Config) (_ adapters.IUT, err error) {
	if config.Codec, err = codec.New(config.Profile.Dialect()); err != nil {
		return nil, fmt.Errorf("profile %s: %w", config.Profile.Name(), err)
	}
	return &iut{config: config}, nil
}

// Handle implements adapters.IUT.
func (r *iut) Handle(m adapters.Message) []adapters.Message {
	switch {
	case m.Op == adapters.OpHello:
		return []adapters.Message{{
			Op: adapters.OpHello, Protocol: adapters.Protocol, Name: Name, Clocks: []string{adapters.ClockVirtual},
		}}
	case m.Op == adapters.OpPing:
		return answer(nil, nil)
	case m.Op == adapters.OpReset:
		return answer(nil, r.reset(m))
	case r.role == nil:
		return beforeReset(m)
	}
	return Run(r.env, r.role, m)
}

// Run gives a terminal or SwMI a message that comes between two resets.
func Run(env *sim.Env, role Role, m adapters.Message) []adapters.Message {
	var err error
	switch m.Op {
	case adapters.OpAdvance:
		return env.Advance(m.Time())
	case adapters.OpControl:
		out := env.Step(func() { err = call(m, role.HandleControl) })
		return answer(out, err)
	case adapters.OpPrimitive:
		out := env.Step(func() { err = call(m, role.HandlePrimitive) })
		return refuse(out, err)
	case adapters.OpAir, adapters.OpISI, adapters.OpFlow:
		if err = checkTraffic(m); err == nil {
			return env.Step(func() { role.HandleTraffic(m) })
		}
	default:
		err = fmt.Errorf("unknown op %q", m.Op)
	}
	return refuse(nil, err)
}

func beforeReset(m adapters.Message) []adapters.Message {
	err := fmt.Errorf("%s before any reset", m.Op)
	switch m.Op {
	case adapters.OpAdvance:
		return []adapters.Message{adapters.Idle(max(m.Time(), 0))}
	case adapters.OpControl:
		return answer(nil, err)
	}
	return refuse(nil, err)
}

func (r *iut) reset(m adapters.Message) error {
	r.env, r.role = nil, nil
	if !slices.Contains(r.config.Profile.List("roles"), m.Role) {
		return fmt.Errorf("the profile does not declare the role %q", m.Role)
	}
	if m.Setup == nil {
		return fmt.Errorf("the reset of %s has no setup", m.Role)
	}
	r.env = &sim.Env{Config: &r.config, Setup: m.Setup}
	if m.Role == adapters.RoleMS {
		terminal := ms.New(r.env)
		for _, s := range services {
			s.addToTerminal(terminal)
		}
		r.role = terminal
		return nil
	}
	network := swmi.New(r.env)
	for _, s := range services {
		s.addToNetwork(network)
	}
	if r.env.Unsupported != nil {
		return r.env.Unsupported
	}
	r.role = network
	return nil
}

// call passes on a control or a primitive that fits the vocabulary.
func call(m adapters.Message, take func(string, adapters.Params) error) error {
	if err := check(m.Op, m.Name, m.Params); err != nil {
		return err
	}
	return take(m.Name, m.Params)
}

// checkTraffic finds what breaks the test port's protocol. A PDU's bits and a
// flow's elements are for the standards to judge.
func checkTraffic(m adapters.Message) error {
	if m.Op == adapters.OpISI && m.Name != "" {
		return check(m.Op, m.Name, m.Params)
	}
	return nil
}

func check(kind, name string, params adapters.Params) error {
	signal := vocabulary.Lookup(kind, name)
	if signal == nil || signal.From&vocabulary.Tester == 0 {
		return fmt.Errorf("the tester sends no %s %q", kind, name)
	}
	if _, faults := signal.Read(params); len(faults) > 0 {
		return fmt.Errorf("%s: %s", name, strings.Join(faults, "; "))
	}
	return nil
}

// answer ends the messages with the answer to a request.
func answer(out []adapters.Message, err error) []adapters.Message {
	if err != nil {
		return append(out, adapters.Message{Op: adapters.OpUnsupported, Reason: err.Error()})
	}
	return append(out, adapters.Message{Op: adapters.OpOK})
}

// refuse ends the messages with a refusal, if there is cause for one.
func refuse(out []adapters.Message, err error) []adapters.Message {
	if err != nil {
		return append(out, adapters.Message{Op: adapters.OpRefused, Reason: err.Error()})
	}
	return out
}
