package org.covarion.api.internal.results;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covarion.api.Description;
import org.covarion.api.Origin;
import org.covarion.api.model.Target;

/**
 * The evidence of one validation of an installation.
 *
 * @param created when it ran
 * @param system the Java and the operating system that it ran on
 * @param effort the ARL0, the precision and the seed of its simulations
 * @param problems what the catalogue refuses, such as a clash of ids
 * @param bundles every installed bundle
 * @param methods every provider that was tried
 */
public record Dossier(
    Instant created,
    String system,
    Target effort,
    List<String> problems,
    List<Bytes> bundles,
    List<Method> methods) {

  /**
   * One bundle against its checksum.
   *
   * @param origin its name and version
   * @param recorded its SHA-256 when it was installed, if that is on record
   * @param sha256 its SHA-256 now, if it can be read
   */
  public record Bytes(Origin origin, Optional<String> recorded, Optional<String> sha256) {
    /** Whether it is as it was installed. */
    public boolean passed() {
      return recorded.isPresent() && recorded.equals(sha256);
    }

    /** Says so in a word or two. */
    public String verdict() {
      if (recorded.isEmpty() || sha256.isEmpty()) {
        return sha256.isEmpty() ? "missing" : "not on record";
      }
      return passed() ? "unchanged" : "changed";
    }
  }

  /**
   * One provider.
   *
   * @param kind the noun of its kind
   * @param description what it says of itself, with its provenance
   * @param origin its bundle
   * @param outcomes what its checks found
   */
  public record Method(
      String kind, Description description, Origin origin, List<Outcome> outcomes) {
    /** Whether it was tried, and passed every check. */
    public boolean passed() {
      return !outcomes.isEmpty() && outcomes.stream().allMatch(Outcome::passed);
    }

    /** How many of its checks rest on a figure from outside its code. */
    public long references() {
      return outcomes.stream().filter(outcome -> outcome.source().isPresent()).count();
    }
  }

  /**
   * One check.
   *
   * @param check what was tried
   * @param source where the expected figure comes from, unless it is the provider's own promise
   * @param expected that figure or promise
   * @param tolerance how far the result may be from it; empty if it must hold as it stands
   * @param obtained the result
   * @param passed whether that will do
   */
  public record Outcome(
      String check,
      Optional<String> source,
      String expected,
      String tolerance,
      String obtained,
      boolean passed) {}

  /** Whether everything passed. */
  public boolean passed() {
    return failures().isEmpty();
  }

  /** Says what failed, one line for each. */
  public List<String> failures() {
    List<String> failures = new ArrayList<>(problems);
    bundles.stream()
        .filter(each -> !each.passed())
        .forEach(each -> failures.add("Bundle " + each.origin() + ": " + each.verdict()));
    for (Method method : methods) {
      for (Outcome outcome : method.outcomes()) {
        if (!outcome.passed()) {
          String tolerance = outcome.tolerance().isEmpty() ? "" : " within " + outcome.tolerance();
          failures.add(
              "%s: expected %s%s; obtained %s"
                  .formatted(outcome.check(), outcome.expected(), tolerance, outcome.obtained()));
        }
      }
    }
    return failures;
  }
}
