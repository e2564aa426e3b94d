//go:build unix

// Command bench times the whole programs against an earlier release and their
// peers on the real data, in one run, and prints the ratios:
//
//	TENSERANK_DATA=... TENSERANK_RELEASED=... TENSERANK_MOSES=... go run ./internal/tools/bench [PART...]
//
// TENSERANK_RELEASED is a folder with the earlier release's programs. What needs
// it, or Moses, is left out if the variable is not set. Each line gives a job's
// time, its ratio to the first of its group, and its peak memory.
package main

import (
	_ "embed"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

//go:embed jobs.sh
var jobs string

// skipped is the exit status of a job whose variable is not set.
const skipped = 77

// longRun is the time, in seconds, above which a call is not repeated.
const longRun = 10

// comparison is several calls of jobs.sh. Each is compared with the first.
type comparison struct {
	part    string
	prepare string // makes the inputs
	runs    int    // of which the fastest counts
	calls   []string
}

// comparisons ends with prose, which runs in this process, since a child's peak
// memory includes that of its parent.
var comparisons = []comparison{
	{"start", "", 5, []string{"start_rerank", "released start_rerank", "start_label"}},
	{"start", "", 5, []string{"start_source 他昨天已经离开了这里。", "start_source 彼は昨日ここを出た。", "start_source 'Er ist nicht mehr da.'"}},
	{"rerank", "unpack test", 3, []string{"rerank", "released rerank", "moses_rescore", "rerank_source", "rerank_source --variants"}},
	{"consensus", "unpack test; make_long_lists", 3, []string{"rerank_lists 100 Cn,Ct", "rerank_lists 1000 Cn,Ct", "rerank_lists 100 Fs"}},
	{"tune", "unpack dev", 3, []string{"tune", "released tune", "moses_mert"}},
	{"tune-memory", "unpack dev; make_two_million", 1, []string{"tune_two_million"}},
	{"source", "", 2, []string{"train_source zh-en", "released train_source zh-en"}},
	{"source-memory", "make_million_pairs", 1, []string{"train_million_pairs"}},
	{"memory", "unpack test", 1, []string{"rerank_repeated 1", "rerank_repeated 10"}},
	{"memory", "", 1, []string{"train_repeated 1", "train_repeated 10"}},
	{"train", "", 3, []string{"train_news", "released train_news", "prose"}},
}

// cost is what a call took.
type cost struct {
	seconds   float64
	megabytes float64 // the peak of its largest process
	output    string
}

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(parts []string) error {
	var names []string
	for _, c := range comparisons {
		names = append(names, c.part)
	}
	for _, part := range parts {
		if !slices.Contains(names, part) {
			return fmt.Errorf("%q is no part; want some of %s", part, strings.Join(slices.Compact(names), ", "))
		}
	}
	if !filepath.IsAbs(os.Getenv("TENSERANK_DATA")) {
		return fmt.Errorf("set TENSERANK_DATA to the absolute path of the data")
	}
	dir, err := os.MkdirTemp("", "bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if out, err := exec.Command("go", "build", "-o", dir, "tenserank/cmd/...").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	fmt.Printf("%s/%s, %d cores, %s\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	for _, c := range comparisons {
		if len(parts) > 0 && !slices.Contains(parts, c.part) {
			continue
		}
		if err := c.run(dir); err != nil {
			return err
		}
	}
	return nil
}

var reachedBLEU = regexp.MustCompile(`[-=]> ([0-9.]+)`)

// run takes the calls in turn, so that they meet the same load.
func (c comparison) run(dir string) error {
	if _, err := measure(dir, c.prepare); err != nil {
		return err
	}
	best := make([]cost, len(c.calls))
	for run := range c.runs {
		for i, call := range c.calls {
			if best[i].seconds > longRun {
				continue
			}
			took, err := measure(dir, call)
			if err != nil {
				return err
			}
			if run == 0 || took.seconds < best[i].seconds {
				best[i] = took
			}
		}
	}
	fmt.Printf("\n%s, the best of %d\n", c.part, c.runs)
	for i, took := range best {
		if took.seconds == 0 {
			continue
		}
		fmt.Printf("%9.3f s %7.2fx %5.0f MB  %s", took.seconds, took.seconds/best[0].seconds, took.megabytes, c.calls[i])
		if found := reachedBLEU.FindStringSubmatch(took.output); found != nil {
			fmt.Print(": BLEU ", found[1])
		}
		fmt.Println()
	}
	return nil
}

// measure runs a call in dir, with dir first on the PATH. A skipped job costs nothing.
func measure(dir, call string) (cost, error) {
	if call == "prose" {
		return timeProse()
	}
	cmd := exec.Command("bash", "-c", jobs+call)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+dir+":"+os.Getenv("PATH"))
	began := time.Now()
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() == skipped {
		return cost{}, nil
	}
	if err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", call, err, out)
	}
	took := cost{time.Since(began).Seconds(), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024, string(out)}
	if runtime.GOOS == "darwin" { // which counts bytes
		took.megabytes /= 1024
	}
	return took, nil
}
