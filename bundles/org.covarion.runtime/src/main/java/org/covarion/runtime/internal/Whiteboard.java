package org.covarion.runtime.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import org.covarion.api.Provider;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.api.phase1.PrefilterProvider;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Kind;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The catalogue service, which tracks providers as their bundles come and go. It is immediate, so
 * that it sees them in the order of their arrival, which settles a clash of ids.
 */
@Component(service = Catalogue.class, immediate = true)
public final class Whiteboard extends ApprovedCatalogue {
  /** Begins with no providers. */
  @Activate
  public Whiteboard(BundleContext context) {
    super(new Registry(), new FrameworkBundles(context));
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addChart(ChartProvider provider, ServiceReference<ChartProvider> reference) {
    add(Kind.CHART, provider, reference);
  }

  void removeChart(ChartProvider provider) {
    registry().remove(Kind.CHART, provider);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addRule(RuleProvider provider, ServiceReference<RuleProvider> reference) {
    add(Kind.RULE, provider, reference);
  }

  void removeRule(RuleProvider provider) {
    registry().remove(Kind.RULE, provider);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addEstimator(Estimator provider, ServiceReference<Estimator> reference) {
    add(Kind.ESTIMATOR, provider, reference);
  }

  void removeEstimator(Estimator provider) {
    registry().remove(Kind.ESTIMATOR, provider);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addTest(PhaseOneTest provider, ServiceReference<PhaseOneTest> reference) {
    add(Kind.TEST, provider, reference);
  }

  void removeTest(PhaseOneTest provider) {
    registry().remove(Kind.TEST, provider);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPrefilter(PrefilterProvider provider, ServiceReference<PrefilterProvider> reference) {
    add(Kind.PREFILTER, provider, reference);
  }

  void removePrefilter(PrefilterProvider provider) {
    registry().remove(Kind.PREFILTER, provider);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addDiagnostic(Diagnostic provider, ServiceReference<Diagnostic> reference) {
    add(Kind.DIAGNOSTIC, provider, reference);
  }

  void removeDiagnostic(Diagnostic provider) {
    registry().remove(Kind.DIAGNOSTIC, provider);
  }

  private <P extends Provider> void add(Kind<P> kind, P provider, ServiceReference<P> reference) {
    Bundle bundle = reference.getBundle();
    // A service that is already on its way out has no bundle.
    if (bundle != null) {
      registry().add(kind, provider, FrameworkBundles.origin(bundle));
    }
  }
}
