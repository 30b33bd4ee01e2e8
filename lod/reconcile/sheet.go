package reconcile

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/text/naco"
)

// sheet is a review file as a spreadsheet saved it, from below its header on.
type sheet struct {
	rows *csv.Reader
	// linesAbove the first row; and the columns that matter, -1 if one is missing.
	linesAbove, decision, key, uri int
}

func openSheet(r io.Reader) (*sheet, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return nil, errors.New("this is a workbook: save it as CSV")
	}
	rest := strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(string(fromUTF16(data)))
	for above := 1; rest != ""; above++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		for _, separator := range ",;\t|" {
			names, _ := rowReader(line, separator).Read() // a line that is no row is no header
			column := func(name string) int {
				return slices.IndexFunc(names, func(cell string) bool { return strings.EqualFold(bareCell(cell), name) })
			}
			if s := (&sheet{rowReader(rest, separator), above, column("decision"), column("key"), column("uri")}); s.decision >= 0 && s.key >= 0 {
				return s, nil
			}
		}
	}
	return nil, errors.New(`no row names the columns "decision" and "key": this is not a review file, or its header was changed`)
}

func rowReader(text string, separator rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, true, separator != '\t'
	return r
}

// fromUTF16 leaves any other encoding alone: all that is read is ASCII, but for the word of a decision.
func fromUTF16(data []byte) []byte {
	var zeros [2]int
	for i, b := range data[:min(len(data), 4096)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if zeros[0]+zeros[1] < 8 {
		return data
	}
	order := unicode.LittleEndian
	if zeros[0] > zeros[1] {
		order = unicode.BigEndian
	}
	decoded, _ := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data) // it replaces what is damaged
	return decoded
}

// cellAt returns a cell's value; a spreadsheet may leave out the empty cells that end a row.
func cellAt(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return bareCell(row[column])
}

const (
	wordsForYes = " x y yes 1 1.0 1,0 true ok accept accepted ✓ ✔ ☑ oui vrai j ja wahr waar si sim verdadero verdadeiro vero tak ano igen evet kyllä" +
		" да д х так истина بله بلی آری نعم ۱ ναι כן はい 是 "
	wordsForNo = " n no 0 0.0 0,0 false reject rejected - non faux nein nee nej nei ne nie nem não hayır ei falsch onwaar falso" +
		" нет н ні ложь خیر نه لا ۰ όχι לא いいえ 否 "
)

// readWord tells yes from no, in UTF-8 or any common code page.
func readWord(word string) (yes, known bool) {
	readings := []string{word}
	if !utf8.ValidString(word) {
		readings = nil
		for _, page := range []encoding.Encoding{
			charmap.Windows1252, charmap.Windows1251, charmap.Windows1256, charmap.Windows1253, charmap.Windows1254, charmap.Windows1255,
			charmap.Macintosh, charmap.CodePage850, charmap.CodePage866, charmap.KOI8R, japanese.ShiftJIS, simplifiedchinese.GBK,
		} {
			// One letter could be any in another code page.
			if reading, err := page.NewDecoder().String(word); err == nil && len(word) > 1 {
				readings = append(readings, reading)
			}
		}
	}
	var no bool
	for _, reading := range readings {
		yes, no = yes || isOneOf(reading, wordsForYes), no || isOneOf(reading, wordsForNo)
	}
	return yes, yes != no
}

func isOneOf(word, words string) bool {
	word = strings.ToLower(norm.NFKC.String(word))
	key := naco.Key(word)
	for candidate := range strings.FieldsSeq(words) {
		// The key folds accents and Arabic letters, but also drops the mark of "yes?".
		if candidate == word || len(key) > 1 && !strings.ContainsAny(word, "?؟\uFFFD") && !hasDigit(word) && key == naco.Key(candidate) {
			return true
		}
	}
	return false
}
