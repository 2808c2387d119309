package inproc_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/inproc"
)

// greeter is an IUT that only says its name.
type greeter struct{}

func (greeter) Handle(adapters.Message) []adapters.Message {
	return []adapters.Message{{Op: adapters.OpHello, Protocol: adapters.Protocol, Name: "Example radio"}}
}

// A program usually gives the dialer to suites.Run, which does the rest.
func ExampleDialer() {
	dial := inproc.Dialer(func() adapters.IUT { return greeter{} })
	port, err := dial(context.Background())
	if err != nil {
		log.Panic(err)
	}
	defer port.Close()
	if err := port.Send(adapters.Message{Op: adapters.OpHello, Protocol: adapters.Protocol}); err != nil {
		log.Panic(err)
	}
	hello, err := port.Receive(time.Now().Add(time.Minute))
	if err != nil {
		log.Panic(err)
	}
	fmt.Println(hello.Messages[0].Name, hello.Messages[0].Clocks)
	// Output: Example radio [virtual real]
}
