folder-marked-as-in-use:
  en: >-
    This drive has no file locks, so this file marks the folder as in use. Another run is writing
    to it, or one was cut short. If none is running, delete the file and start again.
  de: >-
    Dieses Laufwerk kennt keine Dateisperren, deshalb kennzeichnet diese Datei den Ordner als
    belegt. Ein anderer Lauf schreibt gerade hinein oder wurde abgebrochen. Wenn keiner mehr läuft,
    löschen Sie die Datei und starten Sie noch einmal.
