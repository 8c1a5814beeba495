package org.covarion.io;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.Range;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Estimation.Exclusion;
import org.covarion.io.internal.JsonFiles;
import org.covarion.io.internal.Node;

/** A baseline as a JSON file. Members that it does not know are passed over. */
public final class BaselineFile {
  private static final int FORMAT = 1;

  private BaselineFile() {}

  /**
   * Reads a baseline.
   *
   * @throws InputException if the file is missing or wrong
   */
  public static Baseline read(Path file) {
    return JsonFiles.read(
        file,
        "baseline",
        document -> {
          if (document.find("baseline").isPresent()) {
            throw new InputException("the document", "it is a plan", "give it with --plan");
          }
          return fromJson(document);
        });
  }

  /** Returns the document. */
  public static JsonObject toJson(Baseline baseline) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.add("variables", Json.strings(baseline.variables()));
    json.add("mean", Json.numbers(baseline.mean()));
    json.add("covariance", Json.array(List.of(baseline.covariance()), Json::numbers));
    baseline.estimation().ifPresent(fit -> json.add("estimation", toJson(fit)));
    return json;
  }

  private static JsonObject toJson(Estimation fit) {
    JsonObject json = new JsonObject();
    json.addProperty("estimator", fit.estimator());
    json.addProperty("samples", fit.samples());
    json.addProperty("rows", fit.rows());
    json.add("degreesOfFreedom", Json.number(fit.degreesOfFreedom()));
    json.addProperty("subgroupSize", fit.subgroupSize());
    json.add("excluded", Json.array(fit.excluded(), BaselineFile::toJson));
    return json;
  }

  private static JsonObject toJson(Exclusion exclusion) {
    JsonObject json = new JsonObject();
    json.addProperty("sample", exclusion.sample());
    json.addProperty("label", exclusion.label());
    json.addProperty("reason", exclusion.reason());
    return json;
  }

  static Baseline fromJson(Node json) {
    JsonFiles.checkFormat(json, FORMAT);
    Baseline known =
        Baseline.of(
            json.get("variables").list(Node::text),
            json.get("mean").numbers(),
            json.get("covariance").matrix());
    return json.find("estimation").map(fit -> known.estimatedBy(estimation(fit))).orElse(known);
  }

  private static Estimation estimation(Node json) {
    return new Estimation(
        json.get("estimator").text(),
        json.get("samples").whole(Range.atLeast(1)),
        json.get("rows").whole(Range.atLeast(1)),
        json.get("degreesOfFreedom").number(Range.above(0)),
        (int) json.get("subgroupSize").whole(Bounds.SUBGROUP_SIZE),
        json.get("excluded").list(BaselineFile::exclusion));
  }

  private static Exclusion exclusion(Node json) {
    return new Exclusion(
        json.get("sample").whole(Range.atLeast(1)),
        json.get("label").text(),
        json.get("reason").text());
  }
}
