package ngram

import (
	"errors"
	"fmt"
	"strings"
)

// Shard says which part of a corpus a model has counted.
//
// Deprecated: It serves the train command alone. Use tenserank.Train, or train --shard and train merge.
type Shard struct {
	Index, Count int    // it is part Index of Count, from 1
	Corpus       string // the same in all parts of one run
	Input        string // a file whose documents it shared with other parts, if any
	Digest       string // of that file's content: the same in those parts
}

// AsShard returns the model marked as one part of a run. Merge checks that it
// gets all parts, and Read refuses a part on its own.
//
// Deprecated: It serves the train command alone. Use tenserank.Train, or train --shard and train merge.
func (m *Model) AsShard(s Shard) *Model {
	return &Model{settings: m.settings, tally: m.tally, counts: m.counts, shard: s}
}

// Merge adds up either all shards of one run, which gives the very model of a
// run without shards, or the whole models of different corpora. Their order does
// not matter. A missing, repeated or differently configured one is an error.
func Merge(models ...*Model) (*Model, error) {
	if len(models) == 0 {
		return nil, errors.New("there are no models to merge")
	}
	if err := checkParts(models); err != nil {
		return nil, err
	}
	sum := newModel(models[0].settings)
	for _, m := range models {
		total := sum.tally.fields()
		for i, f := range m.tally.fields() {
			*total[i].value.(*int64) += *f.value.(*int64)
		}
		for kind, counts := range m.counts {
			for g, n := range counts {
				sum.counts[kind][g] += n
			}
		}
	}
	return sum, nil
}

func checkParts(models []*Model) error {
	name := func(i int) string {
		if models[i].name == "" {
			return fmt.Sprint("model ", i+1)
		}
		return models[i].name
	}
	first := models[0]
	have, inputs := map[string]int{}, map[string]int{}
	for i, m := range models {
		if err := m.fits(first, name(0)); err != nil {
			return fmt.Errorf("%s: %w", name(i), err)
		}
		key, what := fmt.Sprint(m.shard.Index), fmt.Sprintf("shard %d/%d", m.shard.Index, m.shard.Count)
		if m.shard.Count == 0 {
			key, what = checksum(m.encode()), "this model"
		}
		if j, again := have[key]; again {
			return fmt.Errorf("%s: %s is repeated: it was already given as %s; give each once", name(i), what, name(j))
		}
		if j, ok := inputs[m.shard.Input]; ok && models[j].shard.Digest != m.shard.Digest {
			return fmt.Errorf("%s: this shard and %s found different text in %s; train both again from the same file",
				name(i), name(j), m.shard.Input)
		}
		have[key], inputs[m.shard.Input] = i, i
	}
	var missing []string
	for i := 1; i <= first.shard.Count && len(missing) <= 20; i++ {
		if _, ok := have[fmt.Sprint(i)]; !ok {
			missing = append(missing, fmt.Sprintf("%d/%d", i, first.shard.Count))
		}
	}
	if missing == nil {
		return nil
	}
	if len(missing) > 20 {
		missing[20] = "…"
	}
	return fmt.Errorf("missing %d of the %d shards: %s; train what is missing with --shard, and merge all of them",
		first.shard.Count-len(models), first.shard.Count, strings.Join(missing, ", "))
}

// fits says why m cannot be added to the named model.
func (m *Model) fits(to *Model, name string) error {
	want := to.settings.fields()
	for i, f := range m.settings.fields() {
		if f.String() != want[i].String() {
			return fmt.Errorf("it has %v, but %s has %v; train them with the same settings", f, name, want[i])
		}
	}
	switch a, b := m.shard, to.shard; {
	case (a.Count == 0) != (b.Count == 0):
		return fmt.Errorf("of this file and %s, one is a shard and one a whole model; merge the shards first", name)
	case a.Count != b.Count:
		return fmt.Errorf("it is one of %d shards, but %s is one of %d; give the shards of one run", a.Count, name, b.Count)
	case a.Corpus != b.Corpus:
		return fmt.Errorf("it is a shard of another corpus (%s) than %s (%s); give every shard the same files and flags",
			a.Corpus, name, b.Corpus)
	}
	return nil
}
