# The figures as published. The storage levy price uses the levy of the half-year before.
format: 1
title: Halbjährlich
valid_from: 2025-10-01
prices:
  GP: {name: Grundpreis, unit: €/kW/a, stated: {net: 22.20, gross: 26.42}}
  AP: {name: Arbeitspreis, unit: ct/kWh, stated: {net: 13.09, gross: 15.58}}
  EP:
    name: Emissionspreis
    unit: ct/kWh
    base: 1,97
    formula: EP_0 * CO2/CO2_0
    adjusts: [01.01.]
    round: [5, 2]
    stated: {net: 2.41, gross: 2.87}
  GSUP:
    name: Gasspeicherumlagepreis
    unit: ct/kWh
    formula: 2,26 * GSU
    round: [5, 2]
    stated: {net: 0.68, gross: 0.81}
symbols:
  CO2: {statutory: co2_price, base: 45}
  GSU: {statutory: gas_storage_levy}
