"""Stand-ins for an office's network, on loopback: a proxy, and certificates of our own making."""

import select
import socket
import socketserver
import ssl
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

PEM = serialization.Encoding.PEM


class Relay(socketserver.StreamRequestHandler):
    """Whatever host is asked for, the request goes to the server's `port` on loopback."""

    rbufsize = 0

    def handle(self):
        head = self.rfile.read(1)
        if not head.isalpha():  # Someone speaks TLS to us.
            self.connection.recv(65536)
            self.wfile.write(b"HTTP/1.1 400 No\r\n\r\n")
            return
        while not head.endswith(b"\r\n\r\n"):
            head += self.rfile.readline() or b"\r\n\r\n"
        self.server.heads.append(head.decode())
        if status := self.server.refusal(head.decode()):
            page = f"HTTP/1.1 {status} No\r\nContent-Type: text/html\r\nContent-Length: 8\r\n\r\n"
            self.wfile.write(f"{page}Gesperrt".encode())
            self.connection.shutdown(socket.SHUT_WR)
            self.rfile.read()
            return
        with socket.create_connection(("127.0.0.1", self.server.port)) as upstream:
            if head.startswith(b"CONNECT"):
                self.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
            else:
                upstream.sendall(head)
            other = {upstream: self.connection, self.connection: upstream}
            while ready := select.select(other, [], [], 10)[0]:
                if not (data := ready[0].recv(65536)):
                    return
                other[ready[0]].sendall(data)


class Proxy(socketserver.ThreadingTCPServer):
    daemon_threads = True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Relay)
        self.heads, self.port, self.refusal = [], None, lambda _head: None
        self.address = f"127.0.0.1:{self.server_address[1]}"


def key_file(path, name, days=(-1, 365), issuer=None, extensions=()):
    """Write a key with its certificate, valid between `days` from now. `issuer` is such a file."""
    key = signer = rsa.generate_private_key(65537, 2048)
    subject = issuer_name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    if issuer:
        content = b"".join(Path(each).read_bytes() for each in issuer)
        signer = serialization.load_pem_private_key(content, None)
        issuer_name = x509.load_pem_x509_certificate(content).subject
    first, last = (datetime.now(UTC) + timedelta(days=each) for each in days)
    builder = x509.CertificateBuilder(
        issuer_name, subject, key.public_key(), x509.random_serial_number(), first, last
    )
    for extension in extensions:
        builder = builder.add_extension(extension, critical=False)
    private = key.private_bytes(
        PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    Path(path).write_bytes(private + builder.sign(signer, hashes.SHA256()).public_bytes(PEM))
    Path(path).chmod(0o600)
    return str(Path(path).absolute())


def encrypt(server, host):
    """Make a listening server speak TLS as `host`. Returns the file by which to trust it."""
    path = key_file("tls.pem", host, extensions=[x509.SubjectAlternativeName([x509.DNSName(host)])])
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    accept = server.get_request

    def get_request():
        connection, address = accept()
        return context.wrap_socket(connection, server_side=True), address

    server.get_request = get_request
    return path
