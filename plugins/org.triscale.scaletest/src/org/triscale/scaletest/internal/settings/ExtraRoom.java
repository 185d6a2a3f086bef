package org.triscale.scaletest.internal.settings;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Gives a part under the map half of the height while it is in front, so that all of it shows. */
final class ExtraRoom {
  private final MUIElement stack;
  private @Nullable String usual;
  private String raised = "";

  /** Follows the part's control, which its stack hides while another part is in front. */
  ExtraRoom(MPart part, Control control) {
    stack = part.getParent();
    control.addListener(SWT.Show, event -> raise());
    control.addListener(SWT.Hide, event -> lower());
    control.addListener(SWT.Dispose, event -> lower());
    raise();
  }

  private void raise() {
    String map = stack.getParent().getChildren().get(0).getContainerData();
    if (usual == null && Integer.parseInt(stack.getContainerData()) < Integer.parseInt(map)) {
      usual = stack.getContainerData();
      raised = map;
      stack.setContainerData(raised);
    }
  }

  /** A height that the user has set meanwhile stays. */
  private void lower() {
    if (usual != null && raised.equals(stack.getContainerData())) {
      stack.setContainerData(usual);
    }
    usual = null;
  }
}
