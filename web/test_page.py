"""certificates/check.html in Chromium, from a file: address. `.ci/web` runs this."""

import base64
import gzip
import json
import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Browser, Page, expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "certificates/check.html"
EXAMPLE = ROOT / "web/example.json"
LARGE = sorted((ROOT / "tests/frozen/large").glob("*.json"))
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]

ROWS = """items => items.map(item => [
    item.querySelector("code").textContent, [item.className, item.querySelector("p").textContent]
])"""


@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture
def page(browser: Browser) -> Iterator[Page]:
    """Whatever a test does, the page must request nothing and raise nothing."""
    page = browser.new_page()
    faults: list[str] = []
    page.on("request", lambda request: faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: faults.append(message.text))
    page.goto(PAGE.as_uri())
    page.wait_for_selector("#inputs:enabled")
    yield page
    page.close()
    assert [fault for fault in faults if not fault.startswith("blob:")] == [PAGE.as_uri()]


def verdicts(page: Page) -> dict[str, list[str]]:
    """When all is done, each name with its verdict and its statement or reason."""
    expect(page.locator("#summary")).to_contain_text(":", timeout=600_000)
    return dict(page.locator("#files > li").evaluate_all(ROWS))


def of_command(folder: Path, *options: str) -> dict[str, list[str]]:
    command = [os.environ["EQUICERT"], "verify", folder.name, "--format", "json", *options]
    files = json.loads(subprocess.run(command, cwd=folder.parent, capture_output=True).stdout)
    return {
        file["file"]: [file["verdict"], file.get("reason") or file["proves"]["statement"]]
        for file in files["files"]
    }


@pytest.mark.parametrize("name", ["frozen", "forgeries"])
def test_every_file_gets_the_verdict_of_the_command(page: Page, name: str) -> None:
    folder = ROOT / "tests" / name
    page.set_input_files("#folder-chooser", folder)
    expected, found = of_command(folder), verdicts(page)
    assert len(expected) == len(list(folder.rglob("*.json"))) > 50
    assert {file: row[0] for file, row in found.items()} == {
        file: row[0] for file, row in expected.items()
    }
    assert all((row[0] == "accepted") == (name == "frozen") for row in found.values())
    # A reason may name the width of an integer, which differs.
    assert name == "forgeries" or found == expected


def test_the_examples_by_keyboard(page: Page) -> None:
    for key in ["Tab"] * 4 + ["Enter"]:
        page.keyboard.press(key)
    statement = "R^61 has at most 279 equiangular lines at angle 1/5"
    assert verdicts(page) == {"example.json": ["accepted", statement]}
    for key in ["Tab"] * 3 + ["Enter"]:
        page.keyboard.press(key)
    expect(page.locator(".prose")).to_contain_text("Theorem.")
    page.locator(".prose a").first.click()
    expect(page.locator(".prose :target")).to_have_count(1)

    page.locator("#forged").press("Enter")
    verdict, reason = verdicts(page)["forged.json"]
    assert verdict == "rejected" and reason.startswith("step 1 (sdp): ") and "278" in reason
    expect(page.locator("#files details")).to_have_count(0)


def test_a_cited_theorem_can_be_forbidden(page: Page) -> None:
    folder = ROOT / "tests/frozen/v1"
    page.set_input_files("#folder-chooser", folder)
    assert verdicts(page)["v1/angles-neumann.json"][0] == "accepted"
    expect(page.locator("#cited")).to_contain_text("Neumann")
    page.get_by_text("Forbid cited theorems").click()
    page.get_by_label("Neumann").check()
    assert verdicts(page) == of_command(folder, "--forbid", "neumann")
    assert verdicts(page)["v1/angles-neumann.json"][0] == "rejected"
    page.get_by_label("Show only").check()
    assert page.locator("#files > .accepted:visible").count() == 0


def test_text_can_be_pasted(page: Page) -> None:
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", EXAMPLE.read_text())
    page.locator("#paste").press("ControlOrMeta+v")
    assert verdicts(page)["pasted text"][0] == "accepted"
    page.fill("#paste", "{ no JSON }")
    assert verdicts(page)["pasted text"][0] == "unreadable"


def test_files_and_folders_can_be_dropped(page: Page, tmp_path: Path) -> None:
    for folder in ("empty", "many/deep"):
        (tmp_path / folder).mkdir(parents=True)
    # More than a browser lists in one batch.
    for number in range(120):
        (tmp_path / f"many/deep/{number}.json").write_text(EXAMPLE.read_text(), encoding="utf-16")
    (tmp_path / "many/notes.txt").write_text("no certificate")
    files = [str(EXAMPLE), str(tmp_path / "empty"), str(tmp_path / "many")]
    data = {"items": [], "files": files, "dragOperationsMask": 1}
    session = page.context.new_cdp_session(page)
    for kind in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": kind, "x": 300, "y": 200, "data": data})
    assert verdicts(page)["empty"][0] == "unreadable"
    expect(page.locator("#summary")).to_have_text("122 files: 121 accepted, 1 unreadable.")


def test_names_and_contents_stay_text(page: Page, tmp_path: Path) -> None:
    markup = "<img src=x onerror=alert(1)>"
    (tmp_path / f"{markup}\u202e.json").write_text(EXAMPLE.read_text())
    (tmp_path / "rule.json").write_text(EXAMPLE.read_text().replace("sdp", markup))
    page.set_input_files("#files-chooser", sorted(tmp_path.iterdir()))
    found = verdicts(page)
    assert found[markup + "\\u{202e}.json"][0] == "accepted" and markup in found["rule.json"][1]
    page.get_by_text("The proof", exact=True).click()
    expect(page.locator(".prose")).to_contain_text(markup)
    assert page.locator("img").count() == 0


def test_a_stop_accepts_nothing_and_the_page_goes_on(page: Page) -> None:
    # This runs right after the page's own handler, so no worker can have answered.
    page.evaluate("document.onchange = () => document.getElementById('stop').click()")
    page.set_input_files("#files-chooser", LARGE)
    assert list(verdicts(page).values()) == [["unchecked", "stopped"]] * len(LARGE)
    page.click("#sound")
    assert verdicts(page)["example.json"][0] == "accepted"


@pytest.mark.parametrize(
    "fault",
    [
        "WebAssembly.instantiate = () => { throw new RangeError('out of memory'); };",
        "JSON.parse = () => { throw new WebAssembly.RuntimeError('unreachable'); };",
        "onmessage = () => { throw new Error('crash'); };",
    ],
)
def test_a_crash_is_no_acceptance(browser: Browser, fault: str) -> None:
    page = browser.new_page()
    page.goto(PAGE.as_uri())
    page.wait_for_selector("#inputs:enabled")
    page.workers[0].evaluate(f"() => {{ {fault} }}")
    page.click("#sound")
    assert verdicts(page)["example.json"][0] == "unchecked"
    page.click("#sound")
    assert verdicts(page)["example.json"][0] == "accepted"
    page.close()


def test_a_proof_fits_a_narrow_screen(page: Page) -> None:
    page.set_viewport_size({"width": 320, "height": 640})
    page.set_input_files("#files-chooser", ROOT / "tests/frozen/v1/pillar.json")
    page.get_by_text("The proof", exact=True).click()
    expect(page.locator(".prose")).to_contain_text("Theorem.")
    assert page.evaluate("document.documentElement.scrollWidth") <= 320


def test_the_page_is_small_closed_and_free_of_local_paths() -> None:
    text = PAGE.read_text(encoding="utf-8")
    assert len(text.encode()) < 1_500_000 and "content=\"default-src 'none';" in text
    module = gzip.decompress(base64.b64decode(re.findall(r'id="module"[^>]*>([^<]*)', text)[0]))
    assert module.startswith(b"\0asm") and not re.search(rb"\.cargo|/home/|/root/|/tmp/", module)
