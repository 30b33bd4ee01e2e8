package guard

import (
	"bytes"
	"encoding/csv"
	"io"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/textfile"
	"github.com/marclod/marclod/lod/reconcile"
)

// isUntouchedReview allows for a spreadsheet having saved the file, but not for anyone's work in it.
func isUntouchedReview(c *content) bool {
	text, isReview := readReview(c)
	return isReview && workIn(text) == ""
}

func explainReview(c *content) string {
	if text, isReview := readReview(c); isReview {
		return workIn(text)
	}
	return ""
}

// readReview reads the whole file if its head has the header of a review file.
func readReview(c *content) (text []byte, isReview bool) {
	if !bytes.Contains(bytes.ToLower(textfile.Decode(c.head[:min(len(c.head), 4096)]).UTF8), []byte("decision")) {
		return nil, false
	}
	files := inputs.Named(c.path)
	defer files.Close()
	data, err := io.ReadAll(files)
	if err != nil {
		return nil, false
	}
	text = textfile.Decode(data).UTF8
	_, header := cutHeader(text)
	return text, header != nil
}

// cutHeader finds the row that names a review file's columns, and returns it with the reader that has passed it.
func cutHeader(text []byte) (*csv.Reader, []string) {
	const maxTitles = 10
	for _, separator := range ",;\t|" {
		rows := csv.NewReader(bytes.NewReader(text))
		rows.Comma = separator
		rows.FieldsPerRecord = -1
		rows.LazyQuotes = true
		for range maxTitles {
			row, _ := rows.Read() // what is no row is no header
			if slices.Contains(row, "decision") && slices.Contains(row, "key") {
				return rows, row
			}
		}
	}
	return nil, nil
}

// workIn completes "the file ..." if a person has added something to it.
func workIn(text []byte) string {
	const added = "has notes or columns that someone added"
	var decisions reconcile.Decisions
	// A faulty decision is someone's work too.
	if err := decisions.Read(bytes.NewReader(text)); err != nil || decisions.Len() > 0 {
		return "has decisions in it"
	}
	rows, header := cutHeader(text)
	if line, _ := rows.FieldPos(0); line > 1 {
		return added
	}
	ours := reviewColumns()
	decision, key := slices.Index(header, "decision"), slices.Index(header, "key")
	for {
		row, err := rows.Read()
		if err != nil {
			return "" // Decisions.Read has met any error but the end
		}
		hasKey := key < len(row) && strings.HasPrefix(row[key], "mk")
		for i, cell := range row {
			isOurs := hasKey && i != decision && i < len(header) && slices.Contains(ours, header[i])
			if !isOurs && strings.TrimSpace(cell) != "" {
				return added
			}
		}
	}
}

func reviewColumns() []string {
	var empty bytes.Buffer
	_ = new(reconcile.Review).WriteCSV(&empty) // a buffer takes anything
	_, header := cutHeader(textfile.Decode(empty.Bytes()).UTF8)
	return header
}
