package org.covarion.io.table.internal;

import org.jspecify.annotations.Nullable;

/**
 * Where rows come from.
 *
 * @param name the file, with the sheet if it is a workbook
 * @param delimiter what separates cells, or null in a sheet
 * @param live whether rows may be yet to come, so that looking ahead could wait for ever
 */
public record Medium(String name, @Nullable Character delimiter, boolean live) {
  public boolean isSheet() {
    return delimiter == null;
  }

  public boolean isDelimitedBy(char character) {
    return delimiter != null && delimiter == character;
  }

  /** Says where a row is, in the word that the user's editor has for it. */
  public String line(Row row) {
    return (isSheet() ? "row " : "line ") + row.line();
  }

  /** The place of a row, for an error. */
  public String at(Row row) {
    return name + ", " + line(row);
  }
}
