package org.covarion.ui.internal.pages;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Spec;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Target;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.ProviderException;
import org.covarion.ui.internal.Messages;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Form;
import org.covarion.ui.internal.widgets.Grid;
import org.covarion.ui.internal.widgets.MethodField;
import org.covarion.ui.internal.widgets.MethodList;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.covarion.ui.internal.widgets.Scroller;
import org.covarion.workflow.PlanRequest;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Chooses charts and a false-alarm rate, and shows the limits that come of them. */
final class ChartsPage implements Page {
  private final Study study;
  private final Form form;
  private final Form rate;
  private final Label promise;
  private final Notices notices;
  private final Grid limits;

  ChartsPage(Composite parent, Study study) {
    this.study = study;
    Halves halves = Halves.in(parent, 42);
    form = halves.form();
    form.section(text("plan.charts"));
    form.check(
        text("plan.recommended"),
        () -> request().charts().isEmpty(),
        usual -> {
          study.setCharts(usual ? List.of() : study.charts());
          refresh();
        });
    new MethodList(form, study.catalogue(), Kind.CHART, 12, study::charts, study::setCharts)
        .filter(this::suits);
    Composite results = new Scroller(halves.results(), 0).content();
    Composite columns = Controls.row(results, 1);
    ((GridLayout) columns.getLayout()).marginRight = Controls.MARGIN;
    rate = new Form(columns);
    addRate();
    addMore(rate.folded(text("plan.more")));
    promise = Controls.heading(columns, "");
    ((GridData) promise.getLayoutData()).verticalIndent = Controls.MARGIN;
    limits = new Grid(columns);
    notices = new Notices(columns);
  }

  private PlanRequest request() {
    return study.choices().plan();
  }

  private void set(PlanRequest other) {
    study.change(text("undo.plan"), study.choices().with(other));
  }

  private void set(Target other) {
    set(request().withTarget(other));
  }

  private boolean suits(Installed<?> chart) {
    try {
      Traits traits =
          ChartChoice.of(study.catalogue(), Spec.parse(chart.description().id())).traits();
      return study
          .model()
          .baseline()
          .map(baseline -> traits.suits(study.model().size(baseline), baseline.dimension()))
          .orElse(true);
    } catch (ProviderException | InputException e) {
      // It is offered, so that choosing it shows what is wrong.
      return true;
    }
  }

  private void addRate() {
    rate.section(text("plan.rate"));
    Text arl0 =
        rate.value(
            text("plan.arl0"),
            new Domain.Real(Bounds.ARL0),
            () -> request().target().arl0(),
            value -> set(request().target().withArl0(value)));
    rate.onRefresh(
        () -> arl0.setEnabled(request().lower().isEmpty() && request().upper().isEmpty()));
    List<Form.Option<Optional<LimitBasis>>> bases =
        new ArrayList<>(List.of(new Form.Option<>(text("form.automatic"), Optional.empty())));
    EnumSet.complementOf(EnumSet.of(LimitBasis.GIVEN))
        .forEach(
            basis ->
                bases.add(new Form.Option<>(Messages.of("basis.", basis), Optional.of(basis))));
    rate.choice(
        text("plan.basis"),
        () -> bases,
        () -> request().basis(),
        basis -> set(request().withBasis(basis)));
  }

  private void addMore(Form more) {
    more.optional(
        text("plan.guarantee"),
        text("form.none"),
        new Domain.Real(Bounds.GUARANTEE),
        () -> request().target().guarantee().stream().boxed().findAny(),
        part -> {
          Target now = request().target();
          set(
              new Target(
                  now.arl0(),
                  now.basis(),
                  part.stream().mapToDouble(Double::doubleValue).findAny(),
                  now.precision(),
                  now.seed()));
        });
    more.optional(
        text("plan.size"),
        text("plan.usualSize"),
        new Domain.Whole(Bounds.SUBGROUP_SIZE),
        () -> study.choices().size(),
        size -> study.change(text("undo.plan"), study.choices().withSize(size)));
    new MethodField(study.catalogue(), Kind.RULE)
        .addOptionalTo(
            more,
            text("plan.rule"),
            text("form.none"),
            () -> request().rule(),
            rule -> set(request().withRule(rule)));
    addOwn(
        more,
        text("plan.lower"),
        () -> request().lower(),
        own -> set(request().withLimits(own, request().upper())));
    addOwn(
        more,
        text("plan.upper"),
        () -> request().upper(),
        own -> set(request().withLimits(request().lower(), own)));
    more.value(
        text("plan.precision"),
        new Domain.Real(Bounds.PRECISION),
        () -> request().target().precision(),
        value -> set(request().target().withPrecision(value)));
    more.entry(
        text("plan.seed"),
        typed -> typed.matches("-?\\d{1,18}") ? "" : text("plan.badSeed"),
        () -> Long.toString(request().target().seed()),
        seed -> set(request().target().withSeed(Long.parseLong(seed))));
  }

  private static void addOwn(
      Form to, String label, Supplier<List<Double>> getter, Consumer<List<Double>> setter) {
    Function<String, Stream<OptionalDouble>> numbers =
        typed ->
            Pattern.compile("\\s*,\\s*")
                .splitAsStream(typed)
                .filter(each -> !each.isEmpty())
                .map(Numbers::parse);
    to.entry(
            label,
            typed ->
                numbers.apply(typed).allMatch(OptionalDouble::isPresent)
                    ? ""
                    : text("plan.badLimits"),
            () -> getter.get().stream().map(Numbers::exact).collect(Collectors.joining(", ")),
            typed -> setter.accept(numbers.apply(typed).map(OptionalDouble::getAsDouble).toList()))
        .setMessage(text("form.none"));
  }

  @Override
  public void refresh() {
    form.refresh();
    rate.refresh();
    Optional<Plan> plan = study.model().plan().value();
    Controls.say(promise, plan.map(ChartsPage::promise).orElse(""));
    List<List<String>> rows =
        plan.stream()
            .flatMap(each -> each.charts().stream())
            .flatMap(chart -> chart.components().stream().map(component -> row(chart, component)))
            .toList();
    limits.show(
        List.of(
            text("plan.chart"),
            text("plan.statistic"),
            text("plan.lowerLimit"),
            text("plan.upperLimit"),
            text("plan.own"),
            text("plan.method")),
        rows);
    Table table = limits.table();
    Controls.fit(table, Math.max(3, rows.size()) + 1);
    notices.show(Notice.of(study, study.model().plan()));
    Controls.reflow(table);
  }

  private static String promise(Plan plan) {
    Target target = plan.target();
    String arl0 = plan.arl0().text();
    if (target.guarantee().isPresent()) {
      return text("plan.guaranteed", arl0, target.guarantee().getAsDouble());
    }
    return text(target.basis().allowsForEstimation() ? "plan.estimated" : "plan.known", arl0);
  }

  private static List<String> row(PlannedChart chart, PlannedComponent component) {
    Limits both = component.limits();
    Function<Double, String> limit =
        value -> Double.isFinite(value) ? Messages.number(value, both.upper() - both.lower()) : "–";
    return List.of(
        chart.chart().id() + chart.rule().map(rule -> " + " + rule.id()).orElse(""),
        component.name(),
        limit.apply(both.lower()),
        limit.apply(both.upper()),
        chart.arl0().text(),
        chart.method().toString());
  }
}
