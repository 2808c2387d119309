// Package operator asks a person at the bench to work a terminal, and to say
// what it shows.
package operator

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

// The reasons for which a prompt gets no answer.
var (
	ErrAbsent  = errors.New("the step needs an operator, and no terminal is attached to standard input")
	ErrSkipped = errors.New("the operator skipped the step")
	ErrAway    = errors.New("the operator did not answer in time")
)

// Operator is the person at a keyboard, or with nil, nobody.
type Operator struct {
	in      io.Reader
	out     io.Writer
	timeout time.Duration

	listen sync.Once
	lines  chan string
	// turn is held for a whole prompt, and guards away.
	turn sync.Mutex
	// away is set from a prompt that timed out until something is typed, so
	// that an unattended run waits only once.
	away bool
}

// At returns the operator at in, or nil unless that is a terminal: a script's
// yes is no observation.
func At(in io.Reader, out io.Writer, timeout time.Duration) *Operator {
	if file, ok := in.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	return New(in, out, timeout)
}

// New returns an operator who reads out and types into in.
func New(in io.Reader, out io.Writer, timeout time.Duration) *Operator {
	return &Operator{in: in, out: out, timeout: timeout, lines: make(chan string, 64)}
}

// Instruct has the operator do something.
func (o *Operator) Instruct(ctx context.Context, action string) error {
	_, err := o.prompt(ctx, action+", then press Enter (s skips). ", map[string]bool{"": true})
	return err
}

// Ask puts a question to the operator.
func (o *Operator) Ask(ctx context.Context, question string) (bool, error) {
	return o.prompt(ctx, question+" [y/n] (s skips) ", map[string]bool{"y": true, "yes": true, "n": false, "no": false})
}

func (o *Operator) prompt(ctx context.Context, text string, answers map[string]bool) (bool, error) {
	if o == nil {
		return false, ErrAbsent
	}
	o.turn.Lock()
	defer o.turn.Unlock()
	o.listen.Do(func() { go o.read() })
	for len(o.lines) > 0 { // What was typed ahead answers nothing.
		<-o.lines
		o.away = false
	}
	if o.away {
		return false, ErrAway
	}
	for timeout := time.After(o.timeout); ; {
		fmt.Fprint(o.out, "\nOperator: "+text)
		line, err := o.next(ctx, timeout)
		if answer, valid := answers[line]; valid || err != nil {
			return answer && err == nil, err
		}
	}
}

func (o *Operator) next(ctx context.Context, timeout <-chan time.Time) (string, error) {
	select {
	case line, open := <-o.lines:
		if !open {
			return "", ErrAbsent
		}
		if line == "s" || line == "skip" {
			return "", ErrSkipped
		}
		return line, nil
	case <-timeout:
		o.away = true
		fmt.Fprintln(o.out, "\nNo answer: steps that need you are inconclusive until you press Enter.")
		return "", ErrAway
	case <-ctx.Done():
		return "", ctx.Err()
	}
}

func (o *Operator) read() {
	defer close(o.lines)
	for lines := bufio.NewScanner(o.in); lines.Scan(); {
		o.lines <- strings.ToLower(strings.TrimSpace(lines.Text()))
	}
}
