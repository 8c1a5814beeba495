package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Numbers;

/**
 * A drawing with two axes, as SVG, which needs no script and prints sharply. All is in pixels.
 *
 * @param left the room to the left of the plot
 * @param margin the room to its right
 */
record Frame(int width, int height, int left, int margin) {
  private static final int TOP = 12;

  int right() {
    return width - margin;
  }

  private int bottom() {
    return height - 48;
  }

  Scale across(double centre, double deviation, double low, double high) {
    return new Scale(centre, deviation, low, high, left, right());
  }

  Scale up(double centre, double deviation, double low, double high) {
    return new Scale(centre, deviation, low, high, bottom(), TOP);
  }

  Html svg(String description, Html... content) {
    return Tag.of("svg")
        .styled("drawing")
        .with("viewBox", "0 0 " + width + " " + height)
        .with("role", "img")
        .with("aria-label", description)
        .around(content);
  }

  Html axes(List<Scale.Tick> across, String acrossName, List<Scale.Tick> up, String upName) {
    List<Html> parts = new ArrayList<>();
    for (Scale.Tick tick : across) {
      parts.add(path("grid", "M" + at(tick.pixel(), TOP) + "V" + bottom()));
      parts.add(text(tick.pixel(), bottom() + 18, "middle").text(tick.text()));
    }
    for (Scale.Tick tick : up) {
      parts.add(path("grid", "M" + at(left, tick.pixel()) + "H" + right()));
      parts.add(text(left - 6, tick.pixel() + 4, "end").text(tick.text()));
    }
    parts.add(
        path("frame", "M" + at(left, TOP) + "H" + right() + "V" + bottom() + "H" + left + "z"));
    parts.add(text((left + right()) / 2.0, height - 8, "middle").text(acrossName));
    parts.add(
        text(-(TOP + bottom()) / 2.0, 14, "middle").with("transform", "rotate(-90)").text(upName));
    return Html.each(parts::stream);
  }

  /** Returns an item of a key, whose picture is 36 pixels by 14. */
  static Html keyEntry(Html picture, String name) {
    return Tag.of("li")
        .styled("drawn")
        .around(
            Tag.of("svg").with("viewBox", "0 0 36 14").with("aria-hidden", "true").around(picture),
            Html.text(name));
  }

  static String at(double x, double y) {
    return Numbers.rounded(x, 4) + " " + Numbers.rounded(y, 4);
  }

  static Html path(String style, String outline) {
    return Tag.of("path").styled(style).with("d", outline).around();
  }

  static Tag text(double x, double y, String anchor) {
    return Tag.of("text")
        .with("x", Numbers.rounded(x, 4))
        .with("y", Numbers.rounded(y, 4))
        .with("text-anchor", anchor);
  }
}
