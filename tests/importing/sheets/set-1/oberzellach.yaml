supplier: "Gemeindewerke Oberzellach"
valid_from: "2024-01-01"
prices:
- name: "Grundpreis"
  id: "GP"
  unit: "€/kW/a"
  net: "36,84"
  gross: "39,42"
  base: "33,00"
  formula: "GP_0 * (0,4 + 0,3 * L/L_0 + 0,3 * I/I_0)"
  adjusts:
  - "01.01."
- name: "Arbeitspreis"
  id: "AP"
  unit: "ct/kWh"
  net: "14,27"
  gross: "15,27"
  base: "6,90"
  formula: "AP_0 * (0,2 + 0,5 * Gas/Gas_0 + 0,3 * FW/FW_0)"
  adjusts:
  - "01.01."
- name: "Zählermiete"
  unit: "€/Monat"
  by: "meter"
  rows:
  - label: "DN 20"
    net: "6,10"
    gross: "6,53"
  - label: "DN 25"
    net: "8,70"
    gross: "9,31"
  - label: "DN 40"
    net: "14,30"
    gross: "15,30"
  - label: "DN 50"
    net: "21,90"
    gross: "23,43"
- name: "Mahngebühr"
  unit: "€"
  net: "4,00"
  vat: "none"
- name: "Wiederanschluss"
  unit: "€"
  net: "55,00"
symbols:
  L:
    base: "101,8"
    base_year: "2020"
    window: "?"
    table: "62221-0002"
  I:
    base: "?"
    base_year: "2015"
    window: "?"
  Gas:
    base: "96,3"
    base_year: "2015"
    window:
      months: "12"
      gap: "1"
  FW:
    base: "97,1"
    base_year: "2020"
    window:
      months: "12"
      gap: "1"
    code: "CC13-77"
errors: []
style: sloppy
