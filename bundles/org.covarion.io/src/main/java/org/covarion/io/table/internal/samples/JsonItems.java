package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.covarion.io.internal.json.Node;
import org.covarion.io.internal.messages.Item;
import org.covarion.io.internal.messages.Message;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Selection;
import org.covarion.io.table.internal.Spelling;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows from JSON: one object, a list, or {@code {"key": ..., "rows": [...]}}. A row is an
 * object whose members are columns, or a list of values in the order of the variables.
 */
public final class JsonItems {
  private final Selection selection;
  private final boolean skipMissing;
  private final Findings findings;
  private final List<String> variables;
  private final String subgroup;
  private final String label;
  private final Map<String, String> spellings = new HashMap<>();
  private int count;

  /** Prepares to read one document. */
  public JsonItems(Choices choices, Findings findings) {
    this.findings = findings;
    selection = choices.selection();
    skipMissing = choices.skipsMissing();
    variables = selection.variables().stream().map(Spelling::key).toList();
    subgroup = Spelling.key(Objects.requireNonNullElse(selection.subgroup(), "subgroup"));
    label = Spelling.key(Objects.requireNonNullElse(selection.label(), "label"));
  }

  /** Returns the rows of the document. */
  public Message read(Node document) {
    Node rows =
        document.isList() ? document : document.find("rows").filter(Node::isList).orElse(document);
    List<Item> items = rows.isList() ? rows.list(this::item) : List.of(item(rows));
    if (items.isEmpty()) {
      throw rows.wrong("at least one row");
    }
    Optional<String> key =
        document.isList() || !rows.isList()
            ? Optional.empty()
            : document.find("key").map(JsonItems::name);
    return new Message(items, key, findings.warnings());
  }

  private Item item(Node row) {
    count++;
    if (row.isList()) {
      List<Node> cells = row.list(cell -> cell);
      if (cells.size() != variables.size() || selection.subgroup() != null) {
        throw row.wrong("an object, or a value for each of " + Text.list(selection.variables()));
      }
      return new Item(null, "", values(cells));
    }
    Map<String, Node> columns = new HashMap<>();
    for (Map.Entry<String, Node> member : row.members(cell -> cell).entrySet()) {
      String column = spellings.computeIfAbsent(member.getKey(), Spelling::key);
      if (columns.put(column, member.getValue()) != null) {
        throw row.wrong(Text.quote(member.getKey()) + " once, whatever its letter case");
      }
    }
    List<Node> cells = new ArrayList<>();
    for (int k = 0; k < variables.size(); k++) {
      Node cell = columns.get(variables.get(k));
      cells.add(cell != null ? cell : row.get(selection.variables().get(k)));
    }
    String id = id(row, columns.get(subgroup));
    Node named = variables.contains(label) ? null : columns.get(label);
    return new Item(
        id, named != null ? name(named) : Objects.requireNonNullElse(id, ""), values(cells));
  }

  private @Nullable String id(Node row, @Nullable Node cell) {
    if (selection.subgroup() != null) {
      return name(cell != null ? cell : row.get(selection.subgroup()));
    }
    return cell == null || selection.size() > 0 || variables.contains(subgroup) ? null : name(cell);
  }

  private double @Nullable [] values(List<Node> cells) {
    double[] values = new double[cells.size()];
    boolean complete = true;
    for (int k = 0; k < values.length; k++) {
      values[k] = skipMissing ? cells.get(k).numberOr(Double.NaN) : cells.get(k).number();
      complete &= !Double.isNaN(values[k]);
    }
    if (!complete) {
      findings.count(ItemReader.MISSING, () -> "row " + count);
    }
    return complete ? values : null;
  }

  private static String name(Node cell) {
    return ItemReader.withoutPoint(Spelling.trim(cell.literal()));
  }
}
