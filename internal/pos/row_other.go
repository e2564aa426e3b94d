package pos

func sumRows(sum *row, rows *rowSet) Tag { return sumRowsGo(sum, rows) }

func argmax(r *row) Tag { return argmaxGo(r) }

func sumFeatures(sum *scores, table *Table, features []uint32) { sumFeaturesGo(sum, table, features) }
