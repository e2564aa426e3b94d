//go:build !amd64 || purego

package pos

func (n *Network) score(scores *Scores, features []uint32) { n.scoreGo(scores, features) }

func bestTags(rows *proseRows) (first, second rankedTag) { return bestTagsGo(rows) }

func prefetch([]item) {}
