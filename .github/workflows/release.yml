# Drafts a release with the downloads, for a tag such as v0.2.0.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    # Debian 12, where tools/release installs what it needs. Its C library is the oldest that the Linux program runs on.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: tools/release
      - uses: softprops/action-gh-release@v2
        with:
          draft: true
          files: dist/*
