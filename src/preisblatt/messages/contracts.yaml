# Special contracts

of-contract:
  en: >-
    Special contract {number}: {message}
  de: >-
    Sondervertrag {number}: {message}
no-such-contract:
  en: The tariff has no special contract {number}. {hint}
  de: Der Tarif hat keinen Sondervertrag {number}. {hint}
contract-twice:
  en: The contract {number} stands in line {line} already.
  de: Der Vertrag {number} steht schon in Zeile {line}.
contract-column-unknown:
  en: >-
    The column '{header}' names no key that a contract can have for itself. {hint} For your own
    notes, call a column Bemerkung.
  de: >-
    Die Spalte „{header}“ nennt nichts, was ein Vertrag für sich haben kann. {hint} Eine Spalte für
    eigene Notizen heißt „Bemerkung“.
contract-cell-without-header:
  en: >-
    '{text}' stands in a column without a header.
  de: „{text}“ steht in einer Spalte ohne Überschrift.
contract-needs-number:
  en: The row needs a Vertragsnummer of at most {most} characters.
  de: Die Zeile braucht eine Vertragsnummer mit höchstens {most} Zeichen.
contract-lacks-later-value:
  en: >-
    The tariff changes {key} on {day}. Give the contract's value from that day on in a column
    '{column}'.
  de: >-
    Der Tarif ändert {key} am {day}. Nennen Sie unter „{column}“ den Wert, der ab dann für den
    Vertrag gilt.
contract-lacks-first-value:
  en: Its own {key} begins on {day}. Give the value before that too, in the column '{key}'.
  de: Sein eigener Wert für {key} beginnt am {day}. Nennen Sie unter „{key}“ auch den Wert davor.
contract-chain-lacks-start:
  en: >-
    {name} goes on from its previous price. Give its first adjustment in a column
    '{name}.first_adjustment'.
  de: >-
    {name} rechnet vom vorigen Preis weiter. Nennen Sie in einer Spalte „{name}.first_adjustment“
    die erste Anpassung.
contract-chain-lacks-bases:
  en: >-
    {name} goes on from its previous price, and begins anew with this contract. Give the values of
    its first day in these columns too: {columns}.
  de: >-
    {name} rechnet vom vorigen Preis weiter und beginnt mit diesem Vertrag neu. Nennen Sie auch
    diese Werte seines ersten Tages: {columns}.
contract-needs-own-base:
  en: >-
    From the contract's first day, {name} does not come to the tariff's price. Give its price on
    that day in a column '{name}.base'.
  de: >-
    Vom ersten Tag des Vertrags aus ergibt {name} nicht den Preis des Tarifs. Nennen Sie unter
    „{name}.base“ den Preis dieses Tages.
contract-does-not-change:
  en: No price of the special contract {number} changes on {day}, so it needs no letter.
  de: Am {day} ändert sich kein Preis des Sondervertrags {number}; er braucht also keinen Brief.
contract-matches-no-customer:
  en: >-
    No row of the list that counts has the Vertragsnummer {number}. If its customer stands there
    under another number, they get the usual prices.
  de: >-
    Keine Zeile der Liste, die zählt, hat die Vertragsnummer {number}. Steht der Kunde dort unter
    einer anderen Nummer, bekommt er die üblichen Preise.
contract-differs-from-letter:
  en: >-
    The archived letter for {day} rested on other terms of the special contract {number}: {terms}.
    If it was wrong, write a corrected one.
  de: >-
    Der archivierte Brief zum {day} beruhte auf anderen Werten des Sondervertrags {number}: {terms}.
    War er falsch, schreiben Sie einen berichtigten.
contract-changed-since-approval:
  en: >-
    Special contract {number}: {old} → {new}
  de: >-
    Sondervertrag {number}: {old} → {new}
"Only this special contract, by its Vertragsnummer.":
  de: Nur dieser Sondervertrag, nach seiner Vertragsnummer.
contract-matches-several:
  en: >-
    Several customers have the Vertragsnummer {number}, and all get these terms. See the lines
    {lines} of the list.
  de: >-
    Mehrere Kunden haben die Vertragsnummer {number}, und alle bekommen diese Konditionen. Siehe die
    Zeilen {lines} der Liste.
"One letter for all of a customer's contracts.":
  de: Ein Brief für alle Verträge eines Kunden.
template-lacks-delivery-points:
  en: >-
    Your template letter.html replaces the block 'content', so a collected letter would lack its
    table. Replace single blocks, or do not collect.
  de: >-
    Ihre Vorlage letter.html ersetzt den Block „content“; einem Sammelbrief würde so die Tabelle
    fehlen. Ersetzen Sie einzelne Blöcke, oder schreiben Sie einzelne Briefe.
contract-column-needs-row:
  en: >-
    {name} has a base in each of its rows. Give each a column, like '{name}.1.base' for the first.
  de: >-
    {name} hat in jeder Stufe einen eigenen Basispreis. Geben Sie jeder eine Spalte, etwa
    „{name}.1.base“ für die erste.
contract-value-lost:
  en: >-
    From {day} on, {name} no longer rests on {key}, since the tariff is amended. Give the contract's
    value for what takes its place, or its base price from that day on.
  de: >-
    Ab dem {day} beruht {name} nicht mehr auf {key}, weil der Tarif sich ändert. Nennen Sie den Wert
    des Vertrags für das, was an dessen Stelle tritt, oder seinen Basispreis ab diesem Tag.
contract-uses-other-symbol:
  en: >-
    Its formula for {name} uses {symbol}, which the tariff's does not. Such a contract needs a
    tariff file of its own.
  de: >-
    Seine Formel für {name} verwendet {symbol}, die des Tarifs nicht. Ein solcher Vertrag braucht
    einen eigenen Tarif.
contract-chain-takes-no-later-base:
  en: >-
    '{column}' would have no effect, since {name} goes on from its previous price. To begin anew,
    give that day under 'Gültig ab'.
  de: >-
    „{column}“ bliebe ohne Wirkung, weil {name} vom vorigen Preis weiterrechnet. Soll der Vertrag
    neu beginnen, nennen Sie den Tag unter „Gültig ab“.
contract-of-other-customer:
  en: >-
    The special contract {number} is for the customer {customer}, by its table. Mend the number here
    or there.
  de: >-
    Der Sondervertrag {number} gehört laut seiner Tabelle dem Kunden {customer}. Berichtigen Sie die
    Nummer hier oder dort.
contract-has-no-earlier-price:
  en: >-
    The special contract {number} begins on {first}, so it has no price before {day}. If the
    customer pays the tariff's prices until then, add its row only after these letters.
  de: >-
    Der Sondervertrag {number} beginnt am {first}; vor dem {day} hat er also keinen Preis. Zahlt der
    Kunde bis dahin die Preise des Tarifs, tragen Sie den Vertrag erst nach diesen Briefen ein.
contract-without-waiver:
  en: >-
    The price that the tariff states for {name} from {day} does not hold here, since the contract
    has values of its own. It pays what those give.
  de: >-
    Der Preis, den der Tarif für {name} ab dem {day} festsetzt, gilt hier nicht, denn der Vertrag
    hat eigene Werte. Es gilt, was diese ergeben.
contract-is-gone:
  en: >-
    The archived letter for {day} rested on the special contract {number}, which the table no longer
    has. Its customer would now get the tariff's prices, the old ones too.
  de: >-
    Der archivierte Brief zum {day} beruhte auf dem Sondervertrag {number}, der nicht mehr in der
    Tabelle steht. Sein Kunde bekäme nun die Preise des Tarifs, auch als bisherige.
