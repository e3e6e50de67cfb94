"""The build backend, apart from compiling."""
import importlib.util
import tarfile
from pathlib import Path

import pytest

spec = importlib.util.spec_from_file_location(
    "backend", Path(__file__).parents[1] / "packaging" / "backend.py")
backend = importlib.util.module_from_spec(spec)
spec.loader.exec_module(backend)


def test_the_sdist_has_metadata_that_an_index_takes(tmp_path):
    with tarfile.open(tmp_path / backend.build_sdist(tmp_path)) as archive:
        about = archive.getmember(f"{backend.STEM}/PKG-INFO")
        assert about.mode == 0o644
        assert archive.extractfile(about).read().startswith(b"Metadata-Version: 2.2\n")


@pytest.mark.parametrize("version, machine, tag", [
    ("15.3.1", "arm64", "macosx_15_0_arm64"), ("10.15.7", "x86_64", "macosx_10_15_x86_64")])
def test_a_wheel_on_macos_is_tagged_for_what_built_it(monkeypatch, version, machine, tag):
    monkeypatch.delenv("MACOSX_DEPLOYMENT_TARGET", raising=False)
    monkeypatch.setattr(backend.sys, "platform", "darwin")
    monkeypatch.setattr(backend.platform, "mac_ver", lambda: (version, (), machine))
    monkeypatch.setattr(backend.platform, "machine", lambda: machine)
    assert backend.platform_tag() == tag
