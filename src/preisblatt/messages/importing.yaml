# Reading a supplier's own price sheet: its questions, and the audit.

ask-title:
  en: What is the tariff called?
  de: Wie heißt der Tarif?
ask-first-day:
  en: From which day do these prices apply?
  de: Ab welchem Tag gelten diese Preise?
ask-supplier:
  en: What is the supplier's full name?
  de: Wie heißt Ihr Unternehmen mit vollem Namen?
ask-price-name:
  en: What is the price {name} called?
  de: Wie heißt der Preis {name}?
ask-unit:
  en: >-
    {name}: what is its unit?
  de: >-
    {name}: In welcher Einheit gilt der Preis?
ask-formula:
  en: >-
    {name}: what is its formula?
  de: >-
    {name}: Wie lautet die Formel?
ask-base-price:
  en: >-
    {name}: what is its net base price?
  de: >-
    {name}: Wie hoch ist der Basispreis, netto?
ask-price:
  en: >-
    {name}: what is the price on the first day?
  de: >-
    {name}: Welcher Preis gilt am ersten Tag?
ask-adjusts:
  en: >-
    {name}: on which days of the year is it adjusted?
  de: >-
    {name}: An welchen Tagen im Jahr wird der Preis angepasst?
ask-first-adjustment:
  en: >-
    {name}: when is it adjusted for the first time?
  de: >-
    {name}: Wann wird der Preis zum ersten Mal angepasst?
ask-rounding:
  en: >-
    {name}: to how many places is it rounded?
  de: >-
    {name}: Auf wie viele Nachkommastellen wird gerundet?
ask-by:
  en: >-
    {name}: what picks the row?
  de: >-
    {name}: Wonach richtet sich, welche Zeile gilt?
ask-tiers:
  en: >-
    {name}: does one row's price apply to the whole amount (steps), or each row's price to its part
    (zones)?
  de: >-
    {name}: Gilt der Preis einer Zeile für die ganze Menge (Stufen), oder jeder Preis nur für seinen
    Teil (Zonen)?
ask-rows:
  en: >-
    {name}: which rows does it have?
  de: >-
    {name}: Welche Zeilen hat der Preis?
ask-meaning:
  en: What does {name} stand for?
  de: Wofür steht {name}?
ask-base:
  en: What is the base value of {name}?
  de: Welchen Basiswert hat {name}?
ask-base-period:
  en: Which months is the base value of {name} the mean of?
  de: Aus welchen Monaten ist der Basiswert von {name} gemittelt?
ask-base-year:
  en: In which year is the index {name} 100?
  de: In welchem Jahr steht der Index {name} auf 100?
ask-value:
  en: What is the value of {name}?
  de: Welchen Wert hat {name}?
ask-window:
  en: Over which months is {name} averaged?
  de: Über welche Monate wird {name} gemittelt?
document-is-silent:
  en: Nothing was found on this in the document.
  de: Dazu war im Dokument nichts zu finden.
document-says-both:
  en: The document gives more than one answer.
  de: Das Dokument gibt darauf mehr als eine Antwort.
wording-not-understood:
  en: The document speaks of it, but in words that have no certain reading.
  de: Das Dokument sagt etwas dazu, aber der Wortlaut lässt sich nicht sicher deuten.
months-make-no-window:
  en: The months that the document names contradict each other.
  de: Die Monate, die das Dokument nennt, widersprechen einander.
window-lacks-day:
  en: The document names no months for the adjustment on {day}
  de: Für die Anpassung zum {day} nennt das Dokument keine Monate.
window-ends-after-adjustment:
  en: As it is worded, the months would end only after the adjustment.
  de: Dem Wortlaut nach würden die Monate erst nach der Anpassung enden.
window-needs-days:
  en: That depends on the days of adjustment, which are not settled.
  de: Das hängt von den Anpassungsterminen ab, die nicht feststehen.
days-do-not-fit:
  en: The days that the document names are unusual, or do not fit how often it says.
  de: Die genannten Tage sind ungewöhnlich oder passen nicht zur genannten Häufigkeit.
days-not-named:
  en: The document says how often, but not on which days.
  de: Das Dokument sagt, wie oft, aber nicht, an welchen Tagen.
formula-not-read:
  en: The printed formula cannot be read. {cause}
  de: Die gedruckte Formel lässt sich nicht lesen. {cause}
formula-not-found:
  en: The document says that it is adjusted, but no formula was found.
  de: Laut Dokument wird der Preis angepasst, aber eine Formel war nicht zu finden.
formula-has-rounded-parts:
  en: The document rounds within the formula. Write round(x; places) around each such part.
  de: >-
    Das Dokument rundet schon innerhalb der Formel. Schreiben Sie round(x; Stellen) um jeden solchen
    Teil.
unit-has-no-time:
  en: The document does not say whether it is for a year or a month.
  de: Das Dokument sagt nicht, ob er für ein Jahr oder einen Monat gilt.
net-or-gross:
  en: The document does not say whether the figure is net or gross.
  de: Das Dokument sagt nicht, ob der Betrag netto oder brutto ist.
only-a-base-price:
  en: Only a base price was found, and no formula.
  de: Zu finden war nur ein Basispreis, aber keine Formel.
rows-do-not-fit:
  en: The rows that were found leave a gap or overlap, or a figure fits none of them.
  de: >-
    Die gefundenen Zeilen lassen eine Lücke oder überschneiden sich, oder ein Betrag passt zu
    keiner.
option-write:
  en: >-
    Perhaps: {value}
  de: >-
    Vielleicht: {value}
option-leave-out:
  en: Or delete the line, if the tariff is to have no such entry.
  de: Oder löschen Sie die Zeile, wenn der Tarif diese Angabe nicht haben soll.
document-has-no-prices:
  en: No price and no price formula was found in this document. Is it a price sheet?
  de: >-
    In diesem Dokument war weder ein Preis noch eine Preisformel zu finden. Ist es ein Preisblatt?
example-gives-another-result:
  en: The worked example ends in {printed}, but its figures give {expected}.
  de: Das Rechenbeispiel endet mit {printed}, seine Zahlen ergeben aber {expected}.
weights-do-not-add-up:
  en: >-
    {name}: the formula's weights add up to {total}, and not to 1.
  de: >-
    {name}: Die Gewichte der Formel ergeben zusammen {total} und nicht 1.
figure-is-printed-twice:
  en: The same value is printed once as {first}, and once as {second}.
  de: Derselbe Wert ist einmal mit {first} und einmal mit {second} gedruckt.
vat-amount-differs:
  en: >-
    {name}: the VAT is printed as {printed}, but is {expected}.
  de: >-
    {name}: Als Umsatzsteuer ist {printed} gedruckt, richtig ist {expected}.
units-disagree:
  en: >-
    {name}: {first} is {expected} {unit}, but {printed} is printed.
  de: >-
    {name}: {first} sind {expected} {unit}, gedruckt ist aber {printed}.
in-a-table:
  en: In a table
  de: In einer Tabelle
sum-differs:
  en: The total is printed as {printed}, but its parts add up to {expected}.
  de: Als Summe ist {printed} gedruckt, die Teile ergeben aber {expected}.
mean-differs:
  en: The mean is printed as {printed}, but the values give {expected}.
  de: Als Mittel ist {printed} gedruckt, die Werte ergeben aber {expected}.
value-is-not-the-statutory:
  en: >-
    {name}: the document has {printed}, but the statutory value ({when}) is {expected}. The tariff
    keeps the printed value, since a contract may fix its own.
  de: >-
    {name}: Das Dokument nennt {printed}, der gesetzliche Wert ({when}) ist aber {expected}. Der
    Tarif behält den gedruckten Wert, weil ein Vertrag einen eigenen festlegen kann.
vat-rate-differs:
  en: The document names {printed} % VAT, but on {day} the rate on heat is {expected} %.
  de: Das Dokument nennt {printed} % Umsatzsteuer, am {day} gelten für Wärme aber {expected} %.
reference-fits-another:
  en: >-
    '{text}' probably means {number}: that is where the sentence's subject is dealt with.
  de: >-
    Mit „{text}“ ist vermutlich {number} gemeint: Dort steht, wovon der Satz handelt.
price-is-not-the-formulas:
  en: >-
    {name}: {printed} is printed, but {how} the formula gives {expected}.
  de: >-
    {name}: Gedruckt ist {printed}, die Formel ergibt {how} aber {expected}.
with-printed-values:
  en: with the document's values
  de: mit den Werten des Dokuments
with-statutory-value:
  en: with the statutory value
  de: mit dem gesetzlichen Wert
formula-looks-odd:
  en: What was read does not look like a whole formula.
  de: Das Gelesene sieht nicht nach einer vollständigen Formel aus.
name-is-unusual:
  en: It is not among the usual names of prices.
  de: Der Name gehört nicht zu den üblichen Preisnamen.
ask-vat:
  en: >-
    {name}: is VAT charged on it (standard), or not (none)?
  de: >-
    {name}: Kommt Umsatzsteuer hinzu?
imported-from:
  en: Read from {file}. Above each value stands the passage that it comes from.
  de: Eingelesen aus {file}. Über jedem Wert steht die Stelle, aus der er stammt.
answer-the-questions:
  en: Put your answer in place of each "?".
  de: Setzen Sie an die Stelle jedes "?" Ihre Antwort.
text-has-other-weights:
  en: A sentence gives other shares than the printed formula has.
  de: Ein Satz nennt andere Anteile, als die gedruckte Formel hat.
contradiction-stays:
  en: >-
    If the text contradicts itself, correct it: the new sheet has it word for word.
  de: >-
    Widerspricht sich der Text, berichtigen Sie ihn: Das neue Preisblatt übernimmt ihn wörtlich.
date-stays-typed:
  en: >-
    '{text}' stays in the text as it is, and may be out of date after the next price change. Reword
    it before then.
  de: >-
    „{text}“ bleibt so im Text stehen und kann nach der nächsten Preisänderung überholt sein. Passen
    Sie den Text bis dahin an.
figure-stays-typed:
  en: >-
    This stays in the text as it is, and is no part of the tariff: {text}. If it is a price, add it;
    if it changes, reword the text.
  de: >-
    Das bleibt so im Text stehen und gehört nicht zum Tarif: {text}. Ist es ein Preis, ergänzen Sie
    ihn; ändert es sich, passen Sie den Text an.
term-is-not-read:
  en: >-
    This rule stays in the text, but the tariff does not compute with it. If it is to count in
    prices or yearly costs, add it to the tariff.
  de: >-
    Diese Regel bleibt im Text stehen, aber der Tarif rechnet nicht mit ihr. Soll sie in Preisen
    oder Jahreskosten zählen, ergänzen Sie sie im Tarif.
price-is-limited:
  en: >-
    A sentence sets the price a limit that the formula lacks. Write it in with min(…; …) or max(…;
    …), or check it yourself at each change.
  de: >-
    Ein Satz setzt dem Preis eine Grenze, die in der Formel fehlt. Schreiben Sie sie mit min(…; …)
    oder max(…; …) hinein, oder prüfen Sie sie bei jeder Änderung selbst.
ask-minimum:
  en: >-
    {name}: what is the least quantity that is charged?
  de: >-
    {name}: Welche Menge wird mindestens berechnet?
rows-may-be-no-choice:
  en: >-
    Each customer would pay just one of these rows. If one pays several, as for summer and winter,
    make each a price of its own.
  de: >-
    Jeder Kunde würde genau eine dieser Zeilen zahlen. Zahlt er mehrere, etwa für Sommer und Winter,
    legen Sie für jede einen eigenen Preis an.
unit-is-converted:
  en: >-
    The document gives it for a quarter or half a year, which a tariff cannot. The amount would be
    converted to a year.
  de: >-
    Das Dokument nennt ihn für ein Viertel- oder Halbjahr; das kennt ein Tarif nicht. Der Betrag
    würde auf ein Jahr umgerechnet.
ask-if-a-price:
  en: >-
    Does '{name}' apply to every customer, beside the other prices? If so, give its name, and put
    its placeholders into the text. If not, remove the whole entry.
  de: >-
    Gilt „{name}“ für jeden Kunden, neben den anderen Preisen? Dann geben Sie den Namen an und
    setzen die Platzhalter in den Text. Sonst entfernen Sie den ganzen Eintrag.
  desk: Gilt „{name}“ für jeden Kunden, neben den anderen Preisen?
row-lacks-base:
  en: Another row has no base price, so this one may belong to that row.
  de: Einer anderen Zeile fehlt der Basispreis; dieser könnte also zu ihr gehören.
too-many-figures:
  en: The document has more than {most} figures. Import only the pages of one tariff.
  de: Das Dokument enthält mehr als {most} Zahlen. Lesen Sie nur die Seiten eines Tarifs ein.
import-would-replace:
  en: This file exists already, and may hold your answers. Name another folder, or remove it.
  de: >-
    Diese Datei gibt es schon, vielleicht mit Ihren Antworten. Nennen Sie einen anderen Ordner, oder
    entfernen Sie sie.
