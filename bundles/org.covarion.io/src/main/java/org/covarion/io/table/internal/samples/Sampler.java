package org.covarion.io.table.internal.samples;

import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.covarion.io.internal.messages.Gathering;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Findings.Recurring;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Text;

/** Gathers the items of one table into samples, and reads no further than the end of each. */
public final class Sampler {
  private static final Recurring RETURNED =
      new Recurring(
          "subgroup id came back after others and began a new subgroup",
          "subgroup ids came back after others and began new subgroups");

  private final Medium medium;
  private final Findings findings;
  private final ItemReader items;
  private final Lookahead rows;
  private final int size;
  private final int largestSize;
  private final RecentIds ids = new RecentIds();
  private final Gathering gathering;
  private long count;

  /** Reads as far as it must to know the variables. */
  public Sampler(RowSource source, Choices choices, Findings findings) {
    this.findings = findings;
    medium = source.medium();
    items = new ItemReader(source, choices, findings);
    rows = items.rows();
    size = Math.max(1, choices.selection().size());
    gathering = new Gathering(size, Gathering.Unfinished.NONE);
    largestSize = Gathering.largestSize(variables().size());
    if (size > largestSize) {
      throw tooLarge("--subgroup-size", "choose a smaller size than " + size);
    }
  }

  /** The names of the variables. */
  public List<String> variables() {
    return items.variables();
  }

  /** Returns the next sample, or nothing at the end. */
  public Optional<Subgroup> next() {
    Row first = rows.take();
    if (first == null) {
      return Optional.empty();
    }
    checkBeginning(first);
    for (Row row = first; row != null; row = rows.take()) {
      if (gathering.isEndedBy(items.id(row))) {
        rows.putBack(row);
        break;
      }
      gathering.add(items.item(row, gathering.seen() == 0));
      if (gathering.isFull()) {
        return Optional.of(gathering.take(++count));
      }
      if (gathering.seen() > largestSize) {
        throw tooLarge(items.placeOfId(row), "check that --subgroup names the right column");
      }
    }
    if (!items.hasIds()) {
      findings.warn(
          "the last subgroup has only %s of its %s rows".formatted(gathering.seen(), size));
    }
    return Optional.of(gathering.take(++count));
  }

  private void checkBeginning(Row first) {
    String id = items.id(first);
    if (id != null && id.isEmpty()) {
      throw new InputException(
          items.placeOfId(first),
          "the first row belongs to no subgroup",
          "fill in the cell, or give --subgroup-size");
    }
    if (id != null && !ids.add(id)) {
      findings.count(RETURNED, () -> medium.line(first) + " (" + Text.quote(id) + ")");
    }
  }

  private InputException tooLarge(String place, String remedy) {
    return new InputException(
        place, "a subgroup is past the limit of " + Text.count(largestSize) + " rows", remedy);
  }
}
