package faults

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/internal/proforma"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/internal/tamper"
)

// New returns the reference with those legal variants, and the fault. In the
// role that the fault's requirement is not for, the reference stays sound.
func (f *Fault) New(profile *proforma.Profile, variants ...string) (adapters.IUT, error) {
	profile, err := reference.Declare(profile, variants...)
	if err != nil {
		return nil, err
	}
	sound, err := reference.Behaving(profile, variants)
	if err != nil {
		return nil, err
	}
	broken, err := f.broken(profile, variants)
	if err != nil {
		return nil, err
	}
	return &byRole{role: f.role(), broken: broken, sound: sound, present: broken}, nil
}

func (f *Fault) role() string {
	if strings.Contains(f.Requirement, "-MS-") {
		return adapters.RoleMS
	}
	return adapters.RoleSwMI
}

// byRole is one IUT or the other, by the role of the last reset.
type byRole struct {
	role                   string
	broken, sound, present adapters.IUT
}

// Handle implements adapters.IUT.
func (r *byRole) Handle(m adapters.Message) []adapters.Message {
	if m.Op == adapters.OpReset {
		r.present = r.sound
		if m.Role == r.role {
			r.present = r.broken
		}
	}
	return r.present.Handle(m)
}

func (f *Fault) broken(profile *proforma.Profile, variants []string) (adapters.IUT, error) {
	c, err := codec.New(profile.Dialect())
	if err != nil {
		return nil, err
	}
	for _, s := range f.skews {
		if profile, err = s.apply(profile); err != nil {
			return nil, fmt.Errorf("fault %s: %w", f.Name, err)
		}
	}
	inner, err := reference.Behaving(profile, slices.Concat(variants, f.variants))
	if err != nil || len(f.rules) == 0 {
		return inner, err
	}
	return &faulty{fault: f, inner: inner, codec: c}, nil
}

// faulty stands between the tester and the reference.
type faulty struct {
	fault *Fault
	inner adapters.IUT
	codec *codec.Codec

	reset adapters.Message
	now   time.Duration
	past  history
	// delayed is in the order in which its messages are due.
	delayed []*edit
	outbox  []adapters.Message
}

// Handle implements adapters.IUT.
func (f *faulty) Handle(m adapters.Message) []adapters.Message {
	f.outbox = nil
	switch m.Op {
	case adapters.OpHello, adapters.OpPing:
		return f.inner.Handle(m)
	case adapters.OpAdvance:
		f.advance(m.Time())
		return append(f.outbox, adapters.Idle(f.now))
	case adapters.OpReset:
		f.reset, f.now, f.past, f.delayed = m, 0, nil, nil
	}
	f.pass(m, false)
	// A request gets one answer, whatever the rules have made of it.
	answer := adapters.Message{Op: adapters.OpOK}
	if i := slices.IndexFunc(f.outbox, isAnswer); i >= 0 {
		answer = f.outbox[i]
	}
	f.outbox = slices.DeleteFunc(f.outbox, isAnswer)
	if m.Op == adapters.OpReset || m.Op == adapters.OpControl {
		return append(f.outbox, answer)
	}
	return f.outbox
}

func isAnswer(m adapters.Message) bool {
	return m.Op == adapters.OpOK || m.Op == adapters.OpUnsupported
}

// advance runs the reference's timers, and releases what was delayed, until
// something goes out.
func (f *faulty) advance(to time.Duration) {
	for more := true; more; more = len(f.outbox) == 0 && f.now < to {
		limit := to
		if len(f.delayed) > 0 {
			limit = min(to, f.delayed[0].at)
		}
		sent := f.inner.Handle(adapters.Advance(limit))
		f.now = sent[len(sent)-1].Time()
		for _, m := range sent[:len(sent)-1] {
			f.pass(m, true)
		}
		for len(f.delayed) > 0 && f.delayed[0].at <= f.now {
			due := f.delayed[0]
			f.delayed = f.delayed[1:]
			f.release(due)
		}
		f.outbox = slices.DeleteFunc(f.outbox, isAnswer)
	}
}

// pass puts a message through every rule that picks it.
func (f *faulty) pass(m adapters.Message, outward bool) {
	if isAnswer(m) {
		f.deliver(m, outward)
		return
	}
	p, past := passage{tamper.Open(f.codec, f.reset.Role, m, outward), outward, f.now}, f.past
	f.past = append(f.past, p)
	var e *edit
	for _, r := range f.fault.rules {
		if !r.picks(p, past) {
			continue
		}
		if e == nil {
			e = newEdit(p, past)
		}
		if err := e.undergo(r.effects); err != nil {
			f.fail(err)
			return
		}
	}
	if e == nil {
		f.deliver(m, outward)
	} else {
		f.schedule(e)
	}
}

func (f *faulty) schedule(e *edit) {
	switch {
	case e.dropped:
	case e.at > f.now:
		f.delayed = append(f.delayed, e)
		slices.SortStableFunc(f.delayed, func(a, b *edit) int { return int(a.at - b.at) })
	default:
		f.release(e)
	}
	for _, extra := range e.added {
		f.schedule(extra)
	}
}

func (f *faulty) release(e *edit) {
	m, err := e.Seal()
	if err != nil {
		f.fail(err)
		return
	}
	if f.reset.Role == adapters.RoleMS && m.SSI == 0 && (m.Op == adapters.OpAir || m.Op == adapters.OpFlow) {
		m.SSI = f.reset.Setup.SSI // It was a primitive, which has no address.
	}
	f.deliver(m, e.outward)
}

func (f *faulty) deliver(m adapters.Message, outward bool) {
	if outward {
		f.outbox = append(f.outbox, m)
		return
	}
	for _, sent := range f.inner.Handle(m) {
		f.pass(sent, true)
	}
}

// fail makes the case inconclusive, so that a faulty fault is never caught.
func (f *faulty) fail(err error) {
	f.deliver(adapters.Message{Op: adapters.OpRefused, Reason: fmt.Sprintf("the fault %s is misdeclared: %v", f.fault.Name, err)}, true)
}
