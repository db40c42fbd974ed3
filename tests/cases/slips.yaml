# Slips of a second year. Each finding is "code line expected"; a tariff's text starts in line 5.
base values as contracts print them:
  tariff: |
    prices:
      GP: {name: Grundpreis, unit: €/a, base: 100, formula: "GP0 * (0,5 * L/L0 + 0,5 * I/Io)"}
    symbols:
      L: {base: 100, value: 110}
      I: {base: 200, value: 240}
  prices:
    2025-01-01: {GP: 115.00 136.85}
  findings: []

a symbol that is called L0 stays itself:
  tariff: |
    prices:
      GP: {name: Grundpreis, unit: €/a, formula: "100 * L/L0"}
    symbols:
      L: {base: 100, value: 110}
      L0: {value: 55}
  prices:
    2025-01-01: {GP: 200.00 238.00}

a mistyped base value leads to no L/L:
  tariff: |
    prices:
      GP: {name: Grundpreis, unit: €/a, formula: "100 * L/L00"}
    symbols:
      L: {base: 100, value: 110}
  findings: [unknown-symbol 6]
  says: ["Did you mean 'L_0'?"]

a value divided by itself:
  tariff: |
    prices:
      GP: {name: Grundpreis, unit: €/a, base: 100, formula: "GP_0 * (0,5 + 0,5 * L/L)"}
    symbols:
      L: {base: 100, value: 110}
  findings: [constant-ratio 6]
  says: [write L / L_0]

euros under ct/kWh:
  tariff: |
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, stated: "0,1261"}
      EP: {name: Emissionspreis, unit: ct/kWh, stated: "0,1261"}
  findings: [implausible-price 6]

cents under €/kWh, and under €/MWh:
  tariff: |
    prices:
      A: {name: Arbeitspreis Nord, unit: €/kWh, stated: "12,610"}
      B: {name: Arbeitspreis Süd, unit: €/MWh, stated: "12,61"}
  findings: [implausible-price 6, implausible-price 7]

€/kWh in whole cents:
  tariff: |
    prices:
      AP: {name: Arbeitspreis, unit: €/kWh, base: "0,1261", formula: "AP_0 * 1"}
  ignore: [no-market-element, no-cost-element]
  findings: [implausible-price 6]
  says: ["round: 4"]

last year's CO₂ price, where the law has a figure:
  valid_from: 2024-01-01
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: CO2 / 50, adjusts: [01.01.]}
    symbols:
      CO2: {name: CO₂-Preis, values: {2024-01-01: 45}}
  findings: [statutory-mismatch 8 55]
  says: ["statutory: co2_price"]

last year's CO₂ price, where the law has none:
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: C / 50}
    symbols:
      C: {statutory: co2_price, values: {2025-01-01: 55}}
  options: --on 2026-01-01
  findings: [stale-value 8]
  says: [55 to 65, "2026-01-01: …"]

last year's CO₂ price in a copy of last year's tariff:
  valid_from: 2026-01-01
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: CO2 / 50}
    symbols:
      CO2: {name: CO₂-Preis, value: 55}
  options: --on 2026-01-01
  findings: [stale-value 8]

last year's CO₂ price, where only 'until' was moved on:
  valid_from: 2026-01-01
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: C / 50, adjusts: [01.01.]}
    symbols:
      C: {statutory: co2_price, values: {2026-01-01: 60}, until: 2027-12-31}
  options: --on 2027-01-01
  findings: [stale-value 8]
  says: ["2027-01-01: …"]

a year without a CO₂ price, between two that have one:
  valid_from: 2026-01-01
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: C / 50, adjusts: [01.01.]}
    symbols:
      C: {statutory: co2_price, values: {2026-01-01: 60, 2028-01-01: 68}}
  options: --on 2027-01-01
  findings: [stale-value 8]

the same CO₂ price, dated for this year:
  valid_from: 2026-01-01
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: CO2 / 50}
    symbols:
      CO2: {name: CO₂-Preis, values: {2026-01-01: 55}}
  options: --on 2026-01-01
  findings: []

this year's own CO₂ price, a base price and a European one:
  valid_from: 2026-01-01
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: (CO2 + A) / CO2_B}
    symbols:
      CO2: {name: CO₂-Preis, value: 65}
      CO2_B: {name: Basiswert des CO₂-Preises, value: 25}
      A: {name: CO₂-Preis im EU-ETS, value: 45}
  findings: []

an abolished levy in a symbol, in another unit:
  valid_from: 2025-07-01
  tariff: |
    prices:
      U: {name: Umlagepreis, unit: €/MWh, formula: GSU}
    symbols:
      GSU: {unit: €/MWh, value: 2.89}
  findings: [statutory-mismatch 8 0]
  says: ["statutory: gas_storage_levy"]

an abolished levy under a letter that says nothing:
  valid_from: 2025-07-01
  tariff: |
    prices:
      U: {name: Umlagepreis, unit: ct/kWh, formula: X, adjusts: [01.01., 01.07.]}
    symbols:
      X: {values: {2025-07-01: 0.289}}
  options: --on 2026-01-01
  findings: [stale-value 8]

an abolished levy as a stated price:
  tariff: |
    prices:
      U: {name: Gasspeicherumlage, unit: ct/kWh, stated: 0.35}
  options: --on 2026-01-01
  findings: [stale-value 6]

a value that says how long it holds:
  valid_from: 2024-01-01
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X + Y, adjusts: [01.01.]}
    symbols:
      X: {values: {2024-01-01: 20}, until: 2025-12-31}
      Y: {values: {2024-01-01: 30}}
  findings: [stale-value 9]

no CO₂ price for 2027:
  tariff: |
    prices:
      EP: {name: Emissionspreis, unit: ct/kWh, formula: C / 50, adjusts: [01.01.]}
    symbols:
      C: {statutory: co2_price}
  options: --on 2027-01-01
  findings: [missing-value 8]
  says: [55 to 65, cleared at 65, cost 68, uses 60, Drucksache 21/7869, "2027-01-01: …"]

keys that take another form:
  tariff: |
    prices:
      A:
        name: A
        unit: €/a
        formula: {2025-01-01: X, 2026-01-01: Y}
        round: 5, 2
      B: {name: B, unit: €/a, formula: X + Y}
    symbols:
      X: {value: {2025: 1, 2026: 2}}
      Y: {value: 1, base: {A: 100, B: 105}}
  findings: [bad-value 9, bad-value 10, bad-value 13, bad-value 14]
  says: ["'amendments'", "round: [5, 2]", "under 'values'", "'symbols' inside each"]

one letter defined twice:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: L/L_0}
    symbols:
      L: {base: 100, value: 110}
      L: {base: 104, value: 110}
  findings: [duplicate-key 9]
  says: ["'symbols' inside each"]

typed section numbers, but not those of other documents:
  tariff: |
    prices:
      A:
        name: A
        unit: €/a
        stated: 1
        text: Es gelten Ziffer 1 bis Ziffer 4, § 3 Ziffer 1 und Ziffer 2 der Ergänzenden Bedingungen.
  findings: [typed-reference 10]
  says: ["'Ziffer 1 bis Ziffer 4'"]

a base value between two adjustments:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: A_0, adjusts: [01.01.], base: {2025-01-01: 10, 2025-04-01: 12}}
  findings: [waiting-base 6]
  says: [on 2026-01-01]

empty keys count as absent:
  tariff: |
    sheet:
    symbols:
    prices:
      A: {name: A, unit: €/a, stated: 1, text: }
  findings: []
