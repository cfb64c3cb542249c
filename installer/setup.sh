# Shared by the scripts that build the project. Source it; it sets $root and $build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

# Installs whichever of the named packages are missing. Progress goes to standard error, so that a
# script's own output stays clean.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Make sure that you have the equivalents of: $*" >&2
        return
    fi
    local missing=() package as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing. As root, run: apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# The same, for files that list one package a line.
install_listed() {
    local packages
    mapfile -t packages < <(grep -hv '^\(#\|$\)' "$@")
    install_packages "${packages[@]}"
}

# configure FOLDER [CMAKE OPTION]...
configure() {
    local log
    log=$(cmake -S "$root" -B "$1" -G Ninja "${@:2}" 2>&1) || { echo "$log" >&2; exit 2; }
}
