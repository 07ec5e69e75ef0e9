name: Build
on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
env:
  DOTNET_NOLOGO: 1
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
defaults:
  run:
    shell: bash
jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, target: linux-x64 }
          - { os: windows-latest, target: win32-x64 }
          - { os: macos-latest, target: darwin-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with: { dotnet-version: 10.0.x }
      - uses: actions/setup-node@v5
        with: { node-version: 20, package-manager-cache: false }
      - name: Build
        run: dotnet build PTLang.sln -p:RunAnalyzers=true
      - name: Test
        run: dotnet test --no-build && dotnet test --no-build --filter Category=Long
      - name: Pack the tool
        run: dotnet pack src/PTLang.Cli -o dist
      - name: Pack the native program and the extension
        run: src/release.sh "$TARGET"
      - name: Use them as a new user would
        run: tests/release/unpacked "$TARGET"
      - name: Hold the native program to the ReadyToRun one beside it
        run: |
          mkdir unpacked
          if [ "$RUNNER_OS" = Windows ]; then unzip -q dist/*.zip -d unpacked; else tar -xzf dist/*.tar.gz -C unpacked; fi
          folder=$(echo "$PWD"/unpacked/*)
          tests/release/same-output "$folder/ptlang" "$folder/server/ptlang"
          PTLANG_UNDER_TEST=$folder/ptlang dotnet test --no-build --filter 'PTLang.Tests.Cli|PTLang.Tests.LanguageServer'
      - uses: actions/upload-artifact@v5
        with:
          name: ptlang-${{ matrix.target }}
          path: dist
