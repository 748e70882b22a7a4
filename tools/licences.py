"""Gathers the licences of all that a download holds into one text."""
import html
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from toolchain import ROOT, WINDOWS, Toolchain, Unavailable, output_of, sysroot

# Sought at every depth, since crates keep the licences of their fonts, colour profiles and C sources beside those.
NOTICE = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
NOT_BUILT_IN = {"tests", "examples", "benches"}
DEBIAN_RUST = Path("/usr/share/doc/libstd-rust-web-dev/copyright")
DEBIAN_MINGW = Path("/usr/share/doc/mingw-w64-common/copyright")
RULE = "=" * 100
PREFACE = """\
joistcheck is built with the crates below, none of them modified. The source of each is at the address beside it, and
`cargo info NAME@VERSION` downloads that very version. The source of those under the Mozilla Public License (MPL) is
yours on that licence's terms. The texts of the licences follow the list."""


@dataclass(frozen=True)
class Crate:
    name: str
    version: str
    licence: str
    repository: str
    folder: Path

    def notices(self) -> list[Path]:
        inside = (path.relative_to(self.folder) for path in sorted(self.folder.rglob("*")) if path.is_file())
        return [path for path in inside
                if NOTICE.search(str(path)) and path.suffix != ".rs" and NOT_BUILT_IN.isdisjoint(path.parts)]


def crates(target: str, cargo_args: Sequence[str] = ()) -> list[Crate]:
    """Other people's crates that are linked for a target. Macros and build scripts only run on the builder."""
    tree = output_of("cargo", "tree", "--locked", "--target", target, "--edges", "normal,no-proc-macro",
                     "--prefix", "none", *cargo_args)
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = output_of("cargo", "metadata", "--locked", "--format-version", "1", "--filter-platform", target)
    return [
        Crate(package["name"], package["version"], package["license"] or "see its text", package["repository"] or "",
              Path(package["manifest_path"]).parent)
        for package in json.loads(metadata)["packages"]
        if package["source"] and (package["name"], f"v{package['version']}") in linked
    ]


def of_crates(linked: list[Crate]) -> list[str]:
    """A list of the crates, then each distinct text once, under the files that hold it."""
    texts: dict[str, tuple[str, list[str]]] = {}
    for crate in linked:
        # A crate that was published without its repository's licence is covered by a sibling's copy.
        siblings = (other for other in linked if crate.repository and other.repository == crate.repository)
        holder = next((other for other in (crate, *siblings) if other.notices()), None)
        if holder is None:
            raise Unavailable(f"{crate.name} {crate.version} comes with no text of its licence ({crate.licence})")
        for path in holder.notices():
            text = read(holder.folder / path)
            texts.setdefault(" ".join(text.split()), (text, []))[1].append(f"{crate.name} {crate.version}: {path}")
    listing = "\n".join(f"{crate.name} {crate.version} ({crate.licence}) {crate.repository}" for crate in linked)
    return [section("Crates", f"{PREFACE}\n\n{listing}"),
            *(section("\n".join(files), text) for text, files in texts.values())]


def of_standard_library(toolchain: Toolchain) -> str:
    page = sysroot(toolchain.rustc) / "share/doc/rust/COPYRIGHT-library.html"
    text = html.unescape(re.sub(r"<[^>]*>", "", read(page))) if page.exists() else read(DEBIAN_RUST)
    return section("The Rust standard library", re.sub(r"\n\s*\n", "\n\n", text))


def of_download(toolchain: Toolchain, cargo_args: Sequence[str] = ()) -> str:
    sections = [section("joistcheck", read(ROOT / "LICENSE")), *of_crates(crates(toolchain.target, cargo_args)),
                of_standard_library(toolchain)]
    if toolchain.target == WINDOWS:
        sections.append(section("The MinGW-w64 runtime", read(DEBIAN_MINGW)))
    return "\n".join(sections)


def section(title: str, text: str) -> str:
    return f"{RULE}\n{title}\n{RULE}\n\n{text.strip()}\n"


def read(path: Path) -> str:
    if not path.is_file():
        raise Unavailable(f"{path} is absent, and holds a licence that must go with the download")
    return path.read_text("utf-8", errors="replace")
