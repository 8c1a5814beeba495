package org.covarion.ui.internal.study;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.covarion.io.table.TableOptions;

/**
 * A table, and how the user wants it read.
 *
 * @param file the table, once one is chosen
 * @param variables those to monitor; none, for every column of measurements
 * @param settings whatever is not left to be found from the table
 */
public record TableChoice(
    Optional<Path> file, List<String> variables, Map<Setting, String> settings) {
  static final TableChoice NONE = new TableChoice(Optional.empty(), List.of(), Map.of());

  /** An option of the reader. */
  public enum Setting {
    SUBGROUP,
    SIZE,
    LABEL,
    SHEET,
    DELIMITER,
    DECIMAL,
    ENCODING
  }

  /** Returns the same settings for another file. */
  public TableChoice withFile(Path other) {
    return new TableChoice(Optional.of(other), variables, settings);
  }

  /** Returns the choice with other variables. */
  public TableChoice withVariables(List<String> names) {
    return new TableChoice(file, names, settings);
  }

  /** Returns a setting, which is empty if it is left open. */
  public String get(Setting setting) {
    return settings.getOrDefault(setting, "");
  }

  /** Returns the choice with a setting changed. One way of making subgroups replaces the other. */
  public TableChoice with(Setting setting, String value) {
    Map<Setting, String> changed = new HashMap<>(settings);
    boolean groups = setting == Setting.SUBGROUP || setting == Setting.SIZE;
    changed.remove(setting);
    if (!value.isEmpty()) {
      changed.keySet().removeAll(groups ? Set.of(Setting.SUBGROUP, Setting.SIZE) : Set.of());
      changed.put(setting, value);
    }
    boolean names = setting == Setting.SUBGROUP || setting == Setting.LABEL;
    return new TableChoice(
        file,
        variables.stream().filter(name -> !names || !name.equals(value)).toList(),
        Map.copyOf(changed));
  }

  TableOptions options() {
    TableOptions options = TableOptions.DEFAULT.withColumns(variables);
    for (Map.Entry<Setting, String> each : settings.entrySet()) {
      String value = each.getValue();
      options =
          switch (each.getKey()) {
            case SUBGROUP -> options.withSubgroupColumn(value);
            case SIZE -> options.withSubgroupSize(Integer.parseInt(value));
            case LABEL -> options.withLabelColumn(value);
            case SHEET -> options.withSheet(value);
            case DELIMITER -> options.withDelimiter(value.charAt(0));
            case DECIMAL -> options.withDecimalMark(value.charAt(0));
            case ENCODING -> options.withEncoding(Charset.forName(value));
          };
    }
    return options;
  }
}
