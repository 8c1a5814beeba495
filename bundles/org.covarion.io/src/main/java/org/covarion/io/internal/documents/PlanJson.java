package org.covarion.io.internal.documents;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.api.Range;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Target;
import org.covarion.io.internal.json.Json;
import org.covarion.io.internal.json.JsonFiles;
import org.covarion.io.internal.json.Node;

/** A plan as JSON, which reads back exact to the bit. */
public final class PlanJson {
  private static final int FORMAT = 1;

  private PlanJson() {}

  /** Whether a JSON file holds a baseline within it, as a plan does. */
  public static boolean isPlan(Path file) {
    return JsonFiles.read(file, "baseline or plan", json -> json.find("baseline").isPresent());
  }

  /**
   * Returns the document of a file. It has the Phase I rows if a chart reads them, or if limits for
   * another subgroup size would resample them.
   */
  public static JsonObject toFile(Plan plan) {
    JsonObject json = toJson(plan);
    if (plan.target().basis() == LimitBasis.BOOTSTRAP
        || plan.charts().stream().anyMatch(PlannedChart::usesRows)) {
      json.add("baseline", BaselineJson.toFile(plan.baseline()));
    }
    return json;
  }

  /** Returns the document, with no Phase I rows. */
  public static JsonObject toJson(Plan plan) {
    JsonObject target = new JsonObject();
    target.add("arl0", Json.number(plan.target().arl0()));
    target.addProperty("limits", plan.target().basis().toString());
    plan.target().guarantee().ifPresent(part -> target.add("guarantee", Json.number(part)));
    target.add("precision", Json.number(plan.target().precision()));
    target.addProperty("seed", plan.target().seed());
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("subgroupSize", plan.subgroupSize());
    json.add("target", target);
    json.add("arl0", Json.estimate(plan.arl0()));
    json.add("charts", Json.array(plan.charts(), chart -> toJson(chart, plan)));
    json.add("baseline", BaselineJson.toJson(plan.baseline()));
    return json;
  }

  private static JsonObject toJson(PlannedChart chart, Plan plan) {
    JsonObject json = Json.heading(chart.heading());
    json.addProperty("limits", chart.basis().toString());
    json.addProperty("method", chart.method().toString());
    json.add("arl0", Json.estimate(chart.arl0()));
    json.add("components", Json.array(chart.components(), PlanJson::toJson));
    json.add("bundles", Json.array(chart.origins(), PlanJson::toJson));
    if (chart.usesRows()) {
      json.addProperty("usesRows", true);
    }
    KeptConstants.write(chart, plan.subgroupSize(), plan.baseline().dimension(), json);
    return json;
  }

  private static JsonObject toJson(PlannedComponent component) {
    JsonObject json = new JsonObject();
    json.addProperty("name", component.name());
    json.add("lower", Json.number(component.limits().lower()));
    json.add("upper", Json.number(component.limits().upper()));
    component.law().ifPresent(law -> json.addProperty("law", law));
    if (!component.degreesOfFreedom().isEmpty()) {
      json.add("degreesOfFreedom", Json.array(component.degreesOfFreedom(), Json::number));
    }
    return json;
  }

  private static JsonObject toJson(Origin origin) {
    JsonObject json = new JsonObject();
    json.addProperty("name", origin.bundle());
    json.addProperty("version", origin.version());
    return json;
  }

  /** Reads the document. */
  public static Plan fromJson(Node json) {
    if (json.find("covariance").isPresent()) {
      throw json.fault("it is a baseline", "give it with --baseline");
    }
    JsonFiles.checkFormat(json, FORMAT);
    Node target = json.get("target");
    Baseline baseline = BaselineJson.fromJson(json.get("baseline"));
    int size = (int) json.get("subgroupSize").whole(Bounds.SUBGROUP_SIZE);
    List<PlannedChart> charts =
        json.get("charts").list(each -> chart(each, size, baseline.dimension()));
    if (charts.isEmpty()) {
      throw json.get("charts").wrong("at least one chart");
    }
    if (baseline.samples().isEmpty() && charts.stream().anyMatch(PlannedChart::usesRows)) {
      throw new InputException(
          "baseline",
          "it lacks the Phase I rows that a chart was designed with",
          "save the plan with 'design -o'");
    }
    return new Plan(
        baseline,
        size,
        new Target(
            target.get("arl0").number(Bounds.ARL0),
            target.get("limits").choice(LimitBasis.class),
            target.find("guarantee").stream()
                .mapToDouble(part -> part.number(Bounds.GUARANTEE))
                .findAny(),
            target.get("precision").number(Bounds.PRECISION),
            target.get("seed").whole(Range.ALL)),
        arl(json.get("arl0")),
        charts);
  }

  private static PlannedChart chart(Node json, int n, int p) {
    PlannedChart chart =
        new PlannedChart(
            spec(json.get("chart"), json.get("parameters")),
            json.find("rule").map(rule -> spec(rule, json.get("ruleParameters"))),
            json.get("title").text(),
            json.get("bundles")
                .list(b -> new Origin(b.get("name").text(), b.get("version").text())),
            KeptConstants.read(json),
            json.find("usesRows").map(Node::flag).orElse(false),
            json.get("limits").choice(LimitBasis.class),
            json.get("method").choice(LimitMethod.class),
            arl(json.get("arl0")),
            json.get("components").list(PlanJson::component));
    KeptConstants.check(chart, n, p, json);
    return chart;
  }

  private static Spec spec(Node id, Node arguments) {
    return new Spec(id.text(), arguments.members(Node::argument));
  }

  private static PlannedComponent component(Node json) {
    return new PlannedComponent(
        json.get("name").text(),
        new Limits(
            json.get("lower").numberOr(Double.NEGATIVE_INFINITY),
            json.get("upper").numberOr(Double.POSITIVE_INFINITY)),
        json.find("law").map(Node::text),
        json.find("degreesOfFreedom").map(all -> all.list(Node::number)).orElse(List.of()));
  }

  private static Estimate arl(Node json) {
    return new Estimate(
        json.find("estimate").map(n -> n.number(Range.above(0))).orElse(Double.POSITIVE_INFINITY),
        json.get("standardError").number(Range.atLeast(0)),
        json.find("lowerBound").map(Node::flag).orElse(false));
  }
}
