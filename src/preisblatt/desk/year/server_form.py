"""The fields that name the mail server. Its secret is asked for each time, and never kept."""

import os
from functools import partial

from flask import request

from preisblatt.desk import draft_folder
from preisblatt.desk.answers import Answers
from preisblatt.fetching.microsoft_token import MicrosoftApp
from preisblatt.findings import Place
from preisblatt.notices.sending import mail_server
from preisblatt.notices.sending.mail_server import MailServer, read_server_address

_KEY = "Mailserver"
_FIELDS = ("server", "login", "user", "tenant", "client", "address")
_VARIABLES = {"password": mail_server.PASSWORD, "microsoft": mail_server.CLIENT_SECRET}


def proven_fields(run_digest: str | None = None) -> dict[str, str]:
    """Those with which a test mail last went out; with a digest, only if it was of that run."""
    kept = draft_folder.remembered(_KEY) or {}
    is_meant = run_digest in (None, kept.get("run"))
    return {name: str(kept[name]) for name in _FIELDS if name in kept and is_meant}


def keep_tested(answers: Answers, run_digest: str) -> None:
    draft_folder.remember(_KEY, {name: answers[name] for name in _FIELDS} | {"run": run_digest})


def needs_secret(answers: Answers) -> bool:
    variable = _VARIABLES.get(answers["login"])
    return bool(variable and not os.environ.get(variable))


def server_of(answers: Answers) -> MailServer | None:
    """None where a field is faulty."""
    answers.required("server")
    address = answers.read("server", partial(read_server_address, place=Place("")))
    if answers["login"] not in _VARIABLES:
        return MailServer(*address) if address else None
    user = answers.required("user")
    secret = request.form.get("secret") or os.environ.get(_VARIABLES[answers["login"]], "")
    if not secret:
        answers.faults["secret"] = "Diese Angabe fehlt."
    login: str | MicrosoftApp = secret
    if answers["login"] == "microsoft":
        login = MicrosoftApp(answers.required("tenant"), answers.required("client"), secret)
    return MailServer(*address, user, login) if address and not answers.faults else None
