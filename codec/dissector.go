package codec

import "github.com/tetratester/tetratester/codec/internal/lua"

// Dissector returns a Wireshark plug-in, in Lua, that decodes the captures of
// package capture as this codec does. It is generated from the same tables.
func (c *Codec) Dissector() []byte { return lua.Dissector(&c.engine) }
