# SPDX-License-Identifier: GPL-3.0-or-later
# Builds every package on a tag, and attaches them to a draft release. It has passed actionlint, and
# has never been run.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-latest
    container: debian:${{ matrix.release }}
    strategy:
      matrix:
        include:
          - {release: 12, gimp: libgimp2.0-dev}
          - {release: 13, gimp: libgimp-3.0-dev}
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git krita ${{ matrix.gimp }}
      - uses: actions/checkout@v4
      - run: |
          tools/package.sh packages deb
          mv packages/photorbit.deb packages/photorbit-debian-${{ matrix.release }}.deb
      - if: matrix.release == 12
        run: tools/package.sh packages krita windows
      - uses: actions/upload-artifact@v4
        with:
          name: debian-${{ matrix.release }}
          path: packages

  flatpak:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: |
          sudo apt-get update && sudo apt-get install -y flatpak-builder
          git config --global protocol.file.allow always
          flatpak remote-add --user flathub https://dl.flathub.org/repo/flathub.flatpakrepo
          flatpak-builder --user --install-deps-from=flathub --repo=repo build packaging/org.gimp.GIMP.Plugin.Photorbit.json
          flatpak build-bundle --runtime repo photorbit-gimp.flatpak org.gimp.GIMP.Plugin.Photorbit 3
      - uses: actions/upload-artifact@v4
        with:
          name: flatpak
          path: photorbit-gimp.flatpak

  publish:
    needs: [debian, flatpak]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes packages/*
