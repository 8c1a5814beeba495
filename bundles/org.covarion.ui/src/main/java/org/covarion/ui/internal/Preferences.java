package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.api.Domain;
import org.covarion.api.Progress;
import org.covarion.api.Range;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Resources;
import org.covarion.workflow.internal.host.DiskCache;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's standing choices, and the page that sets them. */
public final class Preferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final String ARL0 = "arl0";
  private static final String PRECISION = "precision";
  private static final String THREADS = "threads";
  private static final String CACHE = "cache";
  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 6;
  private static final Domain<Double> RATES = new Domain.Real(Bounds.ARL0);
  private static final Domain<Double> PRECISIONS = new Domain.Real(Bounds.PRECISION);
  private static final Domain<Integer> THREAD_COUNTS = new Domain.Whole(Range.closed(1, 1024));
  private static final ScopedPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, UiPlugin.ID);

  static {
    STORE.setDefault(ARL0, RATES.format(Target.DEFAULT.arl0()));
    STORE.setDefault(PRECISION, PRECISIONS.format(Target.DEFAULT.precision()));
    STORE.setDefault(THREADS, Resources.standard().threads());
    STORE.setDefault(CACHE, true);
  }

  /** Makes the page. */
  public Preferences() {
    super(GRID);
    setPreferenceStore(STORE);
  }

  /** Returns what a new plan aims at. */
  public static Target target() {
    return Target.DEFAULT
        .withArl0(RATES.parse(STORE.getString(ARL0)).orElse(Target.DEFAULT.arl0()))
        .withPrecision(
            PRECISIONS.parse(STORE.getString(PRECISION)).orElse(Target.DEFAULT.precision()));
  }

  /** Returns what a job may use. The cache is that of the command line. */
  public static Resources resources(Progress progress) {
    return new Resources(
        THREAD_COUNTS.parse(STORE.getString(THREADS)).orElse(1),
        STORE.getBoolean(CACHE) ? DiskCache.standard(System.getenv()) : DesignCache.NONE,
        progress);
  }

  /** The files that were last opened or saved, the latest first. */
  static List<Path> recent() {
    return STORE.getString(RECENT).lines().map(Path::of).toList();
  }

  /** Puts a file at the head of them. */
  public static void remember(Path file) {
    STORE.setValue(
        RECENT,
        Stream.concat(Stream.of(file), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
    try {
      STORE.save();
    } catch (IOException e) {
      ILog.get().warn(e.toString(), e);
    }
  }

  @Override
  public void init(IWorkbench workbench) {
    setDescription(text("preferences.about"));
  }

  @Override
  protected void createFieldEditors() {
    add(ARL0, text("preferences.arl0"), RATES);
    add(PRECISION, text("preferences.precision"), PRECISIONS);
    add(THREADS, text("preferences.threads"), THREAD_COUNTS);
    addField(new BooleanFieldEditor(CACHE, text("preferences.cache"), getFieldEditorParent()));
  }

  private void add(String name, String label, Domain<?> domain) {
    StringFieldEditor field =
        new StringFieldEditor(name, label, getFieldEditorParent()) {
          @Override
          protected boolean doCheckState() {
            return domain.parse(getStringValue()).isPresent();
          }
        };
    field.setErrorMessage(text("form.choose", domain));
    addField(field);
  }
}
