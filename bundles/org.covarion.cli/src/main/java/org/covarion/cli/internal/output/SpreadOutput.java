package org.covarion.cli.internal.output;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.model.Plan;
import org.covarion.cli.Text;
import org.covarion.design.ArlSpread;
import org.covarion.io.internal.json.Json;

/** The spread of the in-control ARL over Phase I samples, as text and as JSON. */
public final class SpreadOutput {
  private SpreadOutput() {}

  /** Prints it. */
  public static void print(Text text, ArlSpread spread, Plan plan) {
    long samples = plan.baseline().estimation().orElseThrow().samples();
    text.line(
        "Your own ARL0 depends on your Phase I. Over %d simulated ones, of %s each:"
            .formatted(spread.simulated(), Text.count(samples, "sample")));
    List<String> levels = new ArrayList<>(List.of("quantile"));
    List<String> values = new ArrayList<>(List.of("ARL0"));
    for (int i = 0; i < ArlSpread.LEVELS.size(); i++) {
      double quantile = spread.quantiles().get(i);
      levels.add(Math.round(100 * ArlSpread.LEVELS.get(i)) + "%");
      values.add(Double.isFinite(quantile) ? Numbers.rounded(quantile, 2) : "very long");
    }
    text.table(List.of(levels, values));
    text.line(
        "It reaches %s for %d%% of them."
            .formatted(
                Numbers.rounded(plan.target().arl0(), 4),
                Math.round(100 * spread.reaching().value())));
  }

  /** Returns the member. */
  public static JsonObject json(ArlSpread spread) {
    JsonObject json = new JsonObject();
    json.add("quantiles", RunLengthOutput.quantiles(ArlSpread.LEVELS, spread.quantiles()));
    json.add("reaching", Json.estimate(spread.reaching()));
    json.addProperty("simulated", spread.simulated());
    return json;
  }
}
