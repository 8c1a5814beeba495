package org.covarion.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private enum Centre {
    SAMPLE,
    KNOWN_MEAN
  }

  private static final Parameter<Double> LAMBDA =
      Parameter.real("lambda", "", Range.open(0, 1), 0.1);
  private static final Parameter<Integer> WINDOW =
      Parameter.derived("window", "", new Domain.Whole(Range.atLeast(2)), "n");
  private static final Parameter<Centre> CENTRE = Parameter.choice("centre", "", Centre.SAMPLE);

  private static Settings settings(String text) {
    Provider provider =
        new Provider() {
          @Override
          public Description description() {
            return new Description("chart", "", "", "", Provenance.ADAPTED, "");
          }

          @Override
          public List<Parameter<?>> parameters() {
            return List.of(LAMBDA, WINDOW, CENTRE);
          }
        };
    return Settings.of(provider, Spec.parse(text).arguments());
  }

  @Test
  void spellsOutEveryKnownValue() {
    assertEquals("chart:lambda=0.1,centre=sample", settings("chart").spec().toString());
    assertEquals(
        "chart:lambda=0.25,window=7,centre=known-mean",
        settings("chart: centre = Known-Mean, lambda=.250").with(WINDOW, 7).spec().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chart:lambda=1 | lambda is 1; choose a number in (0, 1)",
        "chart:lambda=1e-160 | lambda is 1e-160, too near the end of its range",
        "chart:lambda=0.999999999999 | too near the end of its range",
        "chart:lambda=NaN | lambda is NaN",
        "chart:lambda=0.1d | lambda is 0.1d",
        "chart:window=2.5 | a whole number of at least 2",
        "chart:window=1e12 | window is 1e12",
        "chart:centre=median | one of sample, known-mean",
        "chart:k=1 | it takes lambda, window, centre",
        "chart:lambda | is not name=value",
        "chart:lambda=0.1,lambda=0.2 | given twice",
        ":lambda=0.1 | no id"
      })
  void refusesWithTheRemedy(String text, String message) {
    String actual = assertThrows(InputException.class, () -> settings(text)).getMessage();
    assertTrue(actual.contains(message), actual);
  }
}
