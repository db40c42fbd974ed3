# Ihr Tarif. Alle Zahlen sind erfunden; ersetzen Sie sie durch die Ihres Vertrags.
#
# Drei Regeln für diese Datei:
#   1. Eingerückt wird mit Leerzeichen, nie mit der Tabulatortaste.
#   2. Ein Text, der einen Doppelpunkt oder ein # enthält, steht in "Anführungszeichen".
#   3. Was hinter einem # steht, ist ein Kommentar. Er erscheint in keinem Dokument.
#
# Mit "preisblatt preview" sehen Sie das Preisblatt nach jedem Speichern im Browser.

format: 1
id: tarif                              # nie ändern: daran erkennt das Archiv diesen Tarif
title: Tarif Fernwärme
valid_from: 01.01.2026                 # ab diesem Tag gelten die Preise
include: [gemeinsam/versorger.yaml]    # Name, Anschrift und Logo
# approvals: 1                         # so viele Personen müssen neue Preise freigeben
# public: false                        # ein Sondervertrag: ohne Website und Bekanntmachung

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

  EP:
    name: Emissionspreis
    unit: ct/kWh
    base: 0,90
    formula: EP_0 * CO2/CO2_0
    adjusts: [01.01.]
    text: |
      Der Emissionspreis gibt die Kosten des nationalen Emissionshandels weiter.

  UP:
    name: Umlagepreis
    unit: ct/kWh
    formula: 1,2 * U                   # ohne adjusts ändert er sich an jedem Tag, an dem sich U ändert
    text: |
      Der Umlagepreis gibt eine Umlage auf Erdgas weiter. Eine Kilowattstunde Wärme braucht
      1,2 Kilowattstunden Erdgas.

  Mahnung:                             # ein Entgelt ohne Formel
    name: Mahnung
    unit: €
    vat: none                          # ohne Umsatzsteuer
    stated:                            # jeder Betrag mit seinem ersten Tag; alte Zeilen bleiben stehen
      01.01.2026: 2,50
      01.01.2027: 3,00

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

  CO2:
    name: CO₂-Preis
    role: cost
    base: 60
    statutory: co2_price               # bis 2025 die gesetzlichen Festpreise
    values:                            # seither der Preis, den Ihr Vertrag nennt; hier erfunden
      01.01.2026: 60
      01.01.2027: 65
    until: 31.12.2027                  # danach fragt das Programm nach dem nächsten Wert
    source: {name: erfundene Beispielwerte, url: "https://example.org/co2"}

  U:
    name: Gasumlage
    unit: ct/kWh
    role: cost
    values:                            # Für die Bilanzierungsumlage kennt das Programm die Werte:
      01.01.2026: 0,10                 # statutory: balancing_levy_rlm
      01.01.2027: 0,05
    until: 31.12.2027
    source: {name: erfundene Beispielwerte, url: "https://example.org/umlage"}

sections:                              # allgemeine Bestimmungen; die Nummern setzt das Programm
  ersatzindex:
    title: Wegfall eines Index
    text: |
      Erscheint ein Index aus {ref:AP} oder {ref:GP} nicht mehr, gilt sein amtlicher Nachfolger.

notices:                               # für die Kundenbriefe
  notice_weeks: 4                      # die Ankündigungsfrist aus Ihrem Vertrag
  instalment_round: 0                  # Abschläge in ganzen Euro
  instalment_interval: monthly         # oder two-monthly, quarterly, half-yearly, yearly
  instalment_due: 15                   # fällig am 15.; sonst etwa [15.02., 15.08.]

network:                               # Pflichtangaben für die Website
  year: 2025
  heat_fed_in: 20000                   # eingespeiste Wärme in MWh, ohne Tausenderpunkt
  heat_delivered: 17500                # abgegebene Wärme in MWh
  primary_energy_factor: 0,70
  renewable_share: 25                  # in Prozent
