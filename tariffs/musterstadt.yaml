# The showcase. The town, its prices and its index series are all made up.
format: 1
title: Tarif Musterstadt Wärme
include: [common/musterstadt.yaml, common/bestimmungen.yaml]
valid_from: 2023-01-01

sheet:
  note: Versorger, Preise, Netzdaten und Indexreihen dieses Musters sind erfunden.
  intro: |
    Sie zahlen einen Preis für jede verbrauchte Kilowattstunde, dazu einen Grundpreis und einen
    Messpreis nach Ihrer Anschlussleistung.

network:    # for the website
  year: 2025
  heat_fed_in: 48200        # MWh
  heat_delivered: 42650
  primary_energy_factor: 0,68
  renewable_share: 30       # percent

notices:
  notice_weeks: 4
  instalment_round: 0    # whole euros
  instalment_interval: monthly
  instalment_due: 15     # of each month

prices:
  AP:
    name: Arbeitspreis
    unit: ct/kWh
    base: 11,80
    formula: AP_0 * (0,45 * G/G_0 + 0,15 * H/H_0 + 0,10 * L/L_0 + 0,30 * W/W_0)
    adjusts: [01.01.]
    text: |
      Wir erzeugen die Wärme aus Erdgas und Holzhackschnitzeln. Der Arbeitspreis folgt den Preisen
      dieser Brennstoffe, den Löhnen und dem Wärmemarkt.

  EP:
    name: Emissionspreis
    unit: ct/kWh
    formula: (CO_2 * EF * HW) / 10 * w
    adjusts: [01.01.]
    round: 3
    text: |
      Der Emissionspreis gibt die CO₂-Kosten des Erdgases ohne Aufschlag weiter. Der Teiler 10
      rechnet €/MWh in ct/kWh um.

  GU:
    name: Gasspeicherumlage
    unit: ct/kWh
    formula: GSU * w
    round: 3
    valid_until: 2025-12-31
    text: Die Umlage wird auf das Erdgas erhoben, das wir für Ihre Wärme einsetzen.

  GP:
    name: Grundpreis
    unit: €/kW/a
    formula: GP_0 * (0,20 + 0,45 * L/L_0 + 0,35 * I/I_0)
    adjusts: [01.01.]
    by: kW
    tiers: zones
    minimum: 10
    rows:
      - {up_to: 25, base: 52.00}
      - {up_to: 200, base: 44.00}
      - {base: 36.00}
    text: |
      Mit dem Grundpreis bezahlen Sie Heizwerk und Netz. Ein Teil bleibt fest, der Rest folgt den
      Löhnen und den Preisen für Investitionsgüter.

  MP:
    name: Messpreis
    unit: €/a
    formula: MP_0 * (0,50 + 0,50 * L/L_0)
    adjusts: [01.01.]
    by: kW
    tiers: steps
    rows:
      - {up_to: 50, base: 96.00}
      - {up_to: 250, base: 180.00}
      - {base: 300.00}
    text: Der Messpreis deckt den Wärmezähler, die Ablesung und die Abrechnung.

  Zwischenabrechnung:
    name: Zwischenabrechnung auf Wunsch
    unit: €
    vat: standard
    stated: 15,00
  Wiederaufnahme:
    name: Wiederaufnahme der Versorgung
    unit: €
    vat: standard
    stated: 65,00
  Mahnung:
    name: Mahnung
    unit: €
    vat: none
    stated: 1,50

symbols:
  G:
    name: Erdgasindex
    role: fuel
    base: 165,7
    base_period: 2021-10..2022-09
    base_year: 2021
    series: {file: indices/musterstadt.csv, column: Erdgas}
    window: {months: 12, gap: 3}
    round: 1
    source: &erfunden
      name: erfundene Beispielreihe
      url: https://stadtwerke-musterstadt.example/indizes
  H:
    name: Hackschnitzelindex
    role: fuel
    base: 119,5
    base_period: 2021-10..2022-09
    base_year: 2021
    series: {file: indices/musterstadt.csv, column: Hackschnitzel}
    window: {months: 12, gap: 3}
    round: 1
    source: *erfunden
  W:
    name: Wärmemarktindex
    role: market
    base: 116,5
    base_period: 2021-10..2022-09
    base_year: 2021
    series: {file: indices/musterstadt.csv, column: Wärmemarkt}
    window: {months: 12, gap: 3}
    round: 1
    source: *erfunden
  I:
    name: Investitionsgüterindex
    role: cost
    base: 105,3
    base_period: 2021-10..2022-09
    base_year: 2021
    series: {file: indices/musterstadt.csv, column: Investitionsgüter}
    window: {months: 12, gap: 3}
    round: 1
    source: *erfunden
  L:
    name: Lohnindex
    role: cost
    base: 102,1
    base_period: 2021-10..2022-09
    base_year: 2021
    series: indices/musterstadt-lohn.csv
    window: {months: 12, gap: 3}
    round: 1
    source: *erfunden

  CO_2:
    name: CO₂-Preis
    description: (ab 2026 eine Annahme dieses Musters)
    statutory: co2_price
    values:    # The law sets no single price after 2025, so the tariff must.
      2026-01-01: 60
      2027-01-01: 65
    until: 2027-12-31
    table: true
  EF: {name: Emissionsfaktor für Erdgas, statutory: gas_emission_factor}
  HW: {name: Heizwert des Erdgases, statutory: gas_energy_content}
  GSU: {name: Gasspeicherumlage, statutory: gas_storage_levy}

  w:
    name: Gasfaktor
    description: (eingesetztes Erdgas je gelieferter Wärme)
    formula: a_Gas / η
    round: 3
  a_Gas: {name: Anteil der Wärme aus Erdgas, value: 0.70}
  η: {name: Nutzungsgrad von Heizwerk und Netz, value: 0.78}
