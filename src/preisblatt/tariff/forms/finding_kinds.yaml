# What the desk calls each kind of finding. Among errors, and among warnings, the gravest is first.

open-question: Offene Frage
notice-period: Ankündigungsfrist versäumt
history-changed: Weicht vom signierten Preisblatt ab
prices-differ: Briefe nennen andere Preise
price-mismatch: Festgesetzter Preis passt nicht zur Formel
gross-mismatch: Bruttopreis passt nicht zum Nettopreis
above-clause: Preis liegt über dem der Klausel
negative-price: Preis unter null
implausible-price: Unwahrscheinlicher Preis
large-change: Sehr große Änderung
charged-twice: Doppelt berechnet
same-name: Zwei Preise mit demselben Namen
weights-sum: Gewichte ergeben nicht 1
constant-ratio: Wert durch sich selbst geteilt
ambiguous-number: Mehrdeutige Zahl
base-mismatch: Basiswert passt nicht zur Reihe
base-year-mismatch: Anderes Basisjahr
mean-mismatch: Mittel passt nicht zur Reihe
statutory-mismatch: Weicht vom gesetzlichen Wert ab
statutory-changed: Gesetzlicher Wert hat sich geändert
not-fetched: Indexreihe noch nicht abgerufen
stale-value: Veralteter Wert
overridden-value: Wert ist durch einen anderen ersetzt
swapped-series: Andere Indexreihe
waiting-base: Basiswert wirkt erst später
waiver-in-chain: Verzicht wirkt fort
likely-credit: Vermutlich eine Gutschrift
likely-once: Vermutlich ein einmaliger Preis
left-out: Manche Kunden haben keinen Preis
not-approved: Freigabe fehlt
unapproved-period: Preise ohne Freigabe
correction: Berichtigung
clause-changed: Geänderte Klausel
reason-needed: Begründung fehlt
expired: Preise sind ausgelaufen
provisional: Vorläufiger Wert
limited-value: Eingeschränkt aussagekräftiger Wert
unread-row: Zeile nicht gelesen
hidden-rows: Ausgeblendete Zeilen
typed-figure: Getippter Preis im Text
stale-text: Veralteter Text
dated-text: Text nennt ein früheres Jahr
cut-text: Abgeschnittener Text
printed-note: Notiz wird gedruckt
unplaced-price: Preis fehlt im Text
unplaced-duty: Pflichtangabe fehlt im Text
unshown-values: Rechenbeispiel fehlt
no-market-element: Marktelement fehlt
no-cost-element: Kostenelement fehlt
likely-fuel: Vermutlich ein Brennstoff
no-source-link: Link zur Quelle fehlt
no-legal-footer: Pflichtangaben im Brief fehlen
missing-publication: Pflichtangabe auf der Website fehlt
missing-cases: Beispielkunden fehlen
dangling-reference: Verweis führt ins Leere
typed-reference: Getippter Verweis
duplicate-number: Nummer kommt zweimal vor
foreign-supplier: Anschrift im Ausland
left-off-site: Fehlt auf der Website
old-attachments: Älteres PDF mit ganzem Tarif
original-published: Eigenes PDF wird veröffentlicht
pdf-differs: Signiertes PDF ist älter

missing-column: Spalte fehlt
mixed-list: Liste mit mehreren Gruppen
implausible-list: Unwahrscheinliche Angaben in der Liste
duplicate-customer: Kunde kommt mehrmals vor
bad-row: Fehlerhafte Zeile
out-of-range: Kein Preis für diese Menge
on-request: Preis nach Vereinbarung
unusual-consumption: Ungewöhnlicher Verbrauch
unusual-instalment: Ungewöhnlicher Abschlag
partial-year: Verbrauch für kein ganzes Jahr
short-postcode: Zu kurze Postleitzahl

missing-value: Wert fehlt
missing-key: Angabe fehlt
bad-value: Angabe stimmt nicht
bad-number: Keine Zahl
bad-date: Kein gültiger Tag
not-valid: Tag liegt außerhalb des Tarifs
duplicate-key: Angabe kommt zweimal vor
unknown-key: Unbekannte Angabe
unknown-reference: Verweis auf Unbekanntes
unknown-symbol: Unbekanntes Zeichen
formula-syntax: Formel nicht lesbar
circular-reference: Formeln verweisen aufeinander
division-by-zero: Division durch null
window-mismatch: Bezugszeitraum passt nicht
series-choice: Reihe nicht eindeutig
yaml-syntax: Datei nicht lesbar
newer-format: Datei stammt von einer neueren Version
bad-encoding: Zeichen nicht lesbar
bad-table: Tabelle nicht lesbar
too-large: Zu groß
missing-file: Datei fehlt
unreadable-file: Datei nicht lesbar
outside-folder: Datei liegt außerhalb des Projekts
changed-file: Datei hat sich geändert
write-failed: Schreiben misslungen
folder-in-use: Ordner ist belegt
fetch-failed: Abruf misslungen
bad-proxy: Proxy nicht nutzbar
render-failed: PDF misslungen
worker-failed: Arbeit abgebrochen
missing-pango: Programmteil fehlt
internal-error: Fehler des Programms

no-archive: Katalog des Archivs fehlt
cut-short: Archiv ist unvollständig
broken-chain: Archiv ist beschädigt
changed-after-signing: Nach dem Signieren geändert
added-file: Fremde Datei im Archiv
bad-signature: Signatur stimmt nicht
bad-timestamp: Zeitstempel stimmt nicht
untrusted-signer: Unterzeichner nicht belegt
unsigned: Nicht signiert
bad-key: Schlüssel nicht nutzbar
exposed-key: Schlüssel ist ungeschützt
certificate-expired: Zertifikat ist abgelaufen
certificate-expiring: Zertifikat läuft ab
signing-failed: Signieren misslungen
archive-failed: Archiv nicht lesbar
bad-run: Briefe sind unvollständig
unfinished: Unterbrochener Eintrag
not-archived: Nicht im Archiv
no-entry: Eintrag fehlt
self-signed: Selbst ausgestelltes Zertifikat

missing-glyph: Zeichen fehlt in der Schrift
bad-font: Schrift nicht nutzbar
foreign-font: Fremde Schrift
bad-template: Vorlage nicht nutzbar
bad-enclosure: Beilage nicht nutzbar
bad-logo: Bild wird anders gedruckt
pale-color: Zu blasse Farbe
long-opening: Lange Einleitung
unused-mailing: Texte ohne Preisänderung
unused-symbol: Zeichen wird nicht verwendet
empty-key: Leere Angabe

no-prices: Kein Preis gefunden
scanned-document: Eingescanntes Dokument
figure-mismatch: Zwei verschiedene Zahlen für dasselbe
sum-mismatch: Summe oder Mittel stimmt nicht
doubtful-reference: Verweis passt nicht
# In the audit of a sheet that is read in, these say something else.
audit-price-mismatch: Ergebnis passt nicht zur Rechnung
audit-unknown-reference: Fehlerwert aus der Tabellenkalkulation
audit-typed-figure: Betrag nicht übernommen
audit-dated-text: Datum bleibt stehen
contradiction: Zwei verschiedene Regeln für dasselbe
unread-term: Regel nicht übernommen
special-contract: Sondervertrag prüfen
unused-contract: Sondervertrag ohne Kunden
unused-assumption: Annahme ohne Wirkung
