// Package spec turns Ginkgo specs into cases. Ginkgo runs its tree once, and
// each spec hands its exchange over through Play. The tester then plays it, as
// often and on as many connections as it needs, which Ginkgo itself cannot:
// it allows one run at a time in a process.
package spec

import (
	"fmt"
	"io"
	"net/url"
	"os"
	"os/signal"
	"sync"
	"syscall"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/ginkgo/v2/extensions/globals"
	"github.com/onsi/ginkgo/v2/formatter"
	"github.com/onsi/ginkgo/v2/types"
	"github.com/onsi/gomega"

	"github.com/tetratester/tetratester/internal/scene"
)

// Spec is one It or Entry.
type Spec struct {
	Title, Source string
	// Labels mean what a scenario's tags do.
	Labels []string
	Play   scene.Action
}

// Needs labels a spec or a container with conditions on the profile.
func Needs(conditions ...string) ginkgo.Labels {
	labels := make(ginkgo.Labels, len(conditions))
	for i, condition := range conditions {
		labels[i] = url.QueryEscape("needs:" + condition) // A label may not hold "!" or "|".
	}
	return labels
}

var (
	collecting sync.Mutex
	collected  []Spec
)

// Play is the whole body of a spec, whose label is its case's ID. An
// assertion on g that fails is a breach by the IUT.
func Play(exchange func(s *scene.Scene, g gomega.Gomega)) {
	report := ginkgo.CurrentSpecReport()
	spec := Spec{
		Title:  report.FullText(),
		Source: scene.Source(report.LeafNodeLocation.FileName, report.LeafNodeLocation.LineNumber),
		Play: func(s *scene.Scene) {
			exchange(s, plainGomega{gomega.NewGomega(func(message string, _ ...int) { s.Breach(finding(message)) })})
		},
	}
	for _, label := range report.Labels() {
		text, err := url.QueryUnescape(label)
		if err != nil {
			ginkgo.Fail(err.Error())
		}
		spec.Labels = append(spec.Labels, text)
	}
	collected = append(collected, spec)
}

// Collect runs the specs that the functions declare. It clears Ginkgo's
// global tree, and the process's handlers for SIGINT and SIGTERM, which
// Ginkgo would otherwise keep for itself.
func Collect(declare ...func()) ([]Spec, error) {
	collecting.Lock()
	defer collecting.Unlock()
	defer func(out io.Writer) { formatter.ColorableStdOut = out }(formatter.ColorableStdOut)
	formatter.ColorableStdOut = io.Discard
	defer signal.Reset(os.Interrupt, syscall.SIGTERM)
	defer hideTestFlags()()
	globals.Reset()
	defer globals.Reset()

	collected = nil
	for _, f := range declare {
		f()
	}
	var err error
	played := 0
	ginkgo.ReportAfterEach(func(report ginkgo.SpecReport) {
		if err == nil && (report.State != types.SpecStatePassed || len(collected) != played+1) {
			err = fmt.Errorf("%s: a spec must call spec.Play, once %s", report.LeafNodeLocation, report.FailureMessage())
		}
		played = len(collected)
	})
	ginkgo.RunSpecs(ignored{}, "tetratester", types.NewDefaultSuiteConfig(), types.ReporterConfig{Succinct: true, NoColor: true})
	return collected, err
}

// ignored stands in for a testing.T: ReportAfterEach sees every failure.
type ignored struct{}

func (ignored) Fail() {}
