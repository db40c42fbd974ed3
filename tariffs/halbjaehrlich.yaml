# Figures: SWL, "Allgemeine Tarife für Fernwärme", from 2025-10-01. The wording is our own.
# The published sheet gives no current index values, so GP and AP are stated.
format: 1
title: Allgemeine Tarife mit halbjährlicher Anpassung
include: [common/musterstadt.yaml]
valid_from: 2025-10-01

sheet:
  intro: |
    Sie zahlen einen Grundpreis für jedes Kilowatt Anschlussleistung und einen Preis für jede
    gelieferte Kilowattstunde. Dieser besteht aus Arbeitspreis, Emissionspreis und zwei Umlagen auf
    Erdgas.

prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    base: 22,00
    formula: GP_0 * (0,45 * L/L_0 + 0,55 * V/V_0)
    adjusts: [01.04.]
    first_adjustment: 2025-04-01
    round: [5, 2]
    stated:
      2025-04-01: 22,20
    text: |
      Der Grundpreis deckt Bau, Betrieb und Instandhaltung der Erzeugungsanlagen und Leitungen. Der
      Basispreis hat den Stand vom 1. April 2024.
    symbols:
      V:
        name: Erzeugerpreisindex
        description: gewerblicher Produkte
        role: cost
        base: 130,1
        base_period: 2023
        base_year: 2021
        window: {months: 12, gap: 3}
        source: &erzeugerpreise
          name: Destatis, Statistik 61241
          url: https://genesis.destatis.de/datenbank/online/statistic/61241

  AP:
    name: Arbeitspreis
    unit: ct/kWh
    base: 12,61
    formula: AP_0 * (0,2 * V/V_0 + 0,3 * E/E_0 + 0,5 * FW/FW_0)
    adjusts: [01.04., 01.10.]
    first_adjustment: 2024-10-01
    round: [5, 2]
    stated:
      2025-10-01: 13,09
    text: |
      Der Arbeitspreis deckt vor allem Brennstoff und Betrieb. Der Basispreis hat den Stand vom
      1. April 2024 und enthält die beiden Umlagen nicht.
    symbols:
      V:
        name: Erzeugerpreisindex
        description: gewerblicher Produkte
        role: cost
        base: 128,7
        base_period: 2023-07..2023-12
        base_year: 2021
        window: {months: 6, gap: 3}
        source: *erzeugerpreise

  EP:
    name: Emissionspreis
    unit: ct/kWh
    base: 1,97
    formula: EP_0 * CO_2/CO_2_0
    adjusts: [01.01.]
    first_adjustment: 2025-01-01
    round: [5, 2]
    text: |
      Wer Erdgas in Verkehr bringt, braucht für jede Tonne CO₂ ein Zertifikat; es kostet zurzeit
      {CO_2.value}. Für 2026 nennt das Gesetz eine Spanne von 55 bis 65 €/t. Der Basispreis von
      {EP.base} gilt für 2024. Er beruht auf 0,0002 t CO₂ je Kilowattstunde Gas, einem
      Jahresnutzungsgrad unserer Anlage von 45,8 % und einem Zertifikatspreis von {CO_2.base}.

  GSUP:
    name: Gasspeicherumlagepreis
    unit: ct/kWh
    formula: f_Gas * GSU
    round: [5, 2]
    text: |
      Mit der Gasspeicherumlage finanziert Trading Hub Europe die vorgeschriebenen Füllstände der
      Gasspeicher. Wir geben sie für das Gas weiter, das wir für Ihre Wärme einsetzen.

  BUP:
    name: RLM-Bilanzierungsumlage
    unit: ct/kWh
    stated:
      2025-10-01: 0,00
    text: |
      Mit der Bilanzierungsumlage deckt Trading Hub Europe Fehlbeträge aus der Regel- und
      Ausgleichsenergie. Wir berücksichtigen sie in ihrer jeweiligen Höhe, zurzeit {BU.value}.

symbols:
  L:
    name: Lohnindex
    description: >
      der tariflichen Stundenverdienste ohne Sonderzahlungen, Industrie und Dienstleistungen
    role: cost
    base: 105,4
    base_period: 2023
    base_year: 2020
    window: {months: 12, gap: 3}
    source:
      name: Destatis, Statistik 62221, WZ08-B-08
      url: https://genesis.destatis.de/datenbank/online/statistic/62221
  E:
    name: Börsenpreis für Erdgas
    description: im Marktgebiet THE, Frontmonat
    unit: €/MWh
    role: fuel
    base: 38,044
    base_period: 2023-07..2023-12
    window: {months: 6, gap: 3}
    source:
      name: European Energy Exchange, EGIX THE
      url: https://www.eex.com/de/marktdaten/eex-group-datasource/agfw
  FW:
    name: Wärmepreisindex
    role: market
    base: 167,9
    base_period: 2023-07..2023-12
    base_year: 2020
    window: {months: 6, gap: 3}
    source:
      name: Destatis, Tabelle 61111-0006, CC13-77
      url: https://genesis.destatis.de/datenbank/online/table/61111-0006
  CO_2: {name: CO₂-Preis, statutory: co2_price, base: 45}
  f_Gas: {name: Gasfaktor, description: (eingesetztes Gas je gelieferter Wärme), value: 2.26}
  GSU: {name: Gasspeicherumlage, statutory: gas_storage_levy}
  BU: {name: Bilanzierungsumlage, statutory: balancing_levy_rlm}

sections:
  wirksamkeit:
    title: Wirksamkeit neuer Preise
    text: Neue Preise gelten auch ohne Ankündigung. Wie wir sie berechnet haben, erläutern wir Ihnen.
  zweck:
    title: Zweck der Formeln
    text: |
      Die Formeln schreiben den vereinbarten Preis entlang unserer Kosten fort, den Arbeitspreis
      auch entlang des Wärmemarkts. Sie sollen uns keinen erheblichen Mehrgewinn bringen, der im
      Ausgangspreis nicht enthalten war. Ebenso wenig sollen sie den Preis unter die Kosten drücken,
      die auch ein sparsam geführter Betrieb hat.
  formelwechsel:
    title: Änderung der Formeln
    text: |
      Erfüllt eine Formel den Zweck aus {ref:zweck} nicht mehr, etwa weil wir andere Brennstoffe,
      Wärmequellen oder Anlagen nutzen, dürfen und müssen wir ihre Größen für die Zukunft durch
      passende ersetzen. Anlass, Voraussetzungen und Umfang geben wir drei Wochen vorher öffentlich
      bekannt und teilen sie Ihnen in Textform mit.
  ersatzindex:
    title: Wegfall eines Index
    text: |
      Erscheint ein Index nicht mehr, dürfen wir einen anderen veröffentlichten Index verwenden, der
      wirtschaftlich möglichst dasselbe bewirkt.
  abgaben:
    title: Steuern und Abgaben
    text: |
      Ändern sich nach Vertragsschluss Steuern, Abgaben oder andere gesetzliche Zahlungspflichten,
      die in unsere Kosten eingehen, so steigen oder sinken die Preise vom selben Tag an
      entsprechend. Das gilt auch, wenn eine solche Last neu entsteht oder wegfällt.
  hausanschluss:
    title: Hausanschluss
    text: |
      Für einen neuen Hausanschluss berechnen wir nach unseren Versorgungsbedingungen den Aufwand,
      der bei wirtschaftlicher Arbeitsweise nötig ist.
