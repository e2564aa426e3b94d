package wrapper

import (
	"os/exec"
	"runtime"
	"syscall"
)

// runTied runs a program that ends if this one is killed, so that no decoder is
// left holding its memory.
func runTied(child *exec.Cmd) error {
	runtime.LockOSThread() // the signal comes when the starting thread ends
	defer runtime.UnlockOSThread()
	child.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	return child.Run()
}
