// Package features holds the suite's Gherkin, by service and role.
package features

import "embed"

// FS has every feature file.
//
//go:embed */*/*.feature
var FS embed.FS
