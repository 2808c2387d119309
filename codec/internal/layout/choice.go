package layout

// Choice is a table that a header may select.
type Choice struct {
	Table *Table
	// Type is the value of the TypeWidth bits that follow the protocol.
	TypeWidth int
	Type      uint64
	MinLength int
}

// Choices returns the tables that the decoder tries for a discriminator or an
// SS type, in order, so that a generated decoder can do the same.
func (e *Engine) Choices(kind Kind, dir Direction, protocol int) []Choice {
	var choices []Choice
	for _, c := range e.index[kind][dir][protocol] {
		choices = append(choices, Choice{c.table, c.typeWidth, c.pduType, c.minLength})
	}
	return choices
}

// Omits reports whether the dialect leaves these options out of the table.
func (e *Engine) Omits(t *Table, o *Options) bool { return e.omits(t, o) }

// Unknown returns the element that holds a type 3 or 4 element kept whole.
func Unknown(identifier int) *Element { return unknown[identifier] }
