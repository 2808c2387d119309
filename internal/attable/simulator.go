package attable

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/vocabulary"
)

// Extension is the simulator's own command and result. No radio has it.
const Extension = "+SIMULATOR"

// standard lists the requests that have a command in EN 300 392-5.
var standard = []string{"TNCC-SETUP request", "TNCC-COMPLETE request", "TNCC-TX request", "TNCC-RELEASE request"}

// Simulator returns the rows for the simulated radio: one for each primitive,
// with its name and then its parameters in the order of the vocabulary.
func Simulator() (commands, results map[string]string) {
	commands, results = map[string]string{}, map[string]string{}
	for _, s := range Signals(vocabulary.Tester) {
		switch {
		case s.Kind == adapters.OpControl: // The air side changes the cell.
		case slices.Contains(standard, s.Name):
			commands[s.Name+"; fallback"] = "AT" + Extension + "=" + slots(s)
		default:
			commands[s.Name] = "AT" + Extension + "=" + slots(s)
		}
	}
	for _, s := range Signals(vocabulary.MS) {
		results[Extension+": "+slots(s)] = s.Name
	}
	return commands, results
}

func slots(s *vocabulary.Signal) string {
	text := `"` + s.Name + `"`
	for _, p := range s.Params {
		format := `,"{%s}"`
		if !p.Repeated && (p.Type == vocabulary.Number || p.Type == vocabulary.Flag) {
			format = ",{%s}"
		}
		text += fmt.Sprintf(format, p.Name)
	}
	return text
}
