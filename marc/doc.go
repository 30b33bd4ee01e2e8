// Package marc reads, holds, edits and writes MARC records: MARC 21, and UNIMARC
// with its dialects.
//
// # Reading a file
//
// A [Reader] detects the form of its input, and the character set and flavour
// of each record. It repairs what it can be sure of, and reports each [Problem]
// with its place. A record that cannot be read never hides the next one.
//
//	for rec, err := range marc.NewReader(file).All() {
//		if err != nil {
//			log.Print(err)
//			continue
//		}
//		fmt.Println(rec.ID(), rec.Label(rec.Heading()))
//	}
//
// # Writing a file
//
// A [Writer] writes any writable [Format], as UTF-8.
//
//	w := marc.NewWriter(file, marc.XML)
//	if err := w.Write(rec); err != nil {
//		return err
//	}
//	return w.Close()
//
// # One record
//
// [Parse] and [Marshal] suit a database column or the body of a request.
//
//	rec, err := marc.Parse(column)
//	column, err = marc.Marshal(rec, marc.JSON)
//
// # Looking at a record
//
// A [Record] is plain data. What is missing reads as empty, so no test for nil is needed.
//
//	title := rec.Get("245", 'a')
//	imprint := rec.Field("264").Join("abc", " ")
//	for f := range rec.All("6XX") {
//		fmt.Println(f.Tag, f.Get('a'))
//	}
//
// # Changing it
//
//	before := rec.Clone()
//	rec.Leader = rec.Leader.With(5, "c")
//	rec.SetControl("003", "OurLib")
//	rec.Insert(marc.NewField("650", "#0", "a", "Winter", "v", "Poetry."))
//	rec.Field("245").Set('b', "a novel.")
//	rec.Field("100").Delete('9')
//	rec.Delete("9XX")
//	rec.Remove(func(f *marc.Field) bool { return f.Get('2') == "fast" })
//	changed := !rec.Equal(before)
//
// Adding or deleting a field moves the others, so get any *Field again afterwards.
//
// Package [github.com/marclod/marclod/marc/fixed] names the positions of the leader,
// the 008 and UNIMARC's 100. Package [github.com/marclod/marclod/marc/marcspec]
// selects and edits by paths such as 650$a{^2=\0}.
package marc
