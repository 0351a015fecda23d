# shellcheck shell=bash
# Bash completion for tacc and the stages. Options and passes are asked of the tool itself.

_tacc_offer() { mapfile -t COMPREPLY < <(compgen "$@" || :); }

_tacc() {
  local tool=$1 word=$2 option=$3 action=()
  # Bash makes a word of the = in --emit=ast.
  [[ ${COMP_WORDS[COMP_CWORD]} != = ]] || word='' option=${COMP_WORDS[COMP_CWORD - 1]}
  [[ $option != = ]] || option=${COMP_WORDS[COMP_CWORD - 2]}
  COMPREPLY=()
  [[ ${tool##*/} != ta-* && $COMP_CWORD -gt 1 && ${COMP_WORDS[1]} =~ ^(run|test|repl)$ ]] && action=("${COMP_WORDS[1]}")

  case $option:$word in
    -x:*) _tacc_offer -W 'tachyon tangoflex tandem tamago tangent' -- "$word" ;;
    --emit:*) _tacc_offer -W 'tokens ast ir opt cxx' -- "$word" ;;
    --diagnostics:*) _tacc_offer -W 'text json' -- "$word" ;;
    --passes:*)
      _tacc_offer -P "${word%"${word##*,}"}" -W "$("$tool" --list-passes | cut -d ' ' -f 1)" -- "${word##*,}"
      ;;
    -j:* | --unit-size:*) ;;
    -[IL]:*) _tacc_offer -d -- "$word" ;;
    *:-*)
      _tacc_offer -W "$("$tool" "${action[@]}" --help | sed -nE 's/^  (-[-[:alnum:]]+=?).*/\1/p')" -- "$word"
      [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
      ;;
    *)
      _tacc_offer -f -- "$word"
      if [[ ${tool##*/} != ta-* ]] && ((COMP_CWORD == 1)); then
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W 'run test repl' -- "$word" || :)
      fi
      ;;
  esac
  return 0
}

complete -o filenames -F _tacc tacc tamago ta-lex ta-parse ta-check ta-opt ta-emit ta-run ta-repl ta-dump
