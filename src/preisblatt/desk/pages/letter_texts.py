"""The texts, enclosures and signers of one price change's letters, beside a sample letter."""

from datetime import date

from flask import abort, request

from preisblatt.checks import letter_settings
from preisblatt.checks.acceptance import split_accepted
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    draft_for,
    framed,
    step_address,
    step_page,
    step_routes,
    uploaded_if_any,
)
from preisblatt.desk.preview_views import sample_letter
from preisblatt.documents.wording import phrases
from preisblatt.findings import Findings
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.own_wording import WordingDraft

routes = step_routes("letter_texts", "briefe/texte")

# By the key of `notices.texts`. An opening is chosen by how each customer's own prices move.
_LABELS = {
    "subject": "Betreff",
    "up": "Einleitung, wenn die Preise steigen",
    "down": "Einleitung, wenn die Preise sinken",
    "mixed": "Einleitung, wenn manche steigen und andere sinken",
    "closing": "Schluss",
    "reasons": "Text über den Ursachen",
    "instalment": "Text zum Abschlag",
    "signature": "Unter dem Gruß",
    "changed": "Einleitung, wenn Preise ersetzt werden",
    "vat_only": "Einleitung, wenn sich nur die Umsatzsteuer ändert",
    "unchanged": "Einleitung, wenn die Preise gleich bleiben",
    "announcement": "Einleitung der Bekanntmachung",
}


def _network(change: ChangeProgress) -> str | None:
    """The network whose own texts are asked for; None for those of all."""
    network = request.args.get("netz")
    return network if network is None or network in change.tariff.terms.networks else abort(404)


def _sample_network(change: ChangeProgress) -> str | None:
    """For the texts of all networks, one that has none of its own, if there is such a one."""
    notices = change.tariff.terms.notices
    parts = {key: len(notices.mailings_for(change.day, key)) for key in change.tariff.networks}
    return _network(change) or min(parts, key=parts.__getitem__)


def _labels(network: str | None) -> dict[str, str]:
    return {key: label for key, label in _LABELS.items() if not network or key != "announcement"}


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    notices = change.tariff.terms.notices
    texts = notices.own_mailing(change.day, _network(change)).texts
    fields = {key: text for key, text in texts if text}
    for position, signer in enumerate(notices.signers):
        fields |= {f"{key}-{position}": text for key, text in signer if text}
    return _page(change, Answers(fields), Findings())


def _page(change: ChangeProgress, answers: Answers, refusals: Findings) -> str:
    network, notices = _network(change), change.tariff.terms.notices
    above = notices.texts_for(change.day, None) if network else dict(notices.texts)
    found = Findings(letter_settings.check(change.pricer, change.period))
    findings, _accepted = split_accepted(change.tariff.terms, found)
    return step_page(
        "letter-texts.html",
        change,
        step="letters",
        answers=answers,
        refusals=refusals.errors,
        findings=findings,
        network=network,
        labels=_labels(network),
        usual={key: above.get(key) or text for key, text in phrases.LETTER_TEXTS.items()},
        enclosures=notices.own_mailing(change.day, network).enclosures,
        sample_network=change.tariff.terms.networks.get(_sample_network(change) or ""),
        signers=range(len(notices.signers) + 1),
    )


@routes.post("")
def save(name: str, day: date) -> Page:
    change, answers, refusals = change_of(name, day), Answers(request.form.to_dict()), Findings()
    network = _network(change)
    with refusals.collect():
        wording = WordingDraft(draft_for(change), change.tariff)
        texts = {key: answers.lines(key) for key in _labels(network)}
        wording.set_texts(change.day, network, texts)
        removed, added = request.form.getlist("remove"), uploaded_if_any("enclosure")
        wording.set_enclosures(change.day, network, removed, added, answers["title"])
        if not network:
            _set_signers(wording, answers)
        wording.save(letters_on=change.day)
        message = "Gespeichert." if wording.draft.changed else "Es gab nichts zu speichern."
        return done(message, step_address("letter_texts.show", change, netz=network))
    return _page(change, answers, refusals)


def _set_signers(wording: WordingDraft, answers: Answers) -> None:
    """A signature stays only with a ticked box, which has its file as its value."""
    rows = range(len(wording.tariff.terms.notices.signers) + 1)
    signers = [{key: answers[f"{key}-{n}"] for key in ("name", "role", "image")} for n in rows]
    images = {n: upload for n in rows if (upload := uploaded_if_any(f"signature-{n}"))}
    wording.set_signers(signers, images)


@routes.get("/muster")
def sample(name: str, day: date) -> Page:
    change = change_of(name, day)
    network = _sample_network(change)

    def letter() -> str:
        house_style = change.sheet().house_style
        return house_style.for_screen("letter.html", sample_letter(change.price_change, network))

    return framed(letter)
