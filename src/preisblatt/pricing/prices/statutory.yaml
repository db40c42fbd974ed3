# Figures that the law, or a body acting under it, has set. Each value holds until the next.
# `known_until` is the last day for which the table is known; "open" means until the law changes.
# `source` and `unit` are printed on sheets, so they are German. `set_by` names who goes on setting
# the figure after `known_until`, so that a tariff only copies it.

vat_reduced:
  unit: "%"
  source: Umsatzsteuergesetz, § 12 Abs. 2 und § 28
  url: https://www.gesetze-im-internet.de/ustg_1980/
  known_until: open
  values:
    1983-07-01: 7
    2020-07-01: 5
    2021-01-01: 7

vat_standard:
  unit: "%"
  source: Umsatzsteuergesetz, §§ 12 und 28
  url: https://www.gesetze-im-internet.de/ustg_1980/
  known_until: open
  values:
    1983-07-01: 14
    1993-01-01: 15
    1998-04-01: 16
    2007-01-01: 19
    2020-07-01: 16
    2021-01-01: 19

vat_heat:
  unit: "%"
  source: Umsatzsteuergesetz, §§ 12 und 28
  url: https://www.gesetze-im-internet.de/ustg_1980/
  known_until: open
  values:
    1983-07-01: 14
    1993-01-01: 15
    1998-04-01: 16
    2007-01-01: 19
    2020-07-01: 16
    2021-01-01: 19
    2022-10-01: 7
    2024-04-01: 19

# 2026 has a corridor of 55 to 65 €/t and no single price, so a tariff must say which it takes.
co2_price:
  unit: €/t
  source: Brennstoffemissionshandelsgesetz (BEHG), § 10
  url: https://www.gesetze-im-internet.de/behg/__10.html
  known_until: 2025-12-31
  values:
    2021-01-01: 25
    2022-01-01: 30
    2023-01-01: 30
    2024-01-01: 45
    2025-01-01: 55

# The levies' figures are taken from press reports of Trading Hub Europe's announcements.
gas_storage_levy:
  unit: ct/kWh
  source: Trading Hub Europe, Umlage nach § 35e EnWG
  url: https://www.tradinghub.eu/
  set_by: Trading Hub Europe
  known_until: open
  before: 0,000
  values:
    2022-10-01: 0,059
    2023-07-01: 0,145
    2024-01-01: 0,186
    2024-07-01: 0,250
    2025-01-01: 0,299
    2025-07-01: 0,289
    2026-01-01: 0,000

balancing_levy_rlm:
  unit: ct/kWh
  source: Trading Hub Europe, RLM-Bilanzierungsumlage
  url: https://www.tradinghub.eu/
  set_by: Trading Hub Europe
  known_until: 2026-09-30
  values:
    2021-10-01: 0,000
    2022-10-01: 0,390
    2023-10-01: 0,000

balancing_levy_slp:
  unit: ct/kWh
  source: Trading Hub Europe, SLP-Bilanzierungsumlage
  url: https://www.tradinghub.eu/
  set_by: Trading Hub Europe
  known_until: 2026-09-30
  values:
    2021-10-01: 0,000
    2022-10-01: 0,570
    2023-10-01: 0,000

# Natural gas, by its net calorific value.
gas_emission_factor:
  unit: t/GJ
  source: Emissionsberichterstattungsverordnungen 2022 und 2030 (EBeV)
  url: https://www.gesetze-im-internet.de/ebev_2030/
  known_until: 2030-12-31
  values:
    2021-01-01: 0,056
    2023-01-01: 0,0558

# Net GJ in one billed MWh of natural gas.
gas_energy_content:
  unit: GJ/MWh
  source: Emissionsberichterstattungsverordnungen 2022 und 2030 (EBeV)
  url: https://www.gesetze-im-internet.de/ebev_2030/
  known_until: 2030-12-31
  values:
    2021-01-01: 3,2508
