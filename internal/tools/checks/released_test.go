package checks

import (
	"strings"
	"testing"
)

func TestReleasedCommandsAndFlags(t *testing.T) {
	build(t)
	if exists, _ := lookUpFlag("score eval", "--no-such-flag"); exists || hasCommand("score no-such-command") {
		t.Fatal("the check finds what does not exist")
	}
	for line := range strings.Lines(read(t, "internal/tools/checks/testdata/released.txt")) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		command, flags, _ := strings.Cut(line, ":")
		if !hasCommand(command) {
			t.Errorf("%s is gone", command)
			continue
		}
		for flag := range strings.FieldsSeq(flags) {
			flag, tookValue := strings.CutSuffix(flag, "=")
			exists, takesValue := lookUpFlag(command, flag)
			if !exists || takesValue != tookValue {
				t.Errorf("%s %s: exists = %t, takes a value = %t; want true, %t", command, flag, exists, takesValue, tookValue)
			}
		}
	}
}
