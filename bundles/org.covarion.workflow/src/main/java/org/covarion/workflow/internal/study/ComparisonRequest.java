package org.covarion.workflow.internal.study;

import java.util.List;
import java.util.Map;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.design.ProcessLaw;

/**
 * What the user asks to have compared.
 *
 * @param charts the charts; none, for all the installed ones that apply
 * @param sizes the subgroup sizes, each of which has one false-alarm rate per row
 * @param shifts the process after each change, by that change's name and in order; none, for the
 *     {@linkplain Shift#standard standard set}
 * @param target the false-alarm rate for the first size, and the precision of the leading charts
 * @param warmUp the in-control samples of the first size before each change
 * @param law the shape of the data; the limits are those for normal data
 */
public record ComparisonRequest(
    List<Spec> charts,
    List<Integer> sizes,
    Map<String, Baseline> shifts,
    Target target,
    int warmUp,
    ProcessLaw law) {
  /** Long enough for the usual weights to forget their start. */
  private static final int USUAL_WARM_UP = 200;

  /** Returns the in-control samples that bring a chart to its steady state. */
  public static int steadyState(double arl0) {
    return (int) Math.min(USUAL_WARM_UP, Math.ceil(arl0));
  }

  /** Returns how many samples of a size hold as many rows as so many of the first size do. */
  double inSamplesOf(int size, double samples) {
    return samples * sizes.get(0) / size;
  }
}
