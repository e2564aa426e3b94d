//go:build unix

// Command bench times the whole programs against their peers on the real data,
// in one run, and prints the ratios:
//
//	TENSERANK_DATA=... TENSERANK_MOSES=... go run ./internal/tools/bench
//
// Without TENSERANK_MOSES, the lines that compare with Moses' tools are left out.
// Arguments choose among the parts: memory, start, rerank, tune, source, train.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// bench holds the folders. The programs run in dir, with dir first on the PATH.
type bench struct{ data, moses, dir string }

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(parts []string) (err error) {
	b := bench{data: os.Getenv("TENSERANK_DATA"), moses: os.Getenv("TENSERANK_MOSES")}
	if !filepath.IsAbs(b.data) {
		return fmt.Errorf("set TENSERANK_DATA to the absolute path of the data")
	}
	if b.dir, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.dir) }()
	if out, err := exec.Command("go", "build", "-o", b.dir, "tenserank/cmd/...").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	if _, err := b.once(`gzip -dc "$ZH/test.nbest.gz" >test.nbest; gzip -dc "$ZH/dev.nbest.gz" >dev.nbest`); err != nil {
		return err
	}
	fmt.Printf("%s/%s, %d cores, %s; each time is the best of %d runs\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version(), runs)
	// Memory comes first and prose last: a child's peak includes that of this process.
	for _, part := range []struct {
		name string
		run  func() error
	}{{"memory", b.memory}, {"start", b.start}, {"rerank", b.rerank}, {"tune", b.tune}, {"source", b.source}, {"train", b.train}} {
		if len(parts) == 0 || slices.Contains(parts, part.name) {
			if err := part.run(); err != nil {
				return err
			}
		}
	}
	return nil
}

// cost is what a command took.
type cost struct {
	seconds   float64
	megabytes float64 // the peak of its largest process
	output    string
}

// once runs a shell command, in which $DATA, $ZH and $MOSES name the folders.
func (b bench) once(script string) (cost, error) {
	cmd := exec.Command("bash", "-e", "-o", "pipefail", "-c", script)
	cmd.Dir = b.dir
	cmd.Env = append(os.Environ(), "PATH="+b.dir+":"+os.Getenv("PATH"), "DATA="+b.data, "ZH="+b.data+"/nbest/zh-en", "MOSES="+b.moses)
	began := time.Now()
	out, err := cmd.CombinedOutput()
	if err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", script, err, out)
	}
	c := cost{time.Since(began).Seconds(), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024, string(out)}
	if runtime.GOOS == "darwin" { // which counts bytes
		c.megabytes /= 1024
	}
	return c, nil
}

const runs = 3

// best runs the commands in turn, so that they meet the same load, and returns
// the fastest run of each.
func (b bench) best(scripts ...string) ([]cost, error) {
	costs := make([]cost, len(scripts))
	for run := range runs {
		for i, script := range scripts {
			c, err := b.once(script)
			if err != nil {
				return nil, err
			}
			if run == 0 || c.seconds < costs[i].seconds {
				costs[i] = c
			}
		}
	}
	return costs, nil
}
