package marc_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/marclod/marclod/marc"
)

func ExampleReader() {
	in := strings.NewReader(`<record>
	  <leader>00000nam a2200000 i 4500</leader>
	  <controlfield tag="001">b1</controlfield>
	  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Winter songs /</subfield></datafield>
	  <datafield tag="650" ind1=" " ind2="0">
	    <subfield code="a">Winter</subfield><subfield code="v">Poetry.</subfield>
	  </datafield>
	</record>`)
	for rec, err := range marc.NewReader(in).All() {
		if err != nil {
			log.Print(err)
			continue
		}
		fmt.Println(rec.ID(), rec.Flavor, rec.Kind(), rec.Label(rec.Heading()))
		for subject := range rec.All("6XX") {
			fmt.Println(rec.Label(subject))
		}
	}
	// Output:
	// b1 MARC 21 bibliographic Winter songs
	// Winter--Poetry
}

func ExampleWriter() {
	rec := &marc.Record{Leader: "00000nam a2200000 i 4500"}
	rec.Insert(marc.NewField("245", "00", "a", "Boats & sails"))
	rec.Insert(marc.Field{Tag: "001", Value: "b2"})

	w := marc.NewWriter(os.Stdout, marc.XML)
	if err := w.Write(rec); err != nil {
		log.Fatal(err)
	}
	if err := w.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <?xml version="1.0" encoding="UTF-8"?>
	// <collection xmlns="http://www.loc.gov/MARC21/slim">
	// <record>
	//   <leader>00000nam a2200000 i 4500</leader>
	//   <controlfield tag="001">b2</controlfield>
	//   <datafield tag="245" ind1="0" ind2="0">
	//     <subfield code="a">Boats &amp; sails</subfield>
	//   </datafield>
	// </record>
	// </collection>
}

func ExampleRecord_Alternates() {
	rec := &marc.Record{Fields: []marc.Field{
		marc.NewField("245", "10", "6", "880-01", "a", "Zima."),
		marc.NewField("880", "10", "6", "245-01/(N", "a", "Зима."),
	}}
	for f := range rec.Alternates(rec.Field("245")) {
		linkage, _ := f.Linkage()
		fmt.Println(rec.Label(f), linkage.Script)
	}
	// Output: Зима Cyrl
}

func ExampleParse() {
	rec, err := marc.Parse([]byte(`{"leader": "00000nam a2200000 i 4500", "fields": [
	  {"001": "b1"},
	  {"245": {"ind1": "1", "ind2": "0", "subfields": [{"a": "Emma"}]}},
	  {"952": {"ind1": " ", "ind2": " ", "subfields": [{"p": "31234"}]}}]}`))
	if err != nil {
		log.Fatal(err)
	}
	rec.Leader = rec.Leader.With(5, "c")
	rec.SetControl("003", "OurLib")
	rec.Field("245").Set('h', "[text]")
	rec.Delete("9XX")

	data, err := marc.Marshal(rec, marc.XML)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", data)
	// Output:
	// <record xmlns="http://www.loc.gov/MARC21/slim">
	//   <leader>00000cam a2200000 i 4500</leader>
	//   <controlfield tag="001">b1</controlfield>
	//   <controlfield tag="003">OurLib</controlfield>
	//   <datafield tag="245" ind1="1" ind2="0">
	//     <subfield code="a">Emma</subfield>
	//     <subfield code="h">[text]</subfield>
	//   </datafield>
	// </record>
}
