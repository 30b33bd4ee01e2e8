package uri_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const ownStem = "https://lib.example/"

func minterWithRules(t *testing.T, rules string) uri.Minter {
	t.Helper()
	profile, err := uri.ReadProfile(strings.NewReader(`{"version": 1, "records": [` + rules + `]}`))
	if err != nil {
		t.Fatal(err)
	}
	return uri.Minter{Base: ownStem, Profile: profile}
}

func TestSubfieldTemplates(t *testing.T) {
	for _, c := range []struct{ template, field, want string }{
		{"bib/{999$c}", "999 ## $d7$c 42 ", "bib/42"},
		{"bib/{999$c}", "999 ## $d7", "x1"},
		{"{999$c}", "999 ## $c$ca/b", "a%2Fb"},
		{"{SYS$a}", "SYS ## $a7", "7"},
		{"{035$z:OCoLC}", "035 ## $a(OCoLC)1$z(Other)2$z(OCoLC)3", "3"},
		{"{907$a}", "907 ## $a.b12345678", ".b12345678"},
		{"{907$a|sierra}", "907 ## $a.b12345678", "b1234567"},
		{"{907$a|sierra}", "907 ## $a.B1234567X", "b1234567"},
		{"{907$a|sierra}", "907 ## $a.b1234560", "b123456"},
		{"{907$a|sierra}", "907 ## $ab12345672", "b1234567"},
		{"{907$a|sierra}", "907 ## $ab1234567a", "b1234567"},
		{"{907$a|sierra}", "907 ## $a24-01-15$ab1234567", "b1234567"},
		{"{907$a|sierra}", "907 ## $a.b12$abanana12$a.", "x1"},
	} {
		m := minterWithRules(t, `{"uri": "`+c.template+`"}`)
		if got := m.Record(marctest.Record(marctest.Book, "001 x1", c.field)); got != ownStem+c.want {
			t.Errorf("%s of %s is %s, want %s", c.template, c.field, got, c.want)
		}
	}
	for _, template := range []string{"{999$}", "{999$cd}", "{99$c}", "{9.9$c}", "{base$c}", "{999}"} {
		if _, err := uri.TemplateProfile(template); err == nil {
			t.Errorf("%s was accepted", template)
		}
	}
	if _, err := uri.ReadProfile(strings.NewReader(`{"version": 1, "entities": {"place": "{999$c}"}}`)); err == nil {
		t.Error("an entity's template took a subfield")
	}
}

func TestLinksUnderSubfieldTemplates(t *testing.T) {
	const (
		koha   = `{"uri": "bib/{999$c}"}, {"uri": "other/{001}"}`
		sierra = `{"uri": "record/{907$a|sierra}"}`
	)
	for _, c := range []struct{ rules, own, link, want string }{
		{koha, "999 ## $c5", "773 0# $w6", "bib/6"},
		{koha, "999 ## $c42", "773 0# $w6", ""},
		{koha, "500 ## $aNone", "773 0# $w6", "other/6"},
		{koha, "999 ## $c5", "100 1# $06", "other/6"},
		{`{"kind": "authority", "uri": "{999$c}"}, {"uri": "{001}"}`, "999 ## $c5", "100 1# $06", ""},
		{sierra, "907 ## $a.b12345678", "773 0# $w.b7654321x", "record/b7654321"},
		{sierra, "907 ## $a.b12345678", "773 0# $wb7654321", "record/b7654321"},
		{sierra, "907 ## $a.b12345678", "100 1# $0.a10000008", "record/a1000000"},
		{sierra, "907 ## $a.b12345678", "773 0# $w7654321", ""},
		{`{"uri": "{907$a}"}`, "907 ## $a.b12345678", "773 0# $w.b7654321x", ".b7654321x"},
		{`{"uri": "{035$a:Lib}"}`, "035 ## $a(Lib)9", "773 0# $w(Lib)6", "6"},
	} {
		rec := marctest.Record(marctest.Book, "001 5", "003 Lib", c.own, c.link)
		f := &rec.Fields[3]
		got, err := minterWithRules(t, c.rules).Link(rec, f, f.Subfields[0].Value)
		if c.want == "" && !errors.Is(err, uri.ErrUnknownScheme) || c.want != "" && got != ownStem+c.want {
			t.Errorf("%s beside %s gave %q (%v), want %q", c.link, c.own, got, err, c.want)
		}
	}
}

func TestMinting(t *testing.T) {
	plain := minterWithRules(t, `{"uri": "rule/{001}"}`)
	results := map[string]string{"1": "a b/c", "2": "urn:x:<2>"}
	m := uri.Minter{Base: ownStem, Profile: plain.Profile.WithMinting(uri.Minting{
		Record: func(rec *marc.Record) string { return results[rec.ID()] },
		Link:   func(_ *marc.Record, _ *marc.Field, number string) string { return results[number] },
		Entity: func(_, key string) string { return results[key] },
	})}
	for id, want := range map[string]string{"1": ownStem + "a%20b/c", "2": "urn:x:%3C2%3E", "3": ownStem + "rule/3"} {
		rec := marctest.Record(marctest.Book, "001 "+id, "100 1# $aHolm")
		own, _ := m.Own(rec)
		link, _ := m.Link(rec, rec.Field("100"), id)
		entity := m.Entity("rule", id)
		if m.Record(rec) != want || own != want || link != want || entity != want {
			t.Errorf("got %s, %s, %s and %s, want %s", m.Record(rec), own, link, entity, want)
		}
		if got := plain.Record(rec); got != ownStem+"rule/"+id {
			t.Errorf("the original profile now gives %s", got)
		}
	}
	m.Base = ""
	if own, ok := m.Own(marctest.Record(marctest.Book, "001 1")); ok {
		t.Errorf("%s was taken for a lasting URI", own)
	}
}

func TestMintingAloneKeepsKnownThesauri(t *testing.T) {
	rec := marctest.Record(marctest.Book, "650 #7 $aSnow$2noubomn$0REAL012345")
	f := &rec.Fields[0]
	want, err := uri.Minter{}.Link(rec, f, f.Get('0'))
	if err != nil {
		t.Fatal(err)
	}
	m := uri.Minter{Profile: (*uri.Profile)(nil).WithMinting(uri.Minting{})}
	if got, _ := m.Link(rec, f, f.Get('0')); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNilRecord(t *testing.T) {
	f := marc.NewField("100", "1#", "a", "Holm")
	for _, m := range []uri.Minter{{Base: ownStem}, minterWithRules(t, `{"uri": "{999$c}{001}{heading}"}`)} {
		if got, want := m.Record(nil), m.Record(&marc.Record{}); got != want {
			t.Errorf("got %s, want that of an empty record, %s", got, want)
		}
		if own, ok := m.Own(nil); ok {
			t.Errorf("it owns %s", own)
		}
		if _, err := m.Link(nil, &f, "7"); !errors.Is(err, uri.ErrUnknownScheme) {
			t.Errorf("a local number gave %v", err)
		}
		if u, err := m.Link(nil, nil, "(DLC)sh 85000411"); !strings.HasSuffix(u, "/sh85000411") {
			t.Errorf("an LCCN gave %q (%v)", u, err)
		}
	}
}
