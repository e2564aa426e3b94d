//go:build !purego

package pos

import "golang.org/x/sys/cpu"

func sumRows(sum *tagScores, first *row, rows []row, set *rowSet) Tag {
	if cpu.X86.HasAVX2 {
		return sumRowsAVX2(sum, first, rows, set)
	}
	return sumRowsGo(sum, first, rows, set)
}

func argmax(sum *tagScores) Tag {
	if cpu.X86.HasAVX2 {
		return argmaxAVX2(sum)
	}
	return argmaxGo(sum)
}

func sumFeatures(sum *classScores, table *Table, features []uint32) {
	if cpu.X86.HasAVX2 {
		sumFeaturesAVX2(sum, table, features)
	} else {
		sumFeaturesGo(sum, table, features)
	}
}

//go:noescape
func sumRowsAVX2(sum *tagScores, first *row, rows []row, set *rowSet) Tag

//go:noescape
func argmaxAVX2(sum *tagScores) Tag

//go:noescape
func sumFeaturesAVX2(sum *classScores, table *Table, features []uint32)
