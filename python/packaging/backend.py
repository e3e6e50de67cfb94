"""Builds the wheel with CMake. It needs nothing but Python, so pip has nothing to download."""
import base64
import hashlib
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Dict

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r"satisfice VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
STEM = f"satisfice-{VERSION}"
METADATA = f"""Metadata-Version: 2.1
Name: satisfice
Version: {VERSION}
Summary: Game-playing agents with tunable, bounded rationality
Requires-Python: >=3.9
Provides-Extra: pandas
Requires-Dist: pandas; extra == "pandas"
"""
SOURCES = "CMakeLists.txt pyproject.toml assets cmake configs games include python src"


def built_files() -> Dict[str, bytes]:
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["cmake", "-S", ROOT, "-B", build, "-DCMAKE_UNITY_BUILD=ON",
                        "-DSATISFICE_PYTHON=ON", "-DSATISFICE_GUI=OFF", "-DSATISFICE_CLI=OFF",
                        f"-DSATISFICE_WERROR={'ON' if os.environ.get('CI') else 'OFF'}",
                        f"-DPython_EXECUTABLE={sys.executable}"], check=True)
        subprocess.run(["cmake", "--build", build, "--target", "satisfice_package",
                        "--parallel", str(os.cpu_count() or 1)], check=True)
        top = Path(build) / "python"
        return {file.relative_to(top).as_posix(): file.read_bytes()
                for file in sorted((top / "satisfice").rglob("*"))
                if file.is_file() and file.suffix != ".pyc"}


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub(r'[-.]', '_', sysconfig.get_platform())}"
    files = built_files()
    files[f"{STEM}.dist-info/METADATA"] = METADATA.encode()
    files[f"{STEM}.dist-info/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: satisfice\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = ""
    with zipfile.ZipFile(Path(wheel_directory) / f"{STEM}-{tag}.whl", "w",
                         zipfile.ZIP_DEFLATED) as wheel:
        for name, data in files.items():
            wheel.writestr(name, data)
            digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
            record += f"{name},sha256={digest},{len(data)}\n"
        wheel.writestr(f"{STEM}.dist-info/RECORD", f"{record}{STEM}.dist-info/RECORD,,\n")
    return f"{STEM}-{tag}.whl"


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory) / f"{STEM}.tar.gz", "w:gz") as archive:
        for name in SOURCES.split():
            archive.add(ROOT / name, f"{STEM}/{name}")
        with tempfile.NamedTemporaryFile("w") as about:
            print(METADATA, file=about, flush=True)
            archive.add(about.name, f"{STEM}/PKG-INFO")
    return f"{STEM}.tar.gz"
