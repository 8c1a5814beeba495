# Completion of covarion for bash. Write it again after you install or remove a feature.
_covarion_place() {
  case "$1 $2" in
    # The places.
    *) return 1 ;;
  esac
}

_covarion() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command='' files=false words_here='' each
  # Bash cuts --chart=t2 into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  ((COMP_CWORD == 1)) || command=${COMP_WORDS[1]}
  if [[ $previous != -?* ]] || ! _covarion_place "$command" "$previous"; then
    if [[ $word == -* ]]; then _covarion_place "$command" -; else _covarion_place "$command" ''; fi
  fi
  COMPREPLY=()
  for each in $words_here; do
    [[ $each != "$word"* ]] || COMPREPLY+=("$each")
  done
  # With no reply, bash then completes file names in its own way.
  if $files; then compopt -o default 2>/dev/null; fi
  return 0
}

complete -F _covarion covarion
