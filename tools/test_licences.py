"""A new dependency must not leave a download without its licence: python3 -m unittest discover tools"""
import tempfile
import unittest
from pathlib import Path

import licences
import page
from toolchain import LINUX, WASM, WINDOWS, Unavailable


class Licences(unittest.TestCase):
    def test_each_download_names_the_source_of_acadrust_and_holds_the_licence_of_the_fonts(self) -> None:
        for target, cargo_args in [(WINDOWS, []), (LINUX, []), (WASM, page.CARGO_ARGS)]:
            with self.subTest(target):
                text = "".join(licences.of_crates(licences.crates(target, cargo_args)))
                self.assertRegex(text, r"\nacadrust \S+ \(MPL-2.0\) https://")
                self.assertIn("Mozilla Public License Version 2.0", text)
                self.assertIn("PDFium", text)
                self.assertNotIn("\nproptest ", text)

    def test_a_crate_with_no_text_stops_the_release(self) -> None:
        with tempfile.TemporaryDirectory() as folder, self.assertRaisesRegex(Unavailable, "bare 1.0.0"):
            licences.of_crates([licences.Crate("bare", "1.0.0", "MIT", "", Path(folder))])
