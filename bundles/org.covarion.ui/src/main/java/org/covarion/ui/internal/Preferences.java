package org.covarion.ui.internal;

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
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's standing choices, and the files that were used last. */
public final class Preferences {
  static final String ARL0 = "arl0";
  static final String PRECISION = "precision";
  static final String THREADS = "threads";
  static final String CACHE = "cache";
  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 6;
  static final Domain<Double> RATES = new Domain.Real(Bounds.ARL0);
  static final Domain<Double> PRECISIONS = new Domain.Real(Bounds.PRECISION);
  static final Domain<Integer> THREAD_COUNTS = new Domain.Whole(Range.closed(1, 1024));
  static final ScopedPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, UiPlugin.ID);

  static {
    STORE.setDefault(ARL0, RATES.format(Target.DEFAULT.arl0()));
    STORE.setDefault(PRECISION, PRECISIONS.format(Target.DEFAULT.precision()));
    STORE.setDefault(THREADS, Resources.standard().threads());
    STORE.setDefault(CACHE, true);
  }

  private Preferences() {}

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
}
