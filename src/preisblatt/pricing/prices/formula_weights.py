"""An index formula with every index at its base value: what its weights come to."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from preisblatt.pricing.exact import round_to, rounded
from preisblatt.pricing.prices.formula_evaluation import evaluate
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Expression, Formula, Name, Number, Sum, walk
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms


class _NoIndexFormula(ArithmeticError):
    pass


class FormulaWeights:
    """A price's formula with every index at its base value.

    A base that the tariff lacks counts as 1, which cancels in X / X_0.
    """

    def __init__(self, terms: TariffTerms, price_id: str, row: int | None, day: date) -> None:
        self.id = price_id
        self.price = terms.prices[price_id]
        self.scope = terms.scope(price_id)
        self.day = day
        self.base = self.price.line(row).base.on(day)
        self.names = {name for name, _target in self.scope.uses(self.price.formula)}
        self.symbols = self.scope.symbols(self.price.formula)
        self.formula = self._without_surcharges(self.price.formula)
        self.symbols = self.scope.symbols(self.formula)

    def _without_surcharges(self, formula: Formula | None) -> Formula | None:
        """The formula less its surcharges: in AP_0 * (…) + GSU, the levy is no weight."""
        if not formula or not isinstance(formula.root, Sum):
            return formula

        def counts(term: Expression) -> bool:
            used = [target.id for _name, target in self.scope.uses(Formula(term, formula.place))]
            return any(n == self.id or (n in self.symbols and self._is_index(n)) for n in used)

        kept = [(sign, term) for sign, term in formula.root.parts if counts(term)]
        if len(kept) == len(formula.root.parts):
            return formula
        if len(kept) == 1:
            return Formula(kept[0][1], formula.place)
        return Formula(Sum((("+", Number(Decimal(0))), *kept)), formula.place)

    def factor(self) -> Fraction | None:
        """The result as a multiple of the base price; None unless this is an index formula."""
        indexed = [name for name in self.symbols if self._is_index(name)]
        if not indexed or not {Name(self.id + BASE), Name(self.id, True)} & self.names:
            return None
        formulas = [self.formula, *(symbol.formula for symbol in self.symbols.values())]
        weighted = any(isinstance(n, Sum) for f in formulas if f for n in walk(f.root))
        others = [name for name in self.symbols if name.removesuffix(BASE) not in indexed]
        # EP_0 * CO2/CO2_0 * w is meant to differ from its base price by w.
        if others and not weighted:
            return None
        result = self._result(fuel=1)
        if result is None or self.base == 0:
            return None
        return result / Fraction(self.base or 1)

    def fuel_weight(self) -> Decimal | None:
        """The fuel's weight in percent, where the formula is linear in it."""
        has_surcharge = self.formula is not self.price.formula
        if has_surcharge or self.factor() != 1:
            return None
        once, twice, thrice = (self._result(fuel) for fuel in (1, 2, 3))
        if not once or twice is None or thrice is None:
            return None
        step = twice - once
        if step == 0 or thrice - twice != step:
            return None
        return round_to(step / once * 100, 1)

    def _is_index(self, name: str) -> bool:
        """Whether the symbol is set against a base value or against its previous value."""
        return bool(self.symbols[name].base or {Name(name + BASE), Name(name, True)} & self.names)

    def _result(self, fuel: int) -> Fraction | None:
        """The result with each fuel index at `fuel` times its base; None if there is none."""
        try:
            return self._formula(self.formula, fuel, {})
        except ArithmeticError:
            return None

    def _formula(self, formula: Formula | None, fuel: int, known: dict[Name, Fraction]) -> Fraction:
        if formula is None:
            raise _NoIndexFormula
        for name in formula.names:
            if name not in known:
                known[name] = self._value(name, fuel, known)
        return evaluate(formula.root, known)

    def _value(self, name: Name, fuel: int, known: dict[Name, Fraction]) -> Fraction:
        target = self.scope[name.name]
        definition = target.definition
        if isinstance(definition, PriceDefinition):
            if definition is not self.price:
                raise _NoIndexFormula
            return Fraction(self.base or 1)
        if self._is_index(target.id):
            moved = definition.role == "fuel" and not target.is_base and not name.previous
            return self._base_of(target.id, definition) * (fuel if moved else 1)
        if definition.value is not None:
            return Fraction(definition.value)
        return rounded(self._formula(definition.formula, fuel, known), definition.round)

    def _base_of(self, name: str, symbol: Symbol) -> Fraction:
        own_symbol = self.symbols.get(name + BASE)
        base = own_symbol.value if own_symbol else symbol.base.on(self.day)
        return Fraction(1 if base is None else base)
