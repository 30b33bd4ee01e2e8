package field

// MARC21HeadingType tells what a heading names, by the last two digits of its
// tag. The result is a value of lod.HeadingType, or "" if it is not known.
// hasTitle says that the heading has a $t or a $k.
func MARC21HeadingType(tag string, ind1 rune, hasTitle bool) string {
	if len(tag) != 3 {
		return ""
	}
	switch tag[1:] {
	case "00":
		if ind1 == '3' {
			return unlessWork(hasTitle, "family")
		}
		return unlessWork(hasTitle, "person")
	case "10":
		return unlessWork(hasTitle, "body")
	case "11":
		return unlessWork(hasTitle, "meeting")
	case "30":
		return "title"
	case "47":
		return "event"
	case "48":
		return "period"
	case "50", "62":
		return "topic"
	case "51":
		return "place"
	case "55":
		return "genre"
	case "80", "81", "82", "85":
		return "subdivision"
	}
	return ""
}

// UNIMARCHeadingType is the same for a tag of the UNIMARC authority format. hasTitle says that the heading has a $t.
func UNIMARCHeadingType(tag string, ind1 rune, hasTitle bool) string {
	if len(tag) != 3 {
		return ""
	}
	switch tag[1:] {
	case "00":
		return unlessWork(hasTitle, "person")
	case "10":
		if ind1 == '1' {
			return unlessWork(hasTitle, "meeting")
		}
		return unlessWork(hasTitle, "body")
	case "15", "60":
		return "place"
	case "16", "17":
		return "body"
	case "20":
		return unlessWork(hasTitle, "family")
	case "23":
		return "person"
	case "30", "31", "32", "35":
		return "title"
	case "40", "41", "42", "43", "45":
		return "name-title"
	case "50":
		return "topic"
	case "70":
		return "period"
	case "80":
		return "genre"
	}
	return ""
}

func unlessWork(hasTitle bool, agent string) string {
	if hasTitle {
		return "name-title"
	}
	return agent
}
