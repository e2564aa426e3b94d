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
		Short: "Write a decoder for mert-moses.pl that knows the tense features",
		Long: `Write a script that stands in for Moses and has the tense features too.

Give it to mert-moses.pl as the decoder, and Fs and Fm are tuned with all other
weights. Then decode with it and the tuned moses.ini, which Moses itself refuses.
The script calls this program, the decoder and the models by their present paths.

--docs and --source-parse describe the tuning set. For another input, name its
files in the variables TENSERANK_DOCS and TENSERANK_SOURCE_PARSE.`,
		Example: `  score wrap ~/moses/bin/moses --docs dev.docids -o moses-tense
  mert-moses.pl dev.zh dev.en $PWD/moses-tense moses.ini --mertdir ~/moses/bin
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
				return cli.Usagef("want one decoder, and -o with a name for the script; the decoder's own flags go to the script")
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
