package pages

import (
	"strconv"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/lod/rdf"
)

const statementsPerPage = 1000

// statementTables is the data as it is, marked up in RDFa. The readable rows join,
// reorder and leave out too much to carry it.
type statementTables struct {
	Total    int
	Subjects []subjectTable
	Paging   *pager
}

type subjectTable struct {
	About      string
	Statements []statement
}

// statement has either a Resource or a Literal.
type statement struct {
	Property, Name, Resource, Datatype string
	Literal                            phrase
}

func (v *view) statements(e site.Excerpt) statementTables {
	total := e.Size
	if e.Whole {
		total = len(e.Triples)
	}
	from, to, paging := v.paging("page-statements", total, statementsPerPage)
	all := statementTables{Total: total, Paging: paging}
	var triples []rdf.Triple
	if e.Whole {
		triples = e.Triples[from:to]
	} else if v.err == nil {
		var err error
		triples, _, err = v.site.Window(v.ctx, v.iri, from, to-from)
		v.note(err)
	}
	blanks, places := map[rdf.Term]string{}, map[rdf.Term]int{}
	name := func(t rdf.Term) string {
		if !t.IsBlank() {
			return t.Value()
		}
		if blanks[t] == "" {
			blanks[t] = "_:b" + strconv.Itoa(from+len(blanks)+1)
		}
		return blanks[t]
	}
	for _, t := range triples {
		i, ok := places[t.Subject]
		if !ok {
			i, places[t.Subject] = len(all.Subjects), len(all.Subjects)
			all.Subjects = append(all.Subjects, subjectTable{About: name(t.Subject)})
		}
		s := statement{Property: t.Predicate.Value(), Name: v.words(t.Predicate)}
		if t.Object.IsLiteral() {
			s.Literal, s.Datatype = phrase{Text: t.Object.Value(), Lang: t.Object.Language()}, t.Object.Datatype().Value()
		} else {
			s.Resource = name(t.Object)
		}
		all.Subjects[i].Statements = append(all.Subjects[i].Statements, s)
	}
	return all
}
