package org.covarion.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.ParameterChange.Kind;

/**
 * A table of how far every mean, spread and correlation moved. Each cell has its number, and each
 * finding a box, so the shading adds nothing that is not also written.
 */
final class HeatMap {
  /** The most variables that fit across a printed page. */
  private static final int MOST_VARIABLES = 10;

  /** With more variables than this, the headings of the correlations stand on end. */
  private static final int MOST_LEVEL = 5;

  private final List<String> names;
  private final Changes changes;
  private final List<Integer> named;
  private final List<Integer> shown;

  private HeatMap(Diagnosis diagnosis) {
    names = diagnosis.before().variables();
    changes = new Changes(diagnosis);
    named = Changes.variables(diagnosis).stream().map(names::indexOf).toList();
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    Stream<Integer> sizeable =
        diagnosis.findings().changes().stream()
            .filter(change -> changes.of(change).level() > 0)
            .flatMap(change -> change.variables().stream().map(names::indexOf))
            .filter(named::contains);
    // First the variables of the clearest change, then of other findings, the sizeable before the
    // slight.
    Stream<Integer> involved =
        Stream.of(
                named.stream().limit(2),
                sizeable,
                named.stream(),
                all.stream().sorted(Comparator.comparingInt(k -> -unrest(k))))
            .flatMap(some -> some);
    shown = all.size() <= MOST_VARIABLES ? all : involved.distinct().limit(MOST_VARIABLES).toList();
  }

  static Html of(Diagnosis diagnosis) {
    HeatMap map = new HeatMap(diagnosis);
    return Html.section(
        "heat",
        "Map of the change",
        Html.paragraph(
            map.selection()
                + "A boxed cell is a finding; "
                + (diagnosis.after().isPresent()
                    ? "the others may be chance."
                    : "the changed rows are too few, or too alike, to fill in the others.")),
        Tag.of("div").styled("table").around(map.table()),
        Tag.of("ul")
            .styled("key")
            .around(
                Tag.of("li").styled("key-rose").text("Rose"),
                Tag.of("li").styled("key-fell").text("Fell"),
                Tag.of("li").styled("drawn").text("Deeper shades are larger changes.")));
  }

  /** How far a variable's mean, its spread and its ties to the named variables moved. */
  private int unrest(int k) {
    return Stream.concat(
            Stream.of(changes.of(Kind.MEAN, k, k), changes.of(Kind.VARIANCE, k, k)),
            named.stream().limit(MOST_VARIABLES).map(l -> changes.of(Kind.CORRELATION, k, l)))
        .flatMap(Optional::stream)
        .mapToInt(Changes.Move::level)
        .sum();
  }

  private String selection() {
    int hidden = named.size() - shown.size();
    return shown.size() == names.size()
        ? ""
        : "These are the %d of the %d variables that are most involved%s. "
            .formatted(
                shown.size(),
                names.size(),
                hidden > 0 ? "; the list above names " + hidden + " more" : "");
  }

  private Html table() {
    List<Integer> partners = shown.subList(0, shown.size() - 1);
    Tag heading = Tag.of("th").with("scope", "col");
    Tag tall = heading.with("rowspan", "2");
    Html top =
        Tag.of("tr")
            .around(
                tall.styled("text").text("Variable"),
                tall.around(Html.text("Mean"), Tag.of("small").text("in SDs")),
                tall.around(Html.text("Spread"), Tag.of("small").text("ratio")),
                Tag.of("td").with("rowspan", "2").styled("gap").around(),
                partners.isEmpty()
                    ? Html.NONE
                    : heading
                        .with("colspan", Integer.toString(partners.size()))
                        .text("Change in correlation with"));
    Html below =
        Tag.of("tr")
            .styled("partners")
            .around(
                Html.each(
                    () ->
                        partners.stream()
                            .map(l -> heading.around(Tag.of("span").text(names.get(l))))));
    return Tag.of("table")
        .styled(shown.size() > MOST_LEVEL ? "many" : "few")
        .around(
            Tag.of("thead").around(top, below),
            Tag.of("tbody")
                .around(Html.each(() -> IntStream.range(0, shown.size()).mapToObj(this::row))));
  }

  private Html row(int place) {
    int k = shown.get(place);
    return Tag.of("tr")
        .around(
            Tag.of("th").with("scope", "row").styled("text").text(names.get(k)),
            cell(Kind.MEAN, k, k),
            cell(Kind.VARIANCE, k, k),
            Tag.of("td").styled("gap").around(),
            Html.each(() -> shown.stream().limit(place).map(l -> cell(Kind.CORRELATION, k, l))));
  }

  private Html cell(Kind kind, int k, int l) {
    return changes.of(kind, k, l).map(HeatMap::cell).orElse(Tag.of("td").text("–"));
  }

  private static Html cell(Changes.Move move) {
    String style = (move.rose() ? "rose" : "fell") + " level-" + move.level();
    return Tag.of("td").styled(style + (move.named() ? " named" : "")).text(move.text());
  }
}
