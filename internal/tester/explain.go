package tester

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tetratester/tetratester/results"
)

// This file words findings. None of it runs in a case that passes.

const (
	// mostDetails bounds the elements that a finding quotes of one message,
	// and mostBystanders the messages that it lists beside a miss.
	mostDetails    = 6
	mostBystanders = 3
)

// explainMiss finds the message that came nearest, and names the difference.
// A message that an allowance covers is to blame only if it is of the kind expected.
func (t *T) explainMiss(limit time.Duration, alternatives []Pattern) results.Finding {
	var nearest miss
	for _, e := range t.inbox {
		for i := range alternatives {
			m := alternatives[i].compare(e, t.harmless)
			if m.nearness > nearest.nearness && (m.akin || !t.allowed(e)) {
				nearest = m
				nearest.alternative = i
			}
		}
	}
	finding := nearest.finding
	switch silence := fmt.Sprintf("within %s, up to %s", Seconds(limit), Seconds(t.now)); {
	case nearest.nearness == 0 && t.operator.declined > 0:
		finding.Received = "a no from the operator, at " + Seconds(t.now)
	case nearest.nearness == 0:
		finding.Received = "nothing " + silence
	case !nearest.akin:
		finding.Received = fmt.Sprintf("no such message %s; only %s", silence, t.bystanders(t.Events()[finding.Event-1]))
	}
	for i, p := range alternatives {
		if i != nearest.alternative || len(nearest.finding.Expected) == 0 {
			finding.Expected = append(finding.Expected, p.String())
		}
	}
	return finding
}

// allowed reports whether an allowance fits e.
func (t *T) allowed(e *Event) bool {
	return slices.ContainsFunc(t.allowances, func(a *Allowance) bool {
		return a.left != 0 && slices.ContainsFunc(a.patterns, func(p Pattern) bool { return p.match(e) != nil })
	})
}

// bystanders lists what is unclaimed, the nearest first. Any of it may have come
// in place of a missing message, or be waiting for a later step.
func (t *T) bystanders(nearest *Event) string {
	texts := []string{nearest.Detail()}
	for _, e := range t.inbox {
		if e != nearest && len(texts) < mostBystanders && !t.harmless(e) && !t.allowed(e) {
			texts = append(texts, e.Detail())
		}
	}
	return strings.Join(texts, "; and ")
}

// Detail is Describe, with the elements that tell e from others of its name.
func (e *Event) Detail() string {
	var details []string
	if e.Head != nil {
		details = e.Head.details(func(element string) bool { return element == "call identifier" || element == "disconnect cause" })
	}
	for _, r := range e.Riders {
		if r.Name != Notification {
			details = append(details, r.details(func(element string) bool { return !slices.Contains(framing, element) })...)
		}
	}
	if len(details) == 0 {
		return e.Describe()
	}
	if len(details) > mostDetails {
		details = append(details[:mostDetails], "...")
	}
	return fmt.Sprintf("%s [%s], at %s", e, strings.Join(details, "; "), Seconds(e.At))
}

// framing is what every SS PDU of one name has alike.
var framing = []string{"ss type", "ss pdu type", "routeing", "o-bit", "p-bit", "m-bit"}

// details gives a part's parameters, and those of its elements that are telling.
func (p *Part) details(telling func(element string) bool) (details []string) {
	for pdu := p.PDU; pdu != nil; pdu = pdu.SDU {
		for _, f := range pdu.Fields {
			if telling(f.Name) {
				details = append(details, f.Name+" = "+Field{Value: fmt.Sprint(f.Value), Meaning: f.Meaning()}.String())
			}
		}
	}
	for _, v := range p.named {
		if v.Label != PSS1Message && v.Text != "" {
			details = append(details, v.Label+" = "+v.Text)
		}
	}
	return details
}
