"""What each key of the tariff file means, in the words that an editor shows."""

from preisblatt.i18n import _


def descriptions() -> dict[str, dict[str, str]]:
    """By the name of the model's class."""
    return _of_the_calculation() | _of_the_documents()


def _of_the_calculation() -> dict[str, dict[str, str]]:
    name, text = _("The name that readers see."), _("Text in Markdown, with placeholders.")
    base, unit = _("The base value, X_0 in formulas; it can be dated."), _("The unit.")
    formula, symbols = (
        _("The formula."),
        _("The indices, constants and factors, by their sign in formulas."),
    )
    stated = _("Prices that were computed elsewhere, by date.")
    rounding = _("Places to round to, half up; a list rounds in stages.")
    first, last = _("The first day on which it holds."), _("The last day on which it holds.")
    weights, year = _("Twelve weights from January on."), _("The year in which the index is 100.")
    return {
        "TariffTerms": {
            "format": _("The file's format: 1."),
            "id": _("Names the output files; by default the file's name."),
            "title": name,
            "include": _("Files to merge into this one."),
            "valid_from": first,
            "valid_until": last,
            "gross_from": _("Whether gross prices come from the rounded or the exact net."),
            "prices": _("The prices, by their sign in formulas."),
            "symbols": symbols,
            "stated": _("A CSV or XLSX file of stated prices."),
            "networks": _("The networks by id; any number may then be given for each."),
            "network": _("The facts of the only network, for the website."),
            "supplier": _("The supplier's name, address and legal details."),
            "branding": _("Logo, colour, font and the like."),
            "sheet": _("Settings of the price sheet."),
            "notices": _("Settings of the customer letters."),
            "website": _("Links and statements that the website needs."),
            "sections": _("The general provisions, each under a short name."),
            "accept": _("Warnings that are accepted."),
        },
        "PriceDefinition": {
            **{"name": name, "unit": unit, "formula": formula, "base": base, "stated": stated},
            **{"text": text, "valid_from": first, "valid_until": last, "round": rounding},
            "symbols": symbols,
            "adjusts": _("The days of the year on which the price is computed anew."),
            "first_adjustment": _("Before this day the base price holds."),
            "vat": _("Which VAT rate applies."),
            "rows": _("A table of steps, zones, meter sizes or fees."),
            "by": _("What picks the row."),
            "tiers": _("steps: everything at the row reached; zones: each slice at its own row."),
            "minimum": _("The least quantity that is charged."),
            "started": _("Whether each started unit is charged in full."),
        },
        "PriceRow": {
            "up_to": _("The row's upper limit, inclusive."),
            "label": name,
            "base": base,
            "stated": stated,
            "unit": unit,
        },
        "Stated": {
            "net": _("The net price."),
            "gross": _("The gross price."),
            "reason": _("The reason."),
        },
        "Stage": {
            "places": rounding,
            "step": _("Round to a multiple of this."),
            "mode": _("Half up, or down."),
        },
        "Symbol": {
            **{"name": name, "unit": unit, "base": base, "base_year": year, "until": last},
            **{"formula": formula, "round": rounding, "weights": weights},
            "description": _("Continues the name in the table of symbols."),
            "role": _("Whether it stands for fuel, other costs or the heat market."),
            "source": _("Where the values are published."),
            "base_period": _(
                "The months that the base value is the mean of, like 2023-07..2024-06."
            ),
            "chain_factor": _("For each other base year, the factor that converts from it."),
            "value": _("A constant."),
            "values": _("Values by date; each holds until the next."),
            "statutory": _("A built-in statutory table."),
            "series": _("The file with the index series."),
            "window": _("The months that are averaged."),
            "means": _("The mean for each adjustment date."),
            "table": _("Whether the sheet shows the values by year."),
            "table_with": _("Symbols to show beside it in that table."),
        },
        "SymbolSource": {"name": name, "url": _("A link.")},
        "Window": {
            "months": _("How many months."),
            "gap": _("Whole months between the last of them and the adjustment."),
            "weights": weights,
        },
        "SeriesFile": {
            "file": _("The file with the index series."),
            "code": _("The series' code, such as CC13-77."),
            "column": _("The series' name, or part of it."),
            "daily": _("Which daily quotes count."),
            "base_year": year,
            "table": _("The GENESIS table to fetch, such as 61111-0006."),
            "variable": _("The GENESIS variable that holds the code."),
        },
        "Section": {"title": name, "text": text},
        "Acceptance": {
            "code": _("The warning's code."),
            "subject": _("The price, symbol or key that it is about."),
            "reason": _("The reason."),
        },
    }


def _of_the_documents() -> dict[str, dict[str, str]]:
    name = _("The name that readers see.")
    facts = {
        "year": _("The year that these facts are for."),
        "heat_fed_in": _("The heat fed in, in MWh."),
        "heat_delivered": _("The heat delivered, in MWh."),
        "primary_energy_factor": _("The primary energy factor."),
        "renewable_share": _("The renewable share, in percent."),
    }
    return {
        "NetworkFacts": facts,
        "Network": {"name": name, **facts},
        "Supplier": {
            "name": name,
            "street": _("Street and number."),
            "postcode": _("The postcode."),
            "city": _("The town."),
            "phone": _("The telephone number."),
            "email": _("The e-mail address; also the sender of e-mails."),
            "website": _("A link."),
            "legal_form": _("The legal form."),
            "seat": _("The registered seat."),
            "register_entry": _("The register court and number."),
            "directors": _("The managing directors."),
            "board_chair": _("The chair of the supervisory board."),
            "vat_id": _("The VAT identification number."),
            "bank": _("The bank account."),
        },
        "Branding": {
            "logo": _("An SVG, PNG or JPEG file."),
            "color": _('The colour, in quotation marks, like "#17527a".'),
            "font": _("Your own font."),
            "footer": _("A text for every footer."),
            "mark": _("A mark such as Entwurf."),
            "paper": _("Room for pre-printed paper."),
        },
        "FontFiles": {
            "regular": _("The regular weight, as TTF or OTF."),
            "bold": _("The bold weight, as TTF or OTF."),
        },
        "Paper": {"top": _("Millimetres at the top."), "bottom": _("Millimetres at the bottom.")},
        "SheetSettings": {
            "heading": _("The heading."),
            "intro": _("Text above the prices."),
            "note": _("A note below the title."),
            "cases": _("Customers for the table of yearly costs."),
        },
        "SheetCase": {
            "name": name,
            "kw": _("The connected load in kW."),
            "kwh": _("A year's consumption in kWh."),
            "m2": _("The heated area in m²."),
            "meter": _("The meter's size."),
        },
        "NoticeSettings": {
            "form": _("The form of DIN 5008."),
            "notice_weeks": _("The weeks of notice that the contract asks for."),
            "enclose_sheet": _("Whether the sheet is enclosed."),
            "instalment_round": _("Places that the new instalment is rounded to."),
            "columns": _("Maps known headers of the customer list to your own."),
            "texts": _("Your own text blocks."),
        },
        "LetterTexts": {
            "subject": _("The subject line."),
            "up": _("The opening where prices rise."),
            "down": _("The opening where prices fall."),
            "mixed": _("The opening where some rise and some fall."),
            "vat_only": _("The opening where only the VAT changes."),
            "unchanged": _("The opening where this customer's prices stay."),
            "reasons": _("Text above the reasons."),
            "instalment": _("Text on the instalment."),
            "closing": _("Text before the closing formula."),
            "signature": _("Text after the closing formula."),
            "announcement": _("The opening of the public announcement."),
        },
        "WebsiteSettings": {
            "terms_url": _("The link to the terms of supply."),
            "imprint_url": _("The link to the Impressum."),
            "privacy_url": _("The link to the privacy notice."),
            "arbitration": _("The statement on consumer arbitration."),
        },
    }
