import shutil
import threading
from datetime import UTC, datetime
from pathlib import Path

import pytest
from support import SMALL_TARIFF

FORMAT_1 = Path(__file__).with_name("format-1")


@pytest.fixture(autouse=True)
def _own_keys(tmp_path, monkeypatch):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))
    monkeypatch.delenv("PREISBLATT_PASSPHRASE", raising=False)


@pytest.fixture
def archive(run, write):
    """Run an archive command in a folder that has a tariff."""
    write(SMALL_TARIFF)
    return lambda *arguments: run("archive", *arguments)


@pytest.fixture
def stored(archive):
    """A copy of the archive of format 1: a key, a sheet, its correction, letters and a scan."""
    return Path(shutil.copytree(FORMAT_1, "archive"))


@pytest.fixture
def codes(archive):
    def codes(*arguments):
        result = archive("verify", "--json", *arguments)
        findings = result.json["findings"]
        assert result.status == any(finding["severity"] == "error" for finding in findings)
        return {finding["code"] for finding in findings}

    return codes


@pytest.fixture
def authority(write):
    """A made-up certificate authority with a time-stamp service, served on loopback."""
    from certomancer.integrations.animator import Animator, AnimatorArchStore
    from certomancer.registry import ArchLabel, CertLabel, CertomancerConfig
    from cryptography.hazmat.primitives import serialization as s
    from cryptography.hazmat.primitives.asymmetric import rsa
    from werkzeug.serving import make_server

    for name in ("root", "tsa", "signer"):
        key = rsa.generate_private_key(65537, 2048)
        write(
            key.private_bytes(s.Encoding.PEM, s.PrivateFormat.PKCS8, s.NoEncryption()),
            f"pki/{name}.pem",
        )
    server = make_server("127.0.0.1", 0, None, threaded=True)
    year = datetime.now(UTC).year
    valid = {
        "valid-from": f"{year - 1}-01-01T00:00:00+0000",
        "valid-to": f"{year + 2}-01-01T00:00:00+0000",
    }

    def certificate(usage, *extensions):
        usage = {
            "id": "key_usage",
            "critical": True,
            "smart-value": {"schema": "key-usage", "params": usage},
        }
        return {"issuer": "root", "validity": valid, "extensions": [usage, *extensions]}

    crl = {
        "id": "crl_distribution_points",
        "smart-value": {"schema": "crl-dist-url", "params": {"crl-repo-names": ["root"]}},
    }
    certificates = {
        "root": certificate(
            ["key_cert_sign", "crl_sign"],
            {"id": "basic_constraints", "critical": True, "value": {"ca": True}},
        ),
        "tsa": certificate(
            ["digital_signature"],
            {"id": "extended_key_usage", "critical": True, "value": ["time_stamping"]},
            crl,
        ),
        "signer": certificate(["digital_signature", "non_repudiation"], crl),
    }
    services = {
        "crl-repo": {
            "root": {
                "for-issuer": "root",
                "signing-key": "root",
                "simulated-update-schedule": "P90D",
            }
        },
        "time-stamping": {"tsa": {"signing-key": "tsa", "signing-cert": "tsa"}},
    }
    entities = {name: {"common-name": f"Test {name}"} for name in certificates}
    settings = {
        "external-url-prefix": f"http://127.0.0.1:{server.server_port}",
        "keysets": {"test": {"keys": {name: {"path": f"{name}.pem"} for name in certificates}}},
        "pki-architectures": {
            "test": {
                "keyset": "test",
                "entities": entities,
                "certs": certificates,
                "services": services,
            }
        },
    }
    config = CertomancerConfig(settings, key_search_dir="pki")
    pki = config.get_pki_arch(ArchLabel("test"))
    write(pki.get_cert(CertLabel("root")).dump(), "root.der")
    write(pki.get_cert(CertLabel("signer")).dump(), "signer.der")
    write(pki.package_pkcs12(CertLabel("signer"), password=b"geheim"), "signer.p12")
    server.app = Animator(AnimatorArchStore(config.pki_archs), with_web_ui=False)
    server.url = f"http://127.0.0.1:{server.server_port}/test/tsa/tsa"
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    yield server
    server.shutdown()
    server.server_close()
