"""What a user can do about a finding, where the way to do it depends on the front end.

A finding's message holds its remedy as one of its parts. `messages/remedies.yaml` words it with
an option for the command line, and in other words for the desk, which adds a button.
"""

from enum import StrEnum, auto

from preisblatt.i18n import Message, _


class Remedy(StrEnum):
    """An action. Call it with its arguments to get the part for a message."""

    ALLOW_FOLDER = auto()
    CHOOSE_OUTPUT = auto()
    FEWER_JOBS = auto()

    # Values
    ENTER_VALUES = auto()
    EDIT_FILE = auto()
    CORRECT_VALUE = auto()
    REBASE = auto()
    ASSUME = auto()
    GIVE_TOKEN = auto()
    CHECK_TOKEN = auto()

    # The customer list
    CHOOSE_SHEET = auto()
    MAP_COLUMN = auto()
    MAP_UNREAD = auto()
    MAP_UNIT = auto()
    MAP_END_OR_PERIOD = auto()
    MAP_OR_IGNORE = auto()
    ADD_OR_IGNORE = auto()
    MAP_INTERVAL = auto()
    MAP_AS = auto()
    MAP_NEWEST = auto()
    MAP_ONE = auto()
    IGNORE_END = auto()
    IGNORE_EITHER = auto()
    CHOOSE_ROWS = auto()
    ACCEPT_FIGURES = auto()
    REVIEW_ROWS = auto()
    DECIDE_ON_HIDDEN_ROWS = auto()

    APPROVE = auto()

    # Letters
    SET_DATE = auto()
    LEAVE_SHEET_OUT = auto()
    REPLACE_LETTERS = auto()
    CARRY_ON = auto()
    SEND_BY_POST = auto()
    DECIDE_ON_REWRITTEN = auto()

    # The archive
    GIVE_REASON = auto()
    SIGN_CORRECTION = auto()
    SIGN_NEXT_ANEW = auto()
    SIGN_NEW_PRICE = auto()
    SIGN_LACKING_SHEET = auto()
    SIGN_FOR_THE_SITE = auto()
    CONFIRM_LETTERS = auto()
    BRING_KEY = auto()
    VERIFY_ARCHIVE = auto()
    REBUILD_CATALOGUE = auto()

    def __call__(self, **arguments: object) -> Message:
        return _(self, **arguments)
