package runner

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tetratester/tetratester/internal/bench"
	"github.com/tetratester/tetratester/internal/campaign"
	"github.com/tetratester/tetratester/internal/catalog"
	"github.com/tetratester/tetratester/internal/console"
	"github.com/tetratester/tetratester/internal/known"
	"github.com/tetratester/tetratester/internal/reference"
	"github.com/tetratester/tetratester/results"
)

// Our limits on a run.
const (
	maxJobs   = 64
	maxRepeat = 10000
)

// Options are the arguments and flags of the run command, by the same names.
type Options struct {
	Selectors      []string
	PICS, Features string
	// IUTs and Airs pair up in order.
	IUTs, Airs []string
	// Bench has all that the benches share.
	Bench                             bench.Bench
	Clock, Out, Shard                 string
	KnownFailures, ResetCommand       string
	Jobs, Repeat                      int
	Strict, SkipLong, Resume, Verbose bool
}

func (o *Options) check() error {
	switch {
	case o.Out == "":
		return errors.New("--out needs the name of a folder")
	case o.Repeat < 1 || o.Repeat > maxRepeat:
		return fmt.Errorf("--repeat is from 1 to %d, not %d", maxRepeat, o.Repeat)
	case o.Jobs < 1 || o.Jobs > maxJobs:
		return fmt.Errorf("--jobs is from 1 to %d, not %d", maxJobs, o.Jobs)
	case o.Jobs < len(o.IUTs):
		return fmt.Errorf("--jobs %d would leave one of the %d benches idle", o.Jobs, len(o.IUTs))
	case len(o.Airs) > 0 && len(o.Airs) != len(o.IUTs):
		return fmt.Errorf("there are %d --iut and %d --air; give each --iut its own --air", len(o.IUTs), len(o.Airs))
	case len(o.IUTs) > 1 && slices.Contains(o.IUTs, bench.Operator):
		return fmt.Errorf("the IUT %q cannot share a run with another bench", bench.Operator)
	case o.Jobs > len(o.IUTs) && (len(o.Airs) > 0 || slices.ContainsFunc(o.IUTs, isDevice)):
		return fmt.Errorf("--jobs %d: a serial line, or a terminal with --air, takes one connection; repeat --iut for each bench", o.Jobs)
	case o.Jobs > len(o.IUTs) && o.ResetCommand != "":
		return errors.New("--reset-command would restart the IUT under the other jobs; give it one job for each --iut")
	}
	addresses := slices.Concat(o.IUTs, o.Airs)
	for i, address := range addresses {
		if len(o.IUTs) > 1 && slices.Contains(addresses[:i], address) {
			return fmt.Errorf("%s is given twice; for several connections to one IUT, use --jobs", address)
		}
	}
	return nil
}

func isDevice(url string) bool { return strings.HasPrefix(url, "serial://") }

// plan reads the user's files, and finds each mistake before the IUT is touched.
func (r *Runner) plan(suite *catalog.Catalog) (plan campaign.Plan, err error) {
	if err := r.check(); err != nil {
		return plan, err
	}
	plan = campaign.Plan{
		Catalog: suite, Selectors: r.Selectors, Clock: r.Clock, Strict: r.Strict, SkipLong: r.SkipLong, Jobs: r.Jobs, Repeat: r.Repeat,
		Warn: func(err error) {
			r.screen.Printf("Going on with one connection fewer: %s\n", console.Safe(err.Error()))
		},
	}
	if r.ResetCommand != "" {
		plan.Restart = r.restart
	}
	if r.Shard != "" {
		if plan.Shard, err = campaign.ParseShard(r.Shard); err != nil {
			return plan, fmt.Errorf("--shard: %w", err)
		}
	}
	if r.KnownFailures != "" {
		if plan.Known, err = known.Read(r.KnownFailures); err != nil {
			return plan, fmt.Errorf("--known-failures: %w", err)
		}
	}
	benches, err := r.benches()
	if err != nil {
		return plan, err
	}
	plan.URL, plan.Air, plan.Dial, plan.Others = benches[0].URL, benches[0].Air, benches[0].Dial, benches[1:]
	if plan.StandIn, err = (bench.Bench{IUT: bench.Reference, Profile: r.Bench.Profile, Variants: r.Bench.Variants}).Dialer(); err != nil {
		return plan, err
	}
	// A variant may have other timers or identities, and declares them.
	plan.Profile, err = reference.Declare(r.Bench.Profile, r.Bench.Variants...)
	return plan, err
}

func (o *Options) benches() (benches []campaign.Bench, err error) {
	for i, url := range o.IUTs {
		b := o.Bench
		b.IUT, b.Air = url, o.air(i)
		if len(o.IUTs) > 1 {
			b.Operator = nil // One person cannot follow several benches at once.
		}
		dial, err := b.Dialer()
		if err != nil {
			return nil, err
		}
		benches = append(benches, campaign.Bench{URL: b.IUT, Air: b.Air, Dial: dial})
	}
	return benches, nil
}

func (o *Options) air(i int) string {
	if len(o.Airs) == 0 {
		return ""
	}
	return o.Airs[i]
}

func (r *Runner) restart(ctx context.Context, url string) error {
	r.screen.Printf("\nRestarting the equipment: %s\n", console.Safe(r.ResetCommand))
	return bench.Restart(ctx, r.ResetCommand, "TETRATESTER_IUT="+url)
}

// rerun returns the command line for one case, with the flags that bear on its verdict.
func (o *Options) rerun(k results.Case) string {
	words := []string{"tetratester", "run", k.ID}
	add := func(flag string, values ...string) {
		for _, value := range values {
			if value != "" && value != "reference" {
				words = append(words, flag, shellWord(value))
			}
		}
	}
	i := max(slices.Index(o.IUTs, k.Bench), 0)
	add("--pics", o.PICS)
	add("--iut", o.IUTs[i])
	add("--air", o.air(i))
	add("--clock", o.Clock)
	add("--features", o.Features)
	add("--variant", o.Bench.Variants...)
	add("--fault", o.Bench.Fault)
	if len(k.Varied) > 0 {
		add("--repeat", fmt.Sprint(o.Repeat))
	}
	if o.Strict {
		words = append(words, "--strict")
	}
	return strings.Join(words, " ")
}

var plainWord = regexp.MustCompile(`^[\w./:=,@+-]+$`)

func shellWord(s string) string {
	if plainWord.MatchString(s) {
		return s
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}
