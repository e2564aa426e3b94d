package pos

import "unsafe"

const hugePage = 2 << 20

// arena is the memory of a model's large tables. They are read at random, so with pages of the usual size most reads
// would miss the processor's cache of addresses. Huge pages avoid that, and are far quicker to fill.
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
type tableEntry interface {
	Row | lexeme | uint64 | Entry | Weight
}

func sizeOf[T tableEntry](n int) int { return n * int(unsafe.Sizeof(*new(T))) }

// allocate takes a table from the start of an arena, or from the heap if there is no room.
func allocate[T tableEntry](a *arena, n int) []T {
	if sizeOf[T](n) > len(*a) {
		return make([]T, n)
	}
	memory := (*a)[:sizeOf[T](n)]
	*a = (*a)[len(memory):]
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(memory))), n)
}
