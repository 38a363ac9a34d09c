"""A private PostgreSQL server: in a folder of its own, on a Unix socket, with no TCP listener."""

import json
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path


def find_programs():
    """The folder of the server's programs, or None. Debian keeps them off the PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    initdb = debian[-1] if debian else shutil.which("initdb")
    return Path(initdb).resolve().parent if initdb and os.name == "posix" else None


class Server:
    def __init__(self, programs, folder):
        self.programs, self.folder = programs, folder

    def psql(self, script, database="annexes", user="analyst"):
        address = ["--host", self.folder, "--port", "5432", "--dbname", database, "-U", user]
        return subprocess.run(
            [self.programs / "psql", *address, "-XAtq", "--set", "ON_ERROR_STOP=1"],
            input=script,
            capture_output=True,
            encoding="utf-8",
            env=_environment(),
        )

    def run(self, script, **where):
        done = self.psql(script, **where)
        assert done.returncode == 0, done.stderr[:2000]
        return done.stdout

    def rows(self, query):
        return json.loads(self.run(f"SELECT coalesce(json_agg(q), '[]') FROM ({query}) AS q"))


def _environment():
    """Without the PG… variables, which could point a program at someone's real server."""
    return {"PATH": os.defpath, "LC_ALL": "C", "PGCLIENTENCODING": "UTF8"}


@contextmanager
def private_server(programs):
    # Not pytest's folder: a socket's path must be short, and open to the server's user.
    with tempfile.TemporaryDirectory(prefix="nbcfi-pg-") as folder:
        user = {}
        if os.geteuid() == 0:
            import pwd

            nobody = pwd.getpwnam("nobody")
            os.chown(folder, nobody.pw_uid, nobody.pw_gid)
            user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}

        def control(program, *arguments):
            command = [programs / program, "-D", f"{folder}/data", *arguments]
            done = subprocess.run(
                command, cwd=folder, env=_environment(), capture_output=True, text=True, **user
            )
            assert done.returncode == 0, done.stdout + done.stderr

        control("initdb", "-U", "owner", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        options = f"-c listen_addresses='' -k '{folder}' -p 5432 -c fsync=off"
        control("pg_ctl", "start", "-w", "-l", f"{folder}/log", "-o", options)
        try:
            server = Server(programs, folder)
            server.run(
                "CREATE ROLE analyst LOGIN; CREATE DATABASE annexes OWNER analyst",
                database="postgres",
                user="owner",
            )
            yield server
        finally:
            control("pg_ctl", "stop", "-w", "-m", "immediate")
