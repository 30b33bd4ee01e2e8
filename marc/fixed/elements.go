package fixed

// Element names some positions of the leader, the 008 or UNIMARC 100 $a.
type Element string

// The leader.
const (
	Status            Element = "Status"            // 05: new, corrected or deleted
	Type              Element = "Type"              // 06: the type of record
	Level             Element = "Level"             // 07 of a bibliographic record: monograph, serial and so on
	ControlType       Element = "ControlType"       // 08 of a MARC 21 bibliographic record
	HierarchicalLevel Element = "HierarchicalLevel" // 08 of a UNIMARC bibliographic record
	CharacterCoding   Element = "CharacterCoding"   // 09 in MARC 21
	EntityType        Element = "EntityType"        // 09 of a UNIMARC authority
	EncodingLevel     Element = "EncodingLevel"     // 17
	CatalogingForm    Element = "CatalogingForm"    // 18 of a bibliographic record
	MultipartLevel    Element = "MultipartLevel"    // 19 of a MARC 21 bibliographic record
)

// What the 008 has for every material, or shares with UNIMARC 100 $a.
const (
	Entered          Element = "Entered"          // 008/00-05; 100/00-07
	DateType         Element = "DateType"         // 008/06; 100/08
	Date1            Element = "Date1"            // 008/07-10; 100/09-12
	Date2            Element = "Date2"            // 008/11-14; 100/13-16
	Country          Element = "Country"          // 008/15-17
	Audience         Element = "Audience"         // 008/22; 100/17-19
	Government       Element = "Government"       // 008/28; 100/20
	Script           Element = "Script"           // 008/33 of serials; 100/34-35, in authorities 21-22
	Language         Element = "Language"         // 008/35-37, in holdings 22-24
	Modified         Element = "Modified"         // 008/38; 100/21
	CatalogingSource Element = "CatalogingSource" // 008/39
)

// 008/18-34, whose layout depends on the material. "Serials" are all continuing resources.
const (
	FormOfItem         Element = "FormOfItem"         // 23; 29 of maps and visual materials
	Illustrations      Element = "Illustrations"      // 18-21 of books
	NatureOfContents   Element = "NatureOfContents"   // 24-27 of books and serials, where 24 is of the entire work
	Conference         Element = "Conference"         // 29 of books and serials
	Festschrift        Element = "Festschrift"        // 30 of books
	Index              Element = "Index"              // 31 of books and maps
	LiteraryForm       Element = "LiteraryForm"       // 33 of books
	Biography          Element = "Biography"          // 34 of books
	Frequency          Element = "Frequency"          // 18 of serials
	Regularity         Element = "Regularity"         // 19 of serials
	TypeOfSerial       Element = "TypeOfSerial"       // 21 of serials
	FormOfOriginal     Element = "FormOfOriginal"     // 22 of serials
	EntryConvention    Element = "EntryConvention"    // 34 of serials
	FormOfComposition  Element = "FormOfComposition"  // 18-19 of music
	FormatOfMusic      Element = "FormatOfMusic"      // 20 of music
	MusicParts         Element = "MusicParts"         // 21 of music
	AccompanyingMatter Element = "AccompanyingMatter" // 24-29 of music
	LiteraryText       Element = "LiteraryText"       // 30-31 of music
	Transposition      Element = "Transposition"      // 33 of music
	Relief             Element = "Relief"             // 18-21 of maps
	Projection         Element = "Projection"         // 22-23 of maps
	TypeOfMap          Element = "TypeOfMap"          // 25 of maps
	SpecialFormat      Element = "SpecialFormat"      // 33-34 of maps
	RunningTime        Element = "RunningTime"        // 18-20 of visual materials
	TypeOfVisual       Element = "TypeOfVisual"       // 33 of visual materials
	Technique          Element = "Technique"          // 34 of visual materials
	TypeOfFile         Element = "TypeOfFile"         // 26 of computer files
)

// The 008 of an authority record.
const (
	GeographicSubdivision Element = "GeographicSubdivision" // 06
	Romanization          Element = "Romanization"          // 07
	LanguageOfCatalog     Element = "LanguageOfCatalog"     // 08
	KindOfRecord          Element = "KindOfRecord"          // 09
	CatalogingRules       Element = "CatalogingRules"       // 10
	Thesaurus             Element = "Thesaurus"             // 11
	TypeOfSeries          Element = "TypeOfSeries"          // 12
	SeriesNumbering       Element = "SeriesNumbering"       // 13
	MainEntryUse          Element = "MainEntryUse"          // 14
	SubjectUse            Element = "SubjectUse"            // 15
	SeriesUse             Element = "SeriesUse"             // 16
	TypeOfSubdivision     Element = "TypeOfSubdivision"     // 17
	ReferenceEvaluation   Element = "ReferenceEvaluation"   // 29
	UpdateInProcess       Element = "UpdateInProcess"       // 31
	Undifferentiated      Element = "Undifferentiated"      // 32
	Establishment         Element = "Establishment"         // 33; UNIMARC 100/08, the status of the heading
)

// The rest of UNIMARC 100 $a.
const (
	CatalogingLanguage Element = "CatalogingLanguage" // 22-24, in authorities 09-11
	Transliteration    Element = "Transliteration"    // 25, in authorities 12
	CharacterSets      Element = "CharacterSets"      // 26-33, in authorities 13-20, with the additional sets
	ScriptDirection    Element = "ScriptDirection"    // 23 of authorities
)
