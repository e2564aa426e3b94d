package main

import (
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"tenserank/internal/cli"
	"tenserank/internal/moses/wrapper"
)

func newWrapCommand() *cobra.Command {
	var (
		o                      listOptions
		output, version, start string
	)
	cmd := &cobra.Command{
		Use:   "wrap DECODER -o SCRIPT",
		Short: "Write a script that stands in for Moses and has the tense features",
		Long: `Write a script that stands in for Moses and has the tense features too.

Tune Moses for BLEU as usual, then decode with the script. It adds the tense
features with the built-in weights, or with those that 'score tune' found.

mert-moses.pl takes the script as its decoder too, and then tunes the tense
weights with all others. But BLEU barely sees tense, so they often come out
negative and make the tenses worse; the script warns of that.

--docs and --source-parse describe one input. For another, name its files in the
variables TENSERANK_DOCS and TENSERANK_SOURCE_PARSE. The script calls this
program, the decoder and the models by their present paths.`,
		Example: `  score wrap ~/moses/bin/moses -o moses-tense
  score wrap ~/moses/bin/moses --source-model zh --weights tuned.ini -o moses-tense
  TENSERANK_DOCS=test.docids ./moses-tense -f mert-work/moses.ini < test.zh > test.out`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := o.parse(cmd); err != nil {
				return err
			}
			w := wrapper.Wrapper{Options: o.Options, Decoder: args[0], Start: start}
			switch {
			case version == wrapper.Version:
				return w.Decode(args[1:])
			case version != "":
				return fmt.Errorf("the script has format %s, and this release runs format %s; write it again with score wrap",
					version, wrapper.Version)
			case len(args) > 1 || output == "":
				return cli.Usagef("want one decoder, and -o with a name for the script; " +
					"the decoder's own flags go to the script")
			}
			given := map[string]string{}
			cmd.Flags().Visit(func(f *pflag.Flag) {
				if f.Name != "output" && f.Name != "weights" && f.Name != "source" {
					given[f.Name] = f.Value.String()
				}
			})
			return w.WriteScript(output, given)
		},
	}
	o.addFlags(cmd)
	f := cmd.Flags()
	f.StringVarP(&output, "output", "o", "", "write the script to `FILE`")
	f.StringVar(&version, "script", "", "the format of the calling script")
	f.StringVar(&start, "start", "", "the tense weights of the script's --weights")
	f.Lookup("weights").Usage = "a `FILE` with tense weights for a moses.ini that has none " +
		"(default: tuning starts at 0, decoding takes the built-in ones)"
	f.Lookup("n-best").Usage = "choose among `N` hypotheses where the script is not asked for a list (default 100)"
	for _, name := range []string{"script", "start", "source", "first-id"} { // Moses' own flags give the last two
		_ = f.MarkHidden(name)
	}
	return cmd
}
