package variant_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tenserank/internal/variant"
	"tenserank/tagger"
	"tenserank/tense"
)

const past, present, future = tense.Past, tense.Present, tense.Future

func sureOf(t tense.Tense) variant.Distribution {
	doubt := math.Log(0.02)
	d := variant.Distribution{doubt, doubt, doubt, doubt}
	d[t] = math.Log(0.94)
	return d
}

// force returns the variants of a text whose source calls for a main tense, and
// gives each word the same distribution.
func force(text string, to tense.Tense, word variant.Distribution) string {
	var texts []string
	for _, v := range variant.Of(tagger.New(), text, sureOf(to), func(int) variant.Distribution { return word }) {
		texts = append(texts, v.Text)
	}
	return strings.Join(texts, " | ")
}

func TestRewritesKeepTheSequenceOfTenses(t *testing.T) {
	for _, c := range []struct {
		text string
		to   tense.Tense
		want string
	}{
		{"She opens the door and leaves the room.", past, "She opened the door and left the room."},
		{"He says that it is true.", past, "He said that it was true."},
		{"He says that he will go.", past, "He said that he would go."},
		{"He said that he would go.", present, "He says that he will go."},
		{"I think it is broken.", past, "I thought it was broken."},
		{"She was tired, and he was hungry.", present, "She is tired, and he is hungry."},
		{"He says that prices rose last year.", past, "He said that prices rose last year."},
		{"Police said that the man died in the crash.", present, "Police say that the man died in the crash."},
		{`"We are ready," she says.`, past, `"We are ready," she said.`},
		{"She comes when he calls.", future, "She will come when he calls."},
		{"They don't know.", future, "They won't know."},
		{"The talks have been postponed.", past, "The talks were postponed."},
		{"The police arrested the driver.", present, "The police have arrested the driver."},
	} {
		if v, _ := variant.Into(tagger.New(), c.text, c.to); v.Text != c.want {
			t.Errorf("%q in the %v: got %q, want %q", c.text, c.to, v.Text, c.want)
		}
		if got := force(c.text, c.to, sureOf(c.to)); got != c.want {
			t.Errorf("%q with a source in the %v: got %q, want %q", c.text, c.to, got, c.want)
		}
	}
}

func TestNoRewriteInDoubt(t *testing.T) {
	for reason, texts := range map[string][]string{
		"a conditional": {
			"If I had time, I would go.", "I would go.", "It works if you press the button.",
			"If it rains, we will stay.", "Had he known, he would have left.", "I wish it was over.", "You could try again.",
			"She said that it would be nice.",
		},
		`the sense of "will"`: {"I will send you the link.", "The door won't open."},
		"a participle or a noun": {
			"Man arrested in Leeds", "Cheap train fares from Leeds to York", "Four flavors with charcoal grilled beef.",
			"The police looking for a witness.",
		},
		"a date or an adverb": {
			"She left yesterday.", "In 2019, the firm was small.", "He said on Monday that it was true.",
			"The shop is currently closed.", "We have lived here since May.", "I have waited for a long time.",
			"As the paper wrote, earlier the union introduced a ban.",
		},
		"a formula":          {"I am sorry for the delay.", "I hope it helps.", "She was born in Leeds.", "I have been to Paris.", "No sooner said than done."},
		"a modal":            {"They should leave.", "It must be true.", "It may rain.", "He must have a lot of courage."},
		"a verb in a series": {"They do not work, taxes do not pay, live on benefits."},
		"a command":          {"It is cold, please wear a coat."},
		"a question":         {"How are you?"},
		"nothing to say":     {"", "."},
	} {
		for _, text := range texts {
			for _, to := range []tense.Tense{past, present, future} {
				if got := force(text, to, sureOf(to)); got != "" {
					t.Errorf("%s: %q in the %v gives %q", reason, text, to, got)
				}
			}
		}
	}
	for text, to := range map[string]tense.Tense{
		"He was sad because his dog died.":                            present,
		"It was introduced by a friend, so I looked at it yesterday.": present,
		"The film Broken Arrows won the prize.":                       present,
		"The choice is announced and they take their places.":         future,
	} {
		if got := force(text, to, sureOf(to)); got != "" {
			t.Errorf("%q in the %v gives %q", text, to, got)
		}
	}
}

func TestRoughTextNeedsAlignments(t *testing.T) {
	for text, want := range map[string]string{
		"the police looking for a witness .": "the police were looking for a witness .",
		"they leave yesterday .":             "they left yesterday .",
	} {
		flat := variant.Distribution{tense.Unknown: -30, present: -1.5, past: -0.6, future: -1.5}
		if aligned, alone := force(text, past, sureOf(past)), force(text, past, flat); aligned != want || alone != "" {
			t.Errorf("%q: got %q with alignments and %q without, want %q and none", text, aligned, alone, want)
		}
	}
	for _, text := range []string{"the bank plans cuts .", "if i had time , i would go .", "she left yesterday ."} {
		for _, to := range []tense.Tense{past, present, future} {
			if got := force(text, to, sureOf(tense.Unknown)); got != "" {
				t.Errorf("%q in the %v gives %q", text, to, got)
			}
		}
	}
}

func TestPin(t *testing.T) {
	for text, want := range map[string]string{
		"She left yesterday.":                   "yesterday",
		"Last week, prices fell.":               "Last week",
		"The firm was founded in 1998.":         "in 1998",
		"He arrived a few days ago.":            "a few days ago",
		"He said on Monday that it is true.":    "on Monday",
		"We will ship it tomorrow.":             "tomorrow",
		"The shop is currently closed.":         "currently",
		"He says that he left yesterday.":       "",
		"Sales were higher than last year.":     "",
		"She leaves yesterday.":                 "",
		"It cost 2000 euros, and I liked that.": "",
		"":                                      "",
	} {
		if got := variant.Pin(tagger.New(), text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestPositions(t *testing.T) {
	v, _ := variant.Into(tagger.New(), "she comes when he calls .", future)
	if v.Edits != 1 || v.Origin.ToParent(2) != 1 || v.Origin.ToParent(5) != 4 || v.Origin.FromParent(4) != 5 {
		t.Errorf("got %+v", v)
	}
}

// Random sentences of the words that the rules look for must give sound variants, if any.
func TestAnyWords(t *testing.T) {
	vocabulary := strings.Fields(`he they the man plans said says is was has had will would could must not n't 's 'd
		and , . ? " that if when who to left leave leaving got need there ago last year on May 3 2019 since for`)
	tg := tagger.New()
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(vocabulary), 0, 12).Draw(t, "words"), " ")
		if pin := variant.Pin(tg, text); !strings.Contains(text, pin) {
			t.Fatalf("the pin %q is not in the text", pin)
		}
		for _, to := range []tense.Tense{past, present, future} {
			for _, v := range variant.Of(tg, text, sureOf(to), func(int) variant.Distribution { return sureOf(to) }) {
				if v.Text == text || tg.Tenses(v.Text).Main() != to || len(v.Origin) != len(strings.Fields(v.Text)) {
					t.Fatalf("in the %v: got %+v", to, v)
				}
			}
		}
	})
}
