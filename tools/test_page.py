"""The page's assets must still go into one file: python3 -m unittest discover tools"""
import json
import re
import tempfile
import unittest
from pathlib import Path

import page

# WebAssembly is too slow to compile here, and assembling the page never looks inside it.
BINDINGS = {"bindings.js": "export default function init() {}\nexport class Session {}\n", "bindings_bg.wasm": ""}
LICENCES = "A licence that holds </script> and <!--"


class Page(unittest.TestCase):
    def setUp(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            for name, text in BINDINGS.items():
                Path(folder, name).write_text(text)
            self.html = page.assemble(Path(folder), LICENCES)

    def contents(self, start: str) -> str:
        return self.html.split(start)[1].split("</script>")[0]

    def test_it_names_no_other_file(self) -> None:
        self.assertEqual(re.findall(r'<\w+ [^<>]*\b(?:src|href)="(?!data:)[^"]*"', self.html), [])
        script = self.contents('<script type="module">')
        self.assertIn("new Worker(", script)
        self.assertNotIn("fetch(", script)

    def test_a_licence_stays_text(self) -> None:
        self.assertEqual(json.loads(self.contents('id="embedded">'))["licences"], LICENCES)
