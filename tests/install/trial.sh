# What the trials of an installed copy share. Source it after setup.sh.

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# gives STATUS COMMAND...: runs it, with its output in `output` and `errors`.
gives() {
    local status=0
    "${@:2}" >output 2>errors </dev/null || status=$?
    [ "$status" -eq "$1" ] || fail "'${*:2}' gave status $status, not $1: $(cat errors)"
}

# within SECONDS COMMAND...: waits until it succeeds.
within() {
    local deadline=$((SECONDS + $1))
    until "${@:2}" >/dev/null 2>&1; do
        [ $SECONDS -lt $deadline ] || return 1
        sleep 0.3
    done
}

# copy_documents FOLDER: the example in Word, and the real Word files and PDFs of FORMALEX_LAWS.
copy_documents() {
    mkdir -p "$1"
    cp "$root/resources/examples/agreement.docx" "$1"
    [ -n "${FORMALEX_LAWS:-}" ] || { echo "FORMALEX_LAWS is not set: the real documents are skipped."; return; }
    find "${FORMALEX_LAWS%%:*}" \( -name '*.docx' -o -name '*.pdf' \) -exec cp {} "$1" \;
}

# note_findings FOLDER: what the build in this checkout finds in each document there, as NAME.brief.
note_findings() {
    local document
    for document in "$1"/*.{docx,pdf}; do
        [ -e "$document" ] || continue
        "$build/bin/formalex" review "$document" --format brief >"$document.brief" 2>/dev/null || [ $? -le 1 ]
    done
}

# note_imports FOLDER: the hard inputs of the importer's tests, and what the build in this checkout makes of each.
note_imports() {
    local document
    mkdir -p "$1"
    find "$root/tests/model/import/faults" -type f ! -name '*.want' -exec cp {} "$1" \;
    for document in "$1"/*; do
        (cd "$1" && "$build/bin/formalex" import "${document##*/}" --language en >"$document.fl" 2>/dev/null)
    done
}

# imports_alike FOLDER PROGRAM...
imports_alike() (
    cd "$1"
    for draft in *.fl; do
        gives 0 "${@:2}" import "${draft%.fl}" --language en
        diff "$draft" output || fail "${draft%.fl} is imported differently"
    done
    echo "Every format is imported alike."
)

# reviews_alike FOLDER PROGRAM...: each document there gives those findings, a report and a marked Word file.
reviews_alike() {
    local brief document ending
    for brief in "$1"/*.brief; do
        document=${brief%.brief}
        for ending in pdf docx; do
            "${@:2}" review "$document" --format brief --language en -o "$document.out.$ending" >output 2>errors </dev/null ||
                [ $? -eq 1 ] || fail "$document: $(cat errors)"
            diff "$brief" output || fail "$document has other findings"
            "${@:2}" import "$document.out.$ending" >"read.$ending" 2>errors </dev/null || fail "$document.out.$ending: $(cat errors)"
        done
        grep -qE "Sentences that hold a norm|its sentences were not read" read.pdf || fail "the report on $document has no verdict"
        grep -qa word/comments.xml "$document.out.docx" || grep -qx coherent "$brief" || fail "$document got no comments"
        echo "Reviewed ${document##*/}"
    done
}

# cases_hold PROGRAM...
cases_hold() {
    local draft count=0
    for draft in "$root"/tests/cases/*.fl; do
        cp "$draft" case.fl
        "$@" check case.fl --format brief $(grep -om1 -e --notes "$draft") >output 2>errors </dev/null || true
        diff "${draft%.fl}.expected" output || fail "$draft has other findings: $(cat errors)"
        count=$((count + 1))
    done
    echo "The $count cases give their findings."
}
