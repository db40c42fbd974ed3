# The figures as published. The emission price is wrong.
format: 1
title: Nord-Ost
valid_from: 2025-01-01
prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    base: 55,72
    formula: GP_0 * (0,3 + 0,4 * L/L_0 + 0,3 * I/I_0)
    adjusts: [01.01.]
    stated: {net: 55.72, gross: 66.31}
  AP: {name: Arbeitspreis, unit: ct/kWh, stated: {net: 12.74, gross: 15.16}}
  GU:
    name: Gasumlagen
    unit: ct/kWh
    formula: (GSU + BU) * w
    round: 3
    stated: {net: 0.295, gross: 0.351}
  EP:
    name: Emissionspreis
    unit: ct/kWh
    base: 0,9977
    formula: EP_0 * CO2/CO2_0 * w
    adjusts: [01.01.]
    round: 3
    stated:
      2025-01-01: {net: 1.151, gross: 1.370}
symbols:
  L:
    base: 109,07
    means: {2025-01-01: 109.07}
  I:
    base: 115,99
    means: {2025-01-01: 115.99}
  CO2: {statutory: co2_price, base: 55}
  w:
    formula: 1 / (0,91 * 0,85 * 0,90) * 0,82
    round: 3
  BU: {statutory: balancing_levy_rlm}
  GSU:
    statutory: gas_storage_levy
    values: {2025-01-01: 0.25}
