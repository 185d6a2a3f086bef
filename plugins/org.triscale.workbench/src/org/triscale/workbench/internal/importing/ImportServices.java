package org.triscale.workbench.internal.importing;

import org.triscale.workbench.api.Background;
import org.triscale.workbench.internal.files.Preferences;
import org.triscale.workbench.internal.support.Prompts;

/** What the import page and its fields need of the workbench. */
record ImportServices(Prompts prompts, Background background, Preferences preferences) {}
