package org.covarion.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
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
