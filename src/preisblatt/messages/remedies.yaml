# What to do about a finding, where that depends on the front end. See remedies.py.

allow_folder:
  en: Move it there, or name its folder with --allow.
  de: Verschieben Sie die Datei dorthin, oder geben Sie ihren Ordner mit --allow an.
  desk: Verschieben Sie die Datei dorthin.
choose_output:
  en: Move it, or choose another --out.
  de: Verschieben Sie die Datei, oder wählen Sie mit --out einen anderen Ordner.
  desk: Verschieben Sie die Datei.
fewer_jobs:
  en: Run the same command again, with fewer --jobs if need be. Letters that are written stay.
  de: >-
    Wiederholen Sie den Befehl, notfalls mit einem kleineren Wert für --jobs. Schon geschriebene
    Briefe bleiben erhalten.
  desk: Versuchen Sie es noch einmal.
enter_values:
  en: The next lacks values for {names}; --on {day} lists them.
  de: Für den nächsten fehlen Werte von {names}; --on {day} listet sie auf.
  desk: Für den nächsten, ab {day}, fehlen Werte von {names}.
edit_file:
  en: Make this change in the file itself.
  de: Nehmen Sie diese Änderung in der Datei selbst vor.
  desk: Nehmen Sie diese Änderung unter „Dateien“ vor, oder bitten Sie Ihre IT darum.
give_token:
  en: Set this variable to the API token of your GENESIS account, which is free.
  de: >-
    Tragen Sie in diese Umgebungsvariable das API-Token Ihres GENESIS-Kontos ein. Das Konto ist
    kostenlos.
  desk: Geben Sie das API-Token Ihres GENESIS-Kontos an. Das Konto ist kostenlos.
check_token:
  en: Check GENESIS_TOKEN.
  de: Prüfen Sie GENESIS_TOKEN.
  desk: Prüfen Sie das Token.
choose_sheet:
  en: Or choose one with --sheet.
  de: Oder wählen Sie eines mit --sheet.
  desk: Oder wählen Sie hier eines.
map_column:
  en: If one has another name, map it like --column Kundennummer=Vertragskonto.
  de: "Heißt eine davon anders, ordnen Sie sie so zu: --column Kundennummer=Vertragskonto."
  desk: Heißt eine davon anders, ordnen Sie sie im Menü zu.
map_unread:
  en: "--column maps a column."
  de: Mit --column ordnen Sie eine Spalte zu.
  desk: ""
map_unit:
  en: >-
    Say which it is in: --column "Verbrauch (MWh)={header}", or the same with kWh. If a column has
    the unit of each row, map that: --column "Mengeneinheit=HEADER".
  de: >-
    Geben Sie die Einheit an: --column "Verbrauch (MWh)={header}", oder dasselbe mit kWh. Nennt eine
    Spalte die Einheit jeder Zeile, ordnen Sie diese zu: --column "Mengeneinheit=ÜBERSCHRIFT".
  desk: Wählen Sie für sie im Menü den Verbrauch mit der richtigen Einheit.
map_end_or_period:
  en: >-
    Map it with --column "{end}={header}", or with --column "{until}={header}" and that period's
    start as "{first}".
  de: >-
    Ordnen Sie sie zu mit --column "{end}={header}", oder mit --column "{until}={header}" und den
    Beginn dieses Zeitraums als "{first}".
  desk: Wählen Sie im Menü „{end}“, oder „{until}“ und für den Beginn „{first}“.
map_or_ignore:
  en: Map it with --column "{name}={header}", or pass over it with --ignore-column "{header}".
  de: >-
    Ordnen Sie sie mit --column "{name}={header}" zu oder übergehen Sie sie mit --ignore-column
    "{header}".
  desk: Wählen Sie für sie im Menü „{name}“ oder „Nicht verwenden“.
ignore_end:
  en: If this column is not the end of supply, add --ignore-column "{header}".
  de: Enthält diese Spalte nicht das Lieferende, ergänzen Sie --ignore-column "{header}".
  desk: Enthält diese Spalte nicht das Lieferende, wählen Sie für sie „Nicht verwenden“.
ignore_either:
  en: >-
    If such customers get a letter, add --ignore-column "{end}"; if not, --ignore-column "{header}".
  de: >-
    Sollen solche Kunden einen Brief bekommen, ergänzen Sie --ignore-column "{end}", sonst
    --ignore-column "{header}".
  desk: >-
    Sollen solche Kunden einen Brief bekommen, wählen Sie „Nicht verwenden“ für „{end}“, sonst für
    „{header}“.
choose_rows:
  en: >-
    Choose the rows with --where "{header}={value}", once for each value that is meant. If all get
    this letter, add --ignore-column "{header}".
  de: >-
    Wählen Sie die Zeilen mit --where "{header}={value}", einmal je gemeintem Wert. Bekommen alle
    diesen Brief, ergänzen Sie --ignore-column "{header}".
  desk: Kreuzen Sie unter „Welche Zeilen zählen“ die gemeinten an.
review_rows:
  en: "Rows that --where leaves out: {count} (lines {lines})."
  de: "Durch --where ausgelassene Zeilen: {count} (Zeile {lines})."
  desk: "Nicht ausgewählte Zeilen: {count} (Zeile {lines})."
decide_on_hidden_rows:
  en: Say whether they get a letter, with --hidden-rows skip or --hidden-rows read.
  de: >-
    Entscheiden Sie, ob sie einen Brief bekommen: --hidden-rows skip lässt sie weg, --hidden-rows
    read nimmt sie mit.
  desk: Entscheiden Sie unter „Welche Zeilen zählen“, ob sie einen Brief bekommen.
set_date:
  en: "--date sets another day."
  de: Mit --date wählen Sie einen anderen Tag.
  desk: ""
leave_sheet_out:
  en: Use a smaller logo, or leave the sheet out with --no-sheet.
  de: Verwenden Sie ein kleineres Logo, oder lassen Sie das Preisblatt mit --no-sheet weg.
  desk: >-
    Verwenden Sie ein kleineres Logo, oder entfernen Sie im Tarif unter „Briefe“ den Haken bei
    „Preisblatt beilegen“.
replace_letters:
  en: Choose another --out, or remove that run with --replace.
  de: Wählen Sie mit --out einen anderen Ordner, oder entfernen Sie den alten Lauf mit --replace.
  desk: Kreuzen Sie „Vorhandene Briefe ersetzen“ an.
carry_on:
  en: Mend that and run the same command again; it carries on.
  de: Beheben Sie die Ursache und wiederholen Sie den Befehl; er setzt den Lauf fort.
  desk: Beheben Sie die Ursache, und setzen Sie den Lauf dann fort.
give_reason:
  en: Say why with --reason. A corrected sheet prints it for the customers.
  de: Geben Sie mit --reason den Grund an. Ein berichtigtes Preisblatt druckt ihn für die Kunden ab.
  desk: Tragen Sie eine Begründung ein, und signieren Sie dann noch einmal.
sign_correction:
  en: >-
    If the published sheet was wrong, archive a correction for {day}: 'archive add TARIFF --on
    {day:%Y-%m-%d} --reason TEXT'.
  de: >-
    War das veröffentlichte Preisblatt falsch, archivieren Sie eine Korrektur zum {day}: „archive
    add TARIF --on {day:%Y-%m-%d} --reason TEXT“.
  desk: >-
    War das veröffentlichte Preisblatt falsch, signieren Sie das vom {day} neu, mit einer
    Begründung.
sign_next_anew:
  en: "Correct the sheet for {day} too: 'archive add TARIFF --on {day:%Y-%m-%d} --reason TEXT'."
  de: >-
    Berichtigen Sie auch das Preisblatt vom {day}: „archive add TARIF --on {day:%Y-%m-%d} --reason
    TEXT“.
  desk: Signieren Sie auch das Preisblatt vom {day} neu.
sign_new_price:
  en: "If they are right, archive that sheet: 'archive add TARIFF --on {day:%Y-%m-%d}'."
  de: "Stimmen sie, archivieren Sie dieses Preisblatt: „archive add TARIF --on {day:%Y-%m-%d}“."
  desk: Stimmen sie, signieren Sie das Preisblatt vom {day}.
sign_lacking_sheet:
  en: "Add that sheet: 'archive add TARIFF --on {day:%Y-%m-%d} --reason TEXT'."
  de: "Archivieren Sie dieses Preisblatt: „archive add TARIF --on {day:%Y-%m-%d} --reason TEXT“."
  desk: Signieren Sie das Preisblatt vom {day}, mit einer Begründung.
confirm_letters:
  en: Write them anew. If they have gone out as they are, say so with --reason.
  de: Schreiben Sie sie neu. Sind sie so versandt worden, vermerken Sie das mit --reason.
  desk: Bestätigen Sie, dass sie so versandt wurden, oder schreiben Sie sie neu.
verify_archive:
  en: "'archive verify' tells more."
  de: Näheres zeigt „archive verify“.
  desk: Näheres zeigt „Archiv prüfen“.
approve:
  en: "Approve them: 'approve TARIFF --on {day:%Y-%m-%d} --by NAME'."
  de: "Geben Sie die Preise frei: „approve TARIF --on {day:%Y-%m-%d} --by NAME“."
  desk: Geben Sie die Preise im Schritt „Prüfen“ frei.
sign_for_the_site:
  en: >-
    To replace it, sign it anew with 'archive add TARIFF --on {day:%Y-%m-%d} --reason TEXT', and
    build the site again.
  de: >-
    Um es zu ersetzen, signieren Sie es neu mit „archive add TARIF --on {day:%Y-%m-%d} --reason
    TEXT“, und erstellen Sie die Website noch einmal.
  desk: >-
    Um es zu ersetzen, signieren Sie es neu, mit einer Begründung, und erstellen Sie die Website
    noch einmal.
add_or_ignore:
  en: >-
    If the columns are parts of {name}, such as two meters, name both to have them added:
    {options}. If it holds something else, pass over it with --ignore-column "{header}".
  de: >-
    Sind die Spalten Teile von {name}, etwa zwei Zähler, nennen Sie beide; sie werden dann addiert:
    {options}. Enthält sie etwas anderes, übergehen Sie sie mit --ignore-column "{header}".
  desk: >-
    Sind die Spalten Teile einer Zahl, etwa zwei Zähler, wählen Sie im Menü für beide „{name}“; sie
    werden dann addiert. Sonst wählen Sie „Nicht verwenden“.
map_interval:
  en: >-
    If the column counts a year's instalments, map it with --column "{times}={header}"; if it has
    the months between two, with --column "{months}={header}".
  de: >-
    Zählt die Spalte die Abschläge eines Jahres, ordnen Sie sie mit --column "{times}={header}" zu;
    nennt sie die Monate zwischen zwei Abschlägen, mit --column "{months}={header}".
  desk: Enthält die Spalte Zahlen, wählen Sie für sie im Menü „{times}“ oder „{months}“.
map_as:
  en: If so, say it with --column "{name}={header}".
  de: Wenn ja, geben Sie das mit --column "{name}={header}" an.
  desk: Wenn ja, wählen Sie für sie im Menü „{name}“.
bring_key:
  en: Copy the key file into this folder, or name it with --key.
  de: Kopieren Sie die Schlüsseldatei in diesen Ordner, oder geben Sie sie mit --key an.
  desk: Wählen Sie beim Signieren die gesicherte Schlüsseldatei.
map_newest:
  en: Map the latest whole year, which is probably --column "{name}={header}".
  de: Ordnen Sie das letzte volle Jahr zu, vermutlich mit --column "{name}={header}".
  desk: Wählen Sie im Menü „{name}“ für das letzte volle Jahr, vermutlich „{header}“.
map_one:
  en: >-
    Map the one that is meant as {name} with --column, and pass over the others with
    --ignore-column. A consumption must be a whole year's.
  de: >-
    Ordnen Sie die gemeinte mit --column als {name} zu, und übergehen Sie die anderen mit
    --ignore-column. Ein Verbrauch muss ein ganzes Jahr umfassen.
  desk: >-
    Wählen Sie im Menü „{name}“ für die gemeinte und „Nicht verwenden“ für die anderen. Ein
    Verbrauch muss ein ganzes Jahr umfassen.
correct_value:
  en: Make this change in the file itself.
  de: Nehmen Sie diese Änderung in der Datei selbst vor.
  desk: War der frühere Wert falsch, berichtigen Sie ihn unter „Tarif bearbeiten“.
rebuild_catalogue:
  en: >-
    'archive rebuild' makes it anew from the entries.
  de: „archive rebuild“ erstellt ihn aus den Einträgen neu.
  desk: Er lässt sich aus den Einträgen neu erstellen.
rebase:
  en: Date 'series' with a new file, and give a new 'base' or a 'chain_factor'.
  de: >-
    Tragen Sie unter „series“ eine neue Datei mit Datum ein, und geben Sie mit „base“ einen neuen
    Basiswert oder einen „chain_factor“ an.
  desk: Stellen Sie den Tarif auf das neue Basisjahr um.
accept_figures:
  en: >-
    If you have made sure that the figures are right, write into the tariff: accept: [{{code:
    {code}, reason: …}}].
  de: >-
    Haben Sie sich vergewissert, dass die Zahlen stimmen, schreiben Sie in den Tarif: accept:
    [{{code: {code}, reason: …}}].
  desk: Haben Sie sich vergewissert, dass die Zahlen stimmen, bestätigen Sie das mit einem Grund.
assume:
  en: Give one with --assume {name}=VALUE.
  de: Geben Sie einen mit --assume {name}=WERT an.
  desk: Tragen Sie für {name} eine Zahl als Annahme ein.
send_by_post:
  en: --undelivered CUSTOMER gives one up, and prints the letter instead.
  de: Mit --undelivered KUNDE geben Sie eine auf; der Brief wird dann gedruckt.
  desk: Wer den Brief stattdessen per Post bekommen soll, den melden Sie als unzustellbar.
decide_on_rewritten:
  en: Leave them out with --rewritten skip, or send them the new one too with --rewritten send.
  de: >-
    Lassen Sie sie mit --rewritten skip aus, oder senden Sie ihnen mit --rewritten send auch die
    neue.
  desk: Entscheiden Sie, ob sie auch die neue bekommen.
