//go:build !purego

package pos

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 {
		sumRows, argmax, sumFeatures = sumRowsAVX2, argmaxAVX2, sumFeaturesAVX2
	}
}

func sumRowsAVX2(sum *tagScores, first *row, rows []row, set *rowSet) Tag

func argmaxAVX2(sum *tagScores) Tag

func sumFeaturesAVX2(sum *classScores, table *Table, features []uint32)
