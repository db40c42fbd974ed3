supplier: "Energiegenossenschaft Immenrath eG"
valid_from: "2026-01-01"
style: "clean"
prices:
- name: "Arbeitspreis"
  id: "AP"
  unit: "ct/kWh"
  formula: "prev(AP) * (0,65 * H/prev(H) + 0,35 * W/prev(W))"
  adjusts:
  - "01.01."
  round: "2"
  net: "10,67"
  gross: "12,70"
- name: "Grundpreis"
  id: "GP"
  unit: "€/Monat"
  formula: "prev(GP) * (0,3 + 0,7 * V/prev(V))"
  adjusts:
  - "01.01."
  round: "2"
  net: "43,15"
  gross: "51,35"
- name: "Messpreis"
  unit: "€/a"
  net: "60,00"
  gross: "71,40"
- name: "Sonderablesung"
  unit: "€"
  net: "25,00"
  gross: "29,75"
- name: "Mahnung"
  unit: "€"
  net: "3,00"
  vat: "none"
symbols:
  H:
    base_year: "2021"
    window:
      months: "12"
      gap: "3"
    value: "121,9"
    table: "61241-0004"
    code: "GP19-161023"
  W:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "167,2"
    table: "61111-0006"
    code: "CC13-77"
  V:
    base_year: "2020"
    window:
      months: "12"
      gap: "3"
    value: "121,3"
    table: "61111-0002"
errors: []
