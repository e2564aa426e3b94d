package pos

import "unsafe"

const hugePage = 2 << 20

// arena is the memory of a model's large tables. They are read at random, so with pages of the usual size most reads
// would miss the processor's cache of addresses. One block lets them share a few huge pages.
type arena []byte

func newArena(size int) arena {
	size = (size + hugePage - 1) / hugePage * hugePage
	memory := make([]byte, size+hugePage)
	start := -uintptr(unsafe.Pointer(&memory[0])) % hugePage
	memory = memory[start:][:size]
	adviseHugePages(memory)
	return memory
}

// tableEntry lists the types that an arena can hold. They have no pointers.
type tableEntry interface{ Row | lexeme | uint64 }

func sizeOf[T tableEntry](n int) int { return n * int(unsafe.Sizeof(*new(T))) }

// allocate takes a table of n zeros from an arena.
func allocate[T tableEntry](a *arena, n int) []T {
	memory := (*a)[:sizeOf[T](n)]
	*a = (*a)[len(memory):]
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(memory))), n)
}
