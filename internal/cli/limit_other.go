//go:build !linux

package cli

func setUpMemory() {}
