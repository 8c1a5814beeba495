package org.covarion.ui.internal.widgets;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A choice of several installed methods, with the form of the one that is selected. */
public final class MethodList {
  private final Catalogue catalogue;
  private final Kind<?> kind;
  private final Supplier<List<Spec>> getter;
  private final Consumer<List<Spec>> setter;
  private final Table table;
  private final Label title;
  private final Label summary;
  private final ParameterForm parameters;
  private Predicate<Installed<?>> suits = method -> true;
  private List<String> ids = List.of();
  private String selected = "";

  /** Adds a list of so many lines to a form. */
  public MethodList(
      Form form,
      Catalogue catalogue,
      Kind<?> kind,
      int lines,
      Supplier<List<Spec>> getter,
      Consumer<List<Spec>> setter) {
    this.catalogue = catalogue;
    this.kind = kind;
    this.getter = getter;
    this.setter = setter;
    table =
        Controls.wide(
            new Table(form.line(1), SWT.CHECK | SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION));
    Controls.fit(table, lines);
    table.addListener(
        SWT.Selection, event -> pick((TableItem) event.item, event.detail == SWT.CHECK));
    title = Controls.heading(form.line(1), "");
    ((GridData) title.getLayoutData()).verticalIndent = Controls.MARGIN / 2;
    summary = form.hint("");
    parameters = new ParameterForm(form.line(1), this::current, this::put);
    form.onRefresh(this::refresh);
  }

  /** Lists only the methods that pass a test, and those that are chosen. */
  public void filter(Predicate<Installed<?>> test) {
    suits = test;
  }

  private void pick(TableItem item, boolean ticked) {
    selected = ids.get(table.indexOf(item));
    if (ticked && item.getChecked()) {
      put(current());
    } else if (ticked) {
      setter.accept(getter.get().stream().filter(spec -> !spec.id().equals(selected)).toList());
    }
    refresh();
  }

  private Spec current() {
    return getter.get().stream()
        .filter(spec -> spec.id().equals(selected))
        .findFirst()
        .orElse(new Spec(selected, Map.of()));
  }

  /** Setting a parameter of a method also chooses it. */
  private void put(Spec spec) {
    List<Spec> specs = new ArrayList<>(getter.get());
    int at = specs.indexOf(current());
    if (at < 0) {
      specs.add(spec);
    } else {
      specs.set(at, spec);
    }
    setter.accept(List.copyOf(specs));
  }

  private void refresh() {
    List<String> chosen = getter.get().stream().map(Spec::id).toList();
    List<String> offered =
        catalogue.all(kind).stream().filter(suits).map(each -> each.description().id()).toList();
    List<String> now = Stream.concat(chosen.stream(), offered.stream()).distinct().toList();
    boolean unselected = !now.contains(selected);
    // The chosen ones come first, but no line moves while the user is ticking.
    if (!Set.copyOf(now).equals(Set.copyOf(ids)) || (!table.isFocusControl() && !now.equals(ids))) {
      ids = now;
      table.setItemCount(ids.size());
      table.setTopIndex(0);
    }
    selected = unselected ? chosen.stream().findFirst().orElse("") : selected;
    for (int line = 0; line < ids.size(); line++) {
      String id = ids.get(line);
      table
          .getItem(line)
          .setText(
              text(
                  "form.method",
                  id,
                  catalogue
                      .find(kind, id)
                      .map(each -> each.description().title())
                      .orElse(text("form.missing"))));
      table.getItem(line).setChecked(chosen.contains(id));
    }
    table.deselectAll();
    table.select(ids.indexOf(selected));
    Optional<Installed<?>> method = catalogue.find(kind, selected).map(each -> each);
    Controls.say(title, method.map(each -> each.description().title()).orElse(""));
    Controls.say(summary, method.map(each -> each.description().summary()).orElse(""));
    parameters.show(method);
  }
}
