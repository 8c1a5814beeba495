package org.covarion.ui.internal.widgets;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provider;
import org.covarion.api.Spec;
import org.covarion.runtime.Installed;
import org.covarion.runtime.ProviderException;
import org.covarion.ui.internal.study.Task;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The fields of a method, made from the parameters that it declares. */
final class ParameterForm {
  private final Composite panel;
  private final Supplier<Spec> getter;
  private final Consumer<Spec> setter;
  private Optional<Installed<?>> shown = Optional.empty();
  private @Nullable Form form;

  ParameterForm(Composite panel, Supplier<Spec> getter, Consumer<Spec> setter) {
    this.panel = panel;
    this.getter = getter;
    this.setter = setter;
  }

  /** Shows the fields of a method, with their values, or nothing. */
  void show(Optional<Installed<?>> method) {
    if (!method.map(Installed::provider).equals(shown.map(Installed::provider))) {
      shown = method;
      Controls.empty(panel);
      form = method.map(this::build).orElse(null);
      Controls.reflow(panel);
    }
    Controls.show(panel, panel.getChildren().length > 0);
    if (form != null) {
      form.refresh();
    }
  }

  private @Nullable Form build(Installed<?> method) {
    try {
      List<Parameter<?>> parameters = method.call(Provider::parameters);
      if (parameters.isEmpty()) {
        return null;
      }
      Form fields = new Form(panel);
      parameters.forEach(parameter -> add(fields, parameter));
      return fields;
    } catch (ProviderException e) {
      new Notices(panel).show(Notice.Tone.ERROR, Task.explain(e));
      return null;
    }
  }

  private <T> void add(Form fields, Parameter<T> parameter) {
    String name = parameter.name();
    Domain<T> domain = parameter.domain();
    boolean fixed = parameter.fixedDefault().isPresent();
    Supplier<String> given =
        () -> getter.get().arguments().getOrDefault(name, fixed ? parameter.defaultText() : "");
    Consumer<String> take =
        value -> put(name, fixed && value.equals(parameter.defaultText()) ? "" : value);
    if (domain instanceof Domain.Choice<?> choice) {
      List<Form.Option<String>> options =
          new ArrayList<>(
              fixed ? List.of() : List.of(new Form.Option<>(text("form.automatic"), "")));
      choice.names().forEach(each -> options.add(new Form.Option<>(each, each)));
      fields.choice(name, () -> options, given, take);
    } else {
      fields.optional(
          name,
          fixed ? parameter.defaultText() : text("form.automatic"),
          domain,
          () -> domain.parse(given.get()),
          value -> take.accept(value.map(domain::format).orElse("")));
    }
    fields.hint(text("form.parameter", parameter.meaning(), parameter.defaultText()));
  }

  private void put(String name, String value) {
    Spec spec = getter.get();
    Map<String, String> arguments = new LinkedHashMap<>(spec.arguments());
    arguments.compute(name, (key, old) -> value.isEmpty() ? null : value);
    setter.accept(new Spec(spec.id(), arguments));
  }
}
