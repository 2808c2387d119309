package codec_test

import (
	"fmt"

	"github.com/tetratester/tetratester/codec"
)

func Example() {
	ack := codec.Make("HOLD INVOKE ACK").Set("invocation result", 0).Set("invocation failure cause", 1)
	bits, err := codec.Standard().Encode(codec.Make("D-INFO").Set("call identifier", 291).With(ack))
	if err != nil {
		fmt.Println(err)
		return
	}
	info, err := codec.Standard().Decode(codec.Down, bits)
	if err != nil {
		fmt.Println(err)
		return
	}
	cause, _ := info.SS[0].Field("invocation failure cause")
	fmt.Println(info.Name, info.SS[0].Name)
	fmt.Println(cause, "at bit", cause.Offset)
	// Output:
	// D-INFO HOLD INVOKE ACK
	// invocation failure cause = 1 (not subscribed) at bit 63
}
