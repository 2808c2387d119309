package link

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/tetratester/tetratester/adapters"
)

const (
	// MaxLine is the longest line that a port accepts, in bytes.
	MaxLine = 64 << 10
	// writeTimeout ends a write to a peer that has stopped reading.
	writeTimeout = 10 * time.Second
)

// ErrHungUp reports that the other end closed the connection.
var ErrHungUp = errors.New("the other end closed the connection")

type lines struct {
	*Inbox
	stream io.ReadWriteCloser
	reader *bufio.Reader
	out    []byte
}

// Lines returns a port that speaks one JSON object a line on stream.
func Lines(stream io.ReadWriteCloser) adapters.Port {
	l := newLines(stream)
	l.watch()
	return l
}

func newLines(stream io.ReadWriteCloser) *lines {
	return &lines{Inbox: NewInbox(), stream: stream, reader: bufio.NewReaderSize(stream, MaxLine)}
}

func (l *lines) watch() { go func() { l.End(l.read()) }() }

func (l *lines) Send(messages ...adapters.Message) (err error) {
	if len(messages) == 0 {
		return nil
	}
	l.out = l.out[:0]
	for i := range messages {
		if l.out, err = appendLine(l.out, &messages[i]); err != nil {
			return err
		}
	}
	if conn, ok := l.stream.(interface{ SetWriteDeadline(time.Time) error }); ok {
		_ = conn.SetWriteDeadline(time.Now().Add(writeTimeout)) // Write reports a broken stream.
	}
	_, err = l.stream.Write(l.out)
	return err
}

func (l *lines) Close() error {
	l.End(ErrClosed)
	return l.stream.Close()
}

// read delivers the lines of one read together, so that they are answered
// in one write.
func (l *lines) read() error {
	for {
		batch, err := readBatch(l.reader)
		if stopped := l.Put(batch...); stopped != nil {
			return stopped
		}
		if err != nil {
			return err
		}
	}
}

func readBatch(reader *bufio.Reader) (batch []adapters.Message, err error) {
	for more := true; more; more = holdsLine(reader) {
		line, err := reader.ReadSlice('\n')
		switch {
		case errors.Is(err, bufio.ErrBufferFull):
			return batch, fmt.Errorf("a line is longer than the limit of %d bytes", MaxLine)
		case errors.Is(err, io.EOF):
			return batch, ErrHungUp
		case err != nil:
			return batch, err
		}
		if line = bytes.TrimSpace(line); len(line) == 0 {
			continue
		}
		m, err := ParseLine(line)
		if err != nil {
			return batch, err
		}
		batch = append(batch, m)
	}
	return batch, nil
}

func holdsLine(reader *bufio.Reader) bool {
	buffered, _ := reader.Peek(reader.Buffered())
	return bytes.IndexByte(buffered, '\n') >= 0
}
