package pos

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"testing"
)

// randomRows returns rows whose weights are below limit; a small limit gives ties.
func randomRows(r *rand.Rand, limit int) ([]row, *rowSet) {
	rows, set := make([]row, 12), new(rowSet)
	for i := range rows {
		for t := range rows[i] {
			rows[i][t] = byte(r.IntN(limit))
		}
	}
	for i := range set {
		set[i] = uint32(r.IntN(len(rows)))
	}
	return rows, set
}

func randomFeatures(r *rand.Rand, n int) []uint32 {
	features := make([]uint32, n)
	for i := range features {
		features[i] = r.Uint32()
	}
	return features
}

func TestRowKernelsAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 10000 {
		rows, set := randomRows(r, []int{1, 2, 20, 256}[i%4])
		var want, native, pure tagScores
		for tag := range want {
			want[tag] = uint16(rows[0][tag])
			for _, i := range set {
				want[tag] += uint16(rows[i][tag])
			}
		}
		best := Tag(slices.Index(want[:], slices.Max(want[:])))
		tags := [...]Tag{sumRows(&native, &rows[0], rows, set), sumRowsGo(&pure, &rows[0], rows, set), argmax(&want)}
		if native != want || pure != want || tags != [...]Tag{best, best, best} {
			t.Fatalf("got %d,\nnative %v,\npure %v;\nwant %d, %v", tags, native, pure, best, want)
		}
	}
}

func TestFeatureKernelsAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	table := new(Table)
	for i := range table {
		binary.LittleEndian.PutUint64(table[i][:], r.Uint64())
	}
	for n := range 256 {
		features := randomFeatures(r, n)
		want, native, pure := classScores{}, classScores{1}, classScores{2}
		for n, value := range features {
			for class, w := range table[Index(n, value)] {
				want[class] += uint16(w)
			}
		}
		sumFeatures(&native, table, features)
		sumFeaturesGo(&pure, table, features)
		if native != want || pure != want {
			t.Fatalf("%d features: native %v, pure %v; want %v", n, native, pure, want)
		}
	}
}

// BenchmarkKernels compares the kernels that this machine uses with the pure Go ones.
func BenchmarkKernels(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	rows, set := randomRows(r, 256)
	features, table := randomFeatures(r, 70), new(Table)
	tags, classes := new(tagScores), new(classScores)
	for _, c := range []struct {
		name string
		run  func()
	}{
		{"rows/native", func() { sumRows(tags, &rows[0], rows, set) }},
		{"rows/go", func() { sumRowsGo(tags, &rows[0], rows, set) }},
		{"features/native", func() { sumFeatures(classes, table, features) }},
		{"features/go", func() { sumFeaturesGo(classes, table, features) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				c.run()
			}
		})
	}
}
