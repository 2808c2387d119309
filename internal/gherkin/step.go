package gherkin

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/tetratester/tetratester/internal/scene"
)

// Step is one phrase of the vocabulary.
type Step struct {
	// Phrase is a regular expression in which {user}, {peer}, {party},
	// {call}, {number}, {duration} and {text} each stand for a group.
	Phrase string
	// Role is the only role of the IUT that the step is for, or "".
	Role string
	// Example is a step that fits the phrase, and Doc says what it does.
	Example, Doc string
	// Do takes one string, int or time.Duration for each group, and lastly a
	// Table if the step may have one. It is either func(*scene.Scene, ...),
	// called each time the step is played, or func(Context, ...)
	// (scene.Action, error), called once so as to refuse bad input early.
	Do any
}

// Table is the rows under a step, whose text then ends in a colon.
type Table [][]string

// Context is what is known of a step before it is played.
type Context struct {
	Role     string
	Services scene.Services
}

var placeholders = strings.NewReplacer(
	"{user}", "("+strings.Join(scene.Users, "|")+")",
	"{peer}", "("+strings.Join(scene.Peers, "|")+")",
	"{party}", "("+strings.Join(scene.Parties, "|")+")",
	"{call}", `([A-Z][0-9]*)`,
	"{number}", `(\d+)`,
	"{duration}", `(\d+(?:\.\d+)? ?(?:ms|s|min))`,
	"{text}", `(.+)`,
)

// Pattern returns the phrase as godog matches it.
func (s Step) Pattern() *regexp.Regexp {
	return regexp.MustCompile("^" + placeholders.Replace(s.Phrase) + ":?$")
}

// bind converts the arguments, and returns what playing the step does.
func (s Step) bind(c Context, groups []string, table Table) (scene.Action, error) {
	if s.Role != "" && s.Role != c.Role {
		return nil, fmt.Errorf("this step is for the role %s, and the scenario tests the role %s", s.Role, c.Role)
	}
	do := reflect.ValueOf(s.Do)
	args := make([]reflect.Value, 0, len(groups)+1)
	for i, text := range groups {
		arg, err := convert(text, do.Type().In(i+1))
		if err != nil {
			return nil, err
		}
		args = append(args, reflect.ValueOf(arg))
	}
	if do.Type().NumIn() > len(groups)+1 {
		args = append(args, reflect.ValueOf(table))
	} else if table != nil {
		return nil, fmt.Errorf("this step takes no table")
	}
	call := func(first any) []reflect.Value {
		return do.Call(append([]reflect.Value{reflect.ValueOf(first)}, args...))
	}
	if do.Type().In(0) != reflect.TypeFor[Context]() {
		return func(on *scene.Scene) { call(on) }, nil
	}
	out := call(c)
	err, _ := out[1].Interface().(error)
	return out[0].Interface().(scene.Action), err
}

func convert(text string, to reflect.Type) (any, error) {
	switch to {
	case reflect.TypeFor[int]():
		n, err := strconv.Atoi(text)
		if err != nil {
			return nil, fmt.Errorf("%q is not a number in range", text)
		}
		return n, nil
	case reflect.TypeFor[time.Duration]():
		if text == "" {
			return time.Duration(0), nil
		}
		return duration(text)
	}
	return text, nil
}

// duration refuses 0, which steps take for a duration that was left out.
func duration(text string) (time.Duration, error) {
	d, err := time.ParseDuration(strings.NewReplacer(" ", "", "min", "m").Replace(text))
	if err != nil || d <= 0 || d > maxDuration || d%time.Millisecond != 0 {
		return 0, fmt.Errorf("%s is not a whole number of milliseconds from 1 ms to our limit of %.0f min", text, maxDuration.Minutes())
	}
	return d, nil
}
