package transfer

import (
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
