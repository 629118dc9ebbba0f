"""LibreOffice and Chromium, for the tests that open the reports as a user would."""

import os
import shutil
import subprocess

import pytest

_CHROMIUM_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


def program(*names):
    """Its path. A developer may lack it; CI may not."""
    if path := next(filter(None, map(shutil.which, names)), None):
        return path
    stop = pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip
    return stop(f"{names[0]} is not on PATH")


def convert_with_libreoffice(paths, folder):
    """Open each workbook, and save it under the same name in `folder`."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program("soffice", "libreoffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir", folder]
    subprocess.run([*command, *paths], check=True, capture_output=True, timeout=600)


def run_chromium(page, *flags):
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    profile = f"--user-data-dir={page.resolve().parent / 'profile'}"
    command = [program("chromium", "chromium-browser", "google-chrome"), *_CHROMIUM_FLAGS, *as_root, profile, *flags]
    return subprocess.run(
        [*command, page.resolve().as_uri()], check=True, capture_output=True, encoding="utf-8", timeout=300
    )
