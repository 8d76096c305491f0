"""A relay between a browser and the server, on loopback, whose connections a test can break."""

import socket
import threading
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit


class Relay:
    def __init__(self, listener, server_port):
        self.url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        self._listener, self._server_port = listener, server_port
        self._sockets = []
        self._silent = False

    def fall_silent(self):
        """Pass nothing on and close nothing, which is what a laptop finds when it wakes."""
        self._silent = True

    def drop(self):
        """Close every connection. New ones work."""
        closing, self._sockets = self._sockets, []
        for each in closing:
            _close(each)
        self._silent = False

    def accept_until_closed(self):
        with suppress(OSError):
            while True:
                self._connect(self._listener.accept()[0])

    def _connect(self, browser):
        try:
            server = socket.create_connection(("127.0.0.1", self._server_port))
        except OSError:
            _close(browser)
            return
        self._sockets += [browser, server]
        for ends in (browser, server), (server, browser):
            threading.Thread(target=self._copy, args=ends, daemon=True).start()

    def _copy(self, source, target):
        with suppress(OSError):
            while data := source.recv(65536):
                if not self._silent:
                    target.sendall(data)
        if not self._silent:
            _close(target)


@contextmanager
def relaying(url):
    listener = socket.create_server(("127.0.0.1", 0))
    relay = Relay(listener, urlsplit(url).port)
    threading.Thread(target=relay.accept_until_closed, daemon=True).start()
    try:
        yield relay
    finally:
        _close(listener)
        relay.drop()


def _close(connection):
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
    connection.close()
