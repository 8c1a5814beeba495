package org.covarion.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;

/** A choice of one installed method, with the form of its parameters. */
public final class MethodField {
  /** Stands for no method, or for the usual one. */
  private static final Spec UNSET = Spec.parse("(unset)");

  private final Catalogue catalogue;
  private final Kind<?> kind;
  private final List<Form.Option<String>> extras = new ArrayList<>();

  /** Offers the methods of a kind. */
  public MethodField(Catalogue catalogue, Kind<?> kind) {
    this.catalogue = catalogue;
    this.kind = kind;
  }

  /** Offers something before them that is no method. */
  public MethodField offering(String label, Spec meaning) {
    extras.add(new Form.Option<>(label, meaning.id()));
    return this;
  }

  /**
   * Adds the field to a form, for a method that may be left open.
   *
   * @param open what the choice of no method is called
   */
  public void addOptionalTo(
      Form form,
      String label,
      String open,
      Supplier<Optional<Spec>> getter,
      Consumer<Optional<Spec>> setter) {
    offering(open, UNSET)
        .addTo(
            form,
            label,
            () -> getter.get().orElse(UNSET),
            method -> setter.accept(Optional.of(method).filter(each -> !each.equals(UNSET))));
  }

  /** Adds the field to a form. */
  public void addTo(Form form, String label, Supplier<Spec> getter, Consumer<Spec> setter) {
    Combo combo =
        form.choice(
            label,
            () ->
                Stream.concat(
                        extras.stream(),
                        catalogue.all(kind).stream()
                            .map(each -> each.description().id())
                            .map(id -> new Form.Option<>(id, id)))
                    .toList(),
            () -> getter.get().id(),
            id -> setter.accept(id.equals(getter.get().id()) ? getter.get() : Spec.parse(id)));
    Label summary = form.hint("");
    ParameterForm parameters = new ParameterForm(form.line(1), getter, setter);
    form.onRefresh(
        () -> {
          Optional<Installed<?>> method = catalogue.find(kind, getter.get().id()).map(each -> each);
          combo.setToolTipText(method.map(each -> each.description().summary()).orElse(null));
          Controls.say(summary, method.map(each -> each.description().title()).orElse(""));
          Controls.show(summary, method.isPresent());
          parameters.show(method);
        });
  }
}
