# Making sheets: fonts, logos, templates and limits.

font-lacks-character:
  en: The font cannot print '{character}' (U+{code:04X} {name}). Replace it.
  de: >-
    Die Schrift kann „{character}“ (U+{code:04X} {name}) nicht darstellen. Ersetzen Sie das Zeichen.
font-unusable:
  en: The font must be a TTF or OTF file of one weight, with Latin letters.
  de: >-
    Die Schrift muss eine TTF- oder OTF-Datei mit einem einzigen Schriftschnitt und lateinischen
    Buchstaben sein.
font-forbids-embedding:
  en: This font's licence forbids embedding it in a PDF.
  de: Die Lizenz dieser Schrift verbietet das Einbetten in ein PDF.
logo-blank:
  en: The picture is blank. Export it again, or use a PNG.
  de: Das Bild ist leer. Exportieren Sie es neu, oder verwenden Sie eine PNG-Datei.
logo-of-unknown-kind:
  en: The picture must be an SVG, PNG or JPEG file.
  de: Das Bild muss eine SVG-, PNG- oder JPEG-Datei sein.
logo-damaged:
  en: The picture is damaged or too large.
  de: Das Bild ist beschädigt oder zu groß.
logo-has-live-text:
  en: >-
    The picture has live text, which needs the machine's fonts. Convert the text to paths, or use a
    PNG.
  de: >-
    Das Bild enthält Text, der auf die Schriften des Rechners angewiesen ist. Wandeln Sie den Text
    in Pfade um, oder verwenden Sie ein PNG.
logo-has-script:
  en: The picture holds a script, an animation or HTML. Export it again, or use a PNG.
  de: >-
    Das Bild enthält ein Skript, eine Animation oder HTML. Exportieren Sie es neu, oder verwenden
    Sie eine PNG-Datei.
logo-refers-elsewhere:
  en: The picture refers to another file or address. Embed that part in it, or use a PNG.
  de: >-
    Das Bild verweist auf eine andere Datei oder Adresse. Betten Sie diesen Teil ein, oder verwenden
    Sie ein PNG.
logo-not-drawn:
  en: The picture cannot be drawn ({cause}). Use a PNG.
  de: Das Bild lässt sich nicht zeichnen ({cause}). Verwenden Sie eine PNG-Datei.
logo-style-not-printed:
  en: >-
    The picture has styles that only a browser shows ({css}), so it may look different in a PDF. Use a
    PNG.
  de: >-
    Das Bild enthält Stilangaben, die nur ein Browser darstellt ({css}). Im PDF kann es deshalb
    anders aussehen. Verwenden Sie eine PNG-Datei.
too-many-pdf-elements:
  en: >-
    The document would have {count} table cells, paragraphs and other parts, and a PDF takes {most}.
    Split the tariff into several files, or make one network's sheet with 'build --network'.
  de: >-
    Das Dokument hätte {count} Tabellenzellen, Absätze und andere Teile; ein PDF erlaubt {most}.
    Teilen Sie den Tarif auf mehrere Dateien auf, oder erstellen Sie mit „build --network“ das
    Preisblatt für ein Netz.
  desk: >-
    Das Dokument hätte {count} Tabellenzellen, Absätze und andere Teile; ein PDF erlaubt {most}.
    Teilen Sie den Tarif in mehrere auf.
font-of-this-machine:
  en: >-
    The PDF would be set in a font of this machine: {names}. A template of yours may ask for it, or
    for a character that our font lacks; name a font's files under 'branding'. If you have no
    template, set TEMP and TMPDIR to a folder without umlauts.
  de: >-
    Das PDF würde in einer Schrift dieses Rechners gesetzt: {names}. Vielleicht verlangt Ihre eigene
    Vorlage sie oder ein Zeichen, das unserer Schrift fehlt; nennen Sie Schriftdateien unter
    „branding“. Wenn Sie keine Vorlage haben, setzen Sie TEMP und TMPDIR auf einen Ordner ohne
    Umlaute.
pdf-needs-pango:
  en: A PDF needs the Pango library. 'preisblatt doctor' says how to get it.
  de: >-
    Für ein PDF wird die Bibliothek Pango benötigt. „preisblatt doctor“ erklärt, wie Sie sie
    installieren.
  desk: >-
    Für ein PDF fehlt auf diesem Rechner die Bibliothek Pango. Bitten Sie Ihre IT, sie zu
    installieren.
temporary-files-not-writable:
  en: "Temporary files cannot be written: {cause}."
  de: "Temporäre Dateien lassen sich nicht schreiben: {cause}."
pdf-would-be-faulty:
  en: "The PDF would be faulty: {cause}"
  de: "Das PDF wäre fehlerhaft: {cause}"
logo-colour-notation:
  en: >-
    The picture gives a colour as '{notation}…)', which cannot be printed. Export it with plain sRGB
    colours, or use a PNG.
  de: >-
    Das Bild nennt eine Farbe als „{notation}…)“; sie lässt sich nicht drucken. Exportieren Sie es
    mit einfachen sRGB-Farben, oder verwenden Sie eine PNG-Datei.
template-fails:
  en: "The template fails: {cause}"
  de: "Die Vorlage verursacht einen Fehler: {cause}"
no-such-block:
  en: There is no block '{name}'. {hint}
  de: Es gibt keinen Block „{name}“. {hint}
text-outside-block:
  en: What stands outside a block is not printed. Put it into one.
  de: Was außerhalb eines Blocks steht, wird nicht ausgegeben. Setzen Sie es in einen Block.
only-text-printable:
  en: only text can be printed, and this is {kind}
  de: nur Text lässt sich ausgeben, dies ist aber vom Typ {kind}
text-names-price-not-in-force:
  en: The text refers to {name}, which does not apply on {day}.
  de: Der Text verweist auf {name}, aber {name} gilt am {day} nicht.
placeholder-has-several-values:
  en: >-
    {name} has different values in {prices}. Use this placeholder in the text of one of those
    prices.
  de: >-
    {name} hat in {prices} unterschiedliche Werte. Verwenden Sie diesen Platzhalter im Text eines
    dieser Preise.
no-price-on-day:
  en: No price applies on {day}.
  de: Am {day} gilt kein Preis.
too-many-sheet-rows:
  en: >-
    The sheet would list {count} prices, and it takes {most}. Split the tariff into several files,
    or make one network's sheet with 'build --network'.
  de: >-
    Das Preisblatt hätte {count} Preiszeilen; erlaubt sind {most}. Teilen Sie den Tarif auf mehrere
    Dateien auf, oder erstellen Sie mit „build --network“ das Preisblatt für ein Netz.
  desk: >-
    Das Preisblatt hätte {count} Preiszeilen; erlaubt sind {most}. Teilen Sie den Tarif in mehrere
    auf.
document-needs-supplier:
  en: A document needs the supplier. Add 'supplier' with its 'name'.
  de: Ein Dokument muss den Versorger nennen. Ergänzen Sie „supplier“ mit „name“.
  desk: Ein Dokument muss den Versorger nennen. Tragen Sie den Namen Ihres Unternehmens ein.
symbol-needs-name:
  en: A document must say what {name} means. Add its 'name'.
  de: Ein Dokument muss erklären, was {name} bedeutet. Ergänzen Sie dort „name“.
  desk: Ein Dokument muss erklären, was {name} bedeutet. Geben Sie dem Zeichen einen Namen.
texts-too-long:
  en: The tariff's texts have more than {most} characters in all. Shorten them.
  de: Die Texte des Tarifs haben zusammen mehr als {most} Zeichen. Kürzen Sie sie.
word-too-long:
  en: >-
    '{start}…' runs for {length} characters without a space, and a document takes {most}. Remove or
    divide it.
  de: >-
    „{start}…“ hat {length} Zeichen ohne Leerzeichen; ein Dokument erlaubt {most}. Entfernen oder
    teilen Sie die Stelle.
paragraph-too-long:
  en: >-
    The paragraph '{start}…' has {length} characters, and a document takes {most}. Divide it with an
    empty line.
  de: >-
    Der Absatz „{start}…“ hat {length} Zeichen; ein Dokument erlaubt {most}. Teilen Sie ihn mit
    einer Leerzeile.
phrase-too-long:
  en: >-
    '{start}…' has {length} characters, and a document takes {most} here. Shorten it, or move it
    under 'sections'.
  de: >-
    „{start}…“ hat {length} Zeichen; ein Dokument erlaubt hier {most}. Kürzen Sie den Text, oder
    verschieben Sie ihn unter „sections“.
template-lacks-body:
  en: >-
    This template leaves out the block 'body', which has the sheet's own text. Call super() in the
    blocks 'content' and 'body'.
  de: >-
    Diese Vorlage lässt den Block „body“ weg, der den eigenen Text des Preisblatts enthält. Rufen
    Sie in den Blöcken „content“ und „body“ super() auf.
table-too-wide:
  en: >-
    The table that begins with '{start}' is wider than the paper, and would be cut off. Split it, or
    swap its rows and columns.
  de: >-
    Die Tabelle, die mit „{start}“ beginnt, ist breiter als das Papier und würde abgeschnitten.
    Teilen Sie sie, oder vertauschen Sie Zeilen und Spalten.
formula-too-long-for-workbook:
  en: A formula is too long for a spreadsheet. Give a part of it a symbol of its own.
  de: >-
    Eine Formel ist für eine Tabellenkalkulation zu lang. Geben Sie einem Teil davon ein eigenes
    Zeichen.
