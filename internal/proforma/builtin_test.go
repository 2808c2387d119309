package proforma

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func builtinOf(t testing.TB, name string) *Profile {
	t.Helper()
	p, ok := Builtin(name)
	if !ok {
		t.Fatalf("no built-in %q", name)
	}
	return p
}

// checkClean fails unless p has no findings and both its printed forms load back equal.
func checkClean(t *testing.T, p *Profile) {
	t.Helper()
	for _, source := range [][]byte{p.YAML(), p.Commented()} {
		again, err := Parse("again", source)
		if err != nil {
			t.Fatalf("%s: %v", p.Name(), err)
		}
		if findings := append(p.Review(), again.Review()...); len(findings) > 0 {
			t.Fatalf("%s: %v", p.Name(), findings)
		}
		if !slices.Equal(p.Answers(), again.Answers()) || p.Digest() != again.Digest() {
			t.Fatalf("%s loads back as\n%s", p.Name(), again.YAML())
		}
	}
}

func TestBuiltinsAreCleanAndDiffer(t *testing.T) {
	seen := map[string]string{}
	for _, name := range Builtins() {
		p := builtinOf(t, name)
		checkClean(t, p)
		if twin, ok := seen[p.Digest()]; ok {
			t.Errorf("%s and %s are the same", name, twin)
		}
		seen[p.Digest()] = name
	}
}

func TestBuiltinsMeetTheirPurpose(t *testing.T) {
	for name, conditions := range map[string]string{
		"reference": `roles=ms roles=swmi ms.hold.max_calls=7 swmi.hold.max_calls=4 ms.hold.automatic_retry
			ms.hold.invocation_timer=5s ms.hold.retrieval_timer=5s ms.hold.migration_timer=15s
			ms.hold.roaming_timer=10s ms.hold.repeat_timer=5s swmi.hold.location_change_timer=10s
			swmi.hold.migration swmi.hold.prepared_delay=0s swmi.controls.stall_call pixit.ss_o_bit`,
		"minimal":         "roles=ms roles=swmi ms.hold.max_calls=1 swmi.hold.max_calls=1 pixit.ss_o_bit",
		"terminal":        "roles!=swmi ms.hold.location_change ms.hold.inform_2",
		"swmi":            "roles!=ms swmi.hold.interrogation",
		"isi-only":        "swmi.isi swmi.hold.location_change !swmi.hold.migration !ms.hold.migration",
		"delayed-restore": "swmi.hold.prepared_delay=3s ms.hold.max_calls=7",
		"unsupported":     "roles=ms swmi.isi ms.duplex !ms.hold.supported !swmi.hold.supported",
	} {
		for source := range strings.FieldsSeq(conditions) {
			if why := must(ParseCondition(source)).Why(builtinOf(t, name)); why != "" {
				t.Errorf("%s: %s", name, why)
			}
		}
	}
}

func TestMinimalHasEveryServiceAndNoOption(t *testing.T) {
	minimal := builtinOf(t, "minimal")
	for _, it := range theCatalogue().items {
		if it.isService() && !minimal.Bool(it.id) || it.isOption() && minimal.Bool(it.id) {
			t.Errorf("%s is %v", it.id, minimal.Bool(it.id))
		}
	}
}

func TestRandomIsCleanRepeatableAndVaried(t *testing.T) {
	seen := map[string]map[string]bool{}
	for seed := range uint64(200) {
		p := Random(seed)
		checkClean(t, p)
		if p.Digest() != Random(seed).Digest() || p.Name() != fmt.Sprint("random-", seed) {
			t.Fatalf("seed %d gives another profile each time, or the name %q", seed, p.Name())
		}
		if p.Duration("pixit.timer_tolerance.virtual") != 0 {
			t.Fatalf("seed %d has a tolerance", seed)
		}
		for _, a := range p.Answers() {
			if seen[a.ID] == nil {
				seen[a.ID] = map[string]bool{}
			}
			seen[a.ID][a.Value] = true
		}
	}
	for _, it := range theCatalogue().items {
		if (it.isOption() || it.draw != nil) && len(seen[it.id]) < 2 {
			t.Errorf("%s is only ever %v", it.id, seen[it.id])
		}
	}
}

func TestTemplateIsValidAndStaysSoWithAnOption(t *testing.T) {
	for _, role := range roles {
		source := string(must(Template([]string{role})))
		source = strings.Replace(source, " location_change: no", " location_change: yes", 1)
		p := must(Parse("template", []byte(source)))
		checkClean(t, p)
		if !slices.Equal(p.List("roles"), []string{role}) || !p.Bool(role+".hold.location_change") {
			t.Errorf("template for %s reads as\n%s", role, p.YAML())
		}
	}
}
