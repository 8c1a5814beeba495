package org.covarion.cli.internal.output;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.covarion.cli.Text;
import org.covarion.io.internal.json.Json;
import org.covarion.workflow.internal.study.Tuning;

/** The values that tuning tried, as text and as JSON. */
public final class TuningOutput {
  private TuningOutput() {}

  /** Prints them, and then an empty line. */
  public static void print(Text text, Tuning.Result result) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(result.parameter(), "ARL after the change", ""));
    result
        .trials()
        .forEach(
            trial ->
                rows.add(
                    List.of(
                        trial.value(),
                        trial.arl().text(),
                        trial.equals(result.best()) ? "best" : "")));
    text.line("Tuning " + result.parameter() + ", with limits for known parameters:");
    text.table(rows);
    text.line("");
  }

  /** Returns them as an object. */
  public static JsonObject json(Tuning.Result result) {
    JsonObject json = json(result.best());
    json.addProperty("parameter", result.parameter());
    json.add("trials", Json.array(result.trials(), TuningOutput::json));
    return json;
  }

  private static JsonObject json(Tuning.Trial trial) {
    JsonObject json = new JsonObject();
    json.addProperty("value", trial.value());
    json.add("arl", Json.estimate(trial.arl()));
    return json;
  }
}
