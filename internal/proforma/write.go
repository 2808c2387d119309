package proforma

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// YAML returns the canonical form: every item that applies, in the order of the
// proforma. Profiles that mean the same have the same form, and it parses back.
func (p *Profile) YAML() []byte { return p.write(p.applies, false) }

// Digest returns the SHA-256 of the canonical form, in hexadecimal.
func (p *Profile) Digest() string { return fmt.Sprintf("%x", sha256.Sum256(p.YAML())) }

// Commented returns the canonical form with each item's question and rules.
func (p *Profile) Commented() []byte { return p.write(p.applies, true) }

const templateHeader = `# A tetratester profile: what the equipment implements (PICS), and how to test
# it (PIXIT). It starts with every service and no option. Correct each answer,
# the timers above all, and then run: tetratester pics check FILE

`

// Template returns a valid, commented profile to fill in for some roles. It
// also has the items that apply only once an option is turned on.
func Template(chosen []string) ([]byte, error) {
	if len(chosen) == 0 {
		return nil, errors.New("name a role: " + strings.Join(roles, " or "))
	}
	var members []string
	for _, role := range chosen {
		member, err := theCatalogue().byID["roles"].parseScalar(role)
		if err != nil {
			return nil, err
		}
		members = append(members, member.text)
	}
	narrowed := func(name string) *Profile { return must(builtins()[name].With("roles", strings.Join(members, ","))) }
	blank := narrowed("minimal")
	for _, id := range []string{peiCommands, peiResults} {
		blank = must(blank.With(id, "{}")) // The built-ins have the simulator's rows.
	}
	return append([]byte(templateHeader), blank.write(narrowed("reference").applies, true)...), nil
}

func (p *Profile) write(shown []bool, comments bool) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "format: %d\n", formatVersion)
	var open []string
	for _, it := range p.form.items {
		if !shown[it.index] {
			continue
		}
		if comments {
			out.WriteByte('\n')
		}
		keys, groups := strings.Split(it.id, "."), groupsOf(it.id)
		for depth, group := range groups {
			if !slices.Contains(open, group) {
				fmt.Fprintf(&out, "%*s%s:\n", 2*depth, "", keys[depth])
			}
		}
		open = groups
		indent := strings.Repeat("  ", len(groups))
		if comments {
			it.describe(&out, indent)
		}
		answer := " " + it.format(p.values[it.index])
		if it.kind == table {
			answer = it.formatTable(p.values[it.index])
		}
		fmt.Fprintf(&out, "%s%s:%s\n", indent, keys[len(groups)], answer)
	}
	return out.Bytes()
}

func (it *item) describe(out *bytes.Buffer, indent string) {
	writeComment(out, indent, strings.Fields(it.question))
	words := strings.Fields(it.rules())
	if source := it.source(); source != "" {
		words = append(words, "["+source+"]") // as one word, to keep it on one line
	}
	writeComment(out, indent, words)
}

// writeComment wraps a comment at 80 columns.
func writeComment(out *bytes.Buffer, indent string, words []string) {
	line := indent + "#"
	for _, word := range words {
		if len(line)+1+len(word) > 80 {
			fmt.Fprintln(out, line)
			line = indent + "#"
		}
		line += " " + word
	}
	fmt.Fprintln(out, line)
}

// rules words an item's status, bounds and implications.
func (it *item) rules() string {
	var rules []string
	switch status := it.status(); {
	case status == Conditional:
		rules = append(rules, "mandatory if "+it.condition())
	case it.when != "":
		rules = append(rules, "optional if "+it.when)
	default:
		rules = append(rules, string(status))
	}
	if it.choices != nil {
		rules = append(rules, it.expected())
	}
	if len(it.bounds) > 0 {
		rules = append(rules, it.boundsInWords())
	}
	if len(it.needs) > 0 {
		rules = append(rules, "needs "+strings.Join(it.needs, " and "))
	}
	return "(" + strings.Join(rules, "; ") + ")"
}

// boundsInWords returns "shall be at least 5s; our limit: at most 60s".
func (it *item) boundsInWords() string {
	var rules, limits []string
	for _, b := range it.bounds {
		if b.ours {
			limits = append(limits, b.relation())
		} else {
			rules = append(rules, b.String())
		}
	}
	if it.zeroOff && len(limits) > 0 {
		limits[0] = it.zero().text + ", or " + limits[0]
	}
	if len(limits) > 0 {
		rules = append(rules, "our limit: "+strings.Join(limits, " and "))
	}
	return strings.Join(rules, "; ")
}
