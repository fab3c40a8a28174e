name: Release

on:
  push:
    tags: ["v*"]

defaults:
  run:
    shell: bash

jobs:
  native:
    strategy:
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-22.04 }
          - { system: windows-x64, runner: windows-latest }
          - { system: macos-universal, runner: macos-latest }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: rustup update stable
      - name: Build
        if: runner.os != 'macOS'
        run: |
          cargo build --release --locked
          echo "DAUBER_BUILD=target/release" >> "$GITHUB_ENV"
      - name: Build for Apple's ARM and for x64
        if: runner.os == 'macOS'
        run: |
          rustup target add aarch64-apple-darwin x86_64-apple-darwin
          cargo build --release --locked --target aarch64-apple-darwin --target x86_64-apple-darwin
          mkdir -p target/universal
          for file in dauber libdauber.dylib libdauber.a; do
            lipo -create -output "target/universal/$file" target/*-apple-darwin/release/"$file"
          done
          echo "DAUBER_BUILD=target/universal" >> "$GITHUB_ENV"
      - name: Make the C package
        run: |
          name=dauber-$GITHUB_REF_NAME-${{ matrix.system }}
          packaging/install "$name"
          tar -czf "$name.tar.gz" "$name"
      - name: Make the wheel, and try it
        run: |
          python -m pip wheel .
          python -m pip install ./*.whl
          python examples/scripts/panel.py
          dauber check out/program.ngc --machine gantry-linuxcnc
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: |
            *.tar.gz
            *.whl
          if-no-files-found: error

  release:
    needs: native
    runs-on: windows-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: "8.0.x"
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - name: Build the Yak packages
        run: |
          for archive in dist/*.tar.gz; do tar -xzf "$archive"; done
          python packaging/yak.py --out dist \
            --windows dauber-*-windows-x64/bin/dauber.dll \
            --macos dauber-*-macos-universal/lib/libdauber.dylib
      - name: Attach them to a draft release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes dist/*.tar.gz dist/*.whl dist/*.yak
