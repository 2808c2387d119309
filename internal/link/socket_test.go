package link

import (
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

func TestASocketKeepsHalfALineOverADeadlineAndOverWatch(t *testing.T) {
	for _, watch := range []bool{false, true} {
		synctest.Test(t, func(t *testing.T) {
			near, far := net.Pipe()
			port := Socket(near)
			go func() {
				fmt.Fprint(far, "\n"+`{"op":`)
				time.Sleep(2 * time.Second)
				fmt.Fprint(far, `"ok"}`+"\n")
				far.Close()
			}()
			if arrival, err := port.Receive(time.Now().Add(time.Second)); len(arrival.Messages) > 0 || err != nil {
				t.Fatalf("got %v, %v", arrival, err)
			}
			if watch {
				port.(Watcher).Watch()
			}
			if ops, err := drain(port); ops != "ok" || !errors.Is(err, ErrHungUp) {
				t.Errorf("watching is %t: got %q, then %v", watch, ops, err)
			}
		})
	}
}

func TestASocketReadsWhileItWritesMuch(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		near, far := net.Pipe() // It buffers nothing.
		port := Socket(near)
		go func() {
			fmt.Fprintln(far, `{"op":"ok"}`)
			_, _ = io.Copy(io.Discard, far)
		}()
		if err := port.Send(slices.Repeat([]adapters.Message{{Op: adapters.OpPing}}, 100)...); err != nil {
			t.Error(err)
		}
		synctest.Wait()
		port.Close()
		if ops, err := drain(port); ops != "ok" || !errors.Is(err, ErrClosed) {
			t.Errorf("got %q, then %v", ops, err)
		}
	})
}
