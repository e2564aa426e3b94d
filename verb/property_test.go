package verb

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"tenserank/tagger"
	"tenserank/tense"
)

// eachFiniteComplex visits every well-typed finite complex, with a root and a
// subject drawn from a seeded source.
func eachFiniteComplex(visit func(c Complex, subject Person, random *rand.Rand)) {
	random := rand.New(rand.NewPCG(1, 2))
	roots := []string{"swim", "take", "give up", "walk", "try", "stop", "cut", "do", "frobnicate"}
	var heads, inner []Cap
	for _, negated := range []bool{false, true} {
		for t := tense.Present; t <= tense.Future; t++ {
			inner = append(inner, Cap{Tense: t, Negated: negated})
		}
		heads = append(heads, Cap{Tense: tense.Past, Conditional: true, Negated: negated})
	}
	heads = append(heads, inner...)
	var frames []Complex
	for _, head := range heads {
		frames = append(frames, Complex{Cap: head})
		for m := Possible; m <= Seem; m++ {
			for _, c := range inner {
				frames = append(frames, Complex{Cap: c, External: External{m, head}})
			}
		}
	}
	for _, c := range frames {
		for bits := range 1 << 7 {
			c.Aspect, c.Able, c.Voice = Aspect(bits&31), bits&32 != 0, Voice(bits>>6)
			c.Root, c.Transitive = roots[random.IntN(len(roots))], c.Voice == Passive
			visit(c, Person(random.IntN(6)), random)
		}
	}
}

// withTags tags generated words by English grammar alone: the first is finite,
// and the form of any other verb follows from its ending and the word before it.
func withTags(words string, head Cap) string {
	var out []string
	participleDue := false
	for i, word := range strings.Fields(strings.Replace(words, "cannot", "can not", 1)) {
		tag := map[string]string{"not": "RB", "to": "TO", "up": "RP", "able": "JJ", "liable": "JJ"}[word]
		switch {
		case tag != "":
		case i == 0 && slices.Contains(strings.Fields("will would can could may must should"), word):
			tag = "MD"
		case i == 0 && head.Tense == tense.Past:
			tag = "VBD"
		case i == 0 && strings.HasSuffix(word, "s"):
			tag = "VBZ"
		case i == 0:
			tag = "VBP"
		case strings.HasSuffix(word, "ing"):
			tag = "VBG"
		case participleDue:
			tag = "VBN"
		default:
			tag = "VB"
		}
		if lemma, _ := Lemma(word, tag); word != "not" {
			participleDue = lemma == "be" || lemma == "have"
		}
		out = append(out, word+"/"+tag)
	}
	return strings.Join(out, " ")
}

func TestEveryComplexRoundTrips(t *testing.T) {
	pronouns := [...]string{"she", "I", "you", "we", "you", "they"}
	n := 0
	eachFiniteComplex(func(c Complex, subject Person, _ *rand.Rand) {
		n++
		words := c.English(subject)
		groups := Analyse(tagged(pronouns[subject] + "/PRP " + withTags(words, c.Head()) + " ."))
		if len(groups) != 1 || groups[0].Generate() != words || groups[0].Root != c.Root || groups[0].Voice != c.Voice {
			t.Fatalf("%v gives %q, which is analysed as %s", c, words, complexes(groups))
		}
	})
	t.Logf("%d complexes", n)
}

func TestOrderOfElementsIsFree(t *testing.T) {
	eachFiniteComplex(func(c Complex, _ Person, random *rand.Rand) {
		elements := c.Elements()
		random.Shuffle(len(elements), func(i, j int) { elements[i], elements[j] = elements[j], elements[i] })
		if got, leftover := Compose(elements...); got != c || len(leftover) > 0 {
			t.Fatalf("%v gives %v and leaves %v, want %v", elements, got, leftover, c)
		}
	})
}

func TestIllTypedSets(t *testing.T) {
	swim := Root("swim")
	for _, tc := range []struct {
		elements, leftover []Element
		english            string
	}{
		{[]Element{swim, Past, ExternalPast, ExternalNot}, []Element{ExternalPast, ExternalNot}, "swam"},
		{[]Element{swim, Root("walk"), Present, Past}, []Element{Present, Root("walk")}, "swam"},
		{[]Element{swim, Seem, Hearsay, Conditional}, []Element{Seem, Conditional}, "to be said to swim"},
		{[]Element{swim, Perfect, Perfect, Modality(99)}, []Element{Modality(99), Perfect}, "to have swum"},
		{[]Element{Seem, ExternalPast}, nil, "seemed to"},
	} {
		for range 2 {
			c, leftover := Compose(tc.elements...)
			if got := c.English(ThirdSingular); got != tc.english || !slices.Equal(leftover, tc.leftover) {
				t.Errorf("%v: got %q and %v, want %q and %v", tc.elements, got, leftover, tc.english, tc.leftover)
			}
			slices.Reverse(tc.elements)
		}
	}
}

// FuzzShift checks that any text survives analysis and generation, and that
// shifting it keeps its encoding and punctuation.
func FuzzShift(f *testing.F) {
	for _, seed := range []string{
		"They won’t go, will they?", "he didn &apos;t come and see us .", `"It's gone," said the man who's here.`,
		"Will not", "İS HE? Can't've been 3 (4).", "not to be , or not . there is", "Don't give it up!",
	} {
		f.Add(seed)
	}
	tg := tagger.New()
	other := func(text string) string {
		return strings.Map(func(r rune) rune {
			if strings.ContainsRune("()[]!?", r) {
				return r
			}
			return -1
		}, text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, g := range Analyse(text, tg.Tag(text)) {
			g.German(BuiltinRoots())
			g.Japanese(BuiltinRoots(), true)
			edits, _ := g.Retense(tense.Future)
			for i, e := range edits {
				if e.Start > e.End || e.End > len(text) || i > 0 && e.Start < edits[i-1].End {
					t.Fatalf("bad edits %+v", edits)
				}
			}
		}
		for to := tense.Present; to <= tense.Future; to++ {
			if got, _ := Shift(tg, text, to); utf8.ValidString(text) && !utf8.ValidString(got) || other(got) != other(text) {
				t.Errorf("to the %s: got %q", to, got)
			}
		}
	})
}

// Decoders write word salad. Any run of tagged words must give groups that do
// not share a word of their own, and edits that leave the other words alone.
func TestWordSalad(t *testing.T) {
	vocabulary := strings.Fields(`is/VBZ was/VBD be/VB been/VBN being/VBG has/VBZ have/VB had/VBD do/VBP did/VBD will/MD
		would/MD can/MD must/MD ought/MD 's/VBZ n't/RB not/RB to/TO able/JJ going/VBG said/VBD said/VBN go/VB taken/VBN
		keeps/VBZ seem/VB swimming/VBG up/RP also/RB and/CC , ( ) ? . '' who/WP that/IN if/IN of/IN there/EX he/PRP
		the/DT cat/NN dogs/NNS`)
	random := rand.New(rand.NewPCG(3, 4))
	for range 10000 {
		items := make([]string, 1+random.IntN(10))
		for i := range items {
			items[i] = vocabulary[random.IntN(len(vocabulary))]
		}
		text, s := tagged(strings.Join(items, " "))
		owned := map[int]bool{}
		for _, g := range Analyse(text, s) {
			for _, i := range g.Tokens[g.own:] {
				if owned[i] {
					t.Fatalf("%q: two groups have word %d", items, i)
				}
				owned[i] = true
			}
			edits, _ := g.Retense(tense.Tense(1 + random.IntN(3)))
			got := Apply(text, edits)
			for _, word := range []string{"dogs", "he", "also", ",", "?"} {
				if strings.Count(" "+got+" ", " "+word+" ") != strings.Count(" "+text+" ", " "+word+" ") || strings.Contains(got, "  ") {
					t.Fatalf("%q became %q", items, got)
				}
			}
		}
	}
}
