package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;
import org.covarion.tests.Command;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The advice in a refusal, followed to the letter, leads to a baseline. */
class WayOutTest {
  private static final Pattern ADVICE =
      Pattern.compile("(--drop|--estimator) ('[^']*'|\\S*[^\\s,])");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"htp2.csv, 141", "secom_cut.csv, 333"})
  void realTablesOfShortRank(String name, int rank) {
    assertEquals(rank, variables(follow(Shared.file(name), "classical")).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"classical", "successive-differences"})
  void constantAndCollinearColumnsWithAwkwardNames(String estimator) throws IOException {
    double[][] rows = Fits.draw(Baseline.standard(6), 30, 1);
    for (double[] row : rows) {
      row[1] = 5;
      row[3] = row[0] + row[2];
      row[4] = 0;
      row[5] = -row[2];
    }
    Path file = write("a,set point,b,\"sum, mm\",spare,c", rows);
    assertEquals(List.of("a", "b"), variables(follow(file, estimator)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"classical", "mcd"})
  void moreVariablesThanRows(String estimator) throws IOException {
    Baseline process = Baseline.standard(12);
    Path file = write(String.join(",", process.variables()), Fits.draw(process, 8, 2));
    Command.run("baseline {} --estimator {}", file, estimator)
        .assertRefused("--estimator shrinkage");
    assertEquals(process.variables(), variables(follow(file, estimator)));
  }

  @Test
  void droppingIsCheckedAndNewDataNeedNotHaveTheColumn() throws IOException {
    Path file = write("a,b,c", Fits.draw(Baseline.standard(3), 30, 3));
    assertEquals(
        List.of("c"),
        variables(Command.run("baseline {} --columns c,a --drop A --json", file).json()));
    Command.run("baseline {} --drop d", file).assertRefused("no column \"d\"", "--drop");
    Command.run("baseline {} --drop a,b --drop c", file).assertRefused("no variable");
    Command.run("baseline {} --columns a --drop a", file).assertRefused("no variable");
    JsonObject json =
        Command.withInput(
                "a,c\n0.1,0.2\n", "monitor - --reference {} --drop b --chart t2 --json", file)
            .json();
    assertEquals(1, json.getAsJsonArray("labels").size());
  }

  /** Takes the first advice of each refusal, at most twice. */
  private static JsonObject follow(Path file, String firstEstimator) {
    String estimator = firstEstimator;
    List<Object> drops = new ArrayList<>();
    for (int tries = 0; ; tries++) {
      Object[] values = Stream.concat(Stream.of(file, estimator), drops.stream()).toArray();
      Command command =
          Command.run(
              "baseline {} --json --estimator {}" + " --drop {}".repeat(drops.size()), values);
      Matcher advice = ADVICE.matcher(command.err());
      if (command.exit() == 0 || tries == 2 || !advice.find()) {
        return command.json();
      }
      if (advice.group(1).equals("--drop")) {
        drops.add(advice.group(2).replace("'", ""));
      } else {
        estimator = advice.group(2);
      }
    }
  }

  private static List<String> variables(JsonObject baseline) {
    return baseline.getAsJsonArray("variables").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  private Path write(String header, double[][] rows) throws IOException {
    Stream<String> lines =
        Arrays.stream(rows)
            .map(
                row ->
                    Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")));
    return Files.write(
        folder.resolve("table.csv"), Stream.concat(Stream.of(header), lines).toList());
  }
}
