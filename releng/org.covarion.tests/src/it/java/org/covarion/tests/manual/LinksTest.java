package org.covarion.tests.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covarion.tests.Examples;
import org.junit.jupiter.api.Test;

/** The links between pages, as GitHub resolves them. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      for (Matcher link = LINK.matcher(page.prose()); link.find(); ) {
        Path target =
            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(Page.read(target)).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmeListsEveryPageOfTheManual() throws IOException {
    String readme = Page.read(Examples.ROOT.resolve("README.md")).text();
    for (Page page : Page.all()) {
      assertTrue(
          !page.file().getParent().endsWith("docs")
              || readme.contains("](docs/" + page.file().getFileName() + ") |"),
          page + " is not in the README's table");
    }
  }

  /** A heading's anchor is its words in lower case. One that is taken already gets a number. */
  private static Set<String> anchors(Page page) {
    Set<String> anchors = new HashSet<>();
    for (Matcher heading = Pattern.compile("(?m)^#+ (.*)").matcher(page.prose());
        heading.find(); ) {
      String plain =
          heading
              .group(1)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\d _-]", "")
              .replace(' ', '-');
      String anchor = plain;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = plain + "-" + repeat;
      }
    }
    return anchors;
  }
}
