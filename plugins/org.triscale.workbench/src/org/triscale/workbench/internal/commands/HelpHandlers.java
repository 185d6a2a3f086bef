package org.triscale.workbench.internal.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.program.Program;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.UserFolders;
import org.triscale.layers.support.Version;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.TextDialog;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.support.Prompts;

/** The Help menu. */
public final class HelpHandlers {
  private static final Phrases WORDS = Phrases.of(HelpHandlers.class);

  private HelpHandlers() {}

  /** Opens the guide that came with the product in the browser. */
  public static final class Guide {
    @Execute
    void execute(Prompts prompts, Background background) {
      Path docs = installFolder().resolve("docs");
      Path folder = UserFolders.cache().resolve("manual-" + Version.NUMBER);
      background.run(
          WORDS.text("guideTitle"),
          progress -> Manual.write(docs, folder, Locale.getDefault()),
          page -> {
            if (!Program.launch(page.toString())) {
              new TextDialog(
                      prompts.shell(), WORDS.text("guideTitle"), WORDS.text("noBrowser", page))
                  .open();
            }
          });
    }

    private static Path installFolder() {
      // Equinox does not escape the path in this URL, so it is no URI.
      return new File(Platform.getInstallLocation().getURL().getPath()).toPath();
    }
  }

  /** Lists what the mouse and the keys do on the map. */
  public static final class Keys {
    @Execute
    void execute(Prompts prompts, MapService map) {
      new KeysDialog(prompts.shell(), map.actions()).open();
    }
  }

  /** Says what this program is. */
  public static final class About {
    @Execute
    void execute(Prompts prompts) {
      new AboutDialog(prompts.shell()).open();
    }
  }
}
