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
		go func() { far.Break(link.Serve(far, &lazy{newIUT: newIUT})) }()
		return near, nil
	}
}

// lazy makes its IUT at the first message, where a hang or a panic is survived.
type lazy struct {
	newIUT func() adapters.IUT
	iut    adapters.IUT
}

func (l *lazy) Handle(m adapters.Message) []adapters.Message {
	if l.iut == nil {
		l.iut = l.newIUT()
	}
	return l.iut.Handle(m)
}
