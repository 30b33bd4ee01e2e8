package uri_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

func ExampleFromControlNumber() {
	fmt.Println(uri.FromControlNumber("(DLC)sh 85000411"))
	fmt.Println(uri.FromControlNumber("(DE-588)4074335-5"))
	_, err := uri.FromControlNumber("(OurLibrary)12")
	fmt.Println(errors.Is(err, uri.ErrUnknownScheme))
	// Output:
	// http://id.loc.gov/authorities/subjects/sh85000411 <nil>
	//  wrong check digit in gnd number "4074335-5"
	// true
}

func ExampleParse() {
	id, _ := uri.Parse("https://www.wikidata.org/wiki/Q36322")
	fmt.Println(id.Scheme, id.ID, id.IsThing(), id.URI())
	// Output: wikidata Q36322 true http://www.wikidata.org/entity/Q36322
}

func ExampleThing() {
	fmt.Println(uri.Thing("http://id.loc.gov/authorities/names/n80145489"))
	// Output: http://id.loc.gov/rwo/agents/n80145489 true
}

func ExampleMinter() {
	profile, err := uri.TemplateProfile("https://lib.example/auth/{001}")
	if err != nil {
		log.Fatal(err)
	}
	rec := &marc.Record{Leader: "00000nz  a2200000n  4500", Fields: []marc.Field{
		{Tag: "001", Value: "t2"},
		marc.NewField("150", "##", "a", "Canoes"),
		marc.NewField("550", "##", "w", "g", "a", "Boats", "0", "t1"),
	}}
	minter, broader := uri.Minter{Profile: profile}, rec.Field("550")
	fmt.Println(minter.Record(rec))
	fmt.Println(minter.Link(rec, broader, broader.Get('0')))
	// Output:
	// https://lib.example/auth/t2
	// https://lib.example/auth/t1 <nil>
}

func ExampleProfile_WithMinting() {
	slugs := map[string]string{"b1": "emma"}
	var profile *uri.Profile
	profile = profile.WithMinting(uri.Minting{
		Record: func(rec *marc.Record) string { return slugs[rec.ID()] },
	})
	minter := uri.Minter{Base: "https://lib.example/", Profile: profile}
	for _, id := range []string{"b1", "b2"} {
		rec := &marc.Record{Fields: []marc.Field{{Tag: "001", Value: id}}}
		fmt.Println(minter.Record(rec))
	}
	// Output:
	// https://lib.example/emma
	// https://lib.example/b2
}
