"""The service under load on loopback: `python dev.py bench service`.

The baseline is a FastAPI application with one empty route, on the same uvicorn settings. The
client does no more than split replies while the clock runs, and checks them afterwards, so that
the servers are what is measured. Exits with 1 if a target is missed.
"""

from __future__ import annotations

import asyncio
import io
import json
import random
import re
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlencode

import httpx
import psutil
from fastapi import FastAPI

import nbcfi_db

HOST = "127.0.0.1"
CLIENTS = 64
REQUESTS = 20_000
ROUNDS = 3
SCHEDULE_ROWS = 100_000
LONGEST_RUN = 300

Question = tuple[str, dict[str, Any]]

empty = FastAPI()


@empty.get("/health")
async def _nothing() -> None:
    return None


class Server(NamedTuple):
    port: int
    process: psutil.Process

    def megabytes(self) -> float:
        return float(self.process.memory_info().rss) / 1e6


class Run(NamedTuple):
    """`replies` holds each request's status code and body, in the order of the requests."""

    per_second: float
    replies: list[tuple[int, bytes]]


@contextmanager
def serving(*arguments: str) -> Iterator[Server]:
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", *arguments, "--host", HOST, "--port", str(port)]
    root = Path(__file__).parent.parent
    with subprocess.Popen(command, cwd=root, stdout=subprocess.DEVNULL) as process:
        try:
            with httpx.Client(transport=httpx.HTTPTransport(retries=8)) as client:
                client.get(f"http://{HOST}:{port}/health").raise_for_status()
            yield Server(port, psutil.Process(process.pid))
        finally:
            process.terminate()


def wall(rng: random.Random) -> dict[str, Any]:
    return {
        "material": rng.choice(["clay", "calcium_silicate"]),
        "unit_group": rng.choice(["1", "2"]),
        "density": round(rng.uniform(800, 2200), 1),
        "criterion": rng.choice(["EI", "REI"]),
        "minutes": rng.choice([30, 60, 90, 120, 180]),
    }


def table_question(rng: random.Random) -> Question:
    steel = {
        "grade": rng.choice(["S235", "S275", "S355"]),
        "subgrade": rng.choice(["JR", "J0", "J2"]),
        "temperature": rng.uniform(-120, -58),
        "stress_ratio": rng.uniform(0.1, 0.75),
    }
    questions: list[Question] = [
        ("timber.fire_k_s", {"width": rng.uniform(36, 100)}),
        ("steel.max_thickness", steel),
        ("masonry.fire_min_thickness", wall(rng)),
    ]
    return rng.choice(questions)


def calculation(rng: random.Random) -> Question:
    stud = {"width": rng.uniform(38, 90), "minutes": rng.uniform(30, 60), "beta_0": 0.65}
    return "timber.fire_char_depth", {"assembly": "wall", "cladding": "F", **stud}


def path_of(question: Question) -> str:
    name, inputs = question
    return f"/v1/{name.replace('.', '/').replace('_', '-')}?{urlencode(inputs)}"


async def load(port: int, paths: list[str]) -> Run:
    requests = iter(enumerate(f"GET {p} HTTP/1.1\r\nHost: {HOST}\r\n\r\n".encode() for p in paths))
    replies = [(0, b"")] * len(paths)

    async def client() -> None:
        reader, writer = await asyncio.open_connection(HOST, port)
        for index, request in requests:
            writer.write(request)
            head = await reader.readuntil(b"\r\n\r\n")
            [length] = re.findall(rb"content-length: (\d+)", head)
            replies[index] = int(head[9:12]), await reader.readexactly(int(length))
        writer.close()

    start = time.perf_counter()
    await asyncio.wait_for(asyncio.gather(*(client() for _ in range(CLIENTS))), LONGEST_RUN)
    return Run(len(paths) / (time.perf_counter() - start), replies)


def wrong_replies(questions: Iterable[Question], run: Run) -> int:
    def expected(name: str, inputs: dict[str, Any]) -> tuple[int, dict[str, Any]]:
        try:
            return 200, nbcfi_db.lookup(name, **inputs).to_dict()
        except nbcfi_db.NoAnswer as refusal:
            return 404, refusal.to_dict()

    return sum(
        code >= 500 or (code, json.loads(body)) != expected(*question)
        for question, (code, body) in zip(questions, run.replies, strict=True)
    )


def judged(figure: str, target: str, met: bool) -> bool:
    print(f"{figure} (target: {target}) {'ok' if met else 'MISSED'}")
    return met


def throughput(service: Server, baseline: Server, rng: random.Random) -> list[bool]:
    def measured(make: Callable[[random.Random], Question], count: int) -> tuple[float, float, int]:
        questions = [make(rng) for _ in range(count)]
        bare = asyncio.run(load(baseline.port, ["/health"] * count))
        ours = asyncio.run(load(service.port, [path_of(question) for question in questions]))
        return ours.per_second, bare.per_second, wrong_replies(questions, ours)

    measured(table_question, REQUESTS // 10)
    before = service.megabytes()
    rounds = [measured(table_question, REQUESTS) for _ in range(ROUNDS)]
    after = service.megabytes()
    ours, bare, _ = sorted(rounds, key=lambda each: each[0] / each[1])[ROUNDS // 2]
    slow, slow_bare, slow_wrong = measured(calculation, REQUESTS // 10)
    wrong = sum(each[2] for each in rounds) + slow_wrong
    print(f"{CLIENTS} clients, {ROUNDS} rounds of {REQUESTS} requests; the median round")
    results = [
        judged(
            f"Table lookups: {ours:.0f}/s against {bare:.0f}/s empty, ratio {ours / bare:.2f}",
            "at least 0.60",
            ours / bare >= 0.6,
        ),
        judged(f"Errors and wrong answers: {wrong}", "0", wrong == 0),
        judged(
            f"Memory: {before:.1f} MB before, {after:.1f} MB after, ratio {after / before:.3f}",
            "at most 1.05",
            after / before <= 1.05,
        ),
    ]
    print(f"timber.fire_char_depth with its working: {slow:.0f}/s, ratio {slow / slow_bare:.2f}")
    return results


def workbook(rng: random.Random) -> bytes:
    import pandas

    file = io.BytesIO()
    pandas.DataFrame([wall(rng) for _ in range(SCHEDULE_ROWS)]).to_excel(file, index=False)
    return file.getvalue()


def upload(service: Server, rng: random.Random) -> list[bool]:
    address, schedule = f"http://{HOST}:{service.port}", workbook(rng)
    with httpx.Client(base_url=address, trust_env=False) as client, ThreadPoolExecutor() as pool:

        def milliseconds() -> float:
            time.sleep(0.01)
            path, start = path_of(table_question(rng)), time.perf_counter()
            client.get(path)
            return 1000 * (time.perf_counter() - start)

        idle = statistics.median(milliseconds() for _ in range(200))
        start, route = time.perf_counter(), "/v1/schedules/masonry/fire-min-thickness"
        sent = pool.submit(client.post, route, content=schedule, timeout=LONGEST_RUN)
        busy = [milliseconds()]
        while not sent.done():
            busy.append(milliseconds())
        counts = sent.result().raise_for_status().headers["Nbcfi-Rows"]
    median = statistics.median(busy)
    print(f"A workbook of {SCHEDULE_ROWS} rows: {time.perf_counter() - start:.1f} s ({counts})")
    return [
        judged(
            f"A lookup meanwhile: median {median:.1f} ms against {idle:.1f} ms idle, "
            f"ratio {median / idle:.2f}; slowest of {len(busy)}: {max(busy):.0f} ms",
            "none over 250 ms",
            max(busy) <= 250,
        )
    ]


def main() -> int:
    rng = random.Random(6)
    settings = ("--http", "h11", "--ws", "none", "--log-level", "warning", "--no-access-log")
    with (
        serving("nbcfi_db", "serve") as service,
        serving("uvicorn", "benchmarks.service:empty", *settings) as baseline,
    ):
        return 0 if all(throughput(service, baseline, rng) + upload(service, rng)) else 1


if __name__ == "__main__":
    sys.exit(main())
