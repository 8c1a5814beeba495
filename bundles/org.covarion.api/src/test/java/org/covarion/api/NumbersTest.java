package org.covarion.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  /** BigDecimal is the reference: it rounds the exact value of a double. */
  @Test
  void writesTheFewestDigitsThatReadBackAndRoundsAsBigDecimalDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 60_000; k++) {
      double scale = Math.pow(10, random.nextInt(-4, 14));
      double near =
          switch (k % 4) {
            case 0 -> random.nextDouble(1, 10) * scale;
            case 1 -> random.nextInt(1000, 10_000) * scale / 1000;
            case 2 -> Math.scalb(1.0, random.nextInt(-12, 45));
            default -> scale;
          };
      double value = (near + random.nextInt(-2, 3) * Math.ulp(near)) * (k % 3 == 0 ? -1 : 1);
      BigDecimal written = new BigDecimal(Numbers.exact(value));
      assertEquals(value, written.doubleValue());
      assertTrue(
          written.stripTrailingZeros().precision() <= BigDecimal.valueOf(value).precision(),
          "" + value);
      int digits = random.nextInt(1, 14);
      assertEquals(
          new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString(),
          Numbers.rounded(value, digits));
    }
  }

  @Test
  void everyFiniteNumberReadsBackExactly() {
    new Random(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertEquals(value, Numbers.parse(Numbers.exact(value)).orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource({
    "370.04, 370",
    "0.000123456, 0.0001235",
    "1.23456e-9, 1.235e-9",
    "-99999, -100000",
    "0, 0"
  })
  void roundsToSignificantDigits(double value, String text) {
    assertEquals(text, Numbers.rounded(value, 4));
  }
}
