# Sourced by the test scripts: where the tools are that Debian 12 does not package, and how to get them.

tools=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/target/tools
PATH=$tools/bin:$PATH
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_GENERATE_ASPNET_CERTIFICATE=false
export DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1

# works TOOL: whether dotnet, actionlint or python3.9 is there and runs.
works() {
    case $1 in
        dotnet) dotnet --list-sdks 2>/dev/null | grep -E '^([89]|[1-9][0-9])\.' >/dev/null ;;
        *) "$1" --version >/dev/null 2>&1 ;;
    esac
}

# has TOOL WHAT: the same, but says how to get it and WHAT is left out. In CI nothing may be left out.
has() {
    works "$1" && return
    local wanted=$1
    [[ $1 != dotnet ]] || wanted="the .NET SDK, version 8 or later,"
    echo "Not run: $2. Put $wanted on the PATH, or install micromamba and run tests/setup." >&2
    [[ -z ${CI:-} ]] || exit 1
    return 1
}
