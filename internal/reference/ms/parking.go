package ms

import (
	"slices"

	"github.com/tetratester/tetratester/internal/reference/sim"
)

// Accepter is a Service that parks calls before they are answered.
type Accepter interface {
	// Accept takes the user's wish to answer a parked call. With false the
	// service holds U-CONNECT back, and calls Answer when it is time.
	Accept(c *Call) bool
}

// Park marks the call as one that stays up without engaging the terminal, as
// held and waiting calls do. Its service then follows it through location changes.
func (c *Call) Park(s Service) {
	c.parkedBy = s
	c.setTalking(false)
}

// Unpark makes it an ordinary call again.
func (c *Call) Unpark() { c.parkedBy = nil }

// ParkedBy reports whether that service has parked the call.
func (c *Call) ParkedBy(s Service) bool { return c.parkedBy == s }

// MeansMove reports whether a disconnect cause says that the party who parked
// the call has roamed or migrated (G3).
func (t *Terminal) MeansMove(cause int) bool {
	return cause == t.Profile.Int("pixit.roaming_cause") || cause == t.Profile.Int("pixit.migration_cause")
}

// Parked returns the calls that a service has parked, oldest first.
func (t *Terminal) Parked(s Service) []*Call {
	var parked []*Call
	for _, c := range t.calls {
		if c.parkedBy == s {
			parked = append(parked, c)
		}
	}
	return parked
}

// LoseParked ends all of them without a PDU.
func (t *Terminal) LoseParked(s Service) {
	for _, c := range t.Parked(s) {
		c.Lose()
	}
}

// Renumber applies a SwMI's report to them, and returns those that it gave an
// identifier. Each is looked up by the one that it had before the report, so
// two calls may swap theirs.
func (t *Terminal) Renumber(s Service, changes sim.Changes) (renumbered []*Call) {
	for _, c := range t.Parked(s) {
		i := slices.IndexFunc(changes.Changed, func(change sim.Change) bool { return change.Old == c.ID })
		if slices.Contains(changes.Lost, c.ID) {
			c.Lose()
		} else if i >= 0 {
			c.ID = changes.Changed[i].New
			renumbered = append(renumbered, c)
		}
	}
	return renumbered
}
