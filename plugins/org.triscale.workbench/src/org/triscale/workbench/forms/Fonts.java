package org.triscale.workbench.forms;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** Variants of the system's font. */
public final class Fonts {
  private Fonts() {}

  /** The system's font, larger or smaller by a factor. It lasts as long as the control. */
  public static Font sized(Control control, double factor, int style) {
    FontDescriptor system = FontDescriptor.createFrom(control.getDisplay().getSystemFont());
    int height = (int) Math.round(system.getFontData()[0].getHeight() * factor);
    return new LocalResourceManager(JFaceResources.getResources(), control)
        .create(system.setHeight(height).setStyle(style));
  }
}
