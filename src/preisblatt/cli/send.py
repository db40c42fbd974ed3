"""`send`: a finished run's e-mails, through the supplier's own mail server."""

import os
import sys
from enum import StrEnum
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import Terminal, report, say
from preisblatt.findings import Place, fault
from preisblatt.i18n import translated as _

if TYPE_CHECKING:
    from preisblatt.notices.sending.mail_server import MailServer
    from preisblatt.notices.sending.mailing_run import MailingRun


class RewrittenChoice(StrEnum):
    SKIP = "skip"
    SEND = "send"


def send(
    folder: Annotated[
        Path, typer.Argument(metavar="FOLDER", help=_("The folder that 'notices' has written."))
    ],
    smtp: Annotated[
        str | None, typer.Option(metavar="HOST:PORT", help=_("The mail server."))
    ] = None,
    user: Annotated[
        str, typer.Option(metavar="NAME", help=_("The account to log in to; none for a relay."))
    ] = "",
    test: Annotated[
        str | None,
        typer.Option(
            metavar="ADDRESS", help=_("Send a few to this address, and mark none as sent.")
        ),
    ] = None,
    per_minute: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help=_("The most e-mails a minute; by default 30.")),
    ] = None,
    undelivered: Annotated[
        list[str] | None,
        typer.Option(metavar="CUSTOMER", help=_("This customer's e-mail has come back.")),
    ] = None,
    again: Annotated[
        list[str] | None,
        typer.Option(metavar="CUSTOMER", help=_("Send this customer's e-mail once more.")),
    ] = None,
    rewritten: Annotated[
        RewrittenChoice | None,
        typer.Option(
            metavar="skip|send",
            help=_("For customers who got an e-mail before the letters were written anew."),
        ),
    ] = None,
    tariff: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help=_("The run's tariff, if it is not found by itself.")),
    ] = None,
    archive: options.PastArchive = None,
    allow: options.Allow = None,
) -> None:
    from preisblatt.notices.sending.delivery import PER_MINUTE
    from preisblatt.notices.sending.mailing_run import MailingRun
    from preisblatt.notices.sending.outgoing import read_test_address
    from preisblatt.workflow.sending import doubts_about, letters_of, require_current

    if not smtp and (test is not None or again or not undelivered):
        raise typer.BadParameter(_("Name the mail server, like --smtp mail.example.org:587."))
    if test is not None and (undelivered or again):
        raise typer.BadParameter(
            _("--test changes nothing, so it excludes --undelivered and --again.")
        )
    mailing, terminal, rate = MailingRun(folder), Terminal(), per_minute or PER_MINUTE
    if smtp and test is not None:
        address = read_test_address(test, Place("--test"))
        count = mailing.send_test(_server(smtp, user), address, terminal, rate)
        print(
            _(
                "Test e-mails sent to {address}: {count}. None is marked as sent.",
                address=address,
                count=count,
            )
        )
        return
    try:
        with mailing.claimed(terminal):
            mailing.mark(undelivered or (), again or ())
            project = options.project(allow, archive)
            if not smtp:
                report(doubts_about(project, mailing, tariff))
            elif mailing.open_mails or rewritten:
                report(require_current(letters_of(project, mailing, tariff), mailing))
                mailing.decide_on_rewritten(
                    rewritten == RewrittenChoice.SEND if rewritten else None
                )
                if mailing.open_mails:
                    mailing.send(_server(smtp, user), rate, terminal)
    except KeyboardInterrupt:
        say(_("Stopped. The same command carries on from here."))
        raise
    finally:
        _print_counts(mailing)
    if mailing.record.rows:
        say(_("'preisblatt archive add {path}' keeps the record in the archive.", path=folder))


def _print_counts(mailing: "MailingRun") -> None:
    print(_("E-mails: {count}", count=len(mailing.mails)))
    for status, count in sorted(mailing.counts.items(), key=lambda pair: -pair[1]):
        print(f"  {status or _('not sent yet')}: {count}")
    for name in mailing.post_files:
        print(_("For the post: {path}", path=mailing.folder.path / name))


def _server(address: str, user: str) -> "MailServer":
    from preisblatt.fetching.microsoft_token import MicrosoftApp
    from preisblatt.notices.sending import mail_server as server

    host, port = server.read_server_address(address, Place("--smtp"))
    if not user:
        return server.MailServer(host, port)
    if not os.environ.get(server.TENANT) and not os.environ.get(server.CLIENT_ID):
        return server.MailServer(host, port, user, _asked_for(server.PASSWORD))
    app = MicrosoftApp(*map(_asked_for, (server.TENANT, server.CLIENT_ID, server.CLIENT_SECRET)))
    return server.MailServer(host, port, user, app)


def _asked_for(variable: str) -> str:
    if given := os.environ.get(variable):
        return given
    if sys.stdin.isatty() and (typed := getpass(f"{variable}: ")):
        return typed
    message = _("The login needs this. Set the variable, or run in a terminal.")
    raise fault("send-failed", Place(variable), message)
