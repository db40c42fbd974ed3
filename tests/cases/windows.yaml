# Key dates, the delivery year, and stated prices. Figures worked out separately.
a wage on a key date:
  valid_from: 2021-04-01
  tariff: |
    prices:
      GP: {name: G, unit: €/kW/a, base: 40, formula: "GP_0 * (0,5 + 0,5 * L/L_0)", adjusts: [01.04., 01.10.]}
    symbols:
      L: {base: 17.57, values: {2021-01-01: 18.30, 2021-04-01: 18.59}, window: {months: 1, gap: 2}}
  prices:
    2021-04-01: {GP: 40.83 48.59}
    2021-10-01: {GP: 41.16 48.98}

each month counts with the value on its first day:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: L, adjusts: [01.01.]}
      B: {name: B, unit: €/a, formula: K}
    symbols:
      L: {values: {2023-01-01: 100, 2024-03-02: 112, 2024-10-01: 124}, window: {months: 12, gap: 0}}
      K: {values: {2024-01-01: 10, 2025-02-15: 16}, window: {months: 3, gap: 1}}
  prices:  # A: (3 * 100 + 6 * 112 + 3 * 124) / 12. B takes in March from May on.
    2025-04-30: {A: 112.00 133.28, B: 10.00 11.90}
    2025-05-01: {B: 12.00 14.28}
    2025-06-01: {B: 14.00 16.66}
    2025-07-01: {B: 16.00 19.04}

a key date before the first value, and across a rebasing:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: L, adjusts: [01.01.]}
      B: {name: B, unit: €/a, formula: K/K_0, adjusts: [01.01.]}
    symbols:
      L: {values: {2024-12-01: 1}, window: {months: 1, gap: 2}}
      K: {values: {2024-01-01: 120, 2025-01-01: 100}, window: {months: 1, gap: 2}, base: {2020-01-01: 110, 2025-01-01: 90}, base_year: {2020-01-01: 2015, 2025-01-01: 2021}}
  options: --on 2025-01-01
  ignore: [no-source-link]
  findings: [missing-value 9, base-year-mismatch 10]
  says: [no value for 2024-10-01]

the delivery year is provisional until its values are in:
  valid_from: 2024-01-01
  files:
    g.csv: "2024-Q1;120\n2024-Q2;100\n2024-Q3;100\n2024-Q4;110\n2025-Q1;130\n"
  tariff: |
    prices:
      AP:
        name: Wärme
        unit: ct/kWh
        vat: standard
        base: 10
        formula: AP_0 * G/G_0
        adjusts: [01.01.]
        stated: {2024-01-01: {net: 10.50, gross: 12.50, provisional: true}, 2025-01-01: {net: 12, provisional: true}}
    symbols:
      G: {base: 100, series: g.csv, window: {months: 12, gap: -12}, weights: [170, 150, 130, 80, 40, 13, 14, 13, 30, 80, 120, 160]}
  prices:  # (450 * 120 + 133 * 100 + 57 * 100 + 360 * 110) / 1000 = 112,6
    2024-01-01: {AP: 11.26 13.40}
    2025-01-01: {AP: 12.00 14.28}
  provisional:
    2024-01-01: {AP: "False"}
    2025-01-01: {AP: "True"}
  ignore: [no-source-link, no-market-element, no-cost-element]
  findings: []

a forecast for a quarter:
  valid_from: 2018-07-01
  files:
    g.csv: "2018-07;100\n"
  tariff: |
    prices:
      AP: {name: A, unit: ct/kWh, formula: G, round: 3, adjusts: quarterly, stated: {net: 7.342, provisional: true}}
    symbols:
      G: {name: G, series: g.csv, window: {months: 3, gap: -3}}
  prices:
    2018-07-01: {AP: 7.342 8.737}
  provisional:
    2018-07-01: {AP: "True"}
  sheet: ["8,737 ct/kWh brutto, vorläufig", Juli bis September des Lieferjahres]

a last value is not known to hold through the delivery year:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: L, adjusts: [01.01.]}
      B: {name: B, unit: €/a, formula: K, adjusts: [01.01.]}
    symbols:
      L: {values: {2025-01-01: 10}, window: {months: 12, gap: -12}}
      K: {values: {2025-01-01: 10}, until: 2025-12-31, window: {months: 12, gap: -12}}
  provisional:
    2025-01-01: {A: "True", B: "False"}

gross prices alone:
  valid_from: 2024-01-01
  tariff: |
    prices:
      AP: {name: A, unit: ct/kWh, stated: {gross: 7.5}}
      GP: {name: G, unit: €/a, stated: {gross: 500}}
  prices:
    2024-01-01: {AP: 7.01 7.50, GP: 467.29 500.00}
    2024-04-01: {AP: 6.30 7.50, GP: 420.17 500.00}
  cost:
    --kwh 20000 --on 2024-04-01: {AP: 1260.50, gross: 2000.00}
    --kwh 20000 --on 2024-01-01: {AP: 1401.87, gross: 2000.00}
  sheet: ["7,50 ct/kWh brutto", Vereinbart sind die Bruttopreise]

a gross alone beside a formula:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: "10", stated: {gross: 11.90}}
      B: {name: B, unit: €/a, formula: "10", stated: {gross: 11, reason: Deckel}}
      C: {name: C, unit: €/a, formula: "10", stated: {gross: 11}}
      D: {name: D, unit: €/a, stated: {reason: vergessen}}
  findings: [price-mismatch 8 10.00, missing-key 9]

a gross with more places is printed with them while its rate holds:
  valid_from: 2013-01-01
  tariff: |
    prices:
      A: {name: A, unit: ct/kWh, stated: {net: 3.5, gross: 4.165}}
      B: {name: B, unit: ct/kWh, formula: "3,5", stated: {net: 3.5, gross: 4.165}}
      C: {name: C, unit: €/a, formula: "10", stated: {gross: 11, reason: Deckel}}
  prices:
    2013-01-01: {A: 3.50 4.165, B: 3.50 4.165, C: 9.24 11.00}
    2020-07-01: {A: 3.50 4.06, C: 9.48 11.00}
  sheet: ["A 3,50 4,165", "3,50 · 1,19 = 4,165"]

the reduced rate:
  valid_from: 2020-01-01
  tariff: |
    prices:
      W: {name: W, unit: €/a, vat: reduced, base: 100}
  prices:
    2020-06-30: {W: 100.00 107.00}
    2020-07-01: {W: 100.00 105.00}
    2021-01-01: {W: 100.00 107.00}

gross and provisional prices from a billing system:
  files:
    p.csv: "Preis;Gültig ab;Brutto;Status\nA;01.01.2025;9,10;aktiv\nB;01.01.2025;119;Vorläufig\n"
  tariff: |
    stated: p.csv
    prices:
      A: {name: A, unit: ct/kWh}
      B: {name: B, unit: €/a}
  prices:
    2025-01-01: {A: 7.65 9.10, B: 100.00 119.00}
  provisional:
    2025-01-01: {A: "False", B: "True"}

a gap for each day of adjustment:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: A_0 * L/L_0, adjusts: [01.04., 01.10.]}
      B: {name: B, unit: €/a, base: 200, formula: B_0 * L/L_0}
    symbols:
      L:
        base: 100
        window: {months: 12, gap: {01.04.: 3, 01.10.: 9}}
        series: {figures: {2023: 105, 2024: 110, 2025: 120}}
  ignore: [no-source-link]
  findings: []
  prices:  # the calendar year before the latest adjustment
    2025-03-31: {A: 105.00 124.95, B: 210.00 249.90}
    2025-04-01: {A: 110.00 130.90, B: 220.00 261.80}
    2025-10-01: {A: 110.00 130.90, B: 220.00 261.80}
    2026-04-01: {A: 120.00 142.80, B: 240.00 285.60}
