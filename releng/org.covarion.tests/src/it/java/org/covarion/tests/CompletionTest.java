package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each shell runs its script on half-typed commands, in a folder that has one table. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs Unix shells.")
@Timeout(60)
class CompletionTest {
  private static final Map<String, String> OFFERS =
      Map.ofEntries(
          Map.entry("covarion co", "compare completion"),
          Map.entry("covarion --v", "--version"),
          Map.entry("covarion help ba", "baseline"),
          Map.entry("covarion monitor --re", "--reference --report --restart"),
          Map.entry("covarion monitor ro", "rows.csv"),
          Map.entry("covarion monitor --json ro", "rows.csv"),
          Map.entry("covarion monitor rows.csv --reference ro", "rows.csv"),
          Map.entry("covarion monitor rows.csv --chart lrt-i", "lrt-increase"),
          Map.entry("covarion monitor rows.csv --chart=lrt-i", "lrt-increase"),
          Map.entry("covarion monitor rows.csv --missing ", "fail skip"),
          Map.entry("covarion monitor rows.csv --prefilter n", "none"),
          Map.entry("covarion design --limits ", "bootstrap estimated known textbook"),
          Map.entry("covarion design --arl0 ", ""),
          Map.entry("covarion validate --family cu", "cusum"),
          Map.entry("covarion list classi", "classical"),
          Map.entry("covarion features i", "install"));

  /** Bash itself would cut a word at an equals sign, and add the files. */
  private static final String BASH =
      """
      source ./script
      compopt() { COMPREPLY+=($(compgen -f -- "${COMP_WORDS[COMP_CWORD]}")); }
      for line; do
        read -ra COMP_WORDS <<<"${line//=/ = }"
        [[ $line != *' ' ]] || COMP_WORDS+=('')
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        $(complete -p covarion | cut -d ' ' -f 3)
        echo "${COMPREPLY[*]}"
      done
      """;

  /** The functions stand for those that zsh has only on a terminal. */
  private static final String ZSH =
      """
      compdef() { completer=$1; }
      compset() { [[ $PREFIX == ${~3}* ]] && IPREFIX=${PREFIX%%=*}= && PREFIX=${PREFIX#*=}; }
      compadd() { shift; offered+=(${(M)@:#$PREFIX*}); }
      _files() { offered+=($PREFIX*(N)); }
      source ./script
      for line; do
        words=("${(@s: :)line}") offered=()
        CURRENT=$#words PREFIX=$words[-1]
        $completer
        print -r -- $offered
      done
      """;

  private static final String FISH =
      """
      source ./script
      for line in $argv
        echo (complete -C $line | string replace -r '^--\\w+=' '' | string replace -r '\\t.*' '')
      end
      """;

  @TempDir Path folder;

  @Test
  void bashCompletes() throws IOException {
    assertOffers("bash", "--norc", BASH);
  }

  @Test
  void zshCompletes() throws IOException {
    assertOffers("zsh", "--no-rcs", ZSH);
  }

  @Test
  void fishCompletes() throws IOException {
    assertOffers("fish", "--no-config", FISH);
  }

  @Test
  void anotherShellIsRefused() {
    Command.run("completion csh").assertRefused("csh", "bash", "fish");
  }

  private void assertOffers(String shell, String plain, String driver) throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> new File(place, shell).canExecute()),
        shell + " is not installed");
    Files.writeString(folder.resolve("script"), Command.run("completion " + shell).out());
    Files.writeString(folder.resolve("driver"), driver);
    Files.createFile(folder.resolve("rows.csv"));
    List<String> typed = List.copyOf(OFFERS.keySet());
    List<String> command = new ArrayList<>(List.of(shell, plain, "driver"));
    command.addAll(typed);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("HOME", folder.toString());
    List<String> lines =
        Unpacked.finish(builder.redirectErrorStream(true).start(), 0).lines().toList();

    assertEquals(typed.size(), lines.size(), lines::toString);
    Map<String, String> offered = new TreeMap<>();
    for (int k = 0; k < typed.size(); k++) {
      offered.put(
          typed.get(k),
          Stream.of(lines.get(k).split(" ")).sorted().collect(Collectors.joining(" ")));
    }
    assertEquals(new TreeMap<>(OFFERS), offered);
  }
}
