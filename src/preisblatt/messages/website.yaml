folder-marked-as-in-use:
  en: >-
    This drive has no file locks, so this file marks the folder as in use. Another run is writing
    to it, or one was cut short. If none is running, delete the file and start again.
  de: >-
    Dieses Laufwerk kennt keine Dateisperren, deshalb kennzeichnet diese Datei den Ordner als
    belegt. Ein anderer Lauf schreibt gerade hinein oder wurde abgebrochen. Wenn keiner mehr läuft,
    löschen Sie die Datei und starten Sie noch einmal.
site-will-switch:
  en: >-
    Build and upload the site again on {day}, or on the next working day. Its pages turn to the new
    prices by themselves, but preisblatt.pdf, the CMS fragments and pages without JavaScript do not.
  de: >-
    Erstellen Sie die Website am {day} oder am nächsten Arbeitstag neu und laden Sie sie hoch. Die
    Seiten wechseln von selbst zu den neuen Preisen, nicht aber die Datei preisblatt.pdf, die
    Bausteine für Ihr CMS und die Ansicht ohne JavaScript.
site-has-switched:
  en: >-
    Build and upload the site again. Its pages turned to the new prices on {day}, but
    preisblatt.pdf, the CMS fragments and pages without JavaScript did not.
  de: >-
    Erstellen Sie die Website neu und laden Sie sie hoch. Die Seiten haben am {day} zu den neuen
    Preisen gewechselt, nicht aber die Datei preisblatt.pdf, die Bausteine für Ihr CMS und die
    Ansicht ohne JavaScript.
site-not-ready-for-change:
  en: >-
    The site is not ready for the change on {day}. Once the prices are settled, build and upload it
    again before that day.
  de: >-
    Die Website ist auf die Änderung zum {day} noch nicht vorbereitet. Sobald die Preise
    feststehen, erstellen Sie sie neu und laden Sie sie vor diesem Tag hoch.
