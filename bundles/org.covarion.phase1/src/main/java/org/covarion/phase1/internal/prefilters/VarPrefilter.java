package org.covarion.phase1.internal.prefilters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.model.Prefilter;
import org.covarion.api.phase1.PrefilterProvider;
import org.osgi.service.component.annotations.Component;

/**
 * The vector autoregression x_t = c + Σ Φ_l·x_(t−l) + e_t, by least squares. In the diagonal form
 * each variable is regressed on its own past alone, which needs far fewer rows. Unless the user
 * says otherwise, the form is full wherever that leaves enough rows for the covariance: limits can
 * allow for the error in many coefficients, but not for a model that leaves some out. The order is
 * then chosen by Schwarz's criterion.
 *
 * <p>Source: the residual charts of Bodnar and Schmid (2017), as described by Ebadi et al. (2021),
 * section 7.
 */
@Component(service = PrefilterProvider.class)
public final class VarPrefilter implements PrefilterProvider {
  private static final int HIGHEST_TRIED = 5;

  /** Orders above 1 are tried only while their products take no more multiplications than this. */
  private static final double MOST_WORK = 1e10;

  /** A model is chosen unasked only if it leaves so many rows beyond those that it must have. */
  private static final int SPARE_ROWS = 10;

  private static final Parameter<Integer> ORDER =
      Parameter.derived(
          "order",
          "How many earlier rows the forecast uses",
          new Domain.Whole(Range.closed(1, 100)),
          "the best from 1 to 5, by Schwarz's criterion");
  private static final Parameter<Form> FORM =
      Parameter.derived(
          "form",
          "Forecast each variable from all of them, or from its own past",
          new Domain.Choice<>(Form.class),
          "full, if the rows are enough for that");

  private enum Form {
    FULL,
    DIAGONAL
  }

  private record Model(int order, Form form) {
    boolean full() {
      return form == Form.FULL;
    }

    boolean hasAmple(int rows, int p) {
      return rows >= needs(p) + p + SPARE_ROWS;
    }

    /**
     * The rows that its coefficients take, and for the full form also those that a covariance
     * needs.
     */
    int needs(int p) {
      return (full() ? p * order + p : order + 1) + 2;
    }
  }

  @Override
  public Description description() {
    return new Description(
        "var",
        "prefilter",
        "Vector autoregression",
        "Forecasts each row from the few before it, so that the charts see only what could not be"
            + " foreseen. For a process that drifts about a fixed level.",
        Provenance.RECONSTRUCTED,
        "Bodnar and Schmid (2017), as described by Ebadi et al. (2021), section 7");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ORDER, FORM);
  }

  @Override
  public Prefilter fit(List<double[][]> stretches, Settings settings) {
    List<Model> models = candidates(stretches, settings);
    Model best = models.get(0);
    if (models.size() > 1) {
      // The models are compared on the same rows.
      LaggedProducts common = new LaggedProducts(stretches, models.get(models.size() - 1).order());
      double[] criteria =
          models.stream()
              .mapToDouble(model -> common.criterion(model.order(), model.full()))
              .toArray();
      best =
          models.get(
              IntStream.range(0, criteria.length)
                  .boxed()
                  .min(Comparator.comparingDouble(i -> criteria[i]))
                  .orElseThrow());
    }
    Spec spec = settings.with(ORDER, best.order()).with(FORM, best.form()).spec();
    return new LaggedProducts(stretches, best.order()).prefilter(spec, best.order(), best.full());
  }

  /** Returns them by rising order. */
  private static List<Model> candidates(List<double[][]> stretches, Settings settings) {
    int p = stretches.isEmpty() ? 1 : stretches.get(0)[0].length;
    int least = settings.find(ORDER).orElse(1);
    int rows = LaggedProducts.usable(stretches, least);
    Form form =
        settings
            .find(FORM)
            .orElse(new Model(least, Form.FULL).hasAmple(rows, p) ? Form.FULL : Form.DIAGONAL);
    Model simplest = new Model(least, form);
    if (rows < simplest.needs(p)) {
      throw new InputException(
          "prefilter var",
          "order "
              + simplest.order()
              + " needs "
              + simplest.needs(p)
              + " rows that follow others without a break, and there are "
              + rows,
          "give more rows, or choose var:order=1,form=diagonal or --prefilter none");
    }
    List<Model> ample = new ArrayList<>(List.of(simplest));
    for (int order = least + 1; order <= settings.find(ORDER).orElse(HIGHEST_TRIED); order++) {
      int usable = LaggedProducts.usable(stretches, order);
      Model model = new Model(order, form);
      if (usable * Math.pow(p * (order + 1.0), 2) <= MOST_WORK
          && 2 * usable >= rows
          && model.hasAmple(usable, p)) {
        ample.add(model);
      }
    }
    return ample;
  }
}
