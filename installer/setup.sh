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

# The same, for files that list one package a line. After it may stand `12`, for Debian 12 alone, or `13+`.
install_listed() {
    local packages release=13+
    ! grep -qx 'VERSION_CODENAME=bookworm' /etc/os-release || release=12
    mapfile -t packages < <(awk -v release=$release '/^[a-z]/ && (NF == 1 || $2 == release) { print $1 }' "$@")
    install_packages "${packages[@]}"
}

# copy_dictionaries PREFIX: puts those that the reader uses into an installed copy, with their notices.
copy_dictionaries() {
    local files=(hunspell/{en_US,es_ES}.{aff,dic} mythes/th_es_ES_v2.dat
        wordnet/{index,data}.{noun,verb,adj,adv} wordnet/{noun,verb,adj,adv}.exc wordnet/cntlist.rev)
    (cd /usr/share && cp -L --parents "${files[@]}" "$1/share/formalex")
    "$root/installer/notices" "$1/share/formalex/notices" "${files[@]/#//usr/share/}"
}

# version_of BUILD_FOLDER
version_of() {
    sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$1/CMakeCache.txt"
}

# configure FOLDER [CMAKE OPTION]...
configure() {
    local log
    log=$(cmake -S "$root" -B "$1" -G Ninja "${@:2}" 2>&1) || { echo "$log" >&2; exit 2; }
}
