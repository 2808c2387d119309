// Package pics loads profiles. A profile says what an implementation under
// test implements (its PICS) and how to test it (its PIXIT); it selects the
// test cases and gives them their values. docs/profiles.md describes the file.
package pics

import "github.com/tetratester/tetratester/internal/proforma"

// Profile is a profile that has passed static review. Get one from Load. It
// never changes, and is safe for concurrent use.
type Profile proforma.Profile

// Load returns the built-in profile of that name, or else reads a YAML file.
// It refuses a profile in which static review finds an error.
func Load(nameOrPath string) (*Profile, error) {
	p, err := proforma.Load(nameOrPath)
	return (*Profile)(p), err
}

// Builtins returns the names of the built-in profiles.
func Builtins() []string { return proforma.Builtins() }

// Name returns the built-in name or the path that the profile was loaded by.
func (p *Profile) Name() string { return (*proforma.Profile)(p).Name() }
