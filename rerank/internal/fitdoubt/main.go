// Command fitdoubt fits the weights of score check to the development sets:
//
//	go run ./rerank/internal/fitdoubt $TENSERANK_DATA > rerank/internal/doubt/weights.txt
package main

import (
	"fmt"
	"log"
	"maps"
	"math"
	"os"
	"slices"
	"strings"

	"gonum.org/v1/gonum/optimize"

	"tenserank/internal/distribution"
	"tenserank/rerank/internal/doubt"
	"tenserank/tense"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("want the folder of the data")
	}
	text, err := fit(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
}

// example is a translated sentence's features for each main tense, and a reference's tense.
type example struct {
	terms  [tense.Count][]term
	want   tense.Tense
	weight float64
}

type term struct {
	feature int
	value   float64
}

type problem struct {
	features map[string]int
	examples []example
}

// add takes a translation, and the main tenses of a reference. Each of its sentences counts by weight.
func (p *problem) add(sentences []doubt.Sentence, reference []tense.Tense, weight float64) {
	for i := range sentences {
		e := example{want: reference[i], weight: weight}
		for t, terms := range doubt.Terms(sentences, i) {
			for _, named := range terms {
				if _, seen := p.features[named.Name]; !seen {
					p.features[named.Name] = len(p.features)
				}
				e.terms[t] = append(e.terms[t], term{p.features[named.Name], named.Value})
			}
		}
		p.examples = append(p.examples, e)
	}
}

// prior is the precision of the Gaussian prior on each weight.
const prior = 3

// loss returns the negative log posterior, and its gradient in gradient.
func (p *problem) loss(weights, gradient []float64) float64 {
	loss := 0.0
	for f, w := range weights {
		loss += prior * w * w / 2
		gradient[f] = prior * w
	}
	for i := range p.examples {
		e := &p.examples[i]
		var scores distribution.Tenses
		for t, terms := range e.terms {
			for _, term := range terms {
				scores[t] += weights[term.feature] * term.value
			}
		}
		scores = scores.Normalised()
		loss -= e.weight * scores[e.want]
		for t, terms := range e.terms {
			excess := math.Exp(scores[t])
			if tense.Tense(t) == e.want {
				excess--
			}
			for _, term := range terms {
				gradient[term.feature] += e.weight * excess * term.value
			}
		}
	}
	return loss
}

func fit(data string) (string, error) {
	p := &problem{features: map[string]int{}}
	if err := p.load(data); err != nil {
		return "", err
	}
	unused := make([]float64, len(p.features))
	result, err := optimize.Minimize(optimize.Problem{
		Func: func(weights []float64) float64 { return p.loss(weights, unused) },
		Grad: func(gradient, weights []float64) { p.loss(weights, gradient) },
	}, make([]float64, len(p.features)), &optimize.Settings{GradientThreshold: 0.01}, &optimize.LBFGS{})
	if err != nil {
		return "", err
	}
	var text strings.Builder
	text.WriteString("# Written by rerank/internal/fitdoubt.\n")
	for _, name := range slices.Sorted(maps.Keys(p.features)) {
		fmt.Fprintf(&text, "%s %.2f\n", name, math.Round(100*result.X[p.features[name]])/100+0)
	}
	return text.String(), nil
}
