package org.covarion.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.function.Function;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A third party's chart, made to order, which is installed until it is closed. */
record Guest(
    String id,
    Traits traits,
    Function<Setup, Blueprint> preparation,
    List<ReferenceCase> referenceCases)
    implements ChartProvider {
  /** Returns a chart with one component that signals when it is high. */
  static Guest of(String id, Traits traits, Function<Memory, Chart> factory) {
    return new Guest(
        id, traits, setup -> Blueprint.of(ChartComponent.upper("x"), factory), List.of());
  }

  /** Returns the context of the tests' own bundle. The test is skipped outside Equinox. */
  static BundleContext context() {
    Bundle bundle = FrameworkUtil.getBundle(Guest.class);
    assumeTrue(bundle != null, "it needs Equinox");
    try {
      bundle.start();
    } catch (BundleException e) {
      throw new AssertionError(e);
    }
    return bundle.getBundleContext();
  }

  /** Registers it as a service, for the length of an action. */
  void whileInstalled(Runnable action) {
    ServiceRegistration<ChartProvider> service =
        context().registerService(ChartProvider.class, this, null);
    try {
      action.run();
    } finally {
      service.unregister();
    }
  }

  @Override
  public Description description() {
    return new Description(id, "guest", "A guest", "For a test.", Provenance.ADAPTED, "None");
  }

  @Override
  public Traits traits(Settings settings) {
    return traits;
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return preparation.apply(setup);
  }
}
