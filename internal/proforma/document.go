package proforma

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"
)

// Our limits on a profile, which docs/profiles.md states.
const (
	maxSize     = 256 << 10
	maxDepth    = 8
	maxAliases  = 64
	maxMembers  = 100
	maxText     = 200
	maxDuration = 24 * time.Hour
)

// A lineError is a fault at a line of a profile.
type lineError struct {
	line int
	text string
}

func (e *lineError) Error() string { return e.text }

func errorAt(line int, format string, args ...any) error {
	return &lineError{line, fmt.Sprintf(format, args...)}
}

// parseDocument reads one YAML document within our limits, with its aliases
// unexpanded. An empty document is a null.
func parseDocument(source string) (*yaml.Node, error) {
	if len(source) > maxSize {
		return nil, fmt.Errorf("larger than our limit of %d KiB for a profile", maxSize>>10)
	}
	root := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!null", Line: 1}
	decoder := yaml.NewDecoder(strings.NewReader(source))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			aliases := 0
			return root, checkLimits(root, 1, &aliases)
		case err != nil:
			return nil, syntaxError(err, source)
		case isNull(document.Content[0]):
		case !isNull(root):
			return nil, errorAt(document.Line, `a second YAML document starts here; remove the "---"`)
		default:
			root = document.Content[0]
		}
	}
}

func checkLimits(node *yaml.Node, depth int, aliases *int) error {
	if len(node.Content) > 0 && depth > maxDepth {
		return errorAt(node.Line, "nested deeper than our limit of %d levels", maxDepth)
	}
	if node.Kind == yaml.AliasNode {
		if *aliases++; *aliases > maxAliases {
			return errorAt(node.Line, "more aliases than our limit of %d", maxAliases)
		}
	}
	for _, child := range node.Content {
		if err := checkLimits(child, depth+1, aliases); err != nil {
			return err
		}
	}
	return nil
}

var (
	yamlMessage = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)
	tabIndent   = regexp.MustCompile(`(?m)^ *\t\s*[^#\s]`)
)

// syntaxError rewords the YAML library's error, which has its line only as text.
func syntaxError(err error, source string) error {
	if at := tabIndent.FindStringIndex(source); at != nil {
		return errorAt(strings.Count(source[:at[0]], "\n")+1, "indented with a tab; YAML takes only spaces")
	}
	parts := yamlMessage.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(parts[1]) // 0 if it names none
	return errorAt(line, "not valid YAML: %s", parts[2])
}

func resolved(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.ShortTag() == "!!null" }
