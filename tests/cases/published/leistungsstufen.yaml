# The figures as published. The emission price is not what its formula gives.
format: 1
title: Leistungsstufen
valid_from: 2024-07-01
prices:
  GP:
    name: Grundpreis
    unit: €/kW/a
    by: kW
    tiers: steps
    rows:
      - {up_to: 20, stated: 110}
      - {up_to: 80, stated: 88}
      - {up_to: 200, stated: 83}
      - {up_to: 500, stated: 80}
      - {stated: 72}
  AP: {name: Arbeitspreis, unit: €/MWh, adjusts: [01.01.], stated: 131.46}
  EP:
    name: Emissionspreis
    unit: €/MWh
    formula: 0,51 * (3,6 * 0,056 * CO2) / (0,85 * 0,83)
    adjusts: [01.01.]
    stated: 6,54
symbols:
  CO2: {statutory: co2_price}
