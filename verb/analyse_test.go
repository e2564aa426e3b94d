package verb

import (
	"strings"
	"testing"

	"tenserank/tagger"
	"tenserank/tense"
)

// tagged reads words with their tags, as in "he/PRP left/VBD", so that a test
// does not depend on the tagger's model. A word without a tag is its own.
func tagged(line string) (string, tagger.Sentence) {
	var text strings.Builder
	var s tagger.Sentence
	for item := range strings.FieldsSeq(line) {
		word, tag, ok := strings.Cut(item, "/")
		if !ok {
			tag = word
		}
		s.Tokens = append(s.Tokens, tagger.Token{Word: word, Tag: tag, Start: text.Len(), End: text.Len() + len(word)})
		text.WriteString(word + " ")
	}
	return strings.TrimSpace(text.String()), s
}

func analyse(text string) []Group { return Analyse(text, tagger.New().Tag(text)) }

func complexes(groups []Group) string {
	var all []string
	for _, g := range groups {
		all = append(all, g.String())
	}
	return strings.Join(all, " ")
}

func TestAnalyse(t *testing.T) {
	for text, want := range map[string]string{
		"She has not always been treated well.":       "present(not(perfect(passive(treat))))",
		"Has the company been sold?":                  "present(perfect(passive(sell)))",
		"Why didn't the head of the bank resign?":     "past(not(resign))",
		"Is he not happy?":                            "present(not(be))",
		"they won &apos;t go .":                       "future(not(go))",
		"He’s taken it, and it’s broken.":             "present(perfect(take)) present(passive(break))",
		"We'd have left.":                             "conditional(perfect(leave))",
		"She did see it.":                             "past(see)",
		"She did her best.":                           "past(do)",
		"He left but she didn't.":                     "past(leave) past(not())",
		"It is going to rain.":                        "future(rain)",
		"It was going to rain.":                       "conditional(rain)",
		"She is going to the station.":                "present(progressive(go))",
		"He got arrested.":                            "past(passive(arrest))",
		"They will, however, come and stay.":          "future(come) future(stay)",
		"He has been arrested and charged.":           "present(perfect(passive(arrest))) present(perfect(passive(charge)))",
		"They were not able to give it up.":           "past(not(able(give up)))",
		"She could have won.":                         "past(possible(past(win)))",
		"She must have won.":                          "present(certain(past(win)))",
		"We will not have to pay.":                    "future(not(obliged(present(pay))))",
		"He is said not to like it.":                  "present(hearsay(present(not(like))))",
		"Prices have begun to fall.":                  "present(perfect(inchoative(fall)))",
		"They kept asking and we stopped answering.":  "past(iterative(ask)) past(terminative(answer))",
		"They decided not to sell the damaged ship.":  "past(decide) not(sell)",
		"The city has in recent years grown quickly.": "present(perfect(grow))",
		"": "",
	} {
		if got := complexes(analyse(text)); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestAuxiliaryDecidesTheForm(t *testing.T) {
	for line, want := range map[string]string{
		"he/PRP will/MD fling/NN it/PRP": "future(fling)",
		"he/PRP is/VBZ swimming/NN":      "present(progressive(swim))",
		"he/PRP is/VBZ boring/JJ":        "present(be)",
		"he/PRP has/VBZ swum/NN":         "present(perfect(swim))",
	} {
		if got := complexes(Analyse(tagged(line))); got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func TestTransitivity(t *testing.T) {
	for text, want := range map[string]bool{
		"They changed the plan.":          true,
		"They changed last year.":         false,
		"They spent about $5 million.":    true,
		"They gave it up.":                true,
		"What did they change?":           true,
		"They said the plan had changed.": false,
		`"No," said the minister.`:        false,
		"She became a doctor.":            false,
	} {
		if got := analyse(text)[0].Transitive; got != want {
			t.Errorf("%s: transitive is %t", text, got)
		}
	}
}

func TestShift(t *testing.T) {
	// Each row is one text in the past, the present and the future.
	for _, row := range [][3]string{
		{"She walked home.", "She walks home.", "She will walk home."},
		{"I was  not\tlate.", "I am  not\tlate.", "I will  not be\tlate."},
		{"They didn’t go.", "They don’t go.", "They won’t go."},
		{"he didn &apos;t go .", "he doesn &apos;t go .", "he won &apos;t go ."},
		{"he did n't go .", "he does n't go .", "he wo n't go ."},
		{"Did the man agree?", "Does the man agree?", "Will the man agree?"},
		{"Was the soup hot?", "Is the soup hot?", "Will the soup be hot?"},
		{"He also sold cars.", "He also sells cars.", "He will also sell cars."},
		{"WE NEEDED HELP", "WE NEED HELP", "WE WILL NEED HELP"},
		{"The price of the cars was rising.", "The price of the cars is rising.", "The price of the cars will be rising."},
		{"Smith and Jones had left.", "Smith and Jones have left.", "Smith and Jones will have left."},
		{"There were two problems.", "There are two problems.", "There will be two problems."},
		{"She had to leave.", "She has to leave.", "She will have to leave."},
		{"He did not eat or drink.", "He does not eat or drink.", "He will not eat or drink."},
		{"The king raised an army and marched north.", "The king raises an army and marches north.", "The king will raise an army and will march north."},
		{"We left when it rained.", "We leave when it rains.", "We will leave when it rains."},
		{`"I left. I was ill," she said.`, `"I left. I was ill," she says.`, `"I left. I was ill," she will say.`},
	} {
		for _, from := range row {
			for i, to := range []tense.Tense{tense.Past, tense.Present, tense.Future} {
				if got, _ := Shift(tagger.New(), from, to); got != row[i] {
					t.Errorf("%q to the %s: got %q, want %q", from, to, got, row[i])
				}
			}
		}
	}
}

func TestShiftOneWay(t *testing.T) {
	for _, tc := range []struct {
		from string
		to   tense.Tense
		want string
		kept int
	}{
		{"He said he would go.", tense.Present, "He says he will go.", 0},
		{"He says he will go.", tense.Past, "He said he would go.", 0},
		{"He knew he’d go.", tense.Present, "He knows he’ll go.", 0},
		{"he knows he &apos;ll go .", tense.Past, "he knew he &apos;d go .", 0},
		{"He couldnt go.", tense.Present, "He cant go.", 0},
		{"She demands that they leave.", tense.Past, "She demanded that they leave.", 1},
		{"The Alps rose above the town.", tense.Present, "The Alps rise above the town.", 0},
		{"He left after at least one shell landed.", tense.Present, "He leaves after at least one shell lands.", 0},
		{"He says he will go.", tense.Present, "He says he will go.", 0},
		{"She'll come and see us.", tense.Past, "She came and saw us.", 0},
		{"she &apos;ll come and be seen .", tense.Present, "she comes and is seen .", 0},
		{"He's leaving.", tense.Past, "He was leaving.", 0},
		{"I wasn't there.", tense.Present, "I am not there.", 0},
		{"It is going to rain.", tense.Past, "It was going to rain.", 0},
		{"It was going to rain.", tense.Present, "It is going to rain.", 0},
		{"We could not swim.", tense.Present, "We cannot swim.", 0},
		{"We cannot swim.", tense.Past, "We could not swim.", 0},
		{"We cannot swim.", tense.Future, "We will not be able to swim.", 0},
		{`"No," said the minister.`, tense.Future, `"No," the minister will say.`, 0},
		{"She\nwill go, and he will\nstay.", tense.Past, "She\nwent, and he\nstayed.", 0},
		{"He lies about his age.", tense.Past, "He lied about his age.", 0},
		{"He lies on the bed.", tense.Past, "He lay on the bed.", 0},
		{"You must go.", tense.Past, "You had to go.", 0},
		{"You must not go.", tense.Past, "You were not allowed to go.", 0},
		{"Must we go?", tense.Past, "Did we have to go?", 0},
		{"Bush Visits Japan", tense.Future, "Bush Will Visit Japan", 0},
		{"If he came, I would go.", tense.Present, "If he came, I would go.", 2},
		{"We went into town, bought a map, walked home.", tense.Present, "We go into town, buy a map, walk home.", 0},
		{"You should go.", tense.Past, "You should go.", 1},
		{"She used to swim.", tense.Present, "She used to swim.", 1},
		{"I would like tea.", tense.Future, "I would like tea.", 1},
	} {
		if got, kept := Shift(tagger.New(), tc.from, tc.to); got != tc.want || kept != tc.kept {
			t.Errorf("%q to the %s: got %q and %d, want %q and %d", tc.from, tc.to, got, kept, tc.want, tc.kept)
		}
	}
}

func TestRetense(t *testing.T) {
	for _, tc := range []struct {
		from, want string
		doubt      Doubt
	}{
		{"he/PRP go/VB home/NN", "he goes home", 0},
		{"the/DT men/NNS going/VBG home/NN", "the men are going home", 0},
		{"he/PRP not/RB go/VB", "he does not go", 0},
		{"going/VBG home/NN", "is going home", UnknownSubject},
		{"the/DT men/NNS going/VBG home/NN are/VBP tired/JJ", "the men are going home are tired", UnknownSubject},
		{"it/PRP happened/VBN", "it is happened", OddShape},
		{"he/PRP blorked/VBD", "he blorks", UnknownVerb},
		{"the/DT price/NN of/IN cars/NNS rose/VBD", "the price of cars rises", UnknownSubject},
		{"he/PRP was/VBD go/VB", "he is go", OddShape},
		{"he/PRP would/MD have/VB gone/VBN", "he would have gone", NoCounterpart},
	} {
		text, s := tagged(tc.from)
		edits, doubt := Analyse(text, s)[0].Retense(tense.Present)
		if got := Apply(text, edits); got != tc.want || doubt != tc.doubt {
			t.Errorf("%q: got %q with doubt %d, want %q with %d", text, got, doubt, tc.want, tc.doubt)
		}
	}
}

func TestRewriteAspect(t *testing.T) {
	for past, perfect := range map[string]string{
		"He also took it.":          "He has also taken it.",
		"They didn't eat or speak.": "They haven't eaten or spoken.",
		"It was not sold.":          "It has not been sold.",
	} {
		for _, step := range []struct {
			from, want string
			tense      tense.Tense
		}{{past, perfect, tense.Present}, {perfect, past, tense.Past}} {
			g := analyse(step.from)[0]
			c := g.In(step.tense)
			c.Aspect ^= Perfect
			if edits, doubt := g.Rewrite(c); Apply(step.from, edits) != step.want || doubt != 0 {
				t.Errorf("%q: got %q with doubt %d, want %q", step.from, Apply(step.from, edits), doubt, step.want)
			}
		}
	}
}
