package shipped

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/testenv"
)

const module = "github.com/tetratester/tetratester/"

// dependencies returns all of ours that the packages import, directly or not.
func dependencies(t *testing.T, pattern string) []string {
	t.Helper()
	list := exec.CommandContext(t.Context(), testenv.Tool(t, "go"), "list", "-deps", "./"+pattern)
	list.Dir = testenv.Root()
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	var ours []string
	for path := range strings.FieldsSeq(string(out)) {
		if name, ok := strings.CutPrefix(path, module); ok {
			ours = append(ours, name)
		}
	}
	if len(ours) == 0 {
		t.Fatalf("%s names no package", pattern)
	}
	return ours
}

func TestImportsPointOneWay(t *testing.T) {
	cases := []string{"suites", "features", "internal/catalog", "internal/steps", "internal/scene"}
	judge := append([]string{"internal/tester"}, cases...)
	for pattern, forbidden := range map[string][]string{
		"codec/...":              append([]string{"adapters", "results", "internal/vocabulary", "internal/proforma"}, judge...),
		"internal/tester":        append([]string{"internal/reference"}, cases...),
		"internal/reference/...": judge,
		"suites/...":             {"internal/reference"},
		"internal/reports":       append([]string{"internal/reference", "internal/campaign"}, judge...),
	} {
		for _, name := range dependencies(t, pattern) {
			if slices.ContainsFunc(forbidden, func(f string) bool { return name == f || strings.HasPrefix(name, f+"/") }) {
				t.Errorf("%s depends on %s", pattern, name)
			}
		}
	}
}
