package pei

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/at"
	"github.com/tetratester/tetratester/internal/testenv"
)

// vector is a line that a real radio sent.
type vector struct {
	Line    string
	Meaning json.RawMessage
	meaning adapters.Params
	// before is the line that this one continues.
	before string
}

func vectors(t *testing.T) (all []vector) {
	data, err := os.ReadFile(testenv.Shared(t, "vectors/pei-lines.jsonl"))
	for line := range bytes.Lines(data) {
		var v vector
		if err = json.Unmarshal(line, &v); err == nil {
			err = json.Unmarshal(v.Meaning, &v.meaning)
		}
		if v.meaning.Has("continuation_of") {
			v.before = all[len(all)-1].Line + "|"
		}
		all = append(all, v)
	}
	if err != nil || len(all) == 0 {
		t.Fatalf("%d vectors: %v", len(all), err)
	}
	return all
}

// fields returns the meaning's values in their order, which is the line's.
func (v vector) fields() (fields []string) {
	decoder := json.NewDecoder(bytes.NewReader(v.Meaning))
	_, _ = decoder.Token()
	for decoder.More() {
		key, _ := decoder.Token()
		var value any
		if _ = decoder.Decode(&value); key != "continuation_of" {
			fields = append(fields, fmt.Sprint(value))
		}
	}
	return fields
}

func TestQuotedLinesSplitIntoTheirFields(t *testing.T) {
	for _, v := range vectors(t) {
		l, m := at.Parse(v.Line), v.meaning
		got, want := fmt.Sprint(l.Fields), fmt.Sprint(v.fields())
		switch {
		case m.Has("fields"):
			want = fmt.Sprint(m["fields"])
		case m.Has("text"), m.Has("manufacturer"):
			got, want = l.Value, m.Text("text")+m.Text("manufacturer")
		case m.Has("mcc"):
			got, want = l.Value, m.Text("mcc")+m.Text("mnc")+m.Text("ssi")
		case m.Has("vendor_unsolicited"):
			got, want = l.Name+":", strings.Fields(v.Line)[0]
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", v.Line, got, want)
		}
	}
}

func TestQuotedLinesThroughTheAdapter(t *testing.T) {
	for _, v := range vectors(t) {
		t.Run(v.Line, func(t *testing.T) {
			name, _, _ := strings.Cut(v.before+v.Line, ":")
			reply := []string{v.before + v.Line + "|OK"}
			switch {
			case v.meaning.Has("cc_instance"):
				withRig(t, nil, nil, nil, v.checkCallResult)
			case v.meaning.Has("code"):
				withRig(t, script{"ATD1002": {v.Line}}, nil, nil, func(r *rig) {
					r.asks(setup(101), dialled+"refused the terminal answered ATD1002 with "+v.Line)
				})
			case v.meaning.Has("reply_to"):
				withRig(t, script{"ATI": reply}, nil, nil, v.checkEquipment)
			case slices.Contains([]string{"+GMI", "+GMM", "+GMR", "+CNUMF", "+CREG", "+CTOM"}, name):
				withRig(t, script{"AT" + name: reply, "AT" + name + "?": reply}, nil, nil, v.checkEquipment)
			default: // It must disturb nothing, alone or inside another answer.
				withRig(t, script{"AT+CTSP=2,0,0": {strings.TrimPrefix(reply[0], "OK|")}}, nil, nil, func(r *rig) {
					r.says(v.before+v.Line, "")
					r.asks(setup(101), dialled+"ok")
				})
			}
		})
	}
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func (v vector) checkCallResult(r *rig) {
	m := v.meaning
	name, want := "TNCC-TX indication", map[string]any{"call": 1}
	switch {
	case m.Has("calling"):
		calling := m.Text("calling")
		name, want["calling_party_ssi"] = setupIndication, number(calling[max(len(calling)-8, 0):])
		if len(calling) == 17 {
			want["calling_party_extension"] = number(calling[:4])<<14 | number(calling[4:9])
		}
		want["hook_method"] = []string{"hook", "direct"}[m.Int("hook")]
		want["simplex_duplex"] = []string{"duplex", "simplex"}[m.Int("simplex")]
		want["communication_type"] = []string{"individual", "group"}[m.Int("comms_type")]
	case m.Has("hook"):
		name = []string{"TNCC-COMPLETE confirm", "TNCC-COMPLETE indication"}[m.Int("hook")]
	case m.Has("disconnect_cause"):
		name, want["disconnect_cause"] = releaseIndication, m.Int("disconnect_cause")
	case m.Has("tx_grant"):
		want["transmission_grant"] = m.Int("tx_grant")
	}
	r.says(v.Line, name+" "+strings.TrimPrefix(fmt.Sprint(want), "map"))
}

func (v vector) checkEquipment(r *rig) {
	m, e := v.meaning, r.terminal.Equipment
	place, err := r.terminal.Registration()
	got, want := e.Maker+e.Model+e.Revision, m.Text("text")+m.Text("manufacturer")
	itsi := func(digits string) string {
		mni, ssi := digits[:len(digits)-8], digits[len(digits)-8:]
		return fmt.Sprintf("%d-%d-%d", number(mni[:len(mni)-5]), number(mni[len(mni)-5:]), number(ssi))
	}
	switch {
	case v.before != "":
		got, want = e.ITSI.String(), itsi(strings.Trim(strings.Split(v.before, ",")[1], "|"))
	case m.Has("identity"), m.Has("mcc"):
		got, want = e.ITSI.String(), itsi(m.Text("identity")+m.Text("mcc")+m.Text("mnc")+m.Text("ssi"))
	case m.Has("reg_stat"):
		mni := m.Text("mni")
		got, want = place, fmt.Sprintf("registered in location area %d of the network %d-%d", m.Int("la"), number(mni[:3]), number(mni[3:]))
	case m.Has("ai_mode"):
		got, want = fmt.Sprint(strings.Contains(fmt.Sprint(err), "direct mode")), fmt.Sprint(m.Int("ai_mode") == 1)
	}
	if got != want {
		r.Errorf("got %s, want %s", got, want)
	}
}
