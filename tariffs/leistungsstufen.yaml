# Figures: Technische Werke Naumburg, "Preisblatt" of 2024-07-01. The wording is our own.
# Its prices date from 2024-01-01. That day's window is the base period, so each mean is its base.
format: 1
title: Allgemeine Tarife mit Leistungsstufen
include: [common/musterstadt.yaml, common/emissionshandel.yaml]
valid_from: 2024-01-01

sheet:
  intro: |
    Wir liefern Fernwärme nach der AVBFernwärmeV, unseren Ergänzenden Bestimmungen und den
    Technischen Anschlussbedingungen zu den folgenden Preisen.

prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    formula: GP_0 * (0,30 + 0,40 * I/I_0 + 0,30 * L/L_0)
    adjusts: [01.01.]
    by: kW
    tiers: steps
    rows:
      - {up_to: 20, base: 110, label: "Einfamilienhäuser, Einzelabnehmer"}
      - {up_to: 80, base: 88, label: "Mehrfamilienhäuser, Kleingewerbe"}
      - {up_to: 200, base: 83, label: Mehrfamilienhäuser}
      - {up_to: 500, base: 80, label: Sonderkunden I}
      - {base: 72, label: Sonderkunden II}
    text: |
      Mit dem Grundpreis bezahlen Sie, dass wir die vereinbarte Anschlussleistung jederzeit
      bereithalten, gleich wie viel Wärme Sie abnehmen. Die Basispreise haben den Stand vom
      1. Januar 2024.

  AP:
    name: Arbeitspreis
    unit: €/MWh
    base: 131,46
    formula: >
      AP_0 * (0,15 * ELP/ELP_0 + 0,15 * ELB/ELB_0 + 0,15 * VPI/VPI_0
      + 0,40 * Gas/Gas_0 + 0,15 * Wärme/Wärme_0)
    adjusts: [01.01.]
    text: |
      Den Arbeitspreis zahlen Sie für die gelieferte Wärme. Sie stammt teils aus einem
      Biogas-Blockheizkraftwerk, teils aus unseren Erdgaskesseln. Deshalb enthält die Formel neben
      dem Gaspreis zwei Indizes der Landwirtschaft.

  EP:
    name: Emissionspreis
    unit: €/MWh
    formula: a_fossil * (3,6 * EF * CO_2) / (η_therm * η_Netz)
    adjusts: [01.01.]
    text: |
      Die Kosten nach dem Brennstoffemissionshandelsgesetz geben wir ohne Aufschlag weiter, soweit
      die Wärme aus Erdgas stammt. Der Faktor 3,6 rechnet Megawattstunden in Gigajoule um.

symbols:
  I:
    name: Erzeugerpreisindex
    description: gewerblicher Produkte
    role: cost
    base: 134,4
    base_period: 2022-07..2023-06
    base_year: 2021
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 134,4
    source:
      name: Destatis, Tabelle 61241-0002
      url: https://genesis.destatis.de/datenbank/online/table/61241-0002
  L:
    name: Lohnindex
    description: der tariflichen Stundenverdienste ohne Sonderzahlungen, Gesamtwirtschaft
    role: cost
    base: 104,0
    base_period: 2022-07..2023-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 104,0
    source:
      name: Destatis, Tabelle 62231-0001, WZ08-A-03
      url: https://genesis.destatis.de/datenbank/online/table/62231-0001
  ELP:
    name: Erzeugerpreisindex
    description: landwirtschaftlicher Produkte
    role: fuel
    base: 146,6
    base_period: 2022-07..2023-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 146,6
    source:
      name: Destatis, Tabelle 61211-0003, LWPR
      url: https://genesis.destatis.de/datenbank/online/table/61211-0003
  ELB:
    name: Index der Einkaufspreise
    description: landwirtschaftlicher Betriebsmittel
    role: fuel
    base: 139,8
    base_period: 2022-07..2023-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 139,8
    source:
      name: Destatis, Tabelle 61221-0003, LWBM
      url: https://genesis.destatis.de/datenbank/online/table/61221-0003
  VPI:
    name: Verbraucherpreisindex
    role: cost
    base: 114,1
    base_period: 2022-07..2023-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 114,1
    source:
      name: Destatis, Tabelle 61111-0002
      url: https://genesis.destatis.de/datenbank/online/table/61111-0002
  Gas:
    name: Erzeugerpreisindex
    description: für Erdgas bei Abgabe an Wiederverkäufer
    role: fuel
    base: 245,1
    base_period: 2022-07..2023-06
    base_year: 2021
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 245,1
    source:
      name: Destatis, Tabelle 61241-0004, GP19-352227100
      url: https://genesis.destatis.de/datenbank/online/table/61241-0004
  Wärme:
    name: Wärmepreisindex
    role: market
    base: 152,7
    base_period: 2022-07..2023-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2024-01-01: 152,7
    source:
      name: Destatis, Tabelle 61111-0006, CC13-77
      url: https://genesis.destatis.de/datenbank/online/table/61111-0006

  a_fossil: {name: Anteil der Wärme aus Erdgas, value: 0.51}
  EF:
    name: Emissionsfaktor
    description: für Erdgas, bezogen auf den Heizwert
    unit: t CO₂/GJ
    value: 0,056
    source: Emissionsberichterstattungsverordnung 2022, Anlage 1
  CO_2: {name: CO₂-Preis, statutory: co2_price}
  η_therm: {name: Nutzungsgrad der Erzeugung, description: im Mittel der letzten Jahre, value: 0.85}
  η_Netz: {name: Nutzungsgrad des Netzes, description: nach Wärmeverlusten, value: 0.83}

sections:
  ersatzindex:
    title: Wegfall oder Änderung eines Index
    text: |
      Ein Index wird ersetzt, wenn das Statistische Bundesamt ihn einstellt, an eine andere Stelle
      abgibt oder so verändert, dass er Kosten oder Markt nicht mehr im Sinne von § 24 Abs. 4
      AVBFernwärmeV abbildet. Dann gilt der amtliche Nachfolger und, wo es keinen gibt, der sachlich
      nächste Index.
  mitteilung:
    title: Mitteilung neuer Preise
    text: Neue Preise kündigen wir Ihnen schriftlich an, und zwar mindestens vier Wochen vorher.
  umsatzsteuer:
    title: Umsatzsteuer
    text: Zu den Nettopreisen kommt die Umsatzsteuer, die bei der Lieferung gilt, zurzeit {vat}.
  geltung:
    title: Geltung
    text: Dieses Preisblatt löst alle früheren ab.
