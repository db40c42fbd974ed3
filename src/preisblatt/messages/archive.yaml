# The archive, its keys, and the comparison with the past.

archive-folder-not-empty:
  en: This folder is not empty. An archive needs one of its own.
  de: Dieser Ordner ist nicht leer. Ein Archiv braucht einen eigenen Ordner.
name-root-certificates:
  en: Name the root certificates of the time-stamp service, and of your own key, with --trust.
  de: >-
    Geben Sie mit --trust die Stammzertifikate des Zeitstempeldienstes und Ihres eigenen
    Signaturschlüssels an.
  desk: >-
    Dafür muss Ihre IT die Stammzertifikate des Zeitstempeldienstes und Ihres Schlüssels
    hinterlegen.
key-is-self-signed:
  en: >-
    This key is self-signed. It shows that nothing has changed since signing, but not who signed or
    when, and whoever holds it can rewrite the archive. Back this file up, apart from the archive.
  de: >-
    Dieser Signaturschlüssel ist selbstsigniert. Er belegt, dass seit dem Signieren nichts geändert
    wurde, aber nicht, wer wann signiert hat. Wer ihn besitzt, kann das Archiv umschreiben. Sichern
    Sie diese Datei getrennt vom Archiv.
key-readable-by-others:
  en: Others on this machine can read the key. Restrict it with chmod 600.
  de: >-
    Andere Benutzer dieses Rechners können den Signaturschlüssel lesen. Schützen Sie ihn mit chmod
    600.
no-such-entry:
  en: There is no entry {number}.
  de: Es gibt keinen Eintrag {number}.
archive-not-accessible:
  en: "The archive cannot be read or written: {cause}. No entry was added."
  de: >-
    Das Archiv lässt sich nicht lesen oder schreiben: {cause}. Es wurde kein Eintrag hinzugefügt.
no-archive-here:
  en: There is no archive here. 'archive init' makes one.
  de: Hier gibt es kein Archiv. Mit „archive init“ legen Sie eines an.
  desk: Hier gibt es noch kein Archiv.
archive-damaged:
  en: The archive is damaged.
  de: Das Archiv ist beschädigt.
catalogue-damaged:
  en: The catalogue is empty or damaged.
  de: Der Katalog ist leer oder beschädigt.
entry-removed:
  en: Entry {number} has been removed.
  de: Eintrag {number} wurde entfernt.
entry-out-of-place:
  en: "Entry {own} stands in the place of entry {number}: entries were removed or reordered."
  de: >-
    Eintrag {own} steht an der Stelle von Eintrag {number}: Einträge wurden entfernt oder
    umsortiert.
entry-does-not-follow:
  en: Entry {number} does not follow from the one before it.
  de: Eintrag {number} schließt nicht an den vorigen an.
not-the-archives-key:
  en: This is not the archive's key. To change to it, use 'archive key'.
  de: >-
    Dies ist nicht der Signaturschlüssel des Archivs. Mit „archive key“ können Sie zu ihm wechseln.
  desk: Dies ist nicht der Signaturschlüssel des Archivs.
folder-in-the-way:
  en: This folder is not in the catalogue, and is in the way.
  de: Dieser Ordner steht nicht im Katalog und ist im Weg.
certificate-not-valid-now:
  en: The certificate is valid from {first} to {last} only.
  de: Das Zertifikat gilt nur vom {first} bis zum {last}.
name-a-valid-certificate:
  en: Name one that is valid today.
  de: Nennen Sie eines, das heute gilt.
certificate-expires-soon:
  en: The certificate expires on {day}.
  de: Das Zertifikat läuft am {day} ab.
how-to-change-key:
  en: >-
    Change to a new one with 'archive key --key FILE' or 'archive key --generate'. Keep the old key
    until then: it vouches for the new one, even after its expiry.
  de: >-
    Wechseln Sie mit „archive key --key DATEI“ oder „archive key --generate“ zu einem neuen.
    Bewahren Sie den alten Schlüssel bis dahin auf: Er bürgt für den neuen, auch nach dem Ablauf.
  desk: >-
    Bitten Sie Ihre IT, zu einem neuen zu wechseln. Bewahren Sie den alten Schlüssel bis dahin auf:
    Er bürgt für den neuen, auch nach dem Ablauf.
key-inside-archive:
  en: A key must not lie in the archive, which may be handed over. Keep it elsewhere.
  de: >-
    Ein Signaturschlüssel darf nicht im Archiv liegen, denn es wird vielleicht weitergegeben.
    Bewahren Sie ihn an einem anderen Ort auf.
file-has-no-certificate:
  en: This file holds no certificate.
  de: Diese Datei enthält kein Zertifikat.
key-lacks-certificate:
  en: The certificate of this key is missing. Name it with --cert.
  de: Das Zertifikat zu diesem Signaturschlüssel fehlt. Geben Sie es mit --cert an.
  desk: Das Zertifikat zu diesem Signaturschlüssel fehlt.
wrong-passphrase:
  en: The passphrase is wrong, or this is no PKCS#12 or PEM key.
  de: Das Passwort ist falsch, oder dies ist kein Signaturschlüssel im Format PKCS#12 oder PEM.
  desk: Das Passwort ist falsch, oder diese Datei ist kein Signaturschlüssel.
key-must-be-rsa:
  en: The key must be an RSA key, or the PDF would not stay PDF/A-3.
  de: >-
    Der Signaturschlüssel muss ein RSA-Schlüssel sein, sonst entspräche das PDF nicht mehr PDF/A-3.
token-needs-extra:
  en: A token needs python-pkcs11. Install preisblatt with the extra 'pkcs11'.
  de: >-
    Für ein Token wird python-pkcs11 benötigt. Installieren Sie preisblatt mit dem Zusatz „pkcs11“.
  desk: Für ein Token fehlt ein Programmteil. Bitten Sie Ihre IT, python-pkcs11 zu installieren.
token-does-not-open:
  en: The token '{token}' does not open ({cause}). Check the library, the label and the PIN.
  de: >-
    Das Token „{token}“ lässt sich nicht öffnen ({cause}). Prüfen Sie Bibliothek, Bezeichnung und
    PIN.
token-lacks-key:
  en: The token has no key with a certificate under the label '{label}'.
  de: Das Token hat unter der Bezeichnung „{label}“ keinen Signaturschlüssel mit Zertifikat.
entry-superseded:
  en: >-
    Entry {number} covers {day}, but is superseded by entry {newer}, whose tariff has a sheet from
    {first} for that day.
  de: >-
    Eintrag {number} umfasst den {day}, ist aber durch Eintrag {newer} überholt, dessen Tarif für
    diesen Tag ein Preisblatt ab {first} vorsieht.
only-sheets-compare:
  en: Only two sheets can be compared.
  de: Vergleichen lassen sich nur zwei Preisblätter.
run-not-finished:
  en: This is not a finished run of 'notices'. Run that command to its end first.
  de: >-
    Dies ist kein abgeschlossener Lauf von „notices“. Führen Sie diesen Befehl zuerst bis zum Ende
    aus.
  desk: Diese Briefe sind nicht fertig geschrieben. Setzen Sie den Lauf zuerst fort.
file-not-as-in-manifest:
  en: The file is not the one that the manifest names.
  de: Die Datei ist nicht die, die das Manifest des Laufs nennt.
input-was-and-is:
  en: "{name} was {old} and is now {new}."
  de: "{name} war {old} und ist jetzt {new}."
built-in-table-changed:
  en: The built-in table has changed.
  de: Die eingebaute Tabelle hat sich geändert.
other-values-for-months:
  en: It has other values for {months}.
  de: Geändert sind die Werte für {months}.
the-vat-rate:
  en: The VAT rate
  de: Der Umsatzsteuersatz
the-stated-price:
  en: The price under 'stated'
  de: Der Preis unter „stated“
  desk: Der festgesetzte Preis
the-base-price:
  en: The price under 'base'
  de: Der Preis unter „base“
  desk: Der Basispreis
rounded-half-up:
  en: to {step}, half up
  de: kaufmännisch auf {step}
rounded-down:
  en: to {step}, down
  de: abgerundet auf {step}
series-with-other-values:
  en: "{file} with other values"
  de: "{file} mit anderen Werten"
window-months-and-gap:
  en: "months: {months}, gap: {gap}"
  de: "Monate: {months}, Abstand: {gap}"
price-between-sheets:
  en: >-
    {price} is {new} {unit} net from {day}, but the tariff in archive entry {number} gives {old} for
    that day. Check the date and the figure.
  de: >-
    {price} beträgt ab {day} netto {new} {unit}, doch der Tarif in Archiveintrag {number} ergibt für
    diesen Tag {old}. Prüfen Sie Datum und Betrag.
clause-differs:
  en: "The clause differs: {changes}."
  de: "Die Klausel weicht ab: {changes}."
published-now-lacks-values:
  en: >-
    {price} was published for {day} as {old} (archive entry {number}), but the tariff now lacks the
    values to compute it.
  de: >-
    {price} wurde für den {day} mit {old} veröffentlicht (Archiveintrag {number}), doch dem Tarif
    fehlen jetzt die Werte, um das zu berechnen.
published-now-gone:
  en: >-
    {price} was published for {day} as {old} (archive entry {number}), but the tariff no longer has
    it on that day.
  de: >-
    {price} wurde für den {day} mit {old} veröffentlicht (Archiveintrag {number}), fehlt aber jetzt
    für diesen Tag im Tarif.
not-published-now-there:
  en: >-
    {price} was not on the sheet for {day} (archive entry {number}), but the tariff now gives {new}
    for that day.
  de: >-
    {price} stand nicht auf dem Preisblatt für den {day} (Archiveintrag {number}), doch der Tarif
    ergibt jetzt für diesen Tag {new}.
published-now-other-figure:
  en: >-
    {price} was published for {day} as {old} (archive entry {number}), but the tariff now gives
    {new}.
  de: >-
    {price} wurde für den {day} mit {old} veröffentlicht (Archiveintrag {number}), doch der Tarif
    ergibt jetzt {new}.
published-on-other-terms:
  en: "{price} was published for {day} on other terms (archive entry {number})."
  de: "{price} wurde für den {day} zu anderen Bedingungen veröffentlicht (Archiveintrag {number})."
put-earlier-values-back:
  en: Put the earlier values back beside the new ones.
  de: Tragen Sie die früheren Werte neben den neuen wieder ein.
archive-the-final-sheet:
  en: It was marked as provisional, so archive the final sheet that way.
  de: Der Preis war vorläufig; archivieren Sie auf diesem Weg das endgültige Preisblatt.
new-base-as-amendment:
  en: If a new base value changes the clause, put it under 'amendments', so that customers are told.
  de: >-
    Ändert ein neuer Basiswert die Klausel, gehört er unter „amendments“, damit die Kunden davon
    erfahren.
  desk: ""
keep-past-with-these-lines:
  en: "To keep the past, write this, with the day from which the change applies:"
  de: >-
    Damit die bisherigen Preise erhalten bleiben, schreiben Sie Folgendes, mit dem Tag, ab dem die
    Änderung gilt:
  desk: >-
    Soll die Änderung erst ab einem Tag gelten, stellen Sie unter „Verlauf“ den früheren Stand
    wieder her. Ändern Sie den Tarif dann noch einmal, und nennen Sie beim Speichern den Tag.
put-amendment-back:
  en: The tariff no longer has an amendment on {day}. To keep the past, put it back.
  de: >-
    Der Tarif hat keine Änderung mehr zum {day}. Stellen Sie sie wieder her, damit die Vergangenheit
    bleibt, wie sie war.
put-gross-from-back:
  en: >-
    'gross_from' has changed, and holds for all days of a tariff. To keep the past, put it back, and
    begin a new file with a later 'valid_from'.
  de: >-
    „gross_from“ hat sich geändert und gilt für alle Tage eines Tarifs. Stellen Sie es wieder her,
    damit die Vergangenheit bleibt, wie sie war, und beginnen Sie eine neue Datei mit späterem
    „valid_from“.
  desk: >-
    Die Berechnung der Bruttopreise hat sich geändert und gilt für alle Tage eines Tarifs. Stellen
    Sie sie wieder her, und beginnen Sie für die neue Regel einen neuen Tarif.
date-the-new-price:
  en: >-
    To keep the past, give a new price its first day, as 'valid_from: YYYY-MM-DD', or put new rows
    under 'amendments'.
  de: >-
    Damit die bisherigen Preise erhalten bleiben, geben Sie einem neuen Preis mit „valid_from:
    JJJJ-MM-TT“ seinen ersten Tag; neue Zeilen gehören unter „amendments“.
  desk: >-
    Damit die bisherigen Preise erhalten bleiben, geben Sie einem neuen Preis seinen ersten Tag.
    Neue Zeilen speichern Sie als Änderung ab einem Tag.
end-the-old-price:
  en: >-
    To keep the past, put it back. End a price with 'valid_until: YYYY-MM-DD', or change its rows
    under 'amendments'.
  de: >-
    Damit die bisherigen Preise erhalten bleiben, tragen Sie ihn wieder ein. Ein Preis endet mit
    „valid_until: JJJJ-MM-TT“; seine Zeilen ändern Sie unter „amendments“.
  desk: >-
    Damit die bisherigen Preise erhalten bleiben, stellen Sie unter „Verlauf“ den früheren Stand
    wieder her. Entfernen Sie den Preis dann als Änderung ab einem Tag.
paste-lost-symbols:
  en: "under 'symbols', put back: {names}"
  de: "unter „symbols“ wieder eintragen: {names}"
paste-without-key:
  en: without '{key}' of {name}, at {place}
  de: ohne „{key}“ bei {name}, in {place}
paste-table-rows:
  en: in {file}, these rows for {name}
  de: in {file} diese Zeilen für {name}
paste-under:
  en: under {name}, at {place}
  de: unter {name}, in {place}
paste-in-place-of:
  en: in place of '{key}' of {name}, at {place}
  de: anstelle von „{key}“ bei {name}, in {place}
paste-into-amendment:
  en: joined with the amendment of {day}
  de: in die Änderung zum {day} einarbeiten
paste-under-amendments:
  en: under 'amendments'
  de: unter „amendments“
paste-at-the-end:
  en: at the end of the file
  de: am Ende der Datei
corrects-sheet-of-same-day:
  en: Entry {number} holds a different sheet for {day}, so this is a correction.
  de: Eintrag {number} enthält für den {day} ein anderes Preisblatt. Dies ist also eine Korrektur.
next-sheet-quotes-replaced:
  en: Entry {number} shows the replaced prices as the previous ones.
  de: Eintrag {number} nennt die ersetzten Preise als die bisherigen.
corrects-overlapping-sheet:
  en: Entry {number} gives other prices for days of this sheet, so this is a correction.
  de: >-
    Eintrag {number} nennt für Tage, an denen dieses Preisblatt gilt, andere Preise. Dies ist also
    eine Korrektur.
clause-has-changed:
  en: "The clause has changed, which is more than a price update: {change}."
  de: "Die Klausel hat sich geändert; das ist mehr als eine Preisanpassung: {change}."
unsigned-sheet-published:
  en: The archive has no sheet for {day}, so an unsigned one is published.
  de: Das Archiv hat kein Preisblatt für den {day}. Deshalb wird ein unsigniertes veröffentlicht.
archived-sheet-differs:
  en: >-
    The archived sheet for {day} has other prices or terms than the tariff. Archive a correction
    first.
  de: >-
    Das archivierte Preisblatt für den {day} hat andere Preise oder Bedingungen als der Tarif.
    Archivieren Sie zuerst eine Korrektur.
stored-inputs-give-other-prices:
  en: "The stored inputs no longer give the stored prices: {differences}."
  de: "Die gespeicherten Eingangsdaten ergeben nicht mehr die gespeicherten Preise: {differences}."
table-changed-since-archiving:
  en: >-
    The built-in table '{table}' has changed since this sheet was archived, from {day} on. The sheet
    was checked against the table of its time.
  de: >-
    Die eingebaute Tabelle „{table}“ hat sich seit der Archivierung dieses Preisblatts geändert, mit
    Wirkung ab {day}. Geprüft wurde mit der damaligen Tabelle.
pdf-changed-after-signing:
  en: The PDF was changed after signing.
  de: Das PDF wurde nach dem Signieren geändert.
pdf-not-signed:
  en: The PDF is not signed.
  de: Das PDF ist nicht signiert.
pages-added-after-signing:
  en: "Pages were added after signing: it had {before}, and now has {after}."
  de: "Nach dem Signieren wurden Seiten hinzugefügt: vorher {before}, jetzt {after}."
signed-by-other-key:
  en: "This is signed by another key than the trusted ones: {name}, SHA-256 {hash}."
  de: >-
    Dies ist mit einem Signaturschlüssel signiert, der nicht zu den vertrauenswürdigen gehört:
    {name}, SHA-256 {hash}.
time-stamp-missing:
  en: The time-stamp is missing, or not from a trusted service.
  de: Der Zeitstempel fehlt oder stammt nicht von einem vertrauenswürdigen Dienst.
certificate-has-expired:
  en: The certificate {name} expired on {day}. The signature is intact.
  de: Das Zertifikat {name} ist am {day} abgelaufen. Die Signatur ist unversehrt.
signature-does-not-match:
  en: The signature does not match what it signs, or is damaged.
  de: Die Signatur passt nicht zum signierten Inhalt oder ist beschädigt.
no-entry-added:
  en: "{cause} No entry was added."
  de: "{cause} Es wurde kein Eintrag angelegt."
certificate-revoked:
  en: A certificate was revoked on {day}. If it is yours, change to another key with 'archive key'.
  de: >-
    Ein Zertifikat wurde am {day} gesperrt. Falls es Ihres ist, wechseln Sie mit „archive key“ zu
    einem anderen Schlüssel.
  desk: >-
    Ein Zertifikat wurde am {day} gesperrt. Falls es Ihres ist, bitten Sie Ihre IT um einen neuen
    Schlüssel.
revocation-list-not-fetched:
  en: A certificate's revocation list or issuer cannot be fetched. {cause}
  de: Die Sperrliste oder der Aussteller eines Zertifikats lässt sich nicht abrufen. {cause}
certificate-leads-to-no-root:
  en: A certificate leads to none of the roots named with --trust ({cause}).
  de: Ein Zertifikat führt zu keinem der mit --trust genannten Wurzelzertifikate ({cause}).
  desk: Ein Zertifikat führt zu keinem bekannten Wurzelzertifikat ({cause}).
signing-has-failed:
  en: Signing failed ({cause}).
  de: Das Signieren ist fehlgeschlagen ({cause}).
pdf-in-no-entry:
  en: No entry of the archive holds this file.
  de: Kein Eintrag des Archivs enthält diese Datei.
signer-not-checked:
  en: The signer, {name}, was not checked. Name a certificate with --trust, or use --archive.
  de: >-
    Der Unterzeichner ({name}) wurde nicht geprüft. Geben Sie mit --trust ein Zertifikat an, oder
    verwenden Sie --archive.
  desk: Der Unterzeichner ({name}) wurde nicht geprüft.
file-not-as-archived:
  en: The file is not the one that was archived.
  de: Die Datei ist nicht die, die archiviert wurde.
archived-file-gone:
  en: This was archived, and is gone.
  de: Dies wurde archiviert und fehlt jetzt.
time-stamp-refused:
  en: "The time-stamp service refused: {cause}"
  de: "Der Zeitstempeldienst hat abgelehnt: {cause}"
time-stamp-login-wrong:
  en: The time-stamp service does not accept the login (HTTP 401). Check {user} and {password}.
  de: >-
    Der Zeitstempeldienst nimmt die Anmeldung nicht an (HTTP 401). Prüfen Sie {user} und {password}.
time-stamp-login-needed:
  en: The time-stamp service asks for a login (HTTP 401). Set {user} and {password}.
  de: Der Zeitstempeldienst verlangt eine Anmeldung (HTTP 401). Setzen Sie {user} und {password}.
time-stamp-failed:
  en: The time-stamp service failed. {cause}
  de: Es kam kein Zeitstempel zustande. {cause}
try-again-later:
  en: Try again later.
  de: Versuchen Sie es später noch einmal.
revocation-by-ldap-only:
  en: >-
    This certificate's revocation list is reachable by LDAP only, or by another way than HTTP, and a
    time-stamped sheet must embed it. Ask its issuer for a certificate with an HTTP or OCSP address;
    or use a self-signed key, or no time-stamps.
  de: >-
    Die Sperrliste dieses Zertifikats ist nur über LDAP oder auf einem anderen Weg als HTTP
    erreichbar; ein Preisblatt mit Zeitstempel muss sie aber enthalten. Bitten Sie den Aussteller um
    ein Zertifikat mit einer HTTP- oder OCSP-Adresse, oder verwenden Sie einen selbst signierten
    Schlüssel oder keine Zeitstempel.
head-digest-not-found:
  en: No entry has the head digest that was given. The archive was cut short or rewritten.
  de: Kein Eintrag hat die angegebene Kopf-Prüfsumme. Das Archiv wurde gekürzt oder umgeschrieben.
record-damaged:
  en: The record of entry {number} is damaged.
  de: Der Datensatz von Eintrag {number} ist beschädigt.
add-was-interrupted:
  en: An 'add' is under way or was interrupted. This is no entry; the next 'add' removes it.
  de: >-
    Ein „add“ läuft gerade oder wurde unterbrochen. Dies ist kein Eintrag; das nächste „add“
    entfernt es.
  desk: >-
    Ein Signieren läuft gerade oder wurde unterbrochen. Dies ist kein Eintrag; beim nächsten
    Signieren wird es entfernt.
key-not-vouched-for:
  en: >-
    Nothing vouches for the key {name}, SHA-256 {hash}. If it is yours, name your own copy of its
    certificate with --trust.
  de: >-
    Die Echtheit des Signaturschlüssels {name}, SHA-256 {hash}, ist nicht belegt. Wenn er Ihnen
    gehört, geben Sie Ihre eigene Kopie seines Zertifikats mit --trust an.
  desk: >-
    Die Echtheit des Signaturschlüssels {name}, SHA-256 {hash}, ist auf diesem Rechner nicht belegt.
record-differs-from-catalogue:
  en: The record differs from the catalogue's.
  de: Der Datensatz weicht von dem im Katalog ab.
record-gives-other-digest:
  en: The record and its signature do not give the catalogue's digest.
  de: Der Datensatz und seine Signatur ergeben nicht die Prüfsumme im Katalog.
file-belongs-to-no-entry:
  en: This belongs to no entry.
  de: Dies gehört zu keinem Eintrag.
template-lacks-correction:
  en: >-
    A corrected sheet must say that it is one, but your own sheet.html prints neither 'correction'
    nor 'branding.mark'. Add this line to it: {{% include "correction.html" %}}
  de: >-
    Ein berichtigtes Preisblatt muss sagen, dass es eines ist. Ihre eigene Vorlage sheet.html druckt
    aber weder „correction“ noch „branding.mark“. Ergänzen Sie dort diese Zeile: {{% include
    "correction.html" %}}
key-unknown-on-account:
  en: >-
    The archive's key, {subject}, is not known on this account. If preisblatt made it, your backup
    is called {name}.
  de: >-
    Der Signaturschlüssel des Archivs ({subject}) ist in diesem Benutzerkonto nicht bekannt. Hat ihn
    das Programm erzeugt, heißt Ihre Sicherung {name}.
pdf-has-other-values:
  en: >-
    The signed PDF for {day}, entry {number}, has the same prices as the page, but other values:
    {values}. The page says so.
  de: >-
    Das signierte PDF zum {day} (Eintrag {number}) nennt dieselben Preise wie die Seite, aber andere
    Werte: {values}. Die Seite weist darauf hin.
pdf-has-other-words:
  en: >-
    The signed PDF for {day}, entry {number}, has the same prices as the page, but the tariff's
    texts or details have changed since. The page says so.
  de: >-
    Das signierte PDF zum {day} (Eintrag {number}) nennt dieselben Preise wie die Seite, doch Texte
    oder Angaben des Tarifs haben sich seither geändert. Die Seite weist darauf hin.
pdf-with-mark-withheld:
  en: >-
    The signed PDF for {day}, entry {number}, is marked '{mark}', and the page is not. So the site
    has an unsigned PDF in its place.
  de: >-
    Das signierte PDF zum {day} (Eintrag {number}) trägt den Vermerk „{mark}“, die Seite aber nicht.
    Die Website bietet deshalb ein unsigniertes PDF an.
letter-not-readable:
  en: This letter's text cannot be read.
  de: Der Text dieses Briefs lässt sich nicht lesen.
catalogue-missing:
  en: The archive's entries are here, but its catalogue is missing.
  de: Die Einträge des Archivs sind vorhanden, aber sein Katalog fehlt.
catalogue-is-older-copy:
  en: >-
    The catalogue ends with entry {last}, but the folder has entries up to {newest}: it is an older
    copy.
  de: >-
    Der Katalog endet mit Eintrag {last}, der Ordner enthält aber Einträge bis {newest}: Der Katalog
    ist eine ältere Kopie.
