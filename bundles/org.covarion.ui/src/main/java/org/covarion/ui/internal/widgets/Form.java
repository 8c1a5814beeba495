package org.covarion.ui.internal.widgets;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.covarion.api.Domain;
import org.covarion.api.Numbers;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/**
 * Labelled fields, each of which reads its value from a model and writes it back. A value that is
 * wrong is explained under its field, and never reaches the model.
 */
public final class Form {
  /** The pause in typing after which a value is taken, in milliseconds. */
  private static final int PAUSE = 700;

  private static final int SECTION_GAP = 10;

  private final Composite panel;
  private final List<Runnable> refreshers = new ArrayList<>();

  /**
   * An entry of a drop-down list.
   *
   * @param <T> the type of its value
   * @param label what the user sees
   * @param value what the model gets
   */
  public record Option<T>(String label, T value) {}

  /** Makes an empty form. */
  public Form(Composite parent) {
    panel = Controls.row(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(4, 4).applyTo(panel);
  }

  /** Shows what the model holds now. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** Has something done at each refresh. */
  public void onRefresh(Runnable action) {
    refreshers.add(action);
  }

  /** Shows the form, or hides it. */
  public void setShown(boolean shown) {
    Controls.show(panel, shown);
  }

  /** Returns a line of the form's whole width, for other controls. */
  public Composite line(int columns) {
    return span(Controls.row(panel, columns));
  }

  /** Starts a group of fields. */
  public void section(String title) {
    boolean first = panel.getChildren().length == 0;
    ((GridData) span(Controls.heading(panel, title)).getLayoutData()).verticalIndent =
        first ? 0 : SECTION_GAP;
  }

  /** Adds a sentence in smaller type. */
  public Label hint(String words) {
    Label label = span(Controls.paragraph(panel, words));
    label.setFont(
        JFaceResources.getResources()
            .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-1)));
    return label;
  }

  /** Adds a group of fields that stays folded until it is asked for, and returns it. */
  public Form folded(String title) {
    Link link = new Link(line(1), SWT.NONE);
    Composite holder = line(1);
    Form inner = new Form(holder);
    Consumer<Boolean> unfold =
        open -> {
          link.setText("<a>" + text(open ? "form.hide" : "form.show", title) + "</a>");
          Controls.show(holder, open);
        };
    link.addListener(SWT.Selection, event -> unfold.accept(!holder.getVisible()));
    unfold.accept(false);
    onRefresh(inner::refresh);
    return inner;
  }

  /** Adds a check box. */
  public Button check(String label, BooleanSupplier getter, Consumer<Boolean> setter) {
    Button box = span(Controls.wide(new Button(panel, SWT.CHECK)));
    box.setText(label);
    box.addListener(SWT.Selection, event -> setter.accept(box.getSelection()));
    onRefresh(() -> box.setSelection(getter.getAsBoolean()));
    return box;
  }

  /** Adds a drop-down list. A value that is not on offer is shown all the same. */
  public <T> Combo choice(
      String label, Supplier<List<Option<T>>> offer, Supplier<T> getter, Consumer<T> setter) {
    Controls.paragraph(panel, label);
    Combo combo = Controls.wide(new Combo(panel, SWT.READ_ONLY));
    List<Option<T>> options = new ArrayList<>();
    combo.addListener(
        SWT.Selection, event -> setter.accept(options.get(combo.getSelectionIndex()).value()));
    // The wheel scrolls the form, and must not change a choice on its way.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    onRefresh(
        () -> {
          T value = getter.get();
          List<Option<T>> now = new ArrayList<>(offer.get());
          if (now.stream().noneMatch(option -> option.value().equals(value))) {
            now.add(new Option<>(value.toString(), value));
          }
          if (!now.equals(options)) {
            options.clear();
            options.addAll(now);
            combo.setItems(now.stream().map(Option::label).toArray(String[]::new));
          }
          combo.select(now.stream().map(Option::value).toList().indexOf(value));
        });
    return combo;
  }

  /** Adds a field for a value that must be given. */
  public <T> Text value(String label, Domain<T> domain, Supplier<T> getter, Consumer<T> setter) {
    return entry(
        label,
        typed -> fault(domain, typed),
        () -> domain.format(getter.get()),
        typed -> setter.accept(domain.parse(typed).orElseThrow()));
  }

  /**
   * Adds a field that may be left empty.
   *
   * @param unset what it shows then
   */
  public <T> Text optional(
      String label,
      String unset,
      Domain<T> domain,
      Supplier<Optional<T>> getter,
      Consumer<Optional<T>> setter) {
    Text field =
        entry(
            label,
            typed -> typed.isEmpty() ? "" : fault(domain, typed),
            () -> getter.get().map(domain::format).orElse(""),
            typed -> setter.accept(domain.parse(typed)));
    field.setMessage(unset);
    return field;
  }

  private static String fault(Domain<?> domain, String typed) {
    return domain.parse(typed).isPresent() ? "" : text("form.choose", domain);
  }

  /**
   * Adds a field of text, which is taken at Enter, on leaving it, or after a pause.
   *
   * @param fault says what is wrong with a text, or nothing
   */
  public Text entry(
      String label, UnaryOperator<String> fault, Supplier<String> getter, Consumer<String> setter) {
    Controls.paragraph(panel, label);
    Text field = Controls.wide(new Text(panel, SWT.BORDER));
    Composite below = line(1);
    Notices error = new Notices(below);
    Controls.show(below, false);
    String[] known = {""};
    Runnable take =
        () -> {
          if (!field.isDisposed()) {
            String typed = field.getText().strip();
            String wrong = fault.apply(typed);
            error.show(Notice.Tone.ERROR, wrong);
            Controls.show(below, !wrong.isEmpty());
            if (wrong.isEmpty() && !typed.equals(known[0])) {
              known[0] = typed;
              setter.accept(typed);
            }
          }
        };
    field.addListener(SWT.Modify, event -> field.getDisplay().timerExec(PAUSE, take));
    field.addListener(SWT.DefaultSelection, event -> take.run());
    field.addListener(SWT.FocusOut, event -> take.run());
    String[] last = {""};
    onRefresh(
        () -> {
          String value = getter.get();
          // Only a change that came from elsewhere, such as undo, replaces what is being typed.
          if (!value.equals(last[0])
              && !(field.isFocusControl()
                  && Numbers.parse(value).isPresent()
                  && Numbers.parse(value).equals(Numbers.parse(known[0])))) {
            known[0] = value;
            if (!value.equals(field.getText().strip())) {
              field.setText(value);
            }
          }
          last[0] = value;
        });
    return field;
  }

  private static <C extends Control> C span(C control) {
    ((GridData) control.getLayoutData()).horizontalSpan = 2;
    return control;
  }
}
