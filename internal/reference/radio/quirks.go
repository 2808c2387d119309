package radio

import (
	"fmt"
	"slices"

	"github.com/tetratester/tetratester/internal/suggest"
)

// The names of the quirks.
const (
	rebootsOnATZ  = "reboots-on-atz"
	slowToWake    = "slow-to-wake"
	echoes        = "echo"
	lateError     = "late-error"
	oldFirmware   = "old-firmware"
	longNumbers   = "long-numbers"
	fragments     = "fragments"
	spaces        = "spaces"
	resultsFirst  = "results-first"
	shortMessages = "short-messages"
	noCDTXC       = "no-cdtxc"
	mute          = "programming-cable"
	unregistered  = "unregistered"
)

// Quirk is a habit of real radios.
type Quirk struct {
	Name, Description string
	// Fatal marks one that no tester can work with, which "all" leaves out.
	Fatal bool
}

// Quirks lists what can be switched on.
var Quirks = []Quirk{
	{Name: rebootsOnATZ, Description: "ATZ leaves it silent for good"},
	{Name: slowToWake, Description: "sends +MCCFG unasked, loses its first command, and answers the next with error 35"},
	{Name: echoes, Description: "echoes commands until ATE0"},
	{Name: lateError, Description: "sends error 42 after the OK of a setting, just before the next answer"},
	{Name: oldFirmware, Description: "refuses +CNUMF, wants a ? after +GMI, and has error numbers of its own"},
	{Name: longNumbers, Description: "three-digit call instances, and identities of any length under the type 5"},
	{Name: fragments, Description: "writes in pieces that end anywhere"},
	{Name: spaces, Description: "puts spaces round its commas"},
	{Name: resultsFirst, Description: "sends what a command causes before its OK"},
	{Name: shortMessages, Description: "a two-line +CTSDSR arrives inside each reply to a query"},
	{Name: noCDTXC, Description: "never reports that a talker has ceased"},
	{Name: mute, Description: "never answers", Fatal: true},
	{Name: unregistered, Description: "reports that it finds no network", Fatal: true},
}

func chooseQuirks(chosen []string) (quirks []string, err error) {
	names := []string{"all"}
	for _, q := range Quirks {
		names = append(names, q.Name)
		if slices.Contains(chosen, q.Name) || slices.Contains(chosen, "all") && !q.Fatal {
			quirks = append(quirks, q.Name)
		}
	}
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("unknown quirk %q%s", name, suggest.Hint(name, names))
		}
	}
	return quirks, nil
}
