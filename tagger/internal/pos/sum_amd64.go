//go:build !purego

package pos

import "golang.org/x/sys/cpu"

func (n *Network) score(scores *Scores, features []uint32) {
	if cpu.X86.HasAVX2 {
		scoreAVX2(n, scores, features, n.shift())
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
func scoreAVX2(n *Network, scores *Scores, features []uint32, shift int)

//go:noescape
func bestTagsAVX2(rows *proseRows) (first, second rankedTag)
