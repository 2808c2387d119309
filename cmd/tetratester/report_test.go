package main

import (
	"bytes"
	"crypto/ed25519"
	"crypto/x509"
	"encoding/pem"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
)

// expectCLI runs a command line, and wants that status and each text in its output.
func expectCLI(t *testing.T, line []string, status int, wants ...string) {
	t.Helper()
	stdout, stderr, got := cli("", line...)
	for _, want := range append(wants, "") {
		if got != status || !strings.Contains(stdout+stderr, want) {
			t.Fatalf("%q: want status %d and %q, got %d:\n%s%s", line, status, want, got, stdout, stderr)
		}
	}
}

// failedRun returns the folder of a run with one failure.
func failedRun(t *testing.T, flags ...string) string {
	t.Helper()
	out := t.TempDir()
	expectCLI(t, append([]string{"run", reporttest.Failing, "--fault", reporttest.Fault, "--out", out}, flags...), exitFail)
	return out
}

func editFile(t *testing.T, path, from, to string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil || !bytes.Contains(text, []byte(from)) {
		t.Fatalf("%s lacks %q: %v", path, from, err)
	}
	reporttest.Must(t, os.WriteFile(path, bytes.Replace(text, []byte(from), []byte(to), 1), 0o600))
}

func keyPair(t *testing.T) (privatePath, publicPath string) {
	public, private, _ := ed25519.GenerateKey(nil)
	save := func(kind string, der []byte) string {
		path := filepath.Join(t.TempDir(), "key.pem")
		reporttest.Must(t, os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}), 0o600))
		return path
	}
	privateDER, _ := x509.MarshalPKCS8PrivateKey(private)
	publicDER, _ := x509.MarshalPKIXPublicKey(public)
	return save("PRIVATE KEY", privateDER), save("PUBLIC KEY", publicDER)
}

func TestReportMakesWhatTheRunWouldHave(t *testing.T) {
	dir, elsewhere := failedRun(t), t.TempDir()
	expectCLI(t, []string{"report", dir, "--out", elsewhere}, 0, "FAIL: ", "report.pdf")
	first, _ := os.ReadFile(filepath.Join(dir, "manifest.sha256"))
	if again, _ := os.ReadFile(filepath.Join(elsewhere, "manifest.sha256")); !bytes.Equal(first, again) || bytes.Count(first, []byte("  ")) != 7 {
		t.Errorf("the run wrote\n%s\nand report\n%s", first, again)
	}
}

func TestFormatPicksWhatIsWrittenAndReportAddsTheRest(t *testing.T) {
	dir := failedRun(t, "--format", "json,junit")
	if entries, _ := os.ReadDir(dir); len(entries) != 4 {
		t.Errorf("the folder has %v", entries)
	}
	expectCLI(t, []string{"report", dir, "--format", "pdf", "--out", dir}, 0)
	expectCLI(t, []string{"verify", dir}, 0, "4 files")
}

func TestBadReportFlagsStopARunBeforeItStarts(t *testing.T) {
	_, public := keyPair(t)
	out := filepath.Join(t.TempDir(), "out")
	expectCLI(t, []string{"run", "--out", out, "--format", "htm"}, exitUsage, `did you mean "html"?`)
	expectCLI(t, []string{"run", "--out", out, "--sign", public}, exitUsage, "openssl genpkey")
	expectCLI(t, []string{"report", out}, exitUsage, "results.json")
	expectCLI(t, []string{"verify", out}, exitUsage, "results.json")
	if _, err := os.Stat(out); err == nil {
		t.Error("the folder was made")
	}
}

func TestDecodeReadsARunsCapture(t *testing.T) {
	path := filepath.Join(failedRun(t), "captures", reporttest.Failing+".pcapng")
	expectCLI(t, []string{"decode", path}, 0, "packet 1, ", "invocation failure cause = 3 (maximum reached)", "skipped: 0")
	file, _ := os.ReadFile(path)
	stdout, stderr, status := cli(string(file[:len(file)-9]), "decode", "--json", "-")
	if status != exitUsage || !strings.Contains(stderr, "cut short") || !strings.Contains(stdout, `"dir":"up","ssi":1001,"pdu":"U-INFO","ss":["HOLD INVOKE"]`) {
		t.Errorf("status %d: %s%s", status, stdout, stderr)
	}
	expectCLI(t, []string{"decode", "absent.pcap"}, exitUsage, "open absent.pcap")
	expectCLI(t, []string{"decode", "main.go"}, exitUsage, "neither a pcap nor a pcapng")
}
