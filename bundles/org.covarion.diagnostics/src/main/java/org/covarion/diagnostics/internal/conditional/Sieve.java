package org.covarion.diagnostics.internal.conditional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covarion.api.Names;
import org.covarion.api.diagnosis.Findings;
import org.covarion.diagnostics.internal.Contrast;

/**
 * Takes out variables one at a time, the one with the largest significant term first, so that a
 * change in one is not also blamed on those that were judged against it.
 */
final class Sieve {
  private final Contrast contrast;
  private final double freedom;
  private final Function<List<Integer>, List<ConditionalTerm>> termsOf;
  private final Function<ConditionalTerm, String> naming;
  private final List<Integer> left;
  private final List<ConditionalTerm> caught = new ArrayList<>();
  private final List<Findings.Term> shown = new ArrayList<>();

  /**
   * Begins with all the variables.
   *
   * @param freedom the degrees of freedom of the numerator of each ratio
   * @param termsOf gives the term of each variable of a set
   * @param naming gives the name under which a term is shown
   */
  Sieve(
      Contrast contrast,
      double freedom,
      Function<List<Integer>, List<ConditionalTerm>> termsOf,
      Function<ConditionalTerm, String> naming) {
    this.naming = naming;
    this.contrast = contrast;
    this.freedom = freedom;
    this.termsOf = termsOf;
    left = new ArrayList<>(contrast.variables());
  }

  /**
   * Tests each variable alone, then those that are left given one other, and then given all the
   * others that are left. The first stage has half the risk, and the others share the rest.
   */
  void inStages(double alpha) {
    int p = left.size();
    double later = p == 2 ? alpha / 2 : alpha / 4;
    among(left.stream().map(List::of).toList(), p == 1 ? alpha : alpha / 2);
    among(
        left.stream()
            .flatMap(k -> left.stream().filter(l -> l > k).map(l -> List.of(k, l)))
            .toList(),
        later);
    if (left.size() > 2) {
      givenTheRest(later);
    }
  }

  /** Tests each variable given all the others that are left, anew after each is taken out. */
  void givenTheRest(double alpha) {
    int tests = left.size();
    while (!left.isEmpty()) {
      List<ConditionalTerm> terms = termsOf.apply(List.copyOf(left));
      double limit = limit(alpha / tests, left.size());
      if (left.size() == tests) {
        show(terms, limit);
      }
      if (!takeLargest(terms, limit)) {
        return;
      }
    }
  }

  /** The terms by which variables were taken out, in that order. */
  List<ConditionalTerm> caught() {
    return caught;
  }

  /** The terms with which each stage began. */
  List<Findings.Term> shown() {
    return shown;
  }

  private void among(List<List<Integer>> sets, double alpha) {
    List<ConditionalTerm> terms =
        new ArrayList<>(sets.stream().flatMap(set -> termsOf.apply(set).stream()).toList());
    if (terms.isEmpty()) {
      return;
    }
    double limit = limit(alpha / terms.size(), sets.get(0).size());
    show(terms, limit);
    while (takeLargest(terms, limit)) {
      terms.removeIf(term -> !left.containsAll(term.set()));
    }
  }

  private double limit(double chance, int size) {
    return contrast.samples().ratioLaw(freedom, size - 1).upperQuantile(chance);
  }

  private void show(List<ConditionalTerm> terms, double limit) {
    for (ConditionalTerm term : terms) {
      shown.add(new Findings.Term(naming.apply(term), term.value(), term.ratio() > limit));
    }
  }

  private boolean takeLargest(List<ConditionalTerm> terms, double limit) {
    Optional<ConditionalTerm> largest =
        terms.stream()
            .filter(term -> term.ratio() > limit)
            .max(Comparator.comparingDouble(ConditionalTerm::ratio));
    largest.ifPresent(
        term -> {
          caught.add(term);
          left.remove(Integer.valueOf(term.variable()));
        });
    return largest.isPresent();
  }

  /** Says which variables were caught only by the way they stand to others. */
  List<String> remarks() {
    List<String> names =
        caught.stream()
            .filter(term -> term.set().size() > 1)
            .map(term -> contrast.name(term.variable()))
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "What changed in "
                + Names.quoted(names)
                + " shows only against other variables, so the cause may lie in one of those.");
  }
}
