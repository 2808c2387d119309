package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/tetratester/tetratester/internal/reports/reporttest"
)

func TestVerifyRejectsAnEditedVerdictAndReportDoesNotLaunderIt(t *testing.T) {
	dir := failedRun(t)
	private, _ := keyPair(t)
	expectCLI(t, []string{"verify", dir}, 0, "1 verdict derived again", "Only a signature shows forgery")
	editFile(t, filepath.Join(dir, "results.json"), `"verdict": "fail"`, `"verdict": "pass"`)
	expectCLI(t, []string{"report", dir}, 0, "will not verify")
	expectCLI(t, []string{"report", dir, "--sign", private}, exitUsage, "cannot be vouched for")
	expectCLI(t, []string{"verify", dir, "--sign", private}, exitFail, "results.json has changed", "say pass, but its trace gives fail")
	if _, err := os.Stat(filepath.Join(dir, "manifest.sig")); err == nil {
		t.Error("it was signed")
	}
}

func TestVerifyRejectsAnEditedTraceAndPrintsNoEscapeSequence(t *testing.T) {
	dir := failedRun(t)
	editFile(t, filepath.Join(dir, "traces", reporttest.Failing+".json"), `{"op":"ok"}`, `{"op":"unsupported","reason":"\u001b[2J"}`)
	expectCLI(t, []string{"verify", dir}, exitFail, reporttest.Failing+".json has changed", "its trace gives inconclusive", `\x1b[2J`)
}

func TestASignatureIsCheckedAndNotBrokenByAccident(t *testing.T) {
	private, public := keyPair(t)
	_, stranger := keyPair(t)
	signedLater := failedRun(t)
	expectCLI(t, []string{"verify", signedLater, "--sign", private}, 0, "Now signed")
	for _, dir := range []string{failedRun(t, "--sign", private), signedLater} {
		expectCLI(t, []string{"report", dir}, exitUsage, "is signed")
		expectCLI(t, []string{"verify", dir}, 0, "came with the folder")
		expectCLI(t, []string{"verify", dir, "--key", public}, 0, "good, by the key")
		expectCLI(t, []string{"verify", dir, "--key", stranger}, exitFail, "did not sign")
	}
}

func TestAUsersCasesAreReplayedWithoutTheirFiles(t *testing.T) {
	features, out := t.TempDir(), t.TempDir()
	reporttest.Must(t, os.WriteFile(filepath.Join(features, "own.feature"), []byte(`Feature: Ours
  @ACME-01.1 @swmi @hold
  Scenario: A call is held
    Given Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK
`), 0o600))
	expectCLI(t, []string{"run", "ACME-01", "--features", features, "--out", out}, exitFail)
	reporttest.Must(t, os.RemoveAll(features))
	expectCLI(t, []string{"verify", out}, 0, "1 verdict derived again")
	editFile(t, filepath.Join(out, "results.json"), "Feature: Ours", "Feature: Mine")
	expectCLI(t, []string{"verify", out}, exitFail, "own.feature in the results has changed")
}
