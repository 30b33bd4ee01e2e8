package bibframe

import "github.com/marclod/marclod/internal/mapping"

// standardRules is the specification: the rule for each tag that it converts.
var standardRules = mapping.NewTable([]mapping.Row[Rule]{
	{Tags: "001", Rule: convert001},
	{Tags: "003", Rule: convert003},
	{Tags: "005", Rule: convert005},
	{Tags: "007", Rule: convert007},
	{Tags: "008", Rule: convert008},

	// Numbers, codes and classification
	{Tags: "010 015 016 017 020 024 025 027 028 030 032 036 074 088", Rule: convertStandardNumber},
	{Tags: "022 023", Rule: convertISSN},
	{Tags: "026", Rule: convertFingerprint},
	{Tags: "033", Rule: convertCaptureCodes},
	{Tags: "034", Rule: convertCodedMapData},
	{Tags: "035", Rule: convertSystemNumber},
	{Tags: "037", Rule: convertAcquisitionSource},
	{Tags: "038", Rule: convert038},
	{Tags: "040", Rule: convert040},
	{Tags: "041", Rule: convertLanguageCodes},
	{Tags: "042", Rule: convert042},
	{Tags: "043", Rule: convertAreaCodes},
	{Tags: "045", Rule: convertTimePeriod},
	{Tags: "046", Rule: convertCodedDates},
	{Tags: "047", Rule: convertCompositionCodes},
	{Tags: "048", Rule: convertPerformerCodes},
	{Tags: "050 055 060 070 080 082 084", Rule: convertClassNumber},
	{Tags: "051", Rule: convertCopyStatement},
	{Tags: "052", Rule: convertAreaClass},
	{Tags: "072", Rule: convertSubjectCategory},
	{Tags: "086", Rule: convertDocumentClass},

	// Main entries and titles
	{Tags: "100 110 111", Rule: convertMainName},
	{Tags: "130", Rule: convertMainUniformTitle},
	{Tags: "210", Rule: convertAbbreviatedTitle},
	{Tags: "222", Rule: convertKeyTitle},
	{Tags: "240", Rule: convertUniformTitle},
	{Tags: "242", Rule: convertTranslatedTitle},
	{Tags: "243", Rule: convertCollectiveTitle},
	{Tags: "245", Rule: convertTitleStatement},
	{Tags: "246", Rule: convertVariantTitle},
	{Tags: "247", Rule: convertFormerTitle},

	// Edition, imprint and physical description
	{Tags: "250 254", Rule: convertEdition},
	{Tags: "255", Rule: convertCartographicData},
	{Tags: "256", Rule: convertFileCharacteristics},
	{Tags: "260 261 262 264", Rule: convertImprint},
	{Tags: "263", Rule: convertProjectedDate},
	{Tags: "265", Rule: convertAcquisitionAddress},
	{Tags: "300", Rule: convertExtent},
	{Tags: "306", Rule: convertPlayingTime},
	{Tags: "310 321", Rule: convertPublicationFrequency},
	{Tags: "334 336 337 338 353", Rule: convertCodedTerms},
	{Tags: "257 340 344 345 346 347 348 370 380", Rule: convertCharacteristics},
	{Tags: "341", Rule: convertAccessibilityContent},
	{Tags: "351", Rule: convertArrangement},
	{Tags: "352", Rule: convertGraphicRepresentation},
	{Tags: "362", Rule: convertNumbering},
	{Tags: "377", Rule: convertAssociatedLanguage},
	{Tags: "382", Rule: convertPerformanceMedium},
	{Tags: "383 384", Rule: convertMusicDesignation},
	{Tags: "385 386", Rule: convertDemographicTerms},

	// Series
	{Tags: "440 490", Rule: convertSeriesStatement},
	{Tags: "400 410 411 800 810 811 830", Rule: convertSeriesEntry},

	// Notes, each with its row in noteFields
	{Tags: "500 501 502 504 505 506 507 508 511 513 515 516 518 520 521 522 524 525 530 532 533 534", Rule: convertNote},
	{Tags: "536 538 540 541 544 545 550 555 556 563 581 583 585 586 587 588", Rule: convertNote},
	{Tags: "510", Rule: convertCitation},
	{Tags: "546", Rule: convertLanguageNote},
	{Tags: "547", Rule: convertFormerTitleNote},
	{Tags: "561", Rule: convertCustodialHistory},
	{Tags: "580", Rule: convertLinkingNote},

	// Subjects
	{Tags: "600 610 611 630", Rule: convertNameSubject},
	{Tags: "647 648 650 651 655 656", Rule: convertTermSubject},
	{Tags: "653", Rule: convertIndexTerms},
	{Tags: "662", Rule: convertPlaceSubject},
	{Tags: "689", Rule: convertSubjectChain},

	// Added entries and links
	{Tags: "700 710 711", Rule: convertAddedName},
	{Tags: "720", Rule: convertUncontrolledName},
	{Tags: "730", Rule: convertRelatedHub},
	{Tags: "740", Rule: convertUncontrolledTitle},
	{Tags: "752", Rule: convertAddedPlace},
	{Tags: "753", Rule: convertSystemDetails},
	{Tags: "758", Rule: convertResourceIdentifier},
	{Tags: "760 762 765 767 770 772 773 774 775 776 777 780 785 786 787", Rule: convertLinkingEntry},
	{Tags: "856", Rule: convertElectronicLocation},
})
