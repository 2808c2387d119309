package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"

	"github.com/spf13/pflag"

	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/shipped"
)

const selectorHelp = "A selector is a service (hold), a service and role (hold/swmi), a clause with its\n" +
	"subclauses (hold:5.4.2), a requirement or case ID, or a glob ('HOLD-MS-1*')."

// suiteFlags are those of every command that works on the cases.
type suiteFlags struct{ pics, features string }

func (f *suiteFlags) add(flags *pflag.FlagSet, profile string) {
	flags.StringVar(&f.pics, "pics", profile, "the `PROFILE`: a file, or a built-in name")
	flags.StringVar(&f.features, "features", "", "a `DIR` of your own feature files, to add to the suite")
}

func (f *suiteFlags) catalog() (*catalog.Catalog, error) {
	c, err := shipped.Catalog()
	if err != nil || f.features == "" {
		return c, err
	}
	if info, err := os.Stat(f.features); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("--features: %s is not a folder", f.features)
	}
	before := len(c.Cases)
	if err := c.AddOwnFeatures(os.DirFS(f.features), f.features); err != nil {
		return nil, err
	}
	if len(c.Cases) == before {
		return nil, fmt.Errorf("--features: %s has no scenario in any .feature file", f.features)
	}
	return c, nil
}

func printJSON(out io.Writer, value any) error {
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", " ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
