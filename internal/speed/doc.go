// Package speed has the benchmarks of whole commands. They build the binary,
// and measure it from outside; docs/figures.md gives their figures.
package speed
