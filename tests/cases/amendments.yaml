# Clause changes. Each figure is worked out in the comment above it.
a new formula on an adjustment day:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: A_0 * G/G_0, adjusts: [01.01.]}
    symbols:
      G: {name: Gas, base: 100, means: {2025-01-01: 110, 2026-01-01: 120}}
    amendments:
      2026-01-01:
        reason: Holz
        prices: {A: {base: 115, formula: A_0 * H/H_0}}
        symbols: {H: {name: Holz, base: 200, means: {2026-01-01: 204, 2027-01-01: 210}}}
  ignore: [no-source-link]
  findings: []
  prices:  # 100 * 1,1; 115 * 1,02; 115 * 1,05
    2025-12-31: {A: 110.00 130.90}
    2026-01-01: {A: 117.30 139.59}
    2027-01-01: {A: 120.75 143.69}

between two adjustments it applies at once, to the latest index values:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: A_0 * G/G_0, adjusts: [01.01.]}
      B: {name: B, unit: €/a, formula: A / 10, adjusts: [01.01.]}
    symbols:
      G: {base: 100, values: {2025-01-01: 110, 2025-03-01: 150}}
    amendments:
      2025-07-01:
        reason: Neu
        symbols: {G: {base: 88}}
  prices:  # 100 * 110/88; 100 * 150/88
    2025-06-30: {A: 110.00 130.90, B: 11.00 13.09}
    2025-07-01: {A: 125.00 148.75, B: 12.50 14.88}
    2026-01-01: {A: 170.45 202.84}

with first_adjustment the price is its new base until then:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: A_0 * G/G_0, adjusts: [01.01.]}
    symbols:
      G: {base: 100, value: 110}
    amendments:
      2025-07-01:
        reason: Neu
        prices: {A: {base: 90, first_adjustment: 2027-01-01}}
  prices:
    2025-07-01: {A: 90.00 107.10}
    2026-01-01: {A: 90.00 107.10}
    2027-01-01: {A: 99.00 117.81}

a chain goes on from the old clause's last price:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: "prev(A) * 1,1", adjusts: [01.01.], first_adjustment: 2026-01-01}
    amendments:
      2027-01-01:
        reason: Neu
        prices: {A: {formula: prev(A) + 5}}
  prices:
    2026-01-01: {A: 110.00 130.90}
    2027-01-01: {A: 115.00 136.85}
    2028-01-01: {A: 120.00 142.80}

a stated price ends with its clause, and amendments build on each other:
  tariff: |
    prices:
      A: {name: A, unit: €/a, stated: 80}
      B: {name: B, unit: €/a, stated: 5}
    amendments:
      2026-01-01:
        reason: Formel
        prices: {A: {base: 100, formula: "A_0 * 1,005"}}
      2027-01-01:
        reason: Ganze Euro
        prices: {A: {round: 1}, B: remove}
  prices:
    2025-01-01: {A: 80.00 95.20}
    2026-01-01: {A: 100.50 119.60, B: 5.00 5.95}
    2027-01-01: {A: 100.5 119.6}
  cost:
    --on 2027-01-01: {net: "100.50"}

rows are replaced whole, in each network:
  tariff: |
    networks: {nord: {name: Nord}, sued: {name: Süd}}
    prices:
      GP: {name: Grundpreis, unit: €/kW/a, base: {nord: 40, sued: 50}}
    amendments:
      2026-01-01:
        reason: Zonen
        prices:
          GP:
            base: remove
            by: kW
            tiers: zones
            rows: [{up_to: 10, base: {nord: 45, sued: 55}}, {base: 30}]
  cost:  # 15 * 50; 10 * 55 + 5 * 30
    --on 2025-01-01 --network sued --kw 15: {net: "750.00"}
    --on 2026-01-01 --network sued --kw 15: {net: "700.00"}

faults in an amendment:
  tariff: |
    prices:
      AP: {name: A, unit: €/a, formula: G}
    symbols:
      G: {value: 1}
    amendments:
      2026-01-01:
        reason: Neu
        prices: {Ap2: {base: 1}, AP: {text: remove}}
        symbols: {G: remove}
  findings: [unknown-symbol 6, unknown-reference 12, unknown-reference 12]
  says: [from the amendment of 2026-01-01 on, "no 'Ap2' to amend", "no 'text' to remove"]

an amendment needs a later day than the first:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 1}
    amendments:
      2025-01-01: {reason: Neu, prices: {A: {base: 2}}}
  findings: [bad-value 8]

an amendment needs its reason:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 1}
    amendments:
      2026-01-01: {prices: {A: {base: 3}}}
  findings: [missing-key 8]

what an amendment leaves behind:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: G + X, text: Der Preis folgt dem Erdgas.}
    symbols:
      G: {name: Erdgasindex, value: 1}
      X: {values: {2025-01-01: 1, 2027-01-01: 3}}
    amendments:
      2026-01-01:
        reason: Neu
        prices: {A: {formula: X + 1}}
        symbols: {X: {values: {2026-01-01: 2}}}
  findings: [stale-text 6, overridden-value 9]

a price that builds on an amended one keeps the index values of its own adjustment:
  tariff: |
    prices:
      EP: {name: E, unit: €/a, formula: U, adjusts: quarterly}
      ZP: {name: Z, unit: €/a, formula: EP, adjusts: [01.01.]}
    symbols:
      U: {values: {2025-01-01: 1, 2025-07-01: 2}}
    amendments: {2025-08-01: {reason: Neu, prices: {EP: {formula: U + 10}}}}
  prices:
    2025-08-01: {EP: 12.00 14.28, ZP: 11.00 13.09}

a value for a later year ends no discount:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: L, adjusts: [01.01.], stated: {2025-01-01: {net: 105, reason: Nachlass}}}
    symbols:
      L: {values: {2025-01-01: 120}}
    amendments: {2025-07-01: {reason: Neu, symbols: {L: {values: {2025-01-01: 120, 2026-01-01: 125}}}}}
  prices:
    2025-07-01: {A: 105.00 124.95}
    2026-01-01: {A: 125.00 148.75}

a new unit for the old figures:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 120}
    amendments:
      2026-01-01: {reason: Monatlich, prices: {A: {unit: €/Monat}}}
  findings: [implausible-price 8]

the old clause's index is no longer kept up:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: G, adjusts: [01.01.]}
    symbols:
      G: {values: {2025-01-01: 120}}
    amendments:
      2026-01-01: {reason: Holz, prices: {A: {formula: "130"}}}
  findings: [stale-value 8]

a new index that begins only with an amendment between adjustments:
  tariff: |
    prices:
      A: {name: A, unit: €/a, formula: "100", adjusts: [01.01.]}
    amendments:
      2025-07-01: {reason: Holz, prices: {A: {formula: H}}, symbols: {H: {values: {2025-07-01: 90}}}}
  options: --on 2025-07-01
  findings: [missing-value 8]
  says: [values of the latest adjustment]

dots are no reason:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 1}
    amendments:
      2026-01-01: {reason: …, prices: {A: {base: 3}}}
  findings: [bad-value 8]

a chain that starts anew from an old base value:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: prev(A) * G/prev(G), adjusts: [01.01.], first_adjustment: 2025-01-01}
    symbols:
      G: {base: 100, means: {2025-01-01: 110, 2026-01-01: 120, 2027-01-01: 126}}
    amendments:
      2026-01-01:
        reason: Neu
        prices: {A: {base: 140, first_adjustment: 2027-01-01}}
  ignore: [no-source-link]
  findings: [stale-value 8]

and from a new one:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: prev(A) * G/prev(G), adjusts: [01.01.], first_adjustment: 2025-01-01}
    symbols:
      G: {base: 100, means: {2025-01-01: 110, 2026-01-01: 120, 2027-01-01: 126}}
    amendments:
      2026-01-01:
        reason: Neu
        prices: {A: {base: 140, first_adjustment: 2027-01-01}}
        symbols: {G: {base: 120}}
  ignore: [no-source-link]
  findings: []
  prices:  # 140 * 126/120
    2027-01-01: {A: 147.00 174.93}

another index under a dated series:
  files:
    i.csv: "Monat;Gas;Holz\n2024-12;110;90\n2025-12;120;95\n"
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 100, formula: A_0 * G/G_0, adjusts: [01.01.]}
    symbols:
      G:
        base: 100
        window: {months: 1, gap: 0}
        series:
          2025-01-01: {file: i.csv, column: Gas}
          2026-01-01: {file: i.csv, column: Holz}
  ignore: [no-source-link]
  findings: [swapped-series 13]

a network that begins later:
  tariff: |
    networks: {nord: {name: Nord}, west: {name: West}}
    prices:
      A: {name: A, unit: €/a, base: {nord: 100, west: {2026-01-01: 140}}}
  findings: [left-out 5]
  says: [west has no prices before 2026-01-01]

chains that are amended on the day of their first adjustment:
  tariff: |
    prices:
      A: {name: A, unit: €/a, base: 10, first_adjustment: 2026-01-01, formula: prev(A) * G/prev(G), adjusts: [01.01.]}
      B: {name: B, unit: €/a, base: 10, first_adjustment: 2026-01-01, formula: prev(B) * G/prev(G), adjusts: [01.01.]}
    symbols:
      G: {name: Gas, base: 100, means: {2026-01-01: 120}}
    amendments:
      2026-01-01: {reason: Neu, prices: {A: {round: 3}, B: {base: 20}}}
  prices: {2026-01-01: {A: 12.000 14.280, B: 24.00 28.56}}
