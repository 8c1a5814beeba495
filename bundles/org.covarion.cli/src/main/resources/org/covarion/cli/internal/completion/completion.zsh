#compdef covarion
# Completion of covarion for zsh. Write it again after you install or remove a feature.
_covarion_place() {
  case "$1 $2" in
    # The places.
    *) return 1 ;;
  esac
}

_covarion() {
  local previous=${words[CURRENT - 1]} command='' files=false words_here=''
  if compset -P 1 '--*='; then previous=${IPREFIX%=}; fi
  ((CURRENT == 2)) || command=${words[2]}
  if [[ $previous != -?* ]] || ! _covarion_place "$command" "$previous"; then
    if [[ $PREFIX == -* ]]; then _covarion_place "$command" -; else _covarion_place "$command" ''; fi
  fi
  if $files; then _files; else compadd -- ${=words_here}; fi
}

if [[ ${funcstack[1]} == _covarion ]]; then _covarion; else compdef _covarion covarion; fi
