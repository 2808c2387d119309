package spec

import "flag"

// hideTestFlags keeps "go test -count" and "-parallel" from Ginkgo, which would
// end the process for them. It holds the flag set by pointer, hence the swap.
func hideTestFlags() (restore func()) {
	refused := false
	flag.Visit(func(f *flag.Flag) {
		refused = refused || f.Name == "test.parallel" || f.Name == "test.count" && f.Value.String() != "1"
	})
	if !refused {
		return func() {}
	}
	saved, none := *flag.CommandLine, flag.NewFlagSet("", flag.ContinueOnError)
	_ = none.Parse(nil) // Package testing wants its flags parsed.
	*flag.CommandLine = *none
	return func() { *flag.CommandLine = saved }
}
