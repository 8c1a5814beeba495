# Completion of covarion for fish. Write it again after you install or remove a feature.
function __covarion_place
  switch "$argv[1] $argv[2]"
    # The places.
    case '*'; return 1
  end
end

function __covarion
  set -l before (commandline -opc)
  set -l word (commandline -ct)
  set -l place
  set -l joined (string match -r -- '^--[^=]+=' "$word")
  if test -n "$joined"
    set -a before (string trim -r -c = -- $joined)
    set word (string replace -- $joined '' $word)
  end
  if string match -qr -- '^-.' $before[-1]
    set place (__covarion_place "$before[2]" $before[-1])
  end
  if test -z "$place"
    set -l dash (string match -r -- '^-' "$word")
    set place (__covarion_place "$before[2]" "$dash")
  end
  set place (string split -n ' ' -- $place)
  string join \n -- "$joined"$place[2..]
  if test "$place[1]" = true
    string join \n -- "$joined"(__fish_complete_path "$word")
  end
end

complete -c covarion -f -a '(__covarion)'
