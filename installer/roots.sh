# Debian systems in folders, to build and to try the downloads in. Source it after setup.sh; it sets $cache.

cache=${FORMALEX_CACHE:-/var/cache/formalex}

# Starts the calling script again with the rights that chroot needs. Give it the script's arguments.
become_root() {
    [ "$(id -u)" -ne 0 ] || return 0
    if ! command -v sudo >/dev/null; then
        echo "This makes a Debian system in $cache, and so has to be run as root." >&2
        exit 2
    fi
    exec sudo --preserve-env=FORMALEX_CACHE,FORMALEX_LAWS,http_proxy,https_proxy "$0" "$@"
}

# The server that this machine takes Debian's packages from.
debian_mirror() {
    local mirror
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Identifier: Packages' 'Label: Debian' | head -1)
    if [ -z "$mirror" ]; then
        echo "No source of Debian's packages is known. Run apt-get update on a Debian system." >&2
        return 2
    fi
    echo "$mirror"
}

# make_root FOLDER SUITE: a bare system, unless the folder has one. It reaches the mirror as this machine does.
make_root() {
    [ ! -e "$1/.whole" ] || return 0
    local mirror
    install_packages debootstrap debian-archive-keyring
    mirror=$(debian_mirror)
    echo "Making a Debian $2 system in $1" >&2
    rm -rf --one-file-system "$1"
    mkdir -p "$1"
    debootstrap --variant=minbase --include=ca-certificates "$2" "$1" "$mirror" >"$1.log" 2>&1 ||
        { cat "$1.log" >&2; return 2; }
    printf '%s %s %s main\n' deb "$mirror" "$2" deb-src "$mirror" "$2" >"$1/etc/apt/sources.list"
    apt-config dump | grep -E '^Acquire::(https?::Proxy|Check-)' >"$1/etc/apt/apt.conf.d/90host" || true
    touch "$1/.whole"
}

# in_root FOLDER COMMAND...: runs it there, with the checkout at /src, which it cannot change. The mounts and
# the processes are its own, and end with it.
in_root() {
    mkdir -p "$1/src"
    cp -L /etc/resolv.conf /etc/hosts "$1/etc/"
    unshare --mount --pid --fork --kill-child bash -ec '
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        mount --bind -o ro "$0" "$1/src"
        exec chroot "$1" env -i HOME=/root LC_ALL=C.UTF-8 PATH=/usr/sbin:/usr/bin \
            ${http_proxy:+"http_proxy=$http_proxy"} ${https_proxy:+"https_proxy=$https_proxy"} \
            bash -c '\''"$@"; exit'\'' - "${@:2}"' "$root" "$@"
}
