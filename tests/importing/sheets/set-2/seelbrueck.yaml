style: clean
supplier: "Calorvia Contracting GmbH"
valid_from: "2027-01-01"
prices:
- name: "Bereitstellungspreis"
  id: "BP"
  unit: "€/m²/Monat"
  net: "0,620"
  gross: "0,738"
  formula: "prev(BP) * (0,6 + 0,4 * V/prev(V))"
  adjusts:
  - "01.01."
  round: "3"
- name: "Arbeitspreis"
  id: "AP"
  unit: "ct/kWh"
  net: "13,06"
  gross: "15,54"
  formula: "prev(AP) * (0,65 * S/prev(S) + 0,35 * M/prev(M))"
  adjusts:
  - "01.01."
  round: "2"
- name: "Abrechnungspreis"
  unit: "€/a"
  net: "84,00"
  gross: "99,96"
- name: "Warmwasserpreis"
  unit: "€/m³"
  net: "9,80"
  gross: "11,66"
- name: "Nutzerwechsel"
  unit: "€"
  net: "29,00"
  gross: "34,51"
symbols:
  S:
    base_year: "2021"
    window:
      months: "12"
      gap: "6"
    value: "118,6"
    table: "61241-0004"
    code: "GP19-3511"
  M:
    base_year: "2020"
    window:
      months: "12"
      gap: "6"
    value: "165,9"
    table: "61111-0006"
    code: "CC13-77"
  V:
    base_year: "2020"
    window:
      months: "12"
      gap: "6"
    value: "123,3"
    table: "61111-0002"
errors: []
