package sparql

import "testing"

func TestGuard(t *testing.T) {
	for _, query := range []string{
		"# DROP ALL\r\nprefix service: <http://x/#> select * {?insert service:delete 'DROP }', \"\"\"a\"b\n\"\"\"@fa-IR, 1.5e3 . }",
		`ASK {?s <http://x/SERVICE#a> "\u0627\"" FILTER(?a<?b && ?a IN (<urn:a#b>)) ?s a/rdf:x? ex:کتاب.}`,
		`BASE <http://x/> SELECT (GROUP_CONCAT(?o;separator=",") AS ?n) {[] :a\-b ?o; :c _:b} LIMIT 1`, "DESCRIBE <x:y>",
	} {
		if refused := checkQuery(query); refused != nil {
			t.Errorf("%s: %v", query, refused)
		}
	}
	for _, query := range []string{
		"", "# SELECT\nCLEAR ALL", "PREFIX a: <x:#> insert data {a:a a:a a:a}", "ASK {} ; DROP ALL", "ASK {}} {", `\u0044ROP ALL`,
		`DEFINE sql:log-enable 3 ASK {}`, "ASK {?s ?p 1SERVICE <x:y> {}}", "ASK {SERVICE:x {}}", "SELECT (bif:now() AS ?x) {}",
		"SELECT (<SQL:f>() AS ?x) {}", "PREFIX a: <bi> SELECT (a:f:now() AS ?x) {}", `SELECT (<\u0062if:now>() AS ?x) {}`,
		`ASK {} #\u000A DROP ALL`, "ASK {} #\r DROP ALL", `ASK {?s ?p "\u0022 SERVICE <x:y> {} #"}`, "ASK {FILTER(1<'>')SERVICE <x:y> {} #')\n}",
		"SELECT * FROM <x:y> OPTION (get:soft 'soft') {}", "ASK {'", "ASK {<",
	} {
		if checkQuery(query) == nil {
			t.Errorf("let through: %q", query)
		}
	}
}
