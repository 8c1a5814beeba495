package org.covarion.io.internal.documents;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import org.covarion.api.internal.results.Comparison;
import org.covarion.io.internal.CsvLine;
import org.covarion.io.internal.json.Json;

/** A comparison of charts as JSON and as CSV. */
public final class ComparisonFiles {
  private ComparisonFiles() {}

  /** Returns the document. */
  public static JsonObject json(Comparison comparison) {
    JsonObject json = new JsonObject();
    json.addProperty("dimension", comparison.dimension());
    json.add("subgroupSizes", Json.array(comparison.sizes(), JsonPrimitive::new));
    json.add("arl0", Json.number(comparison.target().arl0()));
    json.addProperty("warmUp", comparison.warmUp());
    json.addProperty("seed", comparison.target().seed());
    json.add("rankings", Json.array(comparison.rankings(), ComparisonFiles::ranking));
    return json;
  }

  private static JsonObject ranking(Comparison.Ranking ranking) {
    JsonObject json = new JsonObject();
    json.addProperty("shift", ranking.shift());
    json.add("charts", Json.array(ranking.entries(), ComparisonFiles::entry));
    ranking.misleading().ifPresent(pair -> json.add("misleading", misleading(pair)));
    return json;
  }

  private static JsonObject entry(Comparison.Entry entry) {
    JsonObject json = new JsonObject();
    json.addProperty("chart", entry.chart());
    json.addProperty("subgroupSize", entry.size());
    json.add("arl", Json.estimate(entry.arl()));
    json.add("observations", Json.estimate(entry.rows()));
    json.addProperty("screened", entry.screened());
    json.add("curve", Json.array(entry.curve(), ComparisonFiles::point));
    return json;
  }

  private static JsonObject point(Comparison.CurvePoint point) {
    JsonObject json = new JsonObject();
    json.add("part", Json.number(point.part()));
    json.add("arl", Json.estimate(point.arl()));
    return json;
  }

  private static JsonObject misleading(Comparison.Misleading pair) {
    JsonObject json = new JsonObject();
    json.addProperty("meanChart", pair.meanChart());
    json.addProperty("covarianceChart", pair.covarianceChart());
    json.add("chance", Json.estimate(pair.chance()));
    return json;
  }

  /** Writes one row for each shift and chart. */
  public static void writeCsv(Comparison comparison, Writer out) throws IOException {
    CsvLine line = new CsvLine(out);
    line.text("shift").text("rank").text("chart").text("n").text("arl").text("standard error");
    line.text("observations").text("lower bound").text("screened").end();
    for (Comparison.Ranking ranking : comparison.rankings()) {
      int rank = 0;
      for (Comparison.Entry entry : ranking.entries()) {
        line.text(ranking.shift()).count(++rank).text(entry.chart()).count(entry.size());
        line.number(entry.arl().value()).number(entry.arl().standardError());
        line.number(entry.rows().value()).count(entry.arl().lowerBound() ? 1 : 0);
        line.count(entry.screened() ? 1 : 0).end();
      }
    }
    out.flush();
  }
}
