//go:build !linux

package wrapper

import "os/exec"

// runTied runs a program. Only Linux can end it when this one is killed.
func runTied(child *exec.Cmd) error { return child.Run() }
