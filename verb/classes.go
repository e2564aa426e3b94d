package verb

import "tenserank/internal/syntax"

// The classes of English words. data/en-classes.txt describes them.
var (
	subordinator     = class("subordinator")
	timeOrCondition  = class("time-or-condition")
	midAdverb        = class("mid-adverb")
	inverter         = class("inverter")
	particleWord     = class("particle")
	nominative       = class("nominative")
	pluralWord       = class("plural")
	singularWord     = class("singular")
	partitive        = class("partitive")
	takesClause      = class("takes-clause")
	timeNoun         = class("time-noun")
	dayName          = class("day-name")
	linking          = class("linking")
	reporting        = class("reporting")
	demanding        = class("demanding")
	objectless       = class("objectless")
	activeParticiple = class("active-participle")
	namingParticiple = class("naming-participle")
	feeling          = class("feeling")
)

var classList = dataFile("en-classes.txt")

func class(name string) syntax.Class { return syntax.ReadClass(classList, name) }
