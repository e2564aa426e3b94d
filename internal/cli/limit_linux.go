package cli

import (
	"fmt"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
)

// setUpMemory saves address space where that is limited, and otherwise time.
func setUpMemory() {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) == nil && limit.Cur <= math.MaxInt64 {
		fitAddressLimit(int64(limit.Cur))
	} else {
		useHugePages()
	}
}

// useHugePages asks for huge pages for the start of the heap, which saves most page
// faults. Go has no setting for that, so a block is allocated, marked and collected.
// The mark stays, and the block takes no memory until the heap uses it.
func useHugePages() {
	_ = syscall.Madvise(make([]byte, 64<<20), syscall.MADV_HUGEPAGE) // a refusal costs only time
	runtime.GC()
}

// fitAddressLimit keeps the program within ulimit -v, which is how some batch
// systems cap memory.
//
// Where a C compiler is installed, go install links the C library, whose malloc
// reserves 64 MiB of address space for each thread: enough to abort the program
// under a cap of 1 GB. Only the environment at start-up turns that off.
func fitAddressLimit(limit int64) {
	if _, set := os.LookupEnv("MALLOC_ARENA_MAX"); !set {
		if self, err := os.Executable(); err == nil {
			shrinkStacks()
			_ = syscall.Exec(self, os.Args, append(os.Environ(), "MALLOC_ARENA_MAX=1"))
		}
	}
	var pages int64
	statm, _ := os.ReadFile("/proc/self/statm")
	if _, err := fmt.Sscan(string(statm), &pages); err == nil && os.Getenv("GOMEMLIMIT") == "" {
		free := limit - pages*int64(os.Getpagesize())
		debug.SetMemoryLimit(max(free/4*3, 64<<20))
	}
}

// shrinkStacks lowers the size of the C library's thread stacks, which Go code
// does not run on. Unlike the usual 8 MiB each, 1 MiB fits for many cores.
func shrinkStacks() {
	var stack syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_STACK, &stack) == nil {
		stack.Cur = min(stack.Cur, 1<<20)
		_ = syscall.Setrlimit(syscall.RLIMIT_STACK, &stack)
	}
}
