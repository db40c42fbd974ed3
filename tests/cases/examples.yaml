# The right figures of the four reference sheets. Each price is "net gross".
nord-ost:
  file: tariffs/nord-ost.yaml
  prices:
    2025-01-01: {GP: 55.72 66.31, AP: 12.74 15.16, EP: 1.175 1.398, GU: 0.295 0.351}
  cost:
    --kw 15 --kwh 27000: {GP: 835.80, net: 4672.50, vat: 887.78, gross: 5560.28}
    --kw 160 --kwh 288000: {gross: 59309.60}

drei-netze:
  file: tariffs/drei-netze.yaml
  prices:
    2025-04-01:
      AP ost-mitte: 75.07 89.34
      AP sued-1: 131.94 157.00
      AP sued-2: 135.15 160.82
      GP ost-mitte: 87.50 104.13
      GP sued-1: 63.90 76.05
      GP sued-2: 63.33 75.36
      EP ost-mitte: 6.17 7.34
      EP sued-1: 7.06 8.40
      EP sued-2: 7.04 8.38
      MP sued-1 1: 9.97 11.87
      MP sued-1 2: 15.87 18.88
      MP sued-1 3: 18.99 22.60
      MP sued-1 4: 22.78 27.11
      MP sued-1 5: 27.91 33.22
      MP sued-1 6: 30.31 36.07
      MP sued-1 7: 38.55 45.87
    2025-10-01 --price EP: {EP ost-mitte: 5.46 6.49, EP sued-1: 6.25 7.43, EP sued-2: 6.23 7.41}
  cost:
    # 15 * 63.90 + 27 * 131.94 + 12 * 18.99 + 27 * 7.06
    --kw 15 --kwh 27000 --network sued-1 --meter qn10: {MP: 227.88, net: 4939.38, gross: 5877.86}
  findings: [unshown-values 33]

halbjaehrlich:
  file: tariffs/halbjaehrlich.yaml
  prices:
    2025-10-01: {GP: 22.20 26.42, AP: 13.09 15.58, EP: 2.41 2.87, GSUP: 0.65 0.77, BUP: 0.00 0.00}
  findings: [unshown-values 19]

leistungsstufen:
  file: tariffs/leistungsstufen.yaml
  prices:
    2024-01-01: {AP: 131.46 140.66}
    2024-07-01:
      GP 1: 110.00 130.90
      GP 2: 88.00 104.72
      GP 3: 83.00 98.77
      GP 4: 80.00 95.20
      GP 5: 72.00 85.68
      AP: 131.46 156.44
      EP: 6.56 7.81
  cost:
    --kw 20 --kwh 0: {GP: 2200.00}
    --kw 20,5 --kwh 0: {GP: 1804.00}

musterstadt:
  file: tariffs/musterstadt.yaml
  prices:
    # The first window is the base period. w = 0.70 / 0.78 = 0.897; GU = 0.059 w = 0.052923.
    2023-01-01: {AP: 11.80 12.63, GP 1: 52.00 55.64, GU: 0.053 0.057, Wiederaufnahme: 65.00 77.35}
    # 11.80 * (0.45 * 184.7/165.7 + 0.15 * 131.4/119.5 + 0.10 * 118.1/102.1 + 0.30 * 159.8/116.5)
    2027-01-01: {AP: 14.09 16.77, EP: 1.058 1.259, Mahnung: 1.50 1.50}
  fuel_share:
    # (0.45 * 9.2/165.7 + 0.15 * 0.2/119.5) / (the same + 0.10 * 4.0/102.1 + 0.30 * 2.5/116.5)
    2027-01-01: {AP: "70.9"}
  findings: []

quartier:
  file: tariffs/quartier.yaml
  prices:  # 12,16 * (0,1 + 0,5 * 131,4/131,2 + 0,4 * 159,8/157,3); 58 * (0,4 + 0,6 * 23,75/22,40)
    2027-01-01: {AP: 12.25 14.58, WW: 7.35 8.75, GP 1: 60.10 71.52}
    2026-12-31: {AP: 12.16 14.47}  # 10,40 * (0,1 + 0,5 * 175,5/165,7 + 0,4 * 157,3/116,5)
  cost:  # 1372,00 + 38 * 7,35 + 9 * 60,10 * 0,85 + 12 * 27
    --kw 9 --kwh 11200 --set warmwasser=38 --set ruecklauf=45 --set station=versorger: {GP: 459.77, net: 2435.07, gross: 2897.73}
  findings: []
