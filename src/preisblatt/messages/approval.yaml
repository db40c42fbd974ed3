# Approvals, and what goes on the site.

approval-file-damaged:
  en: >-
    This list of approvals cannot be read. Restore the file, or delete the damaged entry and approve
    again.
  de: >-
    Diese Liste der Freigaben lässt sich nicht lesen. Stellen Sie die Datei wieder her, oder löschen
    Sie den beschädigten Eintrag und geben Sie die Preise erneut frei.
approval-needs-name:
  en: Give the name of the person who approves, in at most {most} characters.
  de: Geben Sie den Namen der Person an, die freigibt, mit höchstens {most} Zeichen.
approvals-not-asked-for:
  en: >-
    This tariff asks for no approvals, so its prices go out without one. Add the line 'approvals: 1'
    to it.
  de: >-
    Dieser Tarif verlangt keine Freigabe; seine Preise gehen also auch ohne sie hinaus. Ergänzen Sie
    die Zeile „approvals: 1“.
  desk: Dieser Tarif verlangt keine Freigabe; seine Preise gehen also auch ohne sie hinaus.
period-lacks-approvals:
  en: "The prices from {day} are not approved (approvals: {count} of {needed})."
  de: "Die Preise ab dem {day} sind nicht freigegeben (Freigaben: {count} von {needed})."
approval-has-lapsed:
  en: "{name}'s approval of {given} has lapsed, because terms or values have changed since."
  de: >-
    Die Freigabe von {name} vom {given} ist verfallen, weil sich seither Bedingungen oder Werte
    geändert haben.
until-approved-only-proofs:
  en: Until they are, only proofs can be written.
  de: Bis dahin sind nur Probeabzüge möglich.
until-approved-no-signing:
  en: Until they are, nothing about them is signed.
  de: Bis dahin wird dazu nichts signiert.
until-approved-no-site:
  en: Without them the site would lack the prices that apply today, so it stays as it is.
  de: Ohne sie fehlten der Website die Preise, die heute gelten. Sie bleibt deshalb, wie sie ist.
until-approved-off-site:
  en: Until they are, this tariff stays off the site.
  de: Bis dahin erscheint dieser Tarif nicht auf der Website.
until-approved-not-announced:
  en: Until they are, the site does not announce them.
  de: Bis dahin kündigt die Website sie nicht an.
tariff-never-approved:
  en: This tariff has never been approved, so it stays off the site.
  de: Dieser Tarif wurde noch nie freigegeben und erscheint deshalb nicht auf der Website.
tariff-unfinished:
  en: "This tariff is not finished, so it stays off the site. Its first error:"
  de: >-
    Dieser Tarif ist noch nicht fertig und erscheint deshalb nicht auf der Website. Sein erster
    Fehler:
site-has-no-tariff:
  en: No tariff is both public and approved, so the site has no pages.
  de: Kein Tarif ist öffentlich und freigegeben. Die Website hat deshalb keine Seiten.
announced-without-approval:
  en: >-
    The site announces the prices from {day}, though nobody has approved or signed them. With the
    line 'approvals: 1' in the tariff, they wait for an approval.
  de: >-
    Die Website kündigt die Preise ab dem {day} an, obwohl niemand sie freigegeben oder signiert
    hat. Mit der Zeile „approvals: 1“ im Tarif warten sie auf eine Freigabe.
  desk: >-
    Die Website kündigt die Preise ab dem {day} an, obwohl niemand sie freigegeben oder signiert
    hat. Tragen Sie im Tarif „Nötige Freigaben“ ein, damit sie darauf warten.
approved-price-differs:
  en: "{label} from {day}, net: {old} → {new} {unit}"
  de: "{label} ab {day}, netto: {old} → {new} {unit}"
approved-entry-differs:
  en: "{entry}: {old} → {new}"
  de: "{entry}: {old} → {new}"
  desk: >-
    {line}
approved-text-not-comparable:
  en: What was approved can no longer be compared with the tariff.
  de: Was freigegeben wurde, lässt sich nicht mehr mit dem Tarif vergleichen.
pdf-has-old-attachments:
  en: >-
    The signed PDF for {day} (entry {number}) has the tariff's whole files as attachments, with
    their comments and later terms. Anyone can read them on the site.
  de: >-
    Das signierte PDF zum {day} (Eintrag {number}) trägt die ganzen Dateien des Tarifs als Anhang,
    mit Kommentaren und späteren Bedingungen. Auf der Website kann sie jeder lesen.
pdf-with-old-attachments-withheld:
  en: >-
    The signed PDF for {day} (entry {number}) has the tariff's whole files as attachments, which
    nobody has approved. An unsigned PDF is published in its place.
  de: >-
    Das signierte PDF zum {day} (Eintrag {number}) trägt die ganzen Dateien des Tarifs als Anhang,
    die niemand freigegeben hat. An seiner Stelle wird ein unsigniertes PDF veröffentlicht.
pdf-announces-unapproved:
  en: >-
    The signed PDF for {day} (entry {number}) announces later prices or values that are not
    approved. An unsigned PDF is published in its place.
  de: >-
    Das signierte PDF zum {day} (Eintrag {number}) kündigt spätere Preise oder Werte an, die nicht
    freigegeben sind. An seiner Stelle wird ein unsigniertes PDF veröffentlicht.
original-is-published:
  en: >-
    The site publishes entry {number} of the archive, '{title}', as the sheet from {day}. Its figures
    cannot be checked.
  de: >-
    Die Website veröffentlicht Eintrag {number} des Archivs, „{title}“, als Preisblatt ab dem {day}.
    Seine Zahlen lassen sich nicht prüfen.
original-may-be-no-sheet:
  en: >-
    Entry {number} of the archive, '{title}', may be the sheet from {day}, but its title does not say
    so. It is not published. If it should be, add it again with --title Preisblatt and a --reason.
  de: >-
    Eintrag {number} des Archivs, „{title}“, könnte das Preisblatt ab dem {day} sein, aber sein Titel
    sagt das nicht. Er wird nicht veröffentlicht. Soll er es werden, fügen Sie ihn mit „archive add“,
    --title Preisblatt und --reason noch einmal hinzu.
  desk: >-
    Eintrag {number} des Archivs, „{title}“, könnte das Preisblatt ab dem {day} sein, aber sein
    Titel sagt das nicht. Er wird nicht veröffentlicht.
original-has-attachments:
  en: >-
    Entry {number} of the archive, '{title}', has a tariff's whole files as attachments. It is not
    published as the sheet from {day}.
  de: >-
    Eintrag {number} des Archivs, „{title}“, trägt die ganzen Dateien eines Tarifs als Anhang. Er
    wird nicht als Preisblatt ab dem {day} veröffentlicht.
document-counts-as-sheet:
  en: >-
    The site will publish this PDF as the sheet of '{id}' from {day}. If it is none, add it again
    without --tariff, and with a --reason.
  de: >-
    Die Website wird dieses PDF als Preisblatt von „{id}“ ab dem {day} veröffentlichen. Ist es
    keines, fügen Sie es noch einmal hinzu, ohne --tariff und mit --reason.
  desk: Die Website wird dieses PDF als Preisblatt ab dem {day} veröffentlichen.
