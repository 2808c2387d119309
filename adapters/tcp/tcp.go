// Package tcp carries the test port over TCP. The IUT listens.
package tcp

import (
	"context"
	"errors"
	"net"
	"sync"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
)

const dialTimeout = 5 * time.Second

// Dialer connects to the IUT at address, given as host:port.
func Dialer(address string) adapters.Dialer {
	return func(ctx context.Context) (adapters.Port, error) {
		dialer := net.Dialer{Timeout: dialTimeout}
		conn, err := dialer.DialContext(ctx, "tcp", address)
		var op *net.OpError
		if errors.As(err, &op) {
			return nil, op.Err // The caller names the address.
		}
		if err != nil {
			return nil, err
		}
		return link.Socket(conn), nil
	}
}

// Serve gives each connection to listener an IUT of its own, until ctx ends.
// A connection that breaks the protocol is told why, and closed.
func Serve(ctx context.Context, listener net.Listener, newIUT func() adapters.IUT) error {
	var connections sync.WaitGroup
	defer connections.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	context.AfterFunc(ctx, func() { _ = listener.Close() })
	for {
		conn, err := listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return nil
		}
		if err != nil {
			return err
		}
		connections.Go(func() { serve(ctx, link.Socket(conn), newIUT()) })
	}
}

func serve(ctx context.Context, port adapters.Port, iut adapters.IUT) {
	defer port.Close()
	defer context.AfterFunc(ctx, func() { _ = port.Close() })()
	cause := link.Serve(port, iut)
	if !errors.Is(cause, link.ErrHungUp) {
		_ = port.Send(adapters.Message{Op: adapters.OpRefused, Reason: cause.Error()}) // The peer may be gone.
	}
}
