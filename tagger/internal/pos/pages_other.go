//go:build !linux

package pos

func adviseHugePages([]byte) {}
