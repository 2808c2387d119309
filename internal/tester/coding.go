package tester

import (
	"errors"
	"fmt"

	"github.com/tetratester/tetratester/codec"
	"github.com/tetratester/tetratester/results"
)

// checkCoding fails a message that breaks its table, in any phase and under
// Should too: the tables are all "shall".
func (t *T) checkCoding(e *Event) {
	fail := func(expected, fault string, offset, width int) {
		t.stop(results.Fail, "", results.Finding{
			Expected: []string{expected}, Received: fmt.Sprintf("%s, in %s", fault, e.Describe()),
			Event: e.Number, Offset: max(offset, 0), Width: width,
		})
	}
	const asItsTable = "a PDU coded as its table says"
	if e.undecodable != nil {
		where := &codec.Error{}
		errors.As(e.undecodable, &where)
		fail(asItsTable, e.undecodable.Error(), where.Offset, max(e.Message.Bits-where.Offset, 0))
	}
	for _, v := range e.violations {
		if !t.config.World.Tolerates(v) {
			fail(asItsTable, v.String(), v.Field.Offset, v.Field.Width)
		}
	}
	if e.flowFault != "" {
		fail("a message with the elements and the carrier that its standard gives it", e.flowFault, 0, 0)
	}
}
