# Each finding is "code line expected"; an inline tariff's text starts in line 5.
nord-ost as published:
  file: tests/cases/published/nord-ost.yaml
  ignore: [no-source-link]
  findings: [price-mismatch 28 1.175, statutory-mismatch 43 0.299]

drei-netze as published:
  file: tests/cases/published/drei-netze.yaml
  findings: [unknown-reference 12, gross-mismatch 49 45.87]
  says: [A VAT rate of 7 % would explain it]

halbjaehrlich as published:
  file: tests/cases/published/halbjaehrlich.yaml
  findings: [price-mismatch 21 0.65]

leistungsstufen as published:
  file: tests/cases/published/leistungsstufen.yaml
  findings: [expired 4, price-mismatch 23 6.56]

a cent's difference needs exact_net, and two cents are too many:
  tariff: |
    prices:
      A: {name: A, unit: €/a, stated: {net: 75.07, gross: 89.34}}
  findings: [gross-mismatch 6 89.33]
  says: ["gross_from: exact_net"]

under exact_net:
  tariff: |
    gross_from: exact_net
    prices:
      A: {name: A, unit: €/a, stated: {net: 75.07, gross: 89.34}}
      B: {name: B, unit: €/a, stated: {net: 75.07, gross: 89.35}}
      C: {name: C, unit: €/a, formula: "75,07", stated: {net: 75.07, gross: 89.34}}
  findings: [gross-mismatch 8 89.33, gross-mismatch 9 89.33]

a stated gross does not outlive its VAT rate:
  valid_from: 2024-01-01
  tariff: |
    prices:
      A: {name: A, unit: €/a, stated: {net: 38.55, gross: 41.25}}
  prices:
    2024-04-01: {A: 38.55 45.87}
  findings: []

weak clauses:
  files:
    m.csv: "Monat;Wert\n2023-11;100,0\n2023-12;100,5\n2024-11;110\n2024-12;110\n"
  tariff: |
    prices:
      AP:
        name: Arbeitspreis
        unit: ct/kWh
        base: 10
        formula: AP_0 * (0,3 + 0,6 * G/G_0)
        adjusts: [01.01.]
        text: Siehe Ziffer 2.6 und Ziffer 6.4 der Ergänzenden Bestimmungen.
    symbols:
      G: {base: 100.2, base_period: 2023-11..2023-12, series: m.csv, window: {months: 2, gap: 0}}
      U: {value: 1}
  findings:
    - weights-sum 10 10
    - no-market-element 10
    - no-cost-element 10
    - typed-reference 12
    - no-source-link 14
    - base-mismatch 14 100.3
    - unused-symbol 15

a slipped decimal mark:
  tariff: |
    prices:
      A:
        name: A
        unit: ct/kWh
        stated:
          2025-01-01: 12,74
          2026-01-01: 131,46
      B: {name: B, unit: ct/kWh, formula: X}
      C: {name: C, unit: €/a, formula: "100 + Y/Y_0"}
    symbols:
      X: {statutory: gas_storage_levy}
      Y: {base: 100, value: 1040}
  findings: [implausible-price 8, large-change 11, large-change 16]

provisional values and a stated mean:
  files:
    m.csv: "Monat;Wert;Status\n2024-11;100;\n2024-12;102;p\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X + Y, adjusts: [01.01.]}
    symbols:
      X: {series: m.csv, window: {months: 2, gap: 0}}
      Y: {series: m.csv, window: {months: 2, gap: 0}, means: {2025-01-01: 100.9}}
  ignore: [no-source-link]
  findings: [provisional 8, mean-mismatch 9 101.0]

an own levy that the law has moved away from:
  tariff: |
    prices:
      A: {name: A, unit: ct/kWh, formula: X}
    symbols:
      X: {statutory: gas_storage_levy, values: {2025-01-01: 0.299}}
  findings: [statutory-mismatch 8 0.289]
  says: [on 2025-07-01]

a warning can be accepted, an error cannot:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: "1", stated: 2}
    symbols:
      U: {value: 1}
      V: {value: 1}
    accept:
      - {code: unused-symbol, subject: U, reason: für später}
      - {code: price-mismatch, reason: passt schon}
  findings: [price-mismatch 6 1.00, unused-symbol 9, bad-value 12]

a hash that cuts a text short:
  tariff: |
    prices:
      A:
        name: Preis #1
        unit: €/a
        base: #BEZUG!
  findings: [cut-text 7, unknown-reference 9]

a surcharge is no weight, a zero is no index, and yellow is no ink:
  files:
    m.csv: "Monat;Wert;Status\n2024-10;118;korrigiert\n2024-11;0;\n2024-12;119;vorl.\n"
  tariff: |
    branding: {color: "#f5c400"}
    prices:
      A: {name: A, unit: €/a, base: 10, formula: "A_0 * (0,5 + 0,4 * X/X_0) + U", adjusts: [01.01.]}
      B: {name: B, unit: €/a, base: 10, formula: "B_0 * (0,5 + 0,5 * X/X_0) + 3", adjusts: [01.01.]}
    symbols:
      X: {base: 100, series: m.csv, window: {months: 3, gap: 0}}
      U: {statutory: gas_storage_levy}
  ignore: [no-source-link]
  findings: ["large-change m.csv:3", pale-color 5, weights-sum 7 10, provisional 10]

a zero in what is known to be an index:
  files:
    m.csv: "Monat;Wert\n2024-10;118\n2024-11;119\n2024-12;0\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 10, formula: A_0 * X/X_0, adjusts: [01.01.]}
    symbols:
      X: {base: 100, base_year: 2021, series: m.csv, window: {months: 3, gap: 0}}
  options: --on 2025-01-01
  ignore: [no-source-link]
  findings: [missing-value 8]
  says: [no value for 2024-12]

prices of one name that one customer would both pay:
  tariff: |
    choices:
      art: {name: Art, options: {a: A, b: B, c: C}}
    prices:
      A1: {name: Grundpreis, unit: €/a, base: 1, when: {art: [a, b]}}
      A2: {name: Grundpreis, unit: €/a, base: 2, when: {art: c}}
      B1: {name: Messpreis, unit: €/a, base: 1, when: {kW: {up_to: 100}}}
      B2: {name: Messpreis, unit: €/a, base: 2, when: {kW: {above: 90}, art: a}}
      C1: {name: Umlage, unit: €/a, base: 1, valid_until: 2025-03-31}
      C2: {name: Umlage, unit: €/a, base: 2, valid_from: 2025-04-01}
      D1: {name: Miete, unit: €/a, base: 1}
      D2: {name: Miete, unit: €/a, base: 2}
  findings: [left-out 10, same-name 11, same-name 15]

customers between a price's alternatives:
  tariff: |
    choices:
      art: {name: Art, options: {a: A, b: B, c: C}, default: a}
    prices:
      A1: {name: Wärmepreis, unit: ct/kWh, base: 12, when: {kW: {up_to: 100}}}
      A2: {name: Wärmepreis, unit: ct/kWh, base: 9, when: {kW: {above: 101}}}
      B1: {name: Grundpreis, unit: €/a, base: 1, when: {art: [a, b]}}
      B2: {name: Grundpreis, unit: €/a, base: 2, when: {art: c}, valid_until: 2025-03-31}
      C1: {name: Miete, unit: €/a, base: 1, when: {art: a, kW: {up_to: 50}}}
      C2: {name: Miete, unit: €/a, base: 2, when: {art: a, kW: {above: 50}}}
      D: {name: Service, unit: €/a, base: 1, when: {art: b}}
  findings: [left-out 8, left-out 10]
  says: ["kW: {above: 100, up_to: 101}", "art: [c]"]

an option without a row:
  tariff: |
    choices:
      art: {name: Art, options: {a: A, b: B, c: C}, default: a}
    prices:
      A: {name: A, unit: €/a, by: art, rows: [{label: a, base: 1}, {label: b, base: 2}]}
      B: {name: B, unit: €/a, base: 1, factor: {by: art, rows: [{label: a, value: 1}, {label: c, value: 2}]}}
      C: {name: C, unit: €/a, by: art, when: {art: [a, b]}, rows: [{label: a, base: 1}, {label: b, base: 2}]}
  findings: [left-out 8, left-out 9]
  says: [No row is for c, No row is for b]

a connection charge per dwelling that recurs:
  tariff: |
    quantities:
      we: {name: Wohnungen, unit: Wohnung, default: 1}
    prices:
      A: {name: Baukostenzuschuss, unit: €/Wohnung, base: 1200}
      B: {name: Hausanschluss, unit: €/Wohnung, once: true, base: 900}
      C: {name: Ablesung, unit: €/Wohnung, base: 12}
  findings: [likely-once 8]

a fuel that is marked as any other cost:
  tariff: |
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.]}
    symbols:
      G: {name: Erdgasindex, role: cost, base: 100, value: 100}
  ignore: [no-source-link, no-market-element]
  findings: [likely-fuel 8]

a waiver in a chain, which stays in the price:
  tariff: |
    prices:
      GP:
        name: Grundpreis
        unit: €/a
        base: 200
        formula: prev(GP) * L/prev(L)
        adjusts: [01.01.]
        first_adjustment: 2026-01-01
        stated: {2026-01-01: {net: 210, reason: Deckel}}
    symbols:
      L: {name: Lohn, base: 100, means: {2026-01-01: 120, 2027-01-01: 132, 2028-01-01: 132}}
  prices: {2027-01-01: {GP: 231.00 274.89}}    # 210 * 132/120
  options: --on 2028-01-01
  ignore: [no-source-link]
  findings: [waiver-in-chain 13]
  says: ["chain_from: formula"]

a waiver for one year, and one for good in the middle of a year:
  tariff: |
    prices:
      GP:
        name: Grundpreis
        unit: €/a
        base: 200
        formula: prev(GP) * L/prev(L)
        adjusts: [01.01.]
        first_adjustment: 2026-01-01
        stated:
          2026-01-01: {net: 210, reason: Deckel, chain_from: formula}
          2027-07-01: {net: 250, reason: Senkung, chain_from: stated}
          2027-10-01: {net: 245, reason: Herbstaktion}
      MP: {name: Messpreis, unit: €/a, formula: GP / 10}
    symbols:
      L: {name: Lohn, base: 100, means: {2026-01-01: 120, 2027-01-01: 132, 2028-01-01: 145.2}}
  prices:
    2026-01-01: {GP: 210.00 249.90, MP: 21.00 24.99}
    2027-01-01: {GP: 264.00 314.16}    # 240 * 132/120
    2028-01-01: {GP: 275.00 327.25}    # 250 * 1,1
  ignore: [no-source-link]
  findings: []

a waiver for one year in a table of stated prices:
  files:
    preise.csv: |
      Preis;Gültig ab;Netto;Grund;Status
      GP;01.01.2026;210,00;Deckel;weiter ab Formel
  tariff: |
    stated: preise.csv
    prices:
      GP: {name: Grundpreis, unit: €/a, base: 200, formula: prev(GP) * L/prev(L), adjusts: [01.01.], first_adjustment: 2026-01-01}
    symbols:
      L: {name: Lohn, base: 100, means: {2026-01-01: 120, 2027-01-01: 132}}
  prices: {2027-01-01: {GP: 264.00 314.16}}

a chain that is to go on from a formula without values:
  tariff: |
    prices:
      GP:
        name: Grundpreis
        unit: €/a
        formula: prev(GP) * L/prev(L)
        adjusts: [01.01.]
        stated: {2025-01-01: {net: 210, reason: Deckel, chain_from: formula}}
    symbols:
      L: {name: Lohn, means: {2025-01-01: 120, 2026-01-01: 132}}
  options: --on 2026-01-01
  ignore: [no-source-link]
  findings: [missing-value 11]

a hyphen that makes a price negative, beside a credit:
  tariff: |
    prices:
      UP: {name: Umlage, unit: €/a, formula: 2 * Gas-Umlage}
      R: {name: Rabatt, unit: €/a, base: -5, formula: R_0 * Gas}
    symbols:
      Gas: {name: Gas, value: 1}
      Umlage: {name: Umlage, value: 3}
  findings: [negative-price 6]
  says: ["'Gas-Umlage' is read as a minus sign"]

references to other documents, and one into the sheet:
  tariff: |
    prices:
      GP: {name: Grundpreis, unit: €/a, base: 1}
    sections:
      a: {title: A, text: Es gilt Ziffer 7 Ihres Vertrags.}
      b: {title: B, text: Es gilt Ziffer 3.2 Satz 1 unserer ergänzenden Bedingungen.}
      c: {title: C, text: Siehe Punkt 4 in Ihrem Vertrag.}
      d: {title: D, text: Siehe Ziffer 2 unseres Preisblatts.}
  findings: [typed-reference 11]

a customer between two alternatives:
  tariff: |
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10}
      GK: {name: Grundpreis klein, unit: €/a, base: 100, when: {kW: {up_to: 20}}}
      GG: {name: Grundpreis groß, unit: €/a, base: 300, when: {kW: {above: 21}}}
  cost: {--kw 20 --kwh 1000: {net: 200.00}}
  refused: {--kw 21 --kwh 1000: "None of the prices GK, GG applies"}
  findings: [left-out 7]

an optional service in two kinds:
  tariff: |
    choices:
      art: {name: Service, default: ohne, options: {ohne: ohne, a: Basis, b: Plus}}
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10}
      SA: {name: Servicepreis Basis, unit: €/a, base: 100, when: {art: a}}
      SB: {name: Servicepreis Plus, unit: €/a, base: 300, when: {art: b}}
  cost: {--kwh 1000: {net: 100.00}}
  findings: []

a cap that the formula has not reached:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X, stated: {net: 12, reason: Wir verzichten auf einen Teil.}}
      B: {name: B, unit: €/a, formula: X, stated: {net: 12, reason: So vereinbart}}
      C: {name: C, unit: €/a, formula: X, stated: {net: 10, reason: Preisdeckel}}
    symbols:
      X: {name: X, value: 11}
  findings: [above-clause 6]
  says: [the clause gives only 11]
