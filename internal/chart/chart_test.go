package chart

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"tenserank/tense"
)

func TestModel(t *testing.T) {
	p := Probabilities{Unigram: [tense.Count]float64{0.05, 0.4, 0.45, 0.1}}
	for before := range p.Bigram {
		p.Bigram[before] = [tense.Count]float64{0.11, 0.11, 0.11, 0.11}
		p.Bigram[before][before] = 0.67
	}
	for format, mark := range map[string]string{"png": "\x89PNG", "svg": ">0.67</text>", "pdf": "/CreationDate (D:19700101"} {
		var runs [2]bytes.Buffer
		for i := range runs {
			picture, err := Model(p, p)
			if err == nil {
				err = picture.Write(&runs[i], format)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if !strings.Contains(runs[0].String(), mark) {
			t.Errorf("the %s lacks %q", format, mark)
		}
		if !bytes.Equal(runs[0].Bytes(), runs[1].Bytes()) {
			t.Errorf("two runs give different %s files", format)
		}
	}
	p.Unigram[tense.Past] = math.NaN()
	if _, err := Model(p, p); err == nil {
		t.Error("NaN was drawn")
	}
}
