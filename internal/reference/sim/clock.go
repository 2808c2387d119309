package sim

import (
	"slices"
	"time"
)

// Timer is one run of a timer. A nil Timer is one that is not running.
type Timer struct {
	due  time.Duration
	fire func()
}

// Running reports whether the timer has neither expired nor been stopped.
func (t *Timer) Running() bool { return t != nil && t.fire != nil }

// Stop keeps the timer from expiring.
func (t *Timer) Stop() {
	if t != nil {
		t.fire = nil
	}
}

// Clock is virtual time, and the timers that run on it.
type Clock struct {
	now     time.Duration
	timers  []*Timer // by due time, then in the order started
	started int
}

// After starts a timer.
func (c *Clock) After(d time.Duration, fire func()) *Timer {
	t := &Timer{due: c.now + max(d, 0), fire: fire}
	c.timers = slices.DeleteFunc(c.timers, func(t *Timer) bool { return !t.Running() })
	at := len(c.timers)
	for at > 0 && c.timers[at-1].due > t.due {
		at--
	}
	c.timers = slices.Insert(c.timers, at, t)
	c.started++
	return t
}

// Restart stops the timer in *t, and puts a new run of it there.
func (c *Clock) Restart(t **Timer, d time.Duration, fire func()) {
	(*t).Stop()
	*t = c.After(d, fire)
}

// expireNext fires the first timer that is due by limit, if there is one.
func (c *Clock) expireNext(limit time.Duration) bool {
	for len(c.timers) > 0 && c.timers[0].due <= limit {
		t := c.timers[0]
		c.timers = c.timers[1:]
		if fire := t.fire; fire != nil {
			c.now, t.fire = t.due, nil
			fire()
			return true
		}
	}
	return false
}
