# Sending e-mails.

server-needs-port:
  en: Write the server with its port, like mail.example.org:587.
  de: Schreiben Sie den Server mit seinem Port, etwa mail.example.org:587.
test-address-unusable:
  en: >-
    '{text}' is not one e-mail address.
  de: „{text}“ ist keine einzelne E-Mail-Adresse.
sent-record-damaged:
  en: >-
    This line cannot be read, so it is not certain who has got an e-mail. Restore the file from a
    backup.
  de: >-
    Diese Zeile ist nicht lesbar; deshalb ist offen, wer schon eine E-Mail hat. Stellen Sie die
    Datei aus einer Sicherung wieder her.
login-address-needs-https:
  en: The address must begin with https://.
  de: Die Adresse muss mit https:// beginnen.
microsoft-gives-no-token:
  en: >-
    Microsoft refuses the application's login. Have your IT check the tenant, the application's id
    and its secret. Microsoft says: {cause}
  de: >-
    Microsoft lehnt die Anmeldung der Anwendung ab. Lassen Sie Ihre IT den Mandanten, die
    Anwendungs-ID und den geheimen Schlüssel prüfen. Microsoft meldet: {cause}
server-offers-no-tls:
  en: >-
    The server offers no encryption, so nothing was sent. Ask your IT for a port with STARTTLS or
    TLS; as a rule that is 587 or 465.
  de: >-
    Der Server bietet keine Verschlüsselung an; deshalb wurde nichts gesendet. Fragen Sie Ihre IT
    nach einem Port mit STARTTLS oder TLS, meist 587 oder 465.
server-lacks-login:
  en: >-
    The server does not offer the login {method}. It offers: {offered}. Ask your IT how to log in,
    or whether it is a relay without login.
  de: >-
    Der Server bietet die Anmeldung {method} nicht an, sondern: {offered}. Fragen Sie Ihre IT, wie
    man sich anmeldet oder ob es ohne Anmeldung geht.
login-refused:
  en: >-
    The server refuses the login of {user}: {reply}. Check the name and the password. Microsoft 365
    needs OAuth as a rule.
  de: >-
    Der Server lehnt die Anmeldung von {user} ab: {reply}. Prüfen Sie Name und Kennwort. Microsoft
    365 verlangt in der Regel OAuth.
mail-server-not-reached:
  en: >-
    The connection to the mail server has failed: {cause}. Check its name and port, and start again.
    Nobody gets an e-mail twice.
  de: >-
    Die Verbindung zum Mailserver ist gescheitert: {cause}. Prüfen Sie Name und Port, und starten
    Sie den Versand noch einmal. Niemand bekommt eine E-Mail doppelt.
mail-server-not-trusted:
  en: >-
    The mail server's certificate is not trusted: {cause}. Use the name that it is made out to, or
    have your IT install its issuer's certificate on this computer.
  de: >-
    Dem Zertifikat des Mailservers wird nicht vertraut: {cause}. Verwenden Sie den Namen, auf den es
    lautet, oder lassen Sie Ihre IT das Zertifikat seines Ausstellers auf diesem Rechner einrichten.
test-mail-refused:
  en: >-
    The server refuses the test e-mail: {reply}
  de: >-
    Der Server lehnt die Testmail ab: {reply}
server-takes-no-mail:
  en: >-
    The server takes no more e-mails from this sender: {reply}. If that is a daily limit, start
    again tomorrow; else ask your IT. Nobody gets an e-mail twice.
  de: >-
    Der Server nimmt von diesem Absender keine weiteren E-Mails an: {reply}. Ist das eine
    Tagesgrenze, starten Sie den Versand morgen noch einmal; sonst fragen Sie Ihre IT. Niemand
    bekommt eine E-Mail doppelt.
many-mails-failed:
  en: >-
    {count} e-mails in a row have failed, the last with: {reply}. The cause is hardly the
    customers', so sending has stopped. Ask your IT, and then start again.
  de: >-
    {count} E-Mails nacheinander sind gescheitert, die letzte mit: {reply}. Das liegt kaum an den
    Kunden; der Versand ist deshalb angehalten. Fragen Sie Ihre IT, und starten Sie ihn dann noch
    einmal.
no-mail-accepted:
  en: >-
    The server has accepted no e-mail: {reply}. Ask your IT whether this sender may write to outside
    addresses.
  de: >-
    Der Server hat keine E-Mail angenommen: {reply}. Fragen Sie Ihre IT, ob dieser Absender an
    fremde Adressen schreiben darf.
mails-still-open:
  en: >-
    E-mails that the server has not taken for now: {count}. It said: {reply}. Start again later.
  de: >-
    E-Mails, die der Server vorerst nicht angenommen hat: {count}. Er meldete: {reply}. Starten Sie
    den Versand später noch einmal.
run-has-no-mails:
  en: No customer of this run gets an e-mail.
  de: Kein Kunde bekommt diesen Brief per E-Mail.
customer-has-no-mail:
  en: >-
    '{text}' is not the number of one customer who gets an e-mail in this run.
  de: „{text}“ ist nicht die Nummer eines Kunden, der diesen Brief per E-Mail bekommt.
letters-for-the-post:
  en: >-
    Print this file on blank paper, and post its letters: {count} ({numbers}). Their e-mails have
    not arrived, or may not have.
  de: >-
    Drucken Sie diese Datei auf Blankopapier, und geben Sie die Briefe zur Post: {count}
    ({numbers}). Ihre E-Mails sind nicht oder nicht sicher angekommen.
sending-needs-sound-tariff:
  en: The tariff has errors, so it cannot be told whether the letters are current. Mend them first.
  de: >-
    Der Tarif hat Fehler; deshalb ist offen, ob die Briefe noch stimmen. Beheben Sie die Fehler
    zuerst.
sending-needs-tariff:
  en: >-
    The tariff '{id}' is not found, so it cannot be told whether the letters are current. Run this
    in the project's folder, or name the file with --tariff.
  de: >-
    Der Tarif „{id}“ ist nicht zu finden; deshalb ist offen, ob die Briefe noch stimmen. Arbeiten
    Sie im Projektordner, oder geben Sie die Datei mit --tariff an.
  desk: Der Tarif „{id}“ ist nicht zu finden.
mails-have-other-prices:
  en: >-
    The prices or the customer list have changed since these letters were written. Write them anew.
  de: >-
    Die Preise oder die Kundenliste haben sich geändert, seit diese Briefe geschrieben wurden.
    Schreiben Sie sie neu.
mails-are-outdated:
  en: >-
    A text, a value or the list has changed since these letters were written. Write them anew before
    you send them.
  de: >-
    Ein Text, ein Wert oder die Liste hat sich geändert, seit diese Briefe geschrieben wurden.
    Schreiben Sie sie vor dem Versand neu.
outdated-mails-go-on:
  en: >-
    A text, a value or the list has changed since these letters were written. The prices are the
    same, and the letters are signed or partly sent, so they go out as they are.
  de: >-
    Ein Text, ein Wert oder die Liste hat sich geändert, seit diese Briefe geschrieben wurden. Die
    Preise sind dieselben, und die Briefe sind signiert oder zum Teil versandt; sie gehen deshalb
    unverändert hinaus.
until-approved-no-sending:
  en: Until then, no e-mail is sent.
  de: Bis dahin wird keine E-Mail versandt.
again-while-open:
  en: >-
    The e-mail to {numbers} has been sent, and others are still open. Carry on without --again
    first.
  de: >-
    Die E-Mail an {numbers} ist gesendet, und andere sind noch offen. Setzen Sie den Versand zuerst
    ohne --again fort.
  desk: >-
    Die E-Mail an {numbers} ist gesendet, und andere sind noch offen. Setzen Sie zuerst den Versand
    fort.
mails-sent-by-archive:
  en: >-
    By the archive, e-mails of this run have gone out that this folder knows nothing of: {numbers}.
    Work in the folder that they were sent from, or copy its sent.csv here.
  de: >-
    Laut Archiv sind E-Mails dieser Briefe versandt, von denen dieser Ordner nichts weiß: {numbers}.
    Arbeiten Sie in dem Ordner, aus dem sie versandt wurden, oder kopieren Sie dessen sent.csv
    hierher.
mails-are-replaced:
  en: >-
    The archive has later letters about this change for these customers: {numbers}. Send those.
  de: >-
    Das Archiv hat zu dieser Änderung spätere Briefe an diese Kunden: {numbers}. Versenden Sie
    diese.
mails-rewritten:
  en: >-
    E-mails of which an earlier version has gone out, or may have: {count} (customers {numbers}).
  de: >-
    E-Mails, von denen eine frühere Fassung versandt ist oder sein könnte: {count} (Kunden
    {numbers}).
"For the post: {path}":
  de: >-
    Für die Post: {path}
