package suggest

import "testing"

func TestHint(t *testing.T) {
	known := []string{"invocation result", "invocation failure cause"}
	for word, want := range map[string]string{
		"Invokation result": `; did you mean "invocation result"?`,
		"ssi":               "",
	} {
		if got := Hint(word, known); got != want {
			t.Errorf("Hint(%q) = %q, want %q", word, got, want)
		}
	}
}
