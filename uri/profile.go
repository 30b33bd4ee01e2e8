package uri

import (
	"bytes"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
)

//go:embed profiles/*.json
var builtins embed.FS

// Profile holds a library's URI patterns and mapping choices. It is read from
// JSON (see docs/uris.md) and never changes, so it is safe for concurrent use.
// A nil Profile is an empty one.
type Profile struct {
	name, description string
	base              string
	rules             []rule
	tags              []localTag
	entities          map[string]template
	options           map[string][]byte
	source            []byte
	minting           Minting
	// onlyMinting is set if the functions were added to no profile at all.
	onlyMinting bool
}

// rule gives a URI to the records that it selects. A zero selector selects all.
type rule struct {
	flavor   marc.Flavor
	kind     marc.Kind
	headings []string
	base     string
	uri      template
}

func (r *rule) selects(s *subject) bool {
	if r.kind != 0 && r.kind != s.kind || r.flavor != 0 && (r.flavor == marc.MARC21) != s.rec.IsMARC21() {
		return false
	}
	return len(r.headings) == 0 || (&marc.Field{Tag: s.headingTag()}).Is(r.headings...)
}

// Profiles returns the names of the built-in profiles, in order.
func Profiles() []string {
	entries, _ := builtins.ReadDir("profiles") // the directory is compiled in
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = strings.TrimSuffix(entry.Name(), ".json")
	}
	return names
}

// BuiltinProfile returns one of the profiles that [Profiles] lists.
func BuiltinProfile(name string) (*Profile, error) {
	data, err := builtins.ReadFile("profiles/" + strings.ToLower(name) + ".json")
	if err != nil {
		return nil, fmt.Errorf("unknown profile %q: the built-in ones are %s", name, strings.Join(Profiles(), ", "))
	}
	return parseProfile("profile "+name, data)
}

// ReadProfile reads a profile in JSON, saved in UTF-8, UTF-16 or a code page.
// Its errors give the line, and the file too if r has a Name method.
func ReadProfile(r io.Reader) (*Profile, error) {
	const limit = 1 << 20
	name := "profile"
	if named, ok := r.(interface{ Name() string }); ok {
		name = named.Name()
	}
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if err != nil {
		return nil, fmt.Errorf("reading profile: %w", err)
	}
	if len(data) > limit {
		return nil, fmt.Errorf("%s: too large for a profile (over 1 MiB)", name)
	}
	return parseProfile(name, data)
}

// LoadProfile returns the built-in profile with the name, or else reads the file.
// If there is no such file, a value with a brace is taken as a [TemplateProfile].
func LoadProfile(nameOrPath string) (*Profile, error) {
	if slices.Contains(Profiles(), strings.ToLower(nameOrPath)) {
		return BuiltinProfile(nameOrPath)
	}
	file, err := os.Open(nameOrPath)
	switch {
	case err == nil:
		defer file.Close()
		return ReadProfile(file)
	case strings.Contains(nameOrPath, "{"):
		return TemplateProfile(nameOrPath)
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("profile %q is neither built in (%s) nor a file: %w", nameOrPath, strings.Join(Profiles(), ", "), fs.ErrNotExist)
	}
	return nil, fmt.Errorf("reading profile: %w", err)
}

// TemplateProfile returns a profile with one pattern for every record, such as
// "https://lib.example/auth/{001}" or "{heading|fold|lower}". Its stem is the text
// up to the last / # : or = before the first placeholder.
func TemplateProfile(template string) (*Profile, error) {
	if _, err := parseTemplate(template, recordSources); err != nil {
		return nil, err
	}
	head, _, _ := strings.Cut(template, "{")
	base := head[:strings.LastIndexAny(head, "/#:=")+1]
	var source bytes.Buffer
	source.WriteString("{\n  \"version\": 1,\n  \"name\": \"template\",\n")
	if isAbsolute(base) {
		template = "{base}" + template[len(base):]
		fmt.Fprintf(&source, "  \"base\": %s,\n", quoteJSON(base))
	}
	fmt.Fprintf(&source, "  \"records\": [{\"uri\": %s}]\n}\n", quoteJSON(template))
	return parseProfile("template", source.Bytes())
}

func quoteJSON(s string) []byte {
	quoted, _ := json.Marshal(s) // a string always marshals
	return quoted
}

// Name returns the profile's short name, or "" if it gives none.
func (p *Profile) Name() string { return p.orEmpty().name }

// Description says in a line what the profile is for.
func (p *Profile) Description() string { return p.orEmpty().description }

// Source returns a copy of the JSON that the profile was read from, in UTF-8.
func (p *Profile) Source() []byte { return bytes.Clone(p.orEmpty().source) }

// Section returns a copy of a section of mapping choices ("skos") as a JSON
// object, for the converter that interprets it. It is nil if there is none.
func (p *Profile) Section(section string) []byte { return bytes.Clone(p.orEmpty().options[section]) }

var emptyProfile Profile

func (p *Profile) orEmpty() *Profile {
	if p == nil {
		return &emptyProfile
	}
	return p
}
