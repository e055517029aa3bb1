"""Installs the wheel, and then the last commit from git, in clean environments, and uses each."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# A console that is not UTF-8, as on Windows, and no way back to the checkout.
ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"} | {
    "PYTHONIOENCODING": "cp1252",
    "PYTHONUTF8": "0",
}


def run(folder: Path, *command: str | Path, **variables: str) -> str:
    env = ENVIRONMENT | {"DICTAMEN_CACHE": str(folder / "cache")} | variables
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, check=False)
    if done.returncode:
        said = (done.stdout + done.stderr).decode("cp1252", "replace")
        raise SystemExit(f"{' '.join(map(str, command))} exited {done.returncode}:\n{said}")
    return done.stdout.decode("cp1252", "replace")


def require(holds: object, what: str) -> None:
    if not holds:
        raise SystemExit(f"Failed: {what}")


def served_page(folder: Path, dictamen: Path, project: str) -> str:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [str(dictamen), "serve", project, "--port", str(port), "--no-browser"]
    env = ENVIRONMENT | {"DICTAMEN_CACHE": str(folder / "cache")}
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, cwd=folder, env=env, stdout=subprocess.DEVNULL) as server:
        try:
            for _ in range(240):
                require(server.poll() is None, "the server stays up")
                try:
                    with direct.open(f"http://127.0.0.1:{port}/", timeout=60) as page:
                        return str(page.read().decode())
                except OSError:
                    time.sleep(0.25)
        finally:
            server.terminate()
    raise SystemExit("The server did not answer.")


def install_and_use(folder: Path, requirement: str) -> None:
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    python, dictamen, project = scripts / "python", scripts / "dictamen", "casa añil.xlsx"
    run(folder, python, "-m", "pip", "install", "--quiet", "--no-compile", requirement)
    package = Path(run(folder, python, "-c", "import dictamen as d; print(d.__path__[0])").strip())
    require(package.resolve().is_relative_to(folder.resolve()), "the installed copy is used")
    require((package / "py.typed").is_file(), "py.typed is installed")
    version = run(folder, python, "-c", "import dictamen as d; print(d.__version__)").strip()
    require(version in run(folder, dictamen, "--version"), "--version")
    asked = {"_DICTAMEN_COMPLETE": "complete_bash", "COMP_WORDS": "dictamen ch", "COMP_CWORD": "1"}
    require("check" in run(folder, dictamen, **asked), "shell completion")
    run(folder, dictamen, "init", project)
    run(folder, dictamen, "check", project, "--code", "ntcm-2020", "--lang", "es")
    result = json.loads(run(folder, dictamen, "check", project, "--code", "ntcm-2020", "--json"))
    require(result["verdict"] == "pass", "the starter project passes")
    run(folder, dictamen, "report", project, "--code", "ntcm-2020", "-o", "dictamen.pdf")
    require((folder / "dictamen.pdf").read_bytes().startswith(b"%PDF"), "a PDF is written")
    require("Raygoza" in run(folder, dictamen, "rules", "evidence", "merida"), "tested walls ship")
    require("Dictamen" in served_page(folder, dictamen, project), "the workbench answers")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(folder, sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", ROOT)
        sources = {"wheel": str(next(folder.glob("*.whl"))), "git": f"git+{ROOT.as_uri()}"}
        for source, requirement in sources.items():
            (folder / source).mkdir()
            install_and_use(folder / source, requirement)
            print(f"Installed and used: {source}", flush=True)


if __name__ == "__main__":
    main()
