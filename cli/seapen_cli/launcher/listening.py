"""The web server's socket. It is opened first, so that a port in use is refused at once."""

import errno
import socket

from seapen_cli.launcher import LaunchError

LOOPBACK = "127.0.0.1"


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise LaunchError(f"Port {port} is in use. Choose another with --port.") from None
        option = "--port" if error.errno == errno.EACCES else "--host"
        raise LaunchError(f"Cannot listen on {host}, port {port}: {error.strerror}. Change {option}.") from None
    # Connections inherit this. Without it an answer's body can wait 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
