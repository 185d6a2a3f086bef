package org.triscale.workbench.internal.window;

import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.triscale.formats.Formats;
import org.triscale.formats.spi.Format;
import org.triscale.layers.support.InputException;

/** Finds the file formats that installed bundles declare as Java services. */
final class BundleFormats {
  private static final String DECLARATION = "META-INF/services/" + Format.class.getName();

  private BundleFormats() {}

  /** Adds them all. One that cannot be loaded is reported, and does not stop the others. */
  static void add(Consumer<InputException> report) {
    // Only a started bundle has a context, and the runtime is always started.
    Bundle runtime = FrameworkUtil.getBundle(Platform.class);
    for (Bundle bundle : runtime.getBundleContext().getBundles()) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      if (wiring != null
          && bundle.getEntry(DECLARATION) != null
          && wiring.getClassLoader() != null) {
        try {
          Formats.addFrom(wiring.getClassLoader());
        } catch (InputException e) {
          report.accept(e);
        }
      }
    }
  }
}
