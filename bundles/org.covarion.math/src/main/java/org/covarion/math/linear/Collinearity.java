package org.covarion.math.linear;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.api.Names;

/**
 * Which variables of a singular covariance matrix are at fault, in words for users. Each variable
 * is judged against those before it, so that the rest have full rank once all the dependent ones
 * are gone.
 */
public final class Collinearity {
  /** A standardised regression coefficient below this does not make a variable worth naming. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final int MOST_EXPLAINED = 3;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_.,:/%+=@-]+");

  private final List<String> names;
  private final double[] factor;
  private final int p;
  private final List<Integer> dependent;

  /**
   * Reads the {@link Cholesky} factor, of less than full rank, of a matrix on a scale of about 1.
   */
  public Collinearity(List<String> names, double[] factor) {
    this.names = names;
    this.factor = factor;
    p = names.size();
    dependent = IntStream.range(0, p).filter(k -> factor[k * p + k] == 0).boxed().toList();
  }

  /** Returns the option that leaves out all these columns, as it would be typed in a shell. */
  public static String dropOption(List<String> columns) {
    String list =
        columns.stream()
            .map(name -> name.contains(",") ? '"' + name + '"' : name)
            .collect(Collectors.joining(","));
    return "--drop "
        + (PLAIN_WORD.matcher(list).matches() ? list : "'" + list.replace("'", "'\\''") + "'");
  }

  /** The variables that add nothing to those before them. */
  public List<String> redundant() {
    return dependent.stream().map(names::get).toList();
  }

  /** Says what the first few of them depend on. */
  public String describe() {
    int rest = dependent.size() - MOST_EXPLAINED;
    return dependent.stream()
        .limit(MOST_EXPLAINED)
        .map(this::describe)
        .collect(Collectors.joining("; ", "", rest > 0 ? "; and likewise " + rest + " more" : ""));
  }

  private String describe(int k) {
    List<String> partners = partnersOf(k);
    return "'"
        + names.get(k)
        + "' is "
        + (partners.isEmpty() ? "constant" : "a linear combination of " + Names.quoted(partners));
  }

  /** For a correlation matrix that no data could give, says which variables clash. */
  Optional<String> contradiction() {
    int k = dependent.get(0);
    double explained =
        IntStream.range(0, k).mapToDouble(j -> factor[k * p + j] * factor[k * p + j]).sum();
    return explained > 1 + 1e-6
        ? Optional.of(
            "no data can correlate '"
                + names.get(k)
                + "' with "
                + Names.quoted(partnersOf(k))
                + " in that way")
        : Optional.empty();
  }

  /** Regresses a variable on the independent ones before it, by back substitution. */
  private List<String> partnersOf(int k) {
    double[] coefficient = new double[k];
    for (int j = k - 1; j >= 0; j--) {
      double sum = factor[k * p + j];
      for (int i = j + 1; i < k; i++) {
        sum -= factor[i * p + j] * coefficient[i];
      }
      coefficient[j] = factor[j * p + j] == 0 ? 0 : sum / factor[j * p + j];
    }
    return IntStream.range(0, k)
        .filter(j -> Math.abs(coefficient[j]) > NEGLIGIBLE)
        .mapToObj(names::get)
        .toList();
  }
}
