package org.covarion.io.internal.documents;

import com.google.gson.JsonObject;
import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.Range;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Estimation.Exclusion;
import org.covarion.api.model.Prefilter;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.json.JsonFiles;
import org.covarion.io.internal.json.Node;

/** A baseline as JSON. Members that it does not know are passed over. */
public final class BaselineJson {
  private static final int FORMAT = 1;

  /** In standard deviations of the residuals. */
  private static final double LARGEST_LAG = 1e30;

  /** Far above this, the F law overflows. */
  private static final Range FREEDOM = Range.openClosed(0, 1e50);

  private BaselineJson() {}

  /** Returns the document of a file, with the Phase I samples that the baseline keeps. */
  public static JsonObject toFile(Baseline baseline) {
    JsonObject json = toJson(baseline);
    if (!baseline.samples().isEmpty()) {
      json.add("samples", KeptSamples.toJson(baseline.samples(), baseline.dimension()));
    }
    return json;
  }

  /** Returns the document without the samples. */
  public static JsonObject toJson(Baseline baseline) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.add("variables", Json.strings(baseline.variables()));
    json.add("mean", Json.numbers(baseline.mean()));
    json.add("covariance", Json.array(List.of(baseline.covariance()), Json::numbers));
    baseline.estimation().ifPresent(fit -> json.add("estimation", toJson(fit)));
    baseline.prefilter().ifPresent(prefilter -> json.add("prefilter", toJson(prefilter)));
    return json;
  }

  private static JsonObject toJson(Prefilter prefilter) {
    JsonObject json = new JsonObject();
    json.addProperty("method", prefilter.spec().toString());
    json.add("centre", Json.numbers(prefilter.centre()));
    json.add(
        "lags",
        Json.array(List.of(prefilter.lags()), lag -> Json.array(List.of(lag), Json::numbers)));
    json.add("carry", Json.number(prefilter.carry()));
    return json;
  }

  private static JsonObject toJson(Estimation fit) {
    JsonObject json = new JsonObject();
    json.addProperty("estimator", fit.estimator());
    json.addProperty("samples", fit.samples());
    json.addProperty("rows", fit.rows());
    json.add("degreesOfFreedom", Json.number(fit.degreesOfFreedom()));
    json.addProperty("subgroupSize", fit.subgroupSize());
    json.add("excluded", Json.array(fit.excluded(), BaselineJson::toJson));
    return json;
  }

  private static JsonObject toJson(Exclusion exclusion) {
    JsonObject json = new JsonObject();
    json.addProperty("sample", exclusion.sample());
    json.addProperty("label", exclusion.label());
    json.addProperty("reason", exclusion.reason());
    return json;
  }

  /** Reads the document. */
  public static Baseline fromJson(Node json) {
    if (json.find("baseline").isPresent()) {
      throw json.fault("it is a plan", "give it with --plan");
    }
    JsonFiles.checkFormat(json, FORMAT);
    Baseline known =
        Baseline.of(
            json.get("variables").list(Node::text),
            json.get("mean").numbers(),
            json.get("covariance").matrix());
    Baseline fitted =
        json.find("estimation").map(fit -> known.estimatedBy(estimation(fit))).orElse(known);
    Baseline filtered =
        json.find("prefilter")
            .map(each -> checkLags(fitted.behind(prefilter(each)), each))
            .orElse(fitted);
    return filtered.keeping(
        json.find("samples")
            .map(all -> KeptSamples.fromJson(all, known.dimension()))
            .orElse(List.of()));
  }

  /** No fit gives such a coefficient, and the process could not be simulated with it. */
  private static Baseline checkLags(Baseline baseline, Node json) {
    for (double[][] lag : baseline.prefilter().orElseThrow().lags()) {
      for (int k = 0; k < lag.length; k++) {
        for (int l = 0; l < lag.length; l++) {
          double ratio = baseline.standardDeviation(l) / baseline.standardDeviation(k);
          if (Math.abs(lag[k][l]) * ratio > LARGEST_LAG) {
            throw json.get("lags")
                .fault(
                    "the coefficient " + Numbers.exact(lag[k][l]) + " is beyond any forecast",
                    "make the baseline again");
          }
        }
      }
    }
    return baseline;
  }

  private static Prefilter prefilter(Node json) {
    return new Prefilter(
        json.get("method").spec(),
        json.get("centre").numbers(),
        json.get("lags").list(Node::matrix).toArray(double[][][]::new),
        json.get("carry").number(new Range(0, true, 1, false)));
  }

  private static Estimation estimation(Node json) {
    long samples = json.get("samples").whole(Range.atLeast(1));
    long rows = json.get("rows").whole(Range.atLeast((double) samples));
    Range sizes = Range.closed(1, Math.min((double) rows, Bounds.SUBGROUP_SIZE.high()));
    return new Estimation(
        json.get("estimator").spec().toString(),
        samples,
        rows,
        json.get("degreesOfFreedom").number(FREEDOM),
        (int) json.get("subgroupSize").whole(sizes),
        json.get("excluded").list(BaselineJson::exclusion));
  }

  private static Exclusion exclusion(Node json) {
    return new Exclusion(
        json.get("sample").whole(Range.atLeast(1)),
        json.get("label").text(),
        json.get("reason").text());
  }
}
