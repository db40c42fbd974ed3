# Bad input. Each finding is "code line expected"; the tariff's text starts in line 5.
every fault in one pass:
  tariff: |
    branding: {logo: fehlt.svg}
    prices:
      A: {name: A, unit: €/a, formula: "1", adjust: [01.01.]}
      B: {name: B, unit: €/a, formula: Lhon * 2}
      C: {name: C, unit: €/a, formula: 1 / (Lohn - Lohn)}
      D: {name: D, unit: €/a, formula: "2", stated: 3}
      E: {name: E, unit: €/a, formula: X}
      F: {name: F, unit: €/a, formula: M, adjusts: [01.01.]}
      G: {name: G, name: H, unit: €/a, base: 1, text: "Siehe {ref:steuer}."}
      H: {name: H, unit: €/Woche, base: zwölf}
      I: {unit: €/a, formula: 2 (3)}
      J: {name: J, unit: €/a, formula: A + B + E}
    symbols:
      Lohn: {value: 1}
      X: {formula: Y}
      Y: {formula: X}
      M: {means: {2024-01-01: 1}, source: {name: Q, url: "https://example.org"}}
    sections:
      steuern: {title: T, text: T}
  options: --on 2025-01-01
  findings:
    - missing-file 5
    - unknown-key 7
    - unknown-symbol 8
    - division-by-zero 9
    - price-mismatch 10 2.00
    - duplicate-key 13
    - unknown-reference 13
    - bad-value 14
    - bad-number 14
    - missing-key 15
    - formula-syntax 15
    - circular-reference 19
    - missing-value 21
  says: ["Did you mean 'adjusts'?", "Did you mean 'Lohn'?", "Did you mean 'steuern'?", X → Y → X]

numbers that can be read two ways:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 109,07}
      B: {name: B, unit: €/kW/a, base: 1.370, minimum: 27.000}
      C: {name: C, unit: €/a, base: 1.200}
      D: {name: D, unit: €/a, formula: 5 / 1.000}
  findings: [ambiguous-number 6, ambiguous-number 7, ambiguous-number 8, ambiguous-number 9]

rows need by and tiers, in rising order:
  tariff: |
    prices:
      A: {name: A, unit: €/kW/a, by: kW, rows: [{base: 1}]}
      B: {name: B, unit: €/kW/a, rows: [{up_to: 5, base: 1}]}
      C: {name: C, unit: €/kW/a, by: kW, tiers: steps, rows: [{up_to: 9, base: 1}, {up_to: 5, base: 1}]}
      D: {name: D, unit: ct/kWh, by: kW, tiers: zones, rows: [{base: 1}]}
  findings: [bad-value 6, bad-value 7, bad-value 8, bad-value 9]

a key set in the file and in an include:
  files:
    teil.yaml: "title: Anders\n"
  tariff: |
    include: teil.yaml
    prices: {A: {name: A, unit: €/a, base: 1}}
  findings: [duplicate-key 2]
  says: ["teil.yaml:1"]

an include outside the folder:
  tariff: |
    include: ../fremd.yaml
  findings: [outside-folder 5]

an include of itself:
  tariff: |
    include: tarif.yaml
  findings: [circular-reference 5]

a network without its value:
  tariff: |
    networks: {nord: Nord, sued: Süd}
    prices:
      A: {name: A, unit: €/a, base: {nord: 1}}
      B: {name: B, unit: €/a, base: {nord: 1, süd: 2}}
  findings: [missing-value 7, unknown-key 8]

a month missing inside a series:
  files:
    m.csv: "Monat;Wert\n2024-10;1\n2024-11;1\n2024-12;1\n2025-10;1\n2025-11;...\n2025-12;1\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}
    symbols:
      X: {series: m.csv, window: {months: 3, gap: 0}}
  ignore: [no-source-link]
  findings: [missing-value 8]
  says: [no value for 2025-11,]

a window that cuts a quarter:
  files:
    q.csv: "Quartal;Wert\n2024-Q3;1\n2024-Q4;1\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}
    symbols:
      X: {series: q.csv, window: {months: 3, gap: 1}}
  ignore: [no-source-link]
  findings: [window-mismatch 8]

nothing is carried forward:
  tariff: |
    prices:
      A: {name: A, unit: €/a, adjusts: [01.01.], stated: {2025-01-01: 1}}
      B: {name: B, unit: €/a, adjusts: [01.01.], formula: X + Y}
    symbols:
      X: {means: {2025-01-01: 1}}
      Y: {values: {2025-01-01: 1}, until: 2025-12-31}
  options: --on 2026-01-01
  ignore: [no-source-link]
  findings: [missing-value 6, missing-value 9, missing-value 10]

a chain without a start:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 1, formula: prev(A) * 2, adjusts: [01.01.]}
  findings: [missing-value 6]
  says: [first_adjustment]

a stated price does not hide a division by zero:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: 1/0, stated: 1}
  findings: [division-by-zero 6]

another base year:
  files:
    neu.csv: "Monat;2021=100\n2024-12;125\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}
    symbols:
      X: {base_year: 2015, series: neu.csv, window: {months: 1, gap: 0}}
      Y: {base: 1, base_year: {2020-01-01: 2015, 2025-01-01: 2021}}
  ignore: [no-source-link]
  findings: [base-year-mismatch 8, base-year-mismatch 9]

a tab:
  tariff: "prices:\n\tA: 1\n"
  findings: [yaml-syntax 6]
  says: [Replace the tab]

a colon in a text:
  tariff: |
    prices:
      A:
        name: Achtung: neu
  findings: [yaml-syntax 7]
  says: [needs quotation marks]

aliases that multiply:
  tariff: |
    a: &a [x, x, x, x, x, x, x, x, x, x]
    b: &b [*a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
    c: &c [*b, *b, *b, *b, *b, *b, *b, *b, *b, *b]
    d: &d [*c, *c, *c, *c, *c, *c, *c, *c, *c, *c]
    e: &e [*d, *d, *d, *d, *d, *d, *d, *d, *d, *d]
    f: &f [*e, *e, *e, *e, *e, *e, *e, *e, *e, *e]
  findings: [too-large 10]

a mean lapses even without adjusts:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X}
    symbols:
      X: {means: {2025-01-01: 1}}
  options: --on 2030-01-01
  ignore: [no-source-link]
  findings: [missing-value 8]

points that could be thousands, in a formula and in a billing file:
  files:
    p.csv: "Preis;Gültig ab;Netto\nB;01.01.2025;0,29\nB;01.02.2025;1.175\n"
  tariff: |
    stated: p.csv
    prices:
      A: {name: A, unit: €/a, formula: 1.200 * 2}
      B: {name: B, unit: ct/kWh}
  findings: ["ambiguous-number p.csv:3", ambiguous-number 7]

units that need a quantity, a time or a choice:
  tariff: |
    quantities:
      warm: {name: Warmwasser, unit: m³}
      kalt: {name: Kaltwasser, unit: m³}
    prices:
      A: {name: A, unit: €/GJ, base: 1}
      B: {name: B, unit: €/m³, base: 1}
      C: {name: C, unit: €/m³, per: kW, base: 1}
      D: {name: D, unit: €/kW, base: 1}
      E: {name: E, unit: €/kW/a, once: true, base: 1}
      F: {name: F, unit: €/kW/Woche, base: 1}
      G: {name: G, unit: ct/kWh/Monat, base: 1}
      H: {name: H, unit: €/m³, per: warm, base: 1.200}
  findings: [bad-value 9, bad-value 10, bad-value 11, bad-value 12, bad-value 13, bad-value 14, bad-value 15, ambiguous-number 16]
  says:
    - "quantities:\n      menge: {name: Menge, unit: GJ}"
    - "m³: warm, kalt. Say which this price is for, such as 'per: warm'"
    - "Write €/kW/a or €/kW/Monat, or add 'once: true'"

conditions that are unknown or can never hold:
  tariff: |
    choices:
      station: {name: Station, options: {kunde: K, versorger: V}}
    prices:
      A: {name: A, unit: €/a, base: 1, when: {staton: kunde}}
      B: {name: B, unit: €/a, base: 1, when: {station: mieter}}
      C: {name: C, unit: €/a, base: 1, when: {kW: {above: 100, up_to: 100}}}
      D: {name: D, unit: €/a, base: 1, when: {kW: 100}}
      E: {name: E, unit: €/a, base: 1, when: {station: []}}
      F: {name: F, unit: €/a, by: kW, tiers: steps, rows: [{up_to: 50, base: 1}, {on_request: true}], when: {kW: {above: 50}}}
      G: {name: G, unit: €/a, by: station, rows: [{label: kunde, base: 1}, {label: K, base: 2}]}
      H: {name: H, unit: €/a, base: 1, factor: {by: kW, rows: [{value: 1}, {value: 2}]}}
      I: {name: I, unit: €/a, by: meter, rows: [{label: Qn 1, base: 1, on_request: true}]}
  findings: [unknown-reference 8, unknown-reference 9, bad-value 10, bad-value 11, bad-value 12, bad-value 13, bad-value 14, bad-value 15, bad-value 16]
  says: ["Did you mean 'station'?", "It has: kunde; versorger", "cannot be above 100 and at most 100", can never hold for a row]

a faulty quantity or choice is one fault, whatever uses it:
  tariff: |
    quantities:
      wasser: {name: Wasser}
      kw: {name: Last, unit: kW}
    choices:
      station: {name: Station, options: {kunde: K, versorger: V}, default: niemand}
    prices:
      A: {name: A, unit: €/m³, base: 1, when: {station: kunde}}
      B: {name: B, unit: €/a, base: 1}
  findings: [missing-key 6, duplicate-key 7, unknown-reference 9]

a wage with a thousands point beside one that shows it:
  tariff: |
    prices: {A: {name: A, unit: €/a, formula: 50 * L/L_0}}
    symbols: {L: {base: 2.950, value: "3.100,50"}}
  ignore: [large-change]
  findings: [ambiguous-number 6]
  says: ["stands beside 3100,50", Write 2950]

beside its series, a base value of its own, and the other weights:
  files: {l.csv: "Monat;Lohn\n2024-12;3100\n"}
  tariff: |
    prices: {A: {name: A, unit: €/a, formula: L/L_0 + M/M0 + W, adjusts: [01.01.]}}
    symbols:
      L: {base: 2.950, series: l.csv, window: {months: 1, gap: 0}}
      M: {value: 3100}
      M0: {value: 2.950}
      W: {series: l.csv, window: {months: 1, gap: 0}, weights: [1.100, 900, 40, 40, 40, 40, 40, 40, 40, 40, 800, 950]}
  ignore: [no-source-link, large-change]
  findings: [ambiguous-number 7, ambiguous-number 9, ambiguous-number 10]

a flat amount in a billing file with decimal points:
  files: {p.csv: "Preis;Gültig ab;Netto\nA;01.01.2025;40.50\nB;01.01.2025;1.300\n"}
  tariff: |
    stated: p.csv
    prices: {A: {name: A, unit: €/kW/a}, B: {name: B, unit: €/a}}
  findings: ["ambiguous-number p.csv:3"]

a base value under another letter, and a series with English thousands:
  files: {l.csv: "Monat;Lohn\n2024-12;3,100\n"}
  tariff: |
    prices: {A: {name: A, unit: €/a, formula: L/LB + M/M_0, adjusts: [01.01.]}}
    symbols:
      L: {value: 3100}
      LB: {value: 2.950}
      M: {base: 2950, series: l.csv, window: {months: 1, gap: 0}}
  ignore: [no-source-link, large-change]
  findings: ["ambiguous-number l.csv:2", ambiguous-number 8]
