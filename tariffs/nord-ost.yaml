# Figures: Stadtwerke Löbau, "Tarif FW_Nord-Ost", as of 2025-01-01. The wording is our own.
format: 1
title: Tarif FW Nord-Ost
include: common/musterstadt.yaml
valid_from: 2025-01-01

sheet:
  body: nord-ost.md

prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    base: 55,72
    formula: GP_0 * (0,3 + 0,4 * L/L_0 + 0,3 * I/I_0)
    adjusts: [01.01.]

  AP:
    name: Arbeitspreis
    unit: ct/kWh
    base: 12,74
    formula: >
      AP_0 * (0,70 * EGIX/EGIX_0 + 0,10 * PEL/PEL_0 + 0,05 * StromP/StromP_0 + 0,15 * WPI/WPI_0)
    adjusts: [01.01.]

  EP:
    name: Emissionspreis
    unit: ct/kWh
    base: 0,9977
    formula: EP_0 * CO_2/CO_2_0 * w
    adjusts: [01.01.]
    round: 3

  GU:
    name: Gasumlagen
    unit: ct/kWh
    formula: (GSU + BU) * w
    round: 3

symbols:
  L:
    name: Lohnindex
    description: der tariflichen Stundenverdienste ohne Sonderzahlungen in der Energieversorgung
    role: cost
    base: 109,07
    base_period: 2023-07..2024-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2025-01-01: 109,07
    source:
      name: Destatis, Tabelle 62231-0001, WZ08-D
      url: https://genesis.destatis.de/datenbank/online/table/62231-0001
  I:
    name: Erzeugerpreisindex
    description: für Reparatur und Instandhaltung von Maschinen und Ausrüstungen
    role: cost
    base: 115,99
    base_period: 2023-07..2024-06
    base_year: 2021
    window: {months: 12, gap: 6}
    means:
      2025-01-01: 115,99
    source:
      name: Destatis, Tabelle 61241-0004, GP19-33
      url: https://genesis.destatis.de/datenbank/online/table/61241-0004

  EGIX:
    name: Börsenpreis für Erdgas
    description: im Marktgebiet THE, Frontmonat
    unit: €/MWh
    role: fuel
    base: 34,27
    base_period: 2023-07..2024-06
    window: {months: 12, gap: 6}
    means:
      2025-01-01: 34,27
    source:
      name: European Energy Exchange, EGIX THE
      url: https://www.eex.com/de/customised-solutions/agfw
  PEL:
    name: Pelletpreis
    description: für ENplus A1 bei 26 t Abnahme, bundesweit, mit Nebenkosten
    unit: €/t
    role: fuel
    base: 300,28
    base_period: 2023-07..2024-06
    window: {months: 12, gap: 6}
    means:
      2025-01-01: 300,28
    source:
      name: DEPV-Pelletpreis, erhoben vom Deutschen Pelletinstitut
      url: https://www.depv.de/de/pelletpreis
  StromP:
    name: Strompreis
    description: für private Haushalte
    unit: ct/kWh
    role: cost
    base: 37,48
    base_period: 2023-07..2024-06
    window: {months: 12, gap: 6}
    means:
      2025-01-01: 37,48
    source:
      name: Verivox-Verbraucherpreisindex Strom
      url: https://www.verivox.de/strom/verbraucherpreisindex/
  WPI:
    name: Wärmepreisindex
    role: market
    base: 170,81
    base_period: 2023-07..2024-06
    base_year: 2020
    window: {months: 12, gap: 6}
    means:
      2025-01-01: 170,81
    source:
      name: Destatis, Tabelle 61111-0006, CC13-77
      url: https://genesis.destatis.de/datenbank/online/table/61111-0006

  CO_2:
    name: CO₂-Preis
    statutory: co2_price
    base: 55
    table: true
    table_with: [EF, HW, CO_2_Gas]
  EF: {name: Emissionsfaktor, statutory: gas_emission_factor}
  HW: {name: Heizwert, statutory: gas_energy_content}
  CO_2_Gas:
    name: CO₂-Kosten für Erdgas
    unit: ct/kWh
    formula: CO_2 * EF * HW / 10
    round: 4

  GSU:
    name: Gasspeicherumlage
    description: nach dem Stand vom 1. Juli 2024
    statutory: gas_storage_levy
    values:
      2025-01-01: 0,25    # As published. The levy was 0,299 by then, and `check` says so.
  BU: {name: Bilanzierungsumlage, statutory: balancing_levy_rlm}

  w:
    name: Wichtungsfaktor
    description: für den Erdgaseinsatz je gelieferter Wärme
    formula: 1 / (η_Kessel * η_Netz * f_Hi) * a_Gas
    round: 3
  η_Kessel: {name: Wirkungsgrad der Erzeugung, value: "0,91"}
  η_Netz: {name: Wirkungsgrad des Netzes, description: nach Wärmeverlusten, value: "0,85"}
  f_Hi: {name: Verhältnis von Heizwert zu Brennwert, value: "0,90"}
  a_Gas: {name: Anteil des Erdgases am Brennstoff, value: "0,82"}
