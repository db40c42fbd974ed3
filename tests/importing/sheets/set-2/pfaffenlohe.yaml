style: sloppy
supplier: "Biogas Pfaffenlohe GbR"
valid_from: "2027-01-01"
prices:
- name: "Arbeitspreis"
  id: "AP"
  unit: "ct/kWh"
  net: "8,12"
  gross: "9,84"
  base: "7,50"
  formula: "AP_0 * (0,5 * A/A_0 + 0,5 * W/W_0)"
  adjusts:
  - "01.01."
  round: "2"
- name: "Grundpreis"
  id: "GP"
  unit: "€/Monat"
  net: "27,40"
  gross: "32,61"
  base: "?"
  formula: "GP_0 * (0,5 + 0,5 * V/V_0)"
  adjusts:
  - "01.01."
  round: "2"
- name: "Heizwasser nachfüllen"
  unit: "€/m³"
  net: "12,00"
  gross: "14,28"
- name: "Mahnungen"
  unit: "€"
  net: "4"
  vat: "none"
symbols:
  A:
    base: "128,4"
    base_year: "2020"
    window: "?"
    value: "139,1"
  W:
    base: "152,7"
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "165,3"
    code: "CC13-77"
  V:
    base: "?"
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "124,0"
errors:
- printed: "9,84"
  expected: "9,66"
  what: "gross Arbeitspreis"
