# shellcheck shell=bash
# Completion for both programs. The commands, the options and their values are read from --help.

_ontogauge() {
    local program=$1 current=$2 previous=$3 help value words
    local -x LANGUAGE=en
    if [[ $program != *-cli ]]; then
        help=$("$program" --help)
    elif ((COMP_CWORD > 1)); then
        help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    else
        words=$("$program" --help | sed -nE 's/^  ([a-z-]+) .*/\1/p')
    fi
    if [[ $previous == --* ]]; then
        value=$(grep -F -- "  $previous <" <<<"$help" | sed -E 's/[^<]*<([^>]*)>.*/\1/')
    fi
    if [[ $value == FORMAT ]]; then
        words='text json csv html pdf shacl sarif junit markdown xlsx'
    elif [[ $previous == --pattern ]]; then
        words='subclass subclass-partition restrictions review quality obo skos pitfalls logic'
    elif [[ $value == *'|'* ]]; then
        words=${value//|/ }
    elif [[ $current == -* && -n $help ]]; then
        words=$(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")
    fi
    # With no words, bash offers files.
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _ontogauge ontogauge ontogauge-cli
