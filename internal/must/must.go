// Package must is for a test's set-up, where an error is a bug in the test.
package must

// Get returns v, or panics with err.
func Get[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}
