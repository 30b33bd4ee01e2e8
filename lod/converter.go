package lod

import (
	"slices"
	"strconv"

	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Converter expresses records in one RDF model. It is safe for concurrent use.
type Converter interface {
	// Convert adds the triples of rec to out, and leaves rec as it is. An error
	// means that the record is not converted; for a record that the model leaves
	// out on purpose, it is a [marc.Problem] whose outcome is Omitted.
	// A nil record is an error.
	Convert(out *Output, rec *marc.Record) error
}

// Output is the caller's buffer for what a [Converter] makes. The zero value is
// ready, and Reset lets one serve for record after record.
type Output struct {
	// Graph holds the triples, each once.
	rdf.Graph
	// Subject is the entity of the last record, which names its graph in N-Quads.
	Subject rdf.Term
	// RecordIRI is the last record's own IRI. Begin sets it to the Subject; a
	// model whose Subject is a fragment of it, such as #Work, then corrects it.
	RecordIRI string
	// Problems are those met in converting.
	Problems []marc.Problem
	// Unconverted has the tag of each field that no rule converted.
	Unconverted []string

	rec    *marc.Record
	model  string
	label  []byte // what the record's blank node labels begin with
	blanks int
	// spare holds the next few labels, which are made together to save allocations.
	spare string
	// crosswalked is set while the fields in hand are MARC 21 made from UNIMARC.
	crosswalked bool
	// fullAt is the length at which the record in hand is over the limit, or 0.
	fullAt int
	// text is the size of the record's triples before the index measured.
	text, measured int
	// diversion is set while a converter is called through a type that embeds it.
	diversion *diversion
}

// What one record may give. A real one stays far below, but in a small odd one
// each of thousands of $4 may go with each of thousands of $1.
const (
	maxTriples = 200_000
	maxText    = 32 << 20
)

// Add adds a triple as [rdf.Graph.Add] does, unless the record is over the limit: see [Output.Err].
func (o *Output) Add(s, p, object rdf.Term) {
	if o.Len() < o.fullAt || o.fullAt == 0 {
		o.Graph.Add(s, p, object)
	} else {
		o.text = maxText + 1 // a triple is lost, and no removal makes up for that
	}
}

// Remove removes triples as [rdf.Graph.Remove] does, those of earlier records too.
// A record that is over the limit stays so: see [Output.Err].
func (o *Output) Remove(s, p, object rdf.Term) int {
	if o.fullAt == 0 {
		return o.Graph.Remove(s, p, object)
	}
	wasOver := o.isOverLimit()
	start := min(o.fullAt-maxTriples-1, o.Len())
	earlier := slices.Clone(o.Triples()[:start])
	removed := o.Graph.Remove(s, p, object)
	for _, t := range earlier {
		if !o.Has(t.Subject, t.Predicate, t.Object) {
			start--
		}
	}
	o.countFrom(start)
	if wasOver {
		o.text = maxText + 1
	}
	return removed
}

// countFrom says at which position the triples of the record in hand begin.
func (o *Output) countFrom(start int) { o.fullAt, o.text, o.measured = start+maxTriples+1, 0, start }

func (o *Output) isOverLimit() bool {
	if o.fullAt == 0 {
		return false
	}
	triples := o.Triples()
	for ; o.measured < len(triples); o.measured++ {
		t := &triples[o.measured]
		o.text += len(t.Subject.Value()) + len(t.Predicate.Value()) + len(t.Object.Value())
	}
	return len(triples) >= o.fullAt || o.text > maxText
}

// Err is what a converter returns last. It is an over-limit [marc.Problem] if the
// record has given more than 200,000 triples, or 32 MB of text, since [Output.Begin].
func (o *Output) Err() error {
	if !o.isOverLimit() {
		return nil
	}
	return marc.Problem{
		ID: o.rec.ID(), Code: codeOverLimit, Outcome: marc.Skipped,
		Message: "the record gives more than the limit of 200,000 triples, or of 32 MB of RDF",
	}
}

// Reset empties the output and keeps its memory.
func (o *Output) Reset() {
	o.Graph.Reset()
	o.crosswalked, o.RecordIRI, o.fullAt = false, "", 0
	o.Subject, o.Problems, o.Unconverted, o.rec = rdf.Term{}, o.Problems[:0], o.Unconverted[:0], nil
}

// Begin is a converter's first call for each record. The model's name keeps
// its blank nodes apart from those that another model makes of the same record.
func (o *Output) Begin(model string, rec *marc.Record, subject rdf.Term) {
	o.Subject, o.rec, o.model, o.label, o.blanks = subject, rec, model, o.label[:0], 0
	o.spare, o.RecordIRI = "", subject.Value()
	o.countFrom(o.Len())
}

// Blank returns a new blank node. Its label derives from the record's identity
// and content, so that outputs can be concatenated.
func (o *Output) Blank() rdf.Term {
	if len(o.label) == 0 {
		h := stablehash.New().Add(o.model).Add(o.Subject.Value())
		if o.rec != nil {
			for i := range o.rec.Fields {
				f := &o.rec.Fields[i]
				h = h.Add(f.Value)
				for _, s := range f.Subfields {
					h = h.Add(s.Value)
				}
			}
		}
		o.label = append(h.Append(append(o.label, 'b')), 'n')
	}
	if o.spare == "" {
		var stack [32 * 24]byte
		labels := stack[:0]
		for range 32 {
			o.blanks++
			labels = append(strconv.AppendInt(append(labels, o.label...), int64(o.blanks), 10), ' ')
		}
		o.spare = string(labels)
	}
	end := len(o.label) + 1
	for o.spare[end] != ' ' {
		end++
	}
	label := o.spare[:end]
	o.spare = o.spare[end+1:]
	return rdf.Blank(label)
}

// NotConverted notes a field that no rule converted. If [Resolver.Bibliographic]
// made it from UNIMARC, its tag is marked as not the input's own.
func (o *Output) NotConverted(tag string) {
	if o.crosswalked {
		tag = "MARC 21 " + tag
	}
	o.Unconverted = append(o.Unconverted, tag)
}

// Report notes a problem with the current record, unless it is noted already.
func (o *Output) Report(p marc.Problem) {
	if p.ID == "" && o.rec != nil {
		p.ID = o.rec.ID()
	}
	for _, noted := range o.Problems[max(0, len(o.Problems)-16):] {
		if noted == p {
			return
		}
	}
	o.Problems = append(o.Problems, p)
}
