package meaning

import (
	"cmp"
	"strings"

	"github.com/tetratester/tetratester/adapters"
)

// key turns a list's name into the start of its parameters' names.
func key(list string) string { return strings.ReplaceAll(list, " ", "_") }

// FromParams reads a primitive's parameters (docs/test-port-cad.md).
func FromParams(params adapters.Params) Content {
	c := New()
	for name, s := range settings {
		if params.Has(s.param) {
			c.Settings[name] = params.Text(s.param)
		}
	}
	for _, name := range Lists {
		list := List{Range: params.Bool(key(name) + "_range")}
		for _, object := range params.Objects(key(name) + "s") {
			list.Entries = append(list.Entries, entryFrom(object, name))
		}
		c.Lists[name] = list
	}
	return c
}

func entryFrom(object adapters.Params, list string) Entry {
	if list == Areas {
		return Entry{Value: uint32(object.Int(key(list)))}
	}
	e := Entry{
		Value: uint32(object.Int(key(list) + "_ssi")),
		MNI:   uint32(object.Int(key(list) + "_extension")), Full: object.Has(key(list) + "_extension"),
		Barring: object.Text(key(barring)), Number: object.Text("external_number"),
	}
	if e.Number != "" {
		e.Barring = cmp.Or(e.Barring, "number barred")
	}
	return e
}

// Params makes a primitive's parameters, or a subscriber's settings.
func (c Content) Params() adapters.Params {
	params := adapters.Params{}
	for name, word := range c.Settings {
		params[settings[name].param] = word
	}
	for name, list := range c.Lists {
		var objects []any
		for _, e := range list.Entries {
			objects = append(objects, e.Params(name))
		}
		if len(objects) > 0 {
			params[key(name)+"s"] = objects
		}
		if list.Range {
			params[key(name)+"_range"] = true
		}
	}
	return params
}

// Params makes one object of a list.
func (e Entry) Params(list string) adapters.Params {
	switch {
	case list == Areas:
		return adapters.Params{key(list): int(e.Value)}
	case e.Number != "":
		return adapters.Params{key(barring): e.Barring, "external_number": e.Number}
	case e.Barring != "":
		return adapters.Params{key(barring): e.Barring}
	case e.Full:
		return adapters.Params{key(list) + "_ssi": int(e.Value), key(list) + "_extension": int(e.MNI)}
	}
	return adapters.Params{key(list) + "_ssi": int(e.Value)}
}
