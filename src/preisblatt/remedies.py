"""What a user can do about a finding, where the way to do it depends on the front end.

A finding's message holds its remedy as one of its parts. The texts here are those of the command
line and the API. The desk has its own, and a button, in `desk/remedy_buttons.py`.
"""

from enum import StrEnum

from preisblatt.i18n import N_, Message, _


class Remedy(StrEnum):
    """An action. Call it with its arguments to get the part for a message."""

    ALLOW_FOLDER = N_("Move it there, or name its folder with --allow.")
    CHOOSE_OUTPUT = N_("Move it, or choose another --out.")
    FEWER_JOBS = N_(
        "Run the same command again, with fewer --jobs if need be. Letters that are written stay."
    )

    # Values
    ENTER_VALUES = N_("The next lacks values for {names}; --on {day} lists them.")
    EDIT_FILE = N_("Make this change in the file itself.")
    GIVE_TOKEN = N_("Set this variable to the API token of your GENESIS account, which is free.")
    CHECK_TOKEN = N_("Check GENESIS_TOKEN.")

    # The customer list
    CHOOSE_SHEET = N_("Or choose one with --sheet.")
    MAP_COLUMN = N_("If one has another name, map it like --column Kundennummer=Vertragskonto.")
    MAP_UNREAD = N_("--column maps a column.")
    MAP_UNIT = N_(
        'Say which it is in: --column "Verbrauch (MWh)={header}", or the same with kWh. If a '
        'column has the unit of each row, map that: --column "Mengeneinheit=HEADER".'
    )
    MAP_END_OR_PERIOD = N_(
        'Map it with --column "{end}={header}", or with --column "{until}={header}" and that '
        'period\'s start as "{first}".'
    )
    MAP_OR_IGNORE = N_(
        'Map it with --column "{name}={header}", or pass over it with --ignore-column "{header}".'
    )
    IGNORE_END = N_('If this column is not the end of supply, add --ignore-column "{header}".')
    IGNORE_EITHER = N_(
        'If such customers get a letter, add --ignore-column "{end}"; if not, --ignore-column '
        '"{header}".'
    )
    CHOOSE_ROWS = N_(
        'Choose the rows with --where "{header}={value}", once for each value that is meant. If '
        'all get this letter, add --ignore-column "{header}".'
    )
    REVIEW_ROWS = N_("Rows that --where leaves out: {count} (lines {lines}).")
    DECIDE_ON_HIDDEN_ROWS = N_(
        "Say whether they get a letter, with --hidden-rows skip or --hidden-rows read."
    )

    # Letters
    SET_DATE = N_("--date sets another day.")
    LEAVE_SHEET_OUT = N_("Use a smaller logo, or leave the sheet out with --no-sheet.")
    REPLACE_LETTERS = N_("Choose another --out, or remove that run with --replace.")
    CARRY_ON = N_("Mend that and run the same command again; it carries on.")

    # The archive
    GIVE_REASON = N_("Say why with --reason.")
    SIGN_CORRECTION = N_(
        "If the published sheet was wrong, archive a correction for {day}: 'archive add TARIFF "
        "--on {day:%Y-%m-%d} --reason TEXT'."
    )
    SIGN_NEXT_ANEW = N_(
        "Correct the sheet for {day} too: 'archive add TARIFF --on {day:%Y-%m-%d} --reason TEXT'."
    )
    SIGN_NEW_PRICE = N_(
        "If they are right, archive that sheet: 'archive add TARIFF --on {day:%Y-%m-%d}'."
    )
    SIGN_LACKING_SHEET = N_(
        "Add that sheet: 'archive add TARIFF --on {day:%Y-%m-%d} --reason TEXT'."
    )
    CONFIRM_LETTERS = N_(
        "Write them anew. If they have gone out as they are, say so with --reason."
    )
    VERIFY_ARCHIVE = N_("'archive verify' tells more.")

    def __call__(self, **arguments: object) -> Message:
        return _(self, **arguments)
