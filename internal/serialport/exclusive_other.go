//go:build !linux

package serialport

import "os"

// reserve leaves it to the system to refuse a port that is in use.
func reserve(string) (release func(), free bool) { return func() {}, true }

// Unclaim is needed only on Linux.
func Unclaim(*os.File) {}
