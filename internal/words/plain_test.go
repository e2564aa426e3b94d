package words

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

// pieces are what the rules of the scanner tell apart.
var pieces = strings.Split(`the|The|didn|o|'t|&apos;t|’s|'|"|&quot;|“|''|@-@|@@|walk@@|-|.|..|,|Mr.|U.S.|closed.12|ran.The|`+
	`don't|cannot|dont|1,000|http://a.b/c|[4]|名词|é|internationalisation|counterrevolution|´|ʼ|-lrb-|(|`+"\t| |\f|\u00ad|\xe2", "|")

func randomPieces(r *rand.Rand, n int) (list []string) {
	for range n {
		list = append(list, pieces[r.IntN(len(pieces))]+[]string{" ", " ", " ", ""}[r.IntN(4)])
	}
	return list
}

func TestTheShortcutChangesNoToken(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	fast, slow := new(Scanner), &Scanner{noShortcut: true}
	for range 20000 {
		text := strings.Join(randomPieces(r, 8), "")
		if got, want := fast.Scan(text), slow.Scan(text); !reflect.DeepEqual(got, want) {
			t.Fatalf("%q:\n got %v\nwant %v", text, got, want)
		}
	}
}
