package pos

import "golang.org/x/sys/unix"

// adviseHugePages ignores a refusal, which costs only time.
func adviseHugePages(memory []byte) { _ = unix.Madvise(memory, unix.MADV_HUGEPAGE) }
