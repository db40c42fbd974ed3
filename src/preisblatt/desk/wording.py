"""The desk's own words for messages that advise an option of the command line."""

# By the opening of the English message.
WITHOUT_OPTIONS = {
    "Say why with --reason": "Tragen Sie eine Begründung ein, und signieren Sie dann noch einmal.",
    "If the published sheet was wrong": (
        "War das veröffentlichte Preisblatt falsch, signieren Sie das vom {day} neu, mit einer "
        "Begründung."
    ),
    "Entry {number} shows the replaced prices": (
        "Eintrag {number} nennt die ersetzten Preise als die bisherigen. Signieren Sie auch das "
        "Preisblatt vom {day} neu."
    ),
    "The next lacks values for": "Für den nächsten, ab {start}, fehlen Werte von {names}.",
    "Set this variable to the API token": (
        "Geben Sie das API-Token Ihres GENESIS-Kontos an. Das Konto ist kostenlos."
    ),
    "GENESIS does not accept the token": "GENESIS akzeptiert das Token nicht. Prüfen Sie es.",
    "GENESIS reports a wrong login": (
        "GENESIS meldet falsche Zugangsdaten oder eine Störung. Prüfen Sie das Token, oder "
        "versuchen Sie es später noch einmal."
    ),
    "Or choose one with --sheet": "Oder wählen Sie hier eines.",
    "If one has another name, map it": "Heißt eine davon anders, ordnen Sie sie im Menü zu.",
    "The list says '{text}', but the column": (
        "In der Liste steht „{text}“, doch die Spalte „{header}“ nennt keine Einheit. Wählen Sie "
        "für sie im Menü den Verbrauch mit der richtigen Einheit."
    ),
    "The column '{header}' may be the end of supply": (
        "Die Spalte „{header}“ kann das Ende der Lieferung oder des Verbrauchszeitraums sein. "
        "Wählen Sie im Menü „{end}“, oder „{until}“ und für den Beginn „{first}“. Sie enthält:"
    ),
    "The column '{header}' looks like": (
        "Die Spalte „{header}“ sieht nach {name} aus, wird aber nicht so gelesen. Wählen Sie für "
        "sie im Menü „{name}“ oder „Nicht verwenden“. Sie enthält:"
    ),
    "'{end}' has passed": (
        "„{end}“ liegt in der Vergangenheit, doch der Vertrag läuft vielleicht weiter: Unter "
        "„{header}“ steht „{text}“. Sollen solche Kunden einen Brief bekommen, wählen Sie „Nicht "
        "verwenden“ für „{end}“, sonst für „{header}“."
    ),
    "The column '{header}' has several values": (
        "Die Spalte „{header}“ enthält verschiedene Werte, und dieser Brief gilt vielleicht nicht "
        "für alle. Kreuzen Sie unter „Welche Zeilen zählen“ die gemeinten an. Die Werte und die "
        "Zahl ihrer Zeilen:"
    ),
    "Rows that --where leaves out": "Nicht ausgewählte Zeilen: {count} (Zeile {lines}).",
    "Rows are hidden, by a filter": (
        "Zeilen sind durch einen Filter oder von Hand ausgeblendet: {count} (Zeile {lines}). "
        "Entscheiden Sie unter „Welche Zeilen zählen“, ob sie einen Brief bekommen."
    ),
    "The letters are dated": "Die Briefe tragen das Datum {dated}, das nach der Änderung liegt.",
    "These columns or sheets are not read": (
        "Diese Spalten oder Tabellenblätter werden nicht gelesen: {names}."
    ),
    "{name} in this folder is not from a run": (
        "{name} in diesem Ordner stammt nicht aus einem Lauf, der sich fortsetzen lässt. "
        "Verschieben Sie die Datei."
    ),
    "This folder holds a run with other inputs": (
        "Die vorhandenen Briefe sind mit anderen Angaben entstanden, und beide dürfen sich nicht "
        "vermischen. Kreuzen Sie „Vorhandene Briefe ersetzen“ an."
    ),
    "Writing failed": (
        "Das Schreiben ist fehlgeschlagen: {cause}. Beheben Sie die Ursache, und setzen Sie den "
        "Lauf dann fort."
    ),
    "A worker process died": (
        "Ein Arbeitsprozess ist abgestürzt, vielleicht weil Arbeitsspeicher fehlte. Versuchen Sie "
        "es noch einmal."
    ),
    "{name} lies outside the tariff's folder": (
        "{name} liegt außerhalb des Tarifordners. Verschieben Sie die Datei dorthin."
    ),
    "This file is not from an earlier build": (
        "Diese Datei stammt nicht von diesem Programm und wird deshalb nicht überschrieben. "
        "Verschieben Sie sie."
    ),
}
