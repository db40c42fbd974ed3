# A tariff with quantities and choices of its own, and with a change of its clause. The estate, its
# prices and its index series are all made up.
format: 1
title: Tarif Wärme im Quartier
include: [common/musterstadt.yaml, common/bestimmungen.yaml]
valid_from: 2026-01-01

sheet:
  note: Versorger, Preise, Netzdaten und Indexreihen dieses Musters sind erfunden.
  intro: |
    Sie zahlen für Heizwärme und Warmwasser nach Ihrem Verbrauch, dazu einen Grundpreis nach Ihrer
    Anschlussleistung. Der Servicepreis richtet sich danach, wem die Übergabestation gehört.

network:
  year: 2025
  heat_fed_in: 6400
  heat_delivered: 5890
  primary_energy_factor: 0,52
  renewable_share: 45

notices:
  notice_weeks: 6    # as the provisions promise for a change of fuel
  instalment_round: 0
  instalment_interval: monthly
  instalment_due: 1

quantities:
  warmwasser: {name: Warmwasser, unit: m³, default: 0}
  ruecklauf: {name: Rücklauftemperatur, unit: °C, default: 55}

choices:
  station:
    name: Übergabestation
    options: {kunde: gehört dem Kunden, versorger: gehört dem Versorger}
    default: kunde

prices:
  AP:
    name: Arbeitspreis
    unit: ct/kWh
    base: 10,40
    formula: AP_0 * (0,1 + 0,5 * G/G_0 + 0,4 * W/W_0)
    adjusts: [01.01.]
    text: Der Arbeitspreis folgt dem Preis für Erdgas und dem Wärmemarkt.

  WW:
    name: Warmwasserpreis
    unit: €/m³
    formula: AP * 60 / 100
    adjusts: [01.01.]
    text: |
      Für einen Kubikmeter Warmwasser rechnen wir mit 60 kWh zum Arbeitspreis. Der Teiler 100
      rechnet Cent in Euro um.

  GP:
    name: Grundpreis
    unit: €/kW/a
    formula: GP_0 * (0,4 + 0,6 * L/L_0)
    adjusts: [01.01.]
    by: kW
    tiers: zones
    rows:
      - {up_to: 30, base: 58.00}
      - {up_to: 300, base: 46.00}
      - {on_request: true}
    factor:
      by: ruecklauf
      rows:
        - {up_to: 45, value: 0.85}
        - {up_to: 55, value: 1.00}
        - {value: 1.25}
    text: |
      Der Grundpreis deckt Heizzentrale und Netz und folgt zum Teil den Löhnen. Je kühler das
      Heizwasser zurückkommt, desto besser ist das Netz genutzt. Es zählt die Rücklauftemperatur,
      die in Ihrem Vertrag steht.

  SK:
    name: Servicepreis
    unit: €/Monat
    base: 8,50
    when: {station: kunde}
  SV:
    name: Servicepreis
    unit: €/Monat
    base: 27,00
    when: {station: versorger}

  BKZ:
    name: Baukostenzuschuss
    unit: €/kW
    once: true
    vat: standard
    by: kW
    tiers: zones
    rows:
      - {up_to: 15, stated: 2400.00, unit: €}
      - {stated: 110.00}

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
  L:
    name: Stundenlohn
    unit: €
    role: cost
    base: 22,40
    values:
      2025-03-01: 23,10
      2026-05-01: 23,75
      2026-11-01: 24,05
    until: 2027-06-30
    window: {months: 1, gap: 2}    # as in force on 1 October
    source: {name: erfundene Lohntabelle, url: "https://stadtwerke-musterstadt.example/lohn"}

amendments:
  2027-01-01:
    reason: >
      Wir heizen seit dem Herbst 2026 überwiegend mit Holzhackschnitzeln. Die bisherige Formel
      folgt dem Preis für Erdgas und bildet unsere Kosten deshalb nicht mehr ab.
    prices:
      AP:
        base: 12,16
        formula: AP_0 * (0,1 + 0,5 * H/H_0 + 0,4 * W/W_0)
        text: Der Arbeitspreis folgt dem Preis für Holzhackschnitzel und dem Wärmemarkt.
    symbols:
      G: remove
      W:
        base: 157,3
        base_period: 2024-10..2025-09
      H:
        name: Hackschnitzelindex
        role: fuel
        base: 131,2
        base_period: 2024-10..2025-09
        base_year: 2021
        series: {file: indices/musterstadt.csv, column: Hackschnitzel}
        window: {months: 12, gap: 3}
        round: 1
        source: *erfunden
