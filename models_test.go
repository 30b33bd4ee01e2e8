package marclod_test

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

func TestEveryFileConvertsToEveryModel(t *testing.T) {
	serdi := testenv.Program(t, "serdi")
	var paths []string
	for i, source := range testenv.Sources(t, "data/") {
		if strings.Contains(source.Flavor, "bib") && source.Records > 0 && (!testing.Short() || i%8 == 0 && source.Records < 200) {
			paths = append(paths, testenv.Shared(t, source.Name))
		}
	}
	for name, converter := range map[string]lod.Converter{
		"links": lod.NewLinksConverter(lod.LinksOptions{}), "bibframe": bibframe.NewConverter(bibframe.Options{}),
		"rda": rda.NewConverter(rda.Options{Inverses: true}), "dc": dc.NewConverter(dc.Options{}),
		"frbr": frbr.NewConverter(frbr.Options{}), "schema": schema.NewConverter(schema.Options{}),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var outputs [2]bytes.Buffer
			for i := range outputs {
				stats, err := marclod.Convert(t.Context(), &outputs[i], marclod.Files(paths...), marclod.Options{
					Converter: converter, Format: rdf.Turtle, Jobs: 1 + 3*i,
					OnProblem: func(p marc.Problem) {
						if p.Code == "failed" {
							t.Error(p)
						}
					},
				})
				if err != nil || stats.Written < stats.Records*9/10 || stats.Triples < stats.Written {
					t.Fatalf("%+v, %v", stats, err)
				}
			}
			if !bytes.Equal(outputs[0].Bytes(), outputs[1].Bytes()) {
				t.Error("the output depends on the number of workers")
			}
			var complaints bytes.Buffer
			parser := exec.Command(serdi, "-i", "turtle", "-")
			parser.Stdin, parser.Stderr = &outputs[0], &complaints
			if err := parser.Run(); err != nil || complaints.Len() > 0 {
				t.Errorf("%v: %.500s", err, &complaints)
			}
		})
	}
}
