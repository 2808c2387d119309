// Package version says which build of tetratester this is.
package version

import "runtime/debug"

const module = "github.com/tetratester/tetratester"

// String returns the module's version as Go stamped it, also when it is a
// dependency of a user's program.
func String() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append([]*debug.Module{&info.Main}, info.Deps...) {
			if m.Path == module && m.Version != "" {
				return m.Version
			}
		}
	}
	return "(devel)"
}
