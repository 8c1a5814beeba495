package org.covarion.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Provider;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Kind;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/**
 * The catalogue service, which tracks providers as their bundles come and go. It is immediate, so
 * that it sees them in the order of their arrival, which settles a clash of ids. A provider whose
 * id is known from an earlier run is not made, nor its bundle started, until somebody asks for it.
 */
@Component(service = Catalogue.class, immediate = true)
public final class Whiteboard extends ApprovedCatalogue {
  private final KnownIds ids;
  private final List<Tracker<?>> trackers = new ArrayList<>();

  /** Begins with the providers that are there. */
  @Activate
  public Whiteboard(BundleContext context) {
    super(new Registry(), new FrameworkBundles(context));
    ids = new KnownIds(context.getDataFile("ids.properties"));
    for (Kind<?> kind : Kind.ALL) {
      trackers.add(new Tracker<>(context, kind));
    }
    trackers.forEach(Tracker::open);
  }

  @Deactivate
  void close() {
    ids.save();
    trackers.forEach(Tracker::close);
  }

  private final class Tracker<P extends Provider> extends ServiceTracker<P, Offer<P>> {
    private final Kind<P> kind;

    Tracker(BundleContext context, Kind<P> kind) {
      super(context, kind.type(), null);
      this.kind = kind;
    }

    @Override
    public @Nullable Offer<P> addingService(ServiceReference<P> reference) {
      Bundle bundle = reference.getBundle();
      // A service that is already on its way out has no bundle.
      if (bundle == null) {
        return null;
      }
      Offer<P> offer =
          new Offer<>(
              kind,
              FrameworkBundles.origin(bundle),
              ids.of(bundle, reference),
              () -> context.getService(reference));
      registry().add(offer);
      offer.id().ifPresent(id -> ids.note(bundle, reference, id));
      return offer;
    }

    @Override
    public void removedService(ServiceReference<P> reference, Offer<P> offer) {
      registry().remove(offer);
      context.ungetService(reference);
    }
  }
}
