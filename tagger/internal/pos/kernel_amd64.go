//go:build !purego

package pos

import "golang.org/x/sys/cpu"

// templateHashes holds each template's part of the hash in Index.
var templateHashes = func() (hashes [maxTemplates]uint32) {
	for template := range uint32(maxTemplates) {
		hashes[template] = template * templateFactor
	}
	return hashes
}()

func (n *Network) score(scores *Scores, features []uint32) {
	if cpu.X86.HasAVX2 {
		scoreAVX2(n, scores, (*[maxTemplates]uint32)(features[:maxTemplates]), &templateHashes, len(features), n.shift())
	} else {
		n.scoreGo(scores, features)
	}
}

func bestTags(rows *proseRows) (first, second rankedTag) {
	if cpu.X86.HasAVX2 {
		return bestTagsAVX2(rows)
	}
	return bestTagsGo(rows)
}

//go:noescape
func scoreAVX2(n *Network, scores *Scores, features, hashes *[maxTemplates]uint32, count, shift int)

//go:noescape
func bestTagsAVX2(rows *proseRows) (first, second rankedTag)

// prefetch starts loading the lexemes of some items into the cache.
//
//go:noescape
func prefetch(items []item)
