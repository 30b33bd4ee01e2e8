package marc_test

import (
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

func checkLines(t *testing.T, rec *marc.Record, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, marctest.Lines(rec)); diff != "" {
		t.Error(diff)
	}
}

func TestRemoveHandsOverTheRecordsOwnFields(t *testing.T) {
	rec := marctest.Record(marctest.Book, "500 ## $aA", "500 ## $aA", "650 #0 $aB")
	second := &rec.Fields[1]
	count := rec.Remove(func(f *marc.Field) bool {
		f.Add('5', "seen")
		return f == second
	})
	if count != 1 {
		t.Errorf("removed %d fields, want 1", count)
	}
	checkLines(t, rec, "500 ## $aA$5seen", "650 #0 $aB$5seen")
}

func TestRemoveMovesNothingWhileItAsks(t *testing.T) {
	rec := marctest.Record(marctest.Book, "100 1# $6880-01$aHolm", "245 10 $aT", "880 1# $6100-01$aХольм")
	rec.Remove(func(f *marc.Field) bool { return f.Is("100") || rec.Regular(f).Is("100") })
	checkLines(t, rec, "245 10 $aT")
}

func TestEditingFields(t *testing.T) {
	rec := marctest.Record(marctest.Book,
		"001 b1", "500 ## $aA", "245 10 $aT", "500 ## $aB", "952 ## $aX", "999 ## $cY")
	rec.SetControl("001", "b2")
	rec.SetControl("003", "Lib")
	rec.Set(marc.NewField("500", "##", "a", "C"))
	if none, local := rec.Delete(), rec.Delete("9XX"); none != 0 || local != 2 {
		t.Errorf("deleted %d and %d fields, want 0 and 2", none, local)
	}
	checkLines(t, rec, "001 b2", "003 Lib", "500 ## $aC", "245 10 $aT")
}

func TestEditingSubfieldsSparesTheNextField(t *testing.T) {
	// The fields of a parsed record share one array of subfields.
	data := marctest.Encode(t, marc.ISO2709, marctest.Record(marctest.Book, "650 #0 $aA$xB$9c$xD", "651 #0 $aE"))
	records, _ := marctest.Decode(t, data)
	f := records[0].Field("650")
	f.Insert(-5, '6', "first")
	f.Insert(2, 'z', "middle")
	f.Insert(99, '0', "last")
	f.Set('x', "only")
	f.Set('2', "new")
	if count := f.Delete('9', 'q'); count != 1 {
		t.Errorf("deleted %d subfields, want 1", count)
	}
	checkLines(t, records[0], "650 #0 $6first$aA$zmiddle$xonly$0last$2new", "651 #0 $aE")
}

func TestLeaderWith(t *testing.T) {
	for _, c := range []struct {
		leader     marc.Leader
		position   int
		text, want string
	}{
		{marctest.Book, 5, "cem", "00000cem a2200000 i 4500"},
		{"", 6, "z", "      z                 "},
		{marctest.Book, 23, "xyz", "00000nam a2200000 i 450x"},
		{marctest.Book, -1, "xy", "y0000nam a2200000 i 4500"},
		{marctest.Book, 24, "x", marctest.Book},
	} {
		if got := c.leader.With(c.position, c.text); string(got) != c.want {
			t.Errorf("%q with %q at %d is %q, want %q", c.leader, c.text, c.position, got, c.want)
		}
	}
}

func TestControlFieldWithSubfieldsIsRefused(t *testing.T) {
	for name, spoil := range map[string]func(*marc.Field){
		"subfield":  func(f *marc.Field) { f.Add('a', "x") },
		"indicator": func(f *marc.Field) { f.Ind1 = '1' },
	} {
		rec := marctest.Record(marctest.Book, "001 b1", "245 10 $aT")
		spoil(rec.Field("001"))
		if rec.ID() != "b1" || !strings.Contains(rec.String(), "b1") {
			t.Errorf("%s: the value is lost:\n%v", name, rec)
		}
		for _, format := range writableFormats {
			_, err := marc.Marshal(rec, format)
			if p, ok := errors.AsType[marc.Problem](err); !ok || p.Tag != "001" || p.Outcome != marc.Skipped {
				t.Errorf("%s in %v: the error is %v", name, format, err)
			}
		}
	}
}

func TestEqual(t *testing.T) {
	original := marctest.Record(marctest.Book, "001 b1", "245 1# $aT$bU")
	for name, c := range map[string]struct {
		change func(*marc.Record)
		want   bool
	}{
		"length":         {func(r *marc.Record) { r.Leader = r.Leader.With(0, "00123") }, true},
		"coding":         {func(r *marc.Record) { r.Leader = r.Leader.With(9, " ") }, true},
		"flavour":        {func(r *marc.Record) { r.Flavor = 0 }, true},
		"zero for blank": {func(r *marc.Record) { r.Fields[1].Ind2 = 0 }, true},
		"status":         {func(r *marc.Record) { r.Leader = r.Leader.With(5, "d") }, false},
		"value":          {func(r *marc.Record) { r.SetControl("001", "b2") }, false},
		"tag":            {func(r *marc.Record) { r.Fields[1].Tag = "246" }, false},
		"indicator":      {func(r *marc.Record) { r.Fields[1].Ind2 = '4' }, false},
		"subfield":       {func(r *marc.Record) { r.Fields[1].Set('b', "V") }, false},
		"fewer fields":   {func(r *marc.Record) { r.Delete("245") }, false},
		"order":          {func(r *marc.Record) { r.Fields[0], r.Fields[1] = r.Fields[1], r.Fields[0] }, false},
	} {
		changed := original.Clone()
		c.change(changed)
		if original.Equal(changed) != c.want || changed.Equal(original) != c.want {
			t.Errorf("%s: Equal should be %v", name, c.want)
		}
	}
	person := marctest.Record(marctest.UNIMARCAuthority, "001 a1")
	other := person.Clone()
	other.Leader = other.Leader.With(9, "a")
	if person.Equal(other) || person.Equal(nil) {
		t.Error("a UNIMARC authority equals one of another type of entity, or nil")
	}
}

// Reflection makes this cover the methods that are yet to be written.
func TestNoMethodPanicsOnNil(t *testing.T) {
	linked := marc.NewField("880", "10", "6", "245-01", "a", "T")
	receivers := []reflect.Value{reflect.ValueOf((*marc.Record)(nil)), reflect.ValueOf((*marc.Field)(nil))}
	for _, receiver := range receivers {
		for i := range receiver.NumMethod() {
			t.Run(receiver.Type().String()+"."+receiver.Type().Method(i).Name, func(t *testing.T) {
				defer func() {
					if cause := recover(); cause != nil {
						t.Error(cause)
					}
				}()
				callAndDrain(receiver.Method(i), nil)
				callAndDrain(receiver.Method(i), &linked)
			})
		}
	}
}

// callAndDrain calls a method with f or zero values, and runs any iterator that it returns.
func callAndDrain(method reflect.Value, f *marc.Field) {
	count := method.Type().NumIn()
	if method.Type().IsVariadic() {
		count--
	}
	args := make([]reflect.Value, count)
	for i := range args {
		args[i] = reflect.Zero(method.Type().In(i))
		if args[i].Type() == reflect.TypeOf(f) {
			args[i] = reflect.ValueOf(f)
		}
	}
	for _, result := range method.Call(args) {
		if result.Kind() == reflect.Func {
			for item := range result.Seq() {
				_ = item
			}
		}
	}
}

func TestWritersRefuseANilRecord(t *testing.T) {
	for _, format := range writableFormats {
		w := marc.NewWriter(io.Discard, format)
		if _, ok := errors.AsType[marc.Problem](w.Write(nil)); !ok {
			t.Errorf("%v: a nil record gave no Problem", format)
		}
		if err := w.Write(marctest.Record(marctest.Book, "001 b1")); err != nil {
			t.Errorf("%v: the next record gave %v", format, err)
		}
	}
}
