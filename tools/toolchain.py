"""Finds a Rust toolchain for a target: rustup's where it can be had, and otherwise Debian's."""
import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WINDOWS = "x86_64-pc-windows-gnu"
LINUX = "x86_64-unknown-linux-gnu"
WASM = "wasm32-unknown-unknown"

# Where its server cannot be reached, rustup may wait for minutes and not fail.
RUSTUP_PATIENCE_SECONDS = 30
DEBIAN_CARGO = "/usr/bin/cargo"
DEBIAN_RUSTC = "/usr/bin/rustc"
DEBIAN_STD_SOURCE = "/usr/lib/rustlib/src/rust/library/Cargo.toml"


class Unavailable(Exception):
    """Something that is needed is absent. The message says how to get it."""


@dataclass(frozen=True)
class Toolchain:
    target: str
    cargo: str = "cargo"
    flags: tuple[str, ...] = ()
    environment: dict[str, str] = field(default_factory=dict)

    @property
    def rustc(self) -> str:
        return self.environment.get("RUSTC", "rustc")

    def build(self, *cargo_args: str, profile: str = "release") -> Path:
        """Returns the folder that holds what was built."""
        # Without --target, a native build shares its work with a plain `cargo build --release`.
        is_native = self.target == host()
        target = [] if is_native else ["--target", self.target]
        command = [self.cargo, "build", "--profile", profile, "--locked", *target, *self.flags, *cargo_args]
        subprocess.run(command, cwd=ROOT, env=os.environ | self.environment, check=True)
        return target_directory() / ("" if is_native else self.target) / profile


def find(target: str) -> Toolchain:
    require("cc", "gcc", "libc6-dev")
    if target == WINDOWS:
        require("x86_64-w64-mingw32-gcc", "gcc-mingw-w64-x86-64")
    if has_standard_library(target) or rustup_adds(target):
        return Toolchain(target)
    return from_debian(target)


def from_debian(target: str) -> Toolchain:
    """Debian's newest compiler comes with no library for these targets, but with the source to build one from."""
    if target not in (WINDOWS, WASM):
        raise Unavailable(f"Rust has no library for {target}: run `rustup target add {target}`")
    if not all(Path(path).exists() for path in (DEBIAN_CARGO, DEBIAN_RUSTC, DEBIAN_STD_SOURCE)):
        install(f"Rust for {target} (`rustup target add {target}`)", "rustc-web", "cargo-web", "rust-web-src")
    environment = {"RUSTC": DEBIAN_RUSTC, "RUSTC_BOOTSTRAP": "1"}
    if target == WINDOWS:
        return Toolchain(target, DEBIAN_CARGO, ("-Zbuild-std=std,panic_unwind",), environment)
    linker = sysroot("rustc") / "lib/rustlib" / host() / "bin/rust-lld"
    if not linker.exists():
        raise Unavailable(f"{linker} is absent, and links WebAssembly: install Rust with rustup")
    environment["CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER"] = str(linker)
    return Toolchain(target, DEBIAN_CARGO, ("-Zbuild-std=std,panic_abort",), environment)


def has_standard_library(target: str) -> bool:
    if not shutil.which("rustc"):
        raise Unavailable("Rust is not installed: see https://rustup.rs")
    return any((sysroot("rustc") / "lib/rustlib" / target / "lib").glob("libstd-*.rlib"))


def rustup_adds(target: str) -> bool:
    try:
        subprocess.run(["rustup", "target", "add", target], cwd=ROOT, timeout=RUSTUP_PATIENCE_SECONDS, check=True)
    except (FileNotFoundError, subprocess.SubprocessError):
        print(f"rustup did not supply {target}; trying Debian's toolchain.", file=sys.stderr)
        return False
    return has_standard_library(target)


def require(program: str, *debian_packages: str) -> None:
    if not shutil.which(program):
        install(program, *debian_packages)


def install(what: str, *debian_packages: str) -> None:
    """Installs Debian's packages if this user may, and otherwise names them."""
    command = ["apt-get", "install", "--yes", "--no-install-recommends", *debian_packages]
    if not shutil.which("apt-get") or os.geteuid() != 0:
        raise Unavailable(f"{what} is needed. On Debian: sudo {' '.join(command)}")
    subprocess.run(["apt-get", "update", "-qq"], check=True)
    subprocess.run(command, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"}, check=True)


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.strip()


def host() -> str:
    return output_of("rustc", "--print", "host-tuple")


def sysroot(rustc: str) -> Path:
    return Path(output_of(rustc, "--print", "sysroot"))


def target_directory() -> Path:
    return Path(json.loads(output_of("cargo", "metadata", "--no-deps", "--format-version", "1"))["target_directory"])
