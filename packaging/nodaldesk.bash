# Bash completion for nodaldesk.
_nodaldesk() {
    local word=${COMP_WORDS[COMP_CWORD]} choices=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --workspace) choices="overview outages ruc curves dispatch day-ahead settlement trainer" ;;
    --lang) choices="en es" ;;
    --theme) choices="light dark" ;;
    *) [[ $word == -* ]] && choices="--sample --workspace --tab --lang --theme --size --screenshot --force --help --version" ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _nodaldesk nodaldesk
