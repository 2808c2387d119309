package scene

import (
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/tester"
)

// Scene is one run of one case. Its Send, Expect and the like take a Msg,
// and stand in front of the tester's own.
type Scene struct {
	*tester.T
	*Stage
	// Role is that of the IUT.
	Role string
	// Setup may be changed until the first message; the subscribers are
	// added to it then, from the parties.
	Setup adapters.Setup

	parties []*Party
	calls   []*Call
	links   []*isiLink
	// invokes holds the ROSE invokes of either side, oldest first.
	invokes []invoke
	answers []invoke // the results and errors that the tester has sent
	// serving is the MNI of the terminal's present network.
	serving uint32
	// repeats holds the messages that only say again what was said before.
	repeats map[*tester.Event]bool
	manual  map[string]bool
	values  map[string]string
	started map[string]timing
	state   map[any]any
}

func newScene(st *Stage, role, service string) *Scene {
	s := &Scene{
		Stage: st, Role: role, serving: st.cast.home,
		repeats: map[*tester.Event]bool{}, manual: map[string]bool{}, values: map[string]string{},
		started: map[string]timing{}, state: map[any]any{},
	}
	s.castParties(service)
	return s
}

// State returns the scene's own value of type V, for steps that must
// remember something between them.
func State[V any](s *Scene) *V {
	key := (*V)(nil)
	if s.state[key] == nil {
		s.state[key] = new(V)
	}
	return s.state[key].(*V)
}

// Terminal reports whether the IUT is a terminal, and not a SwMI.
func (s *Scene) Terminal() bool { return s.Role == adapters.RoleMS }

// Given starts a step of a spec's preamble.
func (s *Scene) Given(format string, args ...any) { s.step("Given ", format, args) }

// When starts a step of a spec's body.
func (s *Scene) When(format string, args ...any) {
	s.Body()
	s.step("When ", format, args)
}

// Then starts a step of a spec's body.
func (s *Scene) Then(format string, args ...any) {
	s.Body()
	s.step("Then ", format, args)
}

func (s *Scene) step(keyword, format string, args []any) {
	_, file, line, _ := runtime.Caller(2)
	s.Step(keyword+fmt.Sprintf(format, args...), Source(file, line))
}

// Source names a line of a spec, the same wherever the module was built.
func Source(file string, line int) string {
	if i := strings.LastIndex(file, "/suites/"); i >= 0 {
		file = file[i+1:]
	}
	return fmt.Sprintf("%s:%d", file, line)
}

// check ends a case that is itself at fault.
func (s *Scene) check(err error) {
	if err != nil {
		s.Errorf("the case is faulty: %v", err)
	}
}

func (services Services) ordered() []Traits {
	var traits []Traits
	for _, name := range slices.Sorted(maps.Keys(services)) {
		traits = append(traits, services[name])
	}
	return traits
}
