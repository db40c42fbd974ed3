# How forms show the tariff's keys, by their class in tariff/model/. "*" stands for any class.
#
# A key has a label, or a mapping with:
#   label    what it is called
#   help     what it means, where messages/keys.yaml speaks of the file's notation; "" for nothing
#   kind     its control, where the key's type does not tell: wide, prose, file, color or days
#   options  the words for its values
#   menu     which of the tariff's own entries it names: criteria, quantities, options, …
#   entry    what one entry of it is called; `by` is the label of an entry's own key
# FIRST names the keys that are always shown. FOLDS has groups that open on a click.
# A key that is in neither is shown under "Weitere Angaben".

"*":
  name: {label: Name, help: ""}
  title: {label: Titel, help: "", kind: wide}
  text:
    label: Text im Preisblatt
    kind: prose
    help: Sätze zu Terminen, Zeiträumen und Rundung ergänzt das Programm selbst.
  formula:
    label: Formel
    help: "Wie im Vertrag, etwa AP = AP0 × (0,6 × G/G0 + 0,4 × W/W0). Bei einem festen Preis bleibt sie leer."
  valid_from: {label: Erster Tag, help: Nur wenn er später beginnt als der Tarif.}
  valid_until: {label: Letzter Tag, help: Nur wenn das Ende schon feststeht.}
  round: {label: Nachkommastellen, help: Kaufmännisch gerundet., entry: Rundungsstufe}
  by: {label: Richtet sich nach, help: "", menu: criteria}
  rows: {label: Zeilen, help: "", entry: Zeile}
  weights: {label: Monatsgewichte, help: "Zwölf Zahlen ab Januar, mit Semikolon getrennt."}
  base_year: {label: Basisjahr, help: In diesem Jahr steht der Index bei 100.}
  base: {label: "Basispreis, netto", help: ""}
  default: Vorgabe
  reason: {label: Grund, kind: wide, help: ""}
  texts: {label: Textbausteine, help: Ein leeres Feld behält den Text des Programms.}
  networks: {label: Netze, entry: Netz}
  stated:
    label: Festgesetzter Preis
    help: Ein anderswo berechneter Preis, oder einer, der mit einem Grund von der Formel abweicht.
  symbols: {label: Zeichen der Formeln, entry: Zeichen, by: Zeichen}

TariffTerms:
  HIDDEN: [format, id, include, amendments]
  FOLDS:
    Tarif: [title, valid_from, valid_until, approvals, public]
    Unternehmen: [supplier, branding]
    Netze: [networks, network]
    Preise: [prices]
    Zeichen: [symbols]
    Kundenmerkmale: [quantities, choices]
    Texte: [sheet, sections]
    Briefe: [notices]
    Website: [website]
    Warnungen: [accept]
  format: Format
  id: Kennung
  include: Gemeinsame Dateien
  amendments: Änderungen
  title: {label: Name des Tarifs, help: "", kind: wide}
  valid_from:
    label: Erster Tag des Tarifs
    help: Am besten der Tag, seit dem die heutigen Preise gelten. Die Briefe brauchen sie zum Vergleich.
  valid_until: {label: Letzter Tag des Tarifs, help: Nur wenn das Ende schon feststeht.}
  approvals: {label: Nötige Freigaben, help: So viele Personen müssen neue Preise freigeben.}
  public:
    label: Öffentlicher Tarif
    help: Ohne Haken ist es ein Sondervertrag. Er erscheint weder auf der Website noch in einer Bekanntmachung.
  gross_from:
    label: Bruttopreise
    help: ""
    options: {rounded_net: aus dem gerundeten Nettopreis, exact_net: aus dem ungerundeten Nettopreis}
  supplier: {label: Name und Anschrift, help: Sie stehen im Kopf und im Fuß von Preisblatt und Brief.}
  branding: {label: Erscheinungsbild, help: ""}
  networks:
    label: Netze
    entry: Netz
    help: Nur für einen Tarif mit mehreren Netzen. Danach lässt sich jede Zahl je Netz angeben.
  network: {label: Kennzahlen des einzigen Netzes, help: Die Website muss sie nennen.}
  prices: {label: Preise, entry: Preis, by: Zeichen des Preises, help: ""}
  contracts: {label: Tabelle der Sonderverträge, kind: file, help: Einzelne Verträge ändern Sie unter „Sonderverträge“.}
  stated: {label: Tabelle festgesetzter Preise, kind: file, help: Nur wenn Sie Preise in einer eigenen Tabelle pflegen.}
  symbols:
    label: Zeichen der Formeln
    entry: Zeichen
    by: Zeichen
    help: Die Indizes, Löhne und Faktoren, mit denen die Formeln rechnen.
  quantities:
    label: Eigene Mengen
    entry: Menge
    help: Was außer Leistung, Verbrauch und Fläche gemessen wird, etwa Warmwasser in m³.
  choices:
    label: Auswahlen
    entry: Auswahl
    help: Worin sich Kunden außer im Zähler unterscheiden, etwa wem die Station gehört.
  sheet: {label: Preisblatt, help: ""}
  sections: {label: Allgemeine Bestimmungen, entry: Bestimmung, by: Kurzname, help: ""}
  notices: {label: Briefe, help: ""}
  website: {label: Website, help: "Links und Erklärungen, die das Gesetz verlangt."}
  accept: {label: Akzeptierte Warnungen, entry: Warnung, help: Sie akzeptieren eine Warnung im Schritt „Prüfen“.}

PriceDefinition:
  FIRST: [name, unit, base, formula, adjusts, first_adjustment, round]
  FOLDS:
    Staffel oder Tabelle: [by, tiers, rows, minimum, started]
    Festgesetzter Preis: [stated]
    Nur für bestimmte Kunden: [when]
    Faktor auf den Jahresbetrag: [factor]
    Text im Preisblatt: [text]
  unit: {label: Einheit, help: "Etwa ct/kWh, €/kW/a oder €/Monat."}
  base: {label: "Basispreis, netto", help: Ohne Formel der Preis selbst. Bei einer Staffel steht er in den Zeilen.}
  adjusts:
    label: Anpassungstermine
    help: "Etwa 01.01. oder 01.04., 01.10. Ohne Eintrag: sobald sich ein Wert der Formel ändert."
    options: {quarterly: vierteljährlich, monthly: monatlich}
  first_adjustment: {label: Erste Anpassung, help: Nur wenn bis dahin der Basispreis gilt.}
  round: {label: Nachkommastellen, help: "Ohne Eintrag: 2.", entry: Rundungsstufe}
  vat:
    label: Umsatzsteuer
    help: ""
    options: {heat: wie für Wärme, standard: Regelsatz, reduced: ermäßigter Satz, none: keine}
  symbols:
    label: Eigene Zeichen dieses Preises
    entry: Eigenes Zeichen
    by: Zeichen
    help: Nur wenn ein Zeichen hier etwas anderes bedeutet als in den übrigen Formeln.
  by: {label: Richtet sich nach, menu: criteria, help: Bei einer Liste einmaliger Entgelte bleibt das leer.}
  tiers:
    label: Staffelart
    help: ""
    options:
      steps: "Stufen: alles zum Preis der erreichten Zeile"
      zones: "Zonen: jeder Teil zum Preis seiner Zeile"
  minimum: {label: Mindestmenge, help: ""}
  started: {label: Jede angefangene Einheit zählt voll, help: ""}
  per: {label: Bezugsgröße, menu: quantities, help: Nur wenn zwei Mengen dieselbe Einheit haben.}
  once: {label: Fällt nur einmal an, help: Er geht dann in keine Jahreskosten ein.}
  when: {label: Voraussetzungen, entry: Voraussetzung, by: Merkmal, help: Alle müssen zutreffen.}
  factor: {label: Faktor, help: Mit ihm wird der Jahresbetrag dieses Preises multipliziert.}

PickedRow:
  up_to: {label: bis einschließlich, help: ""}
  label: {label: Bezeichnung, help: "", menu: option_texts}
PriceRow:
  FIRST: [up_to, base, label]
  FOLDS:
    Festgesetzter Preis: [stated]
  unit: {label: Eigene Einheit, help: Nur wenn sie von der des Preises abweicht.}
  on_request: {label: Preis nach Vereinbarung, help: ""}
FactorRow:
  FIRST: [up_to, value, label]
  value: {label: Faktor, help: ""}
Factor:
  rows: {label: Zeilen des Faktors, help: "", entry: Zeile des Faktors}

# These three are read without a class of the model.
StatedPrice:
  FIRST: [net, gross]
  net: netto
  gross: {label: brutto, help: Allein ist er der vereinbarte Preis.}
  reason: {label: Grund der Abweichung, kind: wide, help: Ihre Kunden lesen ihn.}
  provisional: {label: Vorläufig, help: "Er gilt nur, bis die Werte der Formel vorliegen."}
  chain_from:
    label: Die Kette geht weiter
    help: Nur für eine Formel, die auf dem vorigen Preis aufbaut.
    options: {formula: vom Preis nach der Formel, stated: vom festgesetzten Preis}
RoundingStage:
  places: Stellen
  step: oder Vielfaches von
  mode: {label: Richtung, options: {half_up: kaufmännisch, down: abrunden}}
Requirement:
  option: {label: ist, menu: options, entry: Möglichkeit}
  above: oder liegt über
  up_to: und bis einschließlich

Symbol:
  FIRST: [name, role, base, unit]
  FOLDS:
    Ein Index, gemittelt über Monate: [window, round, base_year, base_period, means, series]
    Werte mit Stichtag: [values, until]
    Ein gesetzlicher Wert: [statutory]
    Eine feste Zahl: [value]
    Aus anderen Zeichen berechnet: [formula]
    Beschreibung und Quelle: [description, source]
  description: {label: Beschreibung, kind: wide, help: "Sie folgt im Preisblatt dem Namen, etwa „für private Haushalte“."}
  unit: {label: Einheit, help: Ein Index hat keine.}
  role:
    label: Bildet ab
    help: ""
    options: {fuel: Brennstoffkosten, cost: Andere Kosten, market: Wärmemarkt}
  source: {label: Quelle, help: ""}
  base: {label: Basiswert, help: In der Formel trägt er eine 0.}
  base_period: {label: Basiszeitraum, help: "Dessen Mittel ist der Basiswert, etwa Juli 2023 bis Juni 2024."}
  chain_factor: {label: Verkettungsfaktoren, entry: Verkettungsfaktor, by: Anderes Basisjahr}
  value: {label: Feste Zahl, help: ""}
  values: {label: Werte, entry: Wert, help: Jeder gilt bis zum nächsten.}
  until: {label: Der letzte gilt bis, help: Danach fragt das Programm nach einem neuen.}
  statutory:
    label: Gesetzliche Tabelle
    help: Das Programm kennt ihre Werte. Eigene Werte mit Stichtag gehen vor.
    options:
      co2_price: CO₂-Preis nach dem BEHG
      gas_storage_levy: Gasspeicherumlage
      balancing_levy_rlm: Bilanzierungsumlage RLM
      balancing_levy_slp: Bilanzierungsumlage SLP
      gas_emission_factor: Emissionsfaktor für Erdgas
      gas_energy_content: Heizwert von Erdgas
  series: {label: Indexreihe, help: Die Monatswerte können Sie auch später im Schritt „Werte“ eintragen.}
  window: {label: Bezugszeitraum, help: ""}
  means:
    label: Veröffentlichte Mittel
    entry: Mittel
    by: Anpassung zum
    help: Ein fertiges Mittel ersetzt die Monatswerte für seinen Anpassungstag.
  formula: {label: Formel, help: "Etwa 1 / (A × B)."}
  round: {label: Nachkommastellen, help: Ohne Eintrag wird nicht gerundet., entry: Rundungsstufe}
  table: {label: Das Preisblatt zeigt die Werte nach Jahren, help: ""}
  table_with: {label: Daneben stehen, entry: Zeichen daneben, menu: symbols, help: ""}
SymbolSource:
  name: {label: Name der Quelle, help: ""}
  url: {label: Link zur Quelle, kind: wide, help: ""}
Window:
  FIRST: [months, gap]
  months: {label: Zahl der Monate, help: ""}
  gap:
    label: Abstand in Monaten
    help: Zwischen dem letzten Monat und der Anpassung. Von Juni bis zum 1. Januar sind es 6.
    entry: Abstand
    by: Anpassung am
SeriesFile:
  FIRST: [file, column]
  file: {label: Datei, kind: file, help: ""}
  figures: {label: Werte ohne Datei, entry: Wert ohne Datei, by: Zeitraum, help: ""}
  corrections:
    label: Berichtigte Werte
    entry: Berichtigung
    by: Zeitraum
    help: Sie gehen den Werten der Datei vor.
  code: Code der Reihe
  column: {label: Name der Reihe, menu: series, help: Nur wenn die Datei mehrere enthält.}
  sheet: {label: Tabellenblatt, help: ""}
  where: {label: Nur bestimmte Zeilen, entry: Filter, by: Überschrift}
  daily: {label: Tagesnotierungen, options: {all: alle Tage, first: der erste Tag jedes Monats}}
  table: GENESIS-Tabelle
  variable: GENESIS-Merkmal

QuantityDefinition:
  unit: Einheit
  part_of: {label: Ist ein Teil von, menu: quantities, help: Etwa die Wärme im Winter vom Jahresverbrauch.}
ChoiceDefinition:
  options: {label: Möglichkeiten, entry: Möglichkeit, help: Mindestens zwei.}
  default: {label: Vorgabe, menu: options}
Section:
  text: {label: Text, kind: prose, help: ""}
Acceptance:
  code: {label: Art der Warnung, menu: warnings, help: ""}
  subject: {label: Betrifft, help: Ohne Eintrag alle Warnungen dieser Art.}
Amendment:
  prices: Preise
  sections: Allgemeine Bestimmungen
  quantities: Eigene Mengen
  choices: Auswahlen
  sheet: Preisblatt

Supplier:
  FIRST: [name, street, postcode, city, phone, email, website]
  FOLDS:
    Pflichtangaben in Geschäftsbriefen:
      [legal_form, seat, register_entry, directors, board_chair, vat_id, bank]
  name: {label: Name des Unternehmens, kind: wide, help: ""}
  street: {label: Straße und Hausnummer, help: ""}
  postcode: {label: Postleitzahl, help: ""}
  city: {label: Ort, help: ""}
  phone: {label: Telefon, help: ""}
  email: {label: E-Mail, help: Auch der Absender der E-Mails.}
  website: {label: Website, help: ""}
  legal_form: {label: Rechtsform, help: ""}
  seat: {label: Sitz, help: ""}
  register_entry: {label: Registergericht und Nummer, help: ""}
  directors: {label: Geschäftsführung, help: ""}
  board_chair: {label: Vorsitz des Aufsichtsrats, help: ""}
  vat_id: {label: Umsatzsteuer-ID, help: ""}
  bank: {label: Bankverbindung, kind: wide, help: ""}
Branding:
  FIRST: [logo, color]
  logo: {label: Logo, kind: file}
  color: {label: Hausfarbe, kind: color, help: ""}
  font: {label: Eigene Schrift, help: ""}
  footer: {label: Fußzeile, kind: wide}
  mark: {label: Vermerk, help: "Er steht auf jedem Dokument, etwa „Entwurf“."}
  paper: Vorgedrucktes Briefpapier
FontFiles:
  regular: {label: Normale Schrift, kind: file, help: TTF oder OTF.}
  bold: {label: Fette Schrift, kind: file, help: TTF oder OTF.}
Paper:
  top: {label: Rand oben in mm, help: ""}
  bottom: {label: Rand unten in mm, help: ""}

SheetSettings:
  FIRST: [heading, note, intro]
  FOLDS:
    Beispielkunden: [cases]
  heading: {label: Überschrift, help: ""}
  intro: {label: Einleitung, kind: prose}
  note: {label: Hinweis unter dem Titel, kind: wide, help: ""}
  cases: {label: Beispielkunden, entry: Beispielkunde}
  body: {label: Eigener Text als Datei, kind: file, help: Schreiben können Sie ihn unter „Text des Preisblatts“.}
  omit:
    label: Weggelassene Teile
    entry: Teil
    help: ""
    options:
      headline: Gesamtpreis
      costs: Beispiele für Jahreskosten
      changes: Änderung der Preise
      annex: Einzelwerte der Indizes
SheetCase:
  kw: {label: Leistung in kW, help: ""}
  kwh: {label: Verbrauch in kWh, help: ""}
  m2: {label: Fläche in m², help: ""}
  meter: {label: Zähler, help: "", menu: option_texts}
  set: {label: Weitere Merkmale, entry: Merkmal, by: Merkmal, menu: option_texts, help: ""}

NoticeSettings:
  FIRST: [notice_weeks, form, enclose_sheet, collect]
  FOLDS:
    Abschläge: [instalment_interval, instalment_due, instalment_round]
    Ständige Texte: [texts]
    Unterschriften: [signers]
    Texte und Beilagen einzelner Preisänderungen: [mailings]
    Spalten der Kundenliste: [columns, ignore_columns]
  form:
    label: Briefform
    help: ""
    options: {A: "DIN 5008, Form A", B: "DIN 5008, Form B", epost: E-POST, pingen: Pingen}
  notice_weeks: {label: Ankündigungsfrist in Wochen, help: Falls Ihr Vertrag eine nennt.}
  collect:
    label: Ein Brief für alle Verträge eines Kunden
    help: Etwa für Wohnungsunternehmen. Kundennummer und Empfänger müssen gleich sein.
  enclose_sheet: {label: Preisblatt beilegen, help: ""}
  instalment_round: {label: Nachkommastellen des Abschlags, help: "Ohne Eintrag: 2.", entry: Rundungsstufe}
  instalment_interval:
    label: Zahlweise
    help: ""
    options:
      monthly: monatlich
      two-monthly: zweimonatlich
      quarterly: vierteljährlich
      half-yearly: halbjährlich
      yearly: jährlich
  instalment_due: {label: Fällig am, kind: days, help: "Ein Tag des Monats wie 15, Tage wie 15.02., 15.08. oder ein Datum."}
  columns: {label: Zugeordnete Spalten, entry: Spalte, by: Gelesen als, help: Leichter geht das im Schritt „Kunden“.}
  ignore_columns: {label: Nicht verwendete Spalten, entry: Überschrift, help: ""}
  signers: {label: Unterschriften, entry: Unterschrift, help: ""}
  mailings: {label: Preisänderungen, entry: Preisänderung, by: Tag der Preisänderung, help: Leichter geht das im Schritt „Briefe“.}
LetterTexts:
  subject: {label: Betreff, kind: wide, help: ""}
  up: {label: "Einleitung, wenn die Preise steigen", kind: prose, help: ""}
  down: {label: "Einleitung, wenn die Preise sinken", kind: prose, help: ""}
  mixed: {label: "Einleitung, wenn manche steigen und andere sinken", kind: prose, help: ""}
  changed: {label: "Einleitung, wenn Preise ersetzt werden", kind: prose, help: ""}
  vat_only: {label: "Einleitung, wenn sich nur die Umsatzsteuer ändert", kind: prose, help: ""}
  unchanged: {label: "Einleitung, wenn die Preise gleich bleiben", kind: prose, help: ""}
  reasons: {label: Text über den Ursachen, kind: prose, help: ""}
  instalment: {label: Text zum Abschlag, kind: prose, help: ""}
  closing: {label: Schluss, kind: prose, help: ""}
  signature: {label: Unter dem Gruß, kind: prose, help: ""}
  announcement: {label: Einleitung der Bekanntmachung, kind: prose, help: ""}
Signer:
  role: {label: Funktion, help: ""}
  image: {label: Bild der Unterschrift, kind: file, help: ""}
LetterEnclosure:
  file: {label: PDF, kind: file, help: ""}
NetworkMailing:
  enclosures: {label: Beilagen, entry: Beilage, help: ""}
ChangeMailing:
  networks: {label: Einzelne Netze, entry: Netz, by: Netz, help: ""}

WebsiteSettings:
  url: {label: Adresse der Website, kind: wide, help: Dorthin laden Sie den Ordner der Website.}
  terms_url: {label: Link zu den Versorgungsbedingungen, kind: wide, help: ""}
  imprint_url: {label: Link zum Impressum, kind: wide, help: ""}
  privacy_url: {label: Link zur Datenschutzerklärung, kind: wide, help: ""}
  arbitration: {label: Erklärung zur Verbraucherschlichtung, kind: prose, help: ""}
NetworkFacts:
  year: {label: Jahr der Kennzahlen, help: ""}
  heat_fed_in: {label: Eingespeiste Wärme in MWh, help: ""}
  heat_delivered: {label: Gelieferte Wärme in MWh, help: ""}
  primary_energy_factor: {label: Primärenergiefaktor, help: ""}
  renewable_share: {label: Erneuerbarer Anteil in Prozent, help: ""}
Network:
  FIRST: [name]
  FOLDS:
    Kennzahlen für die Website:
      [year, heat_fed_in, heat_delivered, primary_energy_factor, renewable_share]
