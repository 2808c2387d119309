package link

import "github.com/tetratester/tetratester/adapters"

// PipeEnd is one end of a test port within the process.
type PipeEnd struct {
	*Inbox
	peer *Inbox
}

// Pipe returns two ports joined to each other.
func Pipe() (a, b *PipeEnd) {
	x, y := NewInbox(), NewInbox()
	return &PipeEnd{x, y}, &PipeEnd{y, x}
}

// Send implements adapters.Port.
func (p *PipeEnd) Send(messages ...adapters.Message) error { return p.peer.Put(messages...) }

// Close implements adapters.Port.
func (p *PipeEnd) Close() error {
	p.Break(ErrHungUp)
	return nil
}

// Break closes the pipe, and has the other end report cause.
func (p *PipeEnd) Break(cause error) {
	p.End(ErrClosed)
	p.peer.End(cause)
}
