# Sourced by the .NET and Grasshopper test scripts. Builds the wrapper in $out, laid out as a package is.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root"
python=${DAUBER_PYTHON:-$root/target/venv/bin/python}
export DAUBER_CHECKOUT=$root DAUBER_PYTHON=$python
# shellcheck source=tests/tools.sh
source tests/tools.sh
export DirectoryBuildPropsPath=$root/tests/dotnet/offline/Directory.Build.props
export DirectoryBuildTargetsPath=$root/tests/dotnet/offline/Directory.Build.targets
export MSBUILDDISABLENODEREUSE=1

# compile OUTPUT FOLDER [MCS ARGUMENTS]: every C# file in the folder, with warnings as errors.
compile() {
  local sources
  mapfile -t sources < <(find "$2" -name '*.cs' -not -path '*/obj/*' -not -path '*/bin/*' | sort)
  mcs -nologo -sdk:4.7.2 -langversion:7.2 -warn:4 -warnaserror -debug -out:"$out/$1" "${@:3}" "${sources[@]}"
}

case $(uname -sm) in
  Darwin*) runtime=osx library=libdauber.dylib ;;
  *aarch64) runtime=linux-arm64 library=libdauber.so ;;
  *) runtime=linux-x64 library=libdauber.so ;;
esac
[ -n "${DAUBER_NO_BUILD:-}" ] || cargo build -q --lib --bins --test core
mkdir -p "$out/runtimes/$runtime/native"
ln -sf "$root/target/debug/$library" "$out/runtimes/$runtime/native/"
compile Dauber.Net.dll dotnet-wrapper -target:library -unsafe -doc:"$out/Dauber.Net.xml"

# total COMMAND...: runs the command, and ends with the sum of the runners' last lines.
total() {
  local status=0
  "$@" | tee "$out/log" || status=$?
  awk '/: [0-9]+ passed, [0-9]+ failed$/ { passed += $(NF-3); failed += $(NF-1) }
    END { print passed + 0 " passed, " failed + 0 " failed" }' "$out/log"
  return "$status"
}
