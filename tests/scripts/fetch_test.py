"""Tries `fetch` on a server of its own, on the loopback address."""
import io
import json
import subprocess
import sys
import tempfile
import threading
import unittest
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

PROGRAM: str = sys.argv.pop(1)
# A status, a body, and the length to claim for it. None is silence.
Answer = tuple[int, bytes, int] | None


def whole(body: bytes, status: int = 200) -> Answer:
    return status, body, len(body)


def zipped() -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("lambda.csv", "SCEDTimeStamp,RepeatedHourFlag,SystemLambda\n07/08/2026 00:00:21,N,25\n")
    return data.getvalue()


def listing(*documents: tuple[str, str, str]) -> Answer:
    entries = [{"Document": {"DocID": number, "PublishDate": f"{day}T00:05:00-05:00", "ConstructedName": name}}
               for number, day, name in documents]
    return whole(json.dumps({"ListDocsByRptTypeRes": {"DocumentList": entries}}).encode())


class Fetch(unittest.TestCase):
    def setUp(self) -> None:
        self.answers: dict[str, list[Answer]] = {"13114": [listing(("1", "2026-07-08", "a_csv.zip"))], "1": [whole(zipped())]}
        self.asked: list[str] = []
        test, ended = self, threading.Event()

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                test.asked.append(self.path.split("=")[-1])
                queue = test.answers.get(test.asked[-1], [whole(b"", 404)])
                answer = queue.pop(0) if len(queue) > 1 else queue[0]
                if answer is None:
                    ended.wait()
                    return
                self.send_response(answer[0])
                self.send_header("Content-Length", str(answer[2]))
                self.end_headers()
                self.wfile.write(answer[1])

            def log_message(self, *_: Any) -> None:
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        scratch = tempfile.TemporaryDirectory()
        for cleanup in (scratch.cleanup, self.server.server_close, self.server.shutdown, ended.set):
            self.addCleanup(cleanup)
        self.root = Path(scratch.name)
        self.out = self.root / "deep" / "out"

    def fetch(self, *more: str, report: str = "lambda", status: int = 0) -> Any:
        done = subprocess.run([PROGRAM, "fetch", report, "--date", "2026-07-08", "--address", f"http://127.0.0.1:{self.server.server_port}",
                               str(self.out), "--json", *more], capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, status, done.stderr)
        return json.loads(done.stdout)

    def files(self) -> list[str]:
        return sorted(str(path.relative_to(self.root)) for path in self.root.rglob("*") if path.is_file())

    def assert_fails(self, status: int, cause: str, *more: str) -> None:
        self.assertIn(cause, self.fetch(*more, status=status)["errors"][0]["cause"])
        self.assertEqual(self.files(), [])

    def test_saves_that_days_csv_once_for_import(self) -> None:
        self.answers["13114"] = [listing(("1", "2026-07-08", "a_csv.zip"), ("2", "2026-07-08", "a_xml.zip"), ("3", "2026-07-09", "b_csv.zip"))]
        self.assertEqual(self.fetch()["saved"], ["a_csv.zip"])
        self.assertEqual(self.fetch()["kept"], ["a_csv.zip"])
        self.assertEqual(self.asked, ["13114", "1", "13114"])
        self.assertEqual(self.fetch("--force")["saved"], ["a_csv.zip"])
        subprocess.run([PROGRAM, "import", str(self.root / "case"), str(self.out)], check=True, capture_output=True)
        self.assertIn(",25", (self.root / "case/lambda_history.csv").read_text(encoding="utf-8"))

    def test_a_disclosure_is_posted_sixty_days_later(self) -> None:
        self.answers["13052"] = [listing(("9", "2026-07-08", "may.zip"), ("1", "2026-09-06", "july.zip"))]
        self.assertEqual(self.fetch(report="sced")["saved"], ["july.zip"])

    def test_names_stay_in_the_folder(self) -> None:
        names = ["../up.zip", str(self.root / "absolute.zip"), "..\\back.zip", "..", ".hidden.zip", "a;b c.zip"]
        self.answers["13114"] = [listing(*(("1", "2026-07-08", name) for name in names))]
        self.fetch()
        self.assertEqual(self.files(), [f"deep/out/{name}.zip" for name in ("_._", "_hidden", "a_b_c", "absolute", "back", "up")])

    def test_a_busy_server_and_a_cut_download_are_tried_again(self) -> None:
        self.answers["1"] = [whole(b"busy", 503), (200, zipped()[:40], 500), whole(zipped())]
        self.fetch()
        self.assertTrue(zipfile.is_zipfile(self.out / "a_csv.zip"))

    def test_bad_lists(self) -> None:
        for answer, status, cause in ((listing(), 2, "no documents"), (listing(("1", "2026-07-01", "a.zip")), 2, "from 2026-07-01"),
                                      (whole(b"<html>Down</html>"), 1, "not a list"), (whole(b"", 403), 1, "403")):
            self.answers["13114"] = [answer]
            self.assert_fails(status, cause)
        self.assertEqual(len(self.asked), 4)

    def test_bad_downloads(self) -> None:
        for answer, cause in ((whole(b"<html>Down</html>"), "not a whole zip"), (whole(zipped()[:60]), "not a whole zip"),
                              ((200, b"PK", 1 << 40), "limit")):
            self.answers["1"] = [answer]
            self.assert_fails(1, cause)

    def test_silence(self) -> None:
        self.answers["13114"] = [None]
        self.assert_fails(1, "in time", "--timeout", "1")


if __name__ == "__main__":
    unittest.main()
