package adapters_test

import (
	"encoding/json"
	"fmt"

	"github.com/tetratester/tetratester/adapters"
)

// A line of the test port is a Message in JSON.
func ExampleMessage() {
	var m adapters.Message
	if err := json.Unmarshal([]byte(`{"op":"primitive","name":"TNSS-HOLD-INVOKE request","params":{"call":7}}`), &m); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(m.Name, "for call", m.Params.Int("call"))
	// Output: TNSS-HOLD-INVOKE request for call 7
}
