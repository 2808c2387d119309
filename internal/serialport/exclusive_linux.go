package serialport

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// reserve reports whether no other program claims the device. The kernel lets
// root ignore a claim, and never heeds a lock. The device stays open until
// release, so that DTR does not drop in between.
func reserve(device string) (release func(), free bool) {
	fd, err := unix.Open(device, unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		return func() {}, true // Opening it in earnest will say why.
	}
	exclusive, _ := unix.IoctlGetInt(fd, unix.TIOCGEXCL)
	locked := errors.Is(unix.Flock(fd, unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK)
	return func() { _ = unix.Close(fd) }, exclusive == 0 && !locked
}

// Unclaim ends the claim on a pseudo-terminal, which outlasts a program that
// was killed.
func Unclaim(tty *os.File) {
	// Unlike Fd, Control is safe while the file is being closed; then there is no claim.
	if raw, err := tty.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) { _ = unix.IoctlSetInt(int(fd), unix.TIOCNXCL, 0) })
	}
}
