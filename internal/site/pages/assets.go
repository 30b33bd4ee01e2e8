package pages

import (
	"embed"
	"hash"
	"html/template"
	"io/fs"
	"net/http"
	"path"
	"sync"

	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/site/wording"
)

//go:embed assets
var assets embed.FS

// The templates are well-formed XML as well as HTML, since many RDFa parsers read nothing else.
var parsedTemplates = sync.OnceValues(func() (*template.Template, error) {
	return template.New("").Funcs(template.FuncMap{"count": wording.Count}).ParseFS(assets, "assets/*.html")
})

// Static answers with the style sheet, a script or the icon.
func (s *Pages) Static(w http.ResponseWriter, r *http.Request, name string) {
	body, err := assets.ReadFile("assets/static/" + name)
	if err != nil {
		s.Error(w, r, http.StatusNotFound, "There is no such file.")
		return
	}
	// The system's table of media types is wrong on some machines.
	mediaType := "image/svg+xml"
	switch path.Ext(name) {
	case ".css":
		mediaType = "text/css; charset=utf-8"
	case ".js":
		mediaType = "text/javascript; charset=utf-8"
	}
	reply.Send(w, r, http.StatusOK, mediaType, body)
}

// HashAssets adds the templates and the static files to a digest.
func HashAssets(digest hash.Hash) {
	_ = fs.WalkDir(assets, ".", func(name string, _ fs.DirEntry, _ error) error {
		content, _ := assets.ReadFile(name) // a directory has none
		digest.Write(content)
		return nil
	})
}
