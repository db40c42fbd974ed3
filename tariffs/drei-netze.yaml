# Figures: Stadtwerke Löbau, "Allgemeine Tarife", as of 2025-04-01. The wording is our own.
# The published sheet gives no index values, so every price is stated. It gives no Arbeitspreis
# for 1 October 2025 either; only the emission price is known for that day.
format: 1
title: Allgemeine Tarife
include: [common/musterstadt.yaml, common/bestimmungen.yaml]
valid_from: 2025-04-01
gross_from: exact_net

networks:
  ost-mitte: {name: Ost/Mitte}
  sued-1: {name: Süd I}
  sued-2: {name: Süd II}

sheet:
  intro: |
    Sie zahlen einen Arbeitspreis und einen Emissionspreis für die verbrauchte Wärme, einen
    Grundpreis für die bereitgehaltene Leistung und einen Messpreis für den Zähler. Weil wir die
    Wärme in jedem Netz anders erzeugen und verteilen, hat jedes Netz eigene Preise.
  cases:    # The standard cases. Their meter sizes are assumed for this sample.
    - {name: Einfamilienhaus, kw: 15, kwh: 27000, meter: "Qn 0,6–2,5"}
    - {name: Mehrfamilienhaus, kw: 160, kwh: 288000, meter: "Qn 3,5–6"}
    - {name: Gewerbe, kw: 600, kwh: 1080000, meter: Qn 15}

prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    base:
      ost-mitte: 73,63
      sued-1: 53,78
      sued-2: 53,29
    formula: GP_0 * (0,2 * Lohn/Lohn_0 + 0,8 * Invest/Invest_0)
    adjusts: [01.04.]
    stated:
      2025-04-01:
        ost-mitte: {net: 87.50, gross: 104.13}
        sued-1: {net: 63.90, gross: 76.05}
        sued-2: {net: 63.33, gross: 75.36}
    text: |
      Der Grundpreis folgt den Löhnen und den Preisen für Investitionsgüter. Die Basispreise haben
      den Stand vom 1. Oktober 2015.
    symbols:
      Lohn:
        name: Lohnindex
        description: der tariflichen Monatsverdienste in der Energieversorgung
        role: cost
        base_period: 2014
        window: {months: 12, gap: 3}
        source:
          name: Destatis, Tabelle 62221-0002, WZ08-D
          url: https://genesis.destatis.de/datenbank/online/table/62221-0002
      Invest:
        name: Erzeugerpreisindex
        description: für Investitionsgüter
        role: cost
        base_period: 2014
        base_year: 2021
        window: {months: 12, gap: 3}
        round: 1
        source:
          name: Destatis, Erzeugerpreise, GP-X008
          url: https://genesis.destatis.de/datenbank/online/statistic/61241

  AP:
    name: Arbeitspreis
    unit: €/MWh
    base:
      ost-mitte: 42,40
      sued-1: 76,73
      sued-2: 76,32
    formula: >
      AP_0 * (f_BKS * BKS/BKS_0 + f_HEL * HEL/HEL_0 + f_Gas * Gas/Gas_0 + f_ZHI * ZHI/ZHI_0)
    adjusts: [01.04., 01.10.]
    stated:
      2025-04-01:
        ost-mitte: {net: 75.07, gross: 89.34}
        sued-1: {net: 131.94, gross: 157.00}
        sued-2: {net: 135.15, gross: 160.82}
    text: |
      Der Arbeitspreis folgt den Brennstoffen des jeweiligen Netzes und dem Wärmemarkt. Die
      Basispreise haben den Stand vom 1. Oktober 2015. Zum 1. April gilt für jeden Index das Mittel
      des vergangenen Kalenderjahres.

  MP:
    name: Messpreis
    unit: €/Monat
    formula: MP_0 * (0,2 * Lohn/Lohn_0 + 0,8 * Invest/Invest_0)
    adjusts: [01.04.]
    by: meter
    rows:
      - label: Qn 0,6–2,5
        base: 7,85
        stated:
          2025-04-01: {net: 9.97, gross: 11.87}
      - label: Qn 3,5–6
        base: 12,49
        stated:
          2025-04-01: {net: 15.87, gross: 18.88}
      - label: Qn 10
        base: 14,95
        stated:
          2025-04-01: {net: 18.99, gross: 22.60}
      - label: Qn 15
        base: 17,93
        stated:
          2025-04-01: {net: 22.78, gross: 27.11}
      - label: Qn 25
        base: 21,97
        stated:
          2025-04-01: {net: 27.91, gross: 33.22}
      - label: Qn 40
        base: 23,86
        stated:
          2025-04-01: {net: 30.31, gross: 36.07}
      - label: Qn 60
        base: 30,34
        stated:
          2025-04-01: {net: 38.55, gross: 45.87}
    text: |
      Der Messpreis richtet sich nach der Größe des eingebauten Wärmezählers. Er folgt denselben
      Indizes wie der Grundpreis, geht aber von einem anderen Basisjahr aus. Die Basispreise haben
      den Stand vom 1. Januar 2015.
    symbols:
      Lohn:
        name: Lohnindex
        description: der tariflichen Monatsverdienste in der Energieversorgung
        role: cost
        base_period: 2013
        window: {months: 12, gap: 3}
        source:
          name: Destatis, Tabelle 62221-0002, WZ08-D
          url: https://genesis.destatis.de/datenbank/online/table/62221-0002
      Invest:
        name: Erzeugerpreisindex
        description: für Investitionsgüter
        role: cost
        base_period: 2013
        base_year: 2021
        window: {months: 12, gap: 3}
        round: 1
        source:
          name: Destatis, Erzeugerpreise, GP-X008
          url: https://genesis.destatis.de/datenbank/online/statistic/61241

  EP:
    name: Emissionspreis
    unit: €/MWh
    base:
      ost-mitte: 5,93
      sued-1: 6,79
      sued-2: 6,77
    formula: EP_0 * (CO_2 - K) / CO_2_0
    adjusts: [01.01., 01.04., 01.10.]
    stated:
      2025-04-01:
        ost-mitte: {net: 6.17, gross: 7.34}
        sued-1: {net: 7.06, gross: 8.40}
        sued-2: {net: 7.04, gross: 8.38}
      2025-10-01:
        ost-mitte: {net: 5.46, gross: 6.49}
        sued-1: {net: 6.25, gross: 7.43}
        sued-2: {net: 6.23, gross: 7.41}
    text: |
      Der Emissionspreis gibt die Kosten nach dem Brennstoffemissionshandelsgesetz weiter. Ein Teil
      dieser Kosten steckt schon in den Indizes aus {ref:AP}. Das Korrekturglied zieht ihn ab, damit
      Sie ihn nicht zweimal zahlen. Die Basispreise haben den Stand vom 1. Januar 2023. Für 2026
      nennt das Gesetz keinen festen CO₂-Preis, sondern eine Spanne von 55 bis 65 €/t.

symbols:
  # The published sheet names no window for 1 October, so these four have none.
  BKS:
    name: Erzeugerpreisindex
    description: für Braunkohle
    role: fuel
    base_period: 2014
    base_year: 2021
    round: 1
    source:
      name: Destatis, Erzeugerpreise, GP19-052
      url: https://genesis.destatis.de/datenbank/online/statistic/61241
  HEL:
    name: Erzeugerpreisindex
    description: für leichtes Heizöl bei Abgabe an den Großhandel
    role: fuel
    base_period: 2014
    base_year: 2021
    round: 1
    source:
      name: Destatis, Erzeugerpreise, GP19-1920260071
      url: https://genesis.destatis.de/datenbank/online/statistic/61241
  Gas:
    name: Erzeugerpreisindex
    description: für Erdgas in der Verteilung
    role: fuel
    base_period: 2014
    base_year: 2021
    round: 1
    source:
      name: Destatis, Erzeugerpreise, GP19-352
      url: https://genesis.destatis.de/datenbank/online/statistic/61241
  ZHI:
    name: Wärmepreisindex
    role: market
    base_period: 2014
    source:
      name: Destatis, Tabelle 61111-0006, CC13-77
      url: https://genesis.destatis.de/datenbank/online/table/61111-0006

  f_BKS: {name: Gewicht der Braunkohle, value: 0.0}
  f_HEL:
    name: Gewicht des Heizöls
    value: {ost-mitte: 0.0, sued-1: 0.1, sued-2: 0.0}
  f_Gas:
    name: Gewicht des Erdgases
    value: {ost-mitte: 0.9, sued-1: 0.8, sued-2: 0.9}
  f_ZHI: {name: Gewicht des Wärmemarkts, value: 0.1}

  CO_2:
    name: CO₂-Preis
    statutory: co2_price
    base: 25
    table: true
  K:
    name: Korrekturglied
    description: für die CO₂-Kosten in den Indizes für Heizöl, Erdgas und Wärme
    unit: €/t
