# Figures worked out separately. Each price is "net gross"; a key adds the network and the row.
ties round up, where floats and Babel round down:
  tariff: |
    prices:
      A: {name: A, unit: ct/kWh, formula: "0,25 * 1,178", round: 3}
      B: {name: B, unit: €/a, formula: "1,005"}
      C: {name: C, unit: €/a, formula: "1 / 3 * 3,015"}
      D: {name: D, unit: €/a, formula: "-1,005"}
      E: {name: E, unit: €/kW/a, stated: "87,50"}
  prices:
    2025-01-01: {A: 0.295 0.351, B: 1.01 1.20, C: 1.01 1.20, D: -1.01 -1.20, E: 87.50 104.13}

kinds of rounding:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: "1,004996", round: [5, 2]}
      B: {name: B, unit: €/a, formula: "1,004996"}
      C: {name: C, unit: €/a, formula: "1,275", round: {step: 0.05}}
      D: {name: D, unit: €/a, formula: "1,2799", round: {places: 2, mode: down}}
      E: {name: E, unit: €/a, formula: "12,5", round: 0}
  prices:
    2025-01-01: {A: 1.01 1.20, B: 1.00 1.19, C: 1.30 1.55, D: 1.27 1.51, E: 13 15}

functions, precedence and pasted signs:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: "10 - 4 - 3 + 24 / 4 / 2 * 5"}
      B: {name: B, unit: €/a, formula: "min(3; 2; 5) + max(1; -1) + round(2/3; 1)"}
      C: {name: C, unit: €/a, base: 2, formula: "C₀ · [η × Wärme / Wärme₀ − 1] + A"}
    symbols:
      η: {value: 3}
      Wärme: {value: 150, base: 100}
  prices:
    2025-01-01: {A: 18.00 21.42, B: 3.70 4.40, C: 25.00 29.75}

gross from the exact net:
  tariff: |
    gross_from: exact_net
    prices:
      A: {name: A, unit: €/a, formula: "75,074"}
  prices:
    2025-01-01: {A: 75.07 89.34}

VAT follows the date and the kind:
  valid_from: 2020-01-01
  tariff: |
    prices:
      A: {name: A, unit: €/a, stated: 100}
      B: {name: B, unit: €, stated: 25, vat: standard}
      C: {name: C, unit: €/a, stated: 10, vat: none}
      D: {name: D, unit: €/Monat, stated: "0,04", vat: standard}
  prices:
    2020-06-30: {A: 100.00 119.00, B: 25.00 29.75, C: 10.00 10.00}
    2020-07-01: {A: 100.00 116.00, B: 25.00 29.00}
    2022-10-01: {A: 100.00 107.00, B: 25.00 29.75}
    2024-03-31: {A: 100.00 107.00}
    2024-04-01: {A: 100.00 119.00}
  cost:
    # 7 % of 100, and 19 % of 0.48; the fee stays out.
    --kw 1 --kwh 1 --on 2023-01-01: {net: 110.48, vat: 7.09, gross: 117.57}

windows over months, quarters and years:
  files:
    m.csv: "Monat;Wert\n2024-06;1\n2024-07;100\n2024-08;101\n2024-09;105\n2024-10;999\n"
    q.csv: "Quartal;Wert\n2024-Q1;1\n2024-Q2;100\n2024-Q3;103\n2024-Q4;999\n"
    y.csv: "Jahr;Wert\n2023;104,5\n2024;999\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: M, adjusts: [15.01.]}
      B: {name: B, unit: €/a, formula: Q, adjusts: [01.01.]}
      C: {name: C, unit: €/a, formula: Y, adjusts: [01.01.]}
      D: {name: D, unit: €/a, formula: W, adjusts: [01.01.]}
    symbols:
      M: {series: m.csv, window: {months: 3, gap: 3}}
      Q: {series: q.csv, window: {months: 6, gap: 3}}
      Y: {series: y.csv, window: {months: 12, gap: 12}}
      W:
        series: m.csv
        window: {months: 3, gap: 3}
        weights: [9, 9, 9, 9, 9, 9, 1, 1, 2, 9, 9, 9]
  prices:
    2025-01-15: {A: 102.00 121.38, B: 101.50 120.79, C: 104.50 124.36, D: 102.75 122.27}

daily quotes:
  files:
    d.csv: "Tag;Kurs\n01.11.2024;10\n15.11.2024;20\n29.11.2024;30\n02.12.2024;40\n30.12.2024;60\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}
      B: {name: B, unit: €/a, formula: Y, adjusts: [01.01.]}
    symbols:
      X: {series: {file: d.csv, daily: all}, window: {months: 2, gap: 0}}
      Y: {series: {file: d.csv, daily: first}, window: {months: 2, gap: 0}}
  prices:
    2025-01-01: {A: 32.00 38.08, B: 25.00 29.75}

a price keeps its adjustment's inputs, one without adjusts follows them:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: X, adjusts: quarterly}
      B: {name: B, unit: €/a, formula: X}
      C: {name: C, unit: €/a, formula: X, base: 7, adjusts: monthly, first_adjustment: 2025-03-01}
      D: {name: D, unit: €/a, formula: X, symbols: {X: {value: 5}}}
    symbols:
      X:
        values: {2025-01-01: 10, 2025-02-10: 20}
  prices:
    2025-02-09: {A: 10.00 11.90, B: 10.00 11.90, C: 7.00 8.33, D: 5.00 5.95}
    2025-02-10: {A: 10.00 11.90, B: 20.00 23.80, C: 7.00 8.33}
    2025-04-01: {A: 20.00 23.80, C: 20.00 23.80}

own values lie over the statutory ones:
  valid_from: 2024-01-01
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: C}
    symbols:
      C: {statutory: co2_price, values: {2026-01-01: 60}, until: 2026-12-31}
  prices:
    2024-12-31: {A: 45.00 53.55}
    2025-01-01: {A: 55.00 65.45}
    2026-01-01: {A: 60.00 71.40}
  options: --on 2027-01-01
  findings: [missing-value 8]
  says: [no value for 2027-01-01, no single CO₂ price]

a chain builds on rounded prices:
  tariff: |
    prices:
      A:
        name: A
        unit: €/a
        base: 10
        formula: prev(A) * (0,5 + 0,5 * I/prev(I))
        adjusts: [01.01.]
        first_adjustment: 2026-01-01
    symbols:
      I:
        role: fuel
        means: {2025-01-01: 100, 2026-01-01: 100.1, 2027-01-01: 200.2}
  prices:
    2025-01-01: {A: 10.00 11.90}
    2026-01-01: {A: 10.01 11.91}
    2027-01-01: {A: 15.02 17.87}
  fuel_share:
    2025-01-01: {A: None}
    2027-01-01: {A: "100.0"}

a chain may start from a stated price, for each row:
  tariff: |
    prices:
      A:
        name: A
        unit: €/a
        formula: prev(A) * I/prev(I)
        adjusts: [01.01.]
        by: meter
        rows: [{label: klein, stated: 10}, {label: groß, stated: 30}]
    symbols:
      I: {values: {2025-01-01: 100, 2026-01-01: 110}}
  prices:
    2026-01-01: {A 1: 11.00 13.09, A 2: 33.00 39.27}

a long chain needs no deep stack:
  valid_from: 2007-01-01
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 0, formula: prev(A) + 1, adjusts: monthly, first_adjustment: 2007-02-01}
  prices:
    2107-01-01: {A: 1200.00 1428.00}

a stated price with a reason is charged until the next adjustment:
  tariff: |
    prices:
      A:
        name: A
        unit: ct/kWh
        formula: "12"
        adjusts: [01.01.]
        stated:
          2025-03-01: {net: 9.5, reason: Preisdeckel}
  prices:
    2025-02-28: {A: 12.00 14.28}
    2025-12-31: {A: 9.50 11.31}
    2026-01-01: {A: 12.00 14.28}

stated prices from a billing system:
  files:
    preise.csv: |
      Export Abrechnung

      PREIS ;Netz;Zeile;Gültig ab;Netto;Brutto
      Arbeitspreis;Nord;;01.01.2025;10,00;11,90
      AP;sued;;01.01.2025;11,125;
      MP;;Qn 6;01.01.2025;1.200,00;1.428,00
  tariff: |
    stated: preise.csv
    networks: {nord: Nord, sued: Süd}
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh}
      MP: {name: Messpreis, unit: EUR/a, by: meter, rows: [{label: Qn 6}]}
  prices:
    2025-01-01: {AP nord: 10.00 11.90, AP sued: 11.125 13.239, MP sued 1: 1200.00 1428.00}

any number may go by network:
  tariff: |
    networks: {a: A, b: B}
    prices:
      P:
        name: P
        unit: €/a
        base: {a: 10, b: 20}
        formula: P_0 * X * Y
        round: {a: 2, b: 1}
    symbols:
      X: {values: {2025-01-01: {a: 1, b: 2}}}
      Y: {values: {a: {2025-01-01: 3}, b: {2024-01-01: 5}}}
  prices:
    2025-01-01: {P a: 30.00 35.70, P b: 200.0 238.0}

steps, zones, flat rows, minimum and started units:
  tariff: |
    prices:
      Z:
        name: Z
        unit: €/kW/a
        by: kW
        tiers: zones
        rows: [{up_to: 10, base: 500, unit: €/a}, {up_to: 100, base: 40}, {base: 30}]
      S:
        name: S
        unit: €/kW/Monat
        by: kW
        tiers: steps
        minimum: 8
        started: true
        rows: [{up_to: 10, base: 5}, {base: 4}]
      E:
        name: E
        unit: €/MWh
        by: kWh
        tiers: zones
        rows: [{up_to: 10000, base: 100}, {base: 80}]
      K:
        name: K
        unit: €/kWh
        by: kW
        tiers: steps
        rows: [{up_to: 10, base: 0.1234}, {base: 0.1}]
      F: {name: F, unit: €/m²/a, base: 2}
  cost:
    --kw 5 --kwh 10000 --m2 80: {Z: 500.00, S: 480.00, E: 1000.00, K: 1234.00, F: 160.00}
    --kw 10 --kwh 10001 --m2 0: {Z: 500.00, S: 600.00, E: 1000.08}
    --kw 10,2 --kwh 100 --m2 0: {Z: 508.00, S: 528.00, K: 10.00}
    --kw 150 --kwh 0 --m2 0: {Z: 5600.00, S: 7200.00}

the fuel share may be negative or above 100 percent:
  tariff: |
    prices:
      AP: {name: A, unit: ct/kWh, base: 10, formula: "AP_0 * F", adjusts: [01.01.]}
      GP: {name: G, unit: €/a, base: 10, formula: "GP_0 * W/W_0", adjusts: [01.01.]}
      Summe: {name: S, unit: €/a, formula: "AP + GP"}
    symbols:
      F: {formula: "0,6 * G/G_0 + 0,4 * W/W_0"}
      G: {role: fuel, base: 100, values: {2025-01-01: 100, 2026-01-01: 90, 2027-01-01: 110}}
      W: {role: market, base: 100, values: {2025-01-01: 100, 2026-01-01: 140, 2027-01-01: 130}}
  fuel_share:
    2026-06-01: {AP: "-60.0", GP: "0.0", Summe: "-12.0"}  # -0.6 / (-0.6 + 1.6), and + 4 below
    2027-01-01: {AP: "150.0"}  # 1.2 / (1.2 - 0.4)
    2028-01-01: {AP: None}

the first adjustment is measured against the base values:
  tariff: |
    prices:
      AP:
        name: A
        unit: ct/kWh
        base: 10
        formula: AP_0 * (0,5 * G/G_0 + 0,5 * W/W_0)
        adjusts: [01.01.]
        first_adjustment: 2026-01-01
    symbols:
      G: {role: fuel, base: 100, means: {2026-01-01: 130}}
      W: {role: market, base: 100, means: {2026-01-01: 110}}
  fuel_share:
    2026-01-01: {AP: "75.0"}

rebasing by a new base value or by a chaining factor:
  files:
    alt.csv: "Monat;Index 2015=100\n2024-12;150\n"
    neu.csv: "Monat;Index 2021=100\n2024-12;125\n2025-12;137,5\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 10, formula: A_0 * X/X_0, adjusts: [01.01.]}
      B: {name: B, unit: €/a, base: 10, formula: B_0 * Y/Y_0, adjusts: [01.01.]}
      C: {name: C, unit: €/a, stated: 10, formula: prev(C) * X/prev(X), adjusts: [01.01.]}
    symbols:
      X:
        base: {2025-01-01: 120, 2026-01-01: 100}
        base_year: {2025-01-01: 2015, 2026-01-01: 2021}
        series: {2025-01-01: alt.csv, 2026-01-01: neu.csv}
        window: {months: 1, gap: 0}
      Y:
        base: 120
        base_year: 2015
        chain_factor: {2021: 1.2}
        series: neu.csv
        window: {months: 1, gap: 0}
  prices:
    2025-01-01: {A: 12.50 14.88, B: 12.50 14.88}
    2026-01-01: {A: 13.75 16.36, B: 13.75 16.36, C: 11.00 13.09}

includes merge, and their paths start from their own folder:
  files:
    teile/x.yaml: "symbols:\n  X: {series: x.csv, window: {months: 1, gap: 0}}\n"
    teile/x.csv: "Monat;Wert\n2024-12;3\n"
  tariff: |
    include: [teile/x.yaml]
    prices:
      A: {name: A, unit: €/a, formula: X * Y, adjusts: [01.01.]}
    symbols:
      Y: {value: 2}
  prices:
    01.01.2025: {A: 6.00 7.14}

a chain crosses a rebasing that only the files tell of, also through a derived symbol:
  valid_from: 2023-01-01
  files:
    alt.csv: "Index 2015=100\nJahr;Wert\n2022;120,0\n2023;132,0\n"
    neu.csv: "Index 2021=100\nJahr;Wert\n2023;110,0\n2024;121,0\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, stated: 10, formula: prev(A) * L/prev(L), adjusts: [01.01.]}
      B: {name: B, unit: €/a, stated: 10, formula: prev(B) * K/prev(K), adjusts: [01.01.]}
      C: {name: C, unit: €/a, formula: M/M_0, adjusts: [01.01.]}
    symbols:
      K: {formula: round(L; 1)}
      L: {series: &dateien {2023-01-01: alt.csv, 2025-01-01: neu.csv}, window: {months: 12, gap: 0}}
      M: {base: 120, series: *dateien, window: {months: 12, gap: 0}}
  prices:
    2025-01-01 --price A --price B: {A: 12.10 14.40, B: 12.10 14.40}
  ignore: [no-source-link]
  findings: [base-year-mismatch 12]

prev() goes back to an adjustment before the tariff starts:
  valid_from: 2024-07-01
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 10, formula: prev(A) * L/prev(L), adjusts: [01.01.], first_adjustment: 2024-01-01}
    symbols:
      L: {base: 100, values: {2024-01-01: 100, 2024-04-01: 110, 2025-01-01: 120}}
  prices:
    2025-01-01: {A: 12.00 14.28}

a sum of a price and a levy that is older than the tariff:
  tariff: |
    prices:
      A: {name: A, unit: ct/kWh, stated: 10}
      S: {name: S, unit: ct/kWh, formula: A + BU}
    symbols:
      BU: {statutory: balancing_levy_rlm}
  prices:
    2025-01-01: {S: 10.00 11.90}

the fuel share of a derived chain, a reset base price and a lag:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 10, first_adjustment: 2026-01-01, formula: prev(A) * K/prev(K), adjusts: [01.01.]}
      B:
        name: B
        unit: €/a
        base: {2025-01-01: 10, 2026-01-01: 12}
        formula: B_0 * K
        adjusts: [01.01.]
        symbols:
          G: {role: fuel, base: &basis {2025-01-01: 100, 2026-01-01: 120}, values: {2025-01-01: 120, 2026-01-01: 132}}
          W: {role: market, base: *basis, values: {2025-01-01: 120, 2026-01-01: 132}}
      C: {name: C, unit: €/a, formula: G + prev(L), adjusts: [01.01.]}
    symbols:
      K: {formula: "0,5 * G/G_0 + 0,5 * W/W_0"}
      G: {role: fuel, base: 100, means: {2025-01-01: 100, 2026-01-01: 110}}
      W: {role: market, base: 100, means: {2026-01-01: 130}}
      L: {role: cost, means: {2024-01-01: 100, 2025-01-01: 130}}
  prices:
    2026-01-01: {A: 12.00 14.28, B: 13.20 15.71, C: 240.00 285.60}
  fuel_share:
    2026-01-01: {A: "25.0", B: "50.0", C: "25.0"}
