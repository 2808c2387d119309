package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestTheBenchCommandsExitWithTheirCause(t *testing.T) {
	absent := "pei://" + filepath.Join(t.TempDir(), "tty")
	for _, c := range []struct {
		args   []string
		status int
		want   string
	}{
		{[]string{"probe", "--iut", "reference"}, 0, "No problem was found"},
		{[]string{"probe", "--iut", absent}, exitFail, "no such port"},
		{[]string{"probe"}, exitUsage, `"iut" not set`},
		{[]string{"probe", "--iut", "usb://1"}, exitUsage, "pei://DEVICE"},
		{[]string{"run", "--iut", absent}, exitUsage, "--air"},
		{[]string{"simulate", "--quirk", "all"}, exitUsage, "needs --pty"},
		{[]string{"simulate", "--pty", "--pics", "swmi"}, exitUsage, "no terminal to simulate"},
	} {
		if stdout, stderr, status := cli("", c.args...); status != c.status || !strings.Contains(stdout+stderr, c.want) {
			t.Errorf("%v: status %d\n%s%s", c.args, status, stdout, stderr)
		}
	}
}
