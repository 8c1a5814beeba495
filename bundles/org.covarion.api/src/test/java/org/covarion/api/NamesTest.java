package org.covarion.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void longListIsCutShortWithCount() {
    List<String> names = List.of("a", "b", "c");
    assertEquals("a, b, c", Names.some(names, 3));
    assertEquals("a, b and 1 more", Names.some(names, 2));
    assertEquals("'a', 'b', 'c'", Names.quoted(names));
    assertEquals("x and 1,200 more", Names.some(Collections.nCopies(1201, "x"), 1));
  }
}
