package report

import (
	"context"
	"encoding/json"
	"html"
	"html/template"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// seen is what testdata/browser.html finds on a page.
type seen struct {
	Width               int
	Misplaced           []string
	Dark                bool
	Contrast, ChartText float64
	Opening             []string
	Orders              map[string][]string
	Filters             map[string]filter
}

// filter is the count on a button, and how many of each thing are shown when it is pressed.
type filter struct{ Count, Cards, Headings, Help int }

// browse opens a page in $TENSERANK_CHROMIUM, or else in the chromium on the PATH.
func browse(t *testing.T, page Page, width int, scheme string) (s seen) {
	t.Helper()
	browser := os.Getenv("TENSERANK_CHROMIUM")
	if browser == "" {
		browser = "chromium"
		if _, err := exec.LookPath(browser); err != nil {
			t.Skip("no chromium on the PATH, and TENSERANK_CHROMIUM is not set")
		}
	}
	dir := t.TempDir()
	var outer strings.Builder
	data := map[string]any{"Page": render(t, page), "Width": width, "Scheme": scheme}
	if err := template.Must(template.ParseFiles("testdata/browser.html")).Execute(&outer, data); err != nil {
		t.Fatal(err)
	}
	name := filepath.Join(dir, "page.html")
	if err := os.WriteFile(name, []byte(outer.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile"),
		"--window-size=1400,800", "--dump-dom", name,
	}
	if os.Geteuid() == 0 { // Chromium's sandbox does not start as root
		args = append([]string{"--no-sandbox"}, args...)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	dom, err := exec.CommandContext(ctx, browser, args...).Output()
	if err != nil {
		t.Fatalf("%s: %v", browser, err)
	}
	_, body, _ := strings.Cut(string(dom), "<body>")
	if err := json.NewDecoder(strings.NewReader(html.UnescapeString(body))).Decode(&s); err != nil {
		t.Fatalf("%v in %.200s", err, body)
	}
	return s
}

func TestInABrowser(t *testing.T) {
	const sentences, documents = 3000, 500
	changes := samplePage(sentences)
	changes.Title = strings.Repeat("long", 30)
	changes.Sentences[2001].Before.Text = "she leaves a new village on foot , and is late ."
	changes.Sentences[4].After.Text = "he left ."
	for i := 12; i < 24; i++ { // two documents in which nothing changes
		changes.Sentences[i].After = changes.Sentences[i].Before
	}
	changesSeen := seen{
		Opening: []string{"s2", "s3", "s5"},
		Orders:  map[string][]string{"in-text": {"s2", "s3", "s5"}, "by-size": {"s2002", "s2", "s3"}},
		Filters: map[string]filter{
			"all": {1495, 1495, documents - 2, 1}, "retensed": {1494, 1494, documents - 2, 1},
			"mended": {747, 747, documents - 2, 1}, "broken": {747, 747, documents - 2, 1},
			"rewritten": {747, 747, documents - 2, 1}, "runs": {sentences, 0, documents, 1},
		},
	}
	checkSeen := seen{
		Opening: []string{"s100", "s200", "s300"},
		Orders:  map[string][]string{"in-text": {"s1", "s2", "s3"}, "by-size": {"s100", "s200", "s300"}},
		Filters: map[string]filter{
			"all": {sentences, sentences, documents, 1}, "doubtful": {1500, 1500, 270, 1},
			"suggested": {300, 300, 70, 1}, "runs": {sentences, 0, documents, 1},
		},
	}
	for _, c := range []struct {
		name   string
		page   Page
		width  int
		scheme string
		want   seen
	}{
		{"changes on a phone", changes, 340, "dark", changesSeen},
		{"changes on a desktop", changes, 1280, "light", changesSeen},
		{"check on a phone", checkPage(sentences), 340, "light", checkSeen},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := browse(t, c.page, c.width, c.scheme)
			if got.Width > c.width || len(got.Misplaced) > 0 {
				t.Errorf("the page is %d pixels wide, and these texts overprint or leave it: %q", got.Width, got.Misplaced)
			}
			if got.Dark != (c.scheme == "dark") || got.Contrast < 4.5 || got.ChartText < 10 {
				t.Errorf("dark is %t, the lowest contrast %.2f, and the chart's text %.1f pixels high", got.Dark, got.Contrast, got.ChartText)
			}
			if diff := cmp.Diff(c.want, seen{Opening: got.Opening, Orders: got.Orders, Filters: got.Filters}); diff != "" {
				t.Error(diff)
			}
		})
	}
}
