package wordlist

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestSets(t *testing.T) {
	got := Sets("# days\nday monday  tuesday # and so on\n\nmonth may\nday\tfriday")
	want := map[string]Set{"day": {"monday": true, "tuesday": true, "friday": true}, "month": {"may": true}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
