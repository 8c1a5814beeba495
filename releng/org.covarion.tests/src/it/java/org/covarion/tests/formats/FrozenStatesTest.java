package org.covarion.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.Monitor;
import org.covarion.service.scoring.Scored;
import org.covarion.service.scoring.Step;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;
import org.covarion.tests.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The state that an earlier release saved goes on as an uninterrupted run does. {@code
 * -Dcovarion.update=true} adds the files that are missing, and changes none.
 */
class FrozenStatesTest {
  /** Far above the rounding of another processor or order of sums, and of the file's 9 digits. */
  private static final double TOLERANCE = 1e-6;

  @BeforeAll
  static void addWhatIsMissing() throws IOException {
    for (Kind<?> kind :
        Boolean.getBoolean("covarion.update") ? SavedState.KINDS : List.<Kind<?>>of()) {
      for (Installed<?> provider : unfrozen(kind)) {
        Freezer.freeze(kind, provider);
      }
    }
  }

  private static List<? extends Installed<?>> unfrozen(Kind<?> kind) {
    return Product.CATALOGUE.all(kind).stream()
        .filter(each -> !Files.exists(SavedState.file(kind, each.description().id())))
        .toList();
  }

  @Test
  void everyChartRuleAndPrefilterHasOne() {
    for (Kind<?> kind : SavedState.KINDS) {
      assertFalse(Product.CATALOGUE.all(kind).isEmpty());
      assertEquals(
          List.of(),
          unfrozen(kind).stream().map(each -> each.description().id()).toList(),
          "Add their frozen states with -Dcovarion.update=true");
    }
  }

  static List<String> files() throws IOException {
    return SavedState.files().stream()
        .map(file -> SavedState.FOLDER.relativize(file).toString())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void aFrozenStateGoesOnAsAnUninterruptedRunDoes(String file) throws IOException {
    for (SavedState saved : SavedState.read(SavedState.FOLDER.resolve(file))) {
      PlanVersion plan = saved.plan();
      StreamState state = StreamState.unpack(saved.packed(), "a");
      assertTrue(state.follows(plan), "The plan's digest has changed");
      int cut = (int) state.samples();
      int end = cut + SavedState.FOLLOWING;
      Step restored = SavedState.score(plan, state, cut, end);
      assertEquals(List.of(), restored.warnings());
      List<Scored> whole =
          SavedState.score(plan, StreamState.NEW.nextStage(plan), 0, end).samples();
      double[] figures = SavedState.figures(restored.samples());
      assertClose(
          SavedState.figures(whole.subList(cut, end)), figures, "against an uninterrupted run");
      assertClose(saved.next(), figures, "against the release that saved it");
    }
  }

  private static void assertClose(double[] expected, double[] actual, String what) {
    double size = Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    assertArrayEquals(expected, actual, TOLERANCE * size, what);
  }

  @Test
  void aMemoryThatNoLongerFitsStartsAfreshWithAWarning() throws IOException {
    SavedState saved = SavedState.read(SavedState.file(Kind.CHART, "mewma")).get(0);
    StreamState state = StreamState.unpack(saved.packed(), "a");
    Monitor.State other = new Monitor.State(9, Map.of(), List.of(Map.of("renamed", new double[3])));
    Step step =
        SavedState.score(
            saved.plan(),
            new StreamState(state.stage(), 9, 1, "", state.unfinished(), other),
            9,
            12);
    assertTrue(step.warnings().get(0).contains("afresh at sample 10"), step.warnings().get(0));
    Step fresh = SavedState.score(saved.plan(), StreamState.NEW.nextStage(saved.plan()), 9, 12);
    assertArrayEquals(SavedState.figures(fresh.samples()), SavedState.figures(step.samples()));
    assertEquals(12, step.after().samples());
  }
}
