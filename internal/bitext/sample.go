package bitext

import (
	"bytes"
	"slices"

	"github.com/klauspost/compress/zstd"

	"tenserank/internal/fileio"
)

// runLength is how many neighbouring pairs are kept, left out and tagged together.
const runLength = 100

// maxPairBytes is far above any sentence pair with its links.
const maxPairBytes = 1 << 20

// run holds neighbouring pairs.
type run struct {
	lines []int32 // of each, from 1
	text  []byte  // the lines of each pair in turn, compressed
}

// sampler keeps runs from all over a corpus. Whenever they pass the limit it drops
// every other one and takes half as many from then on, so it needs only one pass.
type sampler struct {
	runs    []run
	total   int // of pairs seen
	length  int // of a run
	maxRuns int
	stride  int
	open    []byte // the text of the last run
	packer  *zstd.Encoder
}

func newSampler(maxPairs int) (*sampler, error) {
	length := min(runLength, maxPairs)
	packer, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1))
	return &sampler{length: length, maxRuns: maxPairs / length, stride: 1, packer: packer}, err
}

// add takes the current line of each file.
func (s *sampler) add(files []*fileio.Reader) error {
	index := s.total
	s.total++
	if index%(s.length*s.stride) == 0 {
		s.close()
		if len(s.runs) == s.maxRuns {
			s.thin()
		}
	}
	if index/s.length%s.stride != 0 {
		return nil
	}
	if index%s.length == 0 {
		s.runs = append(s.runs, run{lines: make([]int32, 0, s.length)})
	}
	last := &s.runs[len(s.runs)-1]
	last.lines = append(last.lines, int32(files[0].Line()))
	for _, r := range files {
		if len(r.Bytes()) > maxPairBytes {
			return r.Errorf(tooLong, maxPairWords)
		}
		s.open = append(append(s.open, r.Bytes()...), '\n')
	}
	return nil
}

// close compresses the last run.
func (s *sampler) close() {
	if len(s.open) > 0 {
		s.runs[len(s.runs)-1].text = slices.Clone(s.packer.EncodeAll(s.open, nil))
		s.open = s.open[:0]
	}
}

func (s *sampler) thin() {
	for i := 0; i < len(s.runs); i += 2 {
		s.runs[i/2] = s.runs[i]
	}
	s.runs = slices.Delete(s.runs, (len(s.runs)+1)/2, len(s.runs))
	s.stride *= 2
}

// read samples the files, which must have the same number of lines but for blank ones at their ends.
// A pair that is blank on both sides is passed over.
func (s *sampler) read(files []*fileio.Reader) error {
	defer s.close()
	for {
		var ended *fileio.Reader
		var going []*fileio.Reader
		for _, r := range files {
			switch {
			case r.Scan():
				going = append(going, r)
			case r.Err() != nil:
				return r.Err()
			default:
				ended = r
			}
		}
		if ended != nil {
			return wantBlankRest(going, ended)
		}
		if isBlank(files[0]) && isBlank(files[1]) {
			continue
		}
		if err := s.add(files); err != nil {
			return err
		}
	}
}

func isBlank(r *fileio.Reader) bool { return len(bytes.TrimSpace(r.Bytes())) == 0 }

// wantBlankRest reads the files that go on after another has ended.
func wantBlankRest(going []*fileio.Reader, ended *fileio.Reader) error {
	for _, r := range going {
		last := 0 // that is not blank
		for more := true; more; more = r.Scan() {
			if !isBlank(r) {
				last = r.Line()
			}
		}
		if r.Err() != nil {
			return r.Err()
		}
		if last > 0 {
			return fileio.Errorf(ended.Name(), 0, "%d lines, but %s has %d; want a line in each for every sentence pair",
				ended.Line(), r.Name(), last)
		}
	}
	return nil
}
