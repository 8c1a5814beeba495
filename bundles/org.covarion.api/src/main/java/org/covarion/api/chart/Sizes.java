package org.covarion.api.chart;

/**
 * The subgroup sizes that a chart can work with: from {@code perVariable}·p + {@code plus} up to
 * {@code most}.
 */
public record Sizes(int perVariable, int plus, int most) {
  /** Individuals, and subgroups of any size. */
  public static final Sizes ANY = atLeast(1);

  /** Individuals only. */
  public static final Sizes INDIVIDUALS = new Sizes(0, 1, 1);

  /** n &gt; p, so that the scatter about the subgroup's mean has full rank. */
  public static final Sizes ABOVE_DIMENSION = new Sizes(1, 1, Integer.MAX_VALUE);

  /** n ≥ p, so that the scatter about the in-control mean has full rank. */
  public static final Sizes FROM_DIMENSION = new Sizes(1, 0, Integer.MAX_VALUE);

  /** Returns the sizes from n upwards, whatever p is. */
  public static Sizes atLeast(int n) {
    return new Sizes(0, n, Integer.MAX_VALUE);
  }

  /** The least size for p variables. */
  public int least(int p) {
    return perVariable * p + plus;
  }

  /** Whether n rows of p variables will do. */
  public boolean allows(int n, int p) {
    return n >= least(p) && n <= most;
  }

  @Override
  public String toString() {
    if (most == 1) {
      return "n = 1";
    }
    String multiple = perVariable == 1 ? "p" : perVariable + "p";
    String least = perVariable == 0 ? "" + plus : multiple + (plus == 0 ? "" : " + " + plus);
    return "n >= " + least + (most == Integer.MAX_VALUE ? "" : ", n <= " + most);
  }
}
