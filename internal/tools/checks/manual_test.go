package checks

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

// block is a fenced block of a page, or the text between two.
type block struct {
	fence string // the opening line, such as "```sh\n"; "" for text
	body  string
}

func (b block) language() string { return strings.Trim(b.fence, "` \n") }

func (b block) String() string {
	if b.fence == "" {
		return b.body
	}
	return b.fence + b.body + "```\n"
}

func blocksOf(page string) []block {
	blocks := []block{{}}
	for line := range strings.Lines(page) {
		last := &blocks[len(blocks)-1]
		switch {
		case !strings.HasPrefix(line, "```"):
			last.body += line
		case last.fence == "":
			blocks = append(blocks, block{fence: line})
		default:
			blocks = append(blocks, block{})
		}
	}
	return blocks
}

func pages(t *testing.T) []string {
	return slices.DeleteFunc(files(t), func(name string) bool {
		return path.Ext(name) != ".md" || !slices.Contains([]string{".", "docs", "examples"}, path.Dir(name))
	})
}

// example is a command, and what the page shows after it.
type example struct{ command, output string }

var hereDocument = regexp.MustCompile(`(?:^|[^<])<<\s*['"]?(\w+)`)

// examplesOf reads the commands of a block, which each begin with the prompt.
func examplesOf(body, prompt string) (examples []example) {
	continued, until := false, ""
	for line := range strings.Lines(body) {
		text := strings.TrimSpace(line)
		switch last := len(examples) - 1; {
		case until != "" || continued:
			examples[last].command += line
		case strings.HasPrefix(line, prompt) || last < 0:
			examples = append(examples, example{command: strings.TrimPrefix(line, prompt)})
		default:
			examples[last].output += line
			continue
		}
		if until == "" {
			continued = strings.HasSuffix(text, `\`) || strings.HasSuffix(text, "|")
			if match := hereDocument.FindStringSubmatch(line); match != nil {
				until = match[1]
			}
		} else if text == until {
			until = ""
		}
	}
	return examples
}

// shows reports whether the example's output stands for the given one. A line of
// three dots stands for any lines.
func (e example) shows(output string) bool {
	pattern := regexp.MustCompile(`(?m)^\\\.\\\.\\\.\n`).ReplaceAllLiteralString(regexp.QuoteMeta(e.output), `(?:.*\n)*`)
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(output)
}

// run returns both output streams, without spaces at the ends of lines.
func (e example) run(t *testing.T, dir string) (string, error) {
	for _, tool := range []string{"bash", "python3", "jq"} {
		if _, err := exec.LookPath(tool); err != nil && (tool == "bash" || strings.Contains(e.command, tool+" ")) {
			t.Skip(err)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "bash", "-c", strings.ReplaceAll(e.command, "go run ./cmd/", ""))
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	out, err := cmd.CombinedOutput()
	var output strings.Builder
	for line := range strings.Lines(string(out)) {
		output.WriteString(strings.TrimRight(line, " \t\n") + "\n")
	}
	return output.String(), err
}

// TestManual runs the console blocks of each page in order, in a folder of the
// page's own, and the commands of its sh blocks that use the examples.
// UPDATE_SCRIPTS=1 rewrites the outputs.
func TestManual(t *testing.T) {
	build(t)
	update := os.Getenv("UPDATE_SCRIPTS") != ""
	for _, name := range pages(t) {
		t.Run(path.Base(name), func(t *testing.T) {
			dir := t.TempDir()
			for _, folder := range []string{"examples", "scripts"} {
				if err := os.CopyFS(filepath.Join(dir, folder), os.DirFS(folder)); err != nil {
					t.Fatal(err)
				}
			}
			page := ""
			for _, b := range blocksOf(read(t, name)) {
				if b.language() == "console" {
					b.body = runConsole(t, dir, b.body, update)
				}
				if b.language() == "sh" {
					runShell(t, dir, b.body)
				}
				page += b.String()
			}
			if update && page != read(t, name) {
				if err := os.WriteFile(name, []byte(page), 0o666); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

// runConsole returns the block with today's outputs. A command may fail only if
// the page shows its message.
func runConsole(t *testing.T, dir, body string, update bool) (fresh string) {
	for _, e := range examplesOf(body, "$ ") {
		output, err := e.run(t, dir)
		switch {
		case e.shows(output) && (err == nil || output != ""):
		case update && err == nil:
			e.output = output
		default:
			t.Errorf("$ %sgave (%v)\n%swant\n%s", e.command, err, output, e.output)
		}
		fresh += "$ " + e.command + e.output
	}
	return fresh
}

func runShell(t *testing.T, dir, body string) {
	for _, e := range examplesOf(body, "") {
		if !strings.Contains(e.command, "examples/") || strings.HasPrefix(e.command, "go ") && len(calls(e.command)) == 0 {
			continue
		}
		if output, err := e.run(t, dir); err != nil {
			t.Errorf("%s%v\n%s", e.command, err, output)
		}
	}
}

var (
	quoted     = regexp.MustCompile(`'[^']*'|"[^"]*"|(^|\s)#.*`)
	callStart  = regexp.MustCompile(`^\s*(?:\w+=\S*\s+)*(?:go run \./cmd/|bin/)?((?:score|tenses|train)(?:\s.*)?)$`)
	subcommand = regexp.MustCompile(`^[a-z]+$`)
	flagName   = regexp.MustCompile(`^(--[a-z][\w-]*|-[a-zA-Z])`)
	inlineCode = regexp.MustCompile("`[^`]+`")
	link       = regexp.MustCompile(`\]\(([^)\s]+)\)`)
)

// calls returns the words of each call of our programs in a shell command.
func calls(command string) (found [][]string) {
	command = quoted.ReplaceAllString(strings.ReplaceAll(command, "\\\n", " "), " X")
	for part := range strings.FieldsFuncSeq(command, func(r rune) bool { return strings.ContainsRune("|;&()\n`", r) }) {
		if match := callStart.FindStringSubmatch(part); match != nil {
			found = append(found, strings.Fields(match[1]))
		}
	}
	return found
}

// checkCall returns an error if a call names a command or flag that does not exist.
func checkCall(words []string) error {
	command := words[0]
	if len(words) > 1 && subcommand.MatchString(words[1]) {
		if hasCommand(command + " " + words[1]) {
			command += " " + words[1]
		} else if command != "train" { // which takes files
			return errors.New("no such command")
		}
	}
	for _, word := range words {
		if word == "--" {
			break
		}
		if flag := flagName.FindString(word); flag != "" {
			if exists, _ := lookUpFlag(command, flag); !exists {
				return errors.New("no flag " + flag)
			}
		}
	}
	return nil
}

func TestCommandsInTheManualExist(t *testing.T) {
	build(t)
	for _, wrong := range []string{"score evil x", "cat x | score eval --json --jsn", "A=1 train -o m \\\n --nope 'x'"} {
		if checkCall(calls(wrong)[0]) == nil {
			t.Errorf("%q passes", wrong)
		}
	}
	check := func(where, command string) {
		for _, words := range calls(command) {
			if err := checkCall(words); err != nil {
				t.Errorf("%s: %s: %v", where, strings.Join(words, " "), err)
			}
		}
	}
	for _, name := range pages(t) {
		for _, b := range blocksOf(read(t, name)) {
			switch {
			case b.fence == "":
				check(name, strings.Join(inlineCode.FindAllString(strings.ReplaceAll(b.body, "\n", " "), -1), "\n"))
			case b.language() == "sh" || b.language() == "":
				check(name, b.body)
			}
		}
	}
	for _, program := range []string{"score", "tenses", "train"} {
		commands := []string{program}
		_, list, _ := strings.Cut(help(program), "Commands:\n")
		list, _, _ = strings.Cut(list, "\n\n")
		for line := range strings.Lines(list) {
			commands = append(commands, program+" "+strings.Fields(line)[0])
		}
		for _, command := range commands {
			_, examples, _ := strings.Cut(help(command), "\nExamples:\n")
			check(command+" --help", regexp.MustCompile(`\n\S[\s\S]*`).ReplaceAllString(examples, ""))
		}
	}
}

// anchors returns those that GitHub makes of a page's headings.
func anchors(page string) (names []string) {
	heading, punctuation := regexp.MustCompile(`(?m)^#+ (.*)`), regexp.MustCompile(`[^\pL\pN _-]`)
	for _, b := range blocksOf(page) {
		for _, match := range heading.FindAllStringSubmatch(b.body, -1) {
			if b.fence == "" {
				names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
			}
		}
	}
	return names
}

func TestLinksInTheManual(t *testing.T) {
	for _, name := range pages(t) {
		for _, b := range blocksOf(read(t, name)) {
			for _, match := range link.FindAllStringSubmatch(inlineCode.ReplaceAllString(b.body, "code"), -1) {
				if b.fence != "" || strings.Contains(match[1], ":") {
					continue
				}
				file, anchor, _ := strings.Cut(match[1], "#")
				target := name
				if file != "" {
					target = path.Join(path.Dir(name), file)
				}
				if _, err := os.Stat(target); err != nil {
					t.Errorf("%s: the link to %s is dead", name, match[1])
				} else if anchor != "" && !slices.Contains(anchors(read(t, target)), anchor) {
					t.Errorf("%s: %s has no heading #%s", name, target, anchor)
				}
			}
		}
	}
}
