package org.covarion.runtime.internal;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.Origin;
import org.covarion.runtime.Artifact;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles of a running framework, with their dependencies as it has wired them. */
final class FrameworkBundles extends Bundles<Bundle> {
  private final BundleContext context;

  FrameworkBundles(BundleContext context) {
    this.context = context;
  }

  @Override
  public Optional<Path> home() {
    try {
      String area = context.getProperty("osgi.install.area");
      return area == null ? Optional.empty() : Optional.of(FileUrls.path(new URL(area)));
    } catch (MalformedURLException e) {
      return Optional.empty();
    }
  }

  @Override
  List<Bundle> installed() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getSymbolicName() != null)
        .toList();
  }

  /** Equinox tells the file of a bundle. In a framework that does not, none can be approved. */
  @Override
  Artifact artifact(Bundle bundle) {
    return new Artifact(
        origin(bundle), Optional.ofNullable(bundle.adapt(File.class)).map(File::toPath));
  }

  static Origin origin(Bundle bundle) {
    return new Origin(bundle.getSymbolicName(), bundle.getVersion().toString());
  }

  /** A fragment counts too, as its code runs as its host's. */
  @Override
  Stream<Bundle> importedBy(Bundle bundle) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (wiring == null || !wiring.isInUse()) {
      return Stream.empty();
    }
    Stream<BundleWiring> imports =
        Stream.of(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.BUNDLE_NAMESPACE)
            .flatMap(namespace -> wiring.getRequiredWires(namespace).stream())
            .filter(
                wire ->
                    !Constants.RESOLUTION_OPTIONAL.equals(
                        wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
            .map(BundleWire::getProviderWiring);
    Stream<BundleWiring> fragments =
        wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE).stream()
            .map(BundleWire::getRequirerWiring);
    return Stream.concat(imports, fragments).map(BundleWiring::getBundle);
  }
}
