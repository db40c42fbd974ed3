# What each key of the tariff file means, by its class in tariff/model/. "*" stands for any class.

"*.name":
  en: The name that readers see.
  de: Der Name, den die Leser sehen.
"*.default":
  en: For a customer who gives no value.
  de: Für Kunden, zu denen keine Angabe vorliegt.
"*.formula":
  en: The formula.
  de: Die Formel.
"*.base":
  en: The base value, X_0 in formulas; it can be dated.
  de: Der Basiswert, in Formeln X_0; auch als Werte mit Datum möglich.
"*.stated":
  en: Prices that were computed elsewhere, by date.
  de: Vorgegebene, anderswo berechnete Preise, nach Datum.
"*.text":
  en: Text in Markdown, with placeholders.
  de: Text in Markdown, mit Platzhaltern.
"*.valid_from":
  en: The first day on which it holds.
  de: Der erste Tag der Gültigkeit.
"*.valid_until":
  en: The last day on which it holds.
  de: Der letzte Tag der Gültigkeit.
"*.round":
  en: Places to round to, half up; a list rounds in stages.
  de: Die Nachkommastellen, auf die kaufmännisch gerundet wird; eine Liste rundet in Stufen.
"*.symbols":
  en: The indices, constants and factors, by their sign in formulas.
  de: Die Indizes, Konstanten und Faktoren, jeweils unter ihrem Zeichen in Formeln.
"*.by":
  en: The quantity or choice that picks the row.
  de: Die Menge oder Auswahl, nach der sich die Zeile richtet.
"*.weights":
  en: Twelve weights from January on.
  de: Zwölf Gewichte, beginnend mit Januar.
"*.base_year":
  en: The year in which the index is 100.
  de: Das Basisjahr, in dem der Index 100 beträgt.
"*.title":
  en: The name that readers see.
  de: Der Name, den die Leser sehen.
Amendment.reason:
  en: Why the terms change; customers read this.
  de: Warum sich die Bedingungen ändern; das lesen die Kunden.
Amendment.prices:
  en: Changed keys and new entries, or 'remove'.
  de: Geänderte Schlüssel und neue Einträge, oder „remove“.
Amendment.symbols:
  en: Changed keys and new entries, or 'remove'.
  de: Geänderte Schlüssel und neue Einträge, oder „remove“.
Amendment.sections:
  en: Changed keys and new entries, or 'remove'.
  de: Geänderte Schlüssel und neue Einträge, oder „remove“.
Amendment.quantities:
  en: Changed keys and new entries, or 'remove'.
  de: Geänderte Schlüssel und neue Einträge, oder „remove“.
Amendment.choices:
  en: Changed keys and new entries, or 'remove'.
  de: Geänderte Schlüssel und neue Einträge, oder „remove“.
QuantityDefinition.part_of:
  en: The quantity that this is a part of, such as kWh. Several parts add up to it.
  de: Die Größe, von der diese ein Teil ist, etwa kWh. Mehrere Teile ergeben zusammen diese Größe.
QuantityDefinition.unit:
  en: What it is measured in, such as m³ or l/h.
  de: Die Einheit, etwa m³ oder l/h.
ChoiceDefinition.options:
  en: Each option's id, with the text that readers see.
  de: Die Kennung jeder Option mit dem Text, den die Leser sehen.
PriceDefinition.unit:
  en: € or ct, then a quantity's unit if any, then a or Monat if it recurs.
  de: >-
    € oder ct, dann gegebenenfalls die Einheit einer Menge, dann a oder Monat, wenn er wiederkehrt.
PriceDefinition.adjusts:
  en: The days of the year on which the price is computed anew.
  de: Die Tage im Jahr, an denen der Preis neu berechnet wird.
PriceDefinition.first_adjustment:
  en: Before this day the base price holds.
  de: Vor diesem Tag gilt der Basispreis.
PriceDefinition.vat:
  en: Which VAT rate applies.
  de: Welcher Umsatzsteuersatz gilt.
PriceDefinition.rows:
  en: A table of steps, zones, meter sizes or fees.
  de: Eine Tabelle mit Stufen, Zonen, Zählergrößen oder Entgelten.
PriceDefinition.tiers:
  en: "steps: everything at the row reached; zones: each slice at its own row."
  de: >-
    steps: die ganze Menge zum Preis der erreichten Zeile; zones: jede Teilmenge zum Preis ihrer
    Zeile.
PriceDefinition.minimum:
  en: The least quantity that is charged.
  de: Die Mindestmenge, die berechnet wird.
PriceDefinition.started:
  en: Whether each started unit is charged in full.
  de: Ob jede angefangene Einheit voll berechnet wird.
PriceDefinition.per:
  en: The quantity that it is charged on, where two share a unit.
  de: Die Menge, für die er gilt, wenn zwei dieselbe Einheit haben.
PriceDefinition.once:
  en: Whether it is charged once, and in no yearly cost.
  de: Ob er nur einmal anfällt und in keine Jahreskosten eingeht.
PriceDefinition.when:
  en: "Who pays it: options of choices, and ranges of quantities."
  de: "Wer ihn zahlt: Optionen einer Auswahl und Bereiche einer Menge."
PriceDefinition.factor:
  en: A table that multiplies the yearly sum.
  de: Eine Tabelle von Faktoren für den Jahresbetrag.
PickedRow.up_to:
  en: The row's upper limit, inclusive.
  de: Die Obergrenze der Zeile (einschließlich).
PickedRow.label:
  en: The name that readers see; in rows by a choice, the option.
  de: Der Name, den die Leser sehen; bei Zeilen nach einer Auswahl die Option.
PriceRow.unit:
  en: The row's own unit, where it differs from the price's.
  de: Die Einheit der Zeile, wenn sie von der des Preises abweicht.
PriceRow.on_request:
  en: Whether this row is 'nach Vereinbarung'.
  de: Ob diese Zeile „nach Vereinbarung“ gilt.
FactorRow.value:
  en: The factor.
  de: Der Faktor.
Factor.rows:
  en: Each row's limit or option, and its value.
  de: Grenze oder Option jeder Zeile mit ihrem Wert.
Supplier.street:
  en: Street and number.
  de: Straße und Hausnummer.
Supplier.postcode:
  en: The postcode.
  de: Die Postleitzahl.
Supplier.city:
  en: The town.
  de: Der Ort.
Supplier.phone:
  en: The telephone number.
  de: Die Telefonnummer.
Supplier.email:
  en: The e-mail address; also the sender of e-mails.
  de: Die E-Mail-Adresse; zugleich der Absender von E-Mails.
Supplier.website:
  en: A link.
  de: Ein Link.
Supplier.legal_form:
  en: The legal form.
  de: Die Rechtsform.
Supplier.seat:
  en: The registered seat.
  de: Der Sitz der Gesellschaft.
Supplier.register_entry:
  en: The register court and number.
  de: Registergericht und Registernummer.
Supplier.directors:
  en: The managing directors.
  de: Die Geschäftsführung.
Supplier.board_chair:
  en: The chair of the supervisory board.
  de: Der oder die Vorsitzende des Aufsichtsrats.
Supplier.vat_id:
  en: The VAT identification number.
  de: Die Umsatzsteuer-Identifikationsnummer.
Supplier.bank:
  en: The bank account.
  de: Die Bankverbindung.
FontFiles.regular:
  en: The regular weight, as TTF or OTF.
  de: Der normale Schriftschnitt als TTF oder OTF.
FontFiles.bold:
  en: The bold weight, as TTF or OTF.
  de: Der fette Schriftschnitt als TTF oder OTF.
Paper.top:
  en: Millimetres at the top.
  de: Der obere Rand in Millimetern.
Paper.bottom:
  en: Millimetres at the bottom.
  de: Der untere Rand in Millimetern.
Branding.logo:
  en: An SVG, PNG or JPEG file.
  de: Eine SVG-, PNG- oder JPEG-Datei.
Branding.color:
  en: The colour, in quotation marks, like "#17527a".
  de: Die Farbe in Anführungszeichen, etwa "#17527a".
Branding.font:
  en: Your own font.
  de: Ihre eigene Schrift.
Branding.footer:
  en: A text for every footer.
  de: Ein Text für jede Fußzeile.
Branding.mark:
  en: A mark such as Entwurf.
  de: Ein Vermerk wie „Entwurf“.
Branding.paper:
  en: Room for pre-printed paper.
  de: Freier Platz für vorgedrucktes Briefpapier.
SheetCase.kw:
  en: The connected load in kW.
  de: Die Anschlussleistung in kW.
SheetCase.kwh:
  en: A year's consumption in kWh.
  de: Der Jahresverbrauch in kWh.
SheetCase.m2:
  en: The heated area in m².
  de: Die beheizte Fläche in m².
SheetCase.meter:
  en: The meter's size.
  de: Die Zählergröße.
SheetCase.set:
  en: The values of your own quantities and choices, by id.
  de: Die Werte Ihrer eigenen Mengen und Auswahlen, nach Kennung.
SheetSettings.heading:
  en: The heading.
  de: Die Überschrift.
SheetSettings.intro:
  en: Text above the prices.
  de: Der Text über den Preisen.
SheetSettings.note:
  en: A note below the title.
  de: Ein Hinweis unter dem Titel.
SheetSettings.cases:
  en: Customers for the table of yearly costs.
  de: Beispielkunden für die Tabelle der Jahreskosten.
LetterTexts.subject:
  en: The subject line.
  de: Der Betreff.
LetterTexts.up:
  en: The opening where prices rise.
  de: Die Einleitung, wenn die Preise steigen.
LetterTexts.down:
  en: The opening where prices fall.
  de: Die Einleitung, wenn die Preise sinken.
LetterTexts.mixed:
  en: The opening where some rise and some fall.
  de: Die Einleitung, wenn manche Preise steigen und andere sinken.
LetterTexts.changed:
  en: The opening where prices are replaced, and cannot be compared.
  de: Die Einleitung, wenn Preise ersetzt werden und sich nicht vergleichen lassen.
LetterTexts.vat_only:
  en: The opening where only the VAT changes.
  de: Die Einleitung, wenn sich nur die USt. ändert.
LetterTexts.unchanged:
  en: The opening where this customer's prices stay.
  de: Die Einleitung, wenn die Preise dieses Kunden gleich bleiben.
LetterTexts.reasons:
  en: Text above the reasons.
  de: Der Text über den Gründen.
LetterTexts.instalment:
  en: Text on the instalment.
  de: Der Text zum Abschlag.
LetterTexts.closing:
  en: Text before the closing formula.
  de: Text vor der Grußformel.
LetterTexts.signature:
  en: Text after the closing formula.
  de: Text nach der Grußformel.
LetterTexts.announcement:
  en: The opening of the public announcement.
  de: Die Einleitung der öffentlichen Bekanntgabe.
NoticeSettings.form:
  en: The form of DIN 5008, or the print service.
  de: Die Form nach DIN 5008 oder der Druckdienst.
NoticeSettings.notice_weeks:
  en: The weeks of notice that the contract asks for.
  de: Die vertragliche Ankündigungsfrist in Wochen.
NoticeSettings.collect:
  en: Whether the contracts with one customer number and recipient share a letter.
  de: Ob Verträge mit derselben Kundennummer und demselben Empfänger einen gemeinsamen Brief bekommen.
NoticeSettings.enclose_sheet:
  en: Whether the sheet is enclosed.
  de: Ob das Preisblatt beigelegt wird.
NoticeSettings.instalment_round:
  en: Places that the new instalment is rounded to.
  de: Die Nachkommastellen, auf die der neue Abschlag gerundet wird.
NoticeSettings.instalment_interval:
  en: How often the instalment is paid.
  de: Wie oft der Abschlag gezahlt wird.
NoticeSettings.instalment_due:
  en: "When it is due: a day of the month, days of every year, or a date."
  de: "Wann er fällig ist: ein Tag des Monats, Tage für jedes Jahr oder ein Datum."
NoticeSettings.columns:
  en: Maps known headers of the customer list to your own.
  de: Ordnet den bekannten Überschriften der Kundenliste Ihre eigenen zu.
NoticeSettings.ignore_columns:
  en: Headers of the customer list to pass over.
  de: Spalten der Kundenliste, die übergangen werden.
NoticeSettings.texts:
  en: Your own text blocks.
  de: Ihre eigenen Textbausteine.
WebsiteSettings.terms_url:
  en: The link to the terms of supply.
  de: Der Link zu den Versorgungsbedingungen.
WebsiteSettings.imprint_url:
  en: The link to the Impressum.
  de: Der Link zum Impressum.
WebsiteSettings.privacy_url:
  en: The link to the privacy notice.
  de: Der Link zur Datenschutzerklärung.
WebsiteSettings.arbitration:
  en: The statement on consumer arbitration.
  de: Die Erklärung zur Verbraucherschlichtung.
NetworkFacts.year:
  en: The year that these facts are for.
  de: Das Jahr, für das diese Kennzahlen gelten.
NetworkFacts.heat_fed_in:
  en: The heat fed in, in MWh.
  de: Die eingespeiste Wärme in MWh.
NetworkFacts.heat_delivered:
  en: The heat delivered, in MWh.
  de: Die gelieferte Wärme in MWh.
NetworkFacts.primary_energy_factor:
  en: The primary energy factor.
  de: Der Primärenergiefaktor.
NetworkFacts.renewable_share:
  en: The renewable share, in percent.
  de: Der Anteil erneuerbarer Energien in Prozent.
SymbolSource.url:
  en: A link.
  de: Ein Link.
Window.months:
  en: How many months.
  de: Die Anzahl der Monate.
Window.gap:
  en: >-
    Whole months between the last of them and the adjustment; negative to reach past it. It may be
    given for each day of adjustment.
  de: >-
    Die vollen Monate zwischen dem letzten davon und der Anpassung; negativ, wenn der Zeitraum über
    sie hinausreicht. Der Abstand lässt sich auch für jeden Anpassungstag einzeln angeben.
SeriesFile.file:
  en: The file with the index series.
  de: Die Datei mit der Indexreihe.
SeriesFile.figures:
  en: "The series itself, in place of a file: a figure for each period."
  de: "Die Reihe selbst, anstelle einer Datei: ein Wert je Zeitraum."
SeriesFile.corrections:
  en: Figures by period that take the place of the file's, or that it lacks.
  de: Werte je Zeitraum, die an die Stelle der Werte in der Datei treten oder ihr fehlen.
SeriesFile.code:
  en: The series' code, such as CC13-77.
  de: Der Code der Reihe, etwa CC13-77.
SeriesFile.column:
  en: The series' name, or part of it.
  de: Der Name der Reihe oder ein Teil davon.
SeriesFile.sheet:
  en: The workbook's sheet.
  de: Das Blatt der Arbeitsmappe.
SeriesFile.where:
  en: Only the rows that have this cell under this header.
  de: Nur die Zeilen, in denen unter dieser Überschrift dieser Eintrag steht.
SeriesFile.daily:
  en: Which daily quotes count.
  de: Welche Tagesnotierungen zählen.
SeriesFile.table:
  en: The GENESIS table to fetch, such as 61111-0006.
  de: Die GENESIS-Tabelle, die abgerufen wird, etwa 61111-0006.
SeriesFile.variable:
  en: The GENESIS variable that holds the code.
  de: Das GENESIS-Merkmal, zu dem der Code gehört.
Symbol.description:
  en: Continues the name in the table of symbols.
  de: Ergänzt den Namen in der Tabelle der Größen.
Symbol.unit:
  en: The unit.
  de: Die Einheit.
Symbol.role:
  en: Whether it stands for fuel, other costs or the heat market.
  de: Ob die Größe für Brennstoff, sonstige Kosten oder den Wärmemarkt steht.
Symbol.source:
  en: Where the values are published.
  de: Wo die Werte veröffentlicht werden.
Symbol.base_period:
  en: The months that the base value is the mean of, like 2023-07..2024-06.
  de: Die Monate, deren Mittelwert der Basiswert ist, etwa 2023-07..2024-06.
Symbol.chain_factor:
  en: For each other base year, the factor that converts from it.
  de: Für jedes andere Basisjahr der Faktor, mit dem dessen Werte umgerechnet werden.
Symbol.value:
  en: A constant.
  de: Eine Konstante.
Symbol.values:
  en: Values by date; each holds until the next.
  de: Werte nach Datum; jeder gilt bis zum nächsten.
Symbol.until:
  en: The last day on which it holds.
  de: Der letzte Tag der Gültigkeit.
Symbol.statutory:
  en: A built-in statutory table.
  de: Eine mitgelieferte Tabelle gesetzlicher Werte.
Symbol.series:
  en: The file with the index series.
  de: Die Datei mit der Indexreihe.
Symbol.window:
  en: The months that are averaged.
  de: "Der Mittelungszeitraum: die Monate, über die gemittelt wird."
Symbol.means:
  en: The mean for each adjustment date.
  de: Der Mittelwert für jeden Anpassungstermin.
Symbol.table:
  en: Whether the sheet shows the values by year.
  de: Ob das Preisblatt die Werte nach Jahren zeigt.
Symbol.table_with:
  en: Symbols to show beside it in that table.
  de: Größen, die in dieser Tabelle daneben stehen sollen.
Acceptance.code:
  en: The warning's code.
  de: Der Code der Warnung.
Acceptance.subject:
  en: The price, symbol or key that it is about.
  de: Der Preis, die Größe oder der Schlüssel, um den es geht.
Acceptance.reason:
  en: The reason.
  de: Der Grund.
TariffTerms.prices:
  en: The prices, by their sign in formulas.
  de: Die Preise, jeweils unter ihrem Zeichen in Formeln.
TariffTerms.format:
  en: "The file's format: 1."
  de: "Das Format der Datei: 1."
TariffTerms.id:
  en: Names the output files; by default the file's name.
  de: Bestimmt die Namen der Ausgabedateien; standardmäßig der Name dieser Datei.
TariffTerms.include:
  en: Files to merge into this one.
  de: Dateien, die in diese eingebunden werden.
TariffTerms.gross_from:
  en: Whether gross prices come from the rounded or the exact net.
  de: Ob Bruttopreise aus dem gerundeten oder dem ungerundeten Nettopreis berechnet werden.
TariffTerms.quantities:
  en: Your own quantities by id, beside kW, kWh and m².
  de: Ihre eigenen Mengen neben kW, kWh und m², nach Kennung.
TariffTerms.choices:
  en: What customers differ in, by id, beside the meter.
  de: Worin sich Kunden außer im Zähler unterscheiden, nach Kennung.
TariffTerms.amendments:
  en: Changes of the clause and other terms, by their first day.
  de: Änderungen der Klausel und anderer Bedingungen, nach ihrem ersten Tag.
TariffTerms.stated:
  en: A CSV or XLSX file of stated prices.
  de: Eine CSV- oder XLSX-Datei mit vorgegebenen Preisen.
TariffTerms.contracts:
  en: A CSV or XLSX file of special contracts with their own base prices, base values or first day.
  de: Eine CSV- oder XLSX-Datei der Sonderverträge mit eigenen Basispreisen, Basiswerten oder Beginn.
TariffTerms.networks:
  en: The networks by id; any number may then be given for each.
  de: Die Netze, jeweils unter ihrer Kennung; jede Zahl lässt sich dann je Netz angeben.
TariffTerms.supplier:
  en: The supplier's name, address and legal details.
  de: Name, Anschrift und Pflichtangaben des Versorgers.
TariffTerms.branding:
  en: Logo, colour, font and the like.
  de: Logo, Farbe, Schrift und Ähnliches.
TariffTerms.sheet:
  en: Settings of the price sheet.
  de: Einstellungen für das Preisblatt.
TariffTerms.notices:
  en: Settings of the customer letters.
  de: Einstellungen für die Kundenbriefe.
TariffTerms.website:
  en: Links and statements that the website needs.
  de: Links und Erklärungen, die die Website braucht.
TariffTerms.network:
  en: The facts of the only network, for the website.
  de: Die Kennzahlen des einzigen Netzes, für die Website.
TariffTerms.sections:
  en: The general provisions, each under a short name.
  de: Die allgemeinen Bestimmungen, jeweils unter einem Kurznamen.
TariffTerms.accept:
  en: Warnings that are accepted.
  de: Warnungen, die akzeptiert werden.
TariffTerms.public:
  en: False for a special contract. It then gets no web page and no public announcement.
  de: >-
    false für einen Sondervertrag. Er erscheint dann weder auf der Website noch in einer
    öffentlichen Bekanntmachung.
TariffTerms.approvals:
  en: So many different people must approve a period's prices before they go out.
  de: So viele verschiedene Personen müssen die Preise freigeben, bevor sie hinausgehen.
WebsiteSettings.url:
  en: The address to which the site's folder is uploaded. The fragments link to the PDFs there.
  de: >-
    Die Adresse, unter der der Ordner der Website liegt. Dorthin führen in den Fragmenten die Links
    zu den PDFs.
SheetSettings.body:
  en: A Markdown file with the sheet's whole text, in place of the standard layout.
  de: Eine Markdown-Datei mit dem ganzen Text des Preisblatts, anstelle des Standardaufbaus.
SheetSettings.omit:
  en: Generated parts to leave out.
  de: Erzeugte Teile, die entfallen sollen.
Amendment.sheet:
  en: A new 'body' or 'omit' for the sheet, or 'remove'.
  de: Ein neuer Text („body“) oder ein neues „omit“ für das Preisblatt, oder „remove“.
NoticeSettings.signers:
  en: Who signs the letters.
  de: Wer die Briefe unterzeichnet.
NoticeSettings.mailings:
  en: Texts and enclosures for one price change, by its day.
  de: Texte und Beilagen für eine einzelne Preisänderung, nach ihrem Tag.
Signer.name:
  en: The signer's name.
  de: Der Name der Person.
Signer.role:
  en: Their position.
  de: Ihre Funktion.
Signer.image:
  en: A picture of the signature.
  de: Ein Bild der Unterschrift.
LetterEnclosure.file:
  en: A PDF file.
  de: Eine PDF-Datei.
LetterEnclosure.name:
  en: What the letter calls it.
  de: Wie der Brief die Beilage nennt.
NetworkMailing.texts:
  en: Texts in place of the standing ones.
  de: Texte anstelle der ständigen.
NetworkMailing.enclosures:
  en: PDFs to send with the letters.
  de: PDFs, die den Briefen beiliegen.
ChangeMailing.networks:
  en: Texts and further enclosures for single networks.
  de: Texte und weitere Beilagen für einzelne Netze.
