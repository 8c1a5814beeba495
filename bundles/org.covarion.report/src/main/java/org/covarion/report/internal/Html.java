package org.covarion.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A piece of a page. A string becomes one only by being escaped, so users' text stays text. */
@FunctionalInterface
public interface Html {
  /** Nothing at all. */
  Html NONE = out -> {};

  /** Writes the markup. */
  void writeTo(Writer out) throws IOException;

  /** Returns text that is safe both between tags and inside a quoted attribute. */
  static Html text(String text) {
    return out ->
        out.write(
            text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
  }

  /** Returns the pieces one after another. */
  static Html join(Html... pieces) {
    return each(() -> Arrays.stream(pieces));
  }

  /** Returns pieces that are made only as they are written, so that a long list takes no memory. */
  static Html each(Supplier<Stream<Html>> pieces) {
    return out -> {
      for (Iterator<Html> rest = pieces.get().iterator(); rest.hasNext(); ) {
        rest.next().writeTo(out);
      }
    };
  }

  /** Returns a section under a heading, which the id can link to. */
  static Html section(String id, String heading, Html... content) {
    return Tag.of("section").with("id", id).around(Tag.of("h2").text(heading), join(content));
  }

  /** Returns a paragraph. */
  static Html paragraph(String text) {
    return Tag.of("p").text(text);
  }

  /** Returns a paragraph of small print. */
  static Html aside(String text) {
    return Tag.of("p").styled("aside").text(text);
  }

  /** Returns a bulleted list, or nothing if there are no items. */
  static Html bullets(List<String> items) {
    return items.isEmpty()
        ? NONE
        : Tag.of("ul").around(each(() -> items.stream().map(Tag.of("li")::text)));
  }

  /** Returns a list of {@link #fact facts}. */
  static Html facts(Html... facts) {
    return Tag.of("dl").around(facts);
  }

  /** Returns a name with its value. */
  static Html fact(String name, String value) {
    return join(Tag.of("dt").text(name), Tag.of("dd").text(value));
  }
}
