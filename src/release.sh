#!/usr/bin/env bash
# Builds into dist/ a self-contained program and a VS Code extension for each platform. Needs the .NET SDK, Node.js 20, zip and tar.
# The program for this machine's own platform is native, which also needs a C compiler's linker. The others are ReadyToRun.
#   src/release.sh [win32-x64 darwin-arm64 …]
set -euo pipefail
cd "$(dirname "$0")/.."
targets=("$@")
[ "${#targets[@]}" -gt 0 ] || targets=(win32-x64 win32-arm64 darwin-x64 darwin-arm64 linux-x64 linux-arm64)
property() { dotnet msbuild src/PTLang.Cli "-getProperty:$1" | tr -d '\r'; }
version=$(property Version)
here=$(property NETCoreSdkPortableRuntimeIdentifier)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p dist
dist=$PWD/dist
npm --prefix editors/vscode --silent ci --ignore-scripts

publish() { dotnet publish src/PTLang.Cli -c Release -r "$runtime" -p:DebugType=none --nologo --verbosity quiet "$@"; }

for target in "${targets[@]}"; do
  case $target in
    win32-x64 | win32-arm64) runtime=win-${target#*-} ;;
    darwin-x64 | darwin-arm64) runtime=osx-${target#*-} ;;
    linux-x64 | linux-arm64) runtime=$target ;;
    *) echo "There is no target '$target'. Each is win32, darwin or linux, with -x64 or -arm64." >&2 && exit 2 ;;
  esac

  name=ptlang-$version-$target
  publish --self-contained -o "$work/server"
  npm --prefix editors/vscode --silent run package -- --target "$target" --server "$work/server" --out "$dist/$name.vsix"
  if [ "$runtime" = "$here" ]; then
    publish -p:Native=true -o "$work/$name"
    rm -rf "$work/$name"/ptlang.{dbg,dSYM,pdb}
    mv "$work/server" "$work/$name/server"
  else
    mv "$work/server" "$work/$name"
  fi

  rm -f "$dist/$name.zip"
  if [[ $target != win32-* ]]; then
    tar -czf "$dist/$name.tar.gz" -C "$work" "$name"
  elif [[ $here == win-* ]]; then
    # Git's bash has no zip, and the tar of Windows can write one.
    "$SYSTEMROOT/System32/tar.exe" -a -cf "$dist/$name.zip" -C "$work" "$name"
  else
    (cd "$work" && zip -qr "$dist/$name.zip" "$name")
  fi
done
ls -l dist
