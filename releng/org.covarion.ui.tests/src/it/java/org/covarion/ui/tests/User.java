package org.covarion.ui.tests;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SwtCallable;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Works the window from a thread of its own. It finds controls by what they show, and after each
 * action it waits until the work that the action started is done.
 */
final class User {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final long PAUSE_MILLISECONDS = 10;

  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private boolean patient = true;

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  /** Runs an action on the page, and gives its result. */
  <T> T onPage(SwtCallable<T, Exception> action) {
    try {
      return display.syncCall(action);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** Does something in the window, and waits for what comes of it. */
  void act(SwtCallable<?, Exception> action) {
    onPage(action);
    int[] calm = {0};
    await(
        "the jobs to end",
        () -> {
          calm[0] =
              onPage(() -> Job.getJobManager().find("org.covarion.ui").length == 0)
                  ? calm[0] + 1
                  : 0;
          return !patient || calm[0] > 2;
        });
  }

  /** Does things without waiting for their jobs, which may never end. */
  void hastily(Runnable actions) {
    patient = false;
    try {
      actions.run();
    } finally {
      patient = true;
    }
  }

  void await(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain for " + what + ", and saw:\n" + reads());
      }
      LockSupport.parkNanos(Duration.ofMillis(PAUSE_MILLISECONDS).toNanos());
    }
  }

  void awaitText(String part) {
    await("'" + part + "'", () -> reads().contains(part));
  }

  private static Stream<Control> within(Control control) {
    Stream<Control> children =
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).filter(Control::getVisible)
            : Stream.empty();
    return Stream.concat(Stream.of(control), children.flatMap(User::within));
  }

  private static <C> Stream<C> all(Class<C> type) {
    return within(window().getShell()).filter(type::isInstance).map(type::cast);
  }

  private static <C> C find(Class<C> type, String what, Predicate<C> test) {
    return all(type)
        .filter(test)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No " + type.getSimpleName() + " '" + what + "' beside:\n" + labels()));
  }

  private static String labels() {
    return all(Label.class)
        .map(Label::getText)
        .filter(each -> !each.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static <C> C after(String label, Class<C> type) {
    Label found = find(Label.class, label, each -> each.getText().equals(label));
    List<Control> row = List.of(found.getParent().getChildren());
    return type.cast(row.get(row.indexOf(found) + 1));
  }

  private static Event send(Widget widget, int type, Event event) {
    widget.notifyListeners(type, event);
    return event;
  }

  /** Returns every sentence in view, a line each. */
  String reads() {
    return onPage(User::labels);
  }

  /** Presses a button, or ticks or clears a box. */
  void press(String label) {
    act(
        () -> {
          Button button =
              find(
                  Button.class,
                  label,
                  each -> each.getText().startsWith(label) && each.isEnabled());
          button.setSelection(!button.getSelection());
          return send(button, SWT.Selection, new Event());
        });
  }

  void unfold(String label) {
    act(
        () ->
            send(
                find(Link.class, label, each -> each.getText().contains(label)),
                SWT.Selection,
                new Event()));
  }

  void type(String label, String value) {
    act(
        () -> {
          after(label, Text.class).setText(value);
          return send(after(label, Text.class), SWT.DefaultSelection, new Event());
        });
  }

  String field(String label) {
    return onPage(() -> after(label, Text.class).getText());
  }

  void choose(String label, String option) {
    act(
        () -> {
          Combo combo = after(label, Combo.class);
          combo.select(combo.indexOf(option));
          return send(combo, SWT.Selection, new Event());
        });
  }

  void tab(String title) {
    act(
        () -> {
          Predicate<CTabItem> named = item -> item.getText().strip().endsWith(title);
          CTabFolder folder =
              find(CTabFolder.class, title, each -> Stream.of(each.getItems()).anyMatch(named));
          Event event = new Event();
          event.item = Stream.of(folder.getItems()).filter(named).findFirst().orElseThrow();
          folder.setSelection((CTabItem) event.item);
          return send(folder, SWT.Selection, event);
        });
  }

  /** Ticks or clears the line of a list that begins with a word. */
  void tick(String word) {
    act(
        () -> {
          TableItem item =
              all(Table.class)
                  .filter(table -> (table.getStyle() & SWT.CHECK) != 0)
                  .flatMap(table -> Stream.of(table.getItems()))
                  .filter(each -> (each.getText() + " ").startsWith(word + " "))
                  .findFirst()
                  .orElseThrow();
          item.setChecked(!item.getChecked());
          Event event = new Event();
          event.item = item;
          event.detail = SWT.CHECK;
          return send(item.getParent(), SWT.Selection, event);
        });
  }

  private static Table table(String column) {
    return find(
        Table.class,
        column,
        each -> Stream.of(each.getColumns()).anyMatch(title -> title.getText().equals(column)));
  }

  /** Returns the cells of a column. */
  List<String> column(String title) {
    return onPage(
        () -> {
          Table table = table(title);
          int at = Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(title);
          return Stream.of(table.getItems()).map(item -> item.getText(at)).toList();
        });
  }

  void selectRow(String column, int row) {
    act(
        () -> {
          table(column).setSelection(row);
          return send(table(column), SWT.Selection, new Event());
        });
  }

  /** Returns the methods in the catalogue view, each with its provenance. */
  List<String> catalogue() {
    return onPage(
        () -> {
          page().showView("org.covarion.ui.catalogue");
          return all(Tree.class)
              .flatMap(tree -> Stream.of(tree.getItems()))
              .flatMap(group -> Stream.of(group.getItems()))
              .map(item -> item.getText(0) + " " + item.getText(1))
              .toList();
        });
  }

  private static Canvas plot() {
    return find(
        Canvas.class,
        "plot",
        each -> each.getClass() == Canvas.class && each.isListening(SWT.KeyDown));
  }

  /** Presses the mouse at one part of the way across the plot, and lets go at another. */
  void drag(double from, double to) {
    act(
        () -> {
          Canvas canvas = plot();
          Event event = new Event();
          event.button = 1;
          event.y = canvas.getSize().y / 2;
          event.x = (int) (from * canvas.getSize().x);
          send(canvas, SWT.MouseDown, event);
          event.x = (int) (to * canvas.getSize().x);
          send(canvas, SWT.MouseUp, event);
          canvas.update();
          return event;
        });
  }

  /** Runs a command of the workbench, with the file that its dialog would ask for. */
  void command(String name, Path file) {
    command("org.covarion.ui." + name, Map.of("file", file.toString()));
  }

  void command(String id, Map<String, String> parameters) {
    act(
        () -> {
          var command = window().getService(ICommandService.class).getCommand(id);
          return window()
              .getService(IHandlerService.class)
              .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
        });
  }

  boolean isDirty() {
    return onPage(() -> page().getActiveEditor().isDirty());
  }

  void openPerspective() {
    await("the window", () -> onPage(() -> !PlatformUI.getWorkbench().isStarting()));
    act(() -> PlatformUI.getWorkbench().showPerspective("org.covarion.ui.perspective", window()));
    awaitText("How the work goes");
  }

  void quit() {
    act(() -> page().closeAllEditors(false));
    display.asyncExec(PlatformUI.getWorkbench()::close);
  }
}
