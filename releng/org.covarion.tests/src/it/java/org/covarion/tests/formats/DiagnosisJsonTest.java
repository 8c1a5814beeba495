package org.covarion.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.io.BaselineFile;
import org.covarion.io.internal.documents.DiagnosisJson;
import org.covarion.tests.Product;
import org.covarion.workflow.Diagnosing;
import org.junit.jupiter.api.Test;

/** The units of a diagnosis as JSON. */
class DiagnosisJsonTest {
  @Test
  void aChangeOfVarianceIsGivenInVariances() {
    Baseline known = BaselineFile.read(Frozen.FOLDER.resolve("known.json"));
    JsonObject json =
        DiagnosisJson.of(
            new Diagnosing(Product.CATALOGUE, known, 1)
                .diagnose(
                    Diagnosing.locator(Product.CATALOGUE).orElseThrow(),
                    Frozen.samples(0, 50, 4, 3),
                    1));
    List<JsonObject> variances =
        json.getAsJsonArray("changes").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(change -> change.get("kind").getAsString().equals("variance"))
            .toList();
    assertEquals(3, variances.size(), json.toString());
    for (JsonObject change : variances) {
      int k = known.variables().indexOf(change.get("variables").getAsString());
      assertEquals(known.covariance()[k][k], change.get("before").getAsDouble(), 1e-12);
      for (String time : List.of("before", "after")) {
        double root = change.getAsJsonObject("standardDeviation").get(time).getAsDouble();
        assertEquals(Math.sqrt(change.get(time).getAsDouble()), root, 1e-12);
      }
    }
  }
}
