package rerank

import (
	"cmp"
	"slices"

	"tenserank/features"
	"tenserank/transfer"
)

// resolveSources finds the model for Source. Parses are matched to its sentences
// at once; without them, the sentences are described as the run comes to them.
func (c *Config) resolveSources() (err error) {
	if c.Sources != nil || c.inlineSource {
		return nil
	}
	if c.Source.Model != nil && c.Source.Text() == nil {
		return configErrorf("--source-model needs the source text: give --source")
	}
	text := c.Source
	c.sourceWanted = c.wantsSource()
	if c.Source.Model != nil || c.sourceWanted {
		c.model, err = c.modelFor(text)
		if err != nil {
			return err
		}
	}
	if text.Parses != nil {
		text.Model = c.model
		c.Sources, err = text.Sources(c.Docs, c.Jobs)
	}
	return err
}

// wantsSource reports whether the source's tenses would be used.
func (c *Config) wantsSource() bool {
	named := c.Features
	if c.Weights != nil {
		named |= c.Weights.Features
	}
	return c.freeFeatures() || c.Variants || named&sourceFeatures != 0
}

// modelFor returns the model that suits a text, or nil with a note.
func (c *Config) modelFor(text features.SourceText) (*transfer.SourceModel, error) {
	model, name := text.Model, cmp.Or(text.File, "the source")
	if model == nil && (text.NoBuiltin || text.Sentences == nil) {
		return nil, nil
	}
	if model != nil {
		if cause := model.Misfit(text.Text()); cause != "" {
			c.notef("warning: %s does not fit the source model: %s. Going on without the model", name, cause)
			return nil, nil
		}
		return model, nil
	}
	const remedy = "name one with --source-model, or make one with 'train source'. Going on without"
	switch language := transfer.SourceLanguage(text.Sentences); language {
	case "zh", "ja", "de":
		c.notef("using the built-in source model %s", language)
		return transfer.BuiltinSourceModel(language)
	case "en":
		c.notef("warning: %s is English; give the text that was translated. Going on without it", name)
	case "":
		c.notef("warning: %s is not clearly Chinese, Japanese or German, which have built-in models; %s", name, remedy)
	default:
		c.notef("warning: the language of %s (%s) has no built-in model, as zh, ja and de have; %s", name, language, remedy)
	}
	return nil, nil
}

// predicted reports whether the source has tenses.
func (c *Config) predicted() bool {
	return c.model != nil || slices.ContainsFunc(c.Sources, func(s features.Source) bool { return s.Tenses != nil })
}

// mayPredict reports whether all is given that the source's tenses need. If the
// text then turns out to have no model that fits, the run goes on without them.
func (c *Config) mayPredict() bool {
	hasText := c.Source.Sentences != nil || c.inlineSource
	return c.predicted() || c.Source.Model != nil || hasText && !c.Source.NoBuiltin
}

// usesSource reports whether a resolved configuration has a use for the source's tenses.
func (c *Config) usesSource() bool { return c.Features&sourceFeatures != 0 || c.Variants }
