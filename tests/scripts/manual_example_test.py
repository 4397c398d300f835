"""Runs the Python example of the manual's page on sweeps, as it is printed there."""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parents[2]


def main(program: Path) -> None:
    example: str = re.findall(r"```python\n(.*?)```", (ROOT / "docs/real-days.md").read_text(encoding="utf-8"), re.DOTALL)[0]
    assert len(example.splitlines()) <= 20
    environment = os.environ | {"PATH": f"{program.resolve().parent}{os.pathsep}{os.environ['PATH']}"}

    def run(case: Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run([sys.executable, "-c", example, str(case)], env=environment, capture_output=True, text=True, check=False)

    # That case is priced at VOLL in every hour, and has 1,200 MWh of load.
    done = run(ROOT / "tests/cases/analyst/sweep/case")
    assert done.stdout.splitlines()[1:] == [f"{voll},{voll}.00,{1200 * voll}" for voll in (5000, 10000, 15000, 20000)], done
    with tempfile.TemporaryDirectory() as folder:
        refused = run(Path(folder, "absent"))
    assert refused.returncode == 1 and refused.stderr.strip() and "Traceback" not in refused.stderr, refused


if __name__ == "__main__":
    main(Path(sys.argv[1]))
