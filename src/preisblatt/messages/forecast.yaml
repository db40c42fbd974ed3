# The forecast.

guess-is-far-off:
  en: >-
    {name} = {figure} is far from {usual}. Check the figure and its unit.
  de: >-
    {name} = {figure} liegt weit von {usual} entfernt. Prüfen Sie Zahl und Einheit.
percent-needs-sign:
  en: Write a change like +5% or -5%, with its sign and above -100%. '{text}' is none.
  de: >-
    Schreiben Sie eine Änderung mit Vorzeichen, etwa +5 % oder -5 %, und über -100 %. „{text}“ ist
    keine.
nothing-to-assume:
  en: >-
    No value of {name} is missing for {day}, so this assumption has no effect. Known values are
    never replaced.
  de: >-
    Für den {day} fehlt kein Wert von {name}; die Annahme bleibt deshalb ohne Wirkung. Bekannte
    Werte werden nie ersetzt.
assumed-index-not-positive:
  en: >-
    {name} is an index, so its value must be above 0. For a change, write it like -5%.
  de: >-
    {name} ist ein Index; sein Wert muss über 0 liegen. Eine Änderung schreiben Sie so: -5 %.
no-symbol-to-assume:
  en: The tariff has no symbol '{id}'. {hint}
  de: Der Tarif hat kein Zeichen „{id}“. {hint}
no-value-to-go-on-from:
  en: A value of {name} is missing, and no earlier one on the same base year can stand in for it.
  de: >-
    Ein Wert von {name} fehlt, und es gibt keinen früheren auf demselben Basisjahr, der für ihn
    stehen könnte.
charge-needs-row:
  en: >-
    {name} has several rows. Name one of {rows}, or move them all by percent, like {name}=+3%.
  de: >-
    {name} hat mehrere Zeilen. Nennen Sie eine von {rows}, oder ändern Sie alle um Prozent, etwa
    {name}=+3%.
no-price-so-far:
  en: >-
    {name} has no price so far that percent could refer to. Give a figure.
  de: >-
    {name} hat keinen bisherigen Preis, auf den sich Prozente beziehen könnten. Geben Sie eine Zahl
    an.
charge-above-clause:
  en: >-
    {name}: {figure} is above the {clause} that the clause is expected to give. That is no waiver.
  de: >-
    {name}: {figure} liegt über den {clause}, die die Klausel voraussichtlich ergibt. Das ist kein
    Verzicht.
year-after-not-known:
  en: >-
    The prices of {day} cannot be worked out, so what the tried prices cost in the year after is not
    known.
  de: >-
    Die Preise zum {day} lassen sich nicht berechnen. Was die ausprobierten Preise im Jahr danach
    kosten, ist deshalb offen.
price-cannot-be-stated-here:
  en: This entry would clash with the price's other stated figures. Enter it in the tariff itself.
  de: >-
    Dieser Eintrag verträgt sich nicht mit den anderen festgesetzten Beträgen des Preises. Tragen
    Sie ihn unter „Tarif bearbeiten“ beim Preis ein.
stated-price-stays:
  en: >-
    Values are still missing. The stated price holds even if the formula gives less in the end. Look
    at it again once all values are there.
  de: >-
    Noch fehlen Werte. Der festgesetzte Preis gilt auch dann, wenn die Formel am Ende weniger
    ergibt. Sehen Sie ihn noch einmal an, sobald alle Werte vorliegen.
forecast-is-not-archived:
  en: This is a forecast. Its figures rest on assumptions, so it does not go into the archive.
  de: Das ist eine Prognose. Ihre Zahlen beruhen auf Annahmen; sie kommt deshalb nicht ins Archiv.
enclosure-is-a-forecast:
  en: >-
    {name} is a forecast. It is internal and rests on assumptions, so it does not go out with
    letters.
  de: >-
    {name} ist eine Prognose. Sie ist intern und beruht auf Annahmen; sie darf keinem Brief
    beiliegen.
