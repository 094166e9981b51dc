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
          - {os: windows-latest, name: windows-x86_64.exe, flags: -C target-feature=+crt-static}
          - {os: macos-latest, name: macos-arm64}
          # Linked by zig against glibc 2.17, it runs on older systems than the one that builds it.
          - {os: ubuntu-24.04, name: linux-x86_64, options: --zig --compatibility manylinux2014}
    runs-on: ${{ matrix.os }}
    env:
      RUSTFLAGS: ${{ matrix.flags }}
    defaults:
      run: {shell: bash}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: {python-version: "3.12"}
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - run: cargo test --locked
      - run: pip install 'maturin[zig]>=1.9,<2' uv
      - run: maturin build --release --out dist ${{ matrix.options }}
      - run: uvx --from dist/*.whl beltcheck design fixtures/design
      - name: Take the plain program out of the wheel
        run: |
          python -m zipfile --extract dist/*.whl unpacked
          cp unpacked/*.data/scripts/beltcheck* dist/beltcheck-${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: dist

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
