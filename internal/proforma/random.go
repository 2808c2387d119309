package proforma

import (
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"
)

// A draw picks a value for an item, as written in YAML.
type draw func(*rand.Rand) string

func oneOf(values ...string) draw {
	return func(r *rand.Rand) string { return values[r.IntN(len(values))] }
}

// mostlyYes leans to yes, or an option that needs two others would be rare.
var mostlyYes = oneOf("yes", "yes", "yes", "no")

// between draws from a range, and favours its ends.
func between(low, high int) draw {
	return func(r *rand.Rand) string { return strconv.Itoa(pick(r, low, high)) }
}

// lasting draws a duration in steps of 100 ms, and favours the range's ends.
func lasting(low, high time.Duration) draw {
	const step = 100 * time.Millisecond
	return func(r *rand.Rand) string {
		return durationValue(step * time.Duration(pick(r, int(low/step), int(high/step)))).text
	}
}

func pick(r *rand.Rand, low, high int) int {
	switch r.IntN(10) {
	case 0:
		return low
	case 1:
		return high
	}
	return low + r.IntN(high-low+1)
}

// sometimes draws either zero or as d does.
func sometimes(d draw) draw {
	return func(r *rand.Rand) string { return oneOf("0", d(r))(r) }
}

// Random returns a profile in which Review finds nothing, always the same for a
// seed. It has both roles and every service, and varies the options, timers,
// limits, identities and readings.
func Random(seed uint64) *Profile {
	c := theCatalogue()
	// With a generator for each item, a new item leaves the others as they were.
	generators := make([]*rand.Rand, len(c.items))
	for i, it := range c.items {
		generators[i] = rand.New(rand.NewPCG(seed, uint64(crc32.ChecksumIEEE([]byte(it.id)))))
	}
	drawn := func(it *item) value { return it.random(generators[it.index]) }

	// Draw again what review objects to, and everything if that does not help.
	const attempts, repairs = 100, 20
	for range attempts {
		stated := c.derive(drawn)
		for range repairs {
			p := tidy(newProfile(fmt.Sprintf("random-%d", seed), c, stated))
			findings := p.Review()
			if len(findings) == 0 {
				return p
			}
			for _, finding := range findings {
				it := c.byID[finding.Item]
				stated[it.index].value = drawn(it)
			}
		}
	}
	panic("proforma: faulty declaration: the items' draws give no valid profile")
}

// randomSeed is the inverse of a random profile's name.
func randomSeed(name string) (uint64, bool) {
	digits, ok := strings.CutPrefix(name, "random-")
	seed, err := strconv.ParseUint(digits, 10, 64)
	return seed, ok && err == nil
}

func (it *item) random(r *rand.Rand) value {
	switch {
	case it.draw != nil:
		return must(it.parseYAML(it.draw(r)))
	case it.kind == table:
		return builtins()["reference"].values[it.index]
	case it.isOption():
		return must(parseBool(mostlyYes(r)))
	case it.kind == text && it.choices != nil:
		return value{text: oneOf(it.choices...)(r)}
	}
	return it.inMinimal()
}
