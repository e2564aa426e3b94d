package transfer

import (
	_ "embed"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"strings"

	"tenserank/internal/fileio"
	"tenserank/transfer/internal/format1"
	"tenserank/transfer/internal/loglinear"
)

// A source model's file is a line with its version, a body, and the
// little-endian CRC-32 of both.
const (
	sourceMagic   = "tenserank source model "
	sourceVersion = "2"
	maxSourceFile = 64 << 20
	crcResidue    = 0x2144DF1C // the CRC-32 of any data that ends in its own
)

func newSourceModel(model *loglinear.Model) *SourceModel {
	data := append([]byte(sourceMagic+sourceVersion+"\n"), model.Encode()...)
	data = binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
	return &SourceModel{file: string(data), model: model}
}

// Write writes the model, in the format in which it was read. Equal models give equal bytes.
func (m *SourceModel) Write(dst io.Writer) error {
	_, err := io.WriteString(dst, m.file)
	return err
}

// ReadSourceModel reads what SourceModel.Write wrote, and refuses a file that
// was cut or changed. The name is for messages.
func ReadSourceModel(src io.Reader, name string) (*SourceModel, error) {
	plain, release, err := fileio.Decompress(src)
	if err != nil {
		return nil, &fileio.Error{File: name, Err: err}
	}
	defer release()
	var content strings.Builder
	if inMemory, ok := src.(interface{ Size() int64 }); ok {
		content.Grow(int(min(max(inMemory.Size(), 0), maxSourceFile)))
	}
	checksum := crc32.NewIEEE()
	if _, err := io.Copy(io.MultiWriter(&content, checksum), io.LimitReader(plain, maxSourceFile)); err != nil {
		return nil, &fileio.Error{File: name, Err: err}
	}
	file := content.String()
	if !strings.HasPrefix(file, sourceMagic) {
		return nil, fileio.Errorf(name, 0, "this is not a source model; make one with 'train source'")
	}
	if checksum.Sum32() != crcResidue {
		return nil, damaged(name)
	}
	return decode(file, name)
}

func damaged(name string) error {
	return fileio.Errorf(name, 0, "the source model was cut or edited; copy it again, or run 'train source' again")
}

// decode reads a file whose checksum is right.
func decode(file, name string) (*SourceModel, error) {
	header, body, _ := strings.Cut(file[:len(file)-crc32.Size], "\n")
	m := &SourceModel{file: file}
	switch version := strings.TrimPrefix(header, sourceMagic); version {
	case "1":
		m.old = format1.Decode([]byte(body))
	case sourceVersion:
		m.model = loglinear.Decode(body)
	default:
		return nil, fileio.Errorf(name, 0, "the source model has format %s, and this release reads up to %s; upgrade tenserank",
			fileio.Clip(version), sourceVersion)
	}
	if m.old == nil && m.model == nil {
		return nil, damaged(name)
	}
	return m, nil
}

// The built-in models are used where they lie in the program, so one that is not used takes no memory.
var (
	//go:embed models/zh.model
	chineseFile string
	//go:embed models/ja.model
	japaneseFile string
	//go:embed models/de.model
	germanFile string
)

// BuiltinSourceModel returns the built-in model for "zh", "ja" or "de".
func BuiltinSourceModel(language string) (*SourceModel, error) {
	file, ok := map[string]string{"zh": chineseFile, "ja": japaneseFile, "de": germanFile}[language]
	if !ok {
		return nil, fmt.Errorf("no source model is built in for %q, only for zh, ja and de; make one with 'train source'", language)
	}
	return decode(file, language)
}
