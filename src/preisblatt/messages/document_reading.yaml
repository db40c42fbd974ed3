# Reading a price sheet from a PDF, a Word file, a web page or a text.

document-is-damaged:
  en: >-
    The file cannot be read: it is damaged, or nested too deeply. Open it, and save it again as a
    Word file (.docx) or a PDF.
  de: >-
    Die Datei lässt sich nicht lesen: Sie ist beschädigt oder zu tief verschachtelt. Öffnen Sie sie
    und speichern Sie sie erneut als Word-Datei (.docx) oder PDF.
document-has-password:
  en: The file is protected by a password. Open it, and save a copy without one.
  de: >-
    Die Datei ist mit einem Kennwort geschützt. Öffnen Sie sie und speichern Sie eine Kopie ohne
    Kennwort.
document-needs-saving-as-docx:
  en: The format {kind} is not read. Open the file, and save it as a Word file (.docx).
  de: >-
    Das Format {kind} wird nicht gelesen. Öffnen Sie die Datei und speichern Sie sie als Word-Datei
    (.docx).
document-is-spreadsheet:
  en: This is a spreadsheet. Open it, and save the price sheet as a PDF.
  de: Das ist eine Tabellenkalkulation. Öffnen Sie sie und speichern Sie das Preisblatt als PDF.
document-is-picture:
  en: >-
    The file holds a picture and no text. Ask for the Word file, or run text recognition (OCR) and
    save the result as a PDF.
  de: >-
    Die Datei enthält ein Bild und keinen Text. Fragen Sie nach der Word-Datei, oder führen Sie eine
    Texterkennung (OCR) aus und speichern Sie das Ergebnis als PDF.
document-is-of-other-kind:
  en: >-
    This kind of file is not read. Save the price sheet as a Word file (.docx), a PDF, a web page or
    a text.
  de: >-
    Diese Art von Datei wird nicht gelesen. Speichern Sie das Preisblatt als Word-Datei (.docx),
    PDF, Webseite oder Text.
document-is-empty:
  en: The file holds no text. Save the price sheet again as a Word file (.docx) or a PDF.
  de: >-
    Die Datei enthält keinen Text. Speichern Sie das Preisblatt erneut als Word-Datei (.docx) oder
    PDF.
document-is-scan:
  en: >-
    The PDF holds no text, only pictures of it, as a scan does. Ask for the Word file, or run text
    recognition (OCR) and then check each figure.
  de: >-
    Das PDF enthält keinen Text, sondern nur Bilder davon, wie ein Scan. Fragen Sie nach der
    Word-Datei, oder führen Sie eine Texterkennung (OCR) aus und prüfen Sie danach jede Zahl.
page-is-scan:
  en: >-
    Page {page} is only a picture, so its text would be missing. Ask for the Word file, or run text
    recognition (OCR). If the page says nothing about prices, save the PDF without it.
  de: >-
    Seite {page} ist nur ein Bild, ihr Text würde also fehlen. Fragen Sie nach der Word-Datei, oder
    führen Sie eine Texterkennung (OCR) aus. Sagt die Seite nichts zu Preisen, speichern Sie das PDF
    ohne sie.
document-has-too-many-pages:
  en: The PDF has more than {count} pages. Save just the price sheet's pages as a PDF.
  de: Das PDF hat mehr als {count} Seiten. Speichern Sie nur die Seiten des Preisblatts als PDF.
document-too-long:
  en: The document is too long for a price sheet. Save just the price sheet as a file of its own.
  de: >-
    Das Dokument ist zu lang für ein Preisblatt. Speichern Sie nur das Preisblatt als eigene Datei.
