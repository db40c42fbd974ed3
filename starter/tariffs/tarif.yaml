# Ihr Tarif. Alle Zahlen sind erfunden; ersetzen Sie sie durch die Ihres Vertrags.
#
# Drei Regeln für diese Datei:
#   1. Eingerückt wird mit Leerzeichen, nie mit der Tabulatortaste.
#   2. Ein Text, der einen Doppelpunkt oder ein # enthält, steht in "Anführungszeichen".
#   3. Was hinter einem # steht, ist ein Kommentar. Das PDF trägt diese Datei samt
#      Kommentaren als Anhang; schreiben Sie also nichts Vertrauliches hinein.
#
# Mit "preisblatt preview" sehen Sie das Preisblatt nach jedem Speichern im Browser.

format: 1
title: Tarif Fernwärme
valid_from: 01.01.2026                 # ab diesem Tag gelten die Preise
include: [gemeinsam/versorger.yaml]    # Name, Anschrift und Logo

sheet:
  note: Preise und Indexwerte dieses Entwurfs sind erfunden.    # später löschen

prices:
  AP:                                  # das Zeichen des Preises in den Formeln
    name: Arbeitspreis
    unit: ct/kWh                       # oder €/MWh
    base: 12,50                        # der Basispreis, netto; in der Formel AP_0
    formula: AP_0 * (0,6 * G/G_0 + 0,4 * W/W_0)
    adjusts: [01.01.]                  # halbjährlich wäre [01.01., 01.07.]
    round: 2                           # Nachkommastellen
    text: |
      Der Arbeitspreis folgt dem Preis für Erdgas und dem Wärmemarkt. Er geht von {AP.base} aus.

  GP:
    name: Grundpreis
    unit: €/kW/a
    formula: GP_0 * (0,4 + 0,6 * L/L_0)
    adjusts: [01.01.]
    by: kW                             # die Zeilen richten sich nach der Leistung
    tiers: zones                       # zones = jeder Teil zum Preis seiner Zeile
    rows:                              # (steps = alles zum Preis der erreichten Zeile)
      - up_to: 30
        base: 55,00
      - base: 45,00
    text: |
      Der Grundpreis deckt Heizwerk und Netz. Er folgt zum Teil den Löhnen.

symbols:
  G:
    name: Erdgasindex
    role: fuel                         # fuel = Brennstoff, cost = andere Kosten, market = Wärmemarkt
    base: 176,0                        # der Basiswert aus dem Vertrag; in der Formel G_0
    base_period: 2024-10..2025-09      # die Monate, deren Mittel der Basiswert ist
    series:
      file: indizes/indizes.csv        # hier kann auch ein Download von Destatis stehen
      column: Erdgas
      # Für "preisblatt index fetch" stattdessen zum Beispiel:
      #   file: indizes/erdgas.csv
      #   table: 61241-0004
      #   code: GP19-352227100
    window:
      months: 12                       # das Mittel aus zwölf Monaten ...
      gap: 3                           # ... die drei Monate vor der Anpassung enden: Oktober bis September
    round: 1
    source:
      name: erfundene Beispielreihe
      url: https://example.org/indizes

  W:
    name: Wärmemarktindex
    role: market
    base: 160,0
    base_period: 2024-10..2025-09
    series: {file: indizes/indizes.csv, column: Wärmemarkt}
    window: {months: 12, gap: 3}
    round: 1
    source: {name: erfundene Beispielreihe, url: "https://example.org/indizes"}

  L:
    name: Lohnindex
    role: cost
    base: 114,0
    base_period: 2024-10..2025-09
    series: {file: indizes/indizes.csv, column: Lohn}
    window: {months: 12, gap: 3}
    round: 1
    source: {name: erfundene Beispielreihe, url: "https://example.org/indizes"}

sections:                              # allgemeine Bestimmungen; die Nummern setzt das Programm
  ersatzindex:
    title: Wegfall eines Index
    text: |
      Erscheint ein Index aus {ref:AP} oder {ref:GP} nicht mehr, gilt sein amtlicher Nachfolger.

notices:                               # für die Kundenbriefe
  notice_weeks: 4                      # die Ankündigungsfrist aus Ihrem Vertrag
  instalment_round: 0                  # Abschläge in ganzen Euro

network:                               # Pflichtangaben für die Website
  year: 2025
  heat_fed_in: 20000                   # eingespeiste Wärme in MWh, ohne Tausenderpunkt
  heat_delivered: 17500                # abgegebene Wärme in MWh
  primary_energy_factor: 0,70
  renewable_share: 25                  # in Prozent
