package at

import (
	"errors"
	"fmt"
	"slices"
)

// ErrSilent reports a command that got no final result.
var ErrSilent = errors.New("no answer")

// The +CME ERROR numbers that we act on (6.16.2).
const (
	NotAllowed    = 3
	Unsupported   = 4
	BadDialString = 27
	CutShort      = 28
	Syntax        = 35
	Busy          = 42
)

var meanings = map[int]string{
	0: "terminal failure", NotAllowed: "not allowed now", Unsupported: "not supported",
	26: "bad dial string", BadDialString: "bad dial string", CutShort: "reply cut short", 30: "no service",
	31: "network time-out", 33: "wrong type", 34: "out of range", Syntax: "syntax error",
	40: "not in direct mode", 41: "transmit inhibit", Busy: "busy signalling", 43: "not in trunked mode",
	44: "unknown parameter", 100: "unknown error",
}

// Refusal is a final result other than success.
type Refusal struct {
	Command, Result string
	// Code is the number of a +CME ERROR, or -1.
	Code int
}

func (r *Refusal) Error() string {
	if meaning := meanings[r.Code]; meaning != "" {
		return fmt.Sprintf("the terminal answered %s with %s (%s)", r.Command, r.Result, meaning)
	}
	return fmt.Sprintf("the terminal answered %s with %s", r.Command, r.Result)
}

// Refused reports whether err is the terminal's answer, and not a broken line.
func Refused(err error) bool {
	var refusal *Refusal
	return errors.As(err, &refusal)
}

// RefusedWith reports whether err is that +CME ERROR.
func RefusedWith(err error, code int) bool {
	var refusal *Refusal
	return errors.As(err, &refusal) && refusal.Code == code
}

// final reports whether a line ends a command, and how it failed if it did.
func final(l Line, numeric bool) (refusal *Refusal, ends bool) {
	switch {
	case l.Text == "OK", l.Text == "CONNECT", numeric && l.Text == "0":
		return nil, true
	case l.Name == "+CME ERROR":
		if code, ok := l.Int(0); ok {
			return &Refusal{Result: l.Text, Code: code}, true
		}
	case numeric && l.Text == "4":
	case !slices.Contains([]string{"ERROR", "BUSY", "NO CARRIER", "NO DIAL TONE", "NO DIALTONE"}, l.Text):
		return nil, false
	}
	return &Refusal{Result: l.Text, Code: -1}, true
}
