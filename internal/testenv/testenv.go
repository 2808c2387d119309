// Package testenv finds what some tests need from outside the module. A test
// skips when that is absent, unless TETRATESTER_CI is set: then it fails.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Root returns the module's top folder.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// Shared returns the path of a file in the folder "shared" beside the module.
func Shared(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(Root(), "..", "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		absent(t, "../shared/"+name)
	}
	return path
}

// Tool returns the path of a program.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		absent(t, name)
	}
	return path
}

func absent(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("TETRATESTER_CI") != "" {
		t.Fatalf("%s is absent, and CI must run this test", what)
	}
	t.Skipf("%s is absent", what)
}
