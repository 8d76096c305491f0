"""`topk app`: start the app."""

import argparse
import errno
import re
import socket
from collections.abc import Sequence

from topk.commands.course import add_course_option
from topk.io.read import InputError
from topk.support.resources import APP_ROOT
from topk.support.text import quoted

LOOPBACK = "127.0.0.1"
USUAL_PORTS = range(8501, 8601)


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    app = commands.add_parser("app", help="start the app in a browser")
    app.set_defaults(run=_serve)
    app.add_argument("--port", type=_port, metavar="P", help="default: the first free from 8501")
    app.add_argument("--host", default=LOOPBACK, metavar="H", help="default: this computer only")
    app.add_argument("--headless", action="store_true", help="do not open a browser")
    add_course_option(app)


def _port(text: str) -> int:
    if not re.fullmatch(r"\d{1,5}", text) or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a port from 1 to 65535")
    return int(text)


def _serve(options: argparse.Namespace) -> None:
    host: str = options.host
    port = _free_port(host, USUAL_PORTS if options.port is None else [options.port])

    from streamlit.web import cli  # here, so that `topk rank` never waits for Streamlit

    settings = {
        "server.address": host,
        "server.port": port,
        "server.headless": options.headless,
        "logger.hideWelcomeMessage": True,
    }
    flags = [f"--{name}={value}" for name, value in settings.items()]
    cli.main(["run", str(APP_ROOT / "app.py"), *flags], "streamlit", standalone_mode=False)


def _free_port(host: str, ports: Sequence[int]) -> int:
    """The first of the ports that can be listened on."""
    if not re.fullmatch(r"[\w.:%-]+", host, re.ASCII):  # to a socket, "" means every address
        raise InputError(f"{quoted(host)} is not an address. Try --host {LOOPBACK}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in ports:
        try:
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            if error.errno not in (errno.EADDRINUSE, errno.EACCES):
                raise InputError(
                    f"{quoted(host)} is not an address of this computer. Try --host {LOOPBACK}."
                ) from None
        else:
            return port
    raise InputError(f"Port {ports[0]} is in use or reserved. Choose another with --port.")
