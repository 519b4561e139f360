//go:build unix && !linux

package solve

import "syscall"

// dieWithParent can be arranged only on Linux.
func dieWithParent(*syscall.SysProcAttr) {}
