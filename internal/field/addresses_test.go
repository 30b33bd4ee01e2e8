package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestKindOfAddress(t *testing.T) {
	for want, lines := range map[field.AddressKind][]string{
		field.Online: {
			"40 ", "41 $zFull text", "40 $3Volltext", "40 $zCoverage from 1973", "40 $zCovers 1973-1980",
			"40 $zDiscover it online", "40 $zScan of the hardcover", "40 $zCouverture : 1973-1980",
			"40 $zPeer reviewed version", "4# $zSommaire et texte intégral de chaque numéro de la revue",
		},
		field.Contents: {"41 $3Table of contents only", "42 $3 table of contents"},
		field.Cover: {
			"42 $3Cover image", "4# $3Cover", "4# $yThumbnail", "42 $3Umschlagbild", "4# $zImage de couverture",
			"42 $zKansikuva", "42 $zOmslagsbild", "4# $zCopertina", "4# $zОбложка",
		},
		field.About: {
			"42 ", "4# $3Publisher description", "4# $3Contributor biographical information", "41 $3Sample text",
			"4# $3Book review", "4# $3Inhaltsverzeichnis", "4# $3Klappentext", "4# $3Rezension", "4# $zSommaire",
			"4# $zTable des matières", "4# $zSisällysluettelo", "4# $zInhoudsopgave", "4# $zОглавление",
			"4# $zSpis treści",
		},
	} {
		for _, line := range lines {
			check(t, line, field.KindOfAddress(parse("856 "+line+"$uhttps://lib.example/cover")), want)
		}
	}
}
