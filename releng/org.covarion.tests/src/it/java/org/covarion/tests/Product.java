package org.covarion.tests;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.design.Scenario;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Monitor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The installed product, as the tests reach it: in Equinox, or else from a plain class path. */
public final class Product {
  /** Whether to take as long as it takes, under {@code -Dcovarion.effort=full}. */
  public static final boolean FULL_EFFORT = "full".equals(System.getProperty("covarion.effort"));

  /** The providers. */
  public static final Catalogue CATALOGUE = findCatalogue();

  /** A designer on all processors, with no cache. */
  public static final Designer DESIGNER = new Designer(CATALOGUE, Resources.standard());

  private Product() {}

  private static Catalogue findCatalogue() {
    Bundle bundle = FrameworkUtil.getBundle(Product.class);
    if (bundle == null) {
      return Catalogue.onClassPath(Product.class.getClassLoader());
    }
    BundleContext context = FrameworkUtil.getBundle(Catalogue.class).getBundleContext();
    return context.getService(context.getServiceReference(Catalogue.class));
  }

  /** Returns a chart written as users would, with its rule after " under ". */
  public static ChartChoice chart(String spec) {
    String[] parts = spec.split(" under ", 2);
    ChartChoice bare = ChartChoice.of(CATALOGUE, Spec.parse(parts[0]));
    return parts.length == 1 ? bare : bare.under(CATALOGUE, Spec.parse(parts[1]));
  }

  /** Designs a plan. */
  public static Plan plan(Baseline baseline, int n, Target target, String... specs) {
    return DESIGNER.design(baseline, n, Arrays.stream(specs).map(Product::chart).toList(), target);
  }

  /** Returns the zero-state ARL of a plan when the process is another. */
  public static Estimate arl(Plan plan, Baseline truth) {
    return DESIGNER.runLength(plan, Scenario.shiftedTo(truth)).arl();
  }

  /** Monitors samples, with no restart. */
  public static List<Point> monitor(Plan plan, List<Subgroup> samples) {
    return samples.stream().map(new Monitor(CATALOGUE, plan, DESIGNER, false)::accept).toList();
  }

  /** Returns a chart's statistics by sample and then by component, with NaN for a gap. */
  public static double[][] statistics(String spec, Baseline baseline, List<Subgroup> samples) {
    Target rough = Target.DEFAULT.withArl0(50).withPrecision(0.1);
    return monitor(plan(baseline, Subgroup.commonestSize(samples), rough, spec), samples).stream()
        .map(point -> point.charts().get(0).stream().mapToDouble(Reading::statistic).toArray())
        .toArray(double[][]::new);
  }
}
