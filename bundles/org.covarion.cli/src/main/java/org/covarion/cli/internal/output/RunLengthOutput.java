package org.covarion.cli.internal.output;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.cli.Text;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.io.internal.json.Json;

/** A run length as text and as JSON. */
public final class RunLengthOutput {
  private RunLengthOutput() {}

  /** Prints it. */
  public static void print(Text text, RunLength result, Scenario scenario) {
    text.line(
        "Run length %s%s, from the %s state (%s):"
            .formatted(
                scenario.truth().isPresent() ? "after the change" : "in control",
                scenario.law().isNormal() ? "" : " on " + scenario.law().spec() + " data",
                state(scenario),
                result.runs() == 0 ? "exact" : result.runs() + " simulated runs"));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("ARL", result.arl().text()));
    rows.add(
        List.of("SDRL", Double.isNaN(result.sdrl()) ? "-" : Numbers.rounded(result.sdrl(), 4)));
    StringJoiner quantiles = new StringJoiner(", ");
    for (int i = 0; i < RunLength.LEVELS.size(); i++) {
      double quantile = result.quantiles().get(i);
      String value = Double.isFinite(quantile) ? Numbers.exact(quantile) : "-";
      quantiles.add(Math.round(100 * RunLength.LEVELS.get(i)) + "%: " + value);
    }
    rows.add(List.of("quantiles", quantiles.toString()));
    result.time().ifPresent(t -> rows.add(List.of("time", t.text() + " usual intervals")));
    result.observations().ifPresent(n -> rows.add(List.of("rows measured", n.text())));
    text.table(rows);
  }

  /** Prints the in-control ARL over all the Phase I samples of a law. */
  public static void printOverPhaseOne(Text text, Estimate arl) {
    text.line("That is for one set of Phase I rows. With Phase I drawn anew from the same law:");
    text.table(List.of(List.of("ARL", arl.text())));
  }

  /** Returns the document. */
  public static JsonObject json(RunLength result, Plan plan, Scenario scenario) {
    JsonObject json = new JsonObject();
    json.add("arl", Json.estimate(result.arl()));
    json.add("sdrl", Json.number(result.sdrl()));
    json.add("median", Json.number(result.median()));
    json.add("quantiles", quantiles(RunLength.LEVELS, result.quantiles()));
    result.time().ifPresent(time -> json.add("time", Json.estimate(time)));
    result.observations().ifPresent(rows -> json.add("observations", Json.estimate(rows)));
    json.addProperty("law", scenario.law().spec().toString());
    json.addProperty("state", state(scenario));
    json.addProperty("method", result.runs() == 0 ? "exact" : "simulated");
    json.addProperty("runs", result.runs());
    json.addProperty("cutOff", result.cutOff());
    json.add("arl0", Json.estimate(plan.arl0()));
    json.add("charts", PlanJson.toJson(plan).get("charts"));
    return json;
  }

  static JsonObject quantiles(List<Double> levels, List<Double> values) {
    JsonObject json = new JsonObject();
    for (int i = 0; i < levels.size(); i++) {
      json.add(Numbers.exact(levels.get(i)), Json.number(values.get(i)));
    }
    return json;
  }

  private static String state(Scenario scenario) {
    return scenario.warmUp() > 0 ? "steady" : "zero";
  }
}
