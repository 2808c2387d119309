package scene

import (
	"cmp"
	"fmt"
	"time"

	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/tester"
)

// Timer is a timer of the IUT.
type Timer struct {
	// Name is the one that steps use, as in "HOLD invocation timer".
	Name, Clause string
	// Item is the profile's item that declares its value.
	Item string
	// Min and Max are the standard's bounds, and 0 where it has none.
	Min, Max time.Duration
	// Should is set when the bounds are only recommended.
	Should bool
}

// Timer finds a timer by its name.
func (services Services) Timer(name string) (Timer, error) {
	var names []string
	for _, traits := range services.ordered() {
		for _, timer := range traits.Timers {
			if timer.Name == name {
				return timer, nil
			}
			names = append(names, timer.Name)
		}
	}
	return Timer{}, fmt.Errorf("there is no timer %q%s", name, suggest.Hint(name, names))
}

// Declared returns the profile's value of a timer.
func (s *Scene) Declared(timer Timer) time.Duration { return s.Profile.Duration(timer.Item) }

// Start notes that a timer of the IUT started with e, a message of either
// side. A nil e is the last one that the case sent or expected.
func (s *Scene) Start(timer Timer, e *tester.Event) {
	if e = cmp.Or(e, s.Last()); e == nil {
		s.check(fmt.Errorf("no message has passed that could start the %s", timer.Name))
	}
	s.started[timer.Name] = timing{e.At, e.At + cmp.Or(timer.Min, s.Declared(timer))}
}

// Stop notes that a timer of the IUT no longer runs.
func (s *Scene) Stop(timer Timer) { s.started[timer.Name] = timing{start: s.started[timer.Name].start} }

// timing is one run of a timer. Once it is stopped, earliestExpiry is 0.
type timing struct{ start, earliestExpiry time.Duration }

func (s *Scene) startOf(timer Timer) time.Duration {
	run, ok := s.started[timer.Name]
	if !ok {
		s.check(fmt.Errorf("no step has started the %s", timer.Name))
	}
	return run.start
}

// overrun is how long after its start a timer must have expired. One that is
// longer than declared is only a warning, so the tester waits well beyond.
func (s *Scene) overrun(timer Timer) time.Duration {
	declared := max(s.Declared(timer), timer.Min, timer.Max)
	return s.startOf(timer) + declared + min(declared, time.Minute) + s.ResponseTime() - s.Now()
}

// ExpectExpiry expects one of the messages when the timer expires, and has
// the oracle judge the interval.
func (s *Scene) ExpectExpiry(timer Timer, alternatives ...Msg) *tester.Match {
	return s.expired(timer, s.ExpectWithin(s.overrun(timer), alternatives...))
}

// AwaitExpiry is ExpectExpiry for a timer that may expire in silence.
func (s *Scene) AwaitExpiry(timer Timer, alternatives ...Msg) *tester.Match {
	return s.expired(timer, s.Await(s.overrun(timer), alternatives...))
}

// expired judges an expiry. Nobody waits for a hidden primitive, but the steps
// that follow still count on the timer having run out.
func (s *Scene) expired(timer Timer, m *tester.Match) *tester.Match {
	if m == nil {
		s.AfterExpiry(timer)
	}
	return s.Judge(timer, m)
}

// Judge has the oracle judge a timer whose expiry caused m, unless m is nil.
func (s *Scene) Judge(timer Timer, m *tester.Match) *tester.Match {
	if m != nil {
		s.Measure(s.bounds(timer), s.startOf(timer), m.Event)
	}
	return m
}

func (s *Scene) bounds(timer Timer) tester.Timer {
	return tester.Timer{
		Name: timer.Name, Clause: timer.Clause, Min: timer.Min, Max: timer.Max, Should: timer.Should, Declared: s.Declared(timer),
	}
}

// BeforeExpiry lets time pass so that the next stimulus comes just inside the
// timer's minimum or, if it has none, its declared value.
func (s *Scene) BeforeExpiry(timer Timer) {
	s.Approach(s.bounds(timer), s.startOf(timer))
}

// AfterExpiry lets time pass until the timer, as declared, has surely expired.
func (s *Scene) AfterExpiry(timer Timer) {
	s.Quiet(s.startOf(timer) + s.Declared(timer) + s.ResponseTime() - s.Now())
	if !s.Virtual() {
		s.Quiet(s.Uncertainty()) // The timer may have started that much later.
	}
}
