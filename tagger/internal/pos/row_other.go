//go:build !amd64 || purego

package pos

func sumRows(sum *tagScores, first *row, rows []row, set *rowSet) Tag {
	return sumRowsGo(sum, first, rows, set)
}

func argmax(sum *tagScores) Tag { return argmaxGo(sum) }

func sumFeatures(sum *classScores, table *Table, features []uint32) {
	sumFeaturesGo(sum, table, features)
}
