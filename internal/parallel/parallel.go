// Package parallel spreads work over cores without changing its result.
package parallel

import (
	"io"
	"runtime"
	"sync"
	"sync/atomic"
)

// Ordered calls next until it returns io.EOF, works on its items in jobs
// goroutines (all cores if jobs < 1), and calls emit with the results in the
// order of the items, each as soon as it is ready. Every goroutine gets its own
// function from newWorker. A few items a goroutine are in flight at a time.
//
// The error returned is the first in the order of the items. After an error a
// call of next may still be under way, since it may be waiting on a pipe.
func Ordered[In, Out any](jobs int, next func() (In, error), newWorker func() func(In) (Out, error), emit func(Out) error) error {
	type task struct {
		in   In
		out  Out
		err  error
		done chan struct{}
	}
	jobs = cores(jobs)
	todo, results, quit := make(chan *task, 4*jobs), make(chan *task, 4*jobs), make(chan struct{})
	defer close(quit)

	go func() {
		defer close(todo)
		defer close(results)
		for {
			in, err := next()
			if err == io.EOF {
				return
			}
			t := &task{in: in, err: err, done: make(chan struct{})}
			select {
			case results <- t:
			case <-quit:
				return
			}
			if err != nil {
				close(t.done)
				return
			}
			todo <- t
		}
	}()
	for range jobs {
		go func() {
			var work func(In) (Out, error)
			for t := range todo {
				if work == nil {
					work = newWorker()
				}
				t.out, t.err = work(t.in)
				close(t.done)
			}
		}()
	}
	for t := range results {
		if <-t.done; t.err != nil {
			return t.err
		}
		if err := emit(t.out); err != nil {
			return err
		}
	}
	return nil
}

// For works on each index below n in jobs goroutines (all cores if jobs < 1).
// Every goroutine gets its own function from newWorker.
func For(jobs, n int, newWorker func() func(i int)) {
	var (
		taken atomic.Int64
		wg    sync.WaitGroup
	)
	for range min(cores(jobs), n) {
		wg.Go(func() {
			work := newWorker()
			for i := int(taken.Add(1)) - 1; i < n; i = int(taken.Add(1)) - 1 {
				work(i)
			}
		})
	}
	wg.Wait()
}

func cores(jobs int) int {
	if jobs < 1 {
		return runtime.GOMAXPROCS(0)
	}
	return jobs
}
