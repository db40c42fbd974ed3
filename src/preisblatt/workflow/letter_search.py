"""Finding a customer in the archive: by number, or else by contract, or else by name or street."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from preisblatt.archive.archived_letters import Addressee, ArchivedLetter, ArchivedRun
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.text import number_key, tidy

_LEAST_PART = 4  # letters that may stand anywhere in a word


class FoundLetter(NamedTuple):
    run: ArchivedRun
    letter: ArchivedLetter
    addressee: Addressee


def letters_found(runs: list[ArchivedRun], text: str, is_skipped: bool) -> list[FoundLetter]:
    """All letters to the customers whom `text` means, oldest first.

    `is_skipped` says that it is the number of a customer who got none, and so means nobody else.
    """
    numbers = {number_key(text)}
    found = list(_letters_to(runs, numbers))
    if found or is_skipped:
        return found
    by_contract, by_words, words = set(), set(), _words(text)
    for run in runs:
        for letter in run.letters():
            addressee = run.addressee_of(letter)
            if addressee.contract and number_key(addressee.contract) in numbers:
                by_contract.add((number_key(letter.number), addressee.contract))
            elif words and _has_words(addressee, words):
                by_words.add((number_key(letter.number), addressee.contract))
    # A customer's other letters count too: a correction may have mended the name.
    meant = by_contract or by_words
    found = list(_letters_to(runs, {number for number, _contract in meant}))
    return [one for one in found if _is_among(one, meant)]


def _letters_to(runs: list[ArchivedRun], numbers: set[str]) -> Iterator[FoundLetter]:
    for run in runs if numbers else ():
        for letter in run.letters():
            if number_key(letter.number) in numbers:
                yield FoundLetter(run, letter, run.addressee_of(letter))


def _is_among(found: FoundLetter, meant: set[tuple[str, str]]) -> bool:
    number, contract = number_key(found.letter.number), found.addressee.contract
    return not contract or not meant.isdisjoint([(number, contract), (number, "")])


def _has_words(addressee: Addressee, wanted: list[str]) -> bool:
    contract = f"Vertrag {addressee.contract}" if addressee.contract else ""
    words = _words(f"{addressee.address} {addressee.delivery_point} {contract}")
    whole = "".join(words)  # A long name may be broken over two lines.
    return all(
        word in words or (word.isalpha() and len(word) >= _LEAST_PART and word in whole)
        for word in wanted
    )


def _words(text: str) -> list[str]:
    """Without case, accents or leading zeros, and with "Straße" as "Str."."""
    words = map(header_key, re.findall(r"[^\W\d_]+|\d+", tidy(text)))
    plain = (header_key(unicodedata.normalize("NFKD", word)) for word in words)
    return [number_key(word).replace("strasse", "str") for word in plain]
