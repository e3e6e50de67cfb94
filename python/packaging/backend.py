"""Builds the wheel with CMake. It needs nothing but Python, so pip has nothing to download."""
import base64
import hashlib
import io
import os
import platform
import re
import shutil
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
METADATA = f"""Metadata-Version: 2.2
Name: satisfice
Version: {VERSION}
Summary: Game-playing agents with tunable, bounded rationality
Requires-Python: >=3.9
Provides-Extra: pandas
Requires-Dist: pandas; extra == "pandas"
"""
SOURCES = "CMakeLists.txt README.md pyproject.toml assets cmake configs games include python src"


def built_files() -> Dict[str, bytes]:
    for tool in "cmake", "ninja":
        if shutil.which(tool) is None:
            raise SystemExit(f"Building satisfice needs {tool}; docs/python.md lists what else.")
    # Beside the sources, a compiler cache sees the same relative paths as in any other build.
    beside = ROOT if os.access(ROOT, os.W_OK) else None
    with tempfile.TemporaryDirectory(prefix="build-", dir=beside) as build:
        subprocess.run(["cmake", "-S", ROOT, "-B", build, "-G", "Ninja", "-DCMAKE_UNITY_BUILD=ON",
                        "-DSATISFICE_PYTHON=ON", "-DSATISFICE_GUI=OFF", "-DSATISFICE_CLI=OFF",
                        f"-DSATISFICE_WERROR={'ON' if os.environ.get('CI') else 'OFF'}",
                        f"-DPython_EXECUTABLE={sys.executable}"], check=True)
        subprocess.run(["cmake", "--build", build, "--target", "satisfice_package",
                        "--parallel", str(os.cpu_count() or 1)], check=True)
        top = Path(build) / "python"
        return {file.relative_to(top).as_posix(): file.read_bytes()
                for file in sorted((top / "satisfice").rglob("*"))
                if file.is_file() and file.suffix != ".pyc"}


def platform_tag() -> str:
    """On macOS, Python's own platform says what Python runs on, not what this was compiled for."""
    if sys.platform != "darwin":
        return re.sub(r"[-.]", "_", sysconfig.get_platform())
    version = os.environ.get("MACOSX_DEPLOYMENT_TARGET") or platform.mac_ver()[0]
    major, minor = (version + ".0").split(".")[:2]
    return f"macosx_{major}_{minor if major == '10' else 0}_{platform.machine()}"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{platform_tag()}"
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
        about = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        about.size = len(METADATA)
        about.mtime = int((ROOT / "CMakeLists.txt").stat().st_mtime)
        archive.addfile(about, io.BytesIO(METADATA.encode()))
    return f"{STEM}.tar.gz"
