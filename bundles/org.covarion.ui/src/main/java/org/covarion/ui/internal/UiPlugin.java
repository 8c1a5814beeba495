package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Path;
import org.covarion.runtime.Catalogue;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** What the workbench takes from the installation that it runs in. */
public final class UiPlugin {
  /** The name of this bundle, and the family of its jobs. */
  public static final String ID = "org.covarion.ui";

  private UiPlugin() {}

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(UiPlugin.class);
  }

  /** This bundle's own folder in the workspace. */
  static Path folder() {
    return Platform.getStateLocation(bundle()).toPath();
  }

  /** Returns the installed providers. */
  public static Catalogue catalogue() {
    BundleContext context = bundle().getBundleContext();
    ServiceReference<Catalogue> reference = context.getServiceReference(Catalogue.class);
    if (reference == null) {
      throw new IllegalStateException(text("error.runtime"));
    }
    return context.getService(reference);
  }

  /**
   * Runs an action on the UI thread whenever a provider comes or goes, for as long as a control
   * lives.
   */
  public static void onCatalogueChange(Control control, Runnable action) {
    Display display = control.getDisplay();
    Catalogue catalogue = catalogue();
    Runnable listener =
        () ->
            display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    action.run();
                  }
                });
    catalogue.addListener(listener);
    control.addListener(SWT.Dispose, event -> catalogue.removeListener(listener));
  }

  /** The release of Covarion. */
  public static String version() {
    return bundle().getVersion().toString();
  }

  /** Returns an icon, which lasts as long as the display. */
  public static Image icon(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = ID + "." + name;
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".png").orElseThrow());
    }
    return images.get(key);
  }
}
