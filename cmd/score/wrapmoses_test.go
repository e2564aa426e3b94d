package main

import (
	"bufio"
	"cmp"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"tenserank/internal/fileio"
	"tenserank/internal/testenv"
)

// TestMoses runs Moses' own tuners and scripts. $TENSERANK_MOSES is a checkout
// whose bin folder has extractor, evaluator, mert, kbmira and pro.
func TestMoses(t *testing.T) {
	moses, data := testenv.Dir(t, "TENSERANK_MOSES"), testenv.Data(t)
	testscript.Run(t, testscript.Params{
		Dir:                 filepath.Join("testdata", "moses"),
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("MOSES", moses)
			env.Setenv("DATA", data)
			return nil
		},
	})
}

// replayMoses stands in for Moses. Its ini names a list under [replay], followed
// by the weights that made it. It rescores that list with the weights that it is
// given, and like Moses it refuses a weight of no feature and a parameter that it
// does not know.
func replayMoses() {
	log.SetFlags(0)
	params := map[string][]string{}
	name := ""
	for _, arg := range os.Args[1:] {
		if len(arg) > 1 && arg[0] == '-' {
			name = strings.TrimLeft(arg, "-")
			params[name] = nil
		} else {
			params[name] = append(params[name], arg)
		}
	}
	for _, line := range must(fileio.ReadLines(append(params["f"], params["config"]...)[0])) {
		if line, _, _ = strings.Cut(line, "#"); strings.HasPrefix(line, "[") {
			name = strings.Trim(line, "[] ")
			params[name] = slices.Clip(params[name]) // a section counts even if it is empty
		} else if line != "" {
			params[name] = append(params[name], line)
		}
	}
	known := strings.Fields("f config replay weight weight-overwrite show-weights n-best-list input-file threads start-translation-id print-alignment-info-in-n-best")
	for name := range params {
		if !slices.Contains(known, name) {
			log.Fatal("illegal switch: ", name)
		}
	}

	list := must(fileio.ReadLines(params["replay"][0]))
	names, _ := labelled(strings.Split(list[0], "|||")[2])
	_, start := labelled(strings.Join(params["replay"][1:], " "))
	_, weights := labelled(strings.Join(append(params["weight"], params["weight-overwrite"]...), " "))
	for name := range weights {
		if !slices.Contains(names, name) && name != "UnknownWordPenalty0=" {
			log.Fatal("weight without a feature: ", name)
		}
	}
	if _, show := params["show-weights"]; show {
		fmt.Println("UnknownWordPenalty0 UNTUNEABLE")
		for _, name := range names {
			fmt.Println(name, strings.Trim(fmt.Sprint(weights[name]), "[]"))
		}
		return
	}

	type hypothesis struct {
		fields []string
		total  float64
	}
	hyps := make([][]hypothesis, len(must(fileio.ReadLines(append(params["input-file"], "-")[0]))))
	for _, line := range list {
		fields := strings.Split(line, " ||| ")
		total := must(strconv.ParseFloat(fields[3], 64)) // it keeps the terms that are not printed
		_, values := labelled(fields[2])
		for _, name := range names {
			for i, value := range values[name] {
				total += (weights[name][i] - start[name][i]) * value
			}
		}
		if id := must(strconv.Atoi(fields[0])); id < len(hyps) {
			hyps[id] = append(hyps[id], hypothesis{fields, total})
		}
	}
	out := bufio.NewWriter(must(os.Create(params["n-best-list"][0])))
	size := must(strconv.Atoi(params["n-best-list"][1]))
	first := must(strconv.Atoi(append(params["start-translation-id"], "0")[0]))
	for id, sentence := range hyps {
		slices.SortStableFunc(sentence, func(a, b hypothesis) int { return cmp.Compare(b.total, a.total) })
		for rank, h := range sentence[:min(size, len(sentence))] {
			h.fields[0], h.fields[3] = strconv.Itoa(first+id), fmt.Sprintf("%.6g", h.total)
			fmt.Fprintln(out, strings.Join(h.fields, " ||| "))
			if rank == 0 {
				fmt.Println(h.fields[1])
			}
		}
	}
	must(0, out.Flush())
}

// labelled reads "A= 1 2 B= 3". Of a repeated label, the last values count.
func labelled(text string) (names []string, values map[string][]float64) {
	values = map[string][]float64{}
	for _, word := range strings.Fields(text) {
		if strings.HasSuffix(word, "=") {
			names, values[word] = append(names, word), nil
		} else {
			name := names[len(names)-1]
			values[name] = append(values[name], must(strconv.ParseFloat(word, 64)))
		}
	}
	return names, values
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
