style: sloppy
supplier: "Gemeindewerke Trebenau-Ost"
valid_from: "2024-01-01"
prices:
- name: "Arbeitspreis"
  id: "AP"
  unit: "€/MWh"
  net: "132,74"
  gross: "142,03"
  base: "58,30"
  formula: "AP_0 * (0,7 * E/E_0 + 0,3 * FW/FW_0) + 0,224 * CO2"
  adjusts:
  - "01.01."
- name: "Grundpreis"
  id: "GP"
  unit: "€/kW/Monat"
  net: "3,31"
  gross: "3,54"
  base: "3,15"
  formula: "GP_0 * (0,6 + 0,4 * L/L_0)"
  adjusts:
  - "01.01."
- name: "Messgebühr"
  unit: "?"
  net: "48,00"
  gross: "57,12"
- name: "Mahnung"
  unit: "€"
  net: "3,00"
  vat: "none"
- name: "Sperrung"
  unit: "€"
  net: "45,00"
  vat: "none"
symbols:
  E:
    base: "?"
    base_year: "2015"
    window:
      months: "12"
      gap: "1"
    value: "214,6"
    code: "GP09-352227"
  FW:
    base: "96,8"
    base_year: "2020"
    window:
      months: "12"
      gap: "1"
    value: "164,3"
  L:
    base: "3112,40"
    window: "?"
    value: "3498,75"
  CO2:
    value: "45"
errors:
- printed: "57,12"
  expected: "51,36"
  what: "gross Messgebühr is computed with 19 % instead of the stated 7 %"
