"""The letters' text blocks, where the tariff has none of its own."""

from markupsafe import Markup, escape

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.findings import Place
from preisblatt.reading.yaml_tree import Text

_DEFAULTS = {
    "subject": "Ihre Fernwärmepreise ab {valid_from}",
    "up": "zum {valid_from} steigen die Preise für Ihre Fernwärme.",
    "down": "zum {valid_from} sinken die Preise für Ihre Fernwärme.",
    "mixed": "zum {valid_from} ändern sich die Preise für Ihre Fernwärme: Einzelne steigen, andere "
    "sinken.",
    "changed": "zum {valid_from} ändern sich die Preise für Ihre Fernwärme.",
    "vat_only": "zum {valid_from} ändert sich die Umsatzsteuer und mit ihr der Bruttopreis Ihrer "
    "Fernwärme. Unsere Nettopreise bleiben gleich.",
    "unchanged": "zum {valid_from} erscheint ein neues Preisblatt. Ihre Preise für die Wärme "
    "bleiben gleich.",
    "reasons": "Wir berechnen die Preise nach den Formeln Ihres Vertrags (§ 24 Abs. 4 "
    "AVBFernwärmeV). Die Tabellen zeigen, welche Größen sich geändert haben und was jede zur "
    "Änderung des Nettopreises beiträgt.",
    "instalment": "Ihr Abschlag folgt der Änderung der Kosten (§ 25 Abs. 2 AVBFernwärmeV).",
    "closing": "Haben Sie Fragen? Wir beantworten sie gern.",
    "signature": "{supplier}",
    "announcement": "Zum {valid_from} ändern sich unsere Preise für Fernwärme wie folgt.",
}
# The usual text rests on "the formulas of your contract", which would call a new clause effective.
_REASONS_WITH_AMENDMENT = (
    "Die Tabellen trennen, was die Größen der bisherigen Klausel zur Änderung des Nettopreises "
    "beitragen und was auf die neue Klausel entfällt."
)


class TextBlocks(SheetContext):
    """The texts of letters and the announcement, filled like those of the sheet."""

    def section_name(self, name: str) -> str:
        return f"{super().section_name(name)} des Preisblatts"

    def link(self, name: str) -> Markup:
        """The section's name alone, since a letter cannot link into the sheet."""
        return escape(self.section_name(name))

    def text(self, key: str) -> Text:
        """The tariff's own text for a block, or else the default."""
        own: Text | None = getattr(self.terms.notices.texts, key)
        return own or Text.at(_DEFAULTS[key], Place(key))

    def reasons_text(self, is_amended: bool) -> Text:
        """The text above the reasons."""
        if is_amended:
            return Text.at(_REASONS_WITH_AMENDMENT, Place("reasons"))
        return self.text("reasons")

    def where_to_read(self, enclosed: bool) -> str:
        """The sentence that tells where to find the price sheet."""
        supplier = self.terms.supplier
        opening = "Alle Preise, Formeln und Quellen stehen im"
        if enclosed:
            return f"{opening} beiliegenden Preisblatt."
        if supplier and supplier.website:
            return f"{opening} Preisblatt. Sie erhalten es bei uns und unter {supplier.website}."
        return f"{opening} Preisblatt, das Sie bei uns erhalten."
