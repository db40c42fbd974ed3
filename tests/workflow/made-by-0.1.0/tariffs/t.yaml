# Erfundene Beispielwerte.
format: 1
title: Klein
valid_from: 2025-01-01
supplier: {name: Stadtwerke Test, email: post@test.example, seat: Ort, register_entry: HRB 1, directors: E. Muster}
prices:
  AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: "AP_0 * (0,5 * G/G_0 + 0,5 * W/W_0)", adjusts: [01.01.]}
  GP:
    name: Grundpreis
    unit: €/kW/a
    formula: GP_0 * (0,5 + 2 * W/W_0 - 1,5)
    adjusts: [01.01.]
    by: kW
    tiers: steps
    rows: [{up_to: 20, base: 50}, {up_to: 500, base: 40}]
symbols:
  G: {name: Gasindex, role: fuel, base: 100, means: {2025-01-01: 100, 2026-01-01: 115}, source: &q {name: erfunden, url: "https://example.org"}}
  W: {name: Marktindex, role: market, base: 100, means: {2025-01-01: 100, 2026-01-01: 105}, source: *q}
notices: {enclose_sheet: false}
