package main

import (
	"context"
	"os"
	"os/exec"
	"regexp"
	"testing"
	"time"
)

// The program asks for the second sentence only when it has the first, so it
// hangs unless each request is answered at once.
func TestTheManualsPythonProgram(t *testing.T) {
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("there is no python3")
	}
	manual := string(must(os.ReadFile("../../docs/reranking.md")))
	program := regexp.MustCompile("(?s)```python\r?\n(.*?)```").FindStringSubmatch(manual)[1]
	want := ""
	for _, comment := range regexp.MustCompile(`(?m)^print\(.*  # (.*\.)`).FindAllStringSubmatch(program, -1) {
		want += comment[1] + "\n"
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	got, err := exec.CommandContext(ctx, "python3", "-c", program).Output()
	if err != nil || want == "" || string(got) != want {
		t.Errorf("got %q, want %q; error %v", got, want, err)
	}
}
