"""One price's old and new clause side by side: formulas, base values and rules."""

from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

from preisblatt.documents.sheet.clause.clause_in_words import ClauseInWords, LabelledFigure
from preisblatt.documents.sheet.clause.worked_examples import WorkedExample, formula_line
from preisblatt.documents.wording import formula_html, german, phrases, who_pays
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.history.counterparts import counterparts
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.prices import PriceDefinition

_FIGURE_COLUMNS = (Column("Größe"), Column("bisher", "figure"), Column("neu", "key"))
_RULE_COLUMNS = (Column("Regel"), Column("bisher", "condition"), Column("neu", "condition"))

_Step = tuple[str, str, Formula]  # a label, and the name and formula of a price or symbol
_ChangedFigure = tuple[LabelledFigure, Decimal | str, Decimal | str]


@dataclass(frozen=True)
class AmendedPrice:
    """How one price's clause differs from before."""

    title: str
    remark: str
    formulas: WorkedExample | None
    tables: tuple[Table, ...]
    plain: tuple[str, ...]  # the same as lines of text
    loses_formula: bool


def amended_price(price_id: str, old: ClauseInWords, new: ClauseInWords) -> AmendedPrice | None:
    """None where a reader would see no difference."""
    price, remark = new.price or old.price, _remark(old, new)
    figures, rules = _changed_figures(old, new), _changed_rules(old, new)
    if not price or not (remark or figures or rules or old.formulas != new.formulas):
        return None
    steps, names = _steps(price_id, old, new), {**old.names, **new.names}
    names.pop(price_id, None)
    tables = [
        table("", _FIGURE_COLUMNS, [Row([figure.html, a, b]) for figure, a, b in figures]),
        table("", _RULE_COLUMNS, map(Row, rules)),
    ]
    plain = [remark, *(f"Formel {label}: {name} = {formula}" for label, name, formula in steps)]
    plain.append("; ".join(f"{sign}: {name}" for sign, name in names.items()))
    plain += [f"{figure.plain}: {_old_and_new(a, b)}" for figure, a, b in figures]
    plain += [f"{label} – bisher: {a.rstrip('.')}; neu: {b}" for label, a, b in rules]
    return AmendedPrice(
        title=who_pays.price_name(price),
        remark=remark,
        formulas=_formulas(steps, names) if steps else None,
        tables=tuple(changed for changed in tables if changed.rows),
        plain=tuple(filter(None, plain)),
        loses_formula=bool(old.formulas and not new.formulas),
    )


def _remark(old: ClauseInWords, new: ClauseInWords) -> str:
    if new.price and not old.price:
        if new.price.valid_from and new.price.valid_from > new.price.amended_on:
            return phrases.PRICE_IS_NEW_LATER.format(day=german.day(new.price.valid_from))
        return phrases.PRICE_IS_NEW
    if old.price and not new.price:
        return phrases.PRICE_IS_GONE
    if old.formulas and not new.formulas:
        return phrases.FORMULA_IS_GONE
    if new.formulas and not old.formulas:
        return phrases.FORMULA_IS_NEW
    return ""


def _steps(price_id: str, old: ClauseInWords, new: ClauseInWords) -> list[_Step]:
    """The price's formula, and those of derived symbols that differ."""
    steps = []
    for name in {**new.formulas, **old.formulas}:
        before, after = old.formulas.get(name), new.formulas.get(name)
        if before != after:
            steps += [(label, name, f) for label, f in (("bisher", before), ("neu", after)) if f]
        elif after and name == price_id:
            steps.append(("wie bisher", name, after))
    return steps


def _formulas(steps: list[_Step], names: dict[str, str]) -> WorkedExample:
    lines = [(label, formula_line(name, formula)[1]) for label, name, formula in steps]
    legend = [Markup("{}: {}").format(formula_html.symbol(s), name) for s, name in names.items()]
    return WorkedExample("", tuple(lines), Markup("; ").join(legend) + "." if legend else "")


def _changed_figures(old: ClauseInWords, new: ClauseInWords) -> list[_ChangedFigure]:
    if not new.price:
        return []
    before, after = ({figure: figure.value for figure in side.figures} for side in (old, new))
    if old.price:
        before = _under_new_limits(before, list(after), old.price, new.price)
    return [
        (figure, before.get(figure, "–"), after.get(figure, "entfällt"))
        for figure in {**after, **before}
        if before.get(figure) != after.get(figure)
    ]


def _under_new_limits(
    before: dict[LabelledFigure, Decimal],
    after: list[LabelledFigure],
    old: PriceDefinition,
    new: PriceDefinition,
) -> dict[LabelledFigure, Decimal]:
    """The old figures, each base price under the label of the step that takes its place."""
    by_row = {(row, figure.unit): figure for figure in before for row in figure.rows}
    relabelled, replaced = {}, set()
    for figure in after:
        keys = [(own, figure.unit) for row in figure.rows for own in counterparts(new, row, old)]
        if former := [by_row[key] for key in keys if key in by_row]:
            relabelled[figure] = before[former[0]]
            replaced.update(former)
    return {figure: before[figure] for figure in before if figure not in replaced} | relabelled


def _changed_rules(old: ClauseInWords, new: ClauseInWords) -> list[tuple[str, str, str]]:
    """The rules that both have, in other words. A new symbol's are in the clause itself."""
    return [
        (label, german.unbroken(old.rules[label] or "–"), german.unbroken(text or "–"))
        for label, text in new.rules.items()
        if old.rules.get(label, text) != text
    ]


def _old_and_new(old: Decimal | str, new: Decimal | str) -> str:
    before = f"bisher {german.number(old)}" if isinstance(old, Decimal) else ""
    return german.with_commas(
        before, f"neu {german.number(new)}" if isinstance(new, Decimal) else new
    )
