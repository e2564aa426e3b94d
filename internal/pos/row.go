package pos

// row holds one of prose's weights for each tag.
type row [Tags]int16

// rowSet is the rows that one word's scores are the sum of.
type rowSet [7]*row

// scores holds a score for each class.
type scores [Classes]int16

// sumRowsGo sets sum to the sum of the rows, and returns the first tag with the
// highest score.
func sumRowsGo(sum *row, rows *rowSet) Tag {
	a, b, c, d, e, f, g := rows[0], rows[1], rows[2], rows[3], rows[4], rows[5], rows[6]
	for t := range sum {
		sum[t] = a[t] + b[t] + c[t] + d[t] + e[t] + f[t] + g[t]
	}
	return argmaxGo(sum)
}

// argmaxGo returns the first tag with the highest score.
func argmaxGo(r *row) Tag {
	best, top := 0, r[0]
	for t, score := range r {
		if score > top {
			best, top = t, score
		}
	}
	return Tag(best)
}

// Multipliers of Index.
const (
	featureFactor  = 0x9E3779B1
	templateFactor = 0x85EBCA6B
)

// Index returns the row of a Table for the value of the nth feature.
func Index(n int, value uint32) uint32 {
	return (value*featureFactor + uint32(n)*templateFactor) >> (32 - TableBits)
}

// sumFeaturesGo sets sum to the sum of the features' rows.
func sumFeaturesGo(sum *scores, table *Table, features []uint32) {
	*sum = scores{}
	for n, value := range features {
		for class, w := range &table[Index(n, value)] {
			sum[class] += int16(w)
		}
	}
}
