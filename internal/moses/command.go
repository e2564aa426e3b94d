package moses

import (
	"slices"
	"strings"
)

// Command is a command line of Moses, with the values of its moses.ini. Its
// methods take a parameter's full name, and know the short forms.
type Command struct {
	Args []string
	INI  map[string][]string // the values of each section
}

var shortNames = map[string]string{
	"f": "config", "i": "input-file", "h": "help", "fd": "factor-delimiter", "xi": "xml-input", "xb": "xml-brackets",
}

// isSwitch tells a switch from a value, which can be a negative number.
func isSwitch(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && (arg[1] < '0' || arg[1] > '9')
}

// find returns the bounds in Args of a parameter's switch and values. They are
// equal if it is not there. Moses takes one dash or two.
func (c *Command) find(name string) (start, end int) {
	start = slices.IndexFunc(c.Args, func(arg string) bool {
		given := strings.TrimLeft(arg, "-")
		return isSwitch(arg) && (given == name || shortNames[given] == name)
	})
	if start < 0 {
		return len(c.Args), len(c.Args)
	}
	end = start + 1
	for end < len(c.Args) && !isSwitch(c.Args[end]) {
		end++
	}
	return start, end
}

// Has reports whether the command line has the switch.
func (c *Command) Has(name string) bool {
	start, end := c.find(name)
	return start < end
}

// Values returns a parameter's values. As in Moses, those of the command line
// replace the ini's one by one.
func (c *Command) Values(name string) []string {
	start, end := c.find(name)
	own, stored := c.Args[min(start+1, end):end], c.INI[name]
	return slices.Concat(own, stored[min(len(own), len(stored)):])
}

// Value returns a parameter's first value, or "".
func (c *Command) Value(name string) string { return append(c.Values(name), "")[0] }

// Set gives a switch these values, in its place or else at the end.
func (c *Command) Set(name string, values ...string) {
	start, end := c.find(name)
	written := "-" + name
	if start < end {
		written = c.Args[start]
	}
	c.Args = slices.Concat(c.Args[:start], []string{written}, values, c.Args[end:])
}

// Remove takes a switch and its values off the command line.
func (c *Command) Remove(name string) {
	start, end := c.find(name)
	c.Args = slices.Concat(c.Args[:start], c.Args[end:])
}
