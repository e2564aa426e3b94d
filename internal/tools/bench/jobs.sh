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

# renumber [N] counts the sentences of joined lists from 0, and makes one of each N.
renumber() { awk '$1 != id { id = $1; n++ } { $0 = int(n / size) substr($0, length($1) + 1); print }' id=0 n=0 size="${1:-1}"; }

unpack() { gzip -dc "$zh/$1.nbest.gz" >"$1.nbest"; }
news() { gzip -dc "$data"/news/*.txt.gz && echo; }

start_rerank() { score rerank - "$@" <<<'0 ||| she left ||| F= 1 ||| 1'; }
start_source() { start_rerank --source <(echo "$1"); }
start_label() { tenses label <<<'She left.'; }

rerank() { score rerank test.nbest --docs "$zh/test.docids" -o out "$@"; }
rerank_source() { rerank --source "$zh/test.src" "$@"; }
rerank_repeated() { repeat "$1" cat test.nbest | renumber | score rerank - -o out; }

# The same hypotheses in lists of 100 and of 1,000.
make_long_lists() {
	cp test.nbest 100.nbest
	renumber 10 <test.nbest >1000.nbest
}
rerank_lists() { score rerank "$1.nbest" --features "$2" --decoder neural -o out; }

moses_rescore() {
	need TENSERANK_MOSES
	local scripts=$TENSERANK_MOSES/scripts/nbest-rescore
	python3 "$scripts/rescore.py" "$zh/moses.ini" <test.nbest | python3 "$scripts/topbest.py" >out
}

tune() { score tune dev.nbest --docs "$zh/dev.docids" --ref "$zh/dev.ref" --retune --objective bleu -o out; }

make_two_million() {
	repeat 20 cat dev.nbest | renumber >large.nbest
	repeat 20 cat "$zh/dev.docids" >large.docids
	repeat 20 cat "$zh/dev.ref" >large.ref
}
# More restarts take no more memory.
tune_two_million() { score tune large.nbest --docs large.docids --ref large.ref --retune --objective bleu --restarts 5 -o out; }

# mert starts from the decoder's weights, and has its 14 features alone.
moses_mert() {
	need TENSERANK_MOSES
	awk '/= / && !/Unknown/ { for (i = 2; i <= NF; i++) { w = w " " $i; lo = lo " 0"; hi = hi " 1" } }
		END { print w; print lo; print hi }' "$zh/moses.ini" >init.opt
	"$TENSERANK_MOSES/bin/extractor" -n dev.nbest -r "$zh/dev.ref" --ffile f.dat --scfile s.dat
	"$TENSERANK_MOSES/bin/mert" -d 14 --ffile f.dat --scfile s.dat --ifile init.opt -n 20 -r 1 \
		--threads "$(getconf _NPROCESSORS_ONLN)" 2>&1 | awk '/^Best point/ { printf "=> %.2f\n", 100 * $NF }'
}

train_source() {
	local pairs=$data/parallel/$1
	train source --source "$pairs.src.gz" --target "$pairs.en.gz" --align "$pairs.align.gz" -o out
}

# Each copy of the corpus has source words of its own, so that no pair repeats.
make_million_pairs() {
	for side in src en align; do
		repeat 34 gzip -dc "$data/parallel/zh-en.$side.gz" | awk 'NR <= 1000000' >"million.$side"
	done
	awk 'NF { $1 = $1 int(NR / 10000) } { print }' million.src >million.varied
}
train_million_pairs() { train source --source million.varied --target million.en --align million.align -o out; }

# The filter is off, so that every word is tagged.
train_news() { train "$data"/news/*.txt.gz --min-bytes 0 -o out; }

# Every third word has never been seen before.
train_repeated() { repeat "$1" news | awk '{ for (i = 3; i <= NF; i += 3) $i = $i "x" n++; print }' | train - -o out; }
