import java.nio.file.Path;
import java.util.List;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Monitor;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PhaseOne;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.Samples;

/**
 * Calls Covarion from plain Java, with no OSGi framework.
 *
 * <pre>java -cp 'covarion/plugins/*' Watch.java REFERENCE.csv NEW.csv CHART</pre>
 */
public final class Watch {
  private Watch() {}

  public static void main(String[] args) throws Exception {
    Catalogue catalogue = Catalogue.onClassPath(Watch.class.getClassLoader());
    Resources resources = Resources.standard();
    Baseline baseline;
    try (Samples reference = Samples.of(Path.of(args[0]), TableOptions.DEFAULT)) {
      baseline =
          new PhaseOne(catalogue, resources, PhaseOneRequest.DEFAULT)
              .run(reference, new Advice())
              .baseline();
    }
    Designer designer = new Designer(catalogue, resources);
    List<ChartChoice> charts = List.of(ChartChoice.of(catalogue, Spec.parse(args[2])));
    int size = baseline.estimation().orElseThrow().subgroupSize();
    Plan plan = designer.design(baseline, size, charts, Target.DEFAULT);
    Monitor monitor = new Monitor(catalogue, plan, designer, false);
    try (Samples fresh =
        Samples.of(Path.of(args[1]), TableOptions.DEFAULT.expecting(baseline.variables()))) {
      fresh.all().stream()
          .map(monitor::accept)
          .filter(Point::signals)
          .forEach(point -> System.out.println("Signal at " + point.label()));
    }
  }
}
