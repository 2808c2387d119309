package tcp_test

import (
	"bufio"
	"context"
	"fmt"
	"log"
	"net"

	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/adapters/tcp"
)

// agreeable is an IUT that answers "ok" to everything.
type agreeable struct{}

func (agreeable) Handle(adapters.Message) []adapters.Message {
	return []adapters.Message{{Op: adapters.OpOK}}
}

// Serve puts an IUT that is written in Go where "tetratester run --iut
// tcp://…" can reach it.
func ExampleServe() {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Panic(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	go func() {
		if err := tcp.Serve(ctx, listener, func() adapters.IUT { return agreeable{} }); err != nil {
			log.Print(err)
		}
	}()

	conn, err := net.Dial("tcp", listener.Addr().String())
	if err != nil {
		log.Panic(err)
	}
	defer conn.Close()
	fmt.Fprintln(conn, `{"op":"ping"}`)
	answer, err := bufio.NewReader(conn).ReadString('\n')
	if err != nil {
		log.Panic(err)
	}
	fmt.Print(answer)
	// Output: {"op":"ok"}
}
