"""Words that say which of a price's or a symbol's figures one is."""

import re

# "Basis 2021" and "Basis 2020 = 100" give an index's base year, and "auf Basis des" nothing at all.
SAYS_BASE = re.compile(
    r"(?i)(?<!index)(?<!auf )basis(?!jahr|:? \(?\d{4}(?: ?=|\)))|ausgangs"
    r"|(?:start|anfangs)(?:wert|preis)|referenzwert|\(0\)"
)
SAYS_NOW = re.compile(
    r"(?i)aktuell|derzeit|zurzeit|zur Zeit|z\. ?Zt?\.|heuer|folgewert|diesmal|\bneue?r?\b|\(1\)"
    r"|zuletzt(?= $| \d)|momentan|jetz|heut"
)
SAYS_EARLIER = re.compile(
    r"(?i)bisher|\balt(?:e[rn]?)?\b|vorher|vorjahr(?!es\w)|zuvor|\bstatt\b"
    r"|\bbis(?: zum)? \d\d?\. ?(?:\d\d?\.|[A-Z])"
)
IS_NO_PRICE = re.compile(
    r"(?i)summe|zusammen\b|gesamt(?!e)|mischpreis|\b(?:ver|preis)?änderung(?! de[rs])|differenz"
    r"|erhöhung"
    r"|jahreskosten|\bdavon\b|darin enthalten|gewicht|anteil|×"
)
