// Package inproc attaches an IUT that is written in Go and runs in the
// tester's own process.
package inproc

import (
	"context"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
)

// Dialer gives each connection an IUT of its own, on a goroutine of its own,
// so that one that hangs or panics costs only the case that it is in.
func Dialer(newIUT func() adapters.IUT) adapters.Dialer {
	return func(context.Context) (adapters.Port, error) {
		near, far := link.Pipe()
		iut := newIUT()
		go func() { far.Break(link.Serve(far, iut)) }()
		return near, nil
	}
}
