package parallel_test

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"tenserank/internal/parallel"
)

// squares runs 0 to n-1 through Ordered. Each stage fails from the given item on.
func squares(jobs, n, failNext, failWork, failEmit int) (got []int, mostAhead int64, err error) {
	var taken atomic.Int64
	fail := func(stage string, i, from int) error {
		if i >= from {
			return fmt.Errorf("%s %d", stage, i)
		}
		return nil
	}
	next := func() (int, error) {
		i := int(taken.Add(1)) - 1
		if i == n {
			return 0, io.EOF
		}
		return i, fail("next", i, failNext)
	}
	work := func(i int) (int, error) {
		for range i % 7 {
			runtime.Gosched()
		}
		return i * i, fail("work", i, failWork)
	}
	err = parallel.Ordered(jobs, next, func() func(int) (int, error) { return work }, func(square int) error {
		got, mostAhead = append(got, square), max(mostAhead, taken.Load()-int64(len(got)))
		return fail("emit", len(got)-1, failEmit)
	})
	return got, mostAhead, err
}

func TestOrdered(t *testing.T) {
	const n = 500
	var want []int
	for i := range n {
		want = append(want, i*i)
	}
	for _, jobs := range []int{1, 2, 8} {
		got, ahead, err := squares(jobs, n, n, n, n)
		if err != nil || !slices.Equal(got, want) || ahead > int64(4*jobs+2) {
			t.Errorf("%d jobs: got %d results, up to %d items in flight, and error %v", jobs, len(got), ahead, err)
		}
		for _, c := range []struct {
			next, work, emit, emitted int
			want                      string
		}{{10, 11, n, 10, "next 10"}, {12, 10, n, 10, "work 10"}, {12, 11, 9, 10, "emit 9"}} {
			got, _, err := squares(jobs, n, c.next, c.work, c.emit)
			if fmt.Sprint(err) != c.want || !slices.Equal(got, want[:c.emitted]) {
				t.Errorf("%d jobs: got %v and error %v, want %q", jobs, got, err, c.want)
			}
		}
	}
}

// The test would hang if a result waited for the next item.
func TestOrderedEmitsAtOnce(t *testing.T) {
	items, enough := make(chan int, 1), errors.New("enough")
	defer close(items)
	items <- 1
	next := func() (int, error) { return <-items, nil }
	same := func(i int) (int, error) { return i, nil }
	if err := parallel.Ordered(0, next, func() func(int) (int, error) { return same }, func(int) error { return enough }); err != enough {
		t.Errorf("got error %v", err)
	}
}

func TestFor(t *testing.T) {
	for _, jobs := range []int{0, 1, 200} {
		visits := make([]int, 100)
		parallel.For(jobs, len(visits), func() func(int) { return func(i int) { visits[i]++ } })
		if slices.Min(visits) != 1 || slices.Max(visits) != 1 {
			t.Errorf("%d jobs: got the visits %v", jobs, visits)
		}
	}
}
