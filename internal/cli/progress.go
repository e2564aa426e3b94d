package cli

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// Progress shows a bar on standard error, if that is a terminal and the work
// takes more than a moment, until stop is called. It polls done from another
// goroutine for the number of bytes read of total; a total of 0 is unknown.
func Progress(what string, total int64, done func() int64) (stop func()) {
	return showBar(what, total, done, progressbar.OptionShowBytes(true))
}

// Steps is Progress for work that is counted in steps.
func Steps(what string, total int64, done func() int64) (stop func()) {
	return showBar(what, total, done, progressbar.OptionShowCount())
}

func showBar(what string, total int64, done func() int64, unit progressbar.Option) (stop func()) {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return func() {}
	}
	if total <= 0 {
		total = -1 // a spinner
	}
	quit, finished := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(finished)
		select {
		case <-quit:
			return
		case <-time.After(500 * time.Millisecond):
		}
		bar := progressbar.NewOptions64(total, progressbar.OptionSetWriter(os.Stderr),
			progressbar.OptionSetDescription(what), unit,
			progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionClearOnFinish())
		for tick := time.Tick(100 * time.Millisecond); ; {
			_ = bar.Set64(done())
			select {
			case <-quit:
				_ = bar.Finish()
				return
			case <-tick:
			}
		}
	}()
	return func() { close(quit); <-finished }
}

// Size returns the summed size of the named files, or 0 if any is not a
// regular file.
func Size(names ...string) int64 {
	var total int64
	for _, name := range names {
		info, err := os.Stat(name)
		if err != nil || !info.Mode().IsRegular() {
			return 0
		}
		total += info.Size()
	}
	return total
}
