package transfer

import (
	"io"
	"slices"

	"tenserank/nbest"
	"tenserank/tense"
	"tenserank/transfer/internal/loglinear"
)

// SourceModel predicts English tenses from the words of a source text. It is
// safe for concurrent use.
type SourceModel struct{ model *loglinear.Model }

// ReadSourceModel reads what SourceModel.Write wrote, and refuses a file that
// was cut or changed. The name is for messages.
func ReadSourceModel(src io.Reader, name string) (*SourceModel, error) {
	model, err := loglinear.Read(src, name)
	if err != nil {
		return nil, err
	}
	return &SourceModel{model}, nil
}

// Write writes the model. Equal models give equal bytes.
func (m *SourceModel) Write(dst io.Writer) error { return m.model.Write(dst) }

// Predict takes the words of each sentence of one document.
func (m *SourceModel) Predict(document [][]string) []*Prediction {
	main, verbs := m.model.Predict(document)
	predictions := make([]*Prediction, len(document))
	for i := range predictions {
		predictions[i] = &Prediction{Distribution(main[i]), verbs[i]}
	}
	return predictions
}

// SourceTrainer collects the pairs of a parallel corpus, in the corpus's order.
// The zero value is ready for use.
type SourceTrainer struct{ trainer loglinear.Trainer }

// Add takes the words of a source sentence, the verbs of its translation, and
// the word alignment if there is one. Links outside the sentence are passed over.
func (t *SourceTrainer) Add(source []string, verbs tense.Sequence, links []nbest.Link) {
	var kept []loglinear.Verb
	outside := func(pos int) bool { return pos < 0 || pos >= len(source) }
	for _, v := range verbs {
		if v.Tense > tense.Unknown && v.Tense < tense.Count {
			linked := slices.DeleteFunc(SourceOf(v.Pos, links, nil), outside)
			kept = append(kept, loglinear.Verb{Tense: v.Tense, Main: v.Main, Source: linked})
		}
	}
	t.trainer.Add(source, kept, len(links) > 0)
}

// SourceAccuracy says how a model did on pairs that were held out from a first
// round of training, in percent of main tenses.
type SourceAccuracy struct {
	Pairs     int
	Model     float64
	Commonest float64 // of always giving the commonest tense
}

// Train fits a model on jobs cores, or all for 0, which changes nothing in it.
func (t *SourceTrainer) Train(jobs int) (*SourceModel, SourceAccuracy, error) {
	model, accuracy, err := t.trainer.Train(jobs)
	if err != nil {
		return nil, SourceAccuracy{}, err
	}
	return &SourceModel{model}, SourceAccuracy(accuracy), nil
}
