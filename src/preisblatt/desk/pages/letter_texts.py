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
    step_answers,
    step_page,
    step_routes,
)
from preisblatt.desk.preview_views import sample_letter
from preisblatt.desk.series_downloads import keep_download, upload_in
from preisblatt.documents.wording import phrases
from preisblatt.findings import Findings
from preisblatt.tariff.forms.labels import label_for
from preisblatt.tariff.model.mailings import LetterTexts
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.own_wording import WordingDraft

routes = step_routes("letter_texts", "briefe/texte")

# By the key of `notices.texts`. An opening is chosen by how each customer's own prices move.
_FIRST = ("subject", "up", "down", "mixed", "closing")
_LABELS = {
    key: label_for(["LetterTexts"], key).label for key in (*_FIRST, *LetterTexts.model_fields)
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
    return _page(change, _answers(change), Findings())


def _answers(change: ChangeProgress) -> Answers:
    notices, network = change.tariff.terms.notices, _network(change)
    usual = {key: text for key, text in notices.own_mailing(change.day, network).texts if text}
    for position, signer in enumerate(() if network else notices.signers):
        usual |= {f"{key}-{position}": text for key, text in signer if text}
    return step_answers("letter_texts.show", change, "Texte der Briefe", usual, netz=network)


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
    change, refusals = change_of(name, day), Findings()
    network, answers = _network(change), _answers(change)
    for field in (field for field in request.files if request.files[field]):
        keep_download(answers, f"{field}-kept", field)
    if answers.conflicts:
        return _page(change, answers, refusals)
    with refusals.collect():
        wording = WordingDraft(draft_for(change), change.tariff)
        texts = {key: answers.lines(key) for key in _labels(network)}
        wording.set_texts(change.day, network, texts)
        removed, added = request.form.getlist("remove"), upload_in(answers, "enclosure-kept")
        wording.set_enclosures(change.day, network, removed, added, answers["title"])
        if not network:
            _set_signers(wording, answers)
        wording.save(letters_on=change.day)
        message = "Gespeichert." if wording.draft.changed else "Es gab nichts zu speichern."
        return done(
            message, step_address("letter_texts.show", change, netz=network), answers.origin
        )
    return _page(change, answers, refusals)


def _set_signers(wording: WordingDraft, answers: Answers) -> None:
    """A signature stays only with a ticked box, which has its file as its value."""
    rows = range(len(wording.tariff.terms.notices.signers) + 1)
    signers = [{key: answers[f"{key}-{n}"] for key in ("name", "role", "image")} for n in rows]
    images = {n: upload for n in rows if (upload := upload_in(answers, f"signature-{n}-kept"))}
    wording.set_signers(signers, images)


@routes.get("/muster")
def sample(name: str, day: date) -> Page:
    change = change_of(name, day)
    network = _sample_network(change)

    def letter() -> str:
        house_style = change.sheet().house_style
        return house_style.for_screen("letter.html", sample_letter(change.price_change, network))

    return framed(letter)
