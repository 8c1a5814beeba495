package org.covarion.tests.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Fitter;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.engine.Store;
import org.covarion.service.scoring.StreamState;
import org.covarion.service.site.PlanVersion;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;

/** Writes the frozen states of a provider that has none yet. */
final class Freezer {
  private static final Target TARGET = Target.DEFAULT.withArl0(50).withPrecision(0.1);
  private static final int LATEST_CUT = 32;

  private final Set<Set<String>> layouts = new HashSet<>();
  private final List<String> lines = new ArrayList<>();

  private Freezer() {}

  /**
   * Freezes the default settings, and then each choice of a parameter or of the subgroup size that
   * gives the memory other parts. It fails if the file is there already.
   */
  static void freeze(Kind<?> kind, Installed<?> provider) throws IOException {
    Freezer freezer = new Freezer();
    String id = provider.description().id();
    for (String spec : variants(id, provider.provider().parameters())) {
      for (int n : new int[] {1, 5}) {
        if (kind.equals(Kind.PREFILTER)) {
          freezer.add("t2", n, Optional.of(Spec.parse(spec)));
        } else {
          freezer.add(kind.equals(Kind.RULE) ? "t2 under " + spec : spec, n, Optional.empty());
        }
      }
    }
    assertFalse(freezer.lines.isEmpty(), id + " suits neither 2 nor 3 variables, with n of 1 or 5");
    Path file = SavedState.file(kind, id);
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.join("\n", freezer.lines) + "\n", StandardOpenOption.CREATE_NEW);
  }

  private static List<String> variants(String id, List<Parameter<?>> parameters) {
    List<String> specs = new ArrayList<>(List.of(id));
    for (Parameter<?> parameter : parameters) {
      if (parameter.domain() instanceof Domain.Choice<?> choice) {
        choice.names().forEach(name -> specs.add(id + ":" + parameter.name() + "=" + name));
      }
    }
    return specs;
  }

  private void add(String spec, int n, Optional<Spec> prefilter) {
    ChartChoice chart = Product.chart(spec);
    int p = Math.min(3, chart.traits().mostDimension());
    Baseline known = Naive.correlated(p);
    Baseline fitted =
        new Fitter(Product.CATALOGUE, Spec.parse("classical"), prefilter)
            .fit(known.variables(), Naive.samples(known, 60 / n, n, 1));
    boolean needsFit = prefilter.isPresent() || chart.traits().needsRows();
    for (Baseline baseline : needsFit ? List.of(fitted) : List.of(known, fitted)) {
      Store memory = new Store();
      try {
        PreparedChart.of(chart, baseline, n, TARGET, Map.of()).start(memory);
      } catch (InputException e) {
        continue;
      }
      if (layouts.add(memory.save().keySet())) {
        String text = PlanJson.toFile(Product.plan(baseline, n, TARGET, spec)).toString();
        lines.add(cut(PlanVersion.of(text, spec)).line());
      }
      return;
    }
  }

  /** Cuts the run where the memory makes a difference to what follows, if it does anywhere. */
  private static SavedState cut(PlanVersion plan) {
    StreamState start = StreamState.NEW.nextStage(plan);
    SavedState saved = null;
    for (int cut = LATEST_CUT; cut > 0; cut--) {
      StreamState state = SavedState.score(plan, start, 0, cut).after();
      int end = cut + SavedState.FOLLOWING;
      double[] next = SavedState.figures(SavedState.score(plan, state, cut, end).samples());
      saved = new SavedState(plan, state.pack(), next);
      if (!Arrays.equals(
          next, SavedState.figures(SavedState.score(plan, start, cut, end).samples()))) {
        break;
      }
    }
    return saved;
  }
}
