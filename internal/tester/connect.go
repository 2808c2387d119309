package tester

import (
	"fmt"
	"slices"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
)

// maxMessages bounds what an IUT may send in one case.
const maxMessages = 2000

var errFlood = fmt.Errorf("the IUT sent more than the limit of %d messages in one case", maxMessages)

// Connect greets the IUT on port and returns its hello, and a link on the
// clock asked for; "" is the virtual clock where the IUT offers it. The IUT
// has patience, in wall time, to answer each request.
func Connect(port adapters.Port, clock string, patience time.Duration) (Link, adapters.Message, error) {
	c := &conversation{port: port, patience: patience}
	hello, err := c.ask(adapters.Message{Op: adapters.OpHello, Protocol: adapters.Protocol}, nil, adapters.OpHello)
	if err == nil {
		err = link.CheckHello(hello.Message, clock)
	}
	if err != nil {
		return nil, hello.Message, err
	}
	if clock != adapters.ClockReal && slices.Contains(hello.Clocks, adapters.ClockVirtual) {
		return &virtualLink{conversation: c}, hello.Message, nil
	}
	if w, ok := port.(link.Watcher); ok {
		w.Watch()
	}
	return &realLink{conversation: c}, hello.Message, nil
}

// conversation reads a port one message at a time.
type conversation struct {
	port     adapters.Port
	patience time.Duration
	unread   adapters.Arrival
}

// arrived is a message, and the wall time at which it reached the port.
type arrived struct {
	adapters.Message
	at time.Time
}

func (c *conversation) next(deadline time.Time) (m arrived, ok bool, err error) {
	if len(c.unread.Messages) == 0 {
		if c.unread, err = c.port.Receive(deadline); len(c.unread.Messages) == 0 {
			return m, false, err
		}
	}
	m = arrived{c.unread.Messages[0], c.unread.At}
	c.unread.Messages = c.unread.Messages[1:]
	return m, true, nil
}

// ask sends a request, and awaits its answer.
func (c *conversation) ask(request adapters.Message, other func(arrived), answers ...string) (arrived, error) {
	if err := c.port.Send(request); err != nil {
		return arrived{}, err
	}
	return c.await(request.Op, other, answers...)
}

// await reads up to a message with one of the ops in answers. It gives those
// before it to other, or discards them.
func (c *conversation) await(request string, other func(arrived), answers ...string) (arrived, error) {
	deadline := time.Now().Add(c.patience)
	for range maxMessages {
		m, ok, err := c.next(deadline)
		switch {
		case err != nil:
			return m, err
		case !ok && link.Overslept(deadline):
			deadline = time.Now().Add(c.patience)
		case !ok:
			return m, fmt.Errorf("the IUT did not answer %q within %v", request, c.patience)
		case slices.Contains(answers, m.Op):
			return m, nil
		case other != nil:
			other(m)
		}
	}
	return arrived{}, errFlood
}
