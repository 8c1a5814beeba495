package org.covarion.io.table.internal;

/** The sizes past which input is refused, so that a wrong file cannot use up the memory. */
public final class Bounds {
  /** As many as an Excel sheet has. */
  public static final int COLUMNS = 16_384;

  public static final int VARIABLES = 5_000;
  public static final int LINE_CHARACTERS = 1_000_000;
  public static final int LINES_ABOVE_DATA = 100;
  public static final int SUBGROUP_ROWS = 1_000_000;
  public static final int SUBGROUP_VALUES = 10_000_000;

  /** The size of a workbook, packed or unpacked. */
  public static final long WORKBOOK_BYTES = 2_000_000_000L;

  /** The unpacked size of a workbook's shared text, which is held in memory. */
  public static final long WORKBOOK_TEXT_BYTES = 200_000_000L;

  /** Unpacked over packed size. */
  public static final int WORKBOOK_EXPANSION = 200;

  private Bounds() {}
}
