package org.example.client;

import java.util.List;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Kind;
import org.covarion.runtime.Monitor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Calls Covarion from a bundle of your own: it scores one sample as soon as T² is installed. */
@Component(immediate = true)
public final class Client {
  private final Catalogue catalogue;
  private final Runnable listener = this::scoreOnce;
  private boolean done;

  @Activate
  public Client(@Reference Catalogue catalogue) {
    this.catalogue = catalogue;
    catalogue.addListener(listener);
    scoreOnce();
  }

  @Deactivate
  void stop() {
    catalogue.removeListener(listener);
  }

  private synchronized void scoreOnce() {
    if (done || catalogue.find(Kind.CHART, "t2").isEmpty()) {
      return;
    }
    done = true;
    Designer designer = new Designer(catalogue, Resources.standard());
    List<ChartChoice> charts = List.of(ChartChoice.of(catalogue, Spec.parse("t2")));
    Plan plan = designer.design(Baseline.standard(2), 1, charts, Target.DEFAULT);
    Point point =
        new Monitor(catalogue, plan, designer, false)
            .accept(new Subgroup("lot 1", new double[][] {{3, 4}}));
    System.out.println(
        "T2 = " + point.charts().get(0).get(0).statistic() + ", signal: " + point.signals());
  }
}
