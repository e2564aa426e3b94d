package transfer

import (
	"slices"

	"tenserank/transfer/internal/format1"
	"tenserank/transfer/internal/loglinear"
)

// SourceModel predicts English tenses from a source text. It is safe for concurrent use.
type SourceModel struct {
	file  string // as it is stored
	model *loglinear.Model
	old   *format1.Model // in place of model, from a file of format 1
}

// Predict takes the words of each sentence of one document: whatever stands
// between its spaces, be it raw text, tokens or subword pieces. A model of
// format 1 needs the tokens that it was trained on.
func (m *SourceModel) Predict(document [][]string) []*Prediction {
	predictions := make([]*Prediction, len(document))
	if m.old != nil {
		end := len(document)
		for end > 0 && len(document[end-1]) == 0 {
			end--
		}
		m.predictOld(document[:end], predictions)
		m.predictOld(document[end:], predictions[end:])
		return predictions
	}
	d := m.model.NewDocument()
	defer d.Release()
	for i, words := range document {
		predictions[i] = &Prediction{words: d.Add(words)}
	}
	for i, p := range predictions {
		p.Main = Distribution(d.Finish(i, p.words))
	}
	return predictions
}

func (m *SourceModel) predictOld(document [][]string, dst []*Prediction) {
	main, verbs := m.old.Predict(document)
	for i := range document {
		dst[i] = &Prediction{Distribution(main[i]), verbs[i]}
	}
}

// SourceDocument is a document whose sentences come one at a time. It is for one goroutine.
type SourceDocument struct {
	model    *SourceModel
	document *loglinear.Document
	recent   [][]string // for a model of format 1
}

// NewDocument returns an empty document.
func (m *SourceModel) NewDocument() *SourceDocument {
	if m.old != nil {
		return &SourceDocument{model: m}
	}
	return &SourceDocument{document: m.model.NewDocument()}
}

// Add returns what Predict would for the last sentence of the document so far.
// Its time and memory do not grow with the document.
func (d *SourceDocument) Add(words []string) *Prediction {
	if d.document == nil {
		d.recent = append(d.recent[max(len(d.recent)-format1.Reach, 0):], slices.Clone(words))
		return d.model.Predict(d.recent)[len(d.recent)-1]
	}
	last := d.document.Forget()
	p := &Prediction{words: d.document.Add(words)}
	p.Main = Distribution(d.document.Finish(last, p.words))
	return p
}
