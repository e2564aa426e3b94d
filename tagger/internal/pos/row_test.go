package pos

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// randomRows returns rows whose weights lie from -limit up to limit-1; a small limit gives ties.
func randomRows(r *rand.Rand, n, limit int) []Row {
	rows := make([]Row, n)
	for i := range rows {
		for unit := range rows[i] {
			rows[i][unit] = int8(r.IntN(2*limit) - limit)
		}
	}
	return rows
}

func randomProseRows(r *rand.Rand, limit int) *proseRows {
	p := &proseRows{allowed: anyTag}
	for i := range p.rows {
		p.rows[i] = &randomRows(r, 1, limit)[0]
	}
	return p
}

func randomNetwork(r *rand.Rand) *Network {
	n := &Network{Rows: randomRows(r, 256, 128)}
	for class := range n.Output {
		for unit := range Width {
			n.Output[class][unit] = int16(r.IntN(4000) - 2000)
		}
	}
	return n
}

func randomFeatures(r *rand.Rand, n int) []uint32 {
	features := make([]uint32, n, maxTemplates)
	for i := range features {
		features[i] = r.Uint32()
	}
	return features
}

func TestAddingRowsSaturates(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		rows := randomRows(r, 2, 128)
		got, want := rows[0], rows[0]
		got.add(&rows[1])
		for tag, value := range rows[1] {
			want.addWeight(Weight{Tag: Tag(tag), Value: value})
		}
		if got != want {
			t.Fatalf("%v: got %v, want %v", rows, got, want)
		}
	}
}

func TestBestTagsAgreeWithSorting(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 6000 {
		p, from := randomProseRows(r, []int{1, 20, 128}[i%3]), []Tag{VB, NN}[i%2]
		p.allowed = tagsFrom(from)
		var sums [Width]int
		var want []Tag
		for tag := from; tag < Width; tag++ {
			want = append(want, tag)
			for _, row := range p.rows {
				sums[tag] += int(row[tag])
			}
		}
		slices.SortStableFunc(want, func(a, b Tag) int { return sums[b] - sums[a] })
		for _, best := range []func(*proseRows) (rankedTag, rankedTag){bestTags, bestTagsGo} {
			first, second := best(p)
			gap := int(second/Width - first/Width)
			if first.tag() != want[0] || second.tag() != want[1] || gap != sums[want[0]]-sums[want[1]] {
				t.Fatalf("got %v and %v, %d apart; the sums are %v", first.tag(), second.tag(), gap, sums)
			}
		}
	}
}

func TestScoresAgreeWithTheFormula(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	n := randomNetwork(r)
	for count := range maxTemplates + 1 {
		features := randomFeatures(r, count)
		want, native, pure := Scores{}, Scores{1}, Scores{2}
		for unit := range Width {
			var sum int32
			for template, value := range features {
				sum += int32(n.Rows[n.Index(template, value)][unit])
			}
			for class := range want {
				want[class] += max(sum, 0) * int32(n.Output[class][unit])
			}
		}
		n.score(&native, features)
		n.scoreGo(&pure, features)
		if native != want || pure != want {
			t.Fatalf("%d features: native %v, pure %v; want %v", count, native, pure, want)
		}
	}
}

// BenchmarkKernels compares the kernels that this machine uses with the pure Go ones.
func BenchmarkKernels(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	p, n, features, scores := randomProseRows(r, 128), randomNetwork(r), randomFeatures(r, 60), new(Scores)
	for _, c := range []struct {
		name string
		run  func()
	}{
		{"prose/native", func() { bestTags(p) }},
		{"prose/go", func() { bestTagsGo(p) }},
		{"network/native", func() { n.score(scores, features) }},
		{"network/go", func() { n.scoreGo(scores, features) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				c.run()
			}
		})
	}
}
