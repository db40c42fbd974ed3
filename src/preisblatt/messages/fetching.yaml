# Connections, and downloads from Destatis.

proxy-address-unusable:
  en: >-
    The proxy must be an address like http://NAME:PASSWORD@proxy.example:8080. The login is
    optional. In it, write %40 for @, %23 for #, %2F for / and %5C for a backslash; it cannot hold
    the euro sign.
  de: >-
    Der Proxy muss eine Adresse wie http://NAME:PASSWORT@proxy.example:8080 sein; die Anmeldung kann
    fehlen. Schreiben Sie darin %40 für @, %23 für #, %2F für / und %5C für den Rückstrich. Ein
    Eurozeichen darf sie nicht enthalten.
certificate-file-unusable:
  en: "{file} is missing, or holds no certificate in PEM form, which Windows calls Base-64."
  de: "{file} fehlt oder enthält kein Zertifikat im PEM-Format, das unter Windows „Base-64“ heißt."
certificate-for-other-host:
  en: The certificate of {host} is for another name. Check the address.
  de: Das Zertifikat von {host} gilt für einen anderen Namen. Prüfen Sie die Adresse.
certificate-not-trusted:
  en: >-
    The certificate of {host} is not trusted ({cause}). If a firewall inspects encrypted traffic,
    its root certificate must be in the system's store, or in SSL_CERT_FILE.
  de: >-
    Das Zertifikat von {host} gilt nicht als vertrauenswürdig ({cause}). Wenn eine Firewall
    verschlüsselte Verbindungen prüft, muss ihr Wurzelzertifikat im Zertifikatspeicher des Systems
    oder in SSL_CERT_FILE stehen.
proxy-speaks-no-tls:
  en: The proxy does not speak TLS. Start its address with http://, also in HTTPS_PROXY.
  de: Der Proxy spricht kein TLS. Beginnen Sie seine Adresse mit http://, auch in HTTPS_PROXY.
proxy-not-reached:
  en: The proxy {proxy} cannot be reached. Check {variable}, or the system's settings.
  de: >-
    Der Proxy {proxy} ist nicht erreichbar. Prüfen Sie {variable} oder die Einstellungen des
    Systems.
answer-of-other-kind:
  en: >-
    In place of the answer from {host} came something else, such as a firewall's page. Check the
    address.
  de: >-
    Statt der Antwort von {host} kam etwas anderes, etwa die Seite einer Firewall. Prüfen Sie die
    Adresse.
host-timed-out:
  en: "{host} did not answer in time."
  de: "{host} hat nicht rechtzeitig geantwortet."
connection-failed:
  en: The connection to {host} failed ({cause}).
  de: Die Verbindung zu {host} ist fehlgeschlagen ({cause}).
name-your-proxy:
  en: If your network has a proxy, name it in {variable}.
  de: Falls Ihr Netz einen Proxy hat, nennen Sie ihn in {variable}.
access-blocked:
  en: >-
    Access to {host} is blocked (HTTP {status}), most likely by a firewall or proxy. Ask your IT
    department to allow it.
  de: >-
    Der Zugriff auf {host} ist gesperrt (HTTP {status}), vermutlich durch eine Firewall oder einen
    Proxy. Bitten Sie Ihre IT-Abteilung um die Freigabe.
proxy-needs-login:
  en: >-
    The proxy asks for a login (HTTP 407). Set {variable} to http://NAME:PASSWORD@PROXY:PORT, or ask
    your IT department to let {host} pass.
  de: >-
    Der Proxy verlangt eine Anmeldung (HTTP 407). Setzen Sie {variable} auf
    http://NAME:PASSWORT@PROXY:PORT, oder bitten Sie Ihre IT-Abteilung, {host} ohne Anmeldung
    freizugeben.
host-overloaded:
  en: "{host} is overloaded or down (HTTP {status})."
  de: "{host} ist überlastet oder außer Betrieb (HTTP {status})."
host-answers-with-status:
  en: "{host} answers with HTTP {status}. Check the address."
  de: "{host} antwortet mit HTTP {status}. Prüfen Sie die Adresse."
genesis-needs-https:
  en: The service's address must start with https://, since the token is sent to it.
  de: Die Adresse des Dienstes muss mit https:// beginnen, weil das Token dorthin gesendet wird.
tried-several-times:
  en: "{cause} Tried {count} times; try again later."
  de: "{cause} Versuche bisher: {count}. Versuchen Sie es später noch einmal."
genesis-timed-out:
  en: GENESIS did not answer within {seconds} s.
  de: GENESIS hat nicht innerhalb von {seconds} s geantwortet.
genesis-busy:
  en: GENESIS is busy with other requests of this account.
  de: GENESIS bearbeitet noch andere Anfragen dieses Kontos.
genesis-own-fault:
  en: "GENESIS reports a fault of its own: {text}"
  de: "GENESIS meldet einen internen Fehler: {text}"
genesis-refused:
  en: "GENESIS refused (HTTP {status}, code {code}): {text}"
  de: "GENESIS hat die Anfrage abgelehnt (HTTP {status}, Code {code}): {text}"
genesis-answer-too-large:
  en: The answer is too large. Give the series a 'code'.
  de: Die Antwort ist zu groß. Geben Sie bei der Reihe „code“ an.
genesis-redirects:
  en: GENESIS redirects elsewhere, and the token is not sent on. Check GENESIS_URL.
  de: >-
    GENESIS leitet an eine andere Adresse um; dorthin wird das Token nicht gesendet. Prüfen Sie
    GENESIS_URL.
genesis-token-refused:
  en: GENESIS does not accept the token.
  de: GENESIS akzeptiert das Token nicht.
genesis-login-or-outage:
  en: GENESIS reports a wrong login or an outage.
  de: GENESIS meldet falsche Zugangsdaten oder eine Störung.
if-right-try-later:
  en: If it is right, try again later.
  de: Stimmt es, versuchen Sie es später noch einmal.
genesis-table-too-large:
  en: Table {table} is too large to fetch whole. Give the series a 'code' and a 'variable'.
  de: >-
    Die Tabelle {table} ist zu groß, um sie ganz abzurufen. Geben Sie bei der Reihe „code“ und
    „variable“ an.
genesis-finds-nothing:
  en: GENESIS finds nothing in table {table}. Check 'table', 'code' and 'variable'.
  de: GENESIS findet in der Tabelle {table} nichts. Prüfen Sie „table“, „code“ und „variable“.
no-series-names-table:
  en: "No series names a GENESIS table. Add one, such as 'table: 61111-0006', under 'series'."
  de: >-
    Keine Reihe nennt eine GENESIS-Tabelle. Ergänzen Sie eine unter „series“, etwa „table:
    61111-0006“.
  desk: Keine Indexreihe des Tarifs nennt eine GENESIS-Tabelle.
fetched-file-suffix:
  en: A series that is fetched needs a file name that ends in .csv or .zip.
  de: Eine Reihe, die abgerufen wird, braucht einen Dateinamen mit der Endung .csv oder .zip.
fetch-would-drop-series:
  en: "{path} holds other series too, which fetching would drop. Give this one a file of its own."
  de: >-
    {path} enthält weitere Reihen, die beim Abruf verloren gingen. Geben Sie dieser Reihe eine
    eigene Datei.
series-cannot-share-file:
  en: Series from different tables or variables cannot share a file. Give each its own.
  de: >-
    Reihen aus verschiedenen Tabellen oder Merkmalen können nicht in derselben Datei stehen. Geben
    Sie jeder eine eigene.
download-is-no-table:
  en: >-
    What came from GENESIS is not a table. It may be a firewall's page, or a notice of maintenance.
  de: >-
    Was von GENESIS kam, ist keine Tabelle. Es kann die Seite einer Firewall oder ein
    Wartungshinweis sein.
download-lacks-values:
  en: >-
    The download lacks {count} values of {name} that the file has, the first for {when}. The file is
    kept.
  de: >-
    Im Download fehlen Werte von {name}, die in der Datei stehen (Anzahl: {count}, der erste für
    {when}). Die Datei bleibt unverändert.
destatis-has-rebased:
  en: >-
    Destatis has moved {name} from {old} = 100 to {new} = 100. The old file is kept, as past prices
    rest on it.
  de: >-
    Destatis hat {name} von {old} = 100 auf {new} = 100 umgestellt. Die alte Datei bleibt erhalten,
    weil frühere Preise darauf beruhen.
