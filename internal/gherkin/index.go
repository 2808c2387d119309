package gherkin

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/parallel"
)

// Index has the titles and tags of feature files, so that only the files that
// are to run need parsing. It knows a file by its name and digest, and so is
// never wrong: a file that has changed is parsed.
type Index map[string][]string

func indexKey(name string, data []byte) string {
	return fmt.Sprintf("%s %.8x", name, sha256.Sum256(data))
}

// FormatIndex returns the text of an index: a line for each file, and under it
// the line number, the tags and the title of each scenario, each after a tab.
func FormatIndex(scenarios []*Scenario) string {
	var out strings.Builder
	for i, s := range scenarios {
		if i == 0 || s.file != scenarios[i-1].file {
			fmt.Fprintln(&out, indexKey(s.file.name, []byte(s.file.text)))
		}
		fmt.Fprintf(&out, "\t%s\t%s\t%s\n", s.Source[len(s.file.name)+1:], strings.Join(s.Tags, " "), s.Title)
	}
	return out.String()
}

// ParseIndex is the inverse of FormatIndex.
func ParseIndex(text string) Index {
	index, key := Index{}, ""
	for line := range strings.SplitSeq(text, "\n") {
		if entry, ok := strings.CutPrefix(line, "\t"); ok {
			index[key] = append(index[key], entry)
		} else {
			key = line
		}
	}
	return index
}

// scenarios returns those of a file, or nil if the index lacks it.
func (index Index) scenarios(name string, data []byte) []*Scenario {
	f := &file{name: name, text: string(data)}
	for _, entry := range index[indexKey(name, data)] {
		line, entry, _ := strings.Cut(entry, "\t")
		tags, title, _ := strings.Cut(entry, "\t")
		f.unparsed = append(f.unparsed, &Scenario{Title: title, Source: name + ":" + line, Tags: strings.Fields(tags), file: f})
	}
	return f.unparsed
}

// parseRest gives steps to the scenarios that came from an index.
func parseRest(scenarios []*Scenario) error {
	var files []*file
	for _, s := range scenarios {
		if s.file.unparsed != nil && !slices.Contains(files, s.file) {
			files = append(files, s.file)
		}
	}
	parsed, err := parallel.Map(context.Background(), files, func(f *file) ([]*Scenario, error) {
		return Parse(f.name, []byte(f.text))
	})
	if err != nil {
		return err
	}
	for i, f := range files {
		if len(parsed[i]) != len(f.unparsed) {
			return fmt.Errorf("%s has %d scenarios, and its index %d", f.name, len(parsed[i]), len(f.unparsed))
		}
		for j, s := range parsed[i] {
			f.unparsed[j].steps, f.prose = s.steps, s.file.prose
		}
		f.unparsed = nil
	}
	return nil
}
