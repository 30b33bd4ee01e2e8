package marc

import (
	"bytes"
	"io"

	"github.com/marclod/marclod/internal/text/wide"
)

// transcode makes a stream in UTF-16 or UTF-32 read as UTF-8.
func (in *input) transcode() {
	// No record is shorter, so this never waits for more than the first.
	in.ensure(leaderLength)
	if len(in.data) >= leaderLength && number(in.data[:5]) >= 0 {
		return
	}
	in.ensure(wide.SampleSize)
	from := wide.Encoding(in.data)
	if from == nil {
		return
	}
	rest := in.r
	if in.err != nil {
		rest = endedReader{in.err}
	}
	*in = input{r: from.NewDecoder().Reader(io.MultiReader(bytes.NewReader(in.data), rest)), transcoded: true}
}

// endedReader repeats the error that ended a stream.
type endedReader struct{ err error }

func (r endedReader) Read([]byte) (int, error) { return 0, r.err }
