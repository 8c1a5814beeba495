package org.covarion.ui.internal.pages;

import static org.covarion.ui.internal.Messages.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.Domain;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Subgroup;
import org.covarion.io.internal.files.TablePreview;
import org.covarion.ui.internal.FileDialogs;
import org.covarion.ui.internal.plot.Palette;
import org.covarion.ui.internal.study.Data;
import org.covarion.ui.internal.study.Source;
import org.covarion.ui.internal.study.Stage;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.study.TableChoice;
import org.covarion.ui.internal.study.TableChoice.Setting;
import org.covarion.ui.internal.study.Watch;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Form;
import org.covarion.ui.internal.widgets.Grid;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Chooses a table and the part that each column plays, beside its first rows. */
final class DataPage implements Page {
  private final Study study;
  private final boolean reference;
  private final Source source;
  private final Form form;
  private final Label summary;
  private final Notices notices;
  private final Grid grid;
  private List<String> columns = List.of();
  private List<String> monitored = List.of();

  /** Makes the page of the Phase I table, or else of the new data. */
  DataPage(Composite parent, Study study, boolean reference) {
    this.study = study;
    this.reference = reference;
    source = reference ? study.model().reference() : study.fresh();
    Halves halves = Halves.in(parent, 33);
    form = halves.form();
    addFile();
    if (reference) {
      addVariables();
    }
    form.section(text("data.samples"));
    addColumn(text("data.subgroup"), Setting.SUBGROUP);
    form.optional(
        text("data.size"),
        text("form.automatic"),
        new Domain.Whole(Bounds.SUBGROUP_SIZE),
        () ->
            Optional.of(choice().get(Setting.SIZE))
                .filter(size -> !size.isEmpty())
                .map(Integer::valueOf),
        size -> set(choice().with(Setting.SIZE, size.map(String::valueOf).orElse(""))));
    addColumn(text("data.label"), Setting.LABEL);
    form.hint(text("data.grouping"));
    addFormat(form.folded(text("data.format")));
    summary = Controls.heading(halves.results(), "");
    notices = new Notices(halves.results());
    grid = new Grid(halves.results());
    grid.decorate(
        (item, row) ->
            IntStream.range(0, columns.size())
                .filter(j -> !isMonitored(columns.get(j)))
                .forEach(j -> item.setForeground(j, Palette.of(grid.table()).faint())));
  }

  private boolean isMonitored(String column) {
    return monitored.stream().anyMatch(column::equalsIgnoreCase);
  }

  private TableChoice choice() {
    return reference ? study.choices().reference() : study.watch().table();
  }

  private void set(TableChoice other) {
    if (reference) {
      study.change(text("undo.table"), study.choices().with(other));
    } else {
      study.setWatch(new Watch(other, study.watch().restart(), study.watch().follow()));
    }
  }

  private void addFile() {
    form.section(text("data.file"));
    Label name = Controls.paragraph(form.line(1), "");
    Composite buttons = form.line(2);
    Controls.button(
        buttons,
        text("data.choose"),
        () -> {
          Optional<Path> near = choice().file().or(() -> study.choices().reference().file());
          FileDialogs.table(name.getShell(), near)
              .ifPresent(
                  reference
                      ? file -> set(choice().withVariables(List.of()).withFile(file))
                      : study::monitor);
        });
    Button again =
        Controls.button(buttons, text("data.reload"), reference ? source::reload : study::reload);
    form.onRefresh(
        () -> {
          Controls.say(
              name,
              choice().file().map(file -> file.getFileName().toString()).orElse(text("data.none")));
          name.setToolTipText(choice().file().map(Path::toString).orElse(null));
          again.setEnabled(choice().file().isPresent());
        });
  }

  private void addVariables() {
    form.section(text("data.variables"));
    Table list = Controls.wide(new Table(form.line(1), SWT.CHECK | SWT.BORDER));
    Controls.fit(list, 9);
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            set(
                choice()
                    .withVariables(
                        Stream.of(list.getItems())
                            .filter(TableItem::getChecked)
                            .map(TableItem::getText)
                            .toList()));
            refresh();
          }
        });
    form.onRefresh(
        () -> {
          list.setItemCount(columns.size());
          for (int j = 0; j < columns.size(); j++) {
            list.getItem(j).setText(columns.get(j));
            list.getItem(j).setChecked(isMonitored(columns.get(j)));
          }
        });
  }

  private void addColumn(String label, Setting setting) {
    addChoice(
        form,
        label,
        setting,
        () ->
            columns.stream()
                .filter(name -> !name.isEmpty())
                .map(name -> new Form.Option<>(name, name)));
  }

  private void addChoice(
      Form to, String label, Setting setting, Supplier<Stream<Form.Option<String>>> options) {
    to.choice(
        label,
        () ->
            Stream.concat(Stream.of(new Form.Option<>(text("form.automatic"), "")), options.get())
                .toList(),
        () -> choice().get(setting),
        value -> set(choice().with(setting, value)));
  }

  private void addFormat(Form format) {
    Form.Option<String> comma = new Form.Option<>(text("data.comma"), ",");
    format
        .entry(
            text("data.sheet"),
            typed -> "",
            () -> choice().get(Setting.SHEET),
            value -> set(choice().with(Setting.SHEET, value)))
        .setMessage(text("data.anySheet"));
    addChoice(
        format,
        text("data.delimiter"),
        Setting.DELIMITER,
        () ->
            Stream.of(
                comma,
                new Form.Option<>(text("data.semicolon"), ";"),
                new Form.Option<>(text("data.tab"), "\t"),
                new Form.Option<>(text("data.bar"), "|"),
                new Form.Option<>(text("data.space"), " ")));
    addChoice(
        format,
        text("data.decimal"),
        Setting.DECIMAL,
        () -> Stream.of(new Form.Option<>(text("data.point"), "."), comma));
    addChoice(
        format,
        text("data.encoding"),
        Setting.ENCODING,
        () ->
            Charset.availableCharsets().keySet().stream()
                .filter(
                    name ->
                        name.matches(
                            "UTF-(8|16.E)|windows-125.|ISO-8859-1|Shift_JIS|GBK|Big5|EUC-KR"))
                .map(name -> new Form.Option<>(name, name)));
  }

  @Override
  public void refresh() {
    if (source.preview().state() != Stage.State.RUNNING) {
      columns = source.preview().value().map(TablePreview::columns).orElse(List.of());
    }
    Optional<Data> data = source.data().value();
    monitored =
        data.map(Data::variables)
            .orElse(choice().variables().isEmpty() ? monitored : choice().variables());
    form.refresh();
    if (source.preview().state() != Stage.State.RUNNING) {
      List<List<String>> rows = source.preview().value().map(TablePreview::rows).orElse(List.of());
      grid.show(List.of(rows, monitored), columns, rows.size(), rows::get);
    }
    Controls.say(summary, data.map(this::describe).orElse(""));
    notices.show(Notice.of(study, source.data()));
  }

  private String describe(Data data) {
    int size = Subgroup.commonestSize(data.samples());
    String shape = text("data.shape", data.variables().size(), size);
    return reference ? text("data.count", data.samples().size(), shape) : shape;
  }
}
