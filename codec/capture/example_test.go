package capture_test

import (
	"bytes"
	"fmt"
	"log"
	"time"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/codec/capture"
)

// A PDU goes into a capture that Wireshark opens, and comes out again.
func Example() {
	bits, err := codec.Standard().Encode(codec.Make("U-INFO").Set("call identifier", 291).With(codec.Make("HOLD INVOKE")))
	if err != nil {
		log.Panic(err)
	}
	var file bytes.Buffer
	w, err := capture.NewWriter(&file, "an example")
	if err != nil {
		log.Panic(err)
	}
	if err := w.Write(time.Now(), &capture.PDU{Direction: codec.Up, SSI: 1001, Bits: bits}); err != nil {
		log.Panic(err)
	}
	if err := w.Flush(); err != nil {
		log.Panic(err)
	}

	_, err = capture.Read(&file, codec.Standard(), func(r capture.Record) error {
		if r.Err == nil {
			fmt.Println(r.Decoded.Name, "with", r.Decoded.SS[0].Name, "from", r.SSI)
		}
		return r.Err
	})
	if err != nil {
		log.Panic(err)
	}
	// Output: U-INFO with HOLD INVOKE from 1001
}
