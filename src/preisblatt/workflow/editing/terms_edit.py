"""Other terms for a tariff, saved as a correction or as an amendment."""

from datetime import date
from functools import cached_property
from pathlib import Path

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import DAY, find_date
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.edits import Edit, compare, lay_over, value_at
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.editing.consequences import last_day_applied, new_errors
from preisblatt.workflow.editing.tariff_draft import with_tree
from preisblatt.workflow.files.draft import Draft

_GROWING = ("values", "means", "stated")


class TermsEdit:
    """`new` is what is to stand in place of `terms.tree`. `draft` has the files that it names."""

    def __init__(self, draft: Draft, tariff: Path, terms: TermsInForce, new: Map) -> None:
        self.draft, self.path, self.terms, self.new = draft, tariff, terms, new

    @property
    def can_be_amendment(self) -> bool:
        """New values with their days need none, and neither does a new address."""
        return not all(map(self._adds_values, self.terms.amendable(self.new)))

    def _adds_values(self, edit: Edit) -> bool:
        if edit.keys[2:] == ("until",):
            return True
        if len(edit.keys) != 3 or edit.keys[2] not in _GROWING or not isinstance(edit.value, Map):
            return False
        was = value_at(self.terms.tree, edit.keys)
        added = compare(was if isinstance(was, Map) else Map(edit.place), edit.value)
        return all(
            value_at(was, own.keys) is None and find_date(str(own.keys[-1])) for own in added
        )

    @property
    def first_day(self) -> date | None:
        """Of the terms that were edited."""
        return self._within_the_tariff(self.terms.start)

    def _within_the_tariff(self, day: date) -> date | None:
        valid_from = find_date(str(self.new.get("valid_from")))
        return valid_from and max(day, valid_from)

    @property
    def corrects_from(self) -> date | None:
        edits = (*self.terms.days_corrected(self.new), *self.terms.copies_corrected(self.new))
        days = [day for day, _edit in edits]
        return self._within_the_tariff(min(days, default=date.min))

    @property
    def has_applied(self) -> bool:
        """Whether a correction reaches into days that have begun or are signed."""
        tariff = self.draft.project.load_or_none(self.path)
        applied = last_day_applied(ArchivedPast(self.draft.project, tariff)) if tariff else date.max
        return (self.corrects_from or date.min) <= applied

    @cached_property
    def as_correction(self) -> Draft:
        return with_tree(self.draft, self.path, self.terms.corrected(self.new))

    @property
    def _earliest_amendment(self) -> date:
        """On the first day of amended terms, it becomes a part of their amendment."""
        first = self.first_day or date.min
        return first if self.terms.start == first else first + DAY

    @property
    def is_sound_amendment(self) -> bool:
        """It may be even if the correction is not, which must fit the earlier terms too."""
        if not self.can_be_amendment or self.terms.start == date.min:
            return False
        return not new_errors(self.as_amendment(self._earliest_amendment, "Probe"), self.path)

    def as_amendment(self, day: date, reason: str) -> Draft:
        earliest, following = self._earliest_amendment, self.terms.following
        if day < earliest:
            raise fault("bad-date", Place(str(self.path)), _("amendment-too-early", day=earliest))
        if following and day >= following:
            raise fault("bad-date", Place(str(self.path)), _("amendment-too-late", day=following))
        return with_tree(self.draft, self.path, self.terms.amended(self.new, day, reason))


def with_amendment_head(terms: TermsInForce, day: date, reason: str) -> Map:
    """The tariff's YAML with another day or reason for the amendment that made these terms."""
    keys, place = terms.layers[terms.start], terms.whole.place
    whole = lay_over(terms.whole, [Edit((*keys, "reason"), reason, place)])
    if day == terms.start:
        return whole
    if day in terms.layers:
        raise fault("duplicate-key", place, _("amendment-day-taken", day=day))
    moved = Edit(("amendments", str(day)), value_at(whole, keys), place)
    return lay_over(whole, [moved, Edit(keys, None, place)])


def without_amendment(terms: TermsInForce) -> Map:
    keys = terms.layers[terms.start] if len(terms.layers) > 2 else ("amendments",)
    return lay_over(terms.whole, [Edit(keys, None, terms.whole.place)])
