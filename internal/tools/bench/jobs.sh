# The jobs that bench times. They run in a scratch folder that holds the programs.
set -e -o pipefail
readonly data=$TENSERANK_DATA zh=$TENSERANK_DATA/nbest/zh-en

# need VARIABLE leaves the job out unless the variable is set.
need() { [[ -n ${!1:-} ]] || exit 77; }

# released JOB runs a job with the programs of the earlier release.
released() {
	need TENSERANK_RELEASED
	PATH=$TENSERANK_RELEASED:$PATH "$@"
}

# repeat N COMMAND
repeat() { for _ in $(seq "$1"); do "${@:2}"; done; }

# renumber counts the sentences of joined lists from 0.
renumber() { awk '$1 != id { id = $1; n++ } { sub(/^[0-9]+/, n); print }' id=0 n=0; }

unpack() { gzip -dc "$zh/$1.nbest.gz" >"$1.nbest"; }
news() { gzip -dc "$data"/news/*.txt.gz && echo; }

start_rerank() { score rerank - "$@" <<<'0 ||| she left ||| F= 1 ||| 1'; }
start_label() { tenses label <<<'She left.'; }

rerank() { score rerank test.nbest --docs "$zh/test.docids" -o out "$@"; }
rerank_repeated() { repeat "$1" cat test.nbest | renumber | score rerank - -o out; }

moses_rescore() {
	need TENSERANK_MOSES
	local scripts=$TENSERANK_MOSES/scripts/nbest-rescore
	python3 "$scripts/rescore.py" "$zh/moses.ini" <test.nbest | python3 "$scripts/topbest.py" >out
}

tune() {
	score tune dev.nbest --docs "$zh/dev.docids" --ref "$zh/dev.ref" --retune --objective bleu --restarts 20 -o out
}

# mert starts from the decoder's weights, and has its 14 features alone.
moses_mert() {
	need TENSERANK_MOSES
	awk '/= / && !/Unknown/ { for (i = 2; i <= NF; i++) { w = w " " $i; lo = lo " 0"; hi = hi " 1" } }
		END { print w; print lo; print hi }' "$zh/moses.ini" >init.opt
	"$TENSERANK_MOSES/bin/extractor" -n dev.nbest -r "$zh/dev.ref" --ffile f.dat --scfile s.dat
	"$TENSERANK_MOSES/bin/mert" -d 14 --ffile f.dat --scfile s.dat --ifile init.opt -n 20 -r 1 \
		--threads "$(getconf _NPROCESSORS_ONLN)"
}

# train_source PREFIX
train_source() { train source --source "$1.src.gz" --target "$1.en.gz" --align "$1.align.gz" -o source.model; }

# The filter is off, so that every word is tagged.
train_news() { train "$data"/news/*.txt.gz --min-bytes 0 -o out; }

# Every third word has never been seen before.
train_repeated() { repeat "$1" news | awk '{ for (i = 3; i <= NF; i += 3) $i = $i "x" n++; print }' | train - -o out; }
