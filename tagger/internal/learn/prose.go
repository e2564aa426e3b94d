package main

import (
	"bytes"
	"cmp"
	"encoding/gob"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/jdkato/prose/v2"

	"tenserank/tagger/internal/pos"
)

// lexicon is the part of the weights that is kept by name.
type lexicon struct {
	entries map[string]*pos.Entry
	weights map[string][]pos.Weight
}

func (l *lexicon) entry(name string) *pos.Entry {
	if l.entries[name] == nil {
		l.entries[name] = new(pos.Entry)
	}
	return l.entries[name]
}

// model returns the lexicon as a model whose learned stages are empty. Frequent
// words come first, so that they share the processor's cache.
func (l *lexicon) model() *pos.Model {
	w := new(pos.Weights)
	for stage := range w.Networks {
		w.Networks[stage].Rows = make([]pos.Row, 2)
	}
	w.Names = slices.SortedFunc(maps.Keys(l.entries), func(a, b string) int {
		return cmp.Or(cmp.Compare(l.entries[b].Profile.Count, l.entries[a].Profile.Count), strings.Compare(a, b))
	})
	for i, name := range w.Names {
		entry, weights := *l.entries[name], slices.Clone(l.weights[name])
		if i >= pos.CommonWords && name[0] != ' ' {
			weights = slices.DeleteFunc(weights, func(w pos.Weight) bool { return w.Slot >= pos.SlotAfterTag })
		}
		slices.SortFunc(weights, func(a, b pos.Weight) int {
			return cmp.Or(cmp.Compare(a.Slot, b.Slot), cmp.Compare(a.Tag, b.Tag), cmp.Compare(a.Value, b.Value))
		})
		entry.Weights = uint16(len(weights))
		w.Entries = append(w.Entries, entry)
		w.Prose = append(w.Prose, weights...)
	}
	draft := pos.NewModel(w)
	for i, name := range w.Names {
		w.Entries[i] = draft.Complete(name, w.Entries[i])
	}
	return pos.NewModel(w)
}

// readProse returns prose's model, filed by word and rounded.
func readProse() (*lexicon, error) {
	var weights map[string]map[string]float64
	var fixed map[string]string
	if err := cmp.Or(readAsset("weights", &weights), readAsset("tags", &fixed)); err != nil {
		return nil, err
	}
	l := &lexicon{map[string]*pos.Entry{}, map[string][]pos.Weight{}}
	for feature, row := range weights {
		name, slot, err := parseFeature(feature)
		if err != nil {
			return nil, err
		}
		for tag, weight := range row {
			if value := int8(math.Round(weight * pos.ProseScale)); value != 0 && pos.ParseTag(tag) < pos.Width {
				l.entry(name)
				l.weights[name] = append(l.weights[name], pos.Weight{Slot: slot, Tag: pos.ParseTag(tag), Value: value})
			}
		}
	}
	for word, tag := range fixed {
		switch lower := strings.ToLower(word); {
		case word == lower:
			l.entry(lower).Fixed[0] = pos.ParseTag(tag)
		case word[1:] == lower[1:]:
			l.entry(lower).Fixed[1] = pos.ParseTag(tag)
		}
	}
	for word, tag := range map[string]pos.Tag{"i": pos.PRP, "to": pos.TO, "whose": pos.WPS, "'": pos.POS} {
		l.entry(word).Fixed = [2]pos.Tag{tag, tag}
	}
	return l, nil
}

func readAsset(name string, into any) error {
	data, err := prose.Asset("model/AveragedPerceptron/" + name + ".gob")
	if err != nil {
		return err
	}
	return gob.NewDecoder(bytes.NewReader(data)).Decode(into)
}

// The parts of the names of prose's features.
var (
	slotNames = map[string]uint8{
		"i": pos.SlotSelf, "i-1": pos.SlotLeft, "i-2": pos.SlotLeft2, "i+1": pos.SlotRight, "i+2": pos.SlotRight2,
	}
	kindNames = map[string]string{"word": "", "suffix": pos.SuffixName, "pref1": pos.PrefixName}
)

// parseFeature returns the name and the slot under which a feature of prose is kept.
func parseFeature(feature string) (name string, slot uint8, err error) {
	after := func(tag string) uint8 { return pos.SlotAfterTag + uint8(pos.ParseTag(tag)) }
	f := strings.Fields(feature)
	switch {
	case feature == "bias":
		return pos.TagsName, pos.SlotSelf, nil
	case len(f) == 5 && f[1] == "tag+i-2":
		return pos.TagsName + " " + pos.ParseTag(f[4]).String(), after(f[3]), nil
	case len(f) == 5 && f[1] == "tag+i":
		return f[4], after(f[3]), nil
	case len(f) == 3 && f[0] == "i-1" && f[1] == "tag":
		return pos.TagsName, after(f[2]), nil
	case len(f) == 3 && f[0] == "i-2" && f[1] == "tag":
		return pos.TagsName + " " + pos.ParseTag(f[2]).String(), pos.SlotSelf, nil
	case len(f) == 3:
		slot, ok := slotNames[f[0]]
		prefix, known := kindNames[f[1]]
		if ok && known {
			return prefix + f[2], slot, nil
		}
	}
	return "", 0, fmt.Errorf("prose has a feature of an unknown kind: %q", feature)
}
