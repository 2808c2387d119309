package store

import (
	"fmt"
	"os"

	"github.com/gofrs/flock"
)

const lockFile = ".lock"

// Lock makes the folder if need be, and keeps other runs out of it until
// unlock is called or the process ends.
func (d Dir) Lock() (unlock func(), err error) {
	if err := os.MkdirAll(d.Path(), 0o777); err != nil {
		return nil, err
	}
	lock := flock.New(d.Path(lockFile), flock.SetPermissions(0o666))
	// An error is a file system without locks, or one that the first write will report.
	if locked, err := lock.TryLock(); err == nil && !locked {
		return nil, fmt.Errorf("another run is writing to %s; give each its own folder", d)
	}
	return func() {
		// Windows removes only a file that is closed; elsewhere that would be a race.
		held := os.Remove(lock.Path()) != nil
		if _ = lock.Close(); held {
			_ = os.Remove(lock.Path()) // One that stays does no harm.
		}
	}, nil
}
