package serialport

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
)

// helloPause is the time between hellos to a board that may be booting.
const helloPause = 500 * time.Millisecond

var hello = fmt.Appendf(nil, `{"op":"hello","protocol":%d}`, adapters.Protocol)

// Dialer carries the test port over the serial port. A board has patience to
// finish booting.
func (a Address) Dialer(patience time.Duration) adapters.Dialer {
	return func(ctx context.Context) (adapters.Port, error) {
		stream, err := a.Open()
		if err != nil {
			return nil, err
		}
		return awaitBoot(ctx, stream, patience)
	}
}

// awaitBoot greets a board until it answers, and ignores all that it prints
// before. Opening the port resets many boards, which lose the first hello.
func awaitBoot(ctx context.Context, stream io.ReadWriteCloser, patience time.Duration) (adapters.Port, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	reader, greeted := bufio.NewReaderSize(stream, link.MaxLine), make(chan error, 1)
	var chatter []byte
	var reading sync.WaitGroup
	reading.Go(func() { greeted <- skipChatter(reader, &chatter) })
	err := greet(ctx, stream, greeted)
	if err == nil {
		return link.Lines(buffered{reader, stream}), nil
	}
	_ = stream.Close()
	if !errors.Is(err, context.DeadlineExceeded) {
		return nil, err
	}
	reading.Wait() // The reader has let go of chatter.
	if len(chatter) > 0 {
		return nil, fmt.Errorf("no hello within %v, only %.60q: check the baud rate, and that the test port runs on this line", patience, chatter)
	}
	return nil, fmt.Errorf("silence for %v: check the cable, the power and the baud rate", patience)
}

type buffered struct {
	io.Reader
	io.WriteCloser
}

func greet(ctx context.Context, stream io.Writer, greeted <-chan error) error {
	for {
		// The first line end clears what the board may have half read.
		if _, err := fmt.Fprintf(stream, "\n%s\n", hello); err != nil {
			return err
		}
		select {
		case err := <-greeted:
			return err
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(helloPause):
		}
	}
}

// skipChatter reads up to the board's hello, which may follow chatter on its
// line, and keeps the last line that was not it.
func skipChatter(reader *bufio.Reader, last *[]byte) error {
	for {
		line, err := reader.ReadSlice('\n')
		if line = bytes.TrimSpace(line); isHello(line) {
			return nil
		}
		if len(line) > 0 {
			*last = bytes.Clone(line)
		}
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return err
		}
	}
}

func isHello(line []byte) bool {
	for i, b := range line {
		if b != '{' {
			continue
		}
		if m, err := link.ParseLine(line[i:]); err == nil {
			return m.Op == adapters.OpHello && !bytes.Equal(line[i:], hello) // A console may echo ours.
		}
	}
	return false
}
