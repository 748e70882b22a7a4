"""Builds joistcheck.html: the page, and its session as WebAssembly, in one file."""
import base64
import gzip
import hashlib
import json
import re
import shutil
import subprocess
import tempfile
import tomllib
from pathlib import Path

from toolchain import ROOT, Toolchain, Unavailable, output_of, require

CARGO_ARGS = ["-p", "joistcheck-offline"]
MOST_BYTES = 15_000_000
# A file of the second takes the place of its namesake in the first.
ASSETS = [ROOT / "src/app/page/assets", ROOT / "offline/assets"]


def build(toolchain: Toolchain, output: Path, licences: str) -> None:
    require("esbuild", "esbuild")
    compiled = toolchain.build(*CARGO_ARGS, profile="offline") / "joistcheck_offline.wasm"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        bind = ["cargo", "run", "--locked", "--profile", "tool", "-p", "joistcheck-bind", "--", str(compiled), name]
        subprocess.run(bind, cwd=ROOT, check=True)
        page = assemble(folder, licences).encode()
    if len(page) >= MOST_BYTES:
        raise Unavailable(f"the page has {len(page):,} bytes, and must have under {MOST_BYTES:,}")
    output.write_bytes(page)


def assemble(folder: Path, licences: str) -> str:
    """The page, from a folder that holds what wasm-bindgen wrote."""
    for assets in ASSETS:
        shutil.copytree(assets, folder, dirs_exist_ok=True)
    page = read(folder / "index.html")
    sheets = re.findall(r'<link rel="stylesheet" href="(.+)">\n', page)
    style = "".join(read(folder / name) for name in [*sheets, "offline.css"])
    script = bundle(folder / "main.js", "esm")
    embedded = {
        # From the disk, Chromium starts no worker that is a module.
        "worker": bundle(folder / "worker.js", "iife"),
        "wasm": in_base64(gzip.compress((folder / "bindings_bg.wasm").read_bytes(), mtime=0)),
        "licences": licences,
        "version": tomllib.loads(read(ROOT / "Cargo.toml"))["package"]["version"],
    }
    icon = in_base64((folder / "icon.svg").read_bytes())
    inline = [
        element("style", "", style),
        element("script", ' type="application/json" id="embedded"', json.dumps(embedded).replace("<", "\\u003c")),
        element("script", ' type="module"', script),
    ]
    replacements = {
        "<title>": f'<meta http-equiv="content-security-policy" content="{policy(script, style)}">\n<title>',
        'href="icon.svg"': f'href="data:image/svg+xml;base64,{icon}"',
        **{f'<link rel="stylesheet" href="{name}">\n': "" for name in sheets},
        '<script type="module" src="main.js"></script>': "\n".join(inline),
    }
    for old, new in replacements.items():
        if page.count(old) != 1:
            raise ValueError(f"index.html must have {old!r} once")
        page = page.replace(old, new)
    return page


def policy(script: str, style: str) -> str:
    """The page may run its own script, and may reach nothing. Its worker inherits this."""
    return (
        f"default-src 'none'; script-src {digest(script)} 'wasm-unsafe-eval'; style-src {digest(style)}; "
        "worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'"
    )


def bundle(entry: Path, form: str) -> str:
    flags = ["--bundle", f"--format={form}", "--minify-whitespace", "--log-level=warning"]
    return output_of("esbuild", entry, *flags)


def element(tag: str, attributes: str, text: str) -> str:
    if re.search(f"</{tag}|<!--", text, re.IGNORECASE):
        raise ValueError(f"a {tag} holds text that would end it early")
    return f"<{tag}{attributes}>{text}</{tag}>"


def digest(text: str) -> str:
    return f"'sha256-{in_base64(hashlib.sha256(text.encode()).digest())}'"


def in_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")
