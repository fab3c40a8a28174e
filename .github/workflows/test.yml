# What tests/run cannot do on Debian: Windows and macOS themselves, and McNeel's real packages.
name: Test

on:
  push:
    branches: ["**"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: windows-latest, library: --windows=target/debug/dauber.dll, cc: gcc, python: "3.9" }
          - { runner: macos-latest, library: --macos=target/debug/libdauber.dylib, cc: cc, python: "3.13" }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    env:
      CARGO_INCREMENTAL: "0"
      DAUBER_BUILD: target/debug
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: "8.0.x"
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: rustup update stable
      - name: Build
        id: build
        run: cargo build --locked --all-targets

      # One failure does not hide the others.
      - name: The plug-in and the Yak packages, against McNeel's packages
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        env:
          TreatWarningsAsErrors: "true"
        run: python packaging/yak.py ${{ matrix.library }}
      - name: Rust
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: cargo test --locked --no-fail-fast
      - name: C#
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        env:
          CC: ${{ matrix.cc }}
        run: dotnet run --project tests/dotnet
      - name: C and C++
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: tests/c/examples
      - uses: actions/setup-python@v5
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        with:
          python-version: ${{ matrix.python }}
      - name: Python, from the wheel
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: |
          python -m pip install . pytest numpy
          python -m pytest tests/python
          dauber --version
