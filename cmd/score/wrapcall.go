package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"tenserank/features"
	"tenserank/internal/fileio"
)

// mosesCall is a Moses command line with its moses.ini, from which the weights
// of the tense features have been taken, since Moses refuses them.
type mosesCall struct {
	args       []string
	ini        []string // its lines
	iniChanged bool
	sections   map[string][]string // the ini's values

	given   features.Set
	weights features.Vector
}

// isSwitch tells a Moses switch from a value, which can be a negative number.
func isSwitch(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && (arg[1] < '0' || arg[1] > '9')
}

// find returns the bounds in args of the first switch with one of the names and
// of its values. They are equal if there is none. Moses takes one dash or two.
func (c *mosesCall) find(names ...string) (start, end int) {
	start = slices.IndexFunc(c.args, func(arg string) bool {
		return isSwitch(arg) && slices.Contains(names, strings.TrimPrefix(arg[1:], "-"))
	})
	if start < 0 {
		return len(c.args), len(c.args)
	}
	for end = start + 1; end < len(c.args) && !isSwitch(c.args[end]); {
		end++
	}
	return start, end
}

func (c *mosesCall) has(names ...string) bool {
	start, end := c.find(names...)
	return start < end
}

// values returns a parameter's values, given its name and any short form. As in
// Moses, those of the command line replace the ini's one by one.
func (c *mosesCall) values(names ...string) []string {
	start, end := c.find(names...)
	own, stored := c.args[min(start+1, end):end], c.sections[names[0]]
	return slices.Concat(own, stored[min(len(own), len(stored)):])
}

// value returns a parameter's first value, or "".
func (c *mosesCall) value(names ...string) string { return append(c.values(names...), "")[0] }

// set gives a switch these values, in its place or else at the end.
func (c *mosesCall) set(names []string, values ...string) {
	start, end := c.find(names...)
	name := "-" + names[0]
	if start < end {
		name = c.args[start]
	}
	c.args = slices.Concat(c.args[:start], []string{name}, values, c.args[end:])
}

// readINI takes in the lines of a moses.ini. The name is for messages.
func (c *mosesCall) readINI(name string, lines []string) error {
	c.ini, c.sections = lines, map[string][]string{}
	section := ""
	for i, line := range lines {
		line, _, _ = strings.Cut(line, "#")
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		if line[0] == '[' {
			section, _, _ = strings.Cut(line[1:], "]")
			continue
		}
		c.sections[section] = append(c.sections[section], line)
		if section != "weight" && section != "weight-overwrite" {
			continue
		}
		rest, changed, err := c.takeWeights(line)
		if err != nil {
			return fileio.Errorf(name, i+1, "%w", err)
		}
		if changed {
			c.ini[i], c.iniChanged = rest, true
		}
	}
	return nil
}

// readOverwrite takes the tense weights from -weight-overwrite. They outrank the
// ini's, so it is called after readINI.
func (c *mosesCall) readOverwrite() error {
	start, end := c.find("weight-overwrite")
	if start == end {
		return nil
	}
	rest, _, err := c.takeWeights(strings.Join(c.args[start+1:end], " "))
	if err != nil {
		return fmt.Errorf("-weight-overwrite: %w", err)
	}
	if rest == "" {
		c.args = slices.Concat(c.args[:start], c.args[end:])
	} else {
		c.set([]string{"weight-overwrite"}, rest)
	}
	return nil
}

// takeWeights stores the tense weights in a text such as "LM0= 0.5 Fm= 0.1" and
// returns the rest. A value of x keeps the earlier one.
func (c *mosesCall) takeWeights(text string) (rest string, changed bool, err error) {
	words := strings.Fields(strings.ReplaceAll(text, "=", "= "))
	var kept []string
	for len(words) > 0 {
		end := 1
		for end < len(words) && !strings.HasSuffix(words[end], "=") {
			end++
		}
		group := words[:end]
		words = words[end:]
		f, ours := features.Lookup(strings.TrimSuffix(group[0], "="))
		if !ours {
			kept = append(kept, group...)
			continue
		}
		changed = true
		value := strings.Join(group[1:], " ")
		if value == "x" {
			continue
		}
		weight, err := strconv.ParseFloat(value, 64)
		if err != nil || !(math.Abs(weight) <= math.MaxFloat32) {
			return "", false, fmt.Errorf("want one number for %s, not %q", f, fileio.Clip(value))
		}
		c.given, c.weights[f] = c.given|features.SetOf(f), weight
	}
	return strings.Join(kept, " "), changed, nil
}
