name: release
on:
  push:
    tags: ["v*"]

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: windows-latest, name: windows-x86_64.exe, binary: beltcheck.exe, flags: -C target-feature=+crt-static}
          - {os: macos-latest, name: macos-arm64, binary: beltcheck}
          - {os: ubuntu-24.04, name: linux-x86_64, binary: beltcheck}
    runs-on: ${{ matrix.os }}
    env:
      RUSTFLAGS: ${{ matrix.flags }}
    defaults:
      run: {shell: bash}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - run: cargo test --locked
      - run: cargo build --locked --release
      - run: cp target/release/${{ matrix.binary }} beltcheck-${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: beltcheck-${{ matrix.name }}

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions: {contents: write}
    steps:
      - uses: actions/download-artifact@v4
        with: {merge-multiple: true}
      - run: sha256sum beltcheck-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" beltcheck-* SHA256SUMS --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
