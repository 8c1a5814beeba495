package org.covarion.ui.internal.views;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.Description;
import org.covarion.runtime.Catalogue;
import org.covarion.ui.internal.Messages;
import org.covarion.ui.internal.UiPlugin;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Notice;
import org.covarion.ui.internal.widgets.Notices;
import org.covarion.ui.internal.widgets.Scroller;
import org.covarion.workflow.Advice;
import org.covarion.workflow.internal.host.Listing;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * Lists the installed methods with their provenance and approval, and follows bundles as they come
 * and go.
 */
public final class CatalogueView extends ViewPart {
  /** Its id. */
  public static final String ID = "org.covarion.ui.catalogue";

  private @Nullable Text filter;

  @Override
  public void createPartControl(Composite parent) {
    Composite whole = Controls.panel(parent);
    GridLayoutFactory.swtDefaults().applyTo(whole);
    Text search = Controls.wide(new Text(whole, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    search.setMessage(text("catalogue.filter"));
    filter = search;
    SashForm stack = Controls.grow(new SashForm(whole, SWT.VERTICAL));
    Tree tree = new Tree(stack, SWT.BORDER | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    List.of(text("catalogue.method"), text("catalogue.provenance"))
        .forEach(title -> new TreeColumn(tree, SWT.LEFT).setText(title));
    tree.addListener(
        SWT.Resize,
        event -> {
          tree.getColumn(0).setWidth(tree.getClientArea().width * 3 / 5);
          tree.getColumn(1).setWidth(tree.getClientArea().width / 3);
        });
    Composite below = new Scroller(stack, Controls.MARGIN / 2).content();
    Notices status = new Notices(below);
    Composite detail = Controls.row(below, 1);
    stack.setWeights(55, 45);
    tree.addListener(SWT.Selection, event -> describe(detail, tree));
    Runnable refresh =
        () -> {
          status.show(fill(tree, search.getText().strip().toLowerCase(Locale.ROOT)));
          describe(detail, tree);
        };
    search.addListener(SWT.Modify, event -> refresh.run());
    UiPlugin.onCatalogueChange(tree, refresh);
    refresh.run();
  }

  /** Lists the methods that match, and returns what there is to say of the whole catalogue. */
  private static List<Notice> fill(Tree tree, String wanted) {
    Catalogue catalogue = UiPlugin.catalogue();
    Advice advice = new Advice();
    catalogue.problems().forEach(advice::warn);
    Optional<Description> selected = selection(tree).map(Listing::description);
    tree.removeAll();
    Map<String, TreeItem> groups = new HashMap<>();
    for (Listing listing : Listing.of(catalogue, advice)) {
      Description about = listing.description();
      if (String.join(" ", about.id(), about.title(), about.family(), about.provenance().toString())
          .toLowerCase(Locale.ROOT)
          .contains(wanted)) {
        String name = text("kind." + listing.kind().type().getSimpleName(), about.family());
        TreeItem group = groups.computeIfAbsent(name, unused -> new TreeItem(tree, SWT.NONE));
        group.setText(name);
        TreeItem item = new TreeItem(group, SWT.NONE);
        item.setText(new String[] {about.id(), about.provenance().toString()});
        item.setImage(catalogue.approval().isPresent() ? Notice.Tone.PASSED.icon() : null);
        item.setData(listing);
        group.setExpanded(true);
        selected.filter(about::equals).ifPresent(same -> tree.setSelection(item));
      }
    }
    Notice approval =
        catalogue
            .approval()
            .map(file -> new Notice(Notice.Tone.PASSED, text("catalogue.approved", file)))
            .orElse(new Notice(Notice.Tone.NOTE, text("catalogue.open")));
    return Stream.concat(
            Stream.of(approval),
            advice.warnings().stream().map(words -> new Notice(Notice.Tone.WARNING, words)))
        .toList();
  }

  private static Optional<Listing> selection(Tree tree) {
    return Stream.of(tree.getSelection())
        .map(TreeItem::getData)
        .filter(Listing.class::isInstance)
        .map(Listing.class::cast)
        .findAny();
  }

  private static void describe(Composite panel, Tree tree) {
    Controls.empty(panel);
    selection(tree)
        .ifPresent(
            listing -> {
              Description about = listing.description();
              List<String> lines =
                  new ArrayList<>(
                      List.of(
                          about.summary(),
                          Messages.of("provenance.", about.provenance()),
                          text("catalogue.source", about.source())));
              listing
                  .traits()
                  .ifPresent(
                      traits ->
                          lines.add(
                              text(
                                  "catalogue.traits",
                                  String.join(", ", Listing.detects(traits)),
                                  traits.sizes())));
              listing
                  .parameters()
                  .forEach(
                      each ->
                          lines.add(
                              text(
                                  "catalogue.parameter",
                                  each.name(),
                                  each.meaning(),
                                  each.defaultText())));
              lines.add(text("catalogue.bundle", listing.origin()));
              Controls.heading(panel, about.title());
              lines.forEach(line -> Controls.paragraph(panel, line));
            });
    Controls.reflow(panel);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(filter).setFocus();
  }
}
