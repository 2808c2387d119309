package proforma

import (
	"fmt"
	"strings"
	"testing"
)

func reviewed(p *Profile) string {
	var lines []string
	for _, f := range p.Review() {
		lines = append(lines, fmt.Sprintf("%s: %s", f.Severity, f))
	}
	return strings.Join(lines, "\n")
}

func TestTerminalTimersMustReachTheirMinimum(t *testing.T) {
	for _, c := range []struct{ name, short, least, clause string }{
		{"invocation", "4999ms", "5s", "5.7.1"},
		{"retrieval", "4999ms", "5s", "5.7.2"},
		{"migration", "14999ms", "15s", "5.7.3"},
		{"roaming", "9999ms", "10s", "5.7.4"},
		{"repeat", "4999ms", "5s", "5.7.5"},
	} {
		id := "ms.hold." + c.name + "_timer"
		want := fmt.Sprintf("error: %s is %s, but shall be at least %s (EN 300 392-12-12, %s)", id, c.short, c.least, c.clause)
		if got := reviewed(changed(t, "reference", id+"="+c.short)); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestReviewOfAnswers(t *testing.T) {
	for _, c := range []struct{ base, changes, want string }{
		{"reference", "swmi.hold.location_change_timer=14999ms", ""},
		{"reference", "swmi.hold.location_change_timer=15s", "warning: swmi.hold.location_change_timer is 15s, but should be under 15s (EN 300 392-12-12, 5.7.6)"},
		{"reference", "ms.hold.max_calls=8", "error: ms.hold.max_calls is 8, but must be at most 7 (our limit: the PDUs count held calls in 3 bits)"},
		{"reference", "swmi.hold.max_calls=0", "error: swmi.hold.max_calls is 0, but must be at least 1 (our limit)"},
		{"reference", "swmi.hold.prepared_delay=2s", "error: swmi.hold.prepared_delay is 2s, but must be over pixit.response_time, which is 2s"},
		{"reference", "swmi.hold.prepared_delay=10s", "error: swmi.hold.prepared_delay is 10s, but must be under swmi.hold.location_change_timer"},
		{"reference", "pixit.parties.alice=16777214", ""},
		{"reference", "pixit.parties.alice=16777215", "error: pixit.parties.alice is 16777215, but must be at most 16777214"},
		{"reference", "pixit.network.mcc=1024", "error: pixit.network.mcc is 1024, but must be at most 1023"},
		{"reference", "pixit.parties.group=1002", "error: pixit.parties.bob and pixit.parties.group are both 1002"},
		{"reference", "pixit.network.location_area=20", "error: pixit.network.location_area and pixit.network.other_location_area are both 20"},
		{"reference", "pixit.peers.south.mnc=100", ""},
		{"reference", "pixit.peers.north.mnc=100", "error: pixit.network.mcc/pixit.network.mnc and pixit.peers.north.mcc/pixit.peers.north.mnc are both 901/100"},
		{"minimal", "swmi.isi=yes swmi.hold.migration=yes", "error: swmi.hold.migration is yes, which needs swmi.hold.location_change, but swmi.hold.location_change is no"},
		{"terminal", "ms.hold.migration=yes", "error: ms.hold.migration is yes, which needs ms.migration"},
		{"terminal", "ms.hold.migration_timer=1s", ""},
		{"terminal", "swmi.isi=yes swmi.duplex=yes", "warning: swmi.duplex is yes, but is ignored, as roles does not list swmi"},
	} {
		got := reviewed(changed(t, c.base, c.changes))
		if !strings.HasPrefix(got, c.want) || (got == "") != (c.want == "") || strings.Contains(got, "\n") {
			t.Errorf("%s:\n got %s\nwant %s", c.changes, got, c.want)
		}
	}
}

func TestReviewFindsWhatIsMissing(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"roles: [ms]\n", "", "error: roles is missing; it is mandatory, and takes a list of ms, swmi"},
		{"[ms]", "[]", "error: roles is missing"},
		{"    retrieval_timer: 5s\n", "", "error: ms.hold.retrieval_timer is missing; it is mandatory if ms.hold.supported"},
		{"max_calls: 2", "max_calls: 2\n    location_change: yes", "error: ms.hold.roaming_timer is missing; it is mandatory if ms.hold.location_change"},
		{"    supported: yes\n", "", "error: ms.hold.supported is missing, though the service has other answers"},
	} {
		if got := reviewed(must(edited(t, c.old, c.new))); !strings.HasPrefix(got, c.want) {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestAClashWithADefaultPointsAtTheFile(t *testing.T) {
	findings := must(edited(t, "alice: 123", "alice: 1002")).Review()
	if len(findings) != 1 || findings[0].Item != "pixit.parties.alice" || findings[0].Line != 14 {
		t.Errorf("got %#v", findings)
	}
}
