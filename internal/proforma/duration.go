package proforma

import (
	"fmt"
	"regexp"
	"strings"
	"time"
)

var (
	unitless = regexp.MustCompile(`^[0-9]+(\.[0-9]+)?$`)
	unitWord = regexp.MustCompile(`[a-z]+`)

	// splitNumber matches "1 5s", which must not be read as 15s.
	splitNumber = regexp.MustCompile(`[0-9.] [0-9.]`)

	// thousands matches "5.000 ms", which is 5 s to much of Europe.
	thousands = regexp.MustCompile(`^[1-9][0-9]{0,2}\.000 ?ms$`)

	// units maps the spellings of a unit to that of time.ParseDuration.
	units = map[string]string{
		"msec": "ms", "millisecond": "ms", "milliseconds": "ms",
		"sec": "s", "secs": "s", "second": "s", "seconds": "s",
		"min": "m", "mins": "m", "minute": "m", "minutes": "m",
		"hour": "h", "hours": "h",
	}
)

// parseDuration reads "5s", "5 s", "5000ms", "1.5 seconds" or "1 min 30 s".
func parseDuration(s string) (value, error) {
	d, err := time.ParseDuration(strings.ReplaceAll(shortUnits(s), " ", ""))
	switch {
	case err != nil && unitless.MatchString(s):
		return value{}, fmt.Errorf("%s has no unit; write %[1]ss or %[1]sms", s)
	case err != nil || splitNumber.MatchString(s):
		return value{}, fmt.Errorf("%q is not a duration; write it as 5s, 1.5s, 500ms or 2min", s)
	case thousands.MatchString(shortUnits(s)):
		return value{}, fmt.Errorf("%q is ambiguous; write %ds or %[2]dms", s, d.Milliseconds())
	case d < 0:
		return value{}, fmt.Errorf("%q is negative", s)
	case d > maxDuration:
		return value{}, fmt.Errorf("%q is longer than our limit of %.0f hours", s, maxDuration.Hours())
	case d%time.Millisecond != 0:
		return value{}, fmt.Errorf("%q is finer than the millisecond that the test port counts in", s)
	}
	return durationValue(d), nil
}

func shortUnits(s string) string {
	return unitWord.ReplaceAllStringFunc(strings.ToLower(s), func(word string) string {
		if short, ok := units[word]; ok {
			return short
		}
		return word
	})
}

// durationValue names a duration in the largest unit that keeps it whole.
func durationValue(d time.Duration) value {
	unit, name := time.Millisecond, "ms"
	switch {
	case d > time.Minute && d%time.Minute == 0:
		unit, name = time.Minute, "min"
	case d%time.Second == 0:
		unit, name = time.Second, "s"
	}
	return value{text: fmt.Sprintf("%d%s", int64(d/unit), name), number: int64(d)}
}
