# General provisions that several examples share. They are sample text, not legal advice.
sections:
  ersatzindex:
    title: Wegfall eines Index
    text: |
      Stellt das Statistische Bundesamt einen Index ein, gilt der Nachfolgeindex, den es benennt.
      Benennt es keinen, gilt der veröffentlichte Index, der dem bisherigen sachlich am nächsten
      steht. Für Werte aus anderen Quellen gilt dasselbe.

  brennstoffwechsel:
    title: Wechsel des Brennstoffs
    text: |
      Wechseln wir auf Dauer den Hauptbrennstoff, dürfen und müssen wir die Formel in {ref:AP} so
      ändern, dass sie den neuen Brennstoff abbildet (§ 4 Abs. 2 und § 24 Abs. 4 AVBFernwärmeV).
      Den Wechsel und die neue Formel teilen wir Ihnen mindestens sechs Wochen vorher mit.

  abgaben:
    title: Neue Steuern, Abgaben und Umlagen
    text: |
      Kommen nach Vertragsschluss Steuern, Abgaben oder ähnliche gesetzliche Lasten hinzu, die sich
      auf Beschaffung, Transport, Verteilung oder Verbrauch der Wärme auswirken, geben wir sie ab
      ihrem Inkrafttreten weiter. Dazu sind wir berechtigt und verpflichtet, bei Entlastungen
      ebenso wie bei Belastungen; beides verrechnen wir miteinander. Sie erfahren davon spätestens
      mit der nächsten Rechnung.

  abgabenhoehe:
    title: Spätere Änderungen solcher Lasten
    text: |
      Steigt oder sinkt eine solche Last später, verfahren wir ebenfalls nach {ref:abgaben}.
