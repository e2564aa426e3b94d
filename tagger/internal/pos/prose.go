package pos

// prediction is the result of prose's perceptron for a token.
type prediction struct {
	prose  Tag   // the best tag
	second Tag   // the second best
	gap    uint8 // the difference of their scores, in six steps
}

// rankedTag holds a tag in its low five bits and the negated score above them, so the least is the best.
type rankedTag uint16

func (r rankedTag) tag() Tag { return Tag(r % Width) }

// tagSet is a set of the tags below Width, in the form that bestTags needs.
type tagSet struct {
	zero     [Width]rankedTag // each tag with a score of 0
	excluded [Width]rankedTag // all ones for the tags outside the set
}

// tagsFrom returns the set of a tag and all later ones.
func tagsFrom(first Tag) *tagSet {
	s := new(tagSet)
	for tag := range Tag(Width) {
		s.zero[tag] = 1<<15 | rankedTag(tag)
		if tag < first {
			s.excluded[tag] = ^rankedTag(0)
		}
	}
	return s
}

var anyTag, nonVerbTag = tagsFrom(None + 1), tagsFrom(Classes)

// proseRows holds the rows whose sum is a token's score for each tag.
type proseRows struct {
	rows    [7]*Row
	allowed *tagSet
}

// bestTagsGo returns the two allowed tags with the highest scores, the earlier one on a tie.
func bestTagsGo(p *proseRows) (first, second rankedTag) {
	var sums [Width]int16
	sumRows(&sums, p.rows[:])
	first, second = ^rankedTag(0), ^rankedTag(0)
	for tag, score := range &sums {
		ranked := (p.allowed.zero[tag] - rankedTag(score)*Width) | p.allowed.excluded[tag]
		first, second = min(first, ranked), min(second, max(first, ranked))
	}
	return first, second
}

// tagByProse runs prose's perceptron from left to right.
func (a *Analyzer) tagByProse() {
	for i := margin; i < a.end; i++ {
		it := &a.items[i]
		it.prose = it.Fixed[it.capital]
		if it.prose == None {
			first, second := a.proseTags(i, anyTag)
			gap := min((second/Width-first/Width)/(3*ProseScale), 5)
			it.prediction = prediction{first.tag(), second.tag(), uint8(gap)}
		}
		it.tag = it.prose
	}
}

// proseTags returns prose's two best tags for item i among the allowed ones.
func (a *Analyzer) proseTags(i int, allowed *tagSet) (first, second rankedTag) {
	m, w := a.model, (*[5]item)(a.items[i-2:])
	it, last := &w[2], w[1].prose
	var p proseRows
	p.rows[0] = &m.history[last][w[0].prose]
	p.rows[1] = &m.afterTag[it.afterTag.row(last)]
	p.rows[2] = &it.rows[SlotSelf+it.capital]
	p.rows[3] = &w[0].rows[SlotLeft2]
	p.rows[4] = &w[1].rows[SlotLeft]
	p.rows[5] = &w[3].rows[SlotRight]
	p.rows[6] = &w[4].rows[SlotRight2]
	p.allowed = allowed
	return bestTags(&p)
}

// setClass gives item i the tag of a class. For None, that is prose's best tag that is no verb.
func (a *Analyzer) setClass(i int, class Tag) {
	switch it := &a.items[i]; {
	case class != None:
		it.tag = class
	case it.prose >= Classes:
		it.tag = it.prose
	default:
		best, _ := a.proseTags(i, nonVerbTag)
		it.tag = best.tag()
	}
}
