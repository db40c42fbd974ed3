# The steps of a year, the site and the workers.

cost-needs-network:
  en: "The cost depends on the network. Name one of: {ids}."
  de: "Die Kosten hängen vom Netz ab. Geben Sie eines davon an: {ids}."
id-is-a-device:
  en: Windows allows no folder called '{id}'. Choose another id.
  de: Windows erlaubt keinen Ordner namens „{id}“. Wählen Sie eine andere Kennung.
network-ids-alike:
  en: >-
    On Windows, the networks '{other}' and '{id}' would share their files. Choose ids that differ in
    more than upper and lower case.
  de: >-
    Unter Windows hätten die Netze „{other}“ und „{id}“ dieselben Dateien. Wählen Sie Kennungen, die
    sich nicht nur in der Groß- und Kleinschreibung unterscheiden.
no-such-price:
  en: The tariff has no price '{id}'. {hint}
  de: Der Tarif hat keinen Preis „{id}“. {hint}
tariff-id-taken:
  en: Another tariff has the id '{id}' too. Give this one its own 'id'.
  de: Ein anderer Tarif hat ebenfalls die Kennung „{id}“. Geben Sie diesem eine eigene „id“.
scheduler-needs-dask:
  en: "--scheduler needs Dask. Install preisblatt with the extra 'cluster'."
  de: Für --scheduler wird Dask benötigt. Installieren Sie preisblatt mit dem Zusatz „cluster“.
cluster-failed:
  en: "The cluster failed: {cause}. The same command carries on."
  de: "Auf dem Cluster ist ein Fehler aufgetreten: {cause}. Derselbe Befehl setzt den Lauf fort."
worker-died:
  en: A worker process died, perhaps for lack of memory.
  de: Ein Arbeitsprozess ist abgestürzt, vielleicht weil Arbeitsspeicher fehlte.
file-not-from-a-build:
  en: This file is not from an earlier build, so it is not overwritten.
  de: >-
    Diese Datei wurde nicht von einem früheren Aufruf erzeugt und wird deshalb nicht überschrieben.
project-file-exists:
  en: This file exists, and nothing is overwritten. Choose another folder.
  de: Diese Datei gibt es schon, und es wird nichts überschrieben. Wählen Sie einen anderen Ordner.
no-such-example:
  en: There is no example '{name}'. {hint}
  de: Es gibt kein Beispiel „{name}“. {hint}
past-not-compared:
  en: So the past prices were not compared with the archive.
  de: Die bisherigen Preise wurden daher nicht mit dem Archiv verglichen.
archived-under-other-id:
  en: >-
    The archive has no sheet of the tariff '{id}', but has '{other}' with the same title. If this is
    that tariff, write 'id: {other}', so that its past is compared.
  de: >-
    Das Archiv enthält kein Preisblatt des Tarifs „{id}“, wohl aber „{other}“ mit demselben Titel.
    Ist das dieser Tarif, schreiben Sie „id: {other}“, damit die bisherigen Preise verglichen
    werden.
  desk: >-
    Das Archiv enthält kein Preisblatt dieses Tarifs, wohl aber eines anderen mit demselben Namen.
    Wurde seine Datei umbenannt, hieß sie vorher „{other}“.
changed-meanwhile:
  en: The file has been changed elsewhere meanwhile. So that nothing is lost, nothing was saved.
  de: >-
    Die Datei wurde inzwischen an anderer Stelle geändert. Damit nichts verloren geht, wurde nicht
    gespeichert.
encoding-lacks-character:
  en: >-
    This file's encoding lacks the character '{character}'. Replace it, or save the file as UTF-8 in
    a text editor.
  de: >-
    Das Zeichen „{character}“ gibt es in der Kodierung dieser Datei nicht. Ersetzen Sie es, oder
    speichern Sie die Datei in einem Texteditor als UTF-8.
path-outside-project:
  en: This path leads out of the project's folder, so it is not used.
  de: Dieser Pfad führt aus dem Projektordner hinaus und wird deshalb nicht verwendet.
letters-have-other-prices:
  en: >-
    The letters were not signed: they rest on other prices, or on another customer list.
  de: >-
    Die Briefe wurden nicht signiert: Sie beruhen auf anderen Preisen oder einer anderen Kundenliste.
letters-have-other-details:
  en: >-
    The letters were not signed: the tariff or the list has changed since they were written.
  de: >-
    Seit die Briefe geschrieben wurden, hat sich der Tarif oder die Liste geändert. Die Briefe
    wurden nicht signiert.
letters-not-compared:
  en: >-
    This tariff has errors, so the letters were not compared with it. Mend them, and ask 'status'
    whether the letters still fit.
  de: >-
    Dieser Tarif enthält Fehler; die Briefe wurden daher nicht mit ihm verglichen. Beheben Sie die
    Fehler, und prüfen Sie mit „status“, ob die Briefe noch passen.
  desk: Dieser Tarif enthält Fehler; die Briefe wurden daher nicht mit ihm verglichen.
letters-of-earlier-version:
  en: >-
    A file of the tariff has changed since an earlier version of preisblatt wrote these letters.
    Their prices are the same; their wording could not be compared.
  de: >-
    Eine Datei des Tarifs hat sich geändert, seit eine frühere Version von preisblatt diese Briefe
    geschrieben hat. Die Preise sind dieselben; der Wortlaut ließ sich nicht vergleichen.
co2-has-no-single-price:
  en: Since 2026 the law sets no single price.
  de: Seit 2026 legt das Gesetz keinen einheitlichen Preis mehr fest.
day-has-value-already:
  en: "{name} has a value for {day} already."
  de: "{name} hat für den {day} schon einen Wert."
download-holds-rates:
  en: This series holds rates of change, not an index.
  de: Diese Reihe enthält Veränderungsraten und keinen Index.
download-has-other-periods:
  en: The file has other periods than your series, such as quarters for months.
  de: Die Datei hat andere Zeiträume als Ihre Reihe, etwa Quartale statt Monate.
would-change-earlier-price:
  en: >-
    This would change an earlier price: {name} from {day}. Nothing was saved. A correction is not
    made this way.
  de: >-
    Damit würde sich ein früherer Preis ändern: {name} ab {day}. Es wurde nichts gespeichert. Eine
    Berichtigung ist auf diesem Weg nicht möglich.
revision-in-faulty-tariff:
  en: >-
    {file} has errors, so not all of its past prices could be kept from the revised values. Compare
    them with the published sheets.
  de: >-
    {file} enthält Fehler. Daher ließen sich nicht alle früheren Preise vor den geänderten Werten
    schützen. Vergleichen Sie sie mit den veröffentlichten Preisblättern.
provisional-mean-kept:
  en: >-
    The mean of {name} for {day} was provisional. It is kept, and so counts as final. To settle the
    price with the revised values, remove it from 'means'.
  de: >-
    Der Mittelwert von {name} zum {day} war vorläufig. Er bleibt stehen und gilt damit als endgültig.
    Soll der Preis den geänderten Werten folgen, löschen Sie ihn im Tarif unter „means“.
  desk: >-
    Der Mittelwert von {name} zum {day} war vorläufig. Er bleibt stehen und gilt damit als
    endgültig. Soll der Preis den geänderten Werten folgen, entfernen Sie ihn danach im Tarif unter
    „Veröffentlichte Mittel“.
large-revision:
  en: >-
    Earlier values of {name} change by more than 5 %. Is this the right series, with the same base
    year?
  de: >-
    Frühere Werte von {name} ändern sich um mehr als 5 %. Ist das die richtige Reihe, mit demselben
    Basisjahr?
port-taken:
  en: This port is taken. Choose another --port.
  de: Dieser Port ist belegt. Wählen Sie mit --port einen anderen.
archived-letters-need-correction:
  en: >-
    The archived letters rest on other prices, or on another customer list. Write them anew as a
    correction, and then sign again.
  de: >-
    Die archivierten Briefe beruhen auf anderen Preisen oder einer anderen Kundenliste. Schreiben
    Sie sie als Berichtigung neu, und signieren Sie dann noch einmal.
has-own-text-already:
  en: The sheet from {day} has a text of its own already. Edit that one.
  de: Das Preisblatt ab {day} hat schon einen eigenen Text. Bearbeiten Sie diesen.
signature-needs-name:
  en: Give the name that belongs to this signature.
  de: Tragen Sie den Namen ein, zu dem diese Unterschrift gehört.
text-ends-with-amendment:
  en: >-
    The terms change on {day}. For the text from then on, run this again with --on {day}, and name
    its file in that amendment.
  de: >-
    Am {day} ändern sich die Bedingungen. Den Text ab diesem Tag erhalten Sie mit --on {day}; nennen
    Sie seine Datei in jener Änderung.
amendment-too-early:
  en: >-
    These terms can change from {day} on at the earliest. For an earlier day, edit the terms that
    apply then.
  de: >-
    Diese Fassung lässt sich frühestens ab dem {day} ändern. Für einen früheren Tag bearbeiten Sie
    die Fassung, die dann gilt.
amendment-too-late:
  en: Other terms apply from {day} on. Edit those, or choose an earlier day.
  de: >-
    Ab dem {day} gilt schon eine andere Fassung. Bearbeiten Sie diese, oder wählen Sie einen
    früheren Tag.
amendment-day-taken:
  en: There is an amendment for {day} already.
  de: Zum {day} gibt es schon eine Änderung.
title-taken:
  en: A tariff has this title already.
  de: Einen Tarif mit diesem Namen gibt es schon.
copy-would-change-shared-file:
  en: The tariff's title or id stands in this file, which a copy would share.
  de: >-
    Name oder Kennung des Tarifs stehen in dieser Datei, die eine Kopie mitbenutzen würde. So lässt
    er sich nicht kopieren.
index-not-in-force:
  en: The tariff does not use this index on {day}.
  de: Am {day} verwendet der Tarif diesen Index nicht.
download-has-other-base:
  en: The file has the base {found} = 100, the tariff {own} = 100.
  de: Die Datei hat die Basis {found} = 100, der Tarif {own} = 100.
new-value-is-zero:
  en: >-
    {name}: the value for {when} is 0. Leave a value that is not known yet empty.
  de: >-
    {name}: Der Wert für {when} ist 0. Einen Wert, der noch nicht vorliegt, lassen Sie leer.
rebase-by-hand:
  en: >-
    This index differs by network, or is averaged from dated values. Enter its new base value and
    its new values in the tariff, each with its day.
  de: >-
    Dieser Index unterscheidet sich je Netz, oder er wird aus Werten mit Stichtag gemittelt. Tragen
    Sie den neuen Basiswert und die neuen Werte im Tarif mit Datum ein.
rebase-before-amendment:
  en: >-
    The amendment of {day} gives this index other figures. Let the new base year begin on that day
    or later.
  de: >-
    Die Änderung zum {day} gibt diesem Index andere Zahlen. Lassen Sie das neue Basisjahr an diesem
    Tag oder später beginnen.
out-needs-suffix:
  en: The file's name must end in {suffix}.
  de: Der Name der Datei muss auf {suffix} enden.
out-is-an-input:
  en: This file is one of the inputs, and would be lost. Choose another name.
  de: Diese Datei gehört zu den Eingaben und ginge verloren. Wählen Sie einen anderen Namen.
out-is-in-what-goes-out:
  en: >-
    {folder} holds the website, the archive or letters, where this file does not belong. Choose
    another folder.
  de: >-
    In {folder} liegen die Website, das Archiv oder Briefe; dorthin gehört diese Datei nicht. Wählen
    Sie einen anderen Ordner.
out-is-another-file:
  en: Another kind of document has this name, and would be lost. Choose another name.
  de: >-
    Unter diesem Namen liegt schon ein anderes Dokument, das verloren ginge. Wählen Sie einen
    anderen Namen.
