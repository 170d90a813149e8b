# Builds the program for three systems and the site. docs/releases.md says how to use it, and what has been run.
name: Release

on:
  push:
    tags: ["v*"]
  # Builds everything and publishes nothing, unless it is started on a tag.
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # The `rust-version` of Cargo.toml.
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  version:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag is the package's version
        if: github.ref_type == 'tag'
        run: grep --line-regexp --fixed-strings "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml

  program:
    needs: version
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older system, since the program needs a C library at least as new as the one it was built with.
          - { runner: ubuntu-24.04, container: "rust:1.95-bookworm", name: linux-x86_64, program: gridrover }
          - { runner: macos-15, name: macos-arm64, program: gridrover }
          - { runner: windows-2022, name: windows-x86_64, program: gridrover.exe }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    timeout-minutes: 120
    env:
      FOLDER: gridrover-${{ matrix.name }}
      NAME: ${{ matrix.name }}
      PROGRAM: ${{ matrix.program }}
    steps:
      # Levels and messages are embedded, and must be the same bytes everywhere.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo build --release --locked
      - name: Walk a tour
        run: '"target/release/$PROGRAM" run gallery --strategy rover'
      - name: Pack
        run: |
          mkdir packed
          if [[ $RUNNER_OS == Windows ]]; then
            rustc --edition 2024 -O -C target-feature=+crt-static -o terminal.exe packaging/windows/terminal.rs
            packaging/pack windows "target/release/$PROGRAM" "$FOLDER" terminal.exe
            7z a "packed/$FOLDER.zip" "$FOLDER"
          else
            packaging/pack "${NAME%%-*}" "target/release/$PROGRAM" "$FOLDER"
            tar -czf "packed/$FOLDER.tar.gz" "$FOLDER"
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: packed
          if-no-files-found: error

  site:
    needs: version
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target wasm32-unknown-unknown
      - name: Install wasm-opt, since Ubuntu's is too old
        run: |
          "$CONDA/bin/conda" create --yes --prefix "$RUNNER_TEMP/binaryen" --override-channels --channel conda-forge binaryen=121
          echo "$RUNNER_TEMP/binaryen/bin" >>"$GITHUB_PATH"
      - run: web/build
      - name: Drive it in a browser
        run: |
          cargo build --locked --no-default-features --features python
          npm --prefix web ci
          GRIDROVER=target/debug/gridrover CHROMIUM=$(command -v google-chrome) \
            node --test --test-concurrency=1 web/tests/loader.test.js web/tests/app.test.js
      - name: Pack
        run: |
          mkdir packed
          cp -R web/dist gridrover-site
          zip -r packed/gridrover-site.zip gridrover-site
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: packed
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: [program, site]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum gridrover-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes gridrover-* SHA256SUMS
