package proforma

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/tetratester/tetratester/internal/suggest"
	"github.com/tetratester/tetratester/internal/textfile"
)

// formatVersion is the version of the profile format.
const formatVersion = 1

// Load is Open, but refuses a profile in which Review finds an error.
func Load(nameOrPath string) (*Profile, error) {
	p, err := Open(nameOrPath)
	if err != nil {
		return nil, err
	}
	faults := slices.DeleteFunc(p.Review(), func(f Finding) bool { return f.Severity != Error })
	if len(faults) == 0 {
		return p, nil
	}
	more := ""
	if len(faults) > 1 {
		more = fmt.Sprintf(`; "tetratester pics check" lists %d more`, len(faults)-1)
	}
	return nil, fmt.Errorf("%s: %s%s", p.Position(faults[0].Line), faults[0], more)
}

// Open returns the built-in profile of that name, or else parses a file.
// If there is no such file, "random-7" is Random(7).
func Open(nameOrPath string) (*Profile, error) {
	if p, ok := Builtin(nameOrPath); ok {
		return p, nil
	}
	source, err := textfile.Read(nameOrPath)
	if seed, ok := randomSeed(nameOrPath); ok && errors.Is(err, fs.ErrNotExist) {
		return Random(seed), nil
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("profile %q is neither a file nor a built-in (%s)%s",
			nameOrPath, strings.Join(Builtins(), ", "), suggest.Hint(nameOrPath, Builtins()))
	}
	if err != nil {
		return nil, err
	}
	return parse(nameOrPath, source)
}

// Parse reads a profile in any encoding that package textfile takes, and does
// not review it. An error is one line, which starts with the name and the line.
func Parse(name string, data []byte) (*Profile, error) {
	source, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return parse(name, source)
}

// Position returns "name:line", or for line 0 the name alone.
func (p *Profile) Position(line int) string { return position(p.name, line) }

func position(name string, line int) string {
	if line == 0 {
		return name
	}
	return fmt.Sprintf("%s:%d", name, line)
}

func parse(name, source string) (*Profile, error) {
	form := theCatalogue()
	r := reader{form: form, stated: make([]statement, len(form.items))}
	if err := r.document(source); err != nil {
		at := &lineError{}
		errors.As(err, &at)
		return nil, fmt.Errorf("%s: %w", position(name, at.line), err)
	}
	return newProfile(name, form, r.stated), nil
}

// A reader collects the statements of a YAML document. It descends only into
// groups of the proforma, so no alias can make it loop or do much work.
type reader struct {
	form   *catalogue
	stated []statement
}

func (r *reader) document(source string) error {
	root, err := parseDocument(source)
	if err != nil {
		return err
	}
	if root.Kind != yaml.MappingNode {
		return errors.New(`not a profile: it has no "key: value" lines; "tetratester pics init" prints one to start from`)
	}
	// The version comes first, as another version may have other keys.
	if err := checkFormat(root); err != nil {
		return err
	}
	return r.group("", root)
}

func checkFormat(root *yaml.Node) error {
	for pair := range slices.Chunk(root.Content, 2) {
		if pair[0].Value != "format" {
			continue
		}
		stated := resolved(pair[1]).Value
		if v, err := parseInt(stated); err != nil || v.number != formatVersion {
			return errorAt(pair[0].Line, "format is %.20q, but this tetratester reads only format %d", stated, formatVersion)
		}
		return nil
	}
	return errorAt(root.Line, `the key "format" is missing; start the profile with "format: %d"`, formatVersion)
}

// group reads a mapping whose keys continue the IDs that start with prefix.
func (r *reader) group(prefix string, mapping *yaml.Node) error {
	seen := map[string]int{}
	for pair := range slices.Chunk(mapping.Content, 2) {
		key, line := resolved(pair[0]), pair[0].Line
		if key.Kind != yaml.ScalarNode || key.Value == "<<" {
			return errorAt(line, "a key must be a plain name; lists, mappings and merges (<<) are not read as keys")
		}
		id := prefix + key.Value
		if first, twice := seen[id]; twice {
			return duplicate(id, line, first)
		}
		seen[id] = line
		if err := r.entry(id, line, resolved(pair[1])); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) entry(id string, line int, node *yaml.Node) error {
	it, members := r.form.byID[id], r.form.groups[id]
	switch {
	case id == "format":
		return nil
	case it != nil:
		return r.answer(it, line, node)
	case members == nil:
		return errorAt(line, "unknown key %.80q%s", id, r.form.hint(id))
	case node.Kind == yaml.MappingNode:
		return r.group(id+".", node)
	case isNull(node):
		return nil
	}
	return errorAt(line, "%s takes keys, not a value; put %q under it", id, strings.TrimPrefix(members[0].id, id+".")+":")
}

func (r *reader) answer(it *item, line int, node *yaml.Node) error {
	if first := r.stated[it.index]; first.given {
		return duplicate(it.id, line, first.line)
	}
	v, err := it.parseNode(node)
	if err != nil {
		at := &lineError{line: line}
		errors.As(err, &at) // A table names the line of its row.
		return errorAt(at.line, "%s: %v", it.id, err)
	}
	r.stated[it.index] = statement{value: v, given: true, line: line}
	return nil
}

func duplicate(id string, line, first int) error {
	return errorAt(line, "duplicate key %q, first on line %d; merge the two or remove one", id, first)
}

// hint ends the error for an unknown key. The key may be right but wrongly
// indented, or be a misspelling of one in its group.
func (c *catalogue) hint(id string) string {
	cut := strings.LastIndex(id, ".") + 1
	prefix, key := id[:cut], id[cut:]
	var siblings, elsewhere []string
	for _, known := range slices.Concat(c.ids, slices.Sorted(maps.Keys(c.groups))) {
		if rest, ok := strings.CutPrefix(known, prefix); ok && !strings.Contains(rest, ".") {
			siblings = append(siblings, rest)
		} else if strings.HasSuffix("."+known, "."+key) {
			elsewhere = append(elsewhere, known)
		}
	}
	if near := suggest.Nearest(id, elsewhere); near != "" {
		return fmt.Sprintf("; did you mean %q? Check the indentation", near)
	}
	if near := suggest.Nearest(key, siblings); near != "" {
		return fmt.Sprintf("; did you mean %q?", prefix+near)
	}
	if len(siblings) == 0 {
		return suggest.Hint(id, c.ids)
	}
	return "; the keys here are " + strings.Join(siblings, ", ")
}
