"""Where the address goes: the two forms of DIN 5008, and what two print services ask.

The zones themselves are in templates/css/letter-form-*.css.
"""

from typing import NamedTuple

from preisblatt.notices.customers.address import DIN_SIZES, AddressSize


class FileLimit(NamedTuple):
    """The most that a print service takes in one file."""

    pages: int
    size: int  # in bytes


class EnvelopeForm(NamedTuple):
    """What a form decides beyond its CSS."""

    id: str
    address_sizes: tuple[AddressSize, ...]  # from the largest type to the smallest
    letterhead_ends: int  # in mm from the top; the window or a zone kept blank lies below
    limit: FileLimit | None = None  # Only a print service has one.
    sender_starts: int = 0  # in mm from the top, where the sender's line has a zone of its own


FORMS = {
    form.id: form
    for form in (
        EnvelopeForm("A", DIN_SIZES, 31),
        EnvelopeForm("B", DIN_SIZES, 49),
        # Six lines at 9 pt, 81 mm wide; 94 sheets.
        EnvelopeForm("epost", (AddressSize(6, 25.5),), 44, FileLimit(188, 20_000_000), 45),
        EnvelopeForm("pingen", DIN_SIZES, 39, FileLimit(320, 8_000_000)),
    )
}
