// Package parallel spreads independent work over the cores.
package parallel

import (
	"cmp"
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// Map calls f for each item until ctx ends, and keeps their order. The error is
// that of the first item that has one, and so the same in every run.
func Map[In, Out any](ctx context.Context, items []In, f func(In) (Out, error)) ([]Out, error) {
	out, errs := make([]Out, len(items)), make([]error, len(items))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		group.Go(func() error {
			if errs[i] = ctx.Err(); errs[i] == nil {
				out[i], errs[i] = f(item)
			}
			return nil
		})
	}
	_ = group.Wait() // No call returns an error.
	return out, cmp.Or(errs...)
}
