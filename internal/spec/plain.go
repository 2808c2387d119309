package spec

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/matchers"
	"github.com/onsi/gomega/types"

	"github.com/tetratester/tetratester/results"
)

// This file words a failed assertion as a step would: what was expected and
// what was received, without Go's types.

// separator parts the expected from the received in a failure message.
const separator = "\x00"

// plainGomega is a Gomega whose failure messages finding can read.
type plainGomega struct{ gomega.Gomega }

func (g plainGomega) Expect(actual any, extra ...any) gomega.Assertion {
	return plainAssertion{g.Gomega.Expect(actual, extra...)}
}

type plainAssertion struct{ gomega.Assertion }

func (a plainAssertion) To(m types.GomegaMatcher, description ...any) bool {
	return a.Assertion.To(plainMatcher{m}, description...)
}

func (a plainAssertion) NotTo(m types.GomegaMatcher, description ...any) bool {
	return a.Assertion.NotTo(plainMatcher{m}, description...)
}

type plainMatcher struct{ types.GomegaMatcher }

func (m plainMatcher) FailureMessage(actual any) string {
	want, alternatives := wanted(m.GomegaMatcher)
	if want == "" {
		return m.GomegaMatcher.FailureMessage(actual)
	}
	return want + separator + show(actual) + firstWrongBit(actual, alternatives)
}

func (m plainMatcher) NegatedFailureMessage(actual any) string {
	want, _ := wanted(m.GomegaMatcher)
	if want == "" {
		return m.GomegaMatcher.NegatedFailureMessage(actual)
	}
	return "not " + want + separator + show(actual)
}

// wanted words a matcher, or returns "". If it asks for one of some values, it
// also returns those.
func wanted(matcher types.GomegaMatcher) (text string, alternatives []any) {
	switch m := matcher.(type) {
	case *matchers.EqualMatcher:
		return show(m.Expected), []any{m.Expected}
	case *matchers.BeElementOfMatcher:
		return join(m.Elements, " or "), flatten(m.Elements)
	case *matchers.HaveExactElementsMatcher:
		return show(m.Elements), nil
	case *matchers.ConsistOfMatcher:
		return show(m.Elements) + ", in any order", nil
	case *matchers.ContainElementMatcher:
		return show(m.Element), nil
	case *matchers.BeNumericallyMatcher:
		return m.Comparator + " " + show(m.CompareTo), nil
	case *matchers.BeZeroMatcher:
		return "0", nil
	case *matchers.HaveOccurredMatcher:
		return "an error", nil
	}
	return "", nil
}

func show(value any) string { return join(value, "; ") }

func join(value any, between string) string {
	var texts []string
	for _, v := range flatten(value) {
		texts = append(texts, fmt.Sprint(v))
	}
	if len(texts) == 0 {
		return "none"
	}
	return strings.Join(texts, between)
}

// flatten returns the values in a slice, however nested, or else the value.
func flatten(value any) (values []any) {
	v := reflect.ValueOf(value)
	if v.Kind() != reflect.Slice {
		return []any{value}
	}
	for i := range v.Len() {
		values = append(values, flatten(v.Index(i).Interface())...)
	}
	return values
}

// firstWrongBit says where a string of bits leaves the nearest alternative.
func firstWrongBit(actual any, alternatives []any) string {
	bits, _ := actual.(string)
	if bits == "" || strings.Trim(bits, "01") != "" || len(alternatives) == 0 {
		return ""
	}
	same := 0
	for _, alternative := range alternatives {
		want := fmt.Sprint(alternative)
		for same < min(len(bits), len(want)) && bits[:same+1] == want[:same+1] {
			same++
		}
	}
	return fmt.Sprintf(", which first differs at its bit %d", same)
}

// finding splits a failure message, which starts with the assertion's description.
func finding(message string) results.Finding {
	before, received, plain := strings.Cut(message, separator)
	if plain {
		return results.Finding{Expected: []string{strings.Replace(before, "\n", ": ", 1)}, Received: received}
	}
	description, rest, ok := strings.Cut(message, "\nExpected\n")
	if !ok {
		description, rest = "the assertion to hold", strings.TrimPrefix(message, "Expected\n")
	}
	return results.Finding{
		Expected: []string{description},
		Received: "what fails this: expected " + strings.Join(strings.Fields(rest), " "),
	}
}
