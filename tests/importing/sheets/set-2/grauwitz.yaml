style: clean
supplier: "Fernheizwerk Grauwitz GmbH"
valid_from: "2025-10-01"
prices:
- name: "Jahresgrundpreis"
  id: "JGP"
  unit: "€/m²/a"
  net: "6,13"
  gross: "7,29"
  base: "5,84"
  formula: "JGP_0 * (0,55 + 0,45 * L/L_0)"
  adjusts:
  - "01.04."
  - "01.10."
  round:
  - "4"
  - "2"
- name: "Arbeitspreis"
  id: "AP"
  unit: "€/MWh"
  net: "106,44"
  gross: "126,66"
  base: "76,90"
  formula: "AP_0 + 0,62 * (HEL - HEL_0) + 0,35 * (FW - FW_0)"
  adjusts:
  - "01.04."
  - "01.10."
  round:
  - "4"
  - "2"
- name: "Gasumlagenpreis"
  id: "GUP"
  unit: "€/MWh"
  net: "2,11"
  gross: "2,51"
  base: "0,43"
  formula: "GUP_0 * SU/SU_0"
  adjusts:
  - "01.01."
  - "01.07."
  round:
  - "4"
  - "2"
- name: "Vergebliche Anfahrt"
  unit: "€"
  net: "38,00"
  gross: "45,22"
- name: "Befundprüfung des Zählers"
  unit: "€"
  net: "165,00"
  gross: "196,35"
- name: "Inkassogang"
  unit: "€"
  net: "22,00"
  vat: "none"
symbols:
  HEL:
    base: "72,40"
    window:
      months: "6"
      gap: "1"
    value: "81,15"
  FW:
    base: "97,3"
    base_period: "2021-01..2021-12"
    base_year: "2020"
    window:
      months: "6"
      gap: "1"
    value: "166,2"
    table: "61111-0006"
    code: "CC13-77"
  L:
    base: "101,4"
    base_period: "2021-01..2021-12"
    base_year: "2020"
    window:
      months: "12"
      gap:
        "01.04.": "3"
        "01.10.": "9"
    value: "112,4"
    table: "62231-0001"
    code: "WZ08-D"
  SU:
    base: "0,059"
    value: "0,289"
errors: []
