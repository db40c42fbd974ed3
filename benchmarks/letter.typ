// The first page of our letter. Typst is spared the page of reasons and the enclosed sheet.
#let customer = sys.inputs
#let brand = rgb("#17527a")
#set document(title: "Ihre Fernwärmepreise", date: datetime(year: 2026, month: 11, day: 23))
#set text(font: "Source Sans Pro", size: 10pt, lang: "de")
#set page(
  margin: (left: 25mm, right: 20mm, top: 17mm),
  footer: text(7.5pt)[Stadtwerke Musterstadt GmbH · Sitz: Musterstadt · Amtsgericht Musterstadt, HRB 0000],
)
#set table(stroke: (x: none, y: 0.5pt + gray), align: (x, _) => if x > 0 { right } else { left })

#grid(
  columns: (14mm, 1fr, auto),
  image("logo.svg", width: 11mm, alt: "Logo"),
  text(13pt, brand, weight: 600)[Stadtwerke Musterstadt GmbH],
  text(8pt)[Am Heizwerk 1, 01234 Musterstadt \ stadtwerke-musterstadt.example],
)
#v(28mm)
#grid(
  columns: (100mm, 1fr),
  [Frau Erika #customer.name \ Lindenweg 12 \ 01234 Musterstadt],
  [Kundennummer #customer.number \ Tarif Musterstadt Wärme \ 23\. November 2026],
)
#v(20mm)
= Ihre Fernwärmepreise ab 1. Januar 2027
Sehr geehrte Frau #customer.name,

zum 1. Januar 2027 steigen die Preise für Ihre Fernwärme.

#block(fill: brand.lighten(90%), inset: 2.5mm, width: 100%)[
  Bei gleichem Verbrauch zahlen Sie #customer.cost mehr im Jahr, das sind 10,96 € im Monat. \
  Die Kosten steigen vor allem, weil Erdgas teurer geworden ist.
]

#table(
  columns: (1fr, auto, auto, auto, auto, auto),
  table.header[Preisbestandteil][bisher netto][neu netto][bisher brutto][neu brutto][Einheit],
  [Arbeitspreis], [13,67], [14,09], [16,27], [*16,77*], [ct/kWh],
  [Emissionspreis], [0,976], [1,058], [1,161], [*1,259*], [ct/kWh],
  [*Verbrauchspreis gesamt*], [*14,646*], [*15,148*], [*17,429*], [*18,026*], [ct/kWh],
  [Grundpreis], [56,86], [58,16], [67,66], [*69,21*], [€/kW/a],
  [Messpreis], [101,64], [103,52], [120,95], [*123,19*], [€/a],
)

== Was das für Sie bedeutet
#table(
  columns: (1fr, 27mm, 27mm, 27mm),
  table.header[Beträge brutto][bisher][neu][Änderung],
  [Jahreskosten], customer.cost, strong(customer.cost), [+131,49 €],
  [Abschlag, monatlich], [345,00 €], [*356,00 €*], [+11,00 €],
)
Die Beträge gelten für ein volles Jahr. Abgerechnet wird Ihr tatsächlicher Verbrauch.

Ihren Abschlag passen wir entsprechend an (§ 25 Abs. 2 AVBFernwärmeV). Der neue Abschlag ist erstmals
am 15. Januar 2027 fällig.
