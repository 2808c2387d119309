package main

import (
	"io"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/tetratester/tetratester/internal/version"
)

func TestEveryCommandsHelpHasAnExampleOfIt(t *testing.T) {
	walk(rootCommand(nil, io.Discard, io.Discard), func(command *cobra.Command) {
		help, _, _ := cli("", append(strings.Fields(command.CommandPath())[1:], "--help")...)
		_, examples, _ := strings.Cut(help, "\nExamples:\n")
		if examples, _, _ = strings.Cut(examples, "\nFlags:"); !strings.Contains(examples, command.CommandPath()) {
			t.Errorf("%s has the examples %q", command.CommandPath(), examples)
		}
	})
}

func TestTheShellCompletesNames(t *testing.T) {
	for line, want := range map[string]string{
		"run hold/s":                "hold/swmi",
		"list hold HOLD-SWMI-04.":   "HOLD-SWMI-04.1",
		"run --pics min":            "minimal",
		"simulate --fault hold-wro": "hold-wrong-refusal-cause",
		"run --variant automatic-":  "automatic-response",
		"report --format ju":        "junit",
	} {
		expectCLI(t, strings.Fields(cobra.ShellCompRequestCmd+" "+line), 0, want+"\n")
	}
	expectCLI(t, []string{"completion", "bash"}, 0, "__start_tetratester")
}

func TestVersion(t *testing.T) {
	expectCLI(t, []string{"--version"}, 0, "tetratester version "+version.String())
}
